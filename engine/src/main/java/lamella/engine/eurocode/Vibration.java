package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Findings;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The vibration of a single-span floor under footfall: what a model declares for it, and what both editions share. */
@Internal
public final class Vibration {
    /** The edition of EN 1995-1-1. */
    public enum Rules implements Option {
        OFF("off"),
        FIRST("2004"),
        SECOND("2025");

        private final String key;

        Rules(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }

        @Override
        @SuppressWarnings("PiecedText") // the labels of options are looked up whole
        public String label() {
            return this == OFF ? key : "EN 1995-1-1:" + key;
        }
    }

    /**
     * One beam of the floor, with the symbols by which the rules know its figures.
     *
     * @param span l
     * @param spacing e
     * @param dead g_tot, a line load as {@code live} q is
     * @param stiffness EI_ef, at service
     * @param deck EI_d, of a metre's width across the beams
     * @param slab whether the deck is a concrete slab
     */
    public record Beam(
            double span, double spacing, double dead, double live, double stiffness, double deck, boolean slab) {}

    /** The floor as a plate: its mass m, r = (EI_L / EI_T)^¼, its frequency and its deflection under 1 kN. */
    record Plate(double span, double width, double mass, double anisotropy, double frequency, double deflection) {}

    public static final Choice<Rules> RULES = Choice.of("vibration", "Vibration rules", Rules.OFF)
            .help("Checks the floor under footfall, by EN 1995-1-1:2004 7.3.3 or by EN 1995-1-1:2025 9.3.");
    public static final Condition CHECKED = RULES.is(Rules.FIRST, Rules.SECOND);

    public static final Quantity FLOOR_WIDTH = Quantity.of("floor-width", "B", "Floor width", Unit.M)
            .slider(2, 15, 4)
            .help("The width of the floor across the beams.")
            .when(CHECKED);
    public static final Quantity DAMPING = Quantity.of("damping", "ζ", "Damping ratio", Unit.NONE)
            .slider(0.005, 0.06, 0.01)
            .atMost(0.1)
            .help("The modal damping ratio: 0.01 for a bare timber floor, about 0.025 with a slab.")
            .when(CHECKED);
    public static final Quantity DECK = Quantity.of("deck-stiffness", "EI_d", "Deck stiffness", Unit.KNM2)
            .slider(0.5, 500, 2.4)
            .help(
                    "The bending stiffness of a metre's width of the deck, across the beams.  It is E t³ / 12 for a metre.")
            .when(CHECKED);

    public static final Check FREQUENCY_CHECK =
            Check.of("vibration-frequency", "Vibration, frequency").when(CHECKED);
    public static final Check STIFFNESS_CHECK =
            Check.of("vibration-stiffness", "Vibration, stiffness").when(CHECKED);
    public static final Check VELOCITY_CHECK =
            Check.of("vibration-velocity", "Vibration, velocity").when(CHECKED);
    public static final Check ACCELERATION_CHECK =
            Check.of("vibration-acceleration", "Vibration, acceleration").when(RULES.is(Rules.SECOND));
    public static final Value FREQUENCY =
            Value.of("frequency", "f_1", "Fundamental frequency", Unit.HZ).when(CHECKED);
    public static final Value UNIT_DEFLECTION = Value.of("unit-deflection", "w_1kN", "Deflection under 1 kN", Unit.MM)
            .measuring("Deflection")
            .when(CHECKED);

    static final String FIRST = "EN 1995-1-1 ";
    static final String SECOND = "EN 1995-1-1:2025 9.3";

