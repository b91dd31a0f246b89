package lamella.studies.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final int WIDTH = 7;
    private static final int HEIGHT = 12;

    @Test
    void aRegionHoldsTheMarkedNodesAndNoOthers() {
        Raster raster = new Raster(null, Collections.nCopies(WIDTH, 0), Collections.nCopies(HEIGHT, 0));
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            boolean[] marked = new boolean[WIDTH * HEIGHT];
            for (int node = 0; node < marked.length; node++) {
                // Mostly as in the row below, so that some rows are alike.
                marked[node] = (node < WIDTH || random.nextInt(6) == 0) ? random.nextBoolean() : marked[node - WIDTH];
            }
            Shape region = raster.where(marked);
            for (int node = 0; node < marked.length; node++) {
                assertThat(region.contains(node % WIDTH, Math.floorDiv(node, WIDTH)))
                        .isEqualTo(marked[node]);
            }
        }
    }
}
