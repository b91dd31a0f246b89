package lamella.studies.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import lamella.studies.figure.Canvas;

/** The marker shapes that tell series apart without colour. */
final class Glyphs {
    private static final int KINDS = 7;

    private Glyphs() {}

    static Shape shape(int style, double x, double y, double r) {
        Path2D polygon = switch (style % KINDS) {
            case 0 -> new Path2D.Double(new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r));
            case 1 -> regular(4, 45, x, y, r * 1.25);
            case 2 -> regular(3, -90, x, y, r * 1.4);
            case 3 -> regular(4, 0, x, y, r * 1.3);
            case 4 -> regular(3, 90, x, y, r * 1.4);
            case 5 -> regular(3, 180, x, y, r * 1.4);
            default -> regular(3, 0, x, y, r * 1.4);
        };
        polygon.closePath();
        return polygon;
    }

    static void hollow(Canvas canvas, Shape shape, Color colour) {
        canvas.fill(shape, canvas.palette().paper());
        canvas.stroke(shape, colour, Canvas.solid(1.5));
    }

    /** The ring that marks the current design on every chart. */
    static void current(Canvas canvas, double x, double y) {
        current(canvas, List.of(new Point2D.Double(x, y)));
    }

    /** The paper around all the rings comes first, so that none cuts into its neighbour. */
    static void current(Canvas canvas, List<? extends Point2D> points) {
        for (Point2D at : points) {
            canvas.stroke(shape(0, at.getX(), at.getY(), 6.5), canvas.palette().paper(), Canvas.solid(4));
        }
        for (Point2D at : points) {
            canvas.stroke(shape(0, at.getX(), at.getY(), 6.5), canvas.palette().ink(), Canvas.solid(1.8));
            canvas.fill(shape(0, at.getX(), at.getY(), 2.6), canvas.palette().ink());
        }
    }

    private static Path2D regular(int corners, double firstDegrees, double x, double y, double radius) {
        double[] coordinates = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(firstDegrees + 360.0 * i / corners);
            coordinates[2 * i] = x + radius * Math.cos(angle);
            coordinates[2 * i + 1] = y + radius * Math.sin(angle);
        }
        return Canvas.path(coordinates);
    }
}
