package lamella.engine.composite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Where the frame's links stand: at the supports, at each connector, at midspan and the third points, and evenly between.
 *
 * @param nodes the links' positions, ascending
 * @param connectors the node of each connector
 */
record FrameMesh(List<Double> nodes, List<Integer> connectors) {
    /** In mm, as in the thesis. */
    private static final double LINK_SPACING = 50;
    /** Beyond 20 m the links spread out, which bounds the effort and the matrix's condition. */
    private static final int MOST_BAYS = 400;
    /** A point closer than this to a node shares it. */
    private static final double SAME_NODE = Spacing.LEAST_GAP / 2;

    static FrameMesh of(double span, List<Double> positions) {
        NavigableSet<Double> fixed = new TreeSet<>(List.of(0.0, span));
        for (double x : Stream.concat(positions.stream(), Stream.of(span / 2, span / 3, 2 * span / 3))
                .toList()) {
            if (Math.abs(nearest(fixed, x) - x) >= SAME_NODE) {
                fixed.add(x);
            }
        }
        double step = Math.max(LINK_SPACING, span / MOST_BAYS);
        List<Double> nodes = new ArrayList<>(List.of(0.0));
        for (double to : fixed.tailSet(0.0, false)) {
            double from = nodes.get(nodes.size() - 1);
            long bays = Math.round((to - from) / step);
            for (int bay = 1; bay < bays; bay++) {
                nodes.add(from + (to - from) * bay / (double) bays);
            }
            nodes.add(to);
        }
        return new FrameMesh(
                nodes,
                positions.stream()
                        .map(x -> Collections.binarySearch(nodes, nearest(fixed, x)))
                        .toList());
    }

    int bays() {
        return nodes.size() - 1;
    }

    double x(int node) {
        return nodes.get(node);
    }

    /** The length of the bay right of a node; 0 beyond the ends. */
    double bay(int node) {
        return node < 0 || node >= bays() ? 0 : x(node + 1) - x(node);
    }

    /** Where the length that a connector serves begins: halfway to the one before, or at the support. */
    double servedFrom(int connector) {
        if (connector == 0 || connector == connectors.size()) {
            return x(connector == 0 ? 0 : bays());
        }
        return (x(connectors.get(connector - 1)) + x(connectors.get(connector))) / 2;
    }

    private static double nearest(NavigableSet<Double> nodes, double x) {
        double below = Objects.requireNonNullElse(nodes.floor(x), nodes.first());
        double above = Objects.requireNonNullElse(nodes.ceiling(x), nodes.last());
        return x - below <= above - x ? below : above;
    }
}
