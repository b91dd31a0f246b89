package lamella.engine.interaction;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/**
 * The effective section of the γ method, EN 1995-1-1 annex B.
 *
 * @param joint the joint's stiffness for each unit of length
 * @param topArm from the top layer's centroid to the neutral axis, a_1
 * @param bottomArm from the neutral axis to the bottom layer's centroid, a_2
 */
public record GammaSection(
        Layers layers, double joint, double gamma, double topArm, double bottomArm, double stiffness) {
    private static final Formula GAMMA = Formula.define(
            "Bond factor", "γ_1 = 1 / (1 + π^2 * E_1 * A_1 / (k * l*^2))", Unit.NONE, "EN 1995-1-1 (B.5)");
    private static final Formula BOTTOM_ARM = Formula.define(
            "Arm of the bottom layer",
            "a_2 = γ_1 * E_1 * A_1 * r / (γ_1 * E_1 * A_1 + E_2 * A_2)",
            Unit.MM,
            "EN 1995-1-1 (B.6)");
    private static final Formula TOP_ARM =
            Formula.define("Arm of the top layer", "a_1 = r - a_2", Unit.MM, "EN 1995-1-1 figure B.1");
    private static final Formula STIFFNESS = Formula.define(
            "Effective bending stiffness",
            "EI_ef = E_1 * I_1 + E_2 * I_2 + γ_1 * E_1 * A_1 * a_1^2 + E_2 * A_2 * a_2^2",
            Unit.KNM2,
            "EN 1995-1-1 (B.1)");
    private static final Formula CURVATURE =
            Formula.define("Curvature", "κ = M_d / EI_ef", Unit.PER_M, "EN 1995-1-1 B.3");
    private static final Formula TOP_AXIAL =
            Formula.define("Axial stress, top layer", "σ_1 = -γ_1 * E_1 * a_1 * κ", Unit.MPA, "EN 1995-1-1 (B.7)");
    private static final Formula BOTTOM_AXIAL =
            Formula.define("Axial stress, bottom layer", "σ_2 = E_2 * a_2 * κ", Unit.MPA, "EN 1995-1-1 (B.7)");
    private static final Formula TOP_BENDING =
            Formula.define("Bending stress, top layer", "σ_m,1 = 0.5 * E_1 * h_1 * κ", Unit.MPA, "EN 1995-1-1 (B.8)");
    private static final Formula BOTTOM_BENDING =
            TOP_BENDING.as("Bending stress, bottom layer", "σ_m,1", "σ_m,2", "E_1", "E_2", "h_1", "h_2");
    private static final String SHEAR = "EN 1995-1-1 (B.9)";
    private static final Formula BOTTOM_SHEAR = Formula.define(
            "Shear stress, bottom layer", "τ_d = 0.5 * E_2 * (h_2 / 2 + a_2)^2 * V_d / EI_ef", Unit.MPA, SHEAR);
    private static final Formula BOTTOM_FACE_SHEAR = Formula.define(
            "Shear stress below the joint", "τ_d = E_2 * A_2 * a_2 * V_d / (b_2 * EI_ef)", Unit.MPA, SHEAR);
    private static final Formula TOP_SHEAR = Formula.define(
            "Shear stress, top layer", "τ_d = 0.5 * E_1 * (h_1 / 2 + γ_1 * a_1)^2 * V_d / EI_ef", Unit.MPA, SHEAR);
    private static final Formula TOP_FACE_SHEAR = BOTTOM_FACE_SHEAR.as("Shear stress above the joint", "b_2", "b_1");
    private static final Formula FORCE = Formula.define(
            "Force on a fastener", "F_v,Ed = γ_1 * E_1 * A_1 * a_1 * s * V_d / EI_ef", Unit.KN, "EN 1995-1-1 (B.10)");
    private static final Formula CLOSEST_FORCE = FORCE.as("Force on a fastener", "s", "s_min");
    private static final Term SERVICE_SHEAR =
            new Term("Largest shear force at service load", "V_k", Unit.KN, "Statics");
    private static final Formula SLIP =
            Formula.define("Slip", "δ = γ_1 * E_1 * A_1 * a_1 * V_k / (k * EI_ef)", Unit.MM, "EN 1995-1-1 (B.10)");

    public static GammaSection of(Recorder working, Layers layers, double joint, double effectiveLength) {
        Layer top = layers.top();
        Layer bottom = layers.bottom();
        double gamma = GAMMA.of(working, top.modulus(), top.area(), joint, effectiveLength);
        double bottomArm = BOTTOM_ARM.of(
                working, gamma, top.modulus(), top.area(), layers.lever(), bottom.modulus(), bottom.area());
        double topArm = TOP_ARM.of(working, layers.lever(), bottomArm);
        return new GammaSection(
                layers,
                joint,
                gamma,
                topArm,
                bottomArm,
                STIFFNESS.of(
                        working,
                        top.modulus(),
                        top.inertia(),
                        bottom.modulus(),
                        bottom.inertia(),
                        gamma,
                        top.area(),
                        topArm,
                        bottom.area(),
                        bottomArm));
    }

    public Stresses stresses(Recorder working, double moment) {
        Layer top = layers.top();
        Layer bottom = layers.bottom();
        double curvature = CURVATURE.of(working, moment, stiffness);
        return new Stresses(
                TOP_AXIAL.of(working, gamma, top.modulus(), topArm, curvature),
                TOP_BENDING.of(working, top.modulus(), top.height(), curvature),
                BOTTOM_AXIAL.of(working, bottom.modulus(), bottomArm, curvature),
                BOTTOM_BENDING.of(working, bottom.modulus(), bottom.height(), curvature));
    }

    /** The largest shear stress in the bottom layer: where its normal stress is 0, or else at the joint. */
    public double bottomShear(Recorder working, double shear) {
        Layer bottom = layers.bottom();
        return bottomArm <= bottom.height() / 2
                ? BOTTOM_SHEAR.of(working, bottom.modulus(), bottom.height(), bottomArm, shear, stiffness)
                : BOTTOM_FACE_SHEAR.of(
                        working, bottom.modulus(), bottom.area(), bottomArm, shear, bottom.width(), stiffness);
    }

    /** As {@link #bottomShear}, in the top layer. */
    public double topShear(Recorder working, double shear) {
        Layer top = layers.top();
        return gamma * topArm <= top.height() / 2
                ? TOP_SHEAR.of(working, top.modulus(), top.height(), gamma, topArm, shear, stiffness)
                : TOP_FACE_SHEAR.of(
                        working,
                        layers.bottom().modulus(),
                        layers.bottom().area(),
                        bottomArm,
                        shear,
                        top.width(),
                        stiffness);
    }

    public double fastenerForce(Recorder working, double spacing, double shear) {
        return FORCE.of(working, gamma, layers.top().modulus(), layers.top().area(), topArm, spacing, shear, stiffness);
    }

    /** As {@link #fastenerForce}, where the spacing varies and is closest at the largest shear. */
    public double closestFastenerForce(Recorder working, double closest, double shear) {
        return CLOSEST_FORCE.of(
                working, gamma, layers.top().modulus(), layers.top().area(), topArm, closest, shear, stiffness);
    }

    public double slip(Recorder working, double shear) {
        return SLIP.of(
                working,
                gamma,
                layers.top().modulus(),
                layers.top().area(),
                topArm,
                SERVICE_SHEAR.is(working, shear),
                joint,
                stiffness);
    }

    /** A beam of this one section throughout, whose fasteners each serve {@code spacing}. It takes no shrinkage. */
    public Theory theory(double spacing) {
        return loading -> x -> {
            Loading.Effect statics = loading.statics(x);
            Stresses stresses = stresses(Recorder.NONE, statics.moment());
            double force = fastenerForce(Recorder.NONE, spacing, statics.shear());
            return new Cut(
                    x,
                    statics.bent() / stiffness,
                    slip(Recorder.NONE, statics.shear()),
                    0,
                    statics.moment(),
                    statics.shear(),
                    stresses.bottomAxial() * layers.bottom().area(),
                    force / spacing,
                    force,
                    0,
                    stresses);
        };
    }
}
