package lamella.engine.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Finds the greatest of something along members. It looks at a few sections between one node or load and the next, over
 * which all is smooth, and then closes on the highest peaks.
 *
 * @param <T> what is known of a section
 */
final class Scan<T> {
    /** A section of a member, just before or {@code after} whatever acts there. */
    record Site(int member, double position, boolean after) {}

    record Peak<T>(T at, double value) {}

    private record Reach<T>(int member, double from, double to, List<T> sections) {}

    private record Guess<T>(Reach<T> reach, int place, double value) {}

    private static final int INTERVALS = 10;
    private static final int BOW_INTERVALS = 40;
    private static final int LEAST_INTERVALS = 4;
    private static final int MOST_PEAKS = 3;
    private static final double NEAR = 0.003;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int STEPS = 13;

    private final List<Reach<T>> reaches = new ArrayList<>();
    private final Function<Site, T> section;

    Scan(Function<Site, T> section) {
        this.section = section;
    }

    /** Adds a member between two positions. {@code breaks} are those, in order, of its nodes and the ends of its loads. */
    void add(int member, Axis axis, double[] breaks, double start, double end) {
        for (int i = 1, piece = 1; i < breaks.length; i++) {
            piece += breaks[i] > axis.joints[piece] ? 1 : 0;
            double from = Math.max(start, breaks[i - 1]);
            double to = Math.min(end, breaks[i]);
            if (to > from || (start == end && to == from)) {
                double wanted = Math.max(
                        axis.member.isBar() ? 0 : INTERVALS / (axis.joints[piece] - axis.joints[piece - 1]),
                        axis.isBowed ? BOW_INTERVALS / axis.length : 0);
                int count = Math.max(LEAST_INTERVALS, (int) Math.ceil(wanted * (to - from) - 1e-6));
                List<T> sections = new ArrayList<>(count + 1);
                for (int k = 0; k <= count; k++) {
                    sections.add(section.apply(
                            new Site(member, k == count ? to : from + (to - from) * k / count, k < count)));
                }
                reaches.add(new Reach<>(member, from, to, sections));
            }
        }
    }

    List<T> sections() {
        List<T> all = new ArrayList<>();
        reaches.forEach(reach -> all.addAll(reach.sections));
        return all;
    }

    /** Of the reaches that have such a section. */
    Scan<T> around(Predicate<T> wanted) {
        Scan<T> part = new Scan<>(section);
        for (Reach<T> reach : reaches) {
            if (reach.sections.stream().anyMatch(wanted)) {
                part.reaches.add(reach);
            }
        }
        return part;
    }

    /** The peak's height as a parabola through the nearest sections gives it. */
    double estimate(ToDoubleFunction<T> f) {
        return guesses(f).get(0).value;
    }

    Peak<T> peak(ToDoubleFunction<T> f) {
        List<Guess<T>> guesses = guesses(f);

        Peak<T> best = climb(guesses.get(0), f);
        // A guess can be too high beside a kink, so every one that promises more is followed, and a few that are near.
        for (int i = 1;
                i < guesses.size()
                        && guesses.get(i).value > best.value + (i < MOST_PEAKS ? -NEAR : 1e-6) * Math.abs(best.value);
                i++) {
            Peak<T> other = climb(guesses.get(i), f);
            best = isHigher(other, best) ? other : best;
        }
        return best;
    }

    /** The highest first; of those that differ by rounding alone, the first along the members. */
    private List<Guess<T>> guesses(ToDoubleFunction<T> f) {
        List<Guess<T>> guesses = new ArrayList<>();
        for (Reach<T> reach : reaches) {
            double[] y = new double[reach.sections.size()];
            int last = y.length - 1;
            for (int i = 0; i <= last; i++) {
                y[i] = f.applyAsDouble(reach.sections.get(i));
            }
            for (int i = 0; i <= last; i++) {
                if ((i == 0 || !(y[i] <= y[i - 1])) && (i == last || !(y[i] < y[i + 1]))) {
                    int middle = Math.max(1, Math.min(last - 1, i));
                    double slope = (y[middle + 1] - y[middle - 1]) / 2;
                    double bend = 2 * y[middle] - y[middle + 1] - y[middle - 1];
                    double value =
                            Math.abs(slope) < bend ? Math.max(y[i], y[middle] + slope * slope / (2 * bend)) : y[i];
                    int place = guesses.size();
                    while (place > 0 && value > guesses.get(place - 1).value + 1e-9 * Math.abs(value)) {
                        place--;
                    }
                    guesses.add(place, new Guess<>(reach, i, value));
                }
            }
        }
        return guesses;
    }

    /** Golden-section search between a section's neighbours. */
    private Peak<T> climb(Guess<T> guess, ToDoubleFunction<T> f) {
        Reach<T> reach = guess.reach;
        int last = reach.sections.size() - 1;
        double step = (reach.to - reach.from) / last;
        Peak<T> best = new Peak<>(reach.sections.get(guess.place), f.applyAsDouble(reach.sections.get(guess.place)));
        if (guess.place % last == 0
                && !isHigher(
                        at(reach, guess.place == 0 ? reach.from + 1e-3 * step : reach.to - 1e-3 * step, f), best)) {
            return best;
        }
        double low = reach.from + step * Math.max(0, guess.place - 1);
        double high = reach.from + step * Math.min(last, guess.place + 1);
        Peak<T> left = at(reach, high - GOLDEN * (high - low), f);
        Peak<T> right = at(reach, low + GOLDEN * (high - low), f);
        for (int i = 0; i < STEPS; i++) {
            if (left.value >= right.value) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = at(reach, high - GOLDEN * (high - low), f);
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = at(reach, low + GOLDEN * (high - low), f);
            }
        }
        Peak<T> found = left.value >= right.value ? left : right;
        return isHigher(found, best) ? found : best;
    }

    private Peak<T> at(Reach<T> reach, double position, ToDoubleFunction<T> f) {
        T there = section.apply(new Site(reach.member, position, true));
        return new Peak<>(there, f.applyAsDouble(there));
    }

    private static boolean isHigher(Peak<?> one, Peak<?> other) {
        return one.value > other.value + 1e-12 * Math.abs(other.value);
    }
}
