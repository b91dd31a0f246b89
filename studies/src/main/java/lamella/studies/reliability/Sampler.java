package lamella.studies.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lamella.studies.probability.Normal;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the probability that a design fails in any way. Plain samples serve where they can. Otherwise importance sampling
 * starts from FORM's points, and adds each further way to fail that scouts and trial rounds come upon.
 */
final class Sampler {
    /** What is aimed at while it costs next to nothing. */
    private static final double FINE = 0.005;

    /** The share of the budget that counts as next to nothing. */
    private static final double CHEAP = 0.02;

    private static final int MOST_PARCELS = 256;
    private static final int MOST_CENTRES = 64;
    private static final int TRIAL_ROUNDS = 3;

    private final Problem problem;
    private final double budget;
    private final Job job;
    private final double plainEffort;
    private final double weightedEffort;
    private int stage;

    /** {@code budget} is in the model's own estimate of microseconds, so that an answer is the same on every machine. */
    Sampler(Problem problem, double budget, Job job) {
        this.problem = problem;
        this.budget = budget;
        this.job = job;
        weightedEffort = problem.bulkEffort() + 0.2 * problem.size() + 0.002 * problem.size() * problem.size();
        plainEffort = problem.root() == null ? problem.bulkEffort() + 0.01 * problem.size() : weightedEffort;
    }

    Estimate plain(long count) {
        return sample(null, count, false).plain();
    }

    /** {@code known} are points at which FORM has found a check at its limit. */
    Estimate estimate(List<double[]> known) {
        Tally plain = sample(null, affords(CHEAP / 4, plainEffort, 100, 200_000), false);
        double needed = plain.count * Math.pow(plain.spread() / Estimate.AIM, 2);
        if (plain.probability() > 0.1 || (plain.failures >= 5 && needed * plainEffort < budget / 10)) {
            return refined(plain, null, plainEffort).plain();
        }
        Mixture mixture = explored(known);
        Tally first = sample(mixture, affords(CHEAP, weightedEffort, 200, 50_000), false);
        // Among very many inputs, weighting can cost more than it gains.
        if (first.weight > 0
                && plainEffort / first.probability() < weightedEffort * first.count * Math.pow(first.spread(), 2)) {
            return refined(plain, null, plainEffort).plain();
        }
        Tally weighted = refined(first, mixture, weightedEffort);
        if (weighted.weight > 0) {
            return weighted.weighted();
        }
        plain.add(sample(null, affords(0.1, plainEffort, 100, 10_000_000), false));
        return plain.plain();
    }

    private Tally refined(Tally tally, @Nullable Mixture mixture, double effort) {
        while (true) {
            // Where nearly all fail, the index rests on the few that pass.
            double odds = Math.max(1, tally.probability() / (1 - tally.probability()));
            double toAim = tally.count * Math.pow(tally.spread() / Estimate.AIM, 2);
            double toFine = odds > 1e9 ? Double.POSITIVE_INFINITY : toAim * Math.pow(odds * Estimate.AIM / FINE, 2);
            double wanted = Math.min(
                    budget / effort * (tally.failures == 0 ? 0.1 : 1),
                    Math.max(toAim, Math.min(toFine, CHEAP * budget / effort)));
            if (tally.count >= wanted) {
                return tally;
            }
            tally.add(sample(mixture, (long) Math.min(4.0 * tally.count, 1.05 * wanted - tally.count + 16), false));
        }
    }

