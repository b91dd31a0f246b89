package lamella.engine.corner;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Fill;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The test corner: an upright leg on the left of x = 0 and a level one above y = 0. */
final class Drawings {
    static final Drawing CORNER = Drawing.of("corner", "Test corner");
    private static final int GRAIN_LINES = 6;
    /** In depths. The capacity depends on neither the legs' length nor the insert's. */
    private static final double LEG = 1.8;

    private static final double INSERT_SETBACK = 0.6;

    private Drawings() {}

    static List<Element> of(Sheet sheet, boolean single, double alpha, double neutralAxis) {
        double height = sheet.get(Inputs.HEIGHT);
        Point inner = new Point(0, single ? 0 : -INSERT_SETBACK * height);
        Point outer = inner.plus(-height, height * Math.tan(Math.toRadians(alpha)));
        Point footInner = new Point(0, -LEG * height);
        Point footOuter = footInner.plus(-height, 0);
        List<Point> leg = List.of(footInner, inner, outer, footOuter);
        List<Element> parts = new ArrayList<>(List.of(
                new Element.Area(Fill.TIMBER, leg),
                new Element.Area(
                        Fill.TIMBER, leg.stream().map(Drawings::mirrored).toList())));
        if (!single) {
            parts.add(new Element.Area(Fill.OTHER_TIMBER, List.of(inner, outer, mirrored(outer), mirrored(inner))));
        }
        for (int i = 1; i < GRAIN_LINES; i++) {
            Point foot = footInner.between(footOuter, (double) i / GRAIN_LINES);
            Point joint = inner.between(outer, (double) i / GRAIN_LINES);
            parts.add(Element.line(Pen.GRAIN, foot, joint, mirrored(joint), mirrored(foot)));
        }
        Point axis = inner.towards(180 - alpha, neutralAxis);
        parts.addAll(List.of(
                Element.line(Pen.JOINT, inner, outer),
                Element.line(Pen.JOINT, mirrored(inner), mirrored(outer)),
                Element.line(Pen.AXIS, outer, outer.plus(height, 0)),
                new Element.Angle(outer, -alpha, 0, new Tag("α", alpha, Unit.DEGREE)),
                new Element.Support(Element.Bearing.DOT, axis),
                new Element.Dimension(inner, axis, 1, new Tag("λ", neutralAxis, Unit.MM)),
                new Element.Dimension(footOuter, footInner, -1, sheet.tag(Inputs.HEIGHT)),
                new Element.Reading(footInner.between(inner, 0.2), Element.Side.RIGHT, sheet.tag(Inputs.WIDTH))));
        return parts;
    }
    /** About the corner's bisector. */
    private static Point mirrored(Point point) {
        return new Point(-point.y(), -point.x());
    }
}
