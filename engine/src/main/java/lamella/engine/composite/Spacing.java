package lamella.engine.composite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * How the connectors stand along the span.
 *
 * @param closest the least distance between two, centre to centre
 * @param effective the spacing of an even joint as stiff as this one
 * @param positions of the frame's connectors, ascending; none where the joint is smeared
 * @param notches the positions of a smeared joint's notches, if it has notches
 */
record Spacing(double closest, double effective, double count, List<Double> positions, List<Double> notches) {
    /** In mm. Connectors closer than this would make the frame's matrix lose its digits. */
    static final double LEAST_GAP = 10;
    /** The share of the span beyond which a smeared joint is worth a warning. */
    static final double FAR_APART = 0.05;

    private static final Formula WIDEST =
            Formula.define("Widest spacing", "s_max = n_s * s_min", Unit.MM, "EN 1995-1-1 9.1.3 (3)");
    private static final Formula EFFECTIVE =
            Formula.define("Effective spacing", "s = 0.75 * s_min + 0.25 * s_max", Unit.MM, "EN 1995-1-1 (9.17)");
    private static final Formula EVEN = Formula.define("Spacing", "s_min = l / n", Unit.MM, "Geometry");
    private static final Formula ALIKE =
            Formula.define("Effective spacing", "s = s_min", Unit.MM, "EN 1995-1-1 (9.17)");
    private static final Term CLOSEST = new Term("Closest spacing of the layout", "s_min", Unit.MM, "Geometry");
    private static final Remark OUTSIDE =
            Remark.of("A connector at {} lies beyond the span of {}; all positions must be within it.", Unit.M, Unit.M);
    private static final Remark CROWDED =
            Remark.of("Two connectors stand {} apart; the strut-and-tie model needs at least {}.", Unit.MM, Unit.MM);
    private static final Remark TOO_FEW = Remark.of(
            "A spacing of {} leaves fewer than two connectors on the span, and so no composite action; it may be at most {}.",
            Unit.MM,
            Unit.MM);
    private static final Remark SMEARED = Remark.of(
            "The connectors stand {} of the span apart. A smeared joint misses the local bending at each, most of all in the slab; the strut-and-tie method shows it.",
            Unit.PERCENT);

    private static final Remark UNDER_READS = Remark.of(
            "With a widening spacing or third-point loads the γ method can under-read the force on the end connectors; the strut-and-tie method gives each one.");
    private static final Remark LATE_START = Remark.of(
            "The first notch stands {} from the support. A smeared joint runs right up to it, and so is too stiff; the strut-and-tie method is not.",
            Unit.MM);

    static Spacing of(Sheet sheet, Recorder working) {
        double span = sheet.get(Inputs.SPAN);
        double count = sheet.get(Inputs.COUNT);
        if (sheet.get(Inputs.METHOD) == Inputs.Method.STRUT_AND_TIE) {
            Inputs.Layout layout = sheet.get(Inputs.LAYOUT);
            return discrete(
                    working,
                    span,
                    layout == Inputs.Layout.LISTED
                            ? sheet.get(Inputs.POSITIONS)
                            : place(sheet, (int) count, layout == Inputs.Layout.EVEN ? 1 : 0));
        }
        if (sheet.get(Inputs.SPACING_RULE) == Inputs.SpacingRule.CONNECTORS) {
            double even = EVEN.of(working, span, count);
            return smeared(sheet, even, ALIKE.of(working, even), count);
        }
        double closest = sheet.get(Inputs.SPACING);
        double ratio = sheet.get(Inputs.SPACING_RATIO);
        return smeared(
                sheet,
                closest,
                EFFECTIVE.of(working, closest, WIDEST.of(working, ratio, closest)),
                Math.ceil(span / closest * area(sheet, 1 / ratio) - 1e-9));
    }

    /** Notches that do not fit between the two end lengths are not counted. */
    private static Spacing smeared(Sheet sheet, double closest, double effective, double count) {
        if (sheet.get(Inputs.CONNECTOR) != Inputs.Kind.NOTCH) {
            return new Spacing(closest, effective, count, List.of(), List.of());
        }
        List<Double> notches = row(sheet).positions();
        return new Spacing(closest, effective, notches.size(), List.of(), notches);
    }

