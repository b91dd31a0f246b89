package lamella.engine.mechanics;

import lamella.engine.model.Option;

/** A beam with its load, and its deflections for a total load F: from bending over F l³ / EI, from shear over F l / kGA. */
enum BeamCase implements Option {
    SIMPLE_UNIFORM("simple, uniform load"),
    SIMPLE_POINT("simple, force at midspan"),
    CANTILEVER_POINT("cantilever, force at the tip"),
    CANTILEVER_UNIFORM("cantilever, uniform load");
    private final String label;

    BeamCase(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    boolean isUniform() {
        return this == SIMPLE_UNIFORM || this == CANTILEVER_UNIFORM;
    }

    boolean isCantilever() {
        return this == CANTILEVER_POINT || this == CANTILEVER_UNIFORM;
    }
    /** Where the deflection is largest, as a fraction of the span. */
    double peak() {
        return isCantilever() ? 1 : 0.5;
    }
    /** At a fraction s of the span. */
    double bending(double s) {
        double near = Math.min(s, 1 - s);
        return switch (this) {
            case SIMPLE_UNIFORM -> s * (1 - 2 * s * s + s * s * s) / 24;
            case SIMPLE_POINT -> near * (3 - 4 * near * near) / 48;
            case CANTILEVER_POINT -> s * s * (3 - s) / 6;
            case CANTILEVER_UNIFORM -> s * s * (6 - 4 * s + s * s) / 24;
        };
    }

    /** The section's rotation over F l² / EI, which shear does not change. */
    double rotation(double s) {
        double near = Math.min(s, 1 - s);
        return switch (this) {
            case SIMPLE_UNIFORM -> (1 - 6 * s * s + 4 * s * s * s) / 24;
            case SIMPLE_POINT -> Math.copySign(1 - 4 * near * near, 0.5 - s) / 16;
            case CANTILEVER_POINT -> s * (2 - s) / 2;
            case CANTILEVER_UNIFORM -> s * (3 - 3 * s + s * s) / 6;
        };
    }

    /** The slope of {@link #shear}. */
    double shearSlope(double s) {
        return switch (this) {
            case SIMPLE_UNIFORM -> 0.5 - s;
            case SIMPLE_POINT -> Math.copySign(0.5, 0.5 - s);
            case CANTILEVER_POINT -> 1;
            case CANTILEVER_UNIFORM -> 1 - s;
        };
    }

    double shear(double s) {
        return switch (this) {
            case SIMPLE_UNIFORM -> s * (1 - s) / 2;
            case SIMPLE_POINT -> Math.min(s, 1 - s) / 2;
            case CANTILEVER_POINT -> s;
            case CANTILEVER_UNIFORM -> s * (1 - s / 2);
        };
    }
}
