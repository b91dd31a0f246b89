package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The search for the worst combination and pattern where the critical factor counts, which each of them has of its own.
 * It is a branch and bound: more compression never raises that factor, so an envelope of axial forces bounds it from below.
 * Only the combinations that can still govern are solved, and only their patterns are told apart.
 */
final class Patterns {
    /** How well a choice's critical factor is known. */
    private enum Known {
        ROUGHLY,
        BOUNDED,
        SOLVED
    }

    private record Branch(Station.Choice choice, Known known, double bound, int order) {}

    /** Whether the most compression of some combinations leaves the structure standing. The last answer is kept. */
    private final class Trial {
        private final List<double[]> forces;
        private double tried = Double.NaN;
        private boolean stood;

        Trial(List<double[]> forces) {
            this.forces = forces;
        }

        boolean stands(double softening) {
            if (softening != tried) {
                double[] least = forces.get(0).clone();
                for (double[] own : forces) {
                    for (int k = 0; k < least.length; k++) {
                        least[k] = Math.min(least[k], own[k]);
                    }
                }
                stood = analysis.sway().stands(least, softening);
                tried = softening;
            }
            return stood;
        }
    }

    /** A bound this near to a pattern that has been tried is the answer. */
    private static final double NEAR = 1.01;

    /** After these the highest bound stands, which is on the safe side. */
    private static final int MOST_BRANCHINGS = 200;

    /** Of the greatest softening so far: what stands at this share of it cannot be the softest. */
    private static final double PAST = 0.999;

    private final Analysis analysis;

    /** For each combination, that of its whole family and then its own. */
    private final IdentityHashMap<LoadCombination, List<Trial>> trials = new IdentityHashMap<>();

    private final Map<List<Double>, Double> solved = new HashMap<>();

    /** For each action the sum of its axial forces over the structure, as sizes and with their signs. */
    private final double[] sizes;

    private final double[] sums;

    /** Every combination, with a factor below its critical one. */
    final List<Station.Choice> rough = new ArrayList<>();

    /** The greatest softening that has been solved for, over its k_mod. */
    private double softest;

