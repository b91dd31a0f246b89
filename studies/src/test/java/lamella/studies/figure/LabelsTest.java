package lamella.studies.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelsTest {
    private final BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    private final Labels labels = new Labels(new Rectangle2D.Double(0, 0, 200, 100));

    private void writeFromTheMiddle(String words) {
        labels.write(
                new Canvas(image.createGraphics(), Look.EXPORT),
                Text.plain(words),
                new Point2D.Double(100, 50),
                0,
                Color.RED);
    }

    @Test
    void aLabelLeavesItsPreferredSideRatherThanHideALine() {
        labels.avoid(100, 50, 200, 50);
        writeFromTheMiddle("133 cm");
        assertThat(image.getRGB(101, 0, 99, 100, null, 0, 99)).containsOnly(Color.BLACK.getRGB());
        assertThat(image.getRGB(0, 0, 99, 100, null, 0, 99)).contains(Color.WHITE.getRGB());
    }

    @Test
    void aLabelBetweenCloseLinesMovesOutToClearPaper() {
        List.of(30, 40, 50, 60, 70).forEach(y -> labels.avoid(0, y, 200, y));
        writeFromTheMiddle("1°");
        assertThat(image.getRGB(0, 29, 200, 43, null, 0, 200)).doesNotContain(Color.WHITE.getRGB());
        assertThat(image.getRGB(0, 0, 200, 100, null, 0, 200)).contains(Color.WHITE.getRGB());
    }

    @Test
    void aLabelKeepsAwayFromAMarkThatIsNotItsOwn() {
        labels.reserve(130, 61, 2);
        writeFromTheMiddle("133 cm");
        assertThat(image.getRGB(101, 0, 99, 100, null, 0, 99)).containsOnly(Color.BLACK.getRGB());
    }
}
