package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Series;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.sweep.Reading;
import lamella.studies.table.Cell;
import lamella.studies.typeset.WorkingFigure;

/** Paints figures as the window does, and tells one that shows something from bare axes. */
final class Painting {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 380;

    private Painting() {}

    /** Axes, grids and legends do not count: only what the figure's own data puts on the paper. */
    static void requireContent(Figure whole) {
        Figure figure = bare(whole);
        assertThat(figure).isNotInstanceOf(Notice.class);
        List<List<Cell>> rows = new ArrayList<>();
        figure.data().rows().forEach(rows::add);
        assertThat(rows).as("rows of data").isNotEmpty();
        if (figure instanceof LineChart chart) {
            requireCurves(chart);
        } else if (figure instanceof SketchFigure
                || figure instanceof ShortlistFigure
                || figure instanceof WorkingFigure) {
            assertThat(inked(figure, WIDTH, HEIGHT))
                    .as("ink, where there are no axes")
                    .isGreaterThan(2000);
        } else {
            BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
            Rectangle plot =
                    paint(figure, image).plotArea().map(Rectangle2D::getBounds).orElse(new Rectangle(WIDTH, HEIGHT));
            assertThat(Arrays.stream(image.getRGB(plot.x, plot.y, plot.width, plot.height, null, 0, plot.width))
                            .mapToObj(Color::new)
                            .filter(pixel -> Math.abs(pixel.getRed() - pixel.getBlue()) > 30)
                            .count())
                    .as("coloured pixels of cells, bars or lines")
                    .isGreaterThan(1500);
        }
    }

    private static void requireCurves(LineChart chart) {
        assertThat(chart.series())
                .as("curves")
                .isNotEmpty()
                .allSatisfy(one ->
                        assertThat(one.readings()).as(one.name().toString()).anyMatch(Reading::exists));
        List<Series> emptied = chart.series().stream()
                .map(one -> new Series(one.name(), one.style(), one.kind(), List.of()))
                .toList();
        int[] with = pixels(unmarked(chart, chart.series()), WIDTH, HEIGHT);
        int[] without = pixels(unmarked(chart, emptied), WIDTH, HEIGHT);
        assertThat(IntStream.range(0, with.length)
                        .filter(i -> with[i] != without[i])
                        .count())
                .as("pixels of the curves themselves")
                .isGreaterThan(400);
    }

    static LineChart unmarked(LineChart chart, List<Series> series) {
        return new LineChart(
                chart.x(), chart.y(), series, List.of(), chart.gaps(), chart.mode(), chart.data(), chart.designs());
    }

    /** How many pixels are not paper. */
    static long inked(Figure figure, int width, int height) {
        return Arrays.stream(pixels(figure, width, height))
                .filter(rgb -> rgb != Color.WHITE.getRGB())
                .count();
    }

    private static int[] pixels(Figure figure, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        paint(figure, image);
        return image.getRGB(0, 0, width, height, null, 0, width);
    }

    private static Probe paint(Figure figure, BufferedImage image) {
        return new Canvas(image.createGraphics(), new Look(Palette.LIGHT, false, Framing.AUTOMATIC, ""))
                .paint(figure, image.getWidth(), image.getHeight());
    }

    static Figure bare(Figure figure) {
        return figure instanceof Captioned captioned ? captioned.figure() : figure;
    }
}
