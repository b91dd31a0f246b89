package lamella.studies.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.quantity.Numbers;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Display;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/** A model's drawing, scaled to fit with its dimensions and labels. */
public record SketchFigure(List<Element> elements, Display display) implements Figure {
    private static final int FITTING_ROUNDS = 4;

    /** Below this width, as in the side panel, only the figure of the slider under the pointer is written out. */
    private static final double SMALL = 380;

    private static final double SCALE_HEIGHT = 28;

    /** How wide a band around its outline finds a member, which may be a mere line. */
    private static final double REACH = 8;

    @Override
    public Probe paint(Canvas canvas, Rectangle2D whole) {
        Rectangle2D world = world();
        boolean brief = whole.getWidth() < SMALL && !canvas.look().captioned();
        Optional<Element.Legend> legend =
                all(Element.Legend.class).filter(one -> !brief).findFirst();
        List<Text> words = legend.map(
                        one -> canvas.said(Text.prose(one.words())).wrap(Canvas.SMALL, whole.getWidth()))
                .orElse(List.of());
        double foot = legend.map(
                        one -> 8 + words.size() * Canvas.SMALL * Canvas.LEADING + (one.shades() ? SCALE_HEIGHT : 0))
                .orElse(0.0);
        Rectangle2D area = Canvas.inset(whole, 0, 0, foot, 0);
        // Dimensions and labels keep their size whatever the scale, so the room that they need is found by trial.
        Rectangle2D room = area;
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            AffineTransform trial = fit(world, room);
            Rectangle2D drawn = trial.createTransformedShape(world).getBounds2D();
            Rectangle2D all = new Annotations(elements, trial, display, canvas.translator(), brief, "")
                    .extent()
                    .createUnion(drawn);
            double across = Math.min(1, 0.6 * area.getWidth() / Math.max(1, all.getWidth() - drawn.getWidth()));
            double down = Math.min(1, 0.7 * area.getHeight() / Math.max(1, all.getHeight() - drawn.getHeight()));
            room = Canvas.inset(
                    area,
                    3 + down * (drawn.getMinY() - all.getMinY()),
                    3 + across * (all.getMaxX() - drawn.getMaxX()),
                    3 + down * (all.getMaxY() - drawn.getMaxY()),
                    3 + across * (drawn.getMinX() - all.getMinX()));
        }
        AffineTransform toCanvas = fit(world, room);
        elements.forEach(element -> Bodies.paint(canvas, element, toCanvas));
        all(Element.Target.class)
                .filter(target ->
                        Element.Target.key(target.line()).equals(canvas.look().lit()))
                .forEach(target -> Bodies.light(canvas, target, toCanvas));
        Annotations annotations = new Annotations(
                elements,
                toCanvas,
                display,
                canvas.translator(),
                brief,
                canvas.look().lit());
        annotations.paint(canvas, area);
        if (legend.isPresent()) {
            double top = Math.min(
                            area.getMaxY(),
                            14
                                    + Math.max(
                                            annotations.extent().getMaxY(),
                                            toCanvas.createTransformedShape(world)
                                                    .getBounds2D()
                                                    .getMaxY()))
                    + 8;
            canvas.lines(
                    words,
                    whole.getCenterX(),
                    top,
                    Canvas.SMALL,
                    canvas.palette().muted(),
                    Canvas.CENTRE);
            if (legend.get().shades()) {
                scale(canvas, whole.getCenterX(), top + words.size() * Canvas.SMALL * Canvas.LEADING + 3);
            }
        }
        return new Probe() {
            @Override
            public Optional<Readout> readout(double x, double y) {
                return all(Element.Target.class)
                        .filter(target -> target.outline().size() > 1)
                        .filter(target -> Canvas.solid(REACH)
                                        .createStrokedShape(Bodies.path(target.outline(), toCanvas))
                                        .contains(x, y)
                                || Bodies.path(target.outline(), toCanvas).contains(x, y))
                        .findFirst()
                        .map(target -> new Readout(
                                new Point2D.Double(x, y),
                                target.readout().stream()
                                        .map(line -> canvas.said(Text.prose(line)))
                                        .toList()));
            }
        };
    }

    private static void scale(Canvas canvas, double centre, double top) {
        double step = 18;
        double left = centre - 5.5 * step;
        for (int i = 0; i < 11; i++) {
            Bodies.shade(canvas, new Rectangle2D.Double(left + i * step, top, step, 9), (i + 0.5) / 10);
            if (i % 5 == 0) {
                canvas.text(
                        canvas.said(Text.prose(Numbers.significant(i / 10.0, 1))),
                        left + i * step,
                        top + 18,
                        Canvas.FINE,
                        canvas.palette().muted(),
                        Canvas.CENTRE);
            }
        }
    }

    private <T extends Element> Stream<T> all(Class<T> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast);
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("symbol", "value", "unit", "parameter"),
                elements.stream()
                        .flatMap(element -> tags(element).stream())
                        .distinct()
                        .map(tag -> List.of(
                                Cell.of(tag.symbol()),
                                Cell.of(tag.value(), tag.unit()),
                                Cell.of(tag.unit().plain()),
                                Cell.of(tag.key().startsWith("#") ? "" : tag.key())))
                        .toList());
    }

    /** Whether the drawing shows that parameter. */
    public boolean shows(String key) {
        return elements.stream()
                        .flatMap(element -> tags(element).stream())
                        .anyMatch(tag -> tag.key().equals(key))
                || all(Element.Target.class)
                        .anyMatch(target -> Element.Target.key(target.line()).equals(key));
    }

    /** The height over the width of what is drawn to scale. */
    public double aspect() {
        Rectangle2D world = world();
        return world.getWidth() > 0 ? world.getHeight() / world.getWidth() : 1;
    }

    private Rectangle2D world() {
        List<Point> points =
                elements.stream().flatMap(element -> points(element).stream()).toList();
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return points.isEmpty()
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(
                        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    private static AffineTransform fit(Rectangle2D world, Rectangle2D room) {
        double extent = Math.max(world.getWidth() / room.getWidth(), world.getHeight() / room.getHeight());
        double scale = extent > 0 ? 1 / extent : 1;
        return new AffineTransform(
                scale,
                0,
                0,
                -scale,
                room.getCenterX() - scale * world.getCenterX(),
                room.getCenterY() + scale * world.getCenterY());
    }

    private static List<Point> points(Element element) {
        if (element instanceof Element.Area area) {
            return area.corners();
        } else if (element instanceof Element.Shade shade) {
            return shade.corners();
        } else if (element instanceof Element.Target target) {
            return target.outline();
        } else if (element instanceof Element.Line line) {
            return line.points();
        } else if (element instanceof Element.Dimension dimension) {
            return List.of(dimension.from(), dimension.to());
        }
        return element instanceof Element.Support support ? List.of(support.at()) : List.of();
    }

    private static List<Tag> tags(Element element) {
        if (element instanceof Element.Dimension dimension) {
            return List.of(dimension.tag());
        } else if (element instanceof Element.Angle angle) {
            return List.of(angle.tag());
        } else if (element instanceof Element.Force force) {
            return List.of(force.tag());
        } else if (element instanceof Element.Arrows load) {
            return load.tags();
        } else if (element instanceof Element.Turn turn) {
            return List.of(turn.tag());
        } else if (element instanceof Element.Reading reading) {
            return List.of(reading.tag());
        }
        return element instanceof Element.LineLoad load ? load.tags() : List.of();
    }
}
