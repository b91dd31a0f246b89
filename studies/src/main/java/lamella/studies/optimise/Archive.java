package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Remark;
import lamella.engine.text.Message;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** What is worth keeping of the designs tried: the front, the next best, the nearest miss, and an even sample of the rest. */
final class Archive {
    private static final Message UNJUDGED = Message.of("No check, or no objective, applies with these settings.");

    private static final int SAMPLE = 50_000;

    /** So many of the best are kept, as the next best and for the second opinion to move on to. */
    private static final int RUNNERS_UP = 2000;

    /** Just past the limit is nearer than far past it; of those that only break a rule, the best is nearest. */
    private static final Comparator<Candidate> NEAREST_FIRST =
            Comparator.comparingDouble(Candidate::excess).thenComparing(Candidate.BEST_FIRST);

    private static final Comparator<Candidate> IN_ROWS = Comparator.comparing(
                    (Candidate candidate) -> !candidate.acceptable())
            .thenComparing((a, b) -> (a.acceptable() ? Candidate.BEST_FIRST : NEAREST_FIRST).compare(a, b));

    private final double sampledShare;
    private final NavigableSet<Candidate> front = new TreeSet<>(Candidate.BEST_FIRST);
    private final NavigableSet<Candidate> runnersUp = new TreeSet<>(Candidate.BEST_FIRST);
    private final List<Candidate> sample = new ArrayList<>();
    private final Map<Optional<Remark>, Long> invalid = new HashMap<>();
    private @Nullable Candidate nearestMiss;
    private long tried;
    private long acceptable;

    Archive(long expected) {
        sampledShare = (double) SAMPLE / expected;
    }

    static Archive merged(List<Archive> parts) {
        Archive all = new Archive(1);
        for (Archive part : parts) {
            part.front.forEach(all::offer);
            if (part.nearestMiss != null) {
                all.offer(part.nearestMiss);
            }
            all.sample.addAll(part.sample);
            part.runnersUp.forEach(all::keepIfAmongTheBest);
            all.count(part);
        }
        return all;
    }

