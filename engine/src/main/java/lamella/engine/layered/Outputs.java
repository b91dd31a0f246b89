package lamella.engine.layered;

import lamella.engine.interaction.Reported;
import lamella.engine.model.Check;
import lamella.engine.model.Drawing;
import lamella.engine.model.Profile;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The outputs that only the nailed beam has. */
final class Outputs {
    static final Check BENDING = Check.of("bending", "Bending");
    static final Check TOP_SHEAR = Check.of("top-shear", "Shear in the top layer");
    static final Check OVERLOAD = Check.of("limit-load", "Load over limit load").when(Inputs.BY_ELEMENTS);

    static final Value SUPPORT_MOMENT = Value.of("support-moment", "M_s,d", "Design moment at the support", Unit.KNM)
            .when(Inputs.HOGGING);
    static final Value SPAN_STRESS = Value.of("span-edge-stress", "σ_span", "Edge stress in the span", Unit.MPA)
            .when(Inputs.SAGGING);
    static final Value SUPPORT_STRESS = Value.of("support-edge-stress", "σ_sup", "Edge stress at the support", Unit.MPA)
            .when(Inputs.HOGGING);
    static final Value EFFECTIVE_LENGTH =
            Value.of("effective-length", "l*", "Effective length", Unit.M).when(Inputs.BY_GAMMA);
    static final Value SUPPORT_LENGTH = Value.of(
                    "support-effective-length", "l_sup", "Effective length at the support", Unit.M)
            .when(Inputs.BY_GAMMA)
            .when(Inputs.CONTINUOUS);
    static final Value SUPPORT_GAMMA = Value.of("support-gamma-uls", "γ_sup", "Bond factor at the support", Unit.NONE)
            .measuring("Bond factor")
            .when(Inputs.BY_GAMMA)
            .when(Inputs.CONTINUOUS);
    static final Value INERTIA_ULS = Value.of("inertia-uls", "I_ef,u", "Second moment for strength", Unit.CM4)
            .when(Inputs.BY_GAMMA);
    static final Value INERTIA_SLS = Value.of("inertia-sls", "I_ef,ser", "Second moment at service", Unit.CM4)
            .when(Inputs.BY_GAMMA);
    static final Value UPLIFT =
            Value.of("uplift", "Δw", "Uplift at service load", Unit.MM).when(Inputs.BY_ELEMENTS);
    static final Value YIELD_LOAD = Value.of("first-yield-load", "q_y", "Load at first yield", Unit.KN_PER_M)
            .when(Inputs.BY_ELEMENTS);
    static final Value LIMIT_LOAD =
            Value.of("limit-load", "q_lim", "Limit load", Unit.KN_PER_M).when(Inputs.BY_ELEMENTS);

    static final Profile UPLIFT_LINE = Profile.along(
            "uplift",
            "Uplift at service load, negative in contact",
            new Profile.Scale("Δw", "Uplift", Unit.MM),
            Profile.Layout.UPWARD);
    static final Profile JOINT_LINES = Profile.along(
                    "slip-and-uplift",
                    "Slip and uplift at service load",
                    new Profile.Scale("δ", "Movement of the joint", Unit.MM),
                    Profile.Layout.UPWARD)
            .when(Inputs.BY_ELEMENTS);
    static final Profile PULL_LINE = Profile.along(
                    "nail-pull",
                    "Pull on a nail at design load",
                    new Profile.Scale("F_ax", "Pull on a nail", Unit.KN),
                    Profile.Layout.UPWARD)
            .when(Inputs.BY_ELEMENTS);
    static final Profile SUPPORT_BLOCK = Profile.of(
                    "support-stress",
                    "Stress over the depth at the support at design load",
                    Profile.BELOW_TOP,
                    Reported.STRESS,
                    Profile.Layout.OVER_DEPTH)
            .when(Inputs.HOGGING);
    static final Profile LOAD_CURVE = Profile.of(
                    "load-deflection",
                    "Load against deflection, with design strengths",
                    Reported.DEFLECTION,
                    new Profile.Scale("q", "Load", Unit.KN_PER_M),
                    Profile.Layout.UPWARD)
            .when(Inputs.BY_ELEMENTS);

    static final Drawing NAILING = Drawing.of("nailing", "Nailing");

    private Outputs() {}
}
