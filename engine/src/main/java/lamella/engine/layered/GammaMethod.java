package lamella.engine.layered;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.layered.Inputs.LengthRule;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * The checks of EN 1995-1-1 annex B. This is the path that sweeps of millions of designs take.
 *
 * @param span the section for strength in the span
 * @param support that at the support, which differs only under the split rule
 */
record GammaMethod(Member member, GammaSection span, GammaSection support, boolean split) {
    private static final Combination.Sum DEAD_ALONE =
            new Combination.Sum("Design load on the shorter span", "g_d", Unit.KN_PER_M, "g_tot", "", "");
    private static final Formula INERTIA =
            Formula.define("Effective second moment", "I_ef = EI_ef / E_2", Unit.CM4, "EN 1995-1-1 (B.1)");
    private static final Remark AT_SUPPORT = Remark.of(
            "The γ method under-reads the bending stress over an inner support, and can under-read the shear stress there; the exact method gives the true ones.");
    private static final Remark AT_CLAMP = Remark.of(
            "The γ method under-reads the bending stress at a clamp, and can under-read the shear stress there; the exact method gives the true ones.");
    private static final Remark LONG_LENGTH = Remark.of(
            "The given l* of {} is longer than the code's {}, so the beam is taken as stiffer than it is.",
            Unit.M,
            Unit.M);

    static void solve(Sheet sheet, Member member) {
        Spans spans = member.spans();
        LengthRule rule = sheet.get(Inputs.LENGTH_RULE);
        sheet.topic("Section for strength");
        double length = effectiveLength(sheet, spans, rule);
        GammaSection span =
                GammaSection.of(sheet, member.layers(), member.nails().ultimateJoint(sheet), length);
        boolean split = rule == LengthRule.SPLIT && spans.continuous();
        GammaMethod method = new GammaMethod(member, span, split ? supportSection(sheet, spans, span) : span, split);
        if (spans.hogs()) {
            sheet.note(spans.continuous() ? AT_SUPPORT : AT_CLAMP);
        }
        List<Combination> combinations = Combination.ofFloor(sheet);
        List<Behaviour.Stressed> design = sheet.wantsFigures() ? new ArrayList<>() : List.of();
        for (int i = 0; i < combinations.size(); i++) {
            Combination combination = combinations.get(i);
            if (i == 0 || member.canGovern(combinations.get(0), combination)) {
                Capacity capacity = method.check(sheet, combination, i == 0 && sheet.wantsValues());
                if (sheet.wantsFigures()) {
                    design.add(method.stressed(combination, capacity));
                }
            }
        }
        GammaDeflection deflection = GammaDeflection.check(sheet, member, length);
        if (sheet.wantsValues()) {
            method.report(sheet, deflection.service(), length);
        }
        if (sheet.wantsFigures()) {

            deflection.behaviour(sheet, member, design).offer(sheet);
        }
    }

    private static double effectiveLength(Sheet sheet, Spans spans, LengthRule rule) {
        if (rule != LengthRule.GIVEN) {
            return rule == LengthRule.ZERO_MOMENT ? spans.zeroMomentLength(sheet) : spans.codeLength(sheet);
        }
        double given = sheet.get(Inputs.EFFECTIVE_LENGTH);
        double code = spans.codeLength(Recorder.NONE);
        if (given > code * (1 + 1e-9)) {
            sheet.note(LONG_LENGTH, given, code);
        }
        return given;
    }

    private static GammaSection supportSection(Sheet sheet, Spans spans, GammaSection span) {
        sheet.topic("Section for strength at the support");
        return GammaSection.of(sheet, span.layers(), span.joint(), spans.zeroMomentLength(sheet));
    }

    private Capacity check(Sheet sheet, Combination combination, boolean reports) {
        Spans spans = member.spans();
        Capacity capacity = Capacity.of(sheet, member, combination);
        sheet.topic(combination.name());
        double load = combination.load(sheet, member.dead(), member.live());
        double shear = spans.shear(sheet, load);
        if (spans.sags()) {
            double dead = spans.continuous() ? combination.of(sheet, DEAD_ALONE, member.dead(), 0, 0) : 0;
            checkBending(sheet, capacity, true, spans.spanMoment(sheet, load, dead), reports);
        }
        if (spans.hogs()) {
            sheet.topic(combination.name());
            checkBending(sheet, capacity, false, spans.supportMoment(sheet, load), reports);
        }
        checkShear(sheet, capacity, shear, reports);
        return capacity;
    }

