package lamella.engine.calc;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.eurocode.Vibration;
import lamella.engine.formula.Term;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.Unit;

/** A floor's vibration, as a sheet calls it. */
final class FloorRules {
    private static final List<Term> BEAMS = List.of(
            Rule.term("l", Unit.M, "Span"),
            Rule.term("e", Unit.M, "Spacing of the beams"),
            Rule.term("g_tot", Unit.KN_PER_M, "Dead load"),
            Rule.term("q", Unit.KN_PER_M, "Live load"),
            Rule.term("EI_ef", Unit.KNM2, "Bending stiffness"));
    private static final Term ACROSS = Rule.term("EI_b", Unit.KNM2, "Stiffness of a metre of a slab across the span");

    private FloorRules() {}

    static List<Rule> all() {
        return List.of(vibration(false), vibration(true));
    }

    private static Rule vibration(boolean slab) {
        return Rule.of(
                        "vibration",
                        "EN 1995-1-1 7.3.3, or 9.3 of 2025",
                        slab ? Stream.concat(BEAMS.stream(), Stream.of(ACROSS)).toList() : BEAMS,
                        List.of(),
                        at -> {
                            double deck = at.sheet.get(Vibration.DECK);

                            Vibration.check(
                                    at.sheet,
                                    at,
                                    at.working,
                                    new Vibration.Beam(
                                            at.get(0), at.get(1), at.get(2), at.get(3), at.get(4), deck, slab),
                                    slab ? at.get(5) : 0);
                        })
                .withoutTimber()
                .reading(() -> Stream.concat(
                                Stream.<Parameter>of(Vibration.RULES, Vibration.DECK, Vibration.DAMPING),
                                Stream.of(Vibration.parameters()))
                        .toList())
                .making(() -> List.of(
                        Vibration.FREQUENCY_CHECK,
                        Vibration.STIFFNESS_CHECK,
                        Vibration.VELOCITY_CHECK,
                        Vibration.ACCELERATION_CHECK,
                        Vibration.FREQUENCY,
                        Vibration.UNIT_DEFLECTION));
    }
}
