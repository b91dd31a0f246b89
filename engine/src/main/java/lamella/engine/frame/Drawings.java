package lamella.engine.frame;

import static lamella.engine.frame.Inputs.COLUMN_AXIAL;
import static lamella.engine.frame.Inputs.COLUMN_HEIGHT;
import static lamella.engine.frame.Inputs.COLUMN_MEAN;
import static lamella.engine.frame.Inputs.COLUMN_SHEAR;
import static lamella.engine.frame.Inputs.HEIGHT;
import static lamella.engine.frame.Inputs.HINGE_HEIGHT;
import static lamella.engine.frame.Inputs.INSERT;
import static lamella.engine.frame.Inputs.JOINT;
import static lamella.engine.frame.Inputs.MOMENT;
import static lamella.engine.frame.Inputs.OFFSET;
import static lamella.engine.frame.Inputs.RAFTER_AXIAL;
import static lamella.engine.frame.Inputs.RAFTER_MEAN;
import static lamella.engine.frame.Inputs.RAFTER_SHEAR;
import static lamella.engine.frame.Inputs.RISE;
import static lamella.engine.frame.Inputs.RUN;
import static lamella.engine.frame.Inputs.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.KneeJoint;
import lamella.engine.load.Roof;
import lamella.engine.load.WindPressure;
import lamella.engine.model.Drawing;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Dimension;
import lamella.engine.sketch.Element.Fill;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The half frame, its knee, and the whole frame under its loads. */
final class Drawings {
    static final Drawing HALF = Drawing.of("frame", "Half frame");
    static final Drawing KNEE = Drawing.of("knee", "Knee");
    static final Drawing LOADS = Drawing.of("loads", "Loads");
    private static final int GRAIN_LINES = 8;
    private final Sheet sheet;
    private final Frame frame;
    private final boolean single;
    private final Outline column;
    private final Outline rafter;

    private Drawings(Sheet sheet, Frame frame) {
        this.sheet = sheet;
        this.frame = frame;
        single = sheet.get(JOINT) == KneeJoint.SINGLE;
        column = Outline.of(frame, frame.column(), single);
        rafter = Outline.of(frame, frame.rafter(), single);
    }

    static void offer(Sheet sheet, Frame frame) {
        if (sheet.wantsFigures()) {
            Drawings drawings = new Drawings(sheet, frame);
            sheet.drawing(HALF, drawings::half);
            sheet.drawing(KNEE, drawings::knee);
            sheet.drawing(
                    LOADS,
                    sheet.get(ForceSource.PARAMETER) == ForceSource.GIVEN ? drawings::givenForces : drawings::loads);
        }
    }

    private List<Element> half() {
        Point foot = new Point(0, 0);
        Point knee = frame.knee();
        Point ridge = frame.ridge();
        List<Element> parts = timber(column, rafter);
        double left = Math.min(column.hingeOuter().x(), column.jointOuter().x());
        double right = rafter.hingeInner().x();
        parts.addAll(List.of(
                Element.line(Pen.AXIS, foot, knee, ridge),
                new Element.Support(Bearing.PIN, foot),
                new Element.Support(Bearing.HINGE, ridge),
                new Dimension(new Point(left, 0), new Point(left, knee.y()), 1, axis(COLUMN_HEIGHT, knee.y())),
                new Dimension(
                        new Point(right, knee.y()), new Point(right, ridge.y()), -1, axis(RISE, ridge.y() - knee.y())),
                new Dimension(new Point(knee.x(), 0), new Point(ridge.x(), 0), -2, axis(RUN, ridge.x() - knee.x())),
                new Dimension(
                        new Point(Math.min(0, knee.x()), 0),
                        new Point(Math.max(0, knee.x()), 0),
                        -3,
                        axis(OFFSET, knee.x())),
                Element.line(Pen.GHOST, knee, new Point(right, knee.y())),
                new Element.Reading(
                        column.hingeInner().between(column.jointInner(), 0.1),
                        Side.RIGHT,
                        switch (sheet.get(Inputs.COLUMN_HINGE)) {
                            case SAME_HEIGHT -> sheet.tag(HINGE_HEIGHT);
                            case SAME_TAPER ->
                                new Tag(
                                        Inputs.FOOT_HEIGHT.symbol(),
                                        frame.column().hingeDepth(),
                                        Unit.MM);
                            case GIVEN -> sheet.tag(Inputs.FOOT_HEIGHT);
                        }),
                new Element.Support(Bearing.DOT, knee),
                new Element.Reading(
                        column.jointInner().plus(0.005 * frame.span(), -0.012 * frame.span()),
                        Side.RIGHT,
                        sheet.tag(HEIGHT))));
        if (sheet.get(Inputs.COLUMN_HINGE) != Inputs.ColumnHinge.SAME_HEIGHT) {
            parts.add(new Element.Reading(
                    rafter.hingeInner().between(rafter.jointInner(), 0.1).plus(0, -0.015 * frame.span()),
                    Side.BELOW,
                    sheet.tag(HINGE_HEIGHT)));
        }
        Point eaves = Outline.eaves(frame);
        Point onRoof = eaves.between(rafter.hingeOuter(), 0.3).plus(0, 0.02 * frame.span());
        parts.addAll(List.of(
                new Dimension(new Point(left, 0), new Point(left, eaves.y()), 2, outline(Inputs.EAVES, eaves.y())),
                new Element.Reading(onRoof, Side.ABOVE, outline(Inputs.PITCH, frame.roofSlope())),
                new Element.Reading(
                        new Point((knee.x() + ridge.x()) / 2, 0), Side.ABOVE, outline(Inputs.SPAN, frame.span()))));
        return parts;
    }

