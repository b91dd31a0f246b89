package lamella.studies.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Reading;

/** A pair of axes laid out in an area, and the mapping between their values and the canvas. */
final class Plot {
    private static final double TICK = 4;
    private static final double LINE = Canvas.SMALL * Canvas.LEADING;
    private static final double SLANT = -Math.PI / 5;

    final Axis x;
    final Axis y;
    final Rectangle2D area;
    private final Rectangle2D outer;
    private final Framing natural;
    private final List<Double> xTicks;
    private final List<Double> yTicks;
    private final List<Text> yTitle;
    private final double yLabelWidth;
    private final boolean slanted;

    Plot(Axis xAxis, Axis yAxis, Rectangle2D outer, Framing framing) {
        this.outer = outer;
        natural = new Framing(xAxis.span(), yAxis.span());
        x = xAxis.framed(framing.x());
        y = yAxis.framed(framing.y());
        yTicks = y.ticks(outer.getHeight() / 33);
        yTitle = y.title().wrap(Canvas.TEXT, outer.getHeight() - 30, 2);
        yLabelWidth = Math.min(outer.getWidth() * 0.3, Math.max(22, widest(y, yTicks)));
        double left = yTitle.size() * 18 + 8 + yLabelWidth + TICK + 4;
        double width = outer.getWidth() - left - 14;
        xTicks = x.ticks(width / 62);
        double slot = width / Math.max(1, xTicks.size()) - 6;
        int rows = x.hasCategories()
                ? xTicks.stream()
                        .mapToInt(tick -> x.tickLabel(tick, xTicks)
                                .wrap(Canvas.SMALL, slot)
                                .size())
                        .max()
                        .orElse(1)
                : 1;
        slanted = x.hasCategories() && (rows > 3 || slot < Math.min(44, widest(x, xTicks)));
        double labels =
                slanted ? Math.min(outer.getHeight() * 0.3, widest(x, xTicks) * Math.sin(-SLANT) + LINE) : rows * LINE;
        area = Canvas.inset(outer, 7, 14, TICK + 3 + labels + 22, left);
    }

    private static double widest(Axis axis, List<Double> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> axis.tickLabel(tick, ticks).width(Canvas.SMALL))
                .max()
                .orElse(0);
    }

    /** Far-off values are held at a distance that Java 2D can still clip and dash quickly. */
    double px(double value) {
        return area.getX() + area.getWidth() * Math.max(-20, Math.min(20, x.fraction(value)));
    }

    double py(double value) {
        return area.getMaxY() - area.getHeight() * Math.max(-20, Math.min(20, y.fraction(value)));
    }

    double xAt(double px) {
        return x.value((px - area.getX()) / area.getWidth());
    }

    double yAt(double py) {
        return y.value((area.getMaxY() - py) / area.getHeight());
    }

    boolean shows(double xValue, double yValue) {
        return x.span().contains(xValue) && y.span().contains(yValue);
    }

    boolean shows(Reading reading) {
        return reading.exists() && shows(reading.x(), reading.y());
    }

    /**
     * Points at equal distances along the visible part of a curve, the first at a share of that distance. None lies on a
     * jump, where it would show a figure that does not occur.
     */
    List<Reading> spread(List<Reading> curve, int count, double first, boolean upright) {
        double[] along = new double[curve.size()];
        for (int i = 1; i < along.length; i++) {
            Reading a = curve.get(i - 1);
            Reading b = curve.get(i);
            boolean jump = upright ? a.y() == b.y() : a.x() == b.x();
            along[i] = along[i - 1]
                    + (shows(a) && shows(b) && !jump
                            ? Point2D.distance(px(a.x()), py(a.y()), px(b.x()), py(b.y()))
                            : 0);
        }
        List<Reading> points = new ArrayList<>();
        for (int i = 1; i < along.length; i++) {
            double next;
            while ((next = (points.size() + first) * along[along.length - 1] / count) < along[i]) {
                Reading a = curve.get(i - 1);
                Reading b = curve.get(i);
                double share = (next - along[i - 1]) / (along[i] - along[i - 1]);
                points.add(new Reading(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()), null));
            }
        }
        return points;
    }

    void paintGrid(Canvas canvas) {
        Palette palette = canvas.palette();
        for (double tick : xTicks) {
            canvas.line(
                    px(tick),
                    area.getY(),
                    px(tick),
                    area.getMaxY(),
                    tick == 0 && !x.hasCategories() ? palette.muted() : palette.grid(),
                    0.8);
        }
        for (double tick : y.hasCategories() ? List.<Double>of() : yTicks) {
            canvas.line(
                    area.getX(), py(tick), area.getMaxX(), py(tick), tick == 0 ? palette.muted() : palette.grid(), 0.8);
        }
    }

    void paintAxes(Canvas canvas) {
        Color ink = canvas.palette().ink();
        Color muted = canvas.palette().muted();
        canvas.stroke(area, muted, Canvas.solid(0.9));
        double below = area.getMaxY() + TICK + 3;
        for (double tick : xTicks) {
            canvas.line(px(tick), area.getMaxY(), px(tick), area.getMaxY() + TICK, muted, 0.9);
            if (slanted) {
                canvas.turnedText(
                        x.tickLabel(tick, xTicks), px(tick) + 3, below + 5, SLANT, Canvas.SMALL, ink, Canvas.RIGHT);
            } else {
                double slot = x.hasCategories() ? area.getWidth() / xTicks.size() - 6 : 200;
                canvas.lines(
                        x.tickLabel(tick, xTicks).wrap(Canvas.SMALL, slot),
                        px(tick),
                        below,
                        Canvas.SMALL,
                        ink,
                        Canvas.CENTRE);
            }
        }
        int rowsEach = (int) Math.max(1, Math.min(3, area.getHeight() / Math.max(1, yTicks.size()) / LINE));
        for (double tick : yTicks) {
            canvas.line(area.getX() - TICK, py(tick), area.getX(), py(tick), muted, 0.9);
            List<Text> lines = y.tickLabel(tick, yTicks).wrap(Canvas.SMALL, yLabelWidth + 4, rowsEach);
            canvas.lines(
                    lines, area.getX() - TICK - 4, py(tick) - lines.size() * LINE / 2, Canvas.SMALL, ink, Canvas.RIGHT);
        }
        canvas.text(x.title(), area.getCenterX(), outer.getMaxY() - 9, Canvas.TEXT, ink, Canvas.CENTRE);
        for (int i = 0; i < yTitle.size(); i++) {
            canvas.upwardText(yTitle.get(i), outer.getX() + 8 + 18 * i, area.getCenterY(), Canvas.TEXT, ink);
        }
    }

    /** A probe that can zoom; charts add what they can read out. */
    class Zoomable implements Probe {
        @Override
        public Optional<Rectangle2D> plotArea() {
            return Optional.of(area);
        }

        @Override
        public Framing framing(Rectangle2D part) {
            return new Framing(
                    ordered(xAt(part.getMinX()), xAt(part.getMaxX())),
                    ordered(yAt(part.getMinY()), yAt(part.getMaxY())));
        }

        @Override
        public Framing natural() {
            return natural;
        }

        private static Span ordered(double a, double b) {
            return new Span(Math.min(a, b), Math.max(a, b));
        }
    }
}
