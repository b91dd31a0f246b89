package lamella.studies.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.model.Evaluator;
import lamella.engine.quantity.Numbers;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * A seeded search for spaces too large to try whole: differential evolution (Storn and Price 1997) on several islands,
 * each finished by a pattern search. With two objectives each island weighs them differently, and so covers its own
 * part of the front. Islands share nothing, which makes the answer independent of the threads.
 */
final class Evolution {
    /** A point of the unit cube with its design. */
    private static final class Individual {
        final double[] genes;
        final double violation;
        final double cost;

        Individual(double[] genes, double violation, double cost) {
            this.genes = genes;
            this.violation = violation;
            this.cost = cost;
        }

        /** Deb's rule: feasibility first. */
        boolean isAtLeastAsGoodAs(Individual other) {
            return violation != other.violation ? violation < other.violation : cost <= other.cost;
        }
    }

    private static final long SEED = 1995;
    private static final double MICROSECONDS = 12e6;
    private static final int MOST_DESIGNS = 240_000;
    private static final int FEWEST_DESIGNS = 1200;
    private static final double CROSSOVER = 0.9;
    private static final double EVOLVING = 0.9;

    private final Space space;
    private final Job job;
    private final Evaluator evaluator;
    private final Archive archive;
    private final SplittableRandom random;
    private final long firstIndex;
    private final int budget;
    private final ToDoubleFunction<Candidate> cost;
    private final @Nullable Confirmation confirmation;
    private int spent;

    private Evolution(
            Space space,
            Job job,
            int island,
            int islands,
            int budget,
            boolean confirms,
            ToDoubleFunction<Candidate> cost) {
        confirmation = confirms ? new Confirmation(space, job) : null;
        this.space = space;
        this.job = job;
        this.budget = budget;
        this.cost = cost;
        evaluator = Target.evaluator(space.design(), space.targets());
        archive = new Archive((long) budget * islands);
        random = new SplittableRandom(SEED + island);
        firstIndex = (long) island * budget;
    }

    /** With a {@code secondEffort} above 0, every design that passes is put to its second opinion, which takes that long. */
    static Archive search(Space space, double secondEffort, Job job) {
        boolean confirms = secondEffort > 0;
        int designs =
                (int) Math.max(FEWEST_DESIGNS, Math.min(MOST_DESIGNS, MICROSECONDS / (space.effort() + secondEffort)));
        boolean two = space.search().objectives().size() == 2;
        int islands = Math.max(two ? 4 : 2, Math.min(two ? 24 : 8, designs / 2000));
        int budget = designs / islands;
        job.expect((long) budget * islands);
        List<Archive> ends = job.map(
                2,
                Double.MAX_VALUE,
                island -> new Evolution(
                                space,
                                job,
                                island,
                                islands,
                                budget,
                                confirms,
                                island == 0 ? Candidate::first : Candidate::last)
                        .run());
        List<Candidate> front = Archive.merged(ends).front();
        List<Archive> between = job.map(
                islands - 2,
                Double.MAX_VALUE,
                island -> new Evolution(
                                space,
                                job,
                                island + 2,
                                islands,
                                budget,
                                confirms,
                                weighted(front, (island + 1.0) / (islands - 1)))
                        .run());
        return Archive.merged(Stream.concat(ends.stream(), between.stream()).toList());
    }

    /** Chebyshev's scalarisation between the front's two ends, which also reaches its concave parts. */
    private static ToDoubleFunction<Candidate> weighted(List<Candidate> front, double weight) {
        if (front.size() < 2) {
            return candidate -> weight * candidate.first() + (1 - weight) * candidate.last();
        }
        Candidate a = front.get(0);
        Candidate b = front.get(front.size() - 1);
        return candidate -> Math.max(
                weight * (candidate.first() - a.first()) / (b.first() - a.first()),
                (1 - weight) * (candidate.last() - b.last()) / (a.last() - b.last()));
    }

