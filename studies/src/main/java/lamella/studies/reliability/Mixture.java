package lamella.studies.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Where importance sampling draws. Most samples stand about the known ways to fail. The rest are plain, or spread wide, so that
 * a way which no search has found still counts, and no weight is unbounded.
 */
final class Mixture {
    private static final double PLAIN = 0.1;
    private static final double WIDE = 0.2;

    private final int size;
    private final List<double[]> centres;
    private final double[] shares;
    private final double wideShare;
    private final double width;

    /** {@code importance} is about how much of the probability lies at each centre. */
    Mixture(int size, List<double[]> centres, double[] importance) {
        this.size = size;
        this.centres = List.copyOf(centres);
        double whole =
                Arrays.stream(importance).map(one -> one + Double.MIN_NORMAL).sum();
        shares = Arrays.stream(importance)
                .map(one -> (1 - PLAIN - WIDE) * (0.9 * (one + Double.MIN_NORMAL) / whole + 0.1 / importance.length))
                .toArray();
        wideShare = centres.isEmpty() ? 1 - PLAIN : WIDE;
        double reach =
                Math.min(8, centres.stream().mapToDouble(Points::length).min().orElse(5));
        width = Math.sqrt(1 + (reach * reach + 2) / size);
    }

    double[] draw(SplittableRandom random) {
        double pick = random.nextDouble() - PLAIN - wideShare;
        double[] point = Points.normal(random, size, pick >= -wideShare && pick < 0 ? width : 1);
        for (int k = 0; pick >= 0 && k < shares.length; k++) {
            pick -= shares[k];
            point = pick < 0 ? Points.plus(point, 1, centres.get(k)) : point;
        }
        return point;
    }

    /** The true density over this one. */
    double weight(double[] point) {
        double ratio = PLAIN
                + wideShare
                        * Math.exp(Points.dot(point, point) * (1 - 1 / (width * width)) / 2 - size * Math.log(width));
        for (int k = 0; k < shares.length; k++) {
            ratio += shares[k] * Math.exp(nearness(point, centres.get(k)));
        }
        return 1 / ratio;
    }

    /** The logarithm of the density about a centre over the true one. */
    static double nearness(double[] point, double[] centre) {
        return Points.dot(point, centre) - Points.dot(centre, centre) / 2;
    }
}
