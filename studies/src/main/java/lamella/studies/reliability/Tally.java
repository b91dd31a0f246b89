package lamella.studies.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.BetaDistribution;

/** What some samples have shown. Plain ones each weigh 1. */
final class Tally {
    /** A failing sample. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Failure(double[] point, double weight) {}

    private static final double NORMAL_95 = 1.959964;

    long count;
    long failures;
    long invalid;
    double weight;
    double invalidWeight;
    private double squares;

    /** Bin i holds the utilisations above i and up to i + 1 hundredths, and the last all that are higher. */
    final double[] bins = new double[Estimate.BINS + 1];

    final List<Failure> kept = new ArrayList<>();

    /** Gives whether the sample fails. */
    boolean add(double utilisation, double itsWeight) {
        count++;
        if (Double.isNaN(utilisation)) {
            invalid++;
            invalidWeight += itsWeight;
        } else {
            bins[Math.min(Estimate.BINS, (int) (utilisation * Estimate.BINS_TO_ONE - 1e-13))] += itsWeight;
        }
        if (utilisation <= 1) {
            return false;
        }
        failures++;
        weight += itsWeight;
        squares += itsWeight * itsWeight;
        return true;
    }

    void add(Tally other) {
        count += other.count;
        failures += other.failures;
        invalid += other.invalid;
        weight += other.weight;
        invalidWeight += other.invalidWeight;
        squares += other.squares;
        Arrays.setAll(bins, i -> bins[i] + other.bins[i]);
        kept.addAll(other.kept);
    }

    double probability() {
        return Math.min(1, weight / count);
    }

    /** The coefficient of variation of the probability. */
    double spread() {
        return weight == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(Math.max(0, squares / weight / weight - 1.0 / count));
    }

    /** Of plain samples, with Clopper and Pearson's interval. */
    Estimate plain() {
        double a = (double) failures;
        double b = (double) (count - failures);
        if (Math.min(a, b) > 1e4) {
            return estimate(
                    probability() * (1 - NORMAL_95 * spread()), probability() * (1 + NORMAL_95 * spread()), true);
        }
        return estimate(
                a == 0 ? 0 : new BetaDistribution(a, b + 1, 1e-9 / count).inverseCumulativeProbability(0.025),
                b == 0 ? 1 : new BetaDistribution(a + 1, b, 1e-9 / count).inverseCumulativeProbability(0.975),
                true);
    }

    /** Of weighted samples, some of which have failed. The interval is normal in the logarithm. */
    Estimate weighted() {
        double factor = Math.exp(NORMAL_95 * spread());
        return estimate(probability() / factor, Math.min(1, probability() * factor), false);
    }

    private Estimate estimate(double low, double high, boolean plain) {
        return new Estimate(
                probability(),
                low,
                high,
                spread(),
                count,
                plain,
                invalid,
                invalidWeight / count,
                Arrays.stream(bins).mapToObj(bin -> bin / count).toList());
    }
}
