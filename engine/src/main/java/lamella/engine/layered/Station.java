package lamella.engine.layered;

import java.util.stream.IntStream;
import lamella.engine.fem.Chain;
import lamella.engine.interaction.Layers;

/**
 * A point of an element, with the weights that turn the element's unknowns into strains there.
 *
 * <p>Each layer has a cubic axial displacement u and a quartic deflection w, so both its strains are parabolas, and
 * the slip u_2 − u_1 + (h_1 w_1′ + h_2 w_2′) / 2 is a cubic in all its parts and cannot lock. The unknowns are u, w
 * and w′ of the top and then the bottom layer at the left node, two bubbles of u and one of w for each layer, and
 * the right node.
 *
 * @param first the number of the element's first unknown
 * @param length the length of beam that the point stands for in an integral
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
record Station(
        double x,
        int first,
        double length,
        double[] stretch,
        double[] deflection,
        double[] curvature,
        double[] slip,
        double[] uplift) {
    static final int PER_NODE = 6;
    static final int PER_ELEMENT = 18;
    static final int STRIDE = PER_ELEMENT - PER_NODE;

    /** The unknowns of u, for the top and the bottom layer. */
    static final int[][] AXIAL = {{0, 6, 7, 12}, {3, 9, 10, 15}};
    /** The unknowns of w, for the top and the bottom layer. */
    static final int[][] LATERAL = {{1, 2, 8, 13, 14}, {4, 5, 11, 16, 17}};

    static final int[] BOTH_LATERAL = {1, 2, 4, 5, 8, 11, 13, 14, 16, 17};
    static final int[] ALL = IntStream.range(0, PER_ELEMENT).toArray();

    /** The point a fraction {@code t} along an element of length {@code size} that begins at {@code from}. */
    static Station of(Layers layers, int element, double from, double size, double t, double weight) {
        double s = 1 - t;
        double[] u = {s, t * s, t * s * (s - t), t};
        double[] stretch = {-1 / size, (s - t) / size, (1 - 6 * t * s) / size, 1 / size};
        double[] w = {s * s * (1 + 2 * t), size * t * s * s, t * t * s * s, t * t * (1 + 2 * s), -size * t * t * s};
        double[] slope = {
            -6 * t * s / size, s * (1 - 3 * t), 2 * t * s * (s - t) / size, 6 * t * s / size, t * (3 * t - 2)
        };
        double square = size * size;
        double[] curvature = {
            6 * (s - t) / square,
            (4 - 6 * t) / size,
            (12 * t * s - 2) / square,
            6 * (t - s) / square,
            (2 - 6 * t) / size
        };
        double[] slip = new double[PER_ELEMENT];
        Chain.spread(slip, 0, AXIAL[0], u, -1);
        Chain.spread(slip, 0, AXIAL[1], u, 1);
        Chain.spread(slip, 0, LATERAL[0], slope, layers.top().height() / 2);
        Chain.spread(slip, 0, LATERAL[1], slope, layers.bottom().height() / 2);
        double[] uplift = {-w[0], -w[1], w[0], w[1], -w[2], w[2], -w[3], -w[4], w[3], w[4]};
        return new Station(from + t * size, element * STRIDE, weight * size, stretch, w, curvature, slip, uplift);
    }

    double stretch(double[] state, int layer) {
        return Chain.strain(state, first, AXIAL[layer], stretch);
    }

    double curvature(double[] state, int layer) {
        return Chain.strain(state, first, LATERAL[layer], curvature);
    }

    double deflection(double[] state, int layer) {
        return Chain.strain(state, first, LATERAL[layer], deflection);
    }

    double slip(double[] state) {
        return Chain.strain(state, first, ALL, slip);
    }

    double uplift(double[] state) {
        return Chain.strain(state, first, BOTH_LATERAL, uplift);
    }
}
