package lamella.engine.composite;

import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.fastener.SlipModulus;
import lamella.engine.formula.Formula;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Newmark;
import lamella.engine.interaction.Response;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The beam at one age.
 *
 * @param cases the first is dead and live load with the age's shrinkage, whose figures are reported
 */
record Stage(Outputs.Age age, Analysis service, Analysis ultimate, double shrinkage, List<Case> cases) {
    /** A design load with the strengths that go with it. */
    record Case(String name, Load load, Capacity capacity) {}

    private static final Formula SLAB_CREEP =
            Formula.define("Modulus after creep", "E_1 = E_cm / (1 + φ)", Unit.MPA, "EN 1992-1-1 (7.20)");

    /** At first loading and in the end. None, with the sheet marked invalid, where the frame cannot be built. */
    static List<Stage> both(Sheet sheet, Floor floor) {
        Case full = loaded(sheet, floor, Combination.full(sheet));
        Case permanent = loaded(sheet, floor, Combination.permanent(sheet));
        sheet.topic("Creep");
        double kDef = ServiceClass.kDef(sheet);
        Layers crept = floor.layers()
                .afterCreep(sheet, SLAB_CREEP.of(sheet, floor.concrete().ecm(), sheet.get(Inputs.CREEP)), kDef);
        Analysis firstService = analysis(sheet, floor, floor.layers(), false, 0);
        Analysis firstUltimate = analysis(sheet, floor, floor.layers(), true, 0);
        Analysis lastService = analysis(sheet, floor, crept, false, kDef);
        Analysis lastUltimate = analysis(sheet, floor, crept, true, kDef);
        if (firstService == null || firstUltimate == null || lastService == null || lastUltimate == null) {
            return List.of();
        }
        double strain = sheet.get(Inputs.SHRINKAGE);
        // Shrinkage and load each relieve some of what the other stresses, so neither is relied on.
        List<Case> lasting = strain == 0
                ? List.of(full, permanent)
                : List.of(
                        shrunk(full, strain),
                        shrunk(permanent, strain),
                        full,
                        permanent,
                        new Case("Shrinkage alone", Load.shrinking(strain), permanent.capacity));
        return List.of(
                new Stage(Outputs.FIRST, firstService, firstUltimate, 0, List.of(full, permanent)),
                new Stage(Outputs.FINAL, lastService, lastUltimate, strain, lasting));
    }

    /** The design load whose figures are reported. */
    Load load() {
        return cases.get(0).load;
    }

    /** The response to it. */
    Response response() {
        return ultimate.under(load());
    }

    private static Case loaded(Sheet sheet, Floor floor, Combination combination) {
        sheet.topic(combination.name());
        return new Case(
                combination.name(),
                floor.load(combination.load(sheet, floor.dead(), floor.live()), combination.gammaG()),
                Capacity.of(sheet, floor, combination));
    }

    private static Case shrunk(Case loaded, double strain) {
        return new Case(loaded.name + ", with shrinkage", loaded.load.withShrinkage(strain), loaded.capacity);
    }

    /** A {@code kDef} of 0 means first loading. */
    private static @Nullable Analysis analysis(Sheet sheet, Floor floor, Layers layers, boolean ultimate, double kDef) {
        if (sheet.recording()) {
            sheet.topic((ultimate ? "Section for strength, " : "Section at service, ")
                    + (kDef == 0 ? Outputs.FIRST : Outputs.FINAL).name());
        }
        double first =
                ultimate ? floor.connector().ultimate() : floor.connector().service();
        double modulus = kDef == 0 ? first : SlipModulus.afterCreep(sheet, ultimate, first, kDef);
        Inputs.Method method = sheet.get(Inputs.METHOD);
        if (method == Inputs.Method.STRUT_AND_TIE) {
            Frame frame = Frame.of(sheet, floor, layers, modulus);
            return frame == null ? null : new ResponseAnalysis(floor, layers, frame);
        }
        double spacing = floor.spacing().effective();
        double joint = kDef == 0
                ? SlipModulus.joint(sheet, ultimate, modulus, spacing)
                : SlipModulus.jointAfterCreep(sheet, modulus, spacing);
        return method == Inputs.Method.GAMMA
                ? new GammaAnalysis(floor, GammaSection.of(sheet, layers, joint, floor.span()))
                : new ResponseAnalysis(floor, layers, new Newmark(sheet, layers, joint, spacing));
    }
}
