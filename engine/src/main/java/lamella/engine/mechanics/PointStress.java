package lamella.engine.mechanics;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** The normal stress along a beam and the shear stress at one point, with Mohr's circle for them. Tension is positive. */
record PointStress(double normal, double shear) {
    private static final String MOHR = "Mohr's circle";
    private static final Formula NORMAL = Formula.define("Normal stress", "σ = M * z / I", Unit.MPA, "Beam theory");
    private static final Formula SHEAR = Formula.define("Shear stress", "τ = V * S / (b * I)", Unit.MPA, "Beam theory");
    private static final Formula TAPERED_SHEAR = Formula.define(
            "Shear stress",
            "τ = V * S / (b * I) + M * h′ * (6 * z^2 - h^2 / 2) / (4 * h * I)",
            Unit.MPA,
            "Upogib z osno silo, example 1.33");
    private static final Formula RADIUS =
            Formula.define("Largest shear on any plane", "τ_max = sqrt((σ / 2)^2 + τ^2)", Unit.MPA, MOHR);
    private static final Formula MAJOR =
            Formula.define("Major principal stress", "σ_1 = σ / 2 + τ_max", Unit.MPA, MOHR);
    private static final Formula MINOR =
            Formula.define("Minor principal stress", "σ_2 = σ / 2 - τ_max", Unit.MPA, MOHR);
    private static final Term DIRECTION = new Term("Direction of σ_1", "φ_1", Unit.DEGREE, MOHR)
            .by("From tan 2φ = 2 τ / σ, in the quadrant of σ and τ.", "σ", "τ");
    /** The forces on a section, and the rate at which its depth grows. */
    record Forces(double moment, double shear, double taper) {}

    static PointStress in(Recorder working, TeeSection section, Forces forces, double z, boolean inFlange) {
        double normal = NORMAL.of(working, forces.moment, z, section.inertia());
        double staticMoment = section.staticMoment(working, z, inFlange);
        double width = section.width(inFlange);
        return new PointStress(
                normal,
                forces.taper == 0
                        ? SHEAR.of(
                                inFlange ? working.renaming("b", "b_f") : working,
                                forces.shear,
                                staticMoment,
                                width,
                                section.inertia())
                        : TAPERED_SHEAR.of(
                                working,
                                forces.shear,
                                staticMoment,
                                width,
                                section.inertia(),
                                forces.moment,
                                forces.taper,
                                z,
                                section.height()));
    }

    double radius(Recorder working) {
        return RADIUS.of(working, normal, shear);
    }

    double major(Recorder working) {
        return MAJOR.of(working, normal, radius(working));
    }

    double minor(Recorder working) {
        return MINOR.of(working, normal, radius(working));
    }
    /** In degrees from the beam's axis, turning downward: above −90 and up to 90. */
    double majorAngle(Recorder working) {
        return DIRECTION.from(working, Math.toDegrees(Math.atan2(2 * shear + 0.0, normal + 0.0)) / 2, normal, shear);
    }
}
