package lamella.engine.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.formula.Method;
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
record ResponseChecks(Assembly member, BeamMethod solver) {
    private static final Term INSTANT =
            new Term("Largest deflection", "w_inst", Unit.MM, Response.CLAUSE).by(Method.IN_USE);
    private static final Term FINAL = new Term(
                    "Largest deflection with the creep of the lasting load", "w_fin", Unit.MM, Response.CLAUSE)
            .by(
                    "The same solution, with what the lasting load gains as E falls to E / (1 + k_def) and, where the joint creeps more, its stiffness to k / (1 + 2 k_def).",
                    "w_inst",
                    "k_def",
                    "ψ_2");

    /** In N/mm. A floor vibrates with its first stiffness, before anything yields. */
    private static final double SMALL_LOAD = 0.01;

    static Behaviour solve(Sheet sheet, Assembly member, BeamMethod solver) {
        ResponseChecks checks = new ResponseChecks(member, solver);
        List<Combination> combinations = Combination.ofFloor(sheet);
        List<Stressed> design = new ArrayList<>();
        for (Combination combination : combinations) {
            if (design.isEmpty() || member.canGovern(combinations.get(0), combination)) {
                design.add(checks.strength(sheet, combination));
            }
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
        sheet.topic(combination.name());
        double joint = member.nails().ultimateJoint(sheet, solver.spacing());
        List<Response> responses = member.designLoads(sheet, combination).stream()
                .map(solver.beam(BeamMethod.State.ULTIMATE, layers, joint, capacity))
                .toList();
        layers.solvedBy(
                sheet, Method.of(solver.method(), "k", "q_d"), joint, combination.of(member.dead(), member.live(), 0));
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
                cut -> capacity.topShearRatio(sheet, cut.shearStress(sheet, layers, layers.top())));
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
        double joint = member.nails().serviceJoint(sheet, solver.spacing());
        List<Spans.Load> loads = member.serviceLoads();
        Function<Spans.Load, Response> beam = solver.beam(BeamMethod.State.SERVICE, member.layers(), joint, capacity);
        member.layers()
                .solvedBy(sheet, Method.of(solver.method(), "k", "g_tot", "q"), joint, member.dead(), member.live());
        List<Response> service = loads.stream().map(beam).toList();
        double instant = INSTANT.is(sheet, Response.largest(service, Cut::sag));
        sheet.topic("After creep");
        double kDef = ServiceClass.kDef(sheet);
        Spans.Load lasting = member.lasting(loads.get(0), sheet.get(Deflections.PSI2));
        Response before = beam.apply(lasting);
        Response after = sheet.get(Inputs.JOINT_CREEP) == Switch.ON
                ? solver.beam(
                                BeamMethod.State.LASTING,
                                member.layers().afterCreep(Recorder.NONE, kDef),
                                member.nails().jointAfterCreep(Recorder.NONE, solver.spacing(), kDef),
                                capacity)
                        .apply(lasting)
                : before.times(1 + kDef);
        Response afterCreep = service.get(0).plus(after, 1).plus(before, -1);
        double last = FINAL.from(sheet, afterCreep.peak(Cut::sag).sag(), instant, kDef, sheet.get(Deflections.PSI2));
        member.spans().checkDeflections(sheet, instant, last);
        if (member.vibrates(sheet)) {
            sheet.topic("Vibration");
            double flexibility = member.spans().flexibility(Recorder.NONE, 1, 0).all();
            double sag = beam.apply(new Spans.Load(SMALL_LOAD, SMALL_LOAD))
                    .peak(Cut::sag)
                    .sag();
            member.checkVibration(sheet, Reported.equivalentStiffness(sheet, SMALL_LOAD * flexibility, sag));
        }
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
