package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.material.Family;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The size factors of EN 1995-1-1 3.2 to 3.4; the {@code size-factor} switch allows the gains, and LVL's losses always apply. */
public final class SizeFactor {
    private static final Formula SOLID =
            Formula.define("Size factor", "k_h = max(1, min((150 [mm] / h)^0.2, 1.3))", Unit.NONE, "EN 1995-1-1 (3.1)");
    private static final Formula GLULAM =
            Formula.define("Size factor", "k_h = max(1, min((600 [mm] / h)^0.1, 1.1))", Unit.NONE, "EN 1995-1-1 (3.2)");

    // The exponent s = 0.12 is recalled from the declaration for Kerto-S. LVL's factors may be below 1.
    private static final Formula LVL_DEPTH = Formula.define(
                    "Size factor", "k_h = min((300 [mm] / h)^0.12, 1.2)", Unit.NONE, "EN 1995-1-1 (3.3)")
            .marked(Basis.RECALLED);
    private static final Formula LVL_LENGTH = Formula.define(
                    "Length factor", "k_h = min((3000 [mm] / l)^0.06, 1.1)", Unit.NONE, "EN 1995-1-1 (3.4)")
            .marked(Basis.RECALLED);

    private static final double REFERENCE_DEPTH = 300;
    private static final double REFERENCE_LENGTH = 3000;

    private SizeFactor() {}

    public static double bending(Sheet sheet, Recorder working, Family family, double depth) {
        if (!appliesInBending(sheet, family, depth)) {
            return 1;
        }
        return (family == Family.SOLID ? SOLID : family == Family.GLULAM ? GLULAM : LVL_DEPTH).of(working, depth);
    }

    /** In tension the section's larger side counts, or for LVL the member's length. */
    public static double tension(Sheet sheet, Recorder working, Family family, double largerSide, double length) {
        if (family == Family.LVL) {
            return appliesInTension(sheet, family, length) ? LVL_LENGTH.of(working, length) : 1;
        }
        return bending(sheet, working, family, largerSide);
    }

    /** Whether the working has a step for it. */
    @Internal
    public static boolean appliesInBending(Sheet sheet, Family family, double depth) {
        return sheet.get(Strengths.SIZE_FACTOR) == Switch.ON || (family == Family.LVL && depth > REFERENCE_DEPTH);
    }

    @Internal
    public static boolean appliesInTension(Sheet sheet, Family family, double length) {
        return sheet.get(Strengths.SIZE_FACTOR) == Switch.ON || (family == Family.LVL && length > REFERENCE_LENGTH);
    }
}
