package lamella.studies.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Palette;

/** Paints the parts of a drawing that are to scale. */
final class Bodies {
    private static final Color TIMBER = new Color(0xD9A55B);
    private static final Color DARK_TIMBER = new Color(0xB5722E);

    private Bodies() {}

    static Point2D place(Point point, AffineTransform toCanvas) {
        return toCanvas.transform(new Point2D.Double(point.x(), point.y()), null);
    }

    static void paint(Canvas canvas, Element element, AffineTransform toCanvas) {
        Palette palette = canvas.palette();
        if (element instanceof Element.Area area && !area.corners().isEmpty()) {
            Path2D outline = path(area.corners(), toCanvas);
            outline.closePath();
            if (area.fill() == Element.Fill.ZONE) {
                canvas.hatch(outline, palette.tint(palette.series(0), 0.8));
                canvas.stroke(outline, palette.tint(palette.series(0), 0.8), Canvas.solid(0.8));
            } else {
                canvas.fill(outline, fill(palette, area.fill()));
                canvas.stroke(outline, palette.ink(), Canvas.solid(area.fill() == Element.Fill.STEEL ? 0.5 : 1));
            }
        } else if (element instanceof Element.Shade shade) {
            Path2D outline = path(shade.corners(), toCanvas);
            outline.closePath();
            shade(canvas, outline, shade.utilisation());
        } else if (element instanceof Element.Line line && !line.points().isEmpty()) {
            Path2D path = path(line.points(), toCanvas);
            switch (line.pen()) {
                case OUTLINE -> canvas.stroke(path, palette.ink(), Canvas.solid(1.2));
                case GRAIN -> canvas.stroke(path, palette.tint(DARK_TIMBER, 0.8), Canvas.solid(0.5));
                case AXIS -> canvas.stroke(path, palette.muted(), Canvas.dashed(0.8, 9, 3, 2, 3));
                case JOINT -> canvas.stroke(path, palette.alarm(), Canvas.solid(2));
                case GHOST -> canvas.stroke(path, palette.tint(palette.muted(), 0.7), Canvas.dashed(0.9, 4, 3));
                case STEEL -> canvas.stroke(path, palette.ink(), Canvas.solid(1.1));
                case TENSION -> canvas.stroke(path, palette.series(1), Canvas.solid(1.3));
                case COMPRESSION ->
                    canvas.stroke(
                            path,
                            palette.series(0),
                            palette == Palette.GREY ? Canvas.dashed(1.3, 5, 2) : Canvas.solid(1.3));
            }
        }
    }

    /** Colour is not the only sign: what fails is hatched. */
    static void shade(Canvas canvas, Shape shape, double utilisation) {
        Palette palette = canvas.palette();
        Color colour = utilisation > 1
                ? palette.tint(palette.alarm(), 0.75)
                : utilisation > 0.8
                        ? palette.tint(palette.series(4), 2 * utilisation - 1.1)
                        : palette.tint(palette.series(0), 0.08 + 0.8 * utilisation);
        canvas.fill(shape, colour);
        canvas.stroke(shape, colour, Canvas.solid(0.4));
        if (utilisation > 1) {
            canvas.hatch(shape, palette.paper());
        }
    }

    /** Rings what a line of the sheet describes. */
    static void light(Canvas canvas, Element.Target target, AffineTransform toCanvas) {
        if (target.outline().size() == 1) {
            Point2D at = place(target.outline().get(0), toCanvas);
            canvas.stroke(
                    new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14),
                    canvas.palette().accent(),
                    Canvas.solid(2.2));
        } else if (!target.outline().isEmpty()) {
            Path2D outline = path(target.outline(), toCanvas);
            outline.closePath();
            canvas.stroke(outline, canvas.palette().accent(), Canvas.solid(2.2));
        }
    }

    private static Color fill(Palette palette, Element.Fill fill) {
        return switch (fill) {
            case TIMBER -> palette.tint(TIMBER, 0.45);
            case OTHER_TIMBER -> palette.tint(DARK_TIMBER, 0.55);
            case CONCRETE, ZONE -> palette.tint(palette.muted(), 0.33);
            case STEEL -> palette.muted();
            case TENSION -> palette.tint(palette.series(1), 0.4);
            case COMPRESSION -> palette.tint(palette.series(0), 0.4);
        };
    }

    static Path2D path(List<Point> points, AffineTransform toCanvas) {
        Path2D path = Canvas.path(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
        path.transform(toCanvas);
        return path;
    }
}
