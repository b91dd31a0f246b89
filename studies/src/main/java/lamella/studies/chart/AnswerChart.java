package lamella.studies.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.table.Table;

/**
 * An answer in words over the chart that shows it, with a second chart that explains it: curves below, or bars beside.
 *
 * @param answer the lines that lead, in bold
 * @param details the smaller lines under them
 * @param rows a table for a report, with its headings first
 */
@Internal
public record AnswerChart(
        List<Text> answer, List<Text> details, LineChart chart, Optional<Figure> second, List<List<Text>> rows)
        implements Figure {
    /** Under this width the bars stand below the chart. */
    public static final double NARROW = 360;

    private static final double LARGE = 15;
    private static final double TITLE = 18;
    private static final double CHART_SHARE = 0.56;
    private static final double LOWER_SHARE = 0.34;

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        boolean low = area.getHeight() < 380;
        double top = write(
                canvas,
                answer.stream().map(line -> canvas.said(line).bold()).toList(),
                area,
                0,
                area.getWidth() < 560 && low ? Canvas.FINE : low ? Canvas.TEXT : LARGE);
        List<Text> said = details.stream().map(canvas::said).toList();
        // On a low page they stand over the bars alone, which leaves the chart its height.
        boolean aside = low
                && area.getWidth() > area.getHeight()
                && second.filter(other -> !(other instanceof LineChart)).isPresent();
        top += aside ? 0 : write(canvas, said, area, top, Canvas.SMALL);
        Rectangle2D rest = Canvas.inset(area, top + (low ? 2 : 6), 0, 0, 0);
        if (second.isEmpty()) {
            return chart.paint(canvas, rest);
        } else if (second.get() instanceof LineChart lower) {
            return stacked(canvas, rest, lower);
        } else if (area.getWidth() < NARROW && area.getHeight() > area.getWidth()) {
            second.get().paint(canvas.beside(false), Canvas.inset(rest, CHART_SHARE * rest.getHeight() + 6, 0, 0, 0));
            return chart.paint(canvas, Canvas.inset(rest, 0, 0, (1 - CHART_SHARE) * rest.getHeight(), 0));
        }
        Rectangle2D right = Canvas.inset(rest, 0, 0, 0, CHART_SHARE * rest.getWidth() + 6);
        second.get()
                .paint(
                        canvas.beside(false),
                        Canvas.inset(right, aside ? write(canvas, said, right, 0, Canvas.FINE) : 0, 0, 0, 0));
        return chart.paint(canvas, Canvas.inset(rest, 0, (1 - CHART_SHARE) * rest.getWidth(), 0, 0));
    }

    private Probe stacked(Canvas canvas, Rectangle2D area, LineChart lower) {
        double height = Math.max(LOWER_SHARE * area.getHeight(), Math.min(110, area.getHeight() / 2));
        // The lower chart names the axis for both, and takes the room of the upper one's title.
        Axis x = chart.x();
        LineChart upper = new LineChart(
                new Axis(Text.EMPTY, x.unit(), x.span(), x.categories(), x.logarithmic(), false),
                chart.y(),
                chart.series(),
                chart.markers(),
                chart.gaps(),
                chart.mode(),
                chart.data(),
                chart.designs());
        Rectangle2D above =
                Canvas.inset(area, 0, 0, height - (canvas.style().x().label().isBlank() ? TITLE : 0), 0);
        Rectangle2D below = Canvas.inset(area, area.getHeight() - height, 0, 0, 0);
        Canvas plain = canvas.beside(true);
        // The two plots start at the same place, whatever their labels need.
        double shift = new Plot(lower.x(), lower.y(), below, plain).area.getX()
                - new Plot(chart.x(), chart.y(), above, canvas).area.getX();
        Probe probe = upper.paint(canvas, Canvas.inset(above, 0, 0, 0, Math.max(0, shift)));
        double right = probe.plotArea()
                .map(plot -> plot.getMaxX() - new Plot(lower.x(), lower.y(), below, plain).area.getMaxX())
                .orElse(0.0);
        lower.paint(plain, Canvas.inset(below, 0, -right, 0, Math.max(0, -shift)));
        return probe;
    }

    private static double write(Canvas canvas, List<Text> lines, Rectangle2D area, double top, double size) {
        return canvas.lines(
                lines.stream()
                        .flatMap(line -> line.wrap(size, area.getWidth()).stream())
                        .toList(),
                area.getX(),
                area.getY() + top,
                size,
                canvas.palette().ink(),
                Canvas.LEFT);
    }

    @Override
    public Table data() {
        return chart.data();
    }
}
