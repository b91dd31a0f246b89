package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Unit;

/**
 * What a fire leaves of a rectangle, and its checks, by EN 1995-1-2 4.2.2. k_mod and γ_M are 1. k_fi raises strength and
 * stiffness alike, so it drops out of every slenderness.
 */
@Internal
public record FireSection(StrengthClass timber, double width, double depth) {
    private static final String CLAUSE = "EN 1995-1-2 4.2.2";
    private static final Formula WIDTH =
            Formula.define("Width that is left", "b_fi = max(0, b - 2 * d_ef)", Unit.MM, CLAUSE);
    private static final Formula DEPTH =
            Formula.define("Height that is left", "h_fi = max(0, h - d_ef)", Unit.MM, CLAUSE);
    private static final Formula DEPTH_ALL_ROUND = WIDTH.as("Height that is left", "b_fi", "h_fi", "b", "h");
    private static final Term GONE = new Term("Utilisation", "η", Unit.NONE, CLAUSE).by("The section has burnt away.");
    private static final Formula BENT = Formula.define(
            "Utilisation", "η = min(10, 6 * M_fi / (b_fi * h_fi^2 * k_red * k_fi * f_m,k))", Unit.NONE, CLAUSE);
    private static final Formula STRONG = Formula.define(
            "Share of the bending strength",
            "η_y,fi = 6 * M_fi / (b_fi * h_fi^2 * k_red * k_fi * f_m,k)",
            Unit.NONE,
            CLAUSE);
    private static final Formula WEAK = Formula.define(
            "The same about the weak axis",
            "η_z,fi = 6 * M_z,fi / (h_fi * b_fi^2 * k_red * k_fi * f_m,k)",
            Unit.NONE,
            CLAUSE);
    private static final Formula PRESSED = Formula.define(
            "Share of the compression strength", "η_c,fi = N_fi / (b_fi * h_fi * k_fi * f_c,0,k)", Unit.NONE, CLAUSE);
    private static final Formula PULLED = Formula.define(
            "Share of the tension strength", "η_t,fi = -N_fi / (b_fi * h_fi * k_fi * f_t,0,k)", Unit.NONE, CLAUSE);
    private static final Formula IN_TENSION = Formula.define(
            "Utilisation",
            "η = min(10, max(η_t,fi + η_y,fi, η_y,fi / k_crit,fi))",
            Unit.NONE,
            "EN 1995-1-1 (6.17), (6.33)");
    private static final Formula BUCKLED = Formula.define(
            "Buckling in fire",
            "η_b,fi = max(η_c,fi / k_c,y,fi + η_y,fi + 0.7 * η_z,fi, η_c,fi / k_c,z,fi + 0.7 * η_y,fi + η_z,fi)",
            Unit.NONE,
            "EN 1995-1-1 (6.23), (6.24)");
    private static final Formula HELD = Formula.define("Utilisation", "η = min(10, η_b,fi)", Unit.NONE, CLAUSE);
    private static final Formula TWISTED = Formula.define(
            "Utilisation",
            "η = min(10, max(η_b,fi, η_y,fi / k_crit,fi, (η_y,fi / k_crit,fi)^2 + η_c,fi / k_c,z,fi))",
            Unit.NONE,
            "EN 1995-1-1 (6.33), (6.35)");
    private static final Formula SPLIT = Formula.define(
            "Utilisation",
            "η = min(10, 6 * k_p * M_fi / (b_fi * h_fi^2 * 1.4 * k_vol * k_fi * f_t,90,k))",
            Unit.NONE,
            "EN 1995-1-1 (6.50), (6.54)");
    private static final Term NO_WEAK = new Term("The same about the weak axis", "η_z,fi", Unit.NONE, CLAUSE);

    /** After each exposed face has lost {@code lost}. */
    public static FireSection of(
            Recorder working, StrengthClass timber, Fire.Sides sides, double lost, double width, double depth) {
        return new FireSection(
                timber,
                WIDTH.of(working, width, lost),
                (sides == Fire.Sides.FOUR ? DEPTH_ALL_ROUND : DEPTH).of(working, depth, lost));
    }

    public boolean isBurnt() {
        return width == 0 || depth == 0;
    }

    public static double burnt(Recorder working) {
        return GONE.is(working, Fire.BURNT);
    }

    /** k_crit. A length of 0 is held. */
    public double lateral(Recorder working, double length) {
        Recorder named = working.renaming(
                "b", "b_fi", "h", "h_fi", "σ_m,crit", "σ_crit,fi", "λ_rel,m", "λ_m,fi", "k_crit", "k_crit,fi");
        return length == 0
                ? LateralBuckling.HELD.is(named, 1)
                : LateralBuckling.factor(named, timber, width, depth, length);
    }

    /** Under a moment alone. {@code reduction} is what buckling, a sawn edge or a curve leave of the strength. */
    public double bending(Recorder working, double moment, double reduction) {
        return isBurnt() || reduction == 0
                ? burnt(working)
                : BENT.of(working, Math.abs(moment), width, depth, reduction, fractile(working), timber.fm());
    }

    /** Across the grain of an apex, with k_p and k_vol. */
    public double splitting(Recorder working, double moment, double kP, double kVol) {
        return isBurnt()
                ? burnt(working)
                : SPLIT.of(working, kP, Math.abs(moment), width, depth, kVol, fractile(working), timber.ft90());
    }

    /** Compression is positive. A member in tension has no weak moment. */
    public record Forces(double axial, double moment, double weakMoment) {}

    /**
     * Under an axial force and moments.
     *
     * @param reduction what a sawn edge or a size factor leaves of the bending strength
     * @param inPlane the buckling length in the plane of the depth, as {@code sideways} is across it; 0 is held
     */
    public double member(Recorder working, Forces forces, double reduction, double inPlane, double sideways) {
        if (isBurnt()) {
            return burnt(working);
        }
        double kFi = fractile(working);
        double strong = STRONG.of(working, Math.abs(forces.moment), width, depth, reduction, kFi, timber.fm());
        if (forces.axial <= 0 && forces.weakMoment == 0) {
            return IN_TENSION.of(
                    working,
                    PULLED.of(working, forces.axial, width, depth, kFi, timber.ft0()),
                    strong,
                    lateral(working, sideways));
        }
        double weak = forces.weakMoment == 0
                ? NO_WEAK.is(working, 0)
                : WEAK.of(working, Math.abs(forces.weakMoment), depth, width, reduction, kFi, timber.fm());
        double pressed = PRESSED.of(working, forces.axial, width, depth, kFi, timber.fc0());
        double kCy = buckling(working.renaming("h", "h_fi"), "y", inPlane, depth);
        double kCz = buckling(working.renaming("h", "b_fi", "l_k", "l_ef"), "z", sideways, width);
        double buckled = BUCKLED.of(working, pressed, kCy, strong, weak, kCz);
        return sideways == 0
                ? HELD.of(working, buckled)
                : TWISTED.of(working, buckled, strong, lateral(working, sideways), pressed, kCz);
    }

    private double buckling(Recorder working, String axis, double length, double side) {
        Recorder named = !working.recording()
                ? working
                : working.renaming(
                        "λ",
                        "λ_" + axis + ",fi",
                        "λ_rel",
                        "λ_rel," + axis + ",fi",
                        "k",
                        "k_" + axis + ",fi",
                        "k_c",
                        "k_c," + axis + ",fi");
        return Buckling.factor(named, timber, Buckling.SLENDERNESS.of(named, length, side), 0);
    }

    private double fractile(Recorder working) {
        return Fire.fractile(working, timber.family());
    }
}
