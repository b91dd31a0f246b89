package lamella.engine.joint;

import java.util.IdentityHashMap;
import java.util.List;
import lamella.engine.eurocode.Edition;
import lamella.engine.eurocode.Grade;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** Cutting the fingers may damage the wood, so a large finger joint is checked with a lower class (Krištof 4.1.1). */
final class LowerClass {
    private static final double STEP = 4;
    private static final double FLOOR = 24;
    private static final IdentityHashMap<StrengthClass, StrengthClass> TABULATED = tabulated();

    private static final Remark SCALED = Remark.of(
            "No table has a class below this grade of your own. At the joint, f_m,k is lowered from {} to {}, and every other strength and E_0.05 in the same ratio.",
            Unit.MPA,
            Unit.MPA);

    private LowerClass() {}

    static StrengthClass of(Sheet sheet, StrengthClass given) {
        StrengthClass timber = sheet.actual() == null ? given : Grade.tabulated(sheet);
        StrengthClass lower = TABULATED.get(timber);
        if (lower == null) {
            lower = scaled(sheet, timber);
        }
        if (sheet.recording()) {
            Grade.list(sheet, lower, "at the joint");
        }
        return sheet.actual(lower);
    }

    private static double loweredBending(StrengthClass timber) {
        return Math.min(timber.fm(), Math.max(FLOOR, timber.fm() - STEP));
    }

    private static StrengthClass scaled(Sheet sheet, StrengthClass own) {
        double bending = loweredBending(own);
        if (bending == own.fm()) {
            return own;
        }
        sheet.note(SCALED, own.fm(), bending);
        double ratio = bending / own.fm();
        return new StrengthClass(
                own.name(),
                own.family(),
                bending,
                ratio * own.ft0(),
                ratio * own.ft90(),
                ratio * own.fc0(),
                ratio * own.fc90(),
                ratio * own.fv(),
                own.e0Mean(),
                ratio * own.e005(),
                own.gMean(),
                own.rhoK(),
                own.rhoMean());
    }
    /** By identity, since a user's own class may have any name. Homogeneous and combined classes stay apart. */
    private static IdentityHashMap<StrengthClass, StrengthClass> tabulated() {
        IdentityHashMap<StrengthClass, StrengthClass> lower = new IdentityHashMap<>();
        for (Edition edition : Edition.values()) {
            List<StrengthClass> glulam = edition.classes().stream()
                    .filter(timber -> timber.family() == Family.GLULAM)
                    .toList();
            for (StrengthClass timber : glulam) {
                glulam.stream()
                        .filter(other -> other.fm() == loweredBending(timber)
                                && other.name().endsWith("c") == timber.name().endsWith("c"))
                        .forEach(other -> lower.put(timber, other));
            }
        }
        return lower;
    }
}
