package lamella.studies.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lamella.engine.model.Design;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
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
 */
public record LineChart(
        Axis x,
        Axis y,
        List<Series> series,
        List<Marker> markers,
        List<Span> gaps,
        Mode mode,
        Table data,
        Function<Point2D, Optional<Design>> designs)
        implements Figure {

    public enum Mode {
        PLAIN,
        /** Utilisations, with the limit line. */
        LIMITED,
        /** The curves are functions of the vertical axis, as over a section's depth. */
        UPRIGHT
    }

    private static final double WIDTH = 2;
    private static final int MARKERS_A_CURVE = 5;
    private static final Stroke DASHED = Canvas.dashed(WIDTH * 0.9, 6, 4);
    private static final List<Stroke> GHOSTLY = List.of(
            Canvas.dashed(1.5, 2, 2.5f), Canvas.dashed(1.5, 9, 3, 2, 3), Canvas.solid(1), Canvas.dashed(1.5, 14, 3));

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Plot plot = new Plot(x, y, legend(canvas).paint(area), canvas.look().framing());
        plot.paintGrid(canvas);
        canvas.clipped(plot.area, () -> {
            for (Span gap : gaps) {
                canvas.hatch(
                        new Rectangle2D.Double(
                                        plot.px(gap.from()),
                                        plot.area.getY(),
                                        plot.px(gap.to()) - plot.px(gap.from()),
                                        plot.area.getHeight())
                                .createIntersection(plot.area),
                        canvas.palette().tint(canvas.palette().muted(), 0.5));
            }
            if (mode == Mode.LIMITED) {
                canvas.line(
                        plot.area.getX(),
                        plot.py(1),
                        plot.area.getMaxX(),
                        plot.py(1),
                        canvas.palette().ink(),
                        1.4);
            }
        });
        plot.paintAxes(canvas);
        canvas.clipped(
                Canvas.inset(plot.area, -1, -1, -1, -1), () -> series.forEach(one -> paintLine(canvas, plot, one)));
        series.forEach(one -> paintDesigns(canvas, plot, one));
        Labels labels = new Labels(plot.area);
        paintMarkers(canvas, plot, labels);
        if (series.stream().filter(LineChart::isDense).count() > 1) {
            series.stream().filter(LineChart::isDense).forEach(one -> paintGlyphs(canvas, plot, one, labels));
        }
        return new LineProbe(this, plot).probe();
    }

    private Legend legend(Canvas canvas) {
        Legend legend = new Legend(canvas);
        for (Series one : series) {
            Color colour = colour(canvas, one);
            switch (one.kind()) {
                case CURVE, STEPS ->
                    legend.add(one.name(), (px, py) -> {
                        canvas.line(px - 11, py, px + 11, py, colour, WIDTH);
                        canvas.fill(Glyphs.shape(one.style(), px, py, 3.2), colour);
                    });
                case GHOST -> legend.addLine(one.name(), canvas.palette().muted(), ghostly(one));
                case POINTS ->
                    legend.add(
                            one.name(),
                            (px, py) -> Glyphs.hollow(canvas, Glyphs.shape(one.style() + 3, px + 3, py, 4), colour));
                case CLOUD ->
                    legend.add(one.name(), (px, py) -> canvas.fill(Glyphs.shape(one.style(), px + 3, py, 2.5), colour));
            }
        }
        legend.startKey();
        if (markers.stream().anyMatch(marker -> marker.kind() == Marker.Kind.CURRENT)) {
            legend.addCurrent();
        }
        if (mode == Mode.LIMITED) {
            legend.addLine(Text.prose("limit η = 1"), canvas.palette().ink(), Canvas.solid(1.4));
            legend.addLine(Text.plain("fails"), canvas.palette().muted(), DASHED);
        }
        if (!gaps.isEmpty()) {
            legend.addHatch(Text.plain("no result"));
        }
        return legend;
    }

    private static Color colour(Canvas canvas, Series one) {
        Color full = canvas.palette().series(one.style());
        return switch (one.kind()) {
            case CURVE, STEPS -> full;
            case GHOST, CLOUD -> canvas.palette().tint(full, 0.5);
            case POINTS -> canvas.palette().ink();
        };
    }

    private void paintLine(Canvas canvas, Plot plot, Series one) {
        if (one.kind() == Series.Kind.POINTS || one.kind() == Series.Kind.CLOUD) {
            return;
        }
        Polyline passing = new Polyline();
        Polyline failing = new Polyline();
        boolean split = mode == Mode.LIMITED && one.kind() != Series.Kind.GHOST;
        for (int i = 1; i < one.readings().size(); i++) {
            Reading a = one.readings().get(i - 1);
            Reading b = one.readings().get(i);
            if (a.exists() && b.exists()) {
                Polyline first = split && a.y() > 1 ? failing : passing;
                Polyline second = split && b.y() > 1 ? failing : passing;
                if (first == second || one.kind() == Series.Kind.STEPS) {
                    // Between separate designs there is nothing, and so no crossing.
                    (first == second ? first : failing)
                            .add(plot.px(a.x()), plot.py(a.y()), plot.px(b.x()), plot.py(b.y()));
                } else {
                    double crossing =
                            plot.px(a.x()) + (plot.px(b.x()) - plot.px(a.x())) * (1 - a.y()) / (b.y() - a.y());
                    first.add(plot.px(a.x()), plot.py(a.y()), crossing, plot.py(1));
                    second.add(crossing, plot.py(1), plot.px(b.x()), plot.py(b.y()));
                }
            }
        }
        boolean thin = one.kind() == Series.Kind.STEPS;
        canvas.stroke(
                passing.path(),
                colour(canvas, one),
                one.kind() == Series.Kind.GHOST ? ghostly(one) : Canvas.solid(thin ? 1.2 : WIDTH));
        canvas.stroke(failing.path(), colour(canvas, one), thin ? Canvas.dashed(1.2, 5, 4) : DASHED);
    }

    /** Each pinned design has its own pattern. */
    private Stroke ghostly(Series ghost) {
        return GHOSTLY.get(series.stream()
                        .filter(one -> one.kind() == Series.Kind.GHOST)
                        .map(Series::name)
                        .distinct()
                        .toList()
                        .indexOf(ghost.name())
                % GHOSTLY.size());
    }

    /** Whether the curve has too many points to mark each. */
    private static boolean isDense(Series one) {
        return one.kind() == Series.Kind.CURVE
                || (one.kind() == Series.Kind.STEPS && one.readings().size() > 80);
    }

    private void paintDesigns(Canvas canvas, Plot plot, Series one) {
        if (one.kind() == Series.Kind.STEPS && !isDense(one)) {
            one.readings().stream().filter(plot::shows).forEach(reading -> paintGlyph(canvas, plot, one, reading));
        } else if (one.kind() == Series.Kind.CLOUD) {
            Color colour = colour(canvas, one);
            Set<Long> dotted = new HashSet<>();
            for (Reading reading : one.readings()) {
                double px = plot.px(reading.x());
                double py = plot.py(reading.y());
                // One dot stands for all that it covers.
                if (plot.shows(reading) && dotted.add((long) (px / 4) << 20 | (long) (py / 4))) {
                    canvas.fill(Glyphs.shape(one.style(), px, py, 1.7), colour);
                }
            }
        }
    }

    /** These only tell the curves apart, so they give way to every mark that means something. */
    private void paintGlyphs(Canvas canvas, Plot plot, Series one, Labels labels) {
        double first = 0.15 + one.style() * 0.31 % 0.8;
        for (Reading reading : plot.spread(one.readings(), MARKERS_A_CURVE, first, mode == Mode.UPRIGHT)) {
            double py = plot.py(reading.y());
            boolean likeACrossing = mode == Mode.LIMITED && Math.abs(py - plot.py(1)) < 10;
            if (!likeACrossing && labels.claim(new Rectangle2D.Double(plot.px(reading.x()) - 4, py - 4, 8, 8))) {
                paintGlyph(canvas, plot, one, reading);
            }
        }
    }

    private void paintGlyph(Canvas canvas, Plot plot, Series one, Reading at) {
        if (mode == Mode.LIMITED && at.y() > 1) {
            Glyphs.hollow(
                    canvas, Glyphs.shape(one.style(), plot.px(at.x()), plot.py(at.y()), 2.9), colour(canvas, one));
        } else {
            canvas.fill(Glyphs.shape(one.style(), plot.px(at.x()), plot.py(at.y()), 3.2), colour(canvas, one));
        }
    }

    /** Over the ring of the current design, which often stands on one of them. */
    private void paintPoints(Canvas canvas, Plot plot, Labels labels) {
        for (Series one : series) {
            for (Reading point : one.kind() == Series.Kind.POINTS ? one.readings() : List.<Reading>of()) {
                if (plot.shows(point)) {
                    Glyphs.hollow(
                            canvas,
                            Glyphs.shape(one.style() + 3, plot.px(point.x()), plot.py(point.y()), 4),
                            colour(canvas, one));
                    labels.reserve(plot.px(point.x()), plot.py(point.y()), 4);
                }
            }
        }
    }

    private void avoidLines(Plot plot, Labels labels) {
        double level = plot.py(mode == Mode.LIMITED ? 1 : 0);
        labels.avoid(plot.area.getX(), level, plot.area.getMaxX(), level);
        for (Series one : series) {
            boolean live = one.kind() == Series.Kind.CURVE || one.kind() == Series.Kind.STEPS;
            for (int i = 1; live && i < one.readings().size(); i++) {
                Reading a = one.readings().get(i - 1);
                Reading b = one.readings().get(i);
                if (a.exists() && b.exists()) {
                    labels.avoid(plot.px(a.x()), plot.py(a.y()), plot.px(b.x()), plot.py(b.y()));
                }
            }
        }
    }

    private void paintMarkers(Canvas canvas, Plot plot, Labels labels) {
        List<Marker> visible = markers.stream()
                .filter(marker -> plot.shows(marker.x(), marker.y()))
                .toList();
        for (Marker marker : visible) {
            labels.reserve(plot.px(marker.x()), plot.py(marker.y()), marker.kind() == Marker.Kind.CURRENT ? 7 : 3.5);
        }
        Glyphs.current(
                canvas,
                visible.stream()
                        .filter(marker -> marker.kind() == Marker.Kind.CURRENT)
                        .map(marker -> new Point2D.Double(plot.px(marker.x()), plot.py(marker.y())))
                        .toList());
        paintPoints(canvas, plot, labels);
        for (Marker marker : visible) {
            if (marker.kind() == Marker.Kind.CROSSING || marker.kind() == Marker.Kind.LANDMARK) {
                canvas.fill(
                        Glyphs.shape(0, plot.px(marker.x()), plot.py(marker.y()), 3.2),
                        canvas.palette().series(marker.style()));
            }
        }
        if (visible.stream().anyMatch(marker -> !marker.label().isEmpty())) {
            avoidLines(plot, labels);
        }
        for (Marker marker :
                visible.stream().filter(one -> !one.label().isEmpty()).limit(60).toList()) {
            Point2D at = new Point2D.Double(plot.px(marker.x()), plot.py(marker.y()));
            boolean coloured = marker.kind() == Marker.Kind.CROSSING || marker.kind() == Marker.Kind.LANDMARK;
            Color colour = coloured
                    ? Palette.mix(
                            canvas.palette().series(marker.style()),
                            canvas.palette().ink(),
                            0.25)
                    : canvas.palette().ink();
            double clear = rises(marker) ? -3 * Math.PI / 4 : -Math.PI / 4;
            labels.write(
                    canvas,
                    marker.kind() == Marker.Kind.CROSSING ? marker.label().bold() : marker.label(),
                    at,
                    coloured ? clear : clear + Math.PI,
                    colour);
        }
    }

    /** Whether the marker's curve climbs there, which decides on which side a label is clear of it. */
    private boolean rises(Marker marker) {
        List<Reading> readings = series.stream()
                .filter(one -> one.style() == marker.style() && one.kind() == Series.Kind.CURVE)
                .findFirst()
                .map(Series::readings)
                .orElse(List.of());
        for (int i = 1; i < readings.size(); i++) {
            if (readings.get(i).x() >= marker.x()) {
                return (readings.get(i).y() > readings.get(i - 1).y()) != y.inverted();
            }
        }
        return false;
    }
}
