package lamella.studies.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.SweepTable;
import lamella.studies.table.Table;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * A surface as colour, with labelled contours, the limit in bold and the invalid regions hatched.
 *
 * @param name what the colour bar is called
 */
public record MapChart(Surface surface, Text name, boolean byGoverning, Display display) implements Figure {
    private static final double BAR = 74;
    private static final double BETWEEN_CROSSES = 18;
    private static final Stroke ALL_CHECKS = Canvas.dashed(1.8, 7, 3.5f);
    private static final Span UTILISATIONS = new Span(0, 2);

    /** Lines lie on light colours in every theme. */
    private static final Color INK = Palette.GREY.ink();

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Ruler x = new Ruler(surface.x(), display);
        Ruler y = new Ruler(surface.y(), display);
        Raster raster = Raster.of(surface, x, y);
        int[] cells = raster.cells();
        boolean checked = surface.searches().isEmpty()
                && !surface.grid().design().model().checks().isEmpty();
        boolean regions = byGoverning && checked;
        boolean utilisation = regions || surface.target().isUtilisation();
        Unit unit = display.unit(surface.target().unit());
        double[] figures = new double[cells.length];
        boolean[] missing = new boolean[cells.length];
        boolean[] broken = new boolean[cells.length];
        boolean stippled = canvas.style().shows(FigureStyle.Part.RULE_SHADING);
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        boolean anyMissing = false;
        boolean anyBroken = false;
        for (int node = 0; node < cells.length; node++) {
            int cell = cells[node];
            figures[node] = regions ? surface.utilisation(cell) : unit.fromEngine(surface.figure(cell));
            missing[node] = !surface.exists(cell);
            broken[node] = stippled && surface.breaksRule(cell);
            anyMissing |= missing[node];
            anyBroken |= broken[node];
            if (!missing[node] && (figures[node] < range.getMin() || figures[node] > range.getMax())) {
                range.accept(figures[node]);
            }
        }
        Ramp ramp =
                new Ramp(utilisation ? UTILISATIONS : coloured(figures, missing, range), utilisation, canvas.palette());
        Legend legend = legend(canvas, cells, regions, checked, anyMissing);
        legend.add(
                anyBroken ? Text.prose("breaks a rule") : Text.EMPTY,
                (px, py) -> stipple(
                        canvas,
                        new Rectangle2D.Double(px - 9, py - 7, 18, 14),
                        canvas.palette().ink()));
        IntPredicate hidden = node -> !regions
                && !missing[node]
                && surface.utilisation(cells[node]) > 1
                && !(utilisation && figures[node] > 1);
        boolean anyHidden = IntStream.range(0, cells.length).anyMatch(hidden);
        if (anyHidden) {
            legend.addCross(utilisation);
        }
        if (anyHidden && utilisation) {
            legend.addLine(Text.prose("limit with all checks"), canvas.palette().alarm(), ALL_CHECKS);
        }
        Rectangle2D below = legend.paint(area);
        Plot plot = new Plot(x.axis(), y.axis(), Canvas.inset(below, 0, regions ? 0 : BAR, 0, 0), canvas);
        AffineTransform nodes = nodesToCanvas(plot, x.axis().span(), y.axis().span(), raster);
        Labels labels = new Labels(plot.area);
        Design design = surface.grid().design();
        double currentX = x.position(design.get(surface.x().parameter()));
        double currentY = y.position(design.get(surface.y().parameter()));
        legend.inside(plot.area).ifPresent(labels::claim);
        labels.reserve(plot.px(currentX), plot.py(currentY), 9);
        canvas.clipped(plot.area, () -> {
            paintColours(
                    canvas,
                    raster,
                    nodes,
                    node -> missing[node]
                            ? 0xF2F2F2
                            : regions
                                    ? shaded(regionColour(canvas, surface.governing(cells[node])), figures[node] > 1)
                                            .getRGB()
                                    : ramp.rgb(figures[node]));
            canvas.hatch(nodes.createTransformedShape(raster.where(missing)), Palette.GREY.muted());
            stipple(canvas, nodes.createTransformedShape(raster.where(broken)), INK);
            crossOut(canvas, plot, nodes, raster, hidden);
            plot.paintNotes(canvas, labels);
            Contours contours = new Contours(raster.width(), figures, missing);
            if (checked) {
                List<List<Point2D>> whole = anyHidden || !utilisation
                        ? new Contours(
                                        raster.width(),
                                        Arrays.stream(cells)
                                                .mapToDouble(surface::utilisation)
                                                .toArray(),
                                        missing)
                                .at(1)
                        : List.of();
                if (utilisation) {
                    whole.forEach(line ->
                            canvas.stroke(path(line, nodes), canvas.palette().alarm(), ALL_CHECKS));
                }
                paintContour(
                        canvas,
                        utilisation ? contours.at(1) : whole,
                        nodes,
                        utilisation ? "1.0" : "η = 1",
                        2.6,
                        labels);
            }
            for (double level : utilisation
                    ? utilisationLevels(range)
                    : Axis.numbers("", "", "", ramp.span).ticks(10)) {
                paintContour(canvas, contours.at(level), nodes, Numbers.significant(level, 6), 0.7, labels);
            }
        });
        plot.paintAxes(canvas);
        legend.paintInside(plot.area);
        if (plot.shows(currentX, currentY) && canvas.style().shows(FigureStyle.Part.CURRENT_DESIGN)) {
            Glyphs.current(canvas, plot.px(currentX), plot.py(currentY));
        }
        if (!regions) {
            paintBar(
                    canvas,
                    ramp,
                    new Rectangle2D.Double(plot.area.getMaxX() + 14, plot.area.getY(), 14, plot.area.getHeight()),
                    below.getMaxX() - 7,
                    range.getMax() > ramp.span.to());
        }
        return new MapProbe(surface, plot, x, y, name).probe();
    }

    @Override
    public Table data() {
        return surface.searches()
                .map(Surface.Searches::data)
                .orElseGet(() -> SweepTable.of(surface.grid(), surface.target(), new Job()));
    }

    /** A few figures that run away, as a deflection does at a small depth, must not take the colours from all the rest. */
    private static Span coloured(double[] figures, boolean[] missing, DoubleSummaryStatistics range) {
        double[] sample = IntStream.iterate(0, node -> node < figures.length, node -> node + 17)
                .filter(node -> !missing[node])
                .mapToDouble(node -> figures[node])
                .sorted()
                .toArray();
        double usual = sample.length < 20 ? range.getMax() : sample[sample.length * 85 / 100];
        boolean runsAway = usual > range.getMin() && range.getMax() - range.getMin() > 6 * (usual - range.getMin());
        return Axis.around(runsAway ? DoubleStream.of(range.getMin(), usual).summaryStatistics() : range);
    }

    private static List<Double> utilisationLevels(DoubleSummaryStatistics range) {
        boolean narrow = range.getMax() - range.getMin() < 0.9;
        DoubleStream levels = narrow
                ? IntStream.range(1, 40).mapToDouble(i -> i / 10.0)
                : DoubleStream.of(0.2, 0.4, 0.6, 0.8, 1.2, 1.5, 2, 3, 5, 10);
        return levels.filter(level -> level != 1 && level > range.getMin() && level < range.getMax())
                .boxed()
                .toList();
    }

    private Legend legend(Canvas canvas, int[] cells, boolean regions, boolean checked, boolean anyMissing) {
        Legend legend = new Legend(canvas);
        if (regions) {
            Set<Check> present = Arrays.stream(cells)
                    .mapToObj(surface::governing)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            surface.grid().design().model().checks().stream()
                    .filter(present::contains)
                    .forEach(check -> legend.addPatch(Text.prose(check.label()), regionColour(canvas, check)));
        }
        legend.startKey();
        legend.addCurrent();
        if (regions) {
            legend.addPatch(Text.prose("darker: fails"), shaded(Color.LIGHT_GRAY, true));
        }
        if (checked) {
            legend.addLine(Text.prose("limit η = 1"), canvas.palette().ink(), Canvas.solid(2.6));
        }
        if (anyMissing) {
            legend.addHatch(Text.prose("no result"));
        }
        return legend;
    }

    private static Color shaded(Color colour, boolean fails) {
        return fails ? Palette.mix(colour, Color.BLACK, 0.42) : colour;
    }

    private Color regionColour(Canvas canvas, @Nullable Check check) {
        int index = check == null ? 0 : surface.grid().design().model().checks().indexOf(check);
        Palette light = canvas.palette() == Palette.GREY ? Palette.GREY : Palette.LIGHT;
        return light.tint(light.series(index), index < 8 ? 0.42 : 0.2);
    }

    private static AffineTransform nodesToCanvas(Plot plot, Span x, Span y, Raster raster) {
        double left = plot.area.getX() + plot.area.getWidth() * plot.across(x.from());
        double bottom = plot.area.getMaxY() - plot.area.getHeight() * plot.up(y.from());
        double width = plot.area.getWidth() * (plot.across(x.to()) - plot.across(x.from()));
        double height = plot.area.getHeight() * (plot.up(y.to()) - plot.up(y.from()));
        return new AffineTransform(width / (raster.width() - 1), 0, 0, -height / (raster.height() - 1), left, bottom);
    }

    /** One image, with a pixel centred on each node: cells drawn one by one would make a slow and huge SVG. */
    private static void paintColours(Canvas canvas, Raster raster, AffineTransform nodes, IntUnaryOperator colour) {
        int width = raster.width();
        int height = raster.height();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                pixels[(height - 1 - row) * width + column] = colour.applyAsInt(row * width + column);
            }
        }
        AffineTransform placing = new AffineTransform(nodes);
        placing.translate(-0.5, height - 0.5);
        placing.scale(1, -1);
        canvas.graphics().drawImage(image, placing, null);
    }

    private static void crossOut(Canvas canvas, Plot plot, AffineTransform nodes, Raster raster, IntPredicate hidden) {
        for (double y = plot.area.getY() + BETWEEN_CROSSES / 2; y < plot.area.getMaxY(); y += BETWEEN_CROSSES) {
            for (double x = plot.area.getX() + BETWEEN_CROSSES / 2; x < plot.area.getMaxX(); x += BETWEEN_CROSSES) {
                long column = Math.round((x - nodes.getTranslateX()) / nodes.getScaleX());
                long row = Math.round((y - nodes.getTranslateY()) / nodes.getScaleY());
                if (column >= 0
                        && column < raster.width()
                        && row >= 0
                        && row < raster.height()
                        && hidden.test((int) (row * raster.width() + column))) {
                    CurvePainter.cross(canvas, x, y);
                }
            }
        }
    }

    /** Dots, drawn as dashed lines: thousands of separate ones would make a slow and huge SVG. */
    private static void stipple(Canvas canvas, Shape region, Color colour) {
        Rectangle2D box = region.getBounds2D().createIntersection(new Rectangle2D.Double(0, 0, 5000, 5000));
        Path2D rows = new Path2D.Double();
        for (double y = Math.ceil(box.getMinY() / 7) * 7; y < box.getMaxY(); y += 7) {
            rows.moveTo(Math.floor(box.getMinX() / 7) * 7, y);
            rows.lineTo(box.getMaxX(), y);
        }
        canvas.clipped(region, () -> canvas.stroke(rows, colour, Canvas.dashed(1.1, 1.1f, 5.9f)));
    }

    private static Shape path(List<Point2D> line, AffineTransform nodes) {
        Polyline path = new Polyline();
        for (int i = 1; i < line.size(); i++) {
            Point2D from = nodes.transform(line.get(i - 1), null);
            Point2D to = nodes.transform(line.get(i), null);
            path.add(from.getX(), from.getY(), to.getX(), to.getY());
        }
        return path.path();
    }

    private static void paintContour(
            Canvas canvas,
            List<List<Point2D>> lines,
            AffineTransform nodes,
            String level,
            double width,
            Labels labels) {
        Text label = canvas.said(width > 1 ? Text.prose(level).bold() : Text.prose(level));
        for (List<Point2D> line : lines) {
            List<Point2D> points =
                    line.stream().map(point -> nodes.transform(point, null)).toList();
            Shape path = path(line, nodes);
            Rectangle2D extent = path.getBounds2D();
            canvas.stroke(path, INK, Canvas.solid(width));
            for (double along : extent.getWidth() + extent.getHeight() < 50
                    ? List.<Double>of()
                    : List.of(0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)) {
                Point2D at = points.get((int) (along * points.size()));
                Rectangle2D box = Labels.centred(label, at.getX(), at.getY());
                if (labels.claim(Canvas.inset(box, -2, -2, -2, -2))) {
                    canvas.label(label, box, canvas.palette().ink());
                    break;
                }
            }
        }
    }

    private void paintBar(Canvas canvas, Ramp ramp, Rectangle2D bar, double titleX, boolean exceeded) {
        Axis axis = Axis.numbers(canvas.said(name), "", ramp.span);
        int steps = 48;
        for (int i = 0; i < steps; i++) {
            double top = bar.getY() + bar.getHeight() * i / steps;
            canvas.fill(
                    new Rectangle2D.Double(
                            bar.getX(),
                            top,
                            bar.getWidth(),
                            Math.min(bar.getMaxY() - top, bar.getHeight() / steps + 1)),
                    new Color(ramp.rgb(axis.value(1 - (i + 0.5) / steps))));
        }
        canvas.stroke(bar, canvas.palette().muted(), Plot.FRAME);
        List<Double> ticks = axis.ticks(bar.getHeight() / 46);
        for (double tick : ticks) {
            Text label = Text.plain(exceeded && tick == ticks.get(ticks.size() - 1) ? "≥ " : "")
                    .plus(axis.tickLabel(tick, ticks, canvas.translator()));
            canvas.text(
                    label,
                    bar.getMaxX() + 4,
                    bar.getMaxY() - bar.getHeight() * axis.fraction(tick),
                    Canvas.SMALL,
                    canvas.palette().ink(),
                    Canvas.LEFT);
        }
        double size = axis.title().width(Canvas.TEXT) > bar.getHeight() + 20 ? Canvas.FINE : Canvas.TEXT;
        canvas.upwardText(
                axis.title().wrap(size, bar.getHeight() + 20, 1).get(0),
                titleX,
                bar.getCenterY(),
                size,
                canvas.palette().ink());
    }
}
