package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The reduced section of EN 1995-1-2 4.2.2. */
@Internal
public final class Fire {
    /** A section that has burnt away fails at this, so that curves and maps go on. */
    public static final double BURNT = 10;

    /** The faces that a fire reaches. */
    public enum Sides implements Option {
        THREE(3),
        FOUR(4);

        public final int count;

        Sides(int count) {
            this.count = count;
        }

        @Override
        public String key() {
            return String.valueOf(count);
        }
    }

    public static final Quantity TIME = Quantity.of("fire-time", "t_fi", "Time in fire", Unit.MIN)
            .slider(0, 120, 0)
            .atLeast(0)
            .help("How long the timber must stand in the standard fire; 0 is not checked.");
    public static final Choice<Sides> SIDES = Choice.of("fire-sides", "Sides exposed to fire", Sides.THREE)
            .help("With three, a roof or a floor protects one narrow face.");

    public static final Quantity SHARE = Quantity.of(
                    "fire-share", "η_fi", "Share of the design forces in fire", Unit.NONE)
            .slider(0.3, 1, 0.6)
            .atMost(1)
            .help("For forces that are given as design values: 0.6, or 0.7 for storage, by EN 1995-1-2 2.4.2.");
    public static final Check CHECK = Check.of("fire", "Fire");
    public static final Term OFF_CENTRE = new Term("Moment in fire", "M_fi", Unit.KNM, "Statics")
            .by("With three sides exposed, it includes the axial force times the shift of the section's middle.");
    public static final Formula LOAD =
            Formula.define("Load in fire", "q_fi = g_tot + ψ_2 * q", Unit.KN_PER_M, "EN 1990 6.4.3.3");

    private static final Remark QUASI_PERMANENT = Remark.of(
            "In fire the variable load is taken with ψ_2, and wind not at all. Some annexes take ψ_1, which is larger.");
    private static final Term RATE = new Term("Charring rate, in a minute", "β_n", Unit.MM, "EN 1995-1-2 table 3.1");
    private static final Formula LOST = Formula.define(
            "Depth that each face loses",
            "d_ef = β_n * t / 1 [min] + 7 [mm] * min(1, t / 20 [min])",
            Unit.MM,
            "EN 1995-1-2 (4.1)");
    private static final Term FRACTILE =
            new Term("Factor to the 20 % fractile", "k_fi", Unit.NONE, "EN 1995-1-2 table 2.1");

    private Fire() {}

    /** After a time in seconds. */
    public static double lostDepth(Recorder working, Family family, double time) {
        return LOST.of(working, RATE.is(working, family == Family.SOLID ? 0.8 : 0.7), time);
    }

    /** After the sheet's {@link #TIME}. */
    public static double lostDepth(Sheet sheet, Family family) {
        return lostDepth(sheet.renaming("t", "t_fi"), family, sheet.get(TIME));
    }

    /** The size of a moment, with what an axial force adds because charring on three sides moves the section's middle. */
    public static double offCentre(Sides sides, double lost, double moment, double axial) {
        return Math.abs(moment) + (sides == Sides.THREE ? Math.abs(axial) * lost / 2 : 0);
    }

    public static void noteLoad(Sheet sheet) {
        sheet.note(QUASI_PERMANENT);
    }

    /** Whether a design has a fire to be checked for. */
    public static boolean isChecked(Design design) {
        return design.uses(TIME) && design.get(TIME) > 0;
    }

    public static double fractile(Recorder working, Family family) {
        return FRACTILE.is(working, family == Family.SOLID ? 1.25 : family == Family.GLULAM ? 1.15 : 1.1);
    }
}
