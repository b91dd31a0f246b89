package lamella.engine.layered;

import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The detailing rules of EN 1995-1-1 8.3.1.2 for smooth nails loaded along the grain. */
final class NailRules {
    private static final Remark PENETRATION = Remark.rule(
            "The nails reach {} into the bottom layer; smooth nails need 8 d = {} (EN 1995-1-1 8.3.1.2).",
            Unit.MM,
            Unit.MM);
    private static final Remark THICKNESS = Remark.rule(
            "A layer of {} is too thin for driven nails; it needs {} or predrilling (EN 1995-1-1 (8.18)).",
            Unit.MM,
            Unit.MM);
    private static final Remark SPACING =
            Remark.rule("The nails stand {} apart in the row; they need {} (EN 1995-1-1 table 8.2).", Unit.MM, Unit.MM);
    private static final Remark WIDTH = Remark.rule(
            "The joint is {} wide; the rows and their edge distances need {} (EN 1995-1-1 table 8.2).",
            Unit.MM,
            Unit.MM);
    private static final Remark THICK_NAIL =
            Remark.rule("Nails of {} need predrilling, as do all above 6 mm (EN 1995-1-1 8.3.1.2).", Unit.MM);
    private static final Remark NO_NAIL = Remark.rule(
            "A nail of {} is over 8 mm, where the embedment strength is that of a bolt (EN 1995-1-1 8.3.1.1).",
            Unit.MM);
    private static final Remark DENSE_TIMBER = Remark.rule(
            "Timber of {} needs predrilling, as does all above 500 kg/m³ (EN 1995-1-1 8.3.1.2).", Unit.KG_PER_M3);
    private static final Remark PROTRUDES =
            Remark.of("The nails come out {} below the beam; only the length in the timber counts.", Unit.MM);

    /** Keeps a size that meets its rule to the last digit, such as 12 × 4.2 mm, from breaking it by rounding. */
    private static final double ROUNDING = 1e-9;

    private NailRules() {}

    static void noteSpacing(Sheet sheet, double spacing, double least) {
        atLeast(sheet, SPACING, spacing, least);
    }

    /** Notes all but the spacing in the row, and returns the least that it may be. */
    static double note(
            Sheet sheet,
            double topDensity,
            double bottomDensity,
            double diameter,
            boolean predrilled,
            double penetration) {
        double density = Math.max(topDensity, bottomDensity);
        if (diameter > 8) {
            sheet.note(NO_NAIL, diameter);
        }
        boolean dense = density > 420;
        double along = predrilled ? 5 : dense ? 15 : diameter < 5 ? 10 : 12;
        // Rows keep the same distance from each other as from an unloaded edge.
        double across = predrilled ? 3 : dense ? 7 : 5;
        atLeast(sheet, PENETRATION, penetration, 8 * diameter);

        atLeast(
                sheet,
                WIDTH,
                Math.min(sheet.get(Inputs.TOP_WIDTH), sheet.get(Inputs.BOTTOM_WIDTH)),
                (sheet.get(Inputs.ROWS) + 1) * across * diameter);
        double top = sheet.get(Inputs.TOP_HEIGHT);
        double bottom = sheet.get(Inputs.BOTTOM_HEIGHT);
        if (!predrilled) {
            double inTop = leastThickness(topDensity, diameter);
            double inBottom = leastThickness(bottomDensity, diameter);
            boolean topWorse = top - inTop < bottom - inBottom;
            atLeast(sheet, THICKNESS, topWorse ? top : bottom, topWorse ? inTop : inBottom);
            noteDriven(sheet, density, diameter);
        }
        double beyond = sheet.get(Inputs.NAIL_LENGTH) - top - bottom;
        if (beyond > ROUNDING) {
            sheet.note(PROTRUDES, beyond);
        }
        return along * diameter;
    }

    private static double leastThickness(double density, double diameter) {
        return Math.max(7 * diameter, (13 * diameter - 30) * density / 400);
    }

    private static void noteDriven(Sheet sheet, double density, double diameter) {
        if (diameter > 6) {
            sheet.note(THICK_NAIL, diameter);
        }
        if (density > 500) {
            sheet.note(DENSE_TIMBER, density);
        }
    }

    private static void atLeast(Sheet sheet, Remark rule, double size, double least) {
        if (size < least - ROUNDING) {
            sheet.note(rule, size, least);
        }
    }
}
