package lamella.engine.composite;

import java.util.List;
import lamella.engine.composite.Analysis.Part;
import lamella.engine.eurocode.Deflections;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Sheet;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The deflections and the stiffness at service load. */
final class Serviceability {
    private static final Formula SERVICE =
            Formula.define("Service load", "p = g_tot + q", Unit.KN_PER_M, "EN 1990 (6.14b)");
    private static final Formula LASTING =
            Formula.define("Lasting load", "p = g_tot + ψ_2 * q", Unit.KN_PER_M, "EN 1990 (6.16b)");
    private static final Formula PASSING =
            Formula.define("Rest of the live load", "p = (1 - ψ_2) * q", Unit.KN_PER_M, "EN 1995-1-1 2.2.3");
    private static final Formula FINAL =
            Formula.define("Final deflection", "w_fin = w_qp + w_r + w_sh", Unit.MM, "EN 1995-1-1 2.2.3");
    private static final Formula EFFICIENCY = Formula.define(
            "Composite efficiency by deflection",
            "e_w = (1 / EI_0 - 1 / EI_ef) / (1 / EI_0 - 1 / EI_∞)",
            Unit.NONE,
            "Composites thesis (1)");

    private static final Formula UNPROPPED =
            Formula.define("Deflection, unpropped", "w_inst = w_p + w_u", Unit.MM, "EN 1995-1-1 2.2.3");
    private static final Formula FINAL_UNPROPPED = Formula.define(
            "Final deflection, unpropped", "w_fin = w_qp + w_r + w_sh + w_u", Unit.MM, "EN 1995-1-1 2.2.3");

    private record Sags(double instant, double afterCreep, double shrinkage) {}

    private Serviceability() {}

    /** Takes the beam at both ages with its slab whole, and as it may have cracked. The worse stands. */
    static void check(Sheet sheet, Floor floor, Casting casting, List<Stage> whole, List<Stage> cracked) {
        Sags sags = sags(sheet, floor, casting, whole.get(0), whole.get(1));
        Sags other = cracked.get(0).cracked() + cracked.get(1).cracked() > 0
                ? sags(sheet, floor, casting, cracked.get(0), cracked.get(1))
                : sags;
        double instant = Math.max(sags.instant, other.instant);
        Sags later = other.afterCreep > sags.afterCreep ? other : sags;
        Deflections.noteLastingLoad(sheet);
        Deflections.check(sheet, floor.span(), instant, later.afterCreep);
        sheet.value(Deflections.INSTANT, instant);
        sheet.value(Deflections.FINAL, later.afterCreep);
        sheet.value(Outputs.SHRINKAGE_DEFLECTION, later.shrinkage);
    }

    private static Sags sags(Sheet sheet, Floor floor, Casting casting, Stage first, Stage last) {
        boolean propped = casting.weight() == 0;
        sheet.topic("Deflection");
        double added = propped ? 0 : casting.on(first).deflection(sheet);
        double joined = first.service()
                .deflection(
                        propped ? sheet : sheet.renaming("w_inst", "w_p"),
                        floor.load(SERVICE.of(sheet, floor.dead(), floor.live()), 1),
                        Part.INSTANT);
        double instant = propped ? joined : UNPROPPED.of(sheet, joined, added);
        sheet.topic("Lasting load, on the section at t = ∞");
        double lasting = last.service().deflection(sheet, lasting(sheet, sheet, floor), Part.LASTING);
        sheet.topic("Rest of the live load, on the section at t = 0");
        double passing = first.service().deflection(sheet, passing(sheet, sheet, floor), Part.PASSING);
        sheet.topic("Shrinkage, on the section at t = ∞");
        double shrinkage = last.service().shrinkageDeflection(sheet, last.shrinkage());
        sheet.topic("Final deflection");
        return new Sags(
                instant,
                propped
                        ? FINAL.of(sheet, lasting, passing, shrinkage)
                        : FINAL_UNPROPPED.of(sheet, lasting, passing, shrinkage, added),
                shrinkage);
    }

    /** The beam at service load after creep and shrinkage. */
    static Response afterCreep(Sheet sheet, Floor floor, Stage first, Stage last) {
        return last.service()
                .under(lasting(sheet, Recorder.NONE, floor).withShrinkage(last.shrinkage()))
                .plus(first.service().under(passing(sheet, Recorder.NONE, floor)), 1);
    }

    static void report(Sheet sheet, Floor floor, Stage first, Stage last) {
        Layers layers = floor.layers();
        sheet.topic("Stiffness at service, t = 0");
        double stiffness = first.service().stiffness(sheet);
        Reported.stiffness(sheet, layers, stiffness);
        double none = layers.noBond(Recorder.NONE);
        double full = layers.fullBond(Recorder.NONE);
        if (1 / none > 1 / full) {
            sheet.value(Outputs.DEFLECTION_EFFICIENCY, EFFICIENCY.of(sheet, none, stiffness, full));
        }
        sheet.value(Reported.SLIP, first.service().slip(sheet, floor.service()));
        sheet.topic("Stiffness at service, t = ∞");
        sheet.value(Outputs.FINAL_STIFFNESS, last.service().stiffness(sheet));
        sheet.value(
                Outputs.SHRINKAGE_FORCE,
                layers.top().area()
                        * last.service()
                                .stresses(Recorder.NONE, Load.shrinking(last.shrinkage()), Stresses::topAxial)
                                .topAxial());
        reportGamma(sheet, Reported.GAMMA_SLS, first.service());
        reportGamma(sheet, Reported.GAMMA_ULS, first.ultimate());
        reportGamma(sheet, Outputs.FINAL_GAMMA, last.service());
    }

    private static void reportGamma(Sheet sheet, Value value, Analysis analysis) {
        if (analysis instanceof GammaAnalysis gamma) {
            sheet.value(value, gamma.section().gamma());
        }
    }

    private static Load lasting(Sheet sheet, Recorder working, Floor floor) {
        return floor.load(LASTING.of(working, floor.dead(), sheet.get(Deflections.PSI2), floor.live()), 1);
    }

    private static Load passing(Sheet sheet, Recorder working, Floor floor) {
        return floor.load(PASSING.of(working, sheet.get(Deflections.PSI2), floor.live()), 0);
    }
}
