package lamella.engine.layered;

import java.util.List;
import lamella.engine.eurocode.Deflections;
import lamella.engine.formula.Formula;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Theory;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/**
 * The deflections by the γ method. Of two spans the longer governs, with the live load on it alone.
 *
 * @param stiffness EI_ef at service
 * @param crept that after creep, which is read only if the joint creeps by its own law
 */
record GammaDeflection(double stiffness, boolean jointCreeps, double crept, double kDef) {
    private static final String LINE = "Elastic line";
    private static final Formula DEAD =
            Formula.define("Deflection under dead load", "w_G = c_G * g_tot / EI_ef", Unit.MM, LINE);
    private static final Formula LIVE = DEAD.as("Deflection under live load", "w_G", "w_Q", "c_G", "c_Q", "g_tot", "q");

    private static final Formula LASTING = Formula.define(
            "Deflection under the lasting load",
            "w_qp = (c_G * g_tot + ψ_2 * c_Q * q) / EI_ef",
            Unit.MM,
            "EN 1995-1-1 2.3.2.2");
    private static final Formula FINAL =
            Formula.define("Final deflection", "w_fin = w_qp + (1 - ψ_2) * w_Q", Unit.MM, "EN 1995-1-1 2.2.3");

    /** Returns by how much the deflection under a lasting load grows. */
    static double check(Sheet sheet, Assembly member, Demands demands, double spacing, double stiffness) {
        sheet.topic("Deflection");
        Spans.Flexibility unit = demands.unit();
        double dead = DEAD.of(sheet, unit.all(), member.dead(), stiffness);
        double live = LIVE.of(sheet, unit.longer(), member.live(), stiffness);
        double instant = Deflections.AT_ONCE.of(sheet, dead, live);
        sheet.topic("After creep");
        double kDef = demands.kDef();
        boolean jointCreeps = sheet.get(Inputs.JOINT_CREEP) == Switch.ON;
        GammaDeflection deflection = new GammaDeflection(
                stiffness,
                jointCreeps,
                jointCreeps
                        ? crept(sheet, member, demands.length(), spacing, kDef).stiffness()
                        : stiffness,
                kDef);
        double afterCreep = member.spans().continuous()
                ? deflection.atNewLowestPoint(sheet, member)
                : deflection.afterCreep(sheet, member, unit, dead, live);
        member.spans().checkDeflections(sheet, instant, afterCreep);
        if (member.vibrates(sheet)) {
            member.checkVibration(sheet, stiffness);
        }
        return deflection.creep();
    }

    static Behaviour behaviour(
            Sheet sheet, Assembly member, Theory theory, double creep, List<Behaviour.Stressed> design) {
        Spans spans = member.spans();
        List<Response> responses = member.serviceLoads().stream()
                .map(load -> spans.respond(theory, load))
                .toList();
        Response lasting =
                spans.respond(theory, member.lasting(member.serviceLoads().get(0), sheet.get(Deflections.PSI2)));
        return new Behaviour(member, responses, responses.get(0).plus(lasting, creep), design, false);
    }

    private static GammaSection crept(Sheet sheet, Assembly member, double length, double spacing, double kDef) {
        return GammaSection.of(
                sheet,
                member.layers().afterCreep(sheet, kDef),
                member.nails().jointAfterCreep(sheet, spacing, kDef),
                length);
    }

    private double creep() {
        return jointCreeps ? stiffness / crept - 1 : kDef;
    }

    /** Creep weights the two loads differently, which moves the lowest point of a continuous beam. */
    private double atNewLowestPoint(Sheet sheet, Assembly member) {
        sheet.topic("At the final lowest point, with the first stiffness");
        Spans.Flexibility unit = member.spans()
                .flexibility(
                        sheet,
                        member.dead() * (1 + creep()),
                        member.live() * (1 + sheet.get(Deflections.PSI2) * creep()));
        return afterCreep(
                sheet,
                member,
                unit,
                DEAD.of(sheet, unit.all(), member.dead(), stiffness),
                LIVE.of(sheet, unit.longer(), member.live(), stiffness));
    }

    private double afterCreep(Sheet sheet, Assembly member, Spans.Flexibility unit, double dead, double live) {
        double psi2 = sheet.get(Deflections.PSI2);
        sheet.topic("After creep");
        if (!jointCreeps) {
            return Deflections.WITH_CREEP.of(sheet, dead, kDef, live, psi2);
        }
        return FINAL.of(
                sheet,
                LASTING.of(sheet, unit.all(), member.dead(), psi2, unit.longer(), member.live(), crept),
                psi2,
                live);
    }
}