    /** A length of the axes, which answers to a slider only where the geometry is given by them. */
    private Tag axis(Quantity parameter, double value) {
        return sheet.get(Inputs.GEOMETRY) == Inputs.Geometry.AXES
                ? sheet.tag(parameter)
                : new Tag(parameter.symbol(), value, parameter.unit());
    }

    private Tag outline(Quantity parameter, double value) {
        return sheet.get(Inputs.GEOMETRY) == Inputs.Geometry.OUTLINE
                ? sheet.tag(parameter)
                : new Tag(parameter.symbol(), value, parameter.unit());
    }

    private List<Element> knee() {
        Outline post = stub(column, frame.column());
        Outline beam = stub(rafter, frame.rafter());
        List<Element> parts = timber(post, beam);
        addGrain(parts, post);
        addGrain(parts, beam);
        if (!single) {
            addInsertGrain(parts);
            parts.add(new Dimension(column.jointInner(), rafter.jointInner(), -1, sheet.tag(INSERT)));
        }
        Point knee = frame.knee();
        addAngle(parts);
        addHeight(parts, beam);
        addWidth(parts, post);
        parts.addAll(List.of(
                Element.line(
                        Pen.AXIS,
                        post.hingeInner().between(post.hingeOuter(), 0.5),
                        knee,
                        beam.hingeInner().between(beam.hingeOuter(), 0.5)),
                new Element.Support(Bearing.DOT, knee),
                new Element.Caption(knee, single ? Side.ABOVE : Side.LEFT, "E")));
        return parts;
    }

    /** Between the outer face, which the grain follows, and the normal to the joint. */
    private void addAngle(List<Element> parts) {
        Point corner = column.jointOuter();
        double normal = column.grain() + 180 - frame.alpha();
        double arm = 0.45 * sheet.get(HEIGHT);
        parts.add(Element.line(Pen.GHOST, corner, corner.towards(normal, arm)));
        parts.add(new Element.Line(
                Pen.OUTLINE,
                IntStream.rangeClosed(0, 8)
                        .mapToObj(i -> corner.towards(normal + i * frame.alpha() / 8, 0.8 * arm))
                        .toList()));
        parts.add(
                new Element.Reading(corner.towards(normal, arm), Side.LEFT, new Tag("α", frame.alpha(), Unit.DEGREE)));
    }

    /** The height is that of the rafter carried on to E. Its dimension stands clear, beyond the cut end. */
    private void addHeight(List<Element> parts, Outline beam) {
        Member member = frame.rafter();
        Point inner = Outline.onFace(frame, member, member.length(), -1);
        Point outer = Outline.onFace(frame, member, member.length(), 1);
        double reach = frame.knee().distanceTo(beam.hingeInner().between(beam.hingeOuter(), 0.5));
        Point below = inner.plus(reach * member.cos(), reach * member.sin());
        Point above = outer.plus(reach * member.cos(), reach * member.sin());
        parts.add(Element.line(Pen.GHOST, below, inner, outer, above));
        parts.add(new Dimension(below, above, -1, sheet.tag(HEIGHT)));
    }

    /** The column's cut face, turned into the plane of the drawing. */
    private void addWidth(List<Element> parts, Outline post) {
        double top = Math.min(post.hingeInner().y(), post.hingeOuter().y()) - 0.08 * sheet.get(HEIGHT);
        Point left = new Point(post.hingeOuter().x(), top);
        Point right = left.plus(post.hingeOuter().distanceTo(post.hingeInner()), 0);
        double down = -sheet.get(WIDTH);
        parts.add(new Element.Area(Fill.TIMBER, List.of(left, right, right.plus(0, down), left.plus(0, down))));
        parts.add(new Dimension(right.plus(0, down), right, -1, sheet.tag(WIDTH)));
    }

