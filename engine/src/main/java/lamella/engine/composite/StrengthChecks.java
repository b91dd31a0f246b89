package lamella.engine.composite;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Answer;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** The strength checks at one age, each under its worst load case, and the stresses that are reported. */
record StrengthChecks(Floor floor, Stage stage, Casting casting) {
    /** A utilisation that follows from the normal stresses of a section. */
    private interface SectionRatio {
        double of(Capacity capacity, Recorder working, Stresses stresses);
    }

    private interface Ratio {
        double of(Recorder working, Stage.Case loaded);
    }

    private static final String EDGE = "EN 1995-1-1 B.3";
    private static final Formula SLAB_TOP =
            Formula.define("Stress at the top of the slab", "σ_c,top = σ_1 - σ_m,1", Unit.MPA, EDGE);
    private static final Formula SLAB_BOTTOM =
            Formula.define("Stress at the underside of the slab", "σ_c,bot = σ_1 + σ_m,1", Unit.MPA, EDGE);
    private static final Formula WEB_BOTTOM =
            Formula.define("Stress at the underside of the web", "σ_t,bot = σ_2 + σ_m,2", Unit.MPA, EDGE);
    private static final Term END_NOTCH = new Term(
                    "Largest force on a notch, above that of the smeared joint",
                    "F_v,Ed",
                    Unit.KN,
                    "Notches in their places")
            .marked(Basis.DERIVED)
            .by(Method.IN_USE);

    void check(Sheet sheet) {
        Outputs.Age age = stage.age();
        check(
                sheet,
                age.tensionBending(),
                (working, loaded) -> loaded.capacity()
                        .webRatio(
                                casting.named(working, loaded),
                                web(
                                        working,
                                        loaded,
                                        stresses -> loaded.capacity().webRatio(Recorder.NONE, stresses))));
        check(
                sheet,
                age.shear(),
                (working, loaded) ->
                        loaded.capacity().shearRatio(casting.named(working, loaded), shear(working, loaded)));
        check(sheet, age.compression(), inSlab(stage, Capacity::crushingRatio));
        check(
                sheet,
                age.fastener(),
                (working, loaded) -> loaded.capacity().connectorRatio(working, force(working, loaded.load())));
        if (sheet.get(Inputs.REINFORCED) == Answer.NO) {
            check(sheet, age.tension(), inSlab(stage, Capacity::crackingRatio));
        }
        if (floor.connector() instanceof Notch notch) {
            checkNetSection(sheet, notch);
        }
    }

    private void checkNetSection(Sheet sheet, Notch notch) {
        NetSection net = new NetSection(floor.layers().bottom().height(), notch.depth());
        DoublePredicate notched = x -> floor.spacing().isNear(x, Math.max(notch.length(), Spacing.LEAST_GAP) / 2);
        check(sheet, stage.age().netSection(), (working, loaded) -> {
            Stresses whole = stage.ultimate()
                    .stresses(
                            stage.named(working),
                            loaded.load(),
                            stresses ->
                                    loaded.capacity().webRatio(Recorder.NONE, net.stresses(Recorder.NONE, stresses)),
                            notched);
            return loaded.capacity()
                    .webRatio(
                            NetSection.named(working),
                            net.stresses(casting.named(working, loaded), casting.stresses(working, loaded, whole)));
        });
        check(
                sheet,
                stage.age().netSection(),
                (working, loaded) -> loaded.capacity()
                        .shearRatio(
                                NetSection.named(working),
                                net.shear(casting.named(working, loaded), shear(working, loaded))));
    }

    /** The slab's largest tension over its strength. */
    static double cracking(Stage stage) {
        Ratio ratio = inSlab(stage, Capacity::crackingRatio);
        return ratio.of(Recorder.NONE, worst(stage, ratio));
    }

    /** Takes the two whole stages first, then any cracked ones. */
    static void report(Sheet sheet, Floor floor, List<StrengthChecks> all) {
        Stage first = all.get(0).stage;
        Stage.Case full = first.cases().get(0);
        double force = 0;
        for (StrengthChecks checks : all) {
            for (Stage.Case loaded : checks.stage.cases()) {
                force = Math.max(force, checks.force(Recorder.NONE, loaded.load()));
            }
        }
        for (StrengthChecks whole : all.subList(0, 2)) {
            whole.report(
                    sheet,
                    all.stream()
                            .filter(checks -> checks.stage.isFirst() == whole.stage.isFirst())
                            .toList());
        }
        sheet.value(Reported.SPAN_MOMENT, full.load().moment(Recorder.NONE, floor.span()));
        sheet.value(Reported.DESIGN_SHEAR, full.load().shear(Recorder.NONE, floor.span()));
        sheet.value(Reported.FASTENER_RESISTANCE, full.capacity().connector());
        if (sheet.recording()) {
            first.ultimate()
                    .frame()
                    .ifPresent(frame -> sheet.list(frame.forces(full.load().on(floor.span()))));
        }
        FailureLoad.report(sheet, forces -> all.get(0).underForces(full, forces));
        if (floor.connector() instanceof Notch notch) {
            sheet.topic("Uplift at a notch");
            sheet.value(Outputs.STRUT_ANGLE, notch.angle());
            sheet.value(Outputs.TIE_FORCE, notch.tieForce(sheet, force));
        }
    }