    private static NotchRow row(Sheet sheet) {
        return NotchRow.of(
                sheet::get,
                sheet.get(Inputs.CONNECTOR) == Inputs.Kind.NOTCH,
                sheet.get(Inputs.SPACING_RULE),
                sheet.get(Inputs.SHAPE));
    }

    /** Marks the sheet invalid where the method cannot take this layout. */
    void judge(Sheet sheet) {
        double span = sheet.get(Inputs.SPAN);
        if (positions.isEmpty()) {
            if (closest > span / 2) {
                sheet.invalid(TOO_FEW, closest, span / 2);
            } else if (effective > FAR_APART * span) {
                sheet.note(SMEARED, effective / span);
            }
            if (!notches.isEmpty() && notches.get(0) > Math.max(closest, FAR_APART * span)) {
                sheet.note(LATE_START, notches.get(0));
            }
            if (sheet.get(Inputs.METHOD) == Inputs.Method.GAMMA
                    && notches.isEmpty()
                    && (effective > closest || sheet.get(Inputs.SHAPE) == Inputs.Shape.THIRD_POINTS)) {
                sheet.note(UNDER_READS);
            }
        } else if (positions.get(positions.size() - 1) > span) {
            sheet.invalid(OUTSIDE, positions.get(positions.size() - 1), span);
        } else if (closest < LEAST_GAP) {
            sheet.invalid(CROWDED, closest, LEAST_GAP);
        }
    }

    /** Whether one of the frame's connectors stands within this reach of a position. */
    boolean isNear(double x, double reach) {
        int next = Math.abs(Collections.binarySearch(positions, x - reach) + 1);
        return next < positions.size() && positions.get(next) <= x + reach;
    }

    /** See {@link NotchRow#widening}. */
    double widening(Sheet sheet, double x) {
        return effective == closest ? 1 : row(sheet).widening(x);
    }

    /** Where the connectors are drawn. */
    List<Double> shown(Sheet sheet, int most) {
        if (!positions.isEmpty() || count > most) {
            return positions;
        } else if (sheet.get(Inputs.CONNECTOR) == Inputs.Kind.NOTCH) {
            return notches;
        }
        return place(
                sheet,
                (int) count,
                sheet.get(Inputs.SPACING_RULE) == Inputs.SpacingRule.GIVEN ? 1 / sheet.get(Inputs.SPACING_RATIO) : 1);
    }

    private static Spacing discrete(Recorder working, double span, List<Double> positions) {
        double closest = span;
        for (int i = 1; i < positions.size(); i++) {
            closest = Math.min(closest, positions.get(i) - positions.get(i - 1));
        }
        return new Spacing(
                CLOSEST.is(working, closest), span / positions.size(), positions.size(), positions, List.of());
    }

    /** The mean of the shear diagram, as a share of its peak, when it is not let fall below {@code floor}. */
    private static double area(Sheet sheet, double floor) {
        return sheet.get(Inputs.SHAPE) == Inputs.Shape.UNIFORM ? (1 + floor * floor) / 2 : (2 + floor) / 3;
    }

    /** Each connector in the middle of an equal share of that diagram. A floor of 1 spaces them evenly. */
    private static List<Double> place(Sheet sheet, int count, double floor) {
        double half = sheet.get(Inputs.SPAN) / 2;
        boolean uniform = sheet.get(Inputs.SHAPE) == Inputs.Shape.UNIFORM;
        double knee = uniform ? 1 - floor : 2.0 / 3;
        double steep = uniform ? (1 - floor * floor) / 2 : knee;
        List<Double> positions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int fromEnd = 2 * Math.min(i, count - 1 - i) + 1;
            double share = area(sheet, floor) * fromEnd / count;
            double along = fromEnd == count
                    ? 1
                    : share > steep ? knee + (share - steep) / floor : uniform ? 1 - Math.sqrt(1 - 2 * share) : share;
            positions.add(half * (2 * i < count ? along : 2 - along));
        }
        return positions;
    }
}
