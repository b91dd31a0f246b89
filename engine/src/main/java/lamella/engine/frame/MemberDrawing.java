package lamella.engine.frame;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The column and the rafter as the calculation takes them, laid flat and dimensioned, after Krištof's figure 39. */
final class MemberDrawing {
    static final Drawing MEMBERS = Drawing.diagram("members", "Column and rafter");

    private MemberDrawing() {}

    static void offer(Sheet sheet, Frame frame) {
        sheet.drawing(MEMBERS, () -> {
            double longest = Math.max(frame.column().length(), frame.rafter().length());
            double knee = sheet.get(Inputs.HEIGHT);
            List<Element> parts = new ArrayList<>();
            add(parts, sheet, frame.rafter(), new Point(0, 0));
            add(parts, sheet, frame.column(), new Point(0, 1.2 * knee + 0.22 * longest));
            return parts;
        });
    }

    private static void add(List<Element> parts, Sheet sheet, Member member, Point hinge) {
        boolean column = member.isColumn();
        double toJoint = member.length() - member.reach();
        Point joint = hinge.plus(toJoint, 0);
        Point knee = hinge.plus(member.length(), 0);
        double atHinge = member.hingeDepth() / 2;
        double atJoint = member.depthAt(toJoint) / 2;
        double atKnee = member.depthAt(member.length()) / 2;
        double deepest = Math.max(atHinge, atKnee);
        parts.addAll(List.of(
                new Element.Area(
                        Element.Fill.TIMBER,
                        List.of(
                                hinge.plus(0, -atHinge),
                                hinge.plus(0, atHinge),
                                knee.plus(0, atKnee),
                                knee.plus(0, -atKnee))),
                Element.line(Element.Pen.AXIS, hinge, knee),
                Element.line(Element.Pen.JOINT, joint.plus(0, -atJoint), joint.plus(0, atJoint)),
                new Element.Support(Element.Bearing.HINGE, hinge),
                new Element.Support(Element.Bearing.DOT, knee),
                new Element.Caption(hinge.between(joint, 0.25).plus(0, deepest), Element.Side.ABOVE, member.name()),
                new Element.Dimension(
                        hinge.plus(0, -atHinge),
                        hinge.plus(0, atHinge),
                        1,
                        new Tag(column ? "h_f" : "h_0", 2 * atHinge, Unit.MM)),
                new Element.Dimension(knee.plus(0, -atKnee), knee.plus(0, atKnee), -1, sheet.tag(Inputs.HEIGHT)),
                new Element.Reading(
                        joint.plus(0, deepest),
                        Element.Side.ABOVE,
                        new Tag(column ? "h_c" : "h_r", member.jointDepth(), Unit.MM)),
                new Element.Dimension(
                        hinge.plus(0, -deepest), joint.plus(0, -deepest), -1, new Tag("x_j", toJoint, Unit.M)),
                new Element.Dimension(
                        hinge.plus(0, -deepest),
                        knee.plus(0, -deepest),
                        -2,
                        new Tag(column ? "L_c" : "L_r", member.length(), Unit.M))));
    }
}
