package lamella.engine.frame;

import java.util.List;
import lamella.engine.sketch.Point;

/**
 * The corners of one member in a drawing.
 *
 * @param grain the direction of the outer face and so of the lamellas, from foot to ridge
 */
record Outline(Point hingeInner, Point hingeOuter, Point jointOuter, Point jointInner, double grain) {
    static Outline of(Frame frame, Member member, boolean single) {
        double atJoint = member.length() - member.reach();
        Point inner = onFace(frame, member, atJoint, -1);
        Point hingeOuter = onFace(frame, member, 0, 1);
        double grain = frame.roofSlope() + (member.isColumn() ? frame.turn() : 0);
        // A single joint runs to where the outer faces meet; each of a pair is cut at α.
        Point outer = single
                ? eaves(frame)
                : crossing(hingeOuter, grain, inner, grain + 90 + (member.isColumn() ? -frame.alpha() : frame.alpha()));
        return new Outline(onFace(frame, member, 0, -1), hingeOuter, outer, inner, grain);
    }
    /** Where the two outer faces meet. */
    static Point eaves(Frame frame) {
        return crossing(
                onFace(frame, frame.column(), 0, 1),
                frame.roofSlope() + frame.turn(),
                onFace(frame, frame.rafter(), 0, 1),
                frame.roofSlope());
    }

    /** The point at x from the hinge: on the outer face for 1, on the axis for 0 and on the inner face for −1. */
    static Point onFace(Frame frame, Member member, double x, double face) {
        Point axis = (member.isColumn() ? new Point(0, 0) : frame.ridge()).between(frame.knee(), x / member.length());
        double across = face * member.depthAt(x) / 2;
        return axis.plus(-across * member.sin(), across * member.cos());
    }
    /** The part from the joint back to x from the hinge. */
    Outline cutAt(Frame frame, Member member, double x) {
        return new Outline(onFace(frame, member, x, -1), onFace(frame, member, x, 1), jointOuter, jointInner, grain);
    }

    List<Point> corners() {
        return List.of(hingeInner, hingeOuter, jointOuter, jointInner);
    }
    /** Where two lines meet, each given by a point and a direction. */
    static Point crossing(Point one, double direction, Point other, double otherDirection) {
        double radians = Math.toRadians(otherDirection);
        double apart = (other.x() - one.x()) * Math.sin(radians) - (other.y() - one.y()) * Math.cos(radians);
        return one.towards(direction, apart / Math.sin(Math.toRadians(otherDirection - direction)));
    }
}
