package lamella.engine.layered;

import java.util.Objects;
import java.util.stream.Stream;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * The checks of EN 1995-1-1 annex B. This is the path that sweeps of millions of designs take.
 *
 * <p>Each section is a chain of divisions that wait for each other. So all are worked out first, side by side, and then
 * passed as arguments: held in another object, each would have to be allocated.
 */
record GammaMethod(Assembly member, Demands demands) {

    private static final Formula INERTIA =
            Formula.define("Effective second moment", "I_ef = EI_ef / E_2", Unit.CM4, "EN 1995-1-1 (B.1)");

    static void solve(Sheet sheet, Assembly member) {
        Objects.requireNonNull(sheet.reuse(GammaMethod.class, on -> new GammaMethod(member, Demands.of(on, member))))
                .solve(sheet);
    }

    private void solve(Sheet sheet) {
        double spacing = member.nails().spacing(sheet);
        sheet.topic("Section for strength");
        GammaSection span =
                GammaSection.of(sheet, member.layers(), member.nails().ultimateJoint(sheet, spacing), demands.length());
        // The section at the support differs only under the split rule.
        GammaSection support = demands.split() ? supportSection(sheet, span, demands.supportLength()) : span;
        sheet.topic("Section at service");
        GammaSection service =
                GammaSection.of(sheet, member.layers(), member.nails().serviceJoint(sheet, spacing), demands.length());
        double creep = GammaDeflection.check(sheet, member, demands, spacing, service.stiffness());
        Demands.Loaded[] combinations = demands.combinations();
        for (int i = 0; i < combinations.length; i++) {
            Demands.Loaded loaded = combinations[i];
            boolean reports = i == 0 && sheet.wantsValues();
            if (member.spans().sags()) {
                checkBending(sheet, span, loaded.capacity(), true, loaded.spanMoment(), reports);
            }
            if (member.spans().hogs()) {
                checkBending(sheet, support, loaded.capacity(), false, loaded.supportMoment(), reports);
            }
            checkShear(sheet, span, support, spacing, loaded.capacity(), loaded.shear(), reports);
        }
        if (sheet.wantsValues()) {
            report(sheet, span, support, service);
        }
        if (sheet.wantsFigures()) {
            GammaDeflection.behaviour(
                            sheet,
                            member,
                            service.theory(spacing),
                            creep,
                            Stream.of(combinations)
                                    .map(loaded -> stressed(loaded, span, support, spacing))
                                    .toList())
                    .offer(sheet);
        }
    }

    private static GammaSection supportSection(Sheet sheet, GammaSection span, double length) {
        sheet.topic("Section for strength at the support");
        return GammaSection.of(Demands.atSupport(sheet), span.layers(), span.joint(), length);
    }

    private void checkBending(
            Sheet sheet, GammaSection section, Capacity capacity, boolean inSpan, double moment, boolean reports) {
        String caption = inSpan ? "{0}, in the span" : "{0}, at the support";
        sheet.topic(caption, capacity.combination());
        Stresses stresses = section.stresses(sheet, moment);
        sheet.topic(Outputs.BENDING, caption, capacity.combination());
        sheet.check(Outputs.BENDING, capacity.bendingRatio(sheet, stresses));
        sheet.topic(Reported.TENSION_BENDING, caption, capacity.combination());
        sheet.check(Reported.TENSION_BENDING, capacity.tensionRatio(sheet, stresses));
        if (reports) {
            sheet.value(inSpan ? Reported.SPAN_MOMENT : Outputs.SUPPORT_MOMENT, Math.abs(moment));
            sheet.value(
                    inSpan ? Outputs.SPAN_STRESS : Outputs.SUPPORT_STRESS,
                    Math.max(stresses.topPeak(), stresses.bottomPeak()));
        }
    }

    /** Under the split rule, each check takes the worse of the two sections. */
    private void checkShear(
            Sheet sheet,
            GammaSection span,
            GammaSection support,
            double spacing,
            Capacity capacity,
            double shear,
            boolean reports) {
        sheet.topic(Reported.SHEAR, capacity.combination());
        boolean below = demands.split() && support.bottomShear(Recorder.NONE, 1) > span.bottomShear(Recorder.NONE, 1);
        double stress = (below ? support : span).bottomShear(sheet, shear);
        sheet.check(Reported.SHEAR, capacity.shearRatio(sheet, stress));
        sheet.topic(Outputs.TOP_SHEAR, capacity.combination());
        boolean above = demands.split() && support.topShear(Recorder.NONE, 1) > span.topShear(Recorder.NONE, 1);
        sheet.check(Outputs.TOP_SHEAR, capacity.topShearRatio(sheet, (above ? support : span).topShear(sheet, shear)));
        sheet.topic(Reported.FASTENER, capacity.combination());
        double force = stiffer(span, support).fastenerForce(sheet, spacing, shear);
        sheet.check(Reported.FASTENER, capacity.nailRatio(sheet, force));
        if (reports) {
            sheet.value(Reported.DESIGN_SHEAR, shear);
            sheet.value(Reported.SHEAR_STRESS, stress);
            sheet.value(Reported.FASTENER_FORCE, force);
            sheet.value(Reported.FASTENER_RESISTANCE, capacity.nail());
        }
    }

    /** The section that draws more force into the nails. */
    private static GammaSection stiffer(GammaSection span, GammaSection support) {
        return support.gamma() > span.gamma() ? support : span;
    }

    private void report(Sheet sheet, GammaSection span, GammaSection support, GammaSection service) {
        Spans spans = member.spans();
        double modulus = member.timber().e0Mean();
        sheet.topic("Section for strength");
        sheet.value(Outputs.EFFECTIVE_LENGTH, demands.length());
        sheet.value(Reported.GAMMA_ULS, span.gamma());
        sheet.value(Outputs.INERTIA_ULS, INERTIA.of(sheet, span.stiffness(), modulus));
        if (spans.continuous()) {
            sheet.value(Outputs.SUPPORT_LENGTH, demands.supportLength());
            sheet.value(Outputs.SUPPORT_GAMMA, support.gamma());
        }
        sheet.topic("Section at service");
        sheet.value(Reported.GAMMA_SLS, service.gamma());
        sheet.value(Outputs.INERTIA_SLS, INERTIA.of(sheet, service.stiffness(), modulus));
        sheet.value(Reported.SLIP, service.slip(sheet, spans.shear(Recorder.NONE, member.dead() + member.live())));
        Reported.stiffness(sheet, member.layers(), service.stiffness());
    }

    private Behaviour.Stressed stressed(
            Demands.Loaded loaded, GammaSection span, GammaSection support, double spacing) {
        return new Behaviour.Stressed(
                loaded.capacity(),
                member.designLoads(Recorder.NONE, loaded.combination()).stream()
                        .map(load -> respond(span, spacing, load)
                                .with(
                                        respond(support, spacing, load),
                                        (sagging, hogging) -> sagging.moment() < 0 ? hogging : sagging)
                                .with(
                                        respond(stiffer(span, support), spacing, load),
                                        (bent, sheared) -> sheared.stressedAs(bent)))
                        .toList());
    }

    private Response respond(GammaSection section, double spacing, Spans.Load load) {
        return member.spans().respond(section.theory(spacing), load);
    }
}