    /**
     * The slab's stresses are the whole slab's, where it is pressed and where it is bent most. The web's and the joint's
     * are the worse of this age's stages, and the joint's leave out the relief by shrinkage.
     */
    private void report(Sheet sheet, List<StrengthChecks> ofAge) {
        Outputs.Age age = stage.age();
        Stage.Case loaded = stage.cases().get(0);
        Stage.Case unshrunk =
                new Stage.Case(Message.EMPTY, loaded.load().withShrinkage(0), loaded.deadFactor(), loaded.capacity());
        sheet.topic("Stresses under dead and variable load, {0}", age.name());
        Stresses pressed = stage.ultimate().stresses(sheet, loaded.load(), stresses -> -stresses.topEdge());
        sheet.value(age.slabTop(), SLAB_TOP.of(sheet, pressed.topAxial(), pressed.topBending()));
        Stresses bent = stage.ultimate().stresses(sheet, loaded.load(), Stresses::topBending);
        sheet.value(age.slabBottom(), SLAB_BOTTOM.of(sheet, bent.topAxial(), bent.topBending()));
        Stresses pulled = Collections.max(
                        ofAge,
                        Comparator.comparingDouble(checks -> checks.web(Recorder.NONE, loaded, Stresses::bottomEdge)
                                .bottomEdge()))
                .web(sheet, loaded, Stresses::bottomEdge);
        sheet.value(
                age.webBottom(),
                WEB_BOTTOM.of(casting.named(sheet, loaded), pulled.bottomAxial(), pulled.bottomBending()));
        double shear = 0;
        double force = 0;
        for (StrengthChecks checks : ofAge) {
            shear = Math.max(
                    shear, Math.max(checks.shear(Recorder.NONE, loaded), checks.shear(Recorder.NONE, unshrunk)));
            force = Math.max(
                    force,
                    Math.max(checks.force(Recorder.NONE, loaded.load()), checks.force(Recorder.NONE, unshrunk.load())));
        }
        sheet.value(age.shearStress(), shear);
        sheet.value(age.force(), force);
    }

    /** The web's utilisation where these forces stand at the third points, in place of a case's. */
    private double underForces(Stage.Case loaded, double forces) {
        double own = loaded.load().spread();
        Stage.Case tested = new Stage.Case(
                Message.EMPTY, new Load(own + forces / floor.span(), own, 0), loaded.deadFactor(), loaded.capacity());
        ToDoubleFunction<Stresses> ratio = stresses -> tested.capacity().webRatio(Recorder.NONE, stresses);
        return ratio.applyAsDouble(web(Recorder.NONE, tested, ratio));
    }

    private Stresses web(Recorder working, Stage.Case loaded, ToDoubleFunction<Stresses> severity) {
        return casting.stresses(
                working, loaded, stage.ultimate().stresses(stage.named(working), loaded.load(), severity));
    }

    private double shear(Recorder working, Stage.Case loaded) {
        return casting.shear(working, loaded, stage.ultimate().shearStress(stage.named(working), loaded.load()));
    }

    /** A smeared joint knows nothing of where the first notch stands, so the notches are also taken in their places. */
    private double force(Recorder working, Load load) {
        List<Double> notches = floor.spacing().notches();
        if (!notches.isEmpty()) {
            double inPlace = NotchRow.largestForce(notches, floor.span(), stage.layers(), stage.modulus(), load);
            if (inPlace > stage.ultimate().fastenerForce(Recorder.NONE, load)) {
                enterRow(working, load);
                return END_NOTCH.is(working, inPlace);
            }
        }
        return stage.ultimate().fastenerForce(stage.named(working), load);
    }

    private void enterRow(Recorder working, Load load) {
        if (working.recording()) {
            Notch notch = (Notch) floor.connector();
            int count = load.shrinkage() == 0 ? 6 : 7;
            stage.layers()
                    .solvedBy(
                            working,
                            new Method(
                                    Message.of(NotchRow.METHOD),
                                    List.of(stage.isFirst() ? "K_u" : "K_fin", "l", "l_V", "l_N", "s_min", "q_d", "Δε")
                                            .subList(0, count)),
                            Arrays.copyOf(
                                    new double[] {
                                        stage.modulus(),
                                        floor.span(),
                                        notch.front(),
                                        notch.length(),
                                        floor.spacing().closest(),
                                        load.total(),
                                        load.shrinkage()
                                    },
                                    count));
        }
    }

    private static Ratio inSlab(Stage stage, SectionRatio ratio) {
        return (working, loaded) -> ratio.of(
                loaded.capacity(),
                working,
                stage.ultimate()
                        .stresses(
                                stage.named(working),
                                loaded.load(),
                                stresses -> ratio.of(loaded.capacity(), Recorder.NONE, stresses)));
    }

    private void check(Sheet sheet, Check check, Ratio ratio) {
        Stage.Case worst = worst(stage, ratio);
        sheet.topic(check, stage.cracked() > 0 ? "{0}, cracked slab" : "{0}", worst.name());
        sheet.check(check, ratio.of(sheet, worst));
    }

    /** Of equals, the last: that is the one without shrinkage, where shrinkage adds nothing. */
    private static Stage.Case worst(Stage stage, Ratio ratio) {
        Stage.Case worst = stage.cases().get(0);
        double largest = 0;
        for (Stage.Case loaded : stage.cases()) {
            double utilisation = ratio.of(Recorder.NONE, loaded);
            if (Double.isNaN(utilisation) || (utilisation > 0 && utilisation >= largest)) {
                worst = loaded;
                largest = utilisation;
            }
        }
        return worst;
    }
}
