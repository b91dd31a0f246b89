package lamella.studies.chart;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Lines of equal value over a grid of nodes, by marching squares. Points are in nodes: column, row. */
final class Contours {
    private final int width;
    private final int height;
    private final double[] values;
    private final boolean[] exists;

    Contours(int width, double[] values, boolean[] exists) {
        this.width = width;
        this.height = values.length / width;
        this.values = values;
        this.exists = exists;
    }

    List<List<Point2D>> at(double level) {
        Map<Integer, List<Integer>> links = new LinkedHashMap<>();
        for (int row = 0; row + 1 < height; row++) {
            for (int node = row * width; node < (row + 1) * width - 1; node++) {
                boolean above = values[node] > level;
                if (above != (values[node + 1] > level)
                        || above != (values[node + width] > level)
                        || above != (values[node + width + 1] > level)) {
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

    /** Edge 2n runs right from node n, and edge 2n + 1 up from it. */
    private void link(int node, double level, Map<Integer, List<Integer>> links) {
        if (!(exists[node] && exists[node + 1] && exists[node + width] && exists[node + width + 1])) {
            return;
        }
        int[] crossed = IntStream.of(2 * node, 2 * (node + 1) + 1, 2 * (node + width), 2 * node + 1)
                .filter(edge -> (values[edge / 2] > level) != (values[end(edge)] > level))
                .toArray();
        for (int i = 0; i < crossed.length; i++) {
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
