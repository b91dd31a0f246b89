package lamella.studies.probability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Actual;
import lamella.engine.model.Actual.Load;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The notional index as an output of any design, for curves, maps and searches. It has no sampling noise: the three lognormal
 * variables of the resistance are integrated exactly, from the strength that the member just needs, and the loads by quadrature.
 */
@Internal
public final class NotionalIndex {
    public static final Value VALUE = Value.of("reliability-index", "β", "Notional reliability index", Unit.NONE)
            .measuring("Notional reliability index")
            .prized();

    /** The quadrature reaches no further, so an index beyond this, either way, is given as this. */
    public static final double FURTHEST = 8;

    /** A multiple of a load, and its weight in the quadrature. */
    private record Node(double multiple, double weight) {}

    /** A multiple of each load. */
    private record Loading(Actual state, double weight) {}

    /** Made when first asked for, since most commands never do. */
    private static final Map<List<Load>, List<Loading>> LOADINGS = new ConcurrentHashMap<>();

    private static final int FIRST_STEP = -2;
    private static final int LAST_STEP = 8;

    /** A share of the probability below which a first estimate is not refined. */
    private static final double NEGLIGIBLE = 1e-3;

    /** The logarithm of a strength so low that no limit of size or shape, which a check may also hold, hides it. */
    private static final double WEAK = -1.5;

    private final Evaluator member;

    private final Notional notional;

    private NotionalIndex(Evaluator design) {
        member = design.twin();

        notional = Notional.of(member);
    }

    /** That of an evaluator's last run; NaN where it was invalid, or no check counts. */
    public static double of(Evaluator design) {
        return design.cause().isPresent() ? Double.NaN : design.derived(last -> new NotionalIndex(last).index());
    }

    /** About how many times the model's own effort the index takes. */
    public static double runs(Design design) {
        Notional notional = Notional.of(new Evaluator(design, List.of()));
        return (15 + loadings(notional.loads()).size())
                * design.model().effortNear(design)
                / design.model().effort(design);
    }

    private double index() {
        if (notional.counted().isEmpty()) {
            return Double.NaN;
        }
        // The logarithm of the strength, times the model of the resistance, over the model of the load effect.
        double centre = 0;
        double variance = 0;
        for (Variable variable : notional.variables().subList(0, 3)) {
            double median = Math.log(variable.distribution().at(0));
            centre += variable == Variable.EFFECT_MODEL ? -median : median;
            variance += Math.pow(Math.log(variable.distribution().at(1)) - median, 2);
        }
        double scatter = Math.sqrt(variance);
        List<Loading> loadings = loadings(notional.loads());
        double middle = centre;
        // Most utilisations are inversely proportional to the strength, and then one run tells the strength that is
        // needed.
        double[] needed = loadings.stream()
                .mapToDouble(loading -> WEAK + excess(loading, WEAK))
                .toArray();
        IntToDoubleFunction share = i -> loadings.get(i).weight * Normal.below((needed[i] - middle) / scatter);
        double[] shares = IntStream.range(0, needed.length).mapToDouble(share).toArray();
        double refined = 0;
        for (int i : IntStream.range(0, needed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -shares[place]))
                .toList()) {
            double first = needed[i];
            if (shares[i] > NEGLIGIBLE * refined) {
                needed[i] = needed(loadings.get(i), first);
                shares[i] = share.applyAsDouble(i);
            }
            if (refined == 0 && Math.abs(needed[i] - first) < 1e-9) {
                break;
            }
            refined += shares[i];
        }
        double sum = Arrays.stream(shares).sum();
        return Math.max(-FURTHEST, Math.min(FURTHEST, Normal.index(Math.max(0, sum))));
    }

    /** The logarithm of the strength at which the utilisation is 1, by secants from its first estimate. */
    private double needed(Loading loading, double estimate) {
        double last = WEAK;
        double lastExcess = estimate - WEAK;
        double strength = estimate;
        for (int i = 0; i < 12 && Math.abs(lastExcess) > (i == 0 ? 1e-9 : 0.01) && Math.abs(strength) < 5; i++) {
            double excess = excess(loading, strength);
            double slope = (excess - lastExcess) / (strength - last);
            last = strength;
            lastExcess = excess;
            strength += Math.max(-1, Math.min(1, -excess / Math.min(slope, -0.02)));
        }
        return strength;
    }

    /** The logarithm of the utilisation, where the strength has this logarithm. A state with no result has failed. */
    private double excess(Loading loading, double strength) {
        double utilisation = notional.utilisation(member, Notional.state(Math.exp(strength), loading.state::of));
        return Double.isNaN(utilisation) ? 50 : Math.log(Math.max(1e-20, utilisation));
    }

    private static List<Loading> loadings(List<Load> loads) {
        return LOADINGS.computeIfAbsent(loads, unused -> {
            List<Loading> all = List.of(new Loading(Notional.state(1, load -> 1), 1));
            for (Load load : loads) {
                List<Node> nodes = load == Load.PERMANENT
                        ? permanent(loads.size() > 2 ? 3 : loads.size() > 1 ? 4 : 12)
                        : variable(load);
                all = all.stream()
                        .flatMap(before -> nodes.stream()
                                .map(node -> new Loading(
                                        Notional.state(1, kind -> kind == load ? node.multiple : before.state.of(kind)),
                                        before.weight * node.weight)))
                        .filter(loading -> loading.weight > 1e-16)
                        .toList();
            }
            return all;
        });
    }

    private static List<Node> permanent(int count) {
        Hermite rule = new Hermite(count);
        return IntStream.range(0, count)
                .mapToObj(i -> new Node(Variable.PERMANENT.distribution().at(rule.point(i)), rule.weight(i)))
                .toList();
    }

    /** A load times its model is one variable. Its fractiles at whole indices make a trapezoid rule, which suits a bell curve. */
    private static List<Node> variable(Load load) {
        List<Distribution> two = Stream.of(Variable.values())
                .filter(one -> one.load() == load)
                .map(Variable::distribution)
                .toList();
        double median = Math.log(two.get(1).at(0));
        double scatter = Math.log(two.get(1).at(1)) - median;
        double step = 0.1;
        double[] bare = IntStream.rangeClosed(-50, 110)
                .mapToDouble(i -> Math.log(two.get(0).at(i * step)))
                .toArray();
        DoubleUnaryOperator exceeded = level -> IntStream.range(0, bare.length)
                .mapToDouble(i ->
                        step * Normal.density((i - 50) * step) * Normal.below((bare[i] + median - level) / scatter))
                .sum();
        double whole = IntStream.rangeClosed(FIRST_STEP, LAST_STEP)
                .mapToDouble(Normal::density)
                .sum();
        return IntStream.rangeClosed(FIRST_STEP, LAST_STEP)
                .mapToObj(u -> new Node(
                        Math.exp(new BrentSolver(1e-7)
                                .solve(
                                        100,
                                        level -> Math.log(exceeded.applyAsDouble(level) / Normal.below(-u)),
                                        -2,
                                        3)),
                        Normal.density(u) / whole))
                .toList();
    }
}
