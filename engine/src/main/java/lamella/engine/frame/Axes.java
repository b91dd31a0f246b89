package lamella.engine.frame;

import static lamella.engine.frame.Inputs.COLUMN_HEIGHT;
import static lamella.engine.frame.Inputs.COLUMN_HINGE;
import static lamella.engine.frame.Inputs.EAVES;
import static lamella.engine.frame.Inputs.FOOT_HEIGHT;
import static lamella.engine.frame.Inputs.GEOMETRY;
import static lamella.engine.frame.Inputs.HEIGHT;
import static lamella.engine.frame.Inputs.HINGE_HEIGHT;
import static lamella.engine.frame.Inputs.OFFSET;
import static lamella.engine.frame.Inputs.PITCH;
import static lamella.engine.frame.Inputs.RISE;
import static lamella.engine.frame.Inputs.RUN;
import static lamella.engine.frame.Inputs.SPAN;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where the axes of column and rafter lie, and how deep the column is at its foot.
 *
 * @param height of the knee E above the foot, from which it is {@code offset} inward
 */
record Axes(double height, double offset, double run, double rise, double footDepth) {
    static final Formula PLUMB = Formula.define(
            "Offset for a vertical facade",
            "o_v = (h - h_f) / sqrt(2 + 2 * sqrt(1 + ((h - h_f) / H)^2))",
            Unit.M,
            "Geometry");

    private static final Term HEIGHT_OF_KNEE = new Term("Height of the knee E", "H", Unit.M, "Geometry")
            .by(
                    "Found by iteration, so that the facade is plumb and meets the roof's face at the eaves height.",
                    "L",
                    "H_e",
                    "β",
                    "h",
                    "h_0");
    private static final Formula PLUMB_OFFSET = PLUMB.as("Column offset, for a plumb facade", "o_v", "o");
    private static final Formula HALF_SPAN = Formula.define("Rafter run", "l = L / 2 - o", Unit.M, "Geometry");
    private static final Term RISE_OF_RAFTER = new Term("Rafter rise", "f", Unit.M, "Geometry")
            .by("Found by iteration, so that the tapered rafter's outer face has the pitch.", "l", "β", "h", "h_0");
    private static final Formula SAME_HEIGHT = Formula.define("Height at the foot", "h_f = h_0", Unit.MM, "Geometry");
    private static final Term SAME_TAPER = new Term("Height at the foot", "h_f", Unit.MM, "Krištof 5.1.4")
            .by("The column loses as much depth over a metre as the rafter does.", "h", "h_0");

    private static final Remark NO_FRAME = Remark.of(
            "No frame {} deep at the knee fits a span of {} under eaves {} high; it needs more room, or shallower members.",
            Unit.MM,
            Unit.M,
            Unit.M);
    private static final Remark POINTED = Remark.of(
            "With the rafter's taper the column would run to a point above its foot; give it a depth of its own there.");

    private static final int MOST_ROUNDS = 200;

    /** Null, with the sheet marked invalid, where there is no such frame. */
    static @Nullable Axes of(Sheet sheet) {
        boolean outlined = sheet.get(GEOMETRY) == Inputs.Geometry.OUTLINE;
        Axes axes = outlined
                ? fitted(sheet)
                : withFoot(sheet, sheet.get(COLUMN_HEIGHT), sheet.get(OFFSET), sheet.get(RUN), sheet.get(RISE));
        if (axes == null) {
            sheet.invalid(NO_FRAME, sheet.get(HEIGHT), sheet.get(SPAN), sheet.get(EAVES));
            return null;
        } else if (!(axes.footDepth > 0)) {
            sheet.invalid(POINTED);
            return null;
        }
        if (sheet.recording()) {
            axes.enter(sheet, outlined);
        }
        return axes;
    }

    private static Axes withFoot(Sheet sheet, double height, double offset, double run, double rise) {
        double depth = sheet.get(HEIGHT);
        double ridge = sheet.get(HINGE_HEIGHT);
        return new Axes(
                height,
                offset,
                run,
                rise,
                switch (sheet.get(COLUMN_HINGE)) {
                    case SAME_HEIGHT -> ridge;
                    case SAME_TAPER -> depth - (depth - ridge) * Math.hypot(height, offset) / Math.hypot(run, rise);
                    case GIVEN -> sheet.get(FOOT_HEIGHT);
                });
    }

    /** The tapers depend on the lengths and the lengths, slightly, on the tapers, so a few rounds settle both. */
    private static @Nullable Axes fitted(Sheet sheet) {
        double depth = sheet.get(HEIGHT);
        double half = sheet.get(SPAN) / 2;
        double pitch = Math.toRadians(sheet.get(PITCH));
        double slope = Math.tan(pitch);
        Axes axes = withFoot(sheet, sheet.get(EAVES), 0, half, half * slope);
        for (int round = 0; round < MOST_ROUNDS && axes.height > 0 && axes.run > 0; round++) {
            double taper = (depth - sheet.get(HINGE_HEIGHT)) / (2 * Math.hypot(axes.run, axes.rise));
            double facade = axes.footDepth / 2 * axes.height / Math.hypot(axes.height, axes.offset);
            double height = sheet.get(EAVES)
                    + (facade + axes.offset) * slope
                    - depth / 2 * Math.sqrt((1 + slope * slope) / (1 + taper * taper));
            double offset = PLUMB.of(Recorder.NONE, depth, axes.footDepth, height);
            Axes next = withFoot(
                    sheet, height, offset, half - offset, (half - offset) * (slope + taper) / (1 - slope * taper));
            if (Math.abs(next.height - axes.height)
                            + Math.abs(next.offset - axes.offset)
                            + Math.abs(next.rise - axes.rise)
                            + Math.abs(next.footDepth - axes.footDepth)
                    < 1e-13 * half) {
                return next;
            }
            axes = next;
        }
        return null;
    }

    private void enter(Sheet sheet, boolean outlined) {
        double depth = sheet.get(HEIGHT);
        double ridge = sheet.get(HINGE_HEIGHT);
        switch (sheet.get(COLUMN_HINGE)) {
            case SAME_HEIGHT -> SAME_HEIGHT.of(sheet, ridge);
            case SAME_TAPER -> SAME_TAPER.from(sheet, footDepth, depth, ridge);
            case GIVEN -> {}
        }
        if (outlined) {
            HEIGHT_OF_KNEE.from(sheet, height, sheet.get(SPAN), sheet.get(EAVES), sheet.get(PITCH), depth, ridge);
            HALF_SPAN.of(sheet, sheet.get(SPAN), PLUMB_OFFSET.of(sheet, depth, footDepth, height));
            RISE_OF_RAFTER.from(sheet, rise, run, sheet.get(PITCH), depth, ridge);
        }
    }
}
