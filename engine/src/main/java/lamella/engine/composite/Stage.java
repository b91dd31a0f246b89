package lamella.engine.composite;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.fastener.SlipModulus;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Newmark;
import lamella.engine.interaction.Response;
import lamella.engine.model.Actual;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The beam at one age, with its slab whole or cracked.
 *
 * @param modulus the slip modulus of one connector for strength
 * @param cracked the depth that is taken out of the slab
 * @param cases the first is dead and live load with the age's shrinkage, whose figures are reported
 */
record Stage(
        Outputs.Age age,
        Layers layers,
        double modulus,
        double cracked,
        Analysis service,
        Analysis ultimate,
        double shrinkage,
        List<Case> cases) {
    /** A design load, with its factor on the dead load and the strengths that go with it. */
    record Case(Message name, Load load, double deadFactor, Capacity capacity) {}

    private static final Formula SLAB_CREEP =
            Formula.define("Modulus after creep", "E_1 = E_cm / (1 + φ)", Unit.MPA, "EN 1992-1-1 (7.20)");
    private static final Term UNLOADED = new Term("Design load", "q_d", Unit.KN_PER_M, "Shrinkage alone");
    private static final Formula UNCRACKED =
            Formula.define("Height of the slab above its cracks", "h_1,cr = h_1 - d_cr", Unit.MM, "Geometry");
    private static final Formula GAP =
            Formula.define("Gap between the web and that part", "t_cr = t + d_cr", Unit.MM, "Geometry");

    /** At first loading and in the end. None, with the sheet marked invalid, where the frame cannot be built. */
    static List<Stage> both(Sheet sheet, Floor floor) {
        List<Case> loaded = new ArrayList<>();
        for (Combination combination : Combination.ofFloor(sheet)) {
            sheet.topic(combination.name());
            loaded.add(new Case(
                    sheet.recording() ? Message.of(combination.name()) : Message.EMPTY,
                    floor.load(combination.load(sheet, floor.dead(), floor.live()), combination.gammaG()),
                    combination.gammaG(),
                    Capacity.of(sheet, floor, combination)));
        }
        Stage first = of(sheet, floor, Outputs.FIRST, floor.layers(), 0, loaded);
        Actual actual = sheet.actual();
        // Shrinkage is a permanent action, and scatters as one.
        double strain = sheet.get(Inputs.SHRINKAGE) * (actual == null ? 1 : actual.permanent());
        // Shrinkage and load each relieve some of what the other stresses, so neither is relied on.
        List<Case> lasting = new ArrayList<>();
        if (strain != 0) {
            for (Case one : loaded) {
                lasting.add(new Case(
                        sheet.recording() ? Message.of("{0}, with shrinkage", one.name) : Message.EMPTY,
                        one.load.withShrinkage(strain),
                        one.deadFactor,
                        one.capacity));
            }
        }
        lasting.addAll(loaded);
        if (strain != 0) {
            sheet.topic(UNLOADED.clause());
            UNLOADED.is(sheet, 0);
            lasting.add(new Case(Message.of(UNLOADED.clause()), Load.shrinking(strain), 0, loaded.get(1).capacity));
        }
        sheet.topic("Creep");
        Layers crept = floor.layers()
                .afterCreep(
                        sheet,
                        SLAB_CREEP.of(
                                Floor.concreteNamed(sheet), floor.layers().top().modulus(), sheet.get(Inputs.CREEP)),
                        ServiceClass.kDef(sheet));
        Stage last = of(sheet, floor, Outputs.FINAL, crept, 0, lasting);
        return first == null || last == null ? List.of() : List.of(first, last);
    }

    /** This stage with a depth taken out of the underside of its slab. */
    @Nullable
    Stage crackedTo(Sheet sheet, Floor floor, double depth) {
        Recorder working = named(sheet, depth);
        Layer slab = layers.top();
        Layer left = Layers.top(working, slab.width(), UNCRACKED.of(sheet, slab.height(), depth), slab.modulus());
        return of(
                sheet,
                floor,
                age,
                Layers.of(working, left, layers.bottom(), GAP.of(sheet, sheet.get(Inputs.INTERLAYER), depth)),
                depth,
                cases);
    }

    /** Gives a cracked slab's height its own symbol. */
    Recorder named(Recorder working) {
        return named(working, cracked);
    }

    /** The design load whose figures are reported. */
    Load load() {
        return cases.get(0).load;
    }

    /** The response to it. */
    Response response() {
        return ultimate.under(load());
    }

    boolean isFirst() {
        return age.name().equals(Outputs.FIRST.name());
    }

    private static Recorder named(Recorder working, double cracked) {
        return cracked == 0 ? working : working.renaming("h_1", "h_1,cr", "t", "t_cr");
    }

    private static @Nullable Stage of(
            Sheet sheet, Floor floor, Outputs.Age age, Layers layers, double cracked, List<Case> cases) {
        boolean first = age.name().equals(Outputs.FIRST.name());
        Analysis[] analyses = new Analysis[2];
        double modulus = 0;
        for (int i = 0; i < analyses.length; i++) {
            boolean ultimate = i == 1;
            sheet.topic(
                    cracked == 0
                            ? ultimate ? "Section for strength, {0}" : "Section at service, {0}"
                            : ultimate ? "Cracked section for strength, {0}" : "Cracked section at service, {0}",
                    age.name());
            double initial =
                    ultimate ? floor.connector().ultimate() : floor.connector().service();
            modulus = first ? initial : SlipModulus.afterCreep(sheet, ultimate, initial, ServiceClass.kDef(sheet));
            Analysis analysis = analysis(sheet, floor, layers, first ? ultimate ? "K_u" : "K_ser" : "K_fin", modulus);
            if (analysis == null) {
                return null;
            }
            analyses[i] = analysis;
        }
        return new Stage(
                age,
                layers,
                modulus,
                cracked,
                analyses[0],
                analyses[1],
                first ? 0 : sheet.get(Inputs.SHRINKAGE),
                cases);
    }

    private static @Nullable Analysis analysis(Sheet sheet, Floor floor, Layers layers, String symbol, double modulus) {
        Inputs.Method method = sheet.get(Inputs.METHOD);
        if (method == Inputs.Method.STRUT_AND_TIE) {
            StrutAndTie frame = StrutAndTie.of(sheet, sheet.renaming("K", symbol), floor, layers, modulus);
            return frame == null
                    ? null
                    : new ResponseAnalysis(
                            floor, layers, frame, new ResponseAnalysis.Joint(StrutAndTie.METHOD, symbol, modulus));
        }
        double spacing = floor.spacing().effective();
        double joint = SlipModulus.joint(sheet.renaming("K_ser", symbol), false, modulus, spacing);
        return method == Inputs.Method.GAMMA
                ? new GammaAnalysis(floor, GammaSection.of(sheet.renaming("l*", "l"), layers, joint, floor.span()))
                : new ResponseAnalysis(
                        floor,
                        layers,
                        new Newmark(Recorder.NONE, layers, joint, spacing),
                        new ResponseAnalysis.Joint(Newmark.METHOD, "k", joint));
    }
}
