package lamella.studies.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.FigureStyle.LegendPlace;
import lamella.studies.figure.FigureStyle.Part;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Reading;
import lamella.studies.table.Table;

/**
 * Curves on two axes. With a limit they are drawn in the manner of Krištof's thesis: solid up to 1 and dashed above.
 *
 * @param gaps the stretches of x in which no curve exists
 * @param designs the design that a point of the chart stands for
 * @param broken the stretches of x in which every curve's design breaks a detailing rule
 */
public record LineChart(
        Axis x,
        Axis y,
        List<Series> series,
        List<Marker> markers,
        List<Span> gaps,
        Mode mode,
        Table data,
        Function<Point2D, Optional<Design>> designs,
        @Internal List<Span> broken)
        implements Figure {

    public enum Mode {
        PLAIN,
        /** Utilisations, with the limit line. */
        LIMITED,
        /** The curves are functions of the vertical axis, as over a section's depth. */
        UPRIGHT
    }

    @Internal
    public LineChart {}

    public LineChart(
            Axis x,
            Axis y,
            List<Series> series,
            List<Marker> markers,
            List<Span> gaps,
            Mode mode,
            Table data,
            Function<Point2D, Optional<Design>> designs) {
        this(x, y, series, markers, gaps, mode, data, designs, List.of());
    }

    /** With the scales of an author's style. */
    LineChart scaled(FigureStyle style) {
        Function<ToDoubleFunction<Reading>, DoubleStream> figures = part -> series.stream()
                .flatMap(one -> one.readings().stream())
                .filter(Reading::exists)
                .mapToDouble(part);
        return new LineChart(
                x.scaled(style.x(), () -> figures.apply(Reading::x)),
                y.scaled(style.y(), () -> figures.apply(Reading::y)),
                series,
                markers,
                gaps,
                mode,
                data,
                designs,
                broken);
    }

    /** With other styles and names for its series, as beside other charts. */
    @Internal
    public LineChart restyled(IntUnaryOperator style, UnaryOperator<Text> name) {
        return new LineChart(
                x,
                y,
                series.stream()
                        .map(one -> new Series(
                                name.apply(one.name()), style.applyAsInt(one.style()), one.kind(), one.readings()))
                        .toList(),
                markers.stream()
                        .map(one ->
                                new Marker(one.kind(), one.x(), one.y(), one.label(), style.applyAsInt(one.style())))
                        .toList(),
                gaps,
                mode,
                data,
                designs,
                broken);
    }

    /** Paints its legend alone, and returns what is left of the area. */
    Rectangle2D paintLegend(Canvas canvas, Rectangle2D area) {
        return legend(canvas, new Pens(canvas, this, new Plot(x, y, area, canvas)))
                .paint(area);
    }

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        return scaled(canvas.style()).paintAsItIs(canvas, area);
    }

    private Probe paintAsItIs(Canvas canvas, Rectangle2D area) {
        Plot whole = new Plot(x, y, area, canvas);
        Pens pens = new Pens(canvas, this, whole);
        Legend legend = legend(canvas, pens);
        legend.saveRoom(area, whole.area, box -> isFree(whole, Canvas.inset(box, -6, -6, -6, -6)));
        Plot plot = new Plot(x, y, legend.paint(area), canvas);
        Palette palette = canvas.palette();
        CurvePainter curves = new CurvePainter(canvas, this, plot, pens);
        if (canvas.style().shows(Part.RULE_SHADING)) {
            broken.forEach(span -> canvas.fill(plot.band(span), palette.caution()));
            canvas.clipped(plot.area, curves::paintBrokenRules);
        }
        plot.paintGrid(canvas);
        gaps.forEach(gap -> canvas.hatch(plot.band(gap), palette.tint(palette.muted(), 0.5)));
        if (mode == Mode.LIMITED) {
            canvas.clipped(
                    plot.area,
                    () -> canvas.line(
                            plot.area.getX(), plot.py(1), plot.area.getMaxX(), plot.py(1), palette.ink(), 1.4));
        }
        curves.paintAreas();
        plot.paintAxes(canvas);
        curves.paintLines();
        curves.paintHiddenFailures();
        Labels labels = new Labels(plot.area);
        legend.inside(plot.area).ifPresent(labels::claim);
        new MarkPainter(canvas, this, plot, pens, labels).paint();
        curves.paintGlyphs(labels);
        legend.paintInside(plot.area);
        return new LineProbe(this, plot, pens).probe();
    }

    private boolean isFree(Plot plot, Rectangle2D box) {
        boolean hidesLimit = mode == Mode.LIMITED
                && box.intersectsLine(plot.area.getX(), plot.py(1), plot.area.getMaxX(), plot.py(1));
        for (Series one : series) {
            for (int i = 0; i < one.readings().size(); i++) {
                Reading a = one.readings().get(Pens.isLine(one) ? Math.max(0, i - 1) : i);
                Reading b = one.readings().get(i);
                if (a.exists()
                        && b.exists()
                        && box.intersectsLine(plot.px(a.x()), plot.py(a.y()), plot.px(b.x()), plot.py(b.y()))) {
                    return false;
                }
            }
        }
        return !hidesLimit
                && markers.stream().noneMatch(marker -> box.contains(plot.px(marker.x()), plot.py(marker.y())));
    }

    private Legend legend(Canvas canvas, Pens pens) {
        Legend legend = new Legend(canvas);
        Palette palette = canvas.palette();
        for (Series one : series) {
            Text name =
                    Pens.isLine(one) && canvas.style().legend() == LegendPlace.ON_CURVES ? Text.EMPTY : pens.name(one);
            switch (one.kind()) {
                case CURVE, STEPS ->
                    legend.add(name, (px, py) -> {
                        canvas.stroke(
                                new Line2D.Double(px - 12, py, px + 12, py), pens.lineColour(one), pens.stroke(one));
                        canvas.fill(Glyphs.shape(one.style(), px, py, 3.2), pens.colour(one));
                    });
                case AREA -> legend.addPatch(name, pens.colour(one));
                case GHOST -> legend.addLine(name, palette.muted(), pens.stroke(one));
                case POINTS, MARKS -> legend.add(name, (px, py) -> paintSamples(pens, one, px, py));
                case CLOUD ->
                    legend.add(
                            name,
                            (px, py) -> canvas.fill(Glyphs.shape(one.style(), px + 3, py, 2.5), pens.colour(one)));
            }
        }
        legend.startKey();
        if (markers.stream().anyMatch(marker -> marker.kind() == Marker.Kind.CURRENT)) {
            legend.addCurrent();
        }
        if (mode == Mode.LIMITED) {
            legend.addObviousLine(Text.prose("limit η = 1"), palette.ink(), Canvas.solid(1.4));
            legend.addObviousLine(
                    pens.hasOwnDashes() || x.hasCategories() ? Text.EMPTY : Text.prose("fails"),
                    palette.muted(),
                    Pens.FAILING);
        }
        if (series.stream()
                .filter(Pens::isLine)
                .flatMap(one -> one.readings().stream())
                .anyMatch(at -> CurvePainter.hidesFailure(this, at))) {
            legend.addCross(mode == Mode.LIMITED);
        }
        if (canvas.style().shows(Part.RULE_SHADING)
                && series.stream()
                        .filter(Pens::isLine)
                        .flatMap(one -> one.readings().stream())
                        .anyMatch(Reading::breaksRule)) {
            legend.addPatch(
                    Text.prose("breaks a rule"),
                    Palette.mix(palette.caution(), palette.halo(), broken.isEmpty() ? 1 : 0.4));
        }
        if (!gaps.isEmpty()) {
            legend.addHatch(Text.prose("no result"));
        }
        return legend;
    }

    /** One source's points on several curves have one entry, with a sample of the first two. */
    private void paintSamples(Pens pens, Series one, double px, double py) {
        List<Series> alike = series.stream()
                .filter(other ->
                        other.kind() == one.kind() && other.name().equals(one.name()) && other.style() != one.style())
                .toList();
        pens.paintPoint(one, px + (alike.isEmpty() ? 3 : -5), py);
        alike.stream().findFirst().ifPresent(other -> pens.paintPoint(other, px + 7, py));
    }
}
