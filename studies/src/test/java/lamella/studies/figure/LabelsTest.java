package lamella.studies.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelsTest {
    @Test
    void aLabelLeavesItsPreferredSideRatherThanHideALine() {
        BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        Labels labels = new Labels(new Rectangle2D.Double(0, 0, 200, 100));
        labels.avoid(100, 50, 200, 50);
        labels.write(
                new Canvas(image.createGraphics(), Look.EXPORT),
                Text.plain("133 cm"),
                new Point2D.Double(100, 50),
                0,
                Color.RED);
        assertThat(image.getRGB(101, 0, 99, 100, null, 0, 99)).containsOnly(Color.BLACK.getRGB());
        assertThat(image.getRGB(0, 0, 99, 100, null, 0, 99)).contains(Color.WHITE.getRGB());
    }

    @Test
    void aLabelBetweenCloseLinesMovesOutToClearPaper() {
        BufferedImage image = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB);
        Labels labels = new Labels(new Rectangle2D.Double(0, 0, 300, 200));
        List<Integer> rows = List.of(70, 80, 90, 100, 110, 120, 130);
        rows.forEach(y -> labels.avoid(0, y, 300, y));
        labels.write(
                new Canvas(image.createGraphics(), Look.EXPORT),
                Text.plain("1°"),
                new Point2D.Double(150, 100),
                0,
                Color.RED);
        assertThat(image.getRGB(0, 69, 300, 63, null, 0, 300)).doesNotContain(Color.WHITE.getRGB());
        assertThat(image.getRGB(0, 0, 300, 200, null, 0, 300)).contains(Color.WHITE.getRGB());
    }

    @Test
    void aLabelKeepsAwayFromAMarkThatIsNotItsOwn() {
        BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        Labels labels = new Labels(new Rectangle2D.Double(0, 0, 200, 100));
        labels.reserve(130, 61, 2);
        labels.write(
                new Canvas(image.createGraphics(), Look.EXPORT),
                Text.plain("133 cm"),
                new Point2D.Double(100, 50),
                0,
                Color.RED);
        assertThat(image.getRGB(101, 0, 99, 100, null, 0, 99)).containsOnly(Color.BLACK.getRGB());
    }
}
