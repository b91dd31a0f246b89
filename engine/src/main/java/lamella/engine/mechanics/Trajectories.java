package lamella.engine.mechanics;

import static lamella.engine.mechanics.StressInputs.HEIGHT;
import static lamella.engine.mechanics.StressInputs.MOMENT;
import static lamella.engine.mechanics.StressInputs.SHEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;

/**
 * The principal stress trajectories in a simply supported rectangular beam under a uniform load. The design's section
 * is marked where that beam has the same ratio of moment to shear. Lengths are in depths until they are drawn.
 */
final class Trajectories {
    static final Drawing DRAWING = Drawing.of("trajectories", "Stress trajectories");
    private static final double SPAN = 5;
    private static final int LINES = 9;
    private static final double STEP = 0.02;
    private static final int MOST_STEPS = 400;
    private static final TeeSection UNIT = TeeSection.rectangle(Recorder.NONE, 1, 1);

    private Trajectories() {}

    static List<Element> of(Sheet sheet, double belowTop) {
        double height = sheet.get(HEIGHT);
        double moment = sheet.get(MOMENT);
        boolean hogs = moment < 0;
        List<Element> parts =
                new ArrayList<>(List.of(Element.rectangle(Element.Fill.TIMBER, 0, -height / 2, SPAN * height, height)));
        for (int i = 0; i < LINES; i++) {
            List<Point> line = sagging((i + 0.5) / LINES * SPAN / 2);
            // The other family is this one upside down, and an upward load swaps the two.
            parts.add(new Element.Line(hogs ? Pen.COMPRESSION : Pen.TENSION, scaled(line, height, -height)));
            parts.add(new Element.Line(hogs ? Pen.TENSION : Pen.COMPRESSION, scaled(line, height, height)));
        }
        double x = height * place(Math.abs(moment) / height, hogs ? -sheet.get(SHEAR) : sheet.get(SHEAR));
        Point left = new Point(0, -height / 2);
        Point right = left.plus(SPAN * height, 0);
        parts.addAll(List.of(
                new Element.Support(Bearing.PIN, left),
                new Element.Support(Bearing.ROLLER, right),
                Element.line(Pen.OUTLINE, new Point(x, -0.5 * height), new Point(x, 0.85 * height)),
                new Element.Support(Bearing.DOT, new Point(x, height / 2 - belowTop)),
                new Element.Reading(new Point(x, 0.75 * height), Side.LEFT, sheet.tag(MOMENT)),
                new Element.Reading(new Point(x, 0.75 * height), Side.RIGHT, sheet.tag(SHEAR)),
                new Element.Dimension(left, left.plus(0, height), 1, sheet.tag(HEIGHT)),
                new Element.Caption(
                        left.between(right, 0.5),
                        Side.BELOW,
                        hogs
                                ? "Uniform load upward: the arches are tension, the others compression"
                                : "Uniform load: the arches are compression, the others tension")));

        return parts;
    }
    /** Where x (l − x) / 2 is to l/2 − x as the moment is to the shear. */
    private static double place(double moment, double shear) {
        double size = moment + Math.hypot(moment, shear * SPAN / 2);
        return size == 0 ? SPAN / 2 : SPAN / 2 - shear * SPAN * SPAN / 4 / size;
    }
    /** The line of σ_1 that crosses the axis at x in the left half, with y downward. */
    private static List<Point> sagging(double x) {
        List<Point> half = follow(new Point(x, 0), -STEP);
        Collections.reverse(half);
        half.addAll(follow(new Point(x, 0), STEP));
        List<Point> line = new ArrayList<>(half);
        for (int i = half.size() - 1; i >= 0; i--) {
            line.add(new Point(SPAN - half.get(i).x(), half.get(i).y()));
        }
        return line;
    }
    /** By the midpoint rule, as far as the top edge, the end of the beam or midspan. */
    private static List<Point> follow(Point start, double step) {
        List<Point> points = new ArrayList<>(List.of(start));
        Point at = start;
        while (points.size() < MOST_STEPS && at.x() > 0 && at.x() < SPAN / 2 && at.y() > -0.5) {
            at = inside(at.towards(direction(inside(at.towards(direction(at), step / 2))), step));
            points.add(at);
        }
        return points;
    }

    private static Point inside(Point point) {
        return new Point(Math.max(0, Math.min(SPAN / 2, point.x())), Math.max(-0.5, Math.min(0.5, point.y())));
    }

    private static double direction(Point at) {
        PointStress.Forces forces = new PointStress.Forces(at.x() * (SPAN - at.x()) / 2, SPAN / 2 - at.x(), 0);
        return PointStress.in(Recorder.NONE, UNIT, forces, at.y(), false).majorAngle(Recorder.NONE);
    }

    private static List<Point> scaled(List<Point> line, double along, double across) {
        return line.stream()
                .map(point -> new Point(point.x() * along, point.y() * across))
                .toList();
    }
}