    private static final Formula MASS =
            Formula.define("Mass of the floor", "m = g_tot / (e * 9.81 [m/s²])", Unit.KG_PER_M2, FIRST + "7.3.3(3)");
    private static final Formula LOADED_MASS =
            Formula.define("Mass of the floor", "m = (g_tot + 0.1 * q) / (e * 9.81 [m/s²])", Unit.KG_PER_M2, SECOND);
    private static final Formula ALONG =
            Formula.define("Stiffness along the beams", "EI_L = EI_ef / e", Unit.KNM2_PER_M, FIRST + "7.3.3(4)");
    private static final Formula OF_A_PANEL = Formula.define(
            "Ratio of the two stiffnesses",
            "r_EI = max(1, EI_L * 1 [m] / (EI_b + EI_d))^0.25",
            Unit.NONE,
            FIRST + "7.3.3(5)");
    private static final Formula ANISOTROPY = Formula.define(
            "Ratio of the two stiffnesses", "r_EI = max(1, EI_L * 1 [m] / EI_d)^0.25", Unit.NONE, FIRST + "7.3.3(5)");
    private static final Formula FUNDAMENTAL = Formula.define(
                    "Fundamental frequency", "f_1 = π / (2 * l^2) * sqrt(EI_L / m)", Unit.HZ, FIRST + "(7.5)")
            .taking(Unit.M, Unit.KNM2_PER_M, Unit.KG_PER_M2);
    private static final Formula SPREAD =
            Formula.define("Width that carries a point load", "b_ef = max(e, min(0.95 * l / r_EI, B))", Unit.M, SECOND);
    private static final Formula UNDER_FOOT = Formula.define(
            "Deflection under 1 kN", "w_1kN = 1 [kN] * l^3 / (48 * EI_L * b_ef)", Unit.MM, "Elastic line");

    private static final Remark MASSLESS = Remark.of(
            "With no dead load the floor has no mass, so of the vibration checks only that of its stiffness is made.");

    private Vibration() {}

    /** The parameters besides {@link #RULES}, {@link #DAMPING} and {@link #DECK}, for which models have their own defaults. */
    public static Parameter[] parameters() {
        return new Parameter[] {
            FLOOR_WIDTH,
            Vibration2004.DEFLECTION_LIMIT,
            Vibration2004.VELOCITY_BASE,
            Vibration2025.LEVEL,
            Vibration2025.WALKING
        };
    }

    /** Makes the checks and reports the values, unless they are off. {@code working} is the sheet, or renames symbols on the way to it. */
    public static void check(Sheet sheet, Recorder working, Beam beam) {
        check(sheet, sheet, working, beam);
    }

    /** The same, with the checks and values entered elsewhere than on the sheet. */
    public static void check(Sheet sheet, Findings found, Recorder working, Beam beam) {
        check(sheet, found, working, beam, 0);
    }

    /** The same for a panel under the deck, of which a metre has the stiffness {@code across} the span. */
    public static void check(Sheet sheet, Findings found, Recorder working, Beam beam, double across) {
        Rules rules = sheet.get(RULES);
        if (rules == Rules.OFF) {
            return;
        }
        found.topic("Vibration");
        double mass = rules == Rules.FIRST
                ? MASS.of(working, beam.dead, beam.spacing)
                : LOADED_MASS.of(working, beam.dead, beam.live, beam.spacing);
        double along = ALONG.of(working, beam.stiffness, beam.spacing);
        double anisotropy = across > 0
                ? OF_A_PANEL.of(working, along, across, beam.deck)
                : ANISOTROPY.of(working, along, beam.deck);
        double width = sheet.get(FLOOR_WIDTH);
        double deflection = UNDER_FOOT.of(
                working, beam.span, along, SPREAD.of(working, beam.spacing, beam.span, anisotropy, width));
        Plate plate = new Plate(
                beam.span,
                width,
                mass,
                anisotropy,
                mass > 0 ? FUNDAMENTAL.of(working, beam.span, along, mass) : 0,
                deflection);
        found.value(UNIT_DEFLECTION, deflection);
        if (mass > 0) {
            found.value(FREQUENCY, plate.frequency);
        } else {
            sheet.unchecked(MASSLESS);
        }
        if (rules == Rules.FIRST) {
            Vibration2004.check(sheet, found, working, plate);
        } else {
            Vibration2025.check(sheet, found, working, plate, beam.slab);
        }
    }
}
