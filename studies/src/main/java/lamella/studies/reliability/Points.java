package lamella.studies.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Points of the standard normal space. */
final class Points {
    private static final long SEED = 1990;

    private Points() {}

    /** The random numbers of one parcel of one stage, which no thread's timing can change. */
    static SplittableRandom stream(int stage, long parcel) {
        return new SplittableRandom(new SplittableRandom(SEED + ((long) stage << 32) + parcel).nextLong());
    }

    static double[] normal(SplittableRandom random, int size, double deviation) {
        double[] point = new double[size];
        for (int i = 0; i < size; i++) {
            point[i] = deviation * random.nextGaussian();
        }
        return point;
    }

    /** Points in all directions, up to 10 from the origin, with those on the axes first where there is room for them. */
    static List<double[]> scouts(int size, int count) {
        SplittableRandom random = stream(0, 0);
        List<double[]> scouts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] way = normal(random, size, 1);
            if (i < 2 * size && count >= 4 * size) {
                way = times(way, 0.01);
                way[i / 2] = i % 2 == 0 ? 1 : -1;
            }
            scouts.add(times(way, (i < 2 * size ? 7 : 2 + 8 * random.nextDouble()) / length(way)));
        }
        scouts.sort(Comparator.comparingDouble(Points::length));
        return scouts;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static double length(double[] point) {
        return Math.sqrt(dot(point, point));
    }

    static double[] times(double[] point, double factor) {
        return plus(new double[point.length], factor, point);
    }

    static double[] plus(double[] point, double factor, double[] step) {
        double[] sum = new double[point.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = point[i] + factor * step[i];
        }
        return sum;
    }

    /** Whether a point lies beyond the plane that touches the failing region at any of these, or nearly so. */
    static boolean isBehind(double[] point, List<double[]> nearest) {
        return nearest.stream().anyMatch(one -> dot(point, one) >= dot(one, one) - 0.3 * length(one));
    }
}
