package lamella.engine.splice;

import lamella.engine.model.Option;

/** How a uniformly loaded beam is held, with the coefficients of beam theory for it. Clamps are at x = 0 first. */
enum Supports implements Option {
    SIMPLE("simply supported", 0.5, 0, 5.0 / 384, 1),
    CANTILEVER("cantilever", 1, 0.5, 1.0 / 8, 2),
    PROPPED("propped cantilever", 0.625, 0.125, (39 + 55 * Math.sqrt(33)) / 65536, 0.7),
    FIXED("fixed at both ends", 0.5, 1.0 / 12, 1.0 / 384, 0.5);
    private final String label;
    /** The reaction at x = 0, which is also the largest shear, over q l. */
    final double reaction;
    /** The hogging moment at x = 0 over q l². */
    final double clamping;
    /** The largest deflection over q l⁴ / EI. */
    final double deflection;
    /** The buckling length over the span. */
    final double buckling;

    Supports(String label, double reaction, double clamping, double deflection, double buckling) {
        this.label = label;
        this.reaction = reaction;
        this.clamping = clamping;
        this.deflection = deflection;
        this.buckling = buckling;
    }

    @Override
    public String label() {
        return label;
    }
    /** The size of the largest moment over q l². */
    double largestMoment() {
        return this == SIMPLE ? 0.125 : clamping;
    }
    /** The deflection over q l⁴ / EI at a fraction of the span. */
    double deflectionAt(double along) {
        double endRotation = this == SIMPLE ? 1.0 / 24 : 0;
        return along * (endRotation + along * (clamping / 2 + along * (along / 24 - reaction / 6)));
    }
    /** The largest deflection from shear over q l² / GA; for the propped beam nearly so. */
    double shearDeflection() {
        return this == CANTILEVER ? 0.5 : 0.125;
    }
}
