package lamella.engine.eurocode;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Condition;
import lamella.engine.model.Findings;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The vibration checks of EN 1995-1-1:2004 7.3.3. */
final class Vibration2004 {
    private static final Condition CHOSEN = Vibration.RULES.is(Vibration.Rules.FIRST);

    static final Quantity DEFLECTION_LIMIT = Quantity.of("unit-deflection-limit", "w_lim", "Limit under 1 kN", Unit.MM)
            .slider(0.25, 4, 1.5)
            .help("The most that the floor may deflect under 1 kN: the code's a.")
            .when(CHOSEN);
    static final Quantity VELOCITY_BASE = Quantity.of("velocity-base", "b_v", "Base of the velocity limit", Unit.NONE)
            .slider(50, 150, 100)
            .atLeast(1)
            .help("The code's b, from its figure 7.2. Higher is stricter.")
            .when(CHOSEN);

    private static final Formula FREQUENCY = SectionChecks.ratio("8 [Hz] / f_1", "7.3.3(1)");
    private static final Formula STIFFNESS = SectionChecks.ratio("w_1kN / w_lim", "(7.3)");
    private static final Formula MODES = Formula.define(
            "Modes below 40 Hz",
            "n_40 = max(0, (40 [Hz] / f_1)^2 - 1)^0.25 * r_EI * B / l",
            Unit.NONE,
            Vibration.FIRST + "(7.7)");
    private static final Formula IMPULSE = Formula.define(
                    "Velocity under an impulse of 1 Ns",
                    "v = 4 * (0.4 + 0.6 * n_40) / (m * B * l + 200)",
                    Unit.MM_PER_S,
                    Vibration.FIRST + "(7.6)")
            .empirical(Unit.M_PER_S, Unit.NONE, Unit.KG_PER_M2, Unit.M, Unit.M);
    private static final Formula VELOCITY = SectionChecks.ratio("v / b_v^(f_1 * ζ - 1)", "(7.4)")
            .empirical(Unit.NONE, Unit.M_PER_S, Unit.NONE, Unit.HZ, Unit.NONE);

    private Vibration2004() {}

    static void check(Sheet sheet, Findings found, Recorder working, Vibration.Plate floor) {
        found.topic(Vibration.STIFFNESS_CHECK, "");
        found.check(Vibration.STIFFNESS_CHECK, STIFFNESS.of(working, floor.deflection(), sheet.get(DEFLECTION_LIMIT)));
        if (floor.mass() == 0) {
            return;
        }
        found.topic(Vibration.FREQUENCY_CHECK, "");
        found.check(Vibration.FREQUENCY_CHECK, FREQUENCY.of(working, floor.frequency()));
        found.topic(Vibration.VELOCITY_CHECK, "");
        double modes = MODES.of(working, floor.frequency(), floor.anisotropy(), floor.width(), floor.span());
        double velocity = IMPULSE.of(working, modes, floor.mass(), floor.width(), floor.span());
        found.check(
                Vibration.VELOCITY_CHECK,
                VELOCITY.of(
                        working, velocity, sheet.get(VELOCITY_BASE), floor.frequency(), sheet.get(Vibration.DAMPING)));
    }
}