    private Archive run() {
        int dimensions = space.axes().size();
        Individual[] population = new Individual[Math.max(8, Math.min(budget / 25, 20 + 6 * dimensions))];
        Arrays.setAll(population, i -> evaluate(random.doubles(dimensions).toArray()));
        Individual best = population[0];
        for (int i = 0; spent < budget * EVOLVING; i = (i + 1) % population.length) {
            Individual trial = evaluate(offspring(population, i, best));
            population[i] = trial.isAtLeastAsGoodAs(population[i]) ? trial : population[i];
            best = population[i].isAtLeastAsGoodAs(best) ? population[i] : best;
        }
        polish(best);
        job.advance(budget - spent);
        return archive;
    }

    /** The base is drawn at random at first, and leans more and more toward the best, so that the island converges. */
    private double[] offspring(Individual[] population, int parent, Individual best) {
        double[] base = population[random.nextInt(population.length)].genes;
        double pull = best.violation == 0 && random.nextDouble() < 1.5 * spent / budget ? 0.7 : 0;
        double[] a = population[random.nextInt(population.length)].genes;
        double[] b = population[random.nextInt(population.length)].genes;
        double scale = random.nextDouble(0.3, pull == 0 ? 1 : 0.8);
        double[] genes = population[parent].genes.clone();
        int certain = random.nextInt(genes.length);
        for (int i = 0; i < genes.length; i++) {
            if (i == certain || random.nextDouble() < CROSSOVER) {
                genes[i] = random.nextDouble() < (best.violation == 0 ? 0.05 : 0.3) / genes.length
                        ? random.nextDouble()
                        : clamp(base[i] + pull * (best.genes[i] - base[i]) + scale * (a[i] - b[i]));
            }
        }
        return genes;
    }

    /** Steps along each axis, halving the step when none helps. */
    private void polish(Individual start) {
        Individual best = start;
        for (double step = 0.25; step > 1e-12 && spent + 2 * best.genes.length <= budget; ) {
            Individual before = best;
            for (int move = 0; move < 2 * before.genes.length; move++) {
                double[] genes = best.genes.clone();
                genes[move / 2] = clamp(genes[move / 2] + (move % 2 == 0 ? -step : step));
                Individual trial = evaluate(genes);
                best = best.isAtLeastAsGoodAs(trial) ? best : trial;
            }
            step = best == before ? step / 2 : step;
        }
    }

    private Individual evaluate(double[] genes) {
        double[] inputs = new double[genes.length];
        for (int i = 0; i < genes.length; i++) {
            inputs[i] = value(space.axes().get(i), genes[i]);
            evaluator.set(space.axes().get(i).parameter(), inputs[i]);
        }
        Candidate candidate = space.judge(firstIndex + spent++, inputs, evaluator, evaluator.run());
        if (confirmation != null && candidate != null && candidate.acceptable()) {
            candidate = confirmation.of(candidate);
        }
        archive.add(candidate, evaluator);
        job.advance(1);
        if (candidate == null) {
            return new Individual(genes, Double.POSITIVE_INFINITY, 0);
        }
        // A broken rule has no size, so it counts as a fixed step past the limit. Such designs all cost the same here,
        // which keeps the island roaming; led by cost, it would settle on the cheapest that breaks the rule.
        boolean barred = candidate.breaksRule() && !space.search().allowRuleBreaks();
        return new Individual(genes, candidate.excess() + (barred ? 1 : 0), barred ? 0 : cost.applyAsDouble(candidate));
    }

    /** Continuous values keep the digits that are shown, so that the design a user copies is the one that was checked. */
    private static double value(Variation axis, double gene) {
        double value = axis.pick(gene);
        return axis.count() > 0
                ? value
                : Math.max(axis.from(), Math.min(axis.to(), Numbers.rounded(value, Display.DIGITS)));
    }

    private static double clamp(double gene) {
        return Math.max(0, Math.min(1, gene));
    }
}
