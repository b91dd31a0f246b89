package lamella.studies.chart;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lines of equal value over a grid of nodes, by marching squares. Points are in nodes: column, row. */
final class Contours {
    private static final int RUN = 16;

    private final int width;
    private final double[] values;
    private final boolean[] missing;

    /** The least and the largest value at the corners of each run of cells, so that a level can pass most of them over. */
    private final double[] least;

    private final double[] most;

    Contours(int width, double[] values, boolean[] missing) {
        this.width = width;
        this.values = values;
        this.missing = missing;
        least = new double[(values.length - width + RUN - 1) / RUN];
        most = new double[least.length];
        for (int run = 0; run < least.length; run++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int node = run * RUN; node <= (run + 1) * RUN && node + width < values.length; node++) {
                low = values[node] < low ? values[node] : low;
                low = values[node + width] < low ? values[node + width] : low;
                high = values[node] > high ? values[node] : high;
                high = values[node + width] > high ? values[node + width] : high;
            }
            least[run] = low;
            most[run] = high;
        }
    }

    List<List<Point2D>> at(double level) {
        Map<Integer, List<Integer>> links = new LinkedHashMap<>();
        for (int run = 0; run < least.length; run++) {
            int end = least[run] <= level && level < most[run] ? Math.min((run + 1) * RUN, values.length - width) : 0;
            for (int node = run * RUN; node < end; node++) {
                if ((node + 1) % width != 0 && isCrossed(node, level)) {
                    link(node, level, links);
                }
            }
        }
        List<List<Point2D>> lines = new ArrayList<>();
        for (int neighbours : List.of(1, 2)) { // open lines from their ends first, then the loops that are left
            for (Map.Entry<Integer, List<Integer>> start : links.entrySet()) {
                if (start.getValue().size() == neighbours) {
                    lines.add(follow(start.getKey(), level, links));
                }
            }
        }
        return lines;
    }

    private boolean isCrossed(int node, double level) {
        boolean above = values[node] > level;
        return above != (values[node + 1] > level)
                || above != (values[node + width] > level)
                || above != (values[node + width + 1] > level);
    }

    /** Edge 2n runs right from node n, and edge 2n + 1 up from it. */
    private void link(int node, double level, Map<Integer, List<Integer>> links) {
        if (missing[node] || missing[node + 1] || missing[node + width] || missing[node + width + 1]) {
            return;
        }
        int[] crossed = {2 * node, 2 * (node + 1) + 1, 2 * (node + width), 2 * node + 1};
        int count = 0;
        for (int edge : crossed) {
            if ((values[edge / 2] > level) != (values[end(edge)] > level)) {
                crossed[count++] = edge;
            }
        }
        for (int i = 0; i < count; i++) {
            links.computeIfAbsent(crossed[i], edge -> new ArrayList<>()).add(crossed[i ^ 1]);
        }
    }

    private List<Point2D> follow(int start, double level, Map<Integer, List<Integer>> links) {
        List<Point2D> line = new ArrayList<>(List.of(crossing(start, level)));
        for (int edge = start; !links.getOrDefault(edge, List.of()).isEmpty(); ) {
            int next = Objects.requireNonNull(links.get(edge)).remove(0);
            Objects.requireNonNull(links.get(next)).remove(Integer.valueOf(edge));
            line.add(crossing(next, level));
            edge = next;
        }
        return line;
    }

    private int end(int edge) {
        return edge / 2 + (edge % 2 == 0 ? 1 : width);
    }

    private Point2D crossing(int edge, double level) {
        int node = edge / 2;
        int row = node / width;
        double share = (level - values[node]) / (values[end(edge)] - values[node]);
        return new Point2D.Double(node % width + (edge % 2 == 0 ? share : 0), row + (edge % 2 == 0 ? 0 : share));
    }
}
