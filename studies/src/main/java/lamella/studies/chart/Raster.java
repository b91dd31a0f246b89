package lamella.studies.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lamella.studies.sweep.Surface;

/**
 * A surface resampled on nodes that are evenly spaced along the axes. A choice or a count repeats over many nodes, so that
 * it shows as a band and its contours as steps.
 */
record Raster(Surface surface, List<Integer> columns, List<Integer> rows) {
    private static final int BAND_NODES = 240;

    static Raster of(Surface surface, Ruler x, Ruler y) {
        return new Raster(surface, nodes(x), nodes(y));
    }

    private static List<Integer> nodes(Ruler ruler) {
        if (ruler.isSmooth()) {
            return IntStream.range(0, ruler.variation().count()).boxed().toList();
        }
        Axis axis = ruler.axis();
        List<Double> positions =
                ruler.variation().values().stream().map(ruler::position).toList();
        return IntStream.range(0, BAND_NODES)
                .mapToDouble(node -> axis.value((double) node / (BAND_NODES - 1)))
                .mapToObj(at -> IntStream.range(0, positions.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(positions.get(i) - at)))
                        .orElseThrow())
                .toList();
    }

    int width() {
        return columns.size();
    }

    int height() {
        return rows.size();
    }

    /** The surface's cell at each node, row by row from the bottom. */
    int[] cells() {
        int[] cells = new int[width() * height()];
        for (int row = 0, node = 0; row < height(); row++) {
            int first = surface.cell(0, rows.get(row));
            for (int column : columns) {
                cells[node++] = first + column;
            }
        }
        return cells;
    }
}
