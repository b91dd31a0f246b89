package lamella.studies.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import lamella.engine.sketch.Element;
import lamella.studies.figure.Canvas;

/** The outlines of a structure's supports and moments, which keep their size on the page. */
final class Symbols {
    private Symbols() {}

    /** It is drawn as if it stood under its point, and then turned. */
    static Shape restraint(Element.Restraint restraint, Point2D at, double size) {
        Path2D path = new Path2D.Double();
        switch (restraint.kind()) {
            case ROLLER -> {
                path.append(Canvas.path(0, 0, -0.7, 1, 0.7, 1, 0, 0), false);
                path.append(Canvas.path(-1, 1.3, 1, 1.3), false);
            }
            case CLAMP -> ground(path, 0, 1.6);
            case GUIDE -> {
                path.append(Canvas.path(-1.6, 0, 1.6, 0), false);
                ground(path, 0.4, 1.6);
            }
            case SPRING -> {
                path.append(
                        Canvas.path(0, 0, 0, 0.3, 0.5, 0.45, -0.5, 0.75, 0.5, 1.05, -0.5, 1.35, 0, 1.5, 0, 1.8), false);
                ground(path, 1.8, 0.9);
            }
            case COIL -> {
                path.moveTo(0.3, 0);
                for (double turn = 0.2; turn < 3.5 * Math.PI; turn += 0.2) {
                    path.lineTo((0.3 + 0.08 * turn) * Math.cos(turn), -(0.3 + 0.08 * turn) * Math.sin(turn));
                }
            }
        }
        AffineTransform onto = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        onto.rotate(-Math.toRadians(restraint.direction() + 90));
        onto.scale(size, size);
        return onto.createTransformedShape(path);
    }

    /** Three quarters of a circle, with a head at its end. */
    static Shape turn(Point2D at, boolean anticlockwise, double radius) {
        Path2D path = new Path2D.Double(new Arc2D.Double(-1, -1, 2, 2, -90, 270, Arc2D.OPEN));
        path.append(Canvas.path(-1.25, -0.4, -1, 0, -0.65, -0.35), false);
        return new AffineTransform(anticlockwise ? radius : -radius, 0, 0, radius, at.getX(), at.getY())
                .createTransformedShape(path);
    }

    private static void ground(Path2D path, double below, double half) {
        path.append(Canvas.path(-half, below, half, below), false);
        for (double x = -half + 0.45; x <= half + 0.01; x += 0.45) {
            path.append(Canvas.path(x, below, x - 0.45, below + 0.5), false);
        }
    }
}