    private List<Element> loads() {
        Point ridge = frame.ridge();
        double span = 2 * ridge.x();
        List<Element> parts = timber(column, rafter);
        for (Element part : List.copyOf(parts)) {
            if (part instanceof Element.Area area) {
                parts.add(new Element.Area(area.fill(), mirrored(area.corners(), span)));
            } else if (part instanceof Element.Line joint) {
                parts.add(new Element.Line(joint.pen(), mirrored(joint.points(), span)));
            }
        }
        double top = Math.max(rafter.hingeOuter().y(), rafter.jointOuter().y());
        parts.addAll(List.of(
                new Element.Support(Bearing.PIN, new Point(0, 0)),
                new Element.Support(Bearing.PIN, new Point(span, 0)),
                new Element.Support(Bearing.HINGE, ridge),
                new Element.LineLoad(
                        new Point(frame.knee().x(), top),
                        new Point(span - frame.knee().x(), top),
                        Roof.tags(sheet)),
                new Element.Force(
                        column.hingeOuter().between(column.jointOuter(), 0.5), 0, sheet.tag(WindPressure.SPEED)),
                new Element.Reading(new Point(ridge.x(), 0), Side.ABOVE, sheet.tag(Wind.BUILDING_LENGTH)),
                new Dimension(new Point(0, 0), new Point(span, 0), -2, outline(Inputs.SPAN, span))));
        return parts;
    }
    /** The knee cut free, with the forces on its cut ends. */
    private List<Element> givenForces() {
        Outline post = stub(column, frame.column());
        Outline beam = stub(rafter, frame.rafter());
        List<Element> parts = timber(post, beam);
        double up =
                Math.toDegrees(Math.atan2(frame.column().sin(), frame.column().cos()));
        double along =
                Math.toDegrees(Math.atan2(frame.rafter().sin(), frame.rafter().cos()));
        parts.addAll(List.of(
                new Element.Force(post.hingeInner().between(post.hingeOuter(), 0.5), up, sheet.tag(COLUMN_AXIAL)),
                new Element.Force(post.hingeOuter(), up - 90, sheet.tag(COLUMN_SHEAR)),
                new Element.Force(
                        beam.hingeInner().between(beam.hingeOuter(), 0.5), along + 180, sheet.tag(RAFTER_AXIAL)),
                new Element.Force(beam.hingeOuter(), along - 90, sheet.tag(RAFTER_SHEAR)),
                new Element.Support(Bearing.DOT, frame.knee()),
                new Element.Reading(frame.knee(), Side.ABOVE, sheet.tag(MOMENT)),
                new Element.Reading(post.hingeInner(), Side.RIGHT, sheet.tag(COLUMN_MEAN)),
                new Element.Reading(beam.hingeInner(), Side.BELOW, sheet.tag(RAFTER_MEAN))));
        return parts;
    }

    private Outline stub(Outline whole, Member member) {
        return whole.cutAt(frame, member, Math.max(0, member.length() - member.reach() - 0.7 * sheet.get(HEIGHT)));
    }

    private List<Element> timber(Outline post, Outline beam) {
        List<Element> parts = new ArrayList<>(
                List.of(new Element.Area(Fill.TIMBER, post.corners()), new Element.Area(Fill.TIMBER, beam.corners())));
        if (!single) {
            parts.add(new Element.Area(
                    Fill.OTHER_TIMBER,
                    List.of(post.jointInner(), post.jointOuter(), beam.jointOuter(), beam.jointInner())));
            parts.add(Element.line(Pen.JOINT, beam.jointInner(), beam.jointOuter()));
        }
        parts.add(Element.line(Pen.JOINT, post.jointInner(), post.jointOuter()));
        return parts;
    }
    /** The lamellas follow the outer face and run out on the inner one. */
    private static void addGrain(List<Element> parts, Outline member) {
        double end = direction(member.hingeOuter(), member.hingeInner());
        double inner = direction(member.jointInner(), member.hingeInner());
        for (int i = 1; i < GRAIN_LINES; i++) {
            Point start = member.jointOuter().between(member.jointInner(), (double) i / GRAIN_LINES);
            Point stop = Outline.crossing(start, member.grain(), member.hingeOuter(), end);
            boolean runsOut =
                    stop.distanceTo(member.hingeOuter()) > member.hingeInner().distanceTo(member.hingeOuter());
            parts.add(Element.line(
                    Pen.GRAIN,
                    start,
                    runsOut ? Outline.crossing(start, member.grain(), member.jointInner(), inner) : stop));
        }
    }

    private void addInsertGrain(List<Element> parts) {
        for (int i = 1; i < GRAIN_LINES; i++) {
            double share = (double) i / GRAIN_LINES;
            parts.add(Element.line(
                    Pen.GRAIN,
                    column.jointOuter().between(column.jointInner(), share),
                    rafter.jointOuter().between(rafter.jointInner(), share)));
        }
    }

    private static List<Point> mirrored(List<Point> points, double span) {
        return points.stream()
                .map(point -> new Point(span - point.x(), point.y()))
                .toList();
    }

    private static double direction(Point from, Point to) {
        return Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
    }
}
