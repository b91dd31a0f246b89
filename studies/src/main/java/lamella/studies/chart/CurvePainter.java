package lamella.studies.chart;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Labels;
import lamella.studies.sweep.Reading;

/** Paints the lines of a line chart, and the glyphs that tell them apart. */
record CurvePainter(Canvas canvas, LineChart chart, Plot plot, Pens pens) {
    private static final int GLYPHS_A_CURVE = 5;
    private static final double CROSS = 3.2;
    private static final double BETWEEN_CROSSES = 20;
    private static final BasicStroke HALO = new BasicStroke(9, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    /** Where only some curves break a rule, the shade follows those. */
    void paintBrokenRules() {
        for (Series one : chart.series()) {
            Polyline stretch = new Polyline();
            List<Reading> readings = Pens.isLine(one) ? one.readings() : List.of();
            for (int i = 0; i < readings.size(); i++) {
                Reading b = readings.get(i);
                Reading a =
                        i > 0 && readings.get(i - 1).breaksRule() && !chart.x().hasCategories()
                                ? readings.get(i - 1)
                                : b;
                if (b.breaksRule() && chart.broken().stream().noneMatch(span -> span.contains(b.x()))) {
                    stretch.add(plot.px(a.x()), plot.py(a.y()), plot.px(b.x()), plot.py(b.y()));
                }
            }
            canvas.stroke(stretch.path(), canvas.palette().halo(), HALO);
        }
    }

    /** Whether a curve looks sound at a point where its design fails another check. */
    static boolean hidesFailure(LineChart chart, Reading at) {
        return at.exists() && at.designFails() && !(chart.mode() == LineChart.Mode.LIMITED && at.y() > 1);
    }

    /** Crosses such stretches out, from their very ends. */
    void paintHiddenFailures() {
        for (Series one : chart.series().stream().filter(Pens::isLine).toList()) {
            List<Reading> readings = one.readings();
            Point2D last = null;
            for (int i = 0; i < readings.size(); i++) {
                Reading at = readings.get(i);
                Point2D here = new Point2D.Double(plot.px(at.x()), plot.py(at.y()));
                boolean ends = i + 1 < readings.size()
                        && readings.get(i + 1).exists()
                        && !readings.get(i + 1).designFails();
                if (!hidesFailure(chart, at)) {
                    last = null;
                } else if (plot.shows(at)
                        && (last == null || last.distance(here) >= (ends || !isDense(one) ? CROSS : BETWEEN_CROSSES))) {
                    cross(canvas, here.getX(), here.getY());
                    last = here;
                }
            }
        }
    }

    static void cross(Canvas canvas, double x, double y) {
        Path2D cross = Canvas.path(x - CROSS, y - CROSS, x + CROSS, y + CROSS);
        cross.append(Canvas.path(x - CROSS, y + CROSS, x + CROSS, y - CROSS), false);
        canvas.stroke(cross, canvas.palette().alarm(), Canvas.solid(1.1));
    }

    void paintAreas() {
        for (Series one : chart.series()) {
            if (one.kind() == Series.Kind.AREA && !one.readings().isEmpty()) {
                Path2D outline = Canvas.path(one.readings().stream()
                        .flatMapToDouble(at -> DoubleStream.of(plot.px(at.x()), plot.py(at.y())))
                        .toArray());
                canvas.clipped(plot.area, () -> canvas.fill(outline, pens.colour(one)));
            }
        }
    }

    void paintLines() {
        canvas.clipped(
                Canvas.inset(plot.area, -1, -1, -1, -1),
                () -> chart.series().stream()
                        .filter(one -> Pens.isLine(one) || one.kind() == Series.Kind.GHOST)
                        .forEach(chart.x().hasCategories() ? this::paintLevels : this::paintLine));
        chart.series().forEach(this::paintDesigns);
    }

    /** Nothing lies between two categories, so each has a short level of its own. */
    private void paintLevels(Series one) {
        double half =
                Math.min(26, 0.3 * plot.area.getWidth() / chart.x().categories().size());
        one.readings().stream()
                .filter(Reading::exists)
                .forEach(at -> canvas.stroke(
                        new Line2D.Double(
                                plot.px(at.x()) - half, plot.py(at.y()), plot.px(at.x()) + half, plot.py(at.y())),
                        pens.colour(one),
                        pens.stroke(one)));
    }

    private void paintLine(Series one) {
        Polyline passing = new Polyline();
        Polyline failing = new Polyline();
        boolean split = chart.mode() == LineChart.Mode.LIMITED && one.kind() != Series.Kind.GHOST;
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
        canvas.stroke(passing.path(), pens.lineColour(one), pens.stroke(one));
        canvas.stroke(failing.path(), pens.lineColour(one), pens.failing(one));
    }

    /** Whether the curve has too many points to mark each. */
    private static boolean isDense(Series one) {
        return one.kind() == Series.Kind.CURVE
                || (one.kind() == Series.Kind.STEPS && one.readings().size() > 80);
    }

    private void paintDesigns(Series one) {
        if (one.kind() == Series.Kind.STEPS
                && !isDense(one)
                && (canvas.style().manner().markers() != 0 || one.readings().size() == 1)) {
            one.readings().stream().filter(plot::shows).forEach(reading -> paintGlyph(one, reading));
        } else if (one.kind() == Series.Kind.CLOUD) {
            Set<Long> dotted = new HashSet<>();
            for (Reading reading : one.readings()) {
                double px = plot.px(reading.x());
                double py = plot.py(reading.y());
                // One dot stands for all that it covers.
                if (plot.shows(reading) && dotted.add((long) (px / 4) << 20 | (long) (py / 4))) {
                    canvas.fill(Glyphs.shape(one.style(), px, py, 1.7), pens.colour(one));
                }
            }
        }
    }

    /** These only tell the curves apart, so they give way to every mark that means something. */
    void paintGlyphs(Labels labels) {
        List<Series> dense = chart.series().stream()
                .filter(one -> isDense(one) && !pens.isEnvelope(one))
                .toList();
        int asked = canvas.style().manner().markers();
        for (Series one : asked > 0 || (asked < 0 && dense.size() > 1) ? dense : List.<Series>of()) {
            double first = 0.15 + one.style() * 0.31 % 0.8;
            for (Reading reading : plot.spread(
                    one.readings(),
                    asked < 0 ? GLYPHS_A_CURVE : asked,
                    first,
                    chart.mode() == LineChart.Mode.UPRIGHT)) {
                double py = plot.py(reading.y());
                boolean likeACrossing = chart.mode() == LineChart.Mode.LIMITED && Math.abs(py - plot.py(1)) < 10;
                if (!likeACrossing && labels.claim(new Rectangle2D.Double(plot.px(reading.x()) - 4, py - 4, 8, 8))) {
                    paintGlyph(one, reading);
                }
            }
        }
    }

    private void paintGlyph(Series one, Reading at) {
        if (chart.mode() == LineChart.Mode.LIMITED && at.y() > 1) {
            Glyphs.hollow(canvas, Glyphs.shape(one.style(), plot.px(at.x()), plot.py(at.y()), 2.9), pens.colour(one));
        } else {
            canvas.fill(Glyphs.shape(one.style(), plot.px(at.x()), plot.py(at.y()), 3.2), pens.colour(one));
        }
    }
}
