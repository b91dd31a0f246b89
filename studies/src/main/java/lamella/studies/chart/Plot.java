package lamella.studies.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.sweep.Reading;

/** A pair of axes laid out in an area, and the mapping between their values and the canvas. */
final class Plot {
    private record Tick(double value, Text label) {}

    private static final double TICK = 4;
    private static final double LINE = Canvas.SMALL * Canvas.LEADING;
    private static final double TITLE_LINE = 18;
    private static final double SLANT = -Math.PI / 5;

    /** With mitred corners, Java 2D draws a rectangle without scanning all that lies inside it. */
    static final BasicStroke FRAME = new BasicStroke(0.9f);

    private static final double NOTE_WIDTH = 170;

    /** As shown: in the author's units, and within the author's range or the zoom. */
    final Axis x;

    final Axis y;
    final Rectangle2D area;
    private final Rectangle2D outer;
    private final Translator translator;
    private final double xFactor;
    private final double yFactor;
    private final Framing natural;
    private final List<Tick> xTicks;
    private final List<Tick> yTicks;
    private final List<Text> xTitle;
    private final List<Text> yTitle;
    private final double yTitleSize;
    private final double yLabelWidth;
    private final boolean slanted;

    Plot(Axis xAxis, Axis yAxis, Rectangle2D outer, Canvas canvas) {
        this.outer = outer;
        translator = canvas.translator();
        FigureStyle style = canvas.style();
        xFactor = xAxis.factor(style.x());
        yFactor = yAxis.factor(style.y());
        Axis across = xAxis.styled(style.x());
        Axis up = yAxis.styled(style.y());
        natural = new Framing(across.span(), up.span());
        x = across.framed(style.x().span(across.span(), across.unit()))
                .framed(canvas.look().framing().x());
        y = up.framed(style.y().span(up.span(), up.unit()))
                .framed(canvas.look().framing().y());
        yTicks = ticks(y, outer.getHeight() / 33);
        double titleRoom = outer.getHeight() - 34;
        yTitleSize = canvas.said(y.title()).width(Canvas.TEXT) > titleRoom ? Canvas.SMALL : Canvas.TEXT;
        yTitle = canvas.said(y.title()).wrap(yTitleSize, titleRoom, 3);
        yLabelWidth = Math.min(outer.getWidth() * 0.3, Math.max(22, widest(yTicks)));
        double left = yTitle.size() * yTitleSize * Canvas.LEADING + 8 + yLabelWidth + TICK + 4;
        double width = outer.getWidth() - left - 14;
        List<Tick> dense = ticks(x, width / 62);
        double denseWidth = widest(dense);
        xTicks = x.hasCategories() || denseWidth < 46 ? dense : ticks(x, width / (denseWidth + 30));
        xTitle = canvas.said(x.title()).wrap(Canvas.TEXT, width + 14, 2);
        double xLabelWidth = widest(xTicks);
        double slot = width / Math.max(1, xTicks.size()) - 6;
        int rows = x.hasCategories()
                ? xTicks.stream()
                        .mapToInt(tick -> tick.label.wrap(Canvas.SMALL, slot).size())
                        .max()
                        .orElse(1)
                : 1;
        slanted = x.hasCategories() && (rows > 3 || slot < Math.min(44, xLabelWidth));
        double labels =
                slanted ? Math.min(outer.getHeight() * 0.3, xLabelWidth * Math.sin(-SLANT) + LINE) : rows * LINE;
        double right = x.hasCategories() ? 14 : Math.max(14, xLabelWidth / 2 - 3);
        area = Canvas.inset(outer, 7, right, TICK + 3 + labels + 4 + TITLE_LINE * Math.max(1, xTitle.size()), left);
    }

