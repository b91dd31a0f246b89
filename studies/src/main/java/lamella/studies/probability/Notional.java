package lamella.studies.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Actual;
import lamella.engine.model.Actual.Load;
import lamella.engine.model.Check;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Option;
import lamella.engine.model.Status;

/**
 * What the notional index covers of one design. That is found by trying the model, so it holds for any sheet: a check counts if
 * it follows the timber's strength, follows no fastener's, and has no force left once the characteristic loads are gone.
 *
 * @param counted the checks that the index rests on
 * @param loads those that any of them follows
 * @param hasSolidTimber whether solid timber's wider scatter applies; it then does to all the timber
 */
@Internal
public record Notional(List<Check> counted, Map<Check, Reason> leftOut, List<Load> loads, boolean hasSolidTimber) {
    /** Why a check is left out. */
    public enum Reason implements Option {
        NO_STRENGTH("reads no strength of the timber"),
        FASTENERS("rests on fasteners"),
        GIVEN_FORCES("fire, or forces that are given as design values");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private static final double NO_LOAD = 1e-7;
    private static final double WEAK = 0.1;
    private static final double HEAVY = 5;

    /** The evaluator is left in some actual state. */
    public static Notional of(Evaluator member) {
        List<Check> checks = member.model().checks();
        Function<Actual, double[]> under = state -> {
            member.suppose(state);
            member.run();
            double[] figures = new double[checks.size()];
            Arrays.setAll(figures, i -> member.has(checks.get(i)) ? member.get(checks.get(i)) : -1);
            return figures;
        };
        double[] usual = under.apply(new Actual(1, 1, 1, 1, 1, 1));
        double[] weak = under.apply(new Actual(WEAK, 1, 1, 1, 1, 1));
        double[] loose = under.apply(new Actual(1, 1, 1, 1, 1, 1e3));
        double[] firm = under.apply(new Actual(WEAK, 1, 1, 1, 1, 1e-3));
        double[] bare = under.apply(new Actual(1, NO_LOAD, NO_LOAD, NO_LOAD, NO_LOAD, 1));
        double[] bareAndWeak = under.apply(new Actual(WEAK, NO_LOAD, NO_LOAD, NO_LOAD, NO_LOAD, 1));
        List<Integer> places = new ArrayList<>();
        Map<Check, Reason> leftOut = new LinkedHashMap<>();
        for (int i = 0; i < usual.length; i++) {
            if (usual[i] <= 0 && weak[i] <= 0) {
                continue;
            }
            if (!differ(usual[i], weak[i])) {
                leftOut.put(checks.get(i), Reason.NO_STRENGTH);
            } else if (differ(usual[i], loose[i]) || differ(weak[i], firm[i])) {
                leftOut.put(checks.get(i), Reason.FASTENERS);
            } else if (Math.abs(bareAndWeak[i] - bare[i]) > 1e-3 * Math.abs(weak[i] - usual[i])) {
                leftOut.put(checks.get(i), Reason.GIVEN_FORCES);
            } else {
                places.add(i);
            }
        }
        List<Load> loads = new ArrayList<>();
        for (Load load : places.isEmpty() ? List.<Load>of() : List.of(Load.values())) {
            double[] heavy = under.apply(state(WEAK, kind -> kind == load ? HEAVY : 1));
            if (places.stream().anyMatch(i -> differ(weak[i], heavy[i]))) {
                loads.add(load);
            }
        }
        return new Notional(places.stream().map(checks::get).toList(), leftOut, loads, member.readSolidTimber());
    }

    public static Actual state(double strength, ToDoubleFunction<Load> loads) {
        return new Actual(
                strength,
                loads.applyAsDouble(Load.PERMANENT),
                loads.applyAsDouble(Load.IMPOSED),
                loads.applyAsDouble(Load.SNOW),
                loads.applyAsDouble(Load.WIND),
                1);
    }

    /** The strength comes first. */
    public List<Variable> variables() {
        Variable other = hasSolidTimber ? Variable.GLULAM_STRENGTH : Variable.SOLID_STRENGTH;
        return Stream.of(Variable.values())
                .filter(variable -> variable != other && (variable.load() == null || loads.contains(variable.load())))
                .toList();
    }

    /** The largest utilisation that counts in a state, with a check that only arises there; NaN where the model has no result. */
    public double utilisation(Evaluator member, Actual state) {
        member.suppose(state);
        if (member.run() == Status.INVALID) {
            return Double.NaN;
        }
        double largest = 0;
        for (Check check : member.model().checks()) {
            if (member.has(check) && member.get(check) > largest && !leftOut.containsKey(check)) {
                largest = member.get(check);
            }
        }
        return largest;
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > 1e-9 * Math.abs(one);
    }
}
