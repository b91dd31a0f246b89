package lamella.studies.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineDensityTest {
    private static BufferedImage painted(LineDensity lines, int height, boolean exported) {
        BufferedImage image = new BufferedImage(20, height, BufferedImage.TYPE_INT_RGB);
        lines.paint(
                new Canvas(image.createGraphics(), new Look(Palette.LIGHT, exported, Framing.AUTOMATIC, "")),
                new Rectangle2D.Double(0, 0, 20, height),
                List.of(Color.GREEN, Color.RED, Color.BLUE));
        return image;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrowdOfFailingLinesNeverTakesTheColourOfAcceptableOnes(boolean exported) {
        float[] left = new float[200 * 200];
        float[] right = new float[left.length];
        for (int i = 0; i < left.length; i++) {
            left[i] = Math.floorDiv(i, 200) / 199f;
            right[i] = i % 200 / 199f;
        }
        BufferedImage image = painted(new LineDensity(left, right, line -> 1), 20, exported);
        assertThat(Arrays.stream(image.getRGB(0, 0, 20, 20, null, 0, 20)).map(rgb -> new Color(rgb).getRed()))
                .containsOnly(255);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1})
    void aSteepLineHasNoHoles(float start) {
        BufferedImage image =
                painted(new LineDensity(new float[] {start}, new float[] {1 - start}, line -> 2), 200, false);
        for (int row = 0; row < 200; row++) {
            assertThat(Arrays.stream(image.getRGB(0, row, 20, 1, null, 0, 20)))
                    .anyMatch(rgb -> rgb != Color.WHITE.getRGB());
        }
    }
}
