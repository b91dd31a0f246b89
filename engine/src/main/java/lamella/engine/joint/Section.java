package lamella.engine.joint;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/** A rectangular section with the elastic stresses in it. Stresses are sizes, whatever the sign of the force. */
public record Section(double area, double modulus) {
    private static final String ELASTIC = "Beam theory";
    private static final Formula AREA = Formula.define("Area", "A = b * h", Unit.CM2, ELASTIC);
    private static final Formula MODULUS = Formula.define("Section modulus", "W = b * h^2 / 6", Unit.CM3, ELASTIC);
    private static final Formula NET_AREA =
            Formula.define("Area left by the fingers", "A = 0.8 * b * h", Unit.CM2, "Krištof (4.4)");
    private static final Formula NET_MODULUS =
            Formula.define("Section modulus left by the fingers", "W = 0.8 * b * h^2 / 6", Unit.CM3, "Krištof (4.6)");
    private static final Formula COMPRESSION = Formula.define("Compression stress", "σ_c = N / A", Unit.MPA, ELASTIC);
    private static final Formula TENSION = COMPRESSION.as("Tension stress", "σ_c", "σ_t");
    private static final Formula BENDING = Formula.define("Bending stress", "σ_m = M / W", Unit.MPA, ELASTIC);
    private static final Formula SHEAR = Formula.define("Shear stress", "τ = 1.5 * V / A", Unit.MPA, ELASTIC);

    public static final Rule FULL = new Rule(AREA, MODULUS);

    /** The gaps at the finger tips take a fifth of the section. */
    public static final Rule JOINTED = new Rule(NET_AREA, NET_MODULUS);

    /** How a section follows from its width and depth. */
    public record Rule(Formula area, Formula modulus) {
        /** With another symbol for the depth, in a member that has several. */
        public Rule at(String depth) {
            return new Rule(
                    area.as(area.term().label(), "h", depth),
                    modulus.as(modulus.term().label(), "h", depth));
        }

        public Section of(Recorder working, double width, double depth) {
            return new Section(area.of(working, width, depth), modulus.of(working, width, depth));
        }

        /** For a check that needs no section modulus. */
        public double shear(Recorder working, double width, double depth, double force) {
            return SHEAR.of(working, Math.abs(force), area.of(working, width, depth));
        }
    }

    public double compression(Recorder working, double force) {
        return COMPRESSION.of(working, Math.abs(force), area);
    }

    public double tension(Recorder working, double force) {
        return TENSION.of(working, Math.abs(force), area);
    }

    public double bending(Recorder working, double moment) {
        return BENDING.of(working, Math.abs(moment), modulus);
    }

    public double shear(Recorder working, double force) {
        return SHEAR.of(working, Math.abs(force), area);
    }
}
