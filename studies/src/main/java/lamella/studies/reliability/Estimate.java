package lamella.studies.reliability;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.studies.probability.Normal;

/**
 * A probability of failure, by sampling.
 *
 * @param low with {@code high}, its 95 % interval
 * @param spread its coefficient of variation
 * @param isPlain false where the samples were drawn toward failure, and weighted
 * @param invalid how many samples had no result; they count as failures, with {@code invalidShare} of probability
 * @param bins the probability of a utilisation in each hundredth from 0, and last of any higher one
 */
@Internal
public record Estimate(
        double probability,
        double low,
        double high,
        double spread,
        long samples,
        boolean isPlain,
        long invalid,
        double invalidShare,
        List<Double> bins) {
    public static final int BINS_TO_ONE = 100;

    /** The coefficient of variation that sampling aims at. */
    static final double AIM = 0.02;

    static final int BINS = 4 * BINS_TO_ONE;

    /** Infinite where no sample failed, or all did. */
    public double index() {
        return Normal.index(probability);
    }

    public boolean isPrecise() {
        return spread <= AIM;
    }
}
