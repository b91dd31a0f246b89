package lamella.engine.eurocode;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Findings;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The vibration checks of EN 1995-1-1:2025 9.3. The rule for the mass and the 8 Hz were seen in one source only. */
final class Vibration2025 {
    /** A floor performance level, with its limits in mm, mm/s and m/s². From V on, no resonance is allowed. */
    enum Level implements Option {
        I(0.25, 0.4, 0.02),
        II(0.25, 0.8, 0.04),
        III(0.5, 1.2, 0.06),
        IV(1, 1.6, 0.08),
        V(1.25, 2.4, 0),
        VI(1.5, 3.6, 0),
        VII(1.75, 4.2, 0),
        VIII(2, 4.8, 0);

        private final double deflection;
        private final double velocity;
        private final double acceleration;

        Level(double deflection, double velocity, double acceleration) {
            this.deflection = deflection;
            this.velocity = Unit.MM_PER_S.toEngine(velocity);
            this.acceleration = acceleration;
        }

        @Override
        public String key() {
            return name();
        }
    }

    private static final Condition CHOSEN = Vibration.RULES.is(Vibration.Rules.SECOND);

    static final Choice<Level> LEVEL = Choice.of("performance-level", "Performance level", Level.IV)
            .help("From I, the stiffest floor, to VIII.")
            .when(CHOSEN);
    static final Quantity WALKING = Quantity.of("walking-frequency", "f_w", "Walking frequency", Unit.HZ)
            .slider(1.5, 2.5, 2)
            .help("2 Hz, or 1.5 Hz in dwellings.")
            .when(CHOSEN);

    private static final String CLAUSE = Vibration.SECOND;
    private static final Term MOST_DEFLECTION = new Term("Deflection limit of the level", "w_max", Unit.MM, CLAUSE);
    private static final Term MOST_VELOCITY = new Term("Velocity limit of the level", "v_lim", Unit.MM_PER_S, CLAUSE);
    private static final Term MOST_ACCELERATION =
            new Term("Acceleration limit of the level", "a_lim", Unit.M_PER_S2, CLAUSE);
    private static final Term FLOOR_TYPE = new Term("Limit for this kind of floor", "k_0", Unit.NONE, CLAUSE);
    private static final Formula RESONANCE =
            rule("Frequency above which there is no resonance", "f_lim = 4 * f_w", Unit.HZ);
    private static final Formula STRICT_RESONANCE =
            rule("Frequency above which there is no resonance", "f_lim = max(4 * f_w, 8 [Hz])", Unit.HZ);
    private static final Formula LEAST_FREQUENCY = rule("Utilisation", "η = 4.5 [Hz] / f_1", Unit.NONE);
    private static final Formula ABOVE_RESONANCE = rule("Utilisation", "η = f_lim / f_1", Unit.NONE);
    private static final Formula STIFFNESS = rule("Utilisation", "η = w_1kN / w_max", Unit.NONE);
    private static final Formula BY_SPAN =
            rule("Utilisation", "η = w_1kN / max(0.5 [mm], min(3.6 [m] * w_max / l, w_max))", Unit.NONE);
    private static final Formula MODAL_MASS =
            rule("Modal mass", "M* = m * l * B / 4", Unit.KG).taking(Unit.KG_PER_M2, Unit.M, Unit.M);
    private static final Formula HIGHER_MODES =
            rule("Factor for higher modes", "k_imp = max(0.48 * r_EI * B / l, 1)", Unit.NONE);
    private static final Formula PEAK = rule(
                    "Peak velocity of the first mode",
                    "v_1 = 0.7 * 42 * f_w^1.43 / (f_1^1.3 * (M* + 70))",
                    Unit.MM_PER_S)
            .empirical(Unit.M_PER_S, Unit.HZ, Unit.HZ, Unit.KG);
    private static final Formula MEAN = rule(
                    "Root mean square velocity",
                    "v_rms = k_imp * v_1 * max(0, 0.65 - f_1 / 100 [Hz]) * (1.22 - 11 * ζ) * (1.35 - 0.4 * min(k_imp, k_0))",
                    Unit.MM_PER_S)
            .taking(Unit.NONE, Unit.M_PER_S, Unit.HZ, Unit.NONE, Unit.NONE);
    private static final Formula VELOCITY = rule("Utilisation", "η = v_rms / v_lim", Unit.NONE);
    private static final Formula RESONANT = rule(
                    "Root mean square acceleration",
                    "a_rms = max(0.19 * r_EI * B / l, 1) * 20 [N] / (2 * sqrt(2) * ζ * M*)",
                    Unit.M_PER_S2)
            .taking(Unit.NONE, Unit.M, Unit.M, Unit.NONE, Unit.KG);
    private static final Formula ACCELERATION = VELOCITY.as("Utilisation", "v_rms", "a_rms", "v_lim", "a_lim");

    private Vibration2025() {}

    static void check(Sheet sheet, Findings found, Recorder working, Vibration.Plate floor, boolean slab) {
        Level level = sheet.get(LEVEL);
        found.topic(Vibration.STIFFNESS_CHECK, "");
        double most = MOST_DEFLECTION.is(working, level.deflection);
        found.check(
                Vibration.STIFFNESS_CHECK,
                level.compareTo(Level.IV) < 0
                        ? STIFFNESS.of(working, floor.deflection(), most)
                        : BY_SPAN.of(working, floor.deflection(), most, floor.span()));
        if (floor.mass() == 0) {
            return;
        }
        double frequency = floor.frequency();
        double walking = sheet.get(WALKING);
        double damping = sheet.get(Vibration.DAMPING);
        found.topic(Vibration.FREQUENCY_CHECK, "");
        double resonance = (level.compareTo(Level.II) <= 0 ? STRICT_RESONANCE : RESONANCE).of(working, walking);
        found.check(
                Vibration.FREQUENCY_CHECK,
                level.acceleration > 0
                        ? LEAST_FREQUENCY.of(working, frequency)
                        : ABOVE_RESONANCE.of(working, resonance, frequency));

        found.topic(Vibration.VELOCITY_CHECK, "");
        double mass = MODAL_MASS.of(working, floor.mass(), floor.span(), floor.width());
        double velocity = MEAN.of(
                working,
                HIGHER_MODES.of(working, floor.anisotropy(), floor.width(), floor.span()),
                PEAK.of(working, walking, frequency, mass),
                frequency,
                damping,
                FLOOR_TYPE.is(working, slab ? 1.7 : 1.9));
        found.check(
                Vibration.VELOCITY_CHECK, VELOCITY.of(working, velocity, MOST_VELOCITY.is(working, level.velocity)));

        if (level.acceleration > 0 && frequency < resonance) {
            found.topic(Vibration.ACCELERATION_CHECK, "");
            found.check(
                    Vibration.ACCELERATION_CHECK,
                    ACCELERATION.of(
                            working,
                            RESONANT.of(working, floor.anisotropy(), floor.width(), floor.span(), damping, mass),
                            MOST_ACCELERATION.is(working, level.acceleration)));
        }
    }

    private static Formula rule(String label, String equation, Unit unit) {
        return Formula.define(label, equation, unit, CLAUSE);
    }
}
