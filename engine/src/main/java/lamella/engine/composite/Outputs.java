package lamella.engine.composite;

import lamella.engine.interaction.Reported;
import lamella.engine.model.Answer;
import lamella.engine.model.Check;
import lamella.engine.model.Condition;
import lamella.engine.model.Drawing;
import lamella.engine.model.Profile;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The outputs of the timber-concrete beam. */
final class Outputs {
    /** The checks and values that exist once at first loading and once after creep and shrinkage. */
    record Age(
            String name,
            Check tensionBending,
            Check shear,
            Check compression,
            Check tension,
            Check fastener,
            Check netSection,
            Value slabTop,
            Value slabBottom,
            Value webBottom,
            Value shearStress,
            Value force,
            Profile edges) {}

    private static final Condition UNREINFORCED = Inputs.REINFORCED.is(Answer.NO);

    private static final Condition NOTCHED = Inputs.CONNECTOR.is(Inputs.Kind.NOTCH);

    static final Age FIRST = new Age(
            "t = 0",
            Reported.TENSION_BENDING,
            Reported.SHEAR,
            Check.of("concrete-compression", "Concrete compression"),
            Check.of("concrete-tension", "Concrete tension").when(UNREINFORCED),
            Reported.FASTENER,
            Check.of("net-section", "Web at a notch").when(NOTCHED),
            Value.of("slab-top-stress", "σ_c,top", "Stress at the top of the slab", Unit.MPA),
            Value.of("slab-bottom-stress", "σ_c,bot", "Stress at the underside of the slab", Unit.MPA),
            Value.of("web-bottom-stress", "σ_t,bot", "Stress at the underside of the web", Unit.MPA),
            Reported.SHEAR_STRESS,
            Reported.FASTENER_FORCE,
            Reported.EDGE_LINE);
    static final Age FINAL = new Age(
            "t = ∞",
            later(FIRST.tensionBending),
            later(FIRST.shear),
            later(FIRST.compression),
            later(FIRST.tension).when(UNREINFORCED),
            later(FIRST.fastener),
            later(FIRST.netSection).when(NOTCHED),
            later(FIRST.slabTop),
            later(FIRST.slabBottom),
            later(FIRST.webBottom),
            later(FIRST.shearStress),
            later(FIRST.force),
            Profile.along(
                    "final-edge-stress",
                    "Edge stress at design load after creep and shrinkage",
                    Reported.STRESS,
                    Profile.Layout.UPWARD));

    static final Value FINAL_GAMMA = later(Reported.GAMMA_SLS).when(Inputs.BY_GAMMA);
    static final Value FINAL_STIFFNESS = later(Reported.STIFFNESS);
    static final Value DEFLECTION_EFFICIENCY = Value.of(
                    "deflection-efficiency", "e_w", "Composite efficiency by deflection", Unit.NONE)
            .measuring("Composite efficiency");
    static final Value SHRINKAGE_DEFLECTION = Value.of(
                    "shrinkage-deflection", "w_sh", "Deflection from shrinkage", Unit.MM)
            .measuring("Deflection");
    static final Value SHRINKAGE_FORCE = Value.of("shrinkage-force", "F_sh", "Slab tension from shrinkage", Unit.KN);
    static final Value ULTIMATE_MODULUS = Value.of(
                    "slip-modulus-uls", "K_u", "Slip modulus for strength", Unit.N_PER_MM)
            .measuring("Slip modulus");
    static final Value EFFECTIVE_SPACING =
            Value.of("effective-spacing", "s_ef", "Effective spacing", Unit.MM).when(Inputs.SMEARED);
    static final Value STRUT_ANGLE = Value.of("strut-angle", "θ", "Angle of the concrete strut", Unit.DEGREE)
            .when(NOTCHED);
    static final Value TIE_FORCE = Value.of("uplift-force", "F_t,Ed", "Force in a notch's uplift tie", Unit.KN)
            .when(NOTCHED);

    static final Profile LAYER_MOMENTS = Profile.along(
            "layer-moments",
            "Moments in the slab and the web at design load",
            new Profile.Scale("M_i", "Bending moment", Unit.KNM),
            Profile.Layout.DOWNWARD);
    static final Profile CONNECTOR_FORCES = Profile.along(
                    "connector-forces",
                    "Force on each connector at design load",
                    Reported.FORCE_LINE.quantity(),
                    Profile.Layout.UPWARD)
            .when(Inputs.BY_FRAME);

    static final Drawing DETAIL = Drawing.of("connector", "Connector detail");
    static final Drawing FRAME =
            Drawing.of("frame", "Strut-and-tie model, deformed at service load").when(Inputs.BY_FRAME);

    private Outputs() {}

    @SuppressWarnings("PiecedText") // a model's labels are looked up whole
    private static Check later(Check first) {
        return Check.of("final-" + first.key(), first.label() + ", long term");
    }

    @SuppressWarnings("PiecedText") // a model's labels are looked up whole
    private static Value later(Value first) {
        return Value.of("final-" + first.key(), first.symbol() + ",∞", first.label() + ", long term", first.unit())
                .measuring(first.measure());
    }
}
