package lamella.engine.calc;

import static lamella.engine.calc.Rule.term;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.formula.Term;
import lamella.engine.load.Duopitch;
import lamella.engine.load.Roof;
import lamella.engine.load.WindPressure;
import lamella.engine.quantity.Unit;

/** Snow, wind, opposed loads and creep, as a sheet calls them. */
final class LoadRules {
    private LoadRules() {}

    static List<Rule> all() {
        return List.of(
                Rule.of(
                                "snow",
                                "EN 1991-1-3 5.2, 5.3",
                                List.of(term("β", Unit.DEGREE, "Slope of the roof")),
                                List.of(
                                        term("s", Unit.KN_PER_M2, "Snow load on plan"),
                                        term("s_k", Unit.KN_PER_M2, "Ground snow load")),
                                at -> at.give(
                                        0,
                                        Roof.snowOnArea(
                                                at.working,
                                                at.get(0),
                                                at.give(1, Roof.groundSnow(at.sheet, at.working)))))
                        .withoutTimber()
                        .reading(() -> List.of(Roof.SNOW_ZONE, Roof.ALTITUDE, Roof.GROUND_SNOW)),
                Rule.of(
                                "wind",
                                "EN 1991-1-4 4.5",
                                List.of(term("z", Unit.M, "Height above the ground")),
                                List.of(term("q_p", Unit.KN_PER_M2, "Peak velocity pressure")),
                                at -> at.give(
                                        0,
                                        at.get(0) > WindPressure.HIGHEST
                                                ? Double.NaN
                                                : WindPressure.peak(at.sheet, at.working, at.get(0))))
                        .withoutTimber()
                        .reading(() -> List.of(WindPressure.SPEED, WindPressure.TERRAIN)),
                coefficients(
                        "wind_walls",
                        "EN 1991-1-4 table 7.1",
                        term("r", Unit.NONE, "Height of the ridge over the span"),
                        List.of("c_D", "c_E", "k_w", "c_B"),
                        List.of(Duopitch.D, Duopitch.E, Duopitch.CORRELATION, Duopitch.B),
                        at -> Duopitch.wallRow(at.get(0))),
                coefficients(
                        "wind_suction",
                        "EN 1991-1-4 tables 7.4a, 7.4b",
                        term("β", Unit.DEGREE, "Slope of the roof"),
                        List.of("c_G", "c_H", "c_J", "c_I", "c_L"),
                        List.of(
                                Duopitch.G_SUCTION,
                                Duopitch.H_SUCTION,
                                Duopitch.J_SUCTION,
                                Duopitch.I_SUCTION,
                                Duopitch.H_ALONG),
                        LoadRules::roofRow),
                coefficients(
                        "wind_pressure",
                        "EN 1991-1-4 table 7.4a",
                        term("β", Unit.DEGREE, "Slope of the roof"),
                        List.of("c_G", "c_H", "c_J"),
                        List.of(Duopitch.G_PRESSURE, Duopitch.H_PRESSURE, Duopitch.J_PRESSURE),
                        LoadRules::roofRow),
                Rule.of(
                                "opposed",
                                "EN 1990 6.4.3.2",
                                List.of(
                                        term("G_k", Unit.KN_PER_M, "Dead load"),
                                        term("W_k", Unit.KN_PER_M, "Wind against it")),
                                List.of(term(
                                        "q_d",
                                        Unit.KN_PER_M,
                                        "Design load against the dead load, for the sheet's k_mod")),
                                at -> at.give(
                                        0,
                                        Combination.opposed(
                                                at.sheet, at.working, Math.abs(at.get(0)), Math.abs(at.get(1)))))
                        .reading(PartialFactors::windParameters),
                Rule.of(
                        "creep",
                        "EN 1995-1-1 (2.2) to (2.4)",
                        List.of(
                                term("w_G", Unit.MM, "Deflection under dead load"),
                                term("w_Q", Unit.MM, "Deflection under variable load"),
                                term("ψ_2", Unit.NONE, "Lasting share of variable load")),
                        List.of(term("w_fin", Unit.MM, "Final deflection")),
                        at -> {
                            Deflections.noteLastingLoad(at.sheet, at.get(2));
                            PartialFactors.noteLastingSnow(at.sheet, false, at.get(2));
                            at.give(
                                    0,
                                    Deflections.WITH_CREEP.of(
                                            at.working, at.get(0), ServiceClass.kDef(at.sheet), at.get(1), at.get(2)));
                        }));
    }

    /** A sheet's angle has been through radians, and must still meet its row exactly. */
    private static double roofRow(RuleCall.Work at) {
        return Duopitch.roofRow(at.sheet, Math.rint(at.get(0) * 1e9) / 1e9);
    }

    /** Columns of a table of pressure coefficients, all read at one row. */
    private static Rule coefficients(
            String name,
            String clause,
            Term argument,
            List<String> symbols,
            List<Duopitch.Coefficient> columns,
            ToDoubleFunction<RuleCall.Work> row) {
        List<Term> results = IntStream.range(0, symbols.size())
                .mapToObj(i -> columns.get(i).term(symbols.get(i)))
                .toList();
        return Rule.of(name, clause, List.of(argument), results, at -> {
                    double place = row.applyAsDouble(at);
                    for (int i = 0; i < columns.size(); i++) {
                        at.give(i, results.get(i).is(at.working, columns.get(i).at(place)));
                    }
                })
                .withoutTimber();
    }
}
