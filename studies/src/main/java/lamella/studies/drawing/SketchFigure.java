package lamella.studies.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.sweep.Display;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/** A model's drawing, scaled to fit with its dimensions and labels. */
public record SketchFigure(List<Element> elements, Display display) implements Figure {
    private static final int FITTING_ROUNDS = 4;

    /** Below this width, as in the side panel, only the figure of the slider under the pointer is written out. */
    private static final double SMALL = 380;

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Rectangle2D world = world();
        boolean brief = area.getWidth() < SMALL && !canvas.look().captioned();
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
        new Annotations(
                        elements,
                        toCanvas,
                        display,
                        canvas.translator(),
                        brief,
                        canvas.look().lit())
                .paint(canvas, area);
        return Probe.NOTHING;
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
                                Cell.of(tag.key())))
                        .toList());
    }

    /** Whether the drawing shows that parameter. */
    public boolean shows(String key) {
        return elements.stream()
                .flatMap(element -> tags(element).stream())
                .anyMatch(tag -> tag.key().equals(key));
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
        } else if (element instanceof Element.Reading reading) {
            return List.of(reading.tag());
        }
        return element instanceof Element.LineLoad load ? load.tags() : List.of();
    }
}