    private void checkBending(Sheet sheet, Capacity capacity, boolean inSpan, double moment, boolean reports) {
        String caption =
                sheet.recording() ? capacity.combination() + (inSpan ? ", in the span" : ", at the support") : "";
        sheet.topic(caption);
        Stresses stresses = (inSpan ? span : support).stresses(sheet, moment);
        sheet.topic(Outputs.BENDING, caption);
        sheet.check(Outputs.BENDING, capacity.bendingRatio(sheet, stresses));
        sheet.topic(Reported.TENSION_BENDING, caption);
        sheet.check(Reported.TENSION_BENDING, capacity.tensionRatio(sheet, stresses));
        if (reports) {
            sheet.value(inSpan ? Reported.SPAN_MOMENT : Outputs.SUPPORT_MOMENT, Math.abs(moment));
            sheet.value(
                    inSpan ? Outputs.SPAN_STRESS : Outputs.SUPPORT_STRESS,
                    Math.max(stresses.topPeak(), stresses.bottomPeak()));
        }
    }

    /** Under the split rule, each check takes the worse of the two sections. */
    private void checkShear(Sheet sheet, Capacity capacity, double shear, boolean reports) {
        sheet.topic(Reported.SHEAR, capacity.combination());
        boolean below = split && support.bottomShear(Recorder.NONE, 1) > span.bottomShear(Recorder.NONE, 1);
        double stress = (below ? support : span).bottomShear(sheet, shear);
        sheet.check(Reported.SHEAR, capacity.shearRatio(sheet, stress));
        sheet.topic(Outputs.TOP_SHEAR, capacity.combination());
        boolean above = split && support.topShear(Recorder.NONE, 1) > span.topShear(Recorder.NONE, 1);
        sheet.check(Outputs.TOP_SHEAR, capacity.topShearRatio(sheet, (above ? support : span).topShear(sheet, shear)));
        sheet.topic(Reported.FASTENER, capacity.combination());
        double force = stiffer().fastenerForce(sheet, member.nails().spacing(), shear);
        sheet.check(Reported.FASTENER, capacity.nailRatio(sheet, force));
        if (reports) {
            sheet.value(Reported.DESIGN_SHEAR, shear);
            sheet.value(Reported.SHEAR_STRESS, stress);
            sheet.value(Reported.FASTENER_FORCE, force);
            sheet.value(Reported.FASTENER_RESISTANCE, capacity.nail());
        }
    }

    /** The section that draws more force into the nails. */
    private GammaSection stiffer() {
        return support.gamma() > span.gamma() ? support : span;
    }

    private void report(Sheet sheet, GammaSection service, double length) {
        Spans spans = member.spans();
        double modulus = member.timber().e0Mean();
        sheet.topic("Section for strength");
        sheet.value(Outputs.EFFECTIVE_LENGTH, length);
        sheet.value(Reported.GAMMA_ULS, span.gamma());
        sheet.value(Outputs.INERTIA_ULS, INERTIA.of(sheet, span.stiffness(), modulus));
        if (spans.continuous()) {
            sheet.value(Outputs.SUPPORT_LENGTH, split ? spans.zeroMomentLength(Recorder.NONE) : length);
            sheet.value(Outputs.SUPPORT_GAMMA, support.gamma());
        }
        sheet.topic("Section at service");
        sheet.value(Reported.GAMMA_SLS, service.gamma());
        sheet.value(Outputs.INERTIA_SLS, INERTIA.of(sheet, service.stiffness(), modulus));
        sheet.value(Reported.SLIP, service.slip(sheet, spans.shear(Recorder.NONE, member.dead() + member.live())));
        Reported.stiffness(sheet, member.layers(), service.stiffness());
    }

    private Behaviour.Stressed stressed(Combination combination, Capacity capacity) {
        return new Behaviour.Stressed(
                capacity,
                member.designLoads(Recorder.NONE, combination).stream()
                        .map(load -> respond(span, load)
                                .with(
                                        respond(support, load),
                                        (sagging, hogging) -> sagging.moment() < 0 ? hogging : sagging)
                                .with(respond(stiffer(), load), (bent, sheared) -> sheared.stressedAs(bent)))
                        .toList());
    }

    private Response respond(GammaSection section, Spans.Load load) {
        return member.spans().respond(section.theory(member.nails().spacing()), load);
    }
}