    private Mixture explored(List<double[]> known) {
        Problem.Trials runner = problem.trials().get();
        Form whole = new Form(point -> problem.utilisation(runner, point), problem.size(), 30, job);
        List<double[]> centres = new ArrayList<>();
        double nearest = known.stream().mapToDouble(Points::length).min().orElse(0);
        known.stream()
                .sorted(Comparator.comparingDouble(Points::length))
                .filter(point -> Points.length(point) < nearest + 3 && !Points.isBehind(point, centres))
                .limit(MOST_CENTRES / 2)
                .forEachOrdered(centres::add);
        int searches = (int) affords(CHEAP, 20.0 * (3 + problem.size()) * problem.effort(), 1, MOST_CENTRES / 4);
        List<double[]> scouts =
                Points.scouts(problem.size(), (int) affords(CHEAP / 2, problem.effort() + weightedEffort, 16, 2000));
        widen(
                centres,
                scouts.stream()
                        .filter(scout -> !Points.isBehind(scout, centres) && !(problem.utilisation(runner, scout) <= 1))
                        .toList(),
                whole,
                searches);
        double[] importance = centres.stream()
                .mapToDouble(centre -> Normal.below(-Points.length(centre)))
                .toArray();
        for (int round = 0; round < TRIAL_ROUNDS; round++) {
            Tally trial = sample(
                    new Mixture(problem.size(), centres, importance),
                    affords(CHEAP, weightedEffort, 100, 20_000),
                    true);
            trial.kept.sort(Comparator.comparingDouble(failure -> -failure.weight()));
            widen(
                    centres,
                    trial.kept.stream()
                            .filter(failure -> failure.weight() > 0.005 * trial.weight)
                            .map(Tally.Failure::point)
                            .toList(),
                    whole,
                    searches);
            importance = new double[centres.size()];
            for (Tally.Failure failure : trial.kept) {
                int owner = 0;
                for (int k = 1; k < importance.length; k++) {
                    owner = Mixture.nearness(failure.point(), centres.get(k))
                                    > Mixture.nearness(failure.point(), centres.get(owner))
                            ? k
                            : owner;
                }
                if (owner < importance.length) {
                    importance[owner] += failure.weight();
                }
            }
        }
        return new Mixture(problem.size(), centres, importance);
    }

    /** Adds a centre for each failing point that none stands for: the nearest point of its way to fail, or else its own edge. */
    private static void widen(List<double[]> centres, List<double[]> failing, Form whole, int searches) {
        int left = searches;
        for (double[] point : failing) {
            if (left > 0 && centres.size() < MOST_CENTRES && !Points.isBehind(point, centres)) {
                left--;
                double[] nearest = whole.beyond(point).point();
                double[] centre =
                        Points.isBehind(nearest, centres) ? whole.edge(point).point() : nearest;
                if (centres.stream().allMatch(other -> Points.length(centre) < Points.length(other) + 3)) {
                    centres.add(centre);
                }
            }
        }
    }

    private long affords(double share, double effort, long least, long most) {
        return Math.max(least, Math.min(most, (long) (share * budget / effort)));
    }

    /** The parcels depend on the count alone, and are added up in their order. */
    private Tally sample(@Nullable Mixture mixture, long count, boolean keeps) {
        int own = ++stage;
        double effort = mixture == null ? plainEffort : weightedEffort;
        long each = Math.max((long) Math.ceil(500 / effort), (count - 1) / MOST_PARCELS + 1);
        Tally[] parcels = new Tally[(int) ((count - 1) / each + 1)];
        job.expect(count);
        job.split(parcels.length, each * effort, problem.trials(), (runner, from, to) -> {
            for (long i = from; i < to; i++) {
                parcels[(int) i] =
                        parcel(runner, mixture, Points.stream(own, i), Math.min(each, count - i * each), keeps);
            }
        });
        Tally whole = new Tally();
        Stream.of(parcels).forEach(whole::add);
        return whole;
    }

    private Tally parcel(
            Problem.Trials runner, @Nullable Mixture mixture, SplittableRandom random, long count, boolean keeps) {
        Tally tally = new Tally();
        double[][] values = new double[problem.size()][runner.capacity()];
        double[][] points = new double[runner.capacity()][];
        while (tally.count < count) {
            int block = (int) Math.min(runner.capacity(), count - tally.count);
            if (mixture == null) {
                problem.draw(random, values, block);
                addPlain(runner.run(values, block), block, tally);
            } else {
                for (int i = 0; i < block; i++) {
                    points[i] = mixture.draw(random);
                    problem.put(points[i], values, i);
                }
                double[] utilisations = runner.run(values, block);
                for (int i = 0; i < block; i++) {
                    double weight = mixture.weight(points[i]);
                    if (tally.add(utilisations[i], weight) && keeps) {
                        tally.kept.add(new Tally.Failure(points[i], weight));
                    }
                }
            }
            job.advance(block);
        }
        return tally;
    }

    private static void addPlain(double[] utilisations, int count, Tally tally) {
        for (int i = 0; i < count; i++) {
            tally.add(utilisations[i], 1);
        }
    }
}
