package lamella.engine.layered;

import java.util.Arrays;
import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * What the γ method asks of the beam, whatever its joint: the effective lengths, and the forces and strengths of each
 * combination that can govern.
 *
 * @param supportLength l* at the support, which differs from {@code length} only under the split rule
 * @param unit the flexibility at the lowest point
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and read for every design of a sweep
record Demands(
        double length,
        double supportLength,
        boolean split,
        Demands.Loaded[] combinations,
        Spans.Flexibility unit,
        double kDef) {
    /** A moment that the beam does not have is 0. */
    record Loaded(Combination combination, Capacity capacity, double shear, double spanMoment, double supportMoment) {}

    private static final Combination.Sum DEAD_ALONE =
            new Combination.Sum("Design load on the shorter span", "g_d", Unit.KN_PER_M, "g_tot", "", "");

    private static final Remark AT_SUPPORT = Remark.of(
            "The γ method under-reads the bending stress over an inner support, and can under-read the shear stress there; the exact method gives the true ones.");
    private static final Remark AT_CLAMP = Remark.of(
            "The γ method under-reads the bending stress at a clamp, and can under-read the shear stress there; the exact method gives the true ones.");
    private static final Remark LONG_LENGTH = Remark.of(
            "The given l* of {} is longer than the code's {}, so the beam is taken as stiffer than it is.",
            Unit.M,
            Unit.M);

    static Demands of(Sheet sheet, Assembly member) {
        Spans spans = member.spans();
        if (spans.hogs()) {
            sheet.note(spans.continuous() ? AT_SUPPORT : AT_CLAMP);
        }
        List<Combination> all = Combination.ofFloor(sheet);
        Loaded[] loaded = {loaded(sheet, member, all.get(0))};
        for (int i = 1; i < all.size(); i++) {
            if (member.canGovern(all.get(0), all.get(i))) {
                loaded = Arrays.copyOf(loaded, loaded.length + 1);
                loaded[loaded.length - 1] = loaded(sheet, member, all.get(i));
            }
        }
        sheet.topic("Deflection");
        Spans.Flexibility unit = spans.flexibility(sheet, member.dead(), member.live());
        double kDef = ServiceClass.kDef(sheet);
        sheet.topic("Effective length");
        Inputs.LengthRule rule = sheet.get(Inputs.LENGTH_RULE);
        boolean split = rule == Inputs.LengthRule.SPLIT && spans.continuous();
        double length = effectiveLength(sheet, spans, rule);
        return new Demands(
                length, split ? spans.zeroMomentLength(atSupport(sheet)) : length, split, loaded, unit, kDef);
    }

    static Recorder atSupport(Recorder working) {
        return working.renaming("l*", "l_sup");
    }

    private static Loaded loaded(Sheet sheet, Assembly member, Combination combination) {
        Spans spans = member.spans();
        Capacity capacity = Capacity.of(sheet, member, combination);
        sheet.topic(combination.name());
        double load = combination.load(sheet, member.dead(), member.live());
        double dead = spans.continuous() ? combination.of(sheet, DEAD_ALONE, member.dead(), 0, 0) : 0;
        return new Loaded(
                combination,
                capacity,
                spans.shear(sheet, load),
                spans.sags() ? spans.spanMoment(sheet, load, dead) : 0,
                spans.hogs() ? spans.supportMoment(sheet, load) : 0);
    }

    private static double effectiveLength(Sheet sheet, Spans spans, Inputs.LengthRule rule) {
        if (rule != Inputs.LengthRule.GIVEN) {
            return rule == Inputs.LengthRule.ZERO_MOMENT ? spans.zeroMomentLength(sheet) : spans.codeLength(sheet);
        }
        double given = sheet.get(Inputs.EFFECTIVE_LENGTH);
        double code = spans.codeLength(Recorder.NONE);
        if (given > code * (1 + 1e-9)) {
            sheet.note(LONG_LENGTH, given, code);
        }
        return given;
    }
}
