package lamella.studies.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.table.Table;

/**
 * Horizontal bars in named rows: a tornado, or indices with their intervals.
 *
 * @param styles the legend's name for each style of bar
 * @param baseline where a line marks the current design, if anywhere
 */
public record BarChart(
        Axis x, List<Row> rows, List<String> styles, OptionalDouble baseline, boolean limited, Table data)
        implements Figure {
    /** The bars of a row share its height if they are {@code stacked}, and otherwise each has all of it. */
    public record Row(String name, List<Bar> bars, boolean stacked, Text readout) {}

    /** A bar whose label stands beyond its end, past a whisker of half-width {@code margin}. */
    public record Bar(double from, double to, double margin, int style, String label) {}

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Palette palette = canvas.palette();
        Legend legend = new Legend(canvas);
        IntStream.range(0, styles.size())
                .forEach(style -> legend.addPatch(Text.prose(styles.get(style)), colour(palette, style)));
        OptionalDouble current =
                canvas.style().shows(FigureStyle.Part.CURRENT_DESIGN) ? baseline : OptionalDouble.empty();
        current.ifPresent(at -> legend.addLine(Text.prose("current design"), palette.ink(), Canvas.solid(1.4)));
        if (limited) {
            legend.addLine(Text.prose("limit η = 1"), palette.alarm(), Canvas.dashed(1.4, 5, 3));
        }
        Plot plot = new Plot(x, names(), legend.paint(area), canvas);
        plot.paintGrid(canvas);
        Labels labels = new Labels(plot.area);
        legend.inside(plot.area).ifPresent(labels::claim);
        canvas.clipped(plot.area, () -> {
            if (limited) {
                canvas.stroke(
                        new Line2D.Double(plot.px(1), plot.area.getY(), plot.px(1), plot.area.getMaxY()),
                        palette.alarm(),
                        Canvas.dashed(1.4, 5, 3));
            }
            IntStream.range(0, rows.size()).forEach(row -> paintRow(canvas, plot, labels, row));
            current.ifPresent(at ->
                    canvas.line(plot.px(at), plot.area.getY(), plot.px(at), plot.area.getMaxY(), palette.ink(), 1.4));
        });
        plot.paintAxes(canvas);
        plot.paintNotes(canvas, labels);
        legend.paintInside(plot.area);
        return plot.new Zoomable() {
            @Override
            public Optional<Readout> readout(double px, double py) {
                int row = (int) Math.round(plot.yAt(py));
                return plot.area.contains(px, py) && row >= 0 && row < rows.size()
                        ? Optional.of(new Readout(new Point2D.Double(px, plot.py(row)), List.of(rows.get(row).readout)))
                        : Optional.empty();
            }
        };
    }

    Axis names() {
        return Axis.categories("", rows.stream().map(Row::name).toList()).invert();
    }

    private static Color colour(Palette palette, int style) {
        return palette == Palette.GREY
                ? palette.tint(palette.ink(), 0.6 - 0.35 * style % 0.6)
                : palette.tint(palette.series(style), style == 1 ? 0.6 : 0.9);
    }

    private void paintRow(Canvas canvas, Plot plot, Labels labels, int index) {
        Row row = rows.get(index);
        double height = Math.min(row.stacked ? 44 : 30, plot.area.getHeight() / rows.size() * 0.76);
        double each = row.stacked ? height / row.bars.size() : height;
        for (int i = 0; i < row.bars.size(); i++) {
            Bar bar = row.bars.get(i);
            double middle = plot.py(index) + (row.stacked ? (i + 0.5) * each - height / 2 : 0);
            double left = plot.px(Math.min(bar.from, bar.to));
            canvas.fill(
                    new Rectangle2D.Double(left, middle - each / 2, plot.px(Math.max(bar.from, bar.to)) - left, each),
                    colour(canvas.palette(), bar.style));
            if (bar.margin > 0) {
                double low = plot.px(bar.to - bar.margin);
                double high = plot.px(bar.to + bar.margin);
                canvas.stroke(
                        Canvas.path(
                                low,
                                middle - 3,
                                low,
                                middle + 3,
                                low,
                                middle,
                                high,
                                middle,
                                high,
                                middle - 3,
                                high,
                                middle + 3),
                        canvas.palette().ink(),
                        Canvas.solid(1));
            }
            Text label = canvas.said(Text.prose(bar.label));
            boolean leftward = !row.stacked && bar.to < bar.from;
            double reach = Labels.width(label) / 2 + 2;
            double at = leftward ? left - reach : plot.px(Math.max(bar.from, bar.to + bar.margin)) + reach;
            if (each >= 10 && !label.isEmpty()) {
                Rectangle2D box = Labels.centred(
                        label, Math.max(plot.area.getX() + reach, Math.min(plot.area.getMaxX() - reach, at)), middle);
                if (labels.claim(Canvas.inset(box, 3, 1, 3, 1))) {
                    canvas.label(
                            label,
                            Canvas.inset(box, 2, 0, 2, 0),
                            canvas.palette().ink());
                }
            }
        }
    }
}