    private List<Tick> ticks(Axis axis, double wanted) {
        List<Double> values = axis.ticks(wanted);
        return values.stream()
                .map(value -> new Tick(value, axis.tickLabel(value, values, translator)))
                .toList();
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> tick.label.width(Canvas.SMALL))
                .max()
                .orElse(0);
    }

    /** The share of the way along the x axis at which a value of the chart's own unit lies. */
    double across(double value) {
        return x.fraction(value * xFactor);
    }

    double up(double value) {
        return y.fraction(value * yFactor);
    }

    /** Far-off values are held at a distance that Java 2D can still clip and dash quickly. */
    double px(double value) {
        return area.getX() + area.getWidth() * Math.max(-20, Math.min(20, across(value)));
    }

    double py(double value) {
        return area.getMaxY() - area.getHeight() * Math.max(-20, Math.min(20, up(value)));
    }

    double xAt(double px) {
        return x.value((px - area.getX()) / area.getWidth()) / xFactor;
    }

    double yAt(double py) {
        return y.value((area.getMaxY() - py) / area.getHeight()) / yFactor;
    }

    String showX(double value) {
        return x.show(value * xFactor);
    }

    String showY(double value) {
        return y.show(value * yFactor);
    }

    /** The part of the plot over a stretch of x. */
    Rectangle2D band(Span span) {
        double left = Math.max(area.getX(), Math.min(px(span.from()), px(span.to())));
        double right = Math.min(area.getMaxX(), Math.max(px(span.from()), px(span.to())));
        return new Rectangle2D.Double(left, area.getY(), Math.max(0, right - left), area.getHeight());
    }

    boolean shows(double xValue, double yValue) {
        return x.span().contains(xValue * xFactor) && y.span().contains(yValue * yFactor);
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
        for (Tick tick : xTicks) {
            canvas.line(
                    px(tick.value / xFactor),
                    area.getY(),
                    px(tick.value / xFactor),
                    area.getMaxY(),
                    tick.value == 0 && !x.hasCategories() ? palette.muted() : palette.grid(),
                    0.8);
        }
        for (Tick tick : y.hasCategories() ? List.<Tick>of() : yTicks) {
            canvas.line(
                    area.getX(),
                    py(tick.value / yFactor),
                    area.getMaxX(),
                    py(tick.value / yFactor),
                    tick.value == 0 ? palette.muted() : palette.grid(),
                    0.8);
        }
    }

    void paintAxes(Canvas canvas) {
        Color ink = canvas.palette().ink();
        Color muted = canvas.palette().muted();
        canvas.stroke(area, muted, FRAME);
        double below = area.getMaxY() + TICK + 3;
        for (Tick tick : xTicks) {
            canvas.line(
                    px(tick.value / xFactor),
                    area.getMaxY(),
                    px(tick.value / xFactor),
                    area.getMaxY() + TICK,
                    muted,
                    0.9);
            if (slanted) {
                canvas.turnedText(
                        tick.label, px(tick.value / xFactor) + 3, below + 5, SLANT, Canvas.SMALL, ink, Canvas.RIGHT);
            } else {
                double slot = x.hasCategories() ? area.getWidth() / xTicks.size() - 6 : 200;
                canvas.lines(
                        tick.label.wrap(Canvas.SMALL, slot),
                        px(tick.value / xFactor),
                        below,
                        Canvas.SMALL,
                        ink,
                        Canvas.CENTRE);
            }
        }
        int rowsEach = (int) Math.max(1, Math.min(3, area.getHeight() / Math.max(1, yTicks.size()) / LINE));
        for (Tick tick : yTicks) {
            canvas.line(
                    area.getX() - TICK, py(tick.value / yFactor), area.getX(), py(tick.value / yFactor), muted, 0.9);
            List<Text> lines = tick.label.wrap(Canvas.SMALL, yLabelWidth + 4, rowsEach);
            canvas.lines(
                    lines,
                    area.getX() - TICK - 4,
                    py(tick.value / yFactor) - lines.size() * LINE / 2,
                    Canvas.SMALL,
                    ink,
                    Canvas.RIGHT);
        }
        canvas.lines(
                xTitle,
                area.getCenterX(),
                outer.getMaxY() - TITLE_LINE * xTitle.size(),
                Canvas.TEXT,
                ink,
                Canvas.CENTRE);
        for (int i = 0; i < yTitle.size(); i++) {
            double middle =
                    Math.max(area.getCenterY(), outer.getY() + yTitle.get(i).width(yTitleSize) / 2);
            canvas.upwardText(
                    yTitle.get(i), outer.getX() + 8 + yTitleSize * Canvas.LEADING * i, middle, yTitleSize, ink);
        }
    }

    /** The author's notes, each beside a dot at its point. */
    void paintNotes(Canvas canvas, Labels labels) {
        for (FigureStyle.Note note : canvas.style().notes()) {
            double xValue = note.x().in(x.unit()) / xFactor;
            double yValue = note.y().in(y.unit()) / yFactor;
            if (shows(xValue, yValue)) {
                canvas.fill(
                        Glyphs.shape(0, px(xValue), py(yValue), 2.2),
                        canvas.palette().ink());
                labels.reserve(px(xValue), py(yValue), 3);
                List<Text> lines = canvas.said(Text.authored(note.text()))
                        .wrap(Canvas.SMALL, Math.min(NOTE_WIDTH, area.getWidth() / 2), 6);
                labels.write(
                        canvas,
                        lines,
                        new Point2D.Double(px(xValue), py(yValue)),
                        -Math.PI / 4,
                        canvas.palette().ink());
            }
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
                    ordered(xFactor * xAt(part.getMinX()), xFactor * xAt(part.getMaxX())),
                    ordered(yFactor * yAt(part.getMinY()), yFactor * yAt(part.getMaxY())));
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