    void add(@Nullable Candidate candidate, Evaluator evaluator) {
        tried++;
        if (candidate == null) {
            invalid.merge(evaluator.cause(), 1L, Long::sum);
            return;
        }
        acceptable += candidate.acceptable() ? 1 : 0;
        offer(candidate);
        if (candidate.acceptable()) {
            keepIfAmongTheBest(candidate);
        }
        // Steps of the golden ratio spread the sample evenly without falling into step with an axis of the grid.
        if (((candidate.index() * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53 < sampledShare) {
            sample.add(candidate);
        }
    }

    private void keepIfAmongTheBest(Candidate candidate) {
        if (runnersUp.size() < RUNNERS_UP || Candidate.BEST_FIRST.compare(candidate, runnersUp.last()) < 0) {
            runnersUp.add(candidate);
        }
        if (runnersUp.size() > RUNNERS_UP) {
            runnersUp.pollLast();
        }
    }

    /**
     * Builds the front anew, best first, from the designs that their second opinion confirms. Tells whether it is as
     * good as the search was: because nothing was refused, or because every design that could move up was at hand.
     */
    boolean confirm(Space space, Confirmation confirmation, boolean exhaustive) {
        Set<Candidate> sampled = new HashSet<>(sample);
        boolean allAtHand =
                sample.stream().filter(Candidate::acceptable).count() == acceptable || runnersUp.size() == acceptable;
        NavigableSet<Candidate> pool = new TreeSet<>(Candidate.BEST_FIRST);
        Stream.of(front, runnersUp, sample)
                .flatMap(Collection::stream)
                .filter(Candidate::acceptable)
                .forEach(pool::add);
        sample.removeIf(Candidate::acceptable);
        front.clear();
        boolean refused = false;
        boolean unasked = false;
        for (Candidate candidate : pool) {
            if (!front.isEmpty() && front.last().last() <= candidate.last()) {
                if (sampled.contains(candidate)) {
                    sample.add(candidate);
                }
            } else if (refused && confirmation.isSpent()) {
                unasked = true;
            } else {
                Candidate judged = confirmation.of(candidate);
                offer(judged);
                sample.add(judged);
                refused |= judged.isRefuted();
                acceptable -= judged.isRefuted() ? 1 : 0;
            }
        }
        boolean found =
                space.search().objectives().size() == 1 && !front.isEmpty() && runnersUp.contains(front.first());
        return !refused || (exhaustive && !unasked && (allAtHand || found));
    }

    private boolean isBeaten(Candidate candidate) {
        Candidate before = front.floor(candidate);
        return before != null && before.last() <= candidate.last();
    }

    /** Along the front the first objective rises and the last falls, so only neighbours can dominate. */
    private void offer(Candidate candidate) {
        if (!candidate.acceptable()) {
            nearestMiss =
                    nearestMiss == null || NEAREST_FIRST.compare(candidate, nearestMiss) < 0 ? candidate : nearestMiss;
            return;
        }
        Candidate before = front.floor(candidate);
        if (before == null || before.last() > candidate.last()) {
            for (Candidate after = front.higher(candidate);
                    after != null && after.last() >= candidate.last();
                    after = front.higher(candidate)) {
                front.remove(after);
            }
            front.add(candidate);
        }
    }

    /** The front and so many of the next best; or else the nearest miss. */
    List<Candidate> shortlist(int more) {
        return front.isEmpty()
                ? Stream.ofNullable(nearestMiss).toList()
                : Stream.concat(
                                front.stream(),
                                runnersUp.stream()
                                        .filter(one -> !front.contains(one) && isBeaten(one))
                                        .limit(more))
                        .toList();
    }

    /** Counts the designs that a stage has tried as this search's. */
    void count(Archive stage) {
        tried += stage.tried;
        acceptable += stage.acceptable;
        stage.invalid.forEach((cause, count) -> invalid.merge(cause, count, Long::sum));
    }

    List<Candidate> front() {
        return List.copyOf(front);
    }

    Outcome outcome(Space space, boolean exhaustive, Job job) {
        Optional<Candidate> miss = front.isEmpty() ? Optional.ofNullable(nearestMiss) : Optional.empty();
        // A design may have been met twice, and refused only once.
        Set<List<Double>> seen = new HashSet<>();
        List<Candidate> others = Stream.of(
                        front.stream(),
                        miss.stream(),
                        sample.stream().filter(Candidate::isRefuted),
                        runnersUp.stream()
                                .filter(one -> !front.isEmpty()
                                        && space.search().objectives().size() == 1),
                        sample.stream())
                .flatMap(stream -> stream)
                .filter(candidate -> seen.add(candidate.inputs()))
                .skip(front.size())
                .sorted(IN_ROWS)
                .toList();
        // Nothing that has not been confirmed may stand above the optimum.
        Map<Boolean, List<Candidate>> split = others.stream().collect(Collectors.partitioningBy(Candidate::acceptable));
        List<Candidate> judged = Confirmation.inTurn(space, split.getOrDefault(true, List.of()), job);
        List<Candidate> distinct = Stream.of(
                        front.stream(),
                        judged.stream().filter(one -> !one.acceptable() || isBeaten(one)),
                        split.getOrDefault(false, List.of()).stream())
                .flatMap(stream -> stream)
                .sorted(IN_ROWS)
                .toList();
        SortedMap<String, Long> reasons = new TreeMap<>();
        invalid.forEach((cause, count) ->
                reasons.merge(cause.map(Remark::general).orElse(UNJUDGED.english()), count, Long::sum));
        return new Outcome(
                space.design(),
                space.search(),
                space.axes(),
                exhaustive,
                tried,
                Math.max(
                        front.size(),
                        acceptable
                                - judged.stream().filter(Candidate::isRefuted).count()),
                List.copyOf(front),
                miss,
                distinct,
                reasons);
    }
}
