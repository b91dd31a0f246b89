package lamella.studies.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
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
        int[] across = columns.stream().mapToInt(column -> column).toArray();
        for (int row = 0, node = 0; row < height(); row++) {
            int first = surface.cell(0, rows.get(row));
            for (int column : across) {
                cells[node++] = first + column;
            }
        }
        return cells;
    }

    /**
     * The cells around the marked nodes, in the coordinates of the nodes. Rows that are alike share their rectangles, since
     * each one more makes the region slower to clip to.
     */
    Shape where(boolean[] marked) {
        int width = width();
        Path2D region = new Path2D.Double();
        for (int row = 0, rows; row < height(); row += rows) {
            int first = row * width;
            rows = 1;
            while (row + rows < height()
                    && Arrays.equals(
                            marked, first, first + width, marked, first + rows * width, first + (rows + 1) * width)) {
                rows++;
            }
            for (int column = 0, start = 0; column <= width; column++) {
                if (column == width || !marked[first + column]) {
                    if (column > start) {
                        region.append(new Rectangle2D.Double(start - 0.5, row - 0.5, column - start, rows), false);
                    }
                    start = column + 1;
                }
            }
        }
        return region;
    }
}
