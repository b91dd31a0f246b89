package lamella.engine.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.layered.Behaviour.Stressed;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The checks and values of a method that follows the beam along its length: each is the worst over every position and arrangement of the live load. */
record ResponseChecks(Member member, Solver solver) {
    private static final Term INSTANT = new Term("Largest deflection", "w_inst", Unit.MM, Response.CLAUSE);
    private static final Term FINAL =
            new Term("Largest deflection with the creep of the lasting load", "w_fin", Unit.MM, Response.CLAUSE);

    static Behaviour solve(Sheet sheet, Member member, Solver solver) {
        ResponseChecks checks = new ResponseChecks(member, solver);
        Combination full = Combination.full(sheet);
        Combination permanent = Combination.permanent(sheet);
        List<Stressed> design = new ArrayList<>(List.of(checks.strength(sheet, full)));
        if (member.permanentCanGovern(full, permanent)) {
            design.add(checks.strength(sheet, permanent));
        }
        Behaviour behaviour = checks.service(sheet, design);
        if (sheet.wantsValues()) {
            checks.report(sheet, behaviour);
        }
        if (sheet.wantsFigures()) {
            behaviour.offer(sheet);
        }
        return behaviour;
    }

    private Stressed strength(Sheet sheet, Combination combination) {
        Layers layers = member.layers();
        Capacity capacity = Capacity.of(sheet, member, combination);
        List<Response> responses = member.designLoads(sheet, combination).stream()
                .map(solver.beam(
                        sheet, Solver.State.ULTIMATE, layers, member.nails().ultimateJoint(sheet), capacity))
                .toList();
        Stressed stressed = new Stressed(capacity, responses);
        check(
                sheet,
                Outputs.BENDING,
                stressed,
                cut -> capacity.bendingRatio(Recorder.NONE, cut.stresses()),
                cut -> solver.bendingRatio(sheet, capacity, cut));
        check(
                sheet,
                Reported.TENSION_BENDING,
                stressed,
                cut -> capacity.tensionRatio(Recorder.NONE, cut.stresses()),
                cut -> capacity.tensionRatio(sheet, solver.stresses(sheet, cut)));
        check(
                sheet,
                Reported.SHEAR,
                stressed,
                shearIn(layers.bottom()),
                cut -> capacity.shearRatio(sheet, cut.shearStress(sheet, layers, layers.bottom())));
        check(
                sheet,
                Outputs.TOP_SHEAR,
                stressed,
                shearIn(layers.top()),
                cut -> capacity.shearRatio(sheet, cut.shearStress(sheet, layers, layers.top())));
        check(
                sheet,
                Reported.FASTENER,
                stressed,
                cut -> Math.abs(cut.slip()),
                cut -> solver.nailRatio(sheet, capacity, cut));
        return stressed;
    }

    private static void check(
            Sheet sheet, Check check, Stressed stressed, ToDoubleFunction<Cut> severity, ToDoubleFunction<Cut> ratio) {
        sheet.topic(check, stressed.capacity().combination());
        sheet.check(check, ratio.applyAsDouble(Response.peak(stressed.responses(), severity)));
    }

    private ToDoubleFunction<Cut> shearIn(Layer layer) {
        return cut -> cut.shearStress(Recorder.NONE, member.layers(), layer);
    }

    /** Creep adds what the lasting load gains; the longer span, loaded alone, deflects most. */
    private Behaviour service(Sheet sheet, List<Stressed> design) {
        Capacity capacity = design.get(0).capacity();
        sheet.topic("Service load");
        double joint = member.nails().serviceJoint(sheet);
        List<Spans.Load> loads = member.serviceLoads();
        Function<Spans.Load, Response> beam =
                solver.beam(sheet, Solver.State.SERVICE, member.layers(), joint, capacity);
        List<Response> service = loads.stream().map(beam).toList();
        double instant = INSTANT.is(sheet, Response.largest(service, Cut::sag));
        sheet.topic("After creep");
        double kDef = ServiceClass.kDef(sheet);
        Spans.Load lasting = member.lasting(loads.get(0), sheet.get(Deflections.PSI2));
        Response before = beam.apply(lasting);
        Response after = sheet.get(Inputs.JOINT_CREEP) == Switch.ON
                ? solver.beam(
                                sheet,
                                Solver.State.LASTING,
                                member.layers().afterCreep(sheet, kDef),
                                member.nails().jointAfterCreep(sheet, kDef),
                                capacity)
                        .apply(lasting)
                : before.times(1 + kDef);
        Response afterCreep = service.get(0).plus(after, 1).plus(before, -1);
        double last = FINAL.is(sheet, afterCreep.peak(Cut::sag).sag());
        Deflections.check(sheet, member.spans().limiting(sheet), instant, last);
        sheet.value(Deflections.INSTANT, instant);
        sheet.value(Deflections.FINAL, last);
        reportStiffness(sheet, instant);
        return new Behaviour(member, service, afterCreep, design, solver.yields());
    }

    private void reportStiffness(Sheet sheet, double deflection) {
        if (sheet.wantsValues() && deflection > 0) {
            sheet.topic("Service load");
            Spans.Flexibility unit = member.spans().flexibility(Recorder.NONE, member.dead(), member.live());
            Reported.stiffness(
                    sheet,
                    member.layers(),
                    Reported.equivalentStiffness(
                            sheet, unit.all() * member.dead() + unit.longer() * member.live(), deflection));
        }
    }

    private void report(Sheet sheet, Behaviour behaviour) {
        Stressed full = behaviour.design().get(0);
        sheet.topic("Service load");
        sheet.value(Reported.SLIP, Reported.largestSlip(sheet, behaviour.service()));
        if (member.spans().sags()) {
            sheet.value(Reported.SPAN_MOMENT, Response.largest(full.responses(), Cut::moment));
            sheet.value(Outputs.SPAN_STRESS, behaviour.edgeStress(behaviour.critical(true)));
        }
        if (member.spans().hogs()) {
            sheet.value(Outputs.SUPPORT_MOMENT, Response.largest(full.responses(), cut -> -cut.moment()));
            sheet.value(Outputs.SUPPORT_STRESS, behaviour.edgeStress(behaviour.critical(false)));
        }
        sheet.value(Reported.DESIGN_SHEAR, Response.largest(full.responses(), cut -> Math.abs(cut.shear())));
        sheet.value(
                Reported.SHEAR_STRESS,
                Response.largest(full.responses(), shearIn(member.layers().bottom())));
        sheet.value(
                Reported.FASTENER_FORCE, Response.largest(full.responses(), cut -> Math.abs(behaviour.nailForce(cut))));
        sheet.value(Reported.FASTENER_RESISTANCE, full.capacity().nail());
    }
}