    Patterns(Analysis analysis, Envelope all) {
        this.analysis = analysis;
        List<LoadCombination> combinations = all.combinations;
        sizes = new double[analysis.actions.size()];
        sums = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            double[] alone = new double[sizes.length];
            alone[i] = 1;
            for (double force : analysis.axial(alone, new BitSet())) {
                sizes[i] += Math.abs(force);
                sums[i] += force;
            }
        }
        List<double[]> forces = combinations.stream()
                .map(one -> analysis.axial(one.factors(), analysis.optional(one)))
                .toList();
        double[] envelope = new double[forces.get(0).length];
        for (int i = 0; i < forces.size(); i++) {
            double[] own = forces.get(i);
            double scale = 1 / combinations.get(i).kMod();
            for (int k = 0; k < envelope.length; k++) {
                envelope[k] = Math.min(envelope[k], scale * own[k]);
            }
        }
        double softening = analysis.sway().softening(envelope);
        for (int i = 0; i < forces.size(); i++) {
            double share = 0;
            double[] own = forces.get(i);
            for (int k = 0; k < envelope.length; k++) {
                share = own[k] < share * envelope[k] ? own[k] / envelope[k] : share;
            }
            rough.add(new Station.Choice(
                    combinations.get(i),
                    analysis.optional(combinations.get(i)).stream().toArray(),
                    1 / Math.max(Sway.LEAST_SOFTENING, share * softening)));
        }
        for (Envelope.Family family : all.families) {
            Trial together = new Trial(
                    Arrays.stream(family.members()).mapToObj(forces::get).toList());
            for (int member : family.members()) {
                trials.put(
                        combinations.get(member),
                        family.members().length == 1
                                ? List.of(together)
                                : List.of(together, new Trial(List.of(forces.get(member)))));
            }
        }
    }

    /** Whether any action gives an axial force anywhere. Without one, nothing need be solved. */
    static boolean areNeeded(Analysis analysis) {
        for (int member = 0; member < analysis.axes.size(); member++) {
            double[] breaks = analysis.breaks(member);
            for (int i = 0; i < analysis.actions.size(); i++) {
                for (int k = 1; k < breaks.length; k++) {
                    if (analysis.solution(i, false)
                                    .of(
                                            Effect.AXIAL,
                                            new Scan.Site(member, (0.3 * breaks[k - 1] + 0.7 * breaks[k]), true))
                            != 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /**
     * The choice that gives the most.
     *
     * @param figure the most that a choice can give, which does not fall with its critical factor
     * @param guess the same, but quicker and perhaps a little high
     * @param pattern the settled combination that is likely to give that
     */
    Station.Choice worst(
            List<Station.Choice> among,
            ToDoubleFunction<Station.Choice> figure,
            ToDoubleFunction<Station.Choice> guess,
            Function<Station.Choice, LoadCombination> pattern) {
        PriorityQueue<Branch> open = new PriorityQueue<>((one, other) ->
                one.bound == other.bound ? one.order - other.order : Double.compare(other.bound, one.bound));
        int count = 0;
        for (Station.Choice choice : among) {
            open.add(new Branch(choice, Known.ROUGHLY, guess.applyAsDouble(choice), count++));
        }
        double tried = Double.NEGATIVE_INFINITY;
        for (int branchings = 0; ; ) {
            Branch next = open.remove();
            Station.Choice choice = next.choice;
            if (next.bound < 0) {
                return choice;
            } else if (next.known == Known.ROUGHLY) {
                Station.Choice bounded = bounded(choice);
                open.add(new Branch(
                        bounded,
                        Known.BOUNDED,
                        bounded.critical() == choice.critical() ? next.bound : guess.applyAsDouble(bounded),
                        next.order));
                continue;
            } else if (next.known == Known.BOUNDED) {
                Station.Choice exact = solve(choice.combination(), choice.free());
                open.add(new Branch(exact, Known.SOLVED, figure.applyAsDouble(exact), next.order));
                continue;
            }
            int pivot = Arrays.stream(choice.free())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            i -> sizes[i] * choice.combination().factors()[i]))
                    .orElse(-1);
            if (pivot < 0 || sizes[pivot] == 0 || branchings++ == MOST_BRANCHINGS) {
                return choice;
            }
            tried = Math.max(tried, figure.applyAsDouble(solve(pattern.apply(choice), new int[0])));
            if (next.bound <= NEAR * tried) {
                return choice;
            }
            int[] rest = Arrays.stream(choice.free()).filter(i -> i != pivot).toArray();
            double[] without = choice.combination().factors().clone();
            without[pivot] = 0;
            for (LoadCombination half :
                    List.of(choice.combination(), choice.combination().with(without))) {
                Station.Choice narrower = solve(half, rest);
                open.add(new Branch(narrower, Known.SOLVED, figure.applyAsDouble(narrower), count++));
            }
        }
    }

    /** The pattern in which those free actions act that mostly compress. */
    LoadCombination compressing(Station.Choice choice) {
        double[] factors = choice.combination().factors().clone();
        Arrays.stream(choice.free()).filter(i -> sums[i] >= 0).forEach(i -> factors[i] = 0);
        return choice.combination().with(factors);
    }

    /** The choice with the least critical factor of all. */
    Station.Choice softest() {
        return worst(choice -> 1 / choice.critical());
    }

    /** The same for a figure that only the critical factor and the combination's duration decide. */
    Station.Choice worst(ToDoubleFunction<Station.Choice> figure) {
        return worst(rough, figure, figure, this::compressing);
    }

    Station.Choice solve(LoadCombination combination, int[] free) {
        BitSet optional = new BitSet();
        Arrays.stream(free).forEach(optional::set);
        double[] factors = combination.factors();
        List<Double> key = new ArrayList<>(factors.length);
        for (int i = 0; i < factors.length; i++) {
            key.add(sizes[i] == 0 ? 0 : optional.get(i) ? -factors[i] : factors[i]);
        }
        double softening = solved.computeIfAbsent(key, unused -> analysis.softening(factors, optional));
        softest = Math.max(softest, softening / combination.kMod());
        return new Station.Choice(combination, free, 1 / softening);
    }

    /** One factorisation tells whether a choice stands a little past the softest so far, for far less than solving it. */
    private Station.Choice bounded(Station.Choice choice) {
        LoadCombination combination = choice.combination();
        double softening = PAST * softest * combination.kMod();
        return softening > Sway.LEAST_SOFTENING
                        && softening * choice.critical() < 1
                        && Objects.requireNonNull(trials.get(combination)).stream()
                                .anyMatch(trial -> trial.stands(softening))
                ? new Station.Choice(combination, choice.free(), 1 / softening)
                : choice;
    }
}
