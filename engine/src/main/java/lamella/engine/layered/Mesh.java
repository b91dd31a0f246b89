package lamella.engine.layered;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.interaction.Layers;

/**
 * The elements of the nonlinear analysis. They are short at the supports, where the layers press on each other over a
 * few centimetres, and grow towards the middle of each span.
 *
 * @param supports the first unknown of the node at each of {@link Spans#breaks}
 * @param gauss the points of integration
 * @param probes the points at which results are read, with both sides of every node
 */
record Mesh(int elements, List<Integer> supports, List<Station> gauss, List<Station> probes) {
    /** Contact is a hundred times as stiff as timber would be if its grain ran across the joint. */
    private static final double CONTACT = 100;

    private static final double GROWTH = 1.7;
    private static final double LONGEST = 1.0 / 8;
    private static final double SHORTEST = 1.0 / 2000;
    private static final int PROBES = 6;
    /** Five Gauss points on 0 to 1, which integrate the square of the quartic uplift exactly. */
    private static final double[] POINTS = {
        0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332
    };

    private static final double[] WEIGHTS = {
        0.1184634425280945, 0.2393143352496832, 0.2844444444444446, 0.2393143352496832, 0.1184634425280945
    };

    /** The joint's stiffness in contact, for each unit of length. */
    static double contact(Layers layers) {
        return CONTACT
                * layers.top().modulus()
                * Math.min(layers.top().width(), layers.bottom().width())
                / layers.lever();
    }

    /** The usual mesh, with each element cut into {@code divisions}. */
    static Mesh of(Layers layers, Spans spans, int divisions) {
        // The length over which a force on one layer spreads into the other, as for a beam on an elastic bed.
        double flexibility =
                1 / layers.top().bendingStiffness() + 1 / layers.bottom().bendingStiffness();
        double spread = Math.pow(4 / (flexibility * contact(layers)), 0.25);
        double[] breaks = spans.breaks();
        List<Integer> supports = new ArrayList<>(List.of(0));
        List<Station> gauss = new ArrayList<>();
        List<Station> probes = new ArrayList<>();
        int element = 0;
        for (int end = 1; end < breaks.length; end++) {
            double span = breaks[end] - breaks[end - 1];
            double from = breaks[end - 1];
            for (double share : shares(spread / span)) {
                double size = share * span / divisions;
                for (int part = 0; part < divisions; part++) {
                    for (int i = 0; i < POINTS.length; i++) {
                        gauss.add(Station.of(layers, element, from, size, POINTS[i], WEIGHTS[i]));
                    }
                    for (int i = 0; i <= PROBES; i++) {
                        // Just short of the right node, so that the shear at a support is that of this side.
                        probes.add(Station.of(layers, element, from, size, Math.min((double) i / PROBES, 1 - 1e-9), 0));
                    }
                    from += size;
                    element++;
                }
            }
            supports.add(element * Station.STRIDE);
        }
        return new Mesh(element, supports, gauss, probes);
    }

    /** The elements of one span as shares of it, the same from either end. */
    private static List<Double> shares(double first) {
        List<Double> half = new ArrayList<>();
        double sum = 0;
        for (double size = first > SHORTEST ? first : SHORTEST; sum < 0.5; size *= GROWTH) {
            half.add(Math.min(size, LONGEST));
            sum += Math.min(size, LONGEST);
        }
        List<Double> shares = new ArrayList<>();
        for (int i = 0; i < 2 * half.size(); i++) {
            shares.add(half.get(Math.min(i, 2 * half.size() - 1 - i)) / (2 * sum));
        }
        return shares;
    }
}
