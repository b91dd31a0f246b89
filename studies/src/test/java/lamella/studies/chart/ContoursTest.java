package lamella.studies.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
    private static final int SIDE = 41;

    /** The distance from the middle node. */
    private static Contours cone(IntPredicate exists) {
        double[] values = new double[SIDE * SIDE];
        boolean[] missing = new boolean[values.length];
        for (int node = 0; node < values.length; node++) {
            values[node] = Math.hypot(node % SIDE - 20, Math.floorDiv(node, SIDE) - 20);
            missing[node] = !exists.test(node % SIDE);
        }
        return new Contours(SIDE, values, missing);
    }

    @Test
    void aConeGivesOneClosedCircle() {
        List<List<Point2D>> lines = cone(column -> true).at(12.3);
        assertThat(lines).hasSize(1);
        List<Point2D> circle = lines.get(0);
        assertThat(circle)
                .allSatisfy(point -> assertThat(point.distance(20, 20)).isCloseTo(12.3, within(0.02)));
        assertThat(IntStream.range(1, circle.size())
                        .mapToDouble(i -> circle.get(i).distance(circle.get(i - 1)))
                        .sum())
                .isCloseTo(2 * Math.PI * 12.3, withinPercentage(0.2));
    }

    @Test
    void aStripWithoutResultsCutsItInTwo() {
        assertThat(cone(column -> column != 20).at(12.3))
                .hasSize(2)
                .allSatisfy(arc -> assertThat(arc).noneMatch(point -> Math.abs(point.getX() - 20) < 1));
    }
}
