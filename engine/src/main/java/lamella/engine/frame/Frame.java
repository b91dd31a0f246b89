package lamella.engine.frame;

import static lamella.engine.frame.Inputs.HEIGHT;
import static lamella.engine.frame.Inputs.HINGE_HEIGHT;
import static lamella.engine.frame.Inputs.INSERT;
import static lamella.engine.frame.Inputs.JOINT;
import static lamella.engine.frame.Inputs.WIDTH;
import static lamella.engine.frame.Outputs.ALPHA;
import static lamella.engine.frame.Outputs.COLUMN_DEPTH;
import static lamella.engine.frame.Outputs.PLUMB_OFFSET;
import static lamella.engine.frame.Outputs.RAFTER_DEPTH;
import static lamella.engine.frame.Outputs.ROOF_SLOPE;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.joint.KneeJoint;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Point;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of half a frame, with its foot hinge at the origin and x inward.
 *
 * @param depth at the knee E
 * @param insert the insert's inner width; 0 for a single joint
 * @param turn the angle γ by which the outer faces turn at the knee
 */
record Frame(
        Member column,
        Member rafter,
        double width,
        double depth,
        double insert,
        double roofSlope,
        double turn,
        double alpha) {
    private static final String GEOMETRY = "Geometry";
    private static final Formula COLUMN_LENGTH =
            Formula.define("Column length", "L_c = sqrt(H^2 + o^2)", Unit.M, GEOMETRY);
    private static final Formula RAFTER_LENGTH = COLUMN_LENGTH.as("Rafter length", "L_c", "L_r", "H", "f", "o", "l");
    private static final Formula COLUMN_TAPER =
            Formula.define("Taper of the column's faces", "t_c = (h - h_f) / (2 * L_c)", Unit.NONE, GEOMETRY);
    private static final Formula RAFTER_TAPER =
            COLUMN_TAPER.as("Taper of the rafter's faces", "t_c", "t_r", "L_c", "L_r", "h_f", "h_0");
    private static final Formula COLUMN_ANGLE =
            Formula.define("Angle of the column's axis", "θ_c = 90° - atan(o / H)", Unit.DEGREE, GEOMETRY);
    private static final Formula RAFTER_ANGLE =
            Formula.define("Angle of the rafter's axis", "θ_r = atan(f / l)", Unit.DEGREE, GEOMETRY);
    private static final Formula SLOPE = Formula.define("Roof slope", "β = θ_r - atan(t_r)", Unit.DEGREE, GEOMETRY);
    private static final Formula TURN =
            Formula.define("Turn of the outer faces", "γ = θ_c + atan(t_c) - β", Unit.DEGREE, GEOMETRY);
    private static final Formula SINGLE_ANGLE =
            Formula.define("Angle between force and grain", "α = γ / 2", Unit.DEGREE, "Krištof (4.8)");
    private static final Formula DOUBLE_ANGLE =
            Formula.define("Angle between force and grain", "α = γ / 4", Unit.DEGREE, "Krištof (4.8)");
    private static final Formula AXIS_TURN =
            Formula.define("Tangent of half the axes' turn", "u = tan((θ_c - θ_r) / 2)", Unit.NONE, GEOMETRY);
    private static final Formula COLUMN_CORNER = Formula.define(
            "From E to the inner corner, along the column",
            "d_c = h * u * (u - t_r) / (2 * u * (1 - t_r * t_c) - (t_r + t_c) * (1 - u^2))",
            Unit.MM,
            GEOMETRY);
    private static final Formula RAFTER_CORNER =
            COLUMN_CORNER.as("From E to the inner corner, along the rafter", "d_c", "d_r", "t_r", "t_c", "t_c", "t_r");
    private static final Formula SETBACK =
            Formula.define("Shift of each joint by the insert", "Δ = a / (2 * cos(2 * α))", Unit.MM, GEOMETRY);
    private static final Term NO_INSERT = new Term("Shift of the joint, with no insert", "Δ", Unit.MM, GEOMETRY);
    private static final Formula COLUMN_SECTION =
            Formula.define("Column depth at the joint", "h_c = h - 2 * (d_c + Δ) * t_c", Unit.MM, GEOMETRY);
    private static final Formula RAFTER_SECTION =
            COLUMN_SECTION.as("Rafter depth at the joint", "h_c", "h_r", "d_c", "d_r", "t_c", "t_r");
    private static final Formula COLUMN_INERTIA =
            Formula.define("Second moment of area of the column", "I_c = b * h_c^3 / 12", Unit.CM4, "Krištof (4.15)");
    private static final Formula RAFTER_INERTIA =
            COLUMN_INERTIA.as("Second moment of area of the rafter", "I_c", "I_r", "h_c", "h_r");
    private static final Formula PLUMB_BY_TAPER =
            Formula.define("Offset for a vertical facade", "o_v = H * t_r", Unit.M, GEOMETRY);
    private static final Remark NO_SPAN = Remark.of(
            "A column offset of {} puts the foot at or beyond the ridge; it must be above {}.", Unit.M, Unit.M);
    private static final Remark NO_CORNER = Remark.of(
            "Column and rafter form no corner: their axes stand at {} and {}, and their tapered faces do not meet at the knee. The column must be clearly steeper than the rafter, or the taper smaller.",
            Unit.DEGREE,
            Unit.DEGREE);
    private static final Remark COLUMN_TOO_SHORT = Remark.of(
            "The joint would lie {} from the knee, but the column is only {} long. Lengthen it, or reduce the height or the insert.",
            Unit.M,
            Unit.M);
    private static final Remark RAFTER_TOO_SHORT = Remark.of(
            "The joint would lie {} from the knee, but the rafter is only {} long. Lengthen it, or reduce the height or the insert.",
            Unit.M,
            Unit.M);
    /** Works out and reports the geometry. Null, with the sheet marked invalid, where it makes no frame. */
    static @Nullable Frame of(Sheet sheet) {
        sheet.topic(GEOMETRY);
        Axes axes = Axes.of(sheet);
        if (axes == null) {
            return null;
        }
        double height = axes.height();
        double offset = axes.offset();
        double run = axes.run();
        double rise = axes.rise();
        double depth = sheet.get(HEIGHT);
        double hingeDepth = sheet.get(HINGE_HEIGHT);
        double width = sheet.get(WIDTH);
        if (offset + run <= 0) {
            sheet.invalid(NO_SPAN, offset, -run);
            return null;
        }
        double columnLength = COLUMN_LENGTH.of(sheet, height, offset);
        double rafterLength = RAFTER_LENGTH.of(sheet, rise, run);
        double columnTaper = COLUMN_TAPER.of(sheet, depth, axes.footDepth(), columnLength);
        double rafterTaper = RAFTER_TAPER.of(sheet, depth, hingeDepth, rafterLength);
        double columnAngle = COLUMN_ANGLE.of(sheet, offset, height);
        double rafterAngle = RAFTER_ANGLE.of(sheet, rise, run);
        double slope = sheet.get(Inputs.GEOMETRY) == Inputs.Geometry.OUTLINE
                ? sheet.get(Inputs.PITCH)
                : SLOPE.of(sheet, rafterAngle, rafterTaper);
        double turn = TURN.of(sheet, columnAngle, columnTaper, slope);
        boolean single = sheet.get(JOINT) == KneeJoint.SINGLE;
        double alpha = single ? SINGLE_ANGLE.of(sheet, turn) : DOUBLE_ANGLE.of(sheet, turn);
        double axisTurn = AXIS_TURN.of(sheet, columnAngle, rafterAngle);
        double columnCorner = COLUMN_CORNER.of(sheet, depth, axisTurn, rafterTaper, columnTaper);
        double rafterCorner = RAFTER_CORNER.of(sheet, depth, axisTurn, columnTaper, rafterTaper);
        if (!(axisTurn > Math.max(0, Math.max(columnTaper, rafterTaper))
                && turn > 0
                && turn < 180
                && columnCorner > 0
                && rafterCorner > 0)) {
            sheet.invalid(NO_CORNER, columnAngle, rafterAngle);
            return null;
        }
        double insert = single ? 0 : sheet.get(INSERT);
        double setback = single ? NO_INSERT.is(sheet, 0) : SETBACK.of(sheet, insert, alpha);
        double columnDepth = COLUMN_SECTION.of(sheet, depth, columnCorner, setback, columnTaper);
        double rafterDepth = RAFTER_SECTION.of(sheet, depth, rafterCorner, setback, rafterTaper);
        Member column = new Member(
                true,
                columnLength,
                offset / columnLength,
                height / columnLength,
                axes.footDepth(),
                columnTaper,
                columnCorner + setback,
                columnDepth,
                COLUMN_INERTIA.of(sheet, width, columnDepth));
        Member rafter = new Member(
                false,
                rafterLength,
                run / rafterLength,
                rise / rafterLength,
                hingeDepth,
                rafterTaper,
                rafterCorner + setback,
                rafterDepth,
                RAFTER_INERTIA.of(sheet, width, rafterDepth));
        if (!fits(sheet, column, COLUMN_TOO_SHORT) || !fits(sheet, rafter, RAFTER_TOO_SHORT)) {
            return null;
        }
        sheet.value(ALPHA, alpha);
        sheet.value(COLUMN_DEPTH, columnDepth);
        sheet.value(RAFTER_DEPTH, rafterDepth);
        sheet.value(ROOF_SLOPE, slope);
        Frame frame = new Frame(column, rafter, width, depth, insert, slope, turn, alpha);
        if (sheet.wantsValues()) {
            sheet.value(
                    PLUMB_OFFSET,
                    sheet.get(Inputs.COLUMN_HINGE) == Inputs.ColumnHinge.SAME_TAPER
                            ? PLUMB_BY_TAPER.of(sheet, height, rafterTaper)
                            : Axes.PLUMB.of(sheet, depth, axes.footDepth(), height));
            sheet.value(Outputs.FRAME_SPAN, frame.span());
            sheet.value(Outputs.EAVES_HEIGHT, Outline.eaves(frame).y());
        }
        return frame;
    }

    /** Between the foot hinges. */
    double span() {
        return 2 * ridge().x();
    }

    double deepest() {
        return Math.max(depth, Math.max(column.hingeDepth(), rafter.hingeDepth()));
    }

    Point knee() {
        return new Point(column.length() * column.cos(), column.length() * column.sin());
    }

    Point ridge() {
        return knee().plus(rafter.length() * rafter.cos(), rafter.length() * rafter.sin());
    }
    /** Of the whole frame, both halves, measured along the axes. */
    double volume() {
        return 2 * width * (column.sideArea() + rafter.sideArea());
    }

    private static boolean fits(Sheet sheet, Member member, Remark tooShort) {
        if (member.reach() >= member.length()) {
            sheet.invalid(tooShort, member.reach(), member.length());
            return false;
        }
        return true;
    }
}
