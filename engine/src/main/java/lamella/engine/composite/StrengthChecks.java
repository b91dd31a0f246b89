package lamella.engine.composite;

import java.util.List;
import lamella.engine.composite.Stage.Case;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Answer;
import lamella.engine.model.Check;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The strength checks at one age, each under its worst load case, and the stresses that are reported. */
final class StrengthChecks {
    /** A utilisation that follows from the normal stresses of a section. */
    private interface SectionRatio {
        double of(Capacity capacity, Recorder working, Stresses stresses);
    }

    private interface Ratio {
        double of(Recorder working, Case loaded);
    }

    private static final String EDGE = "EN 1995-1-1 B.3";
    private static final Formula SLAB_TOP =
            Formula.define("Stress at the top of the slab", "σ_c,top = σ_1 - σ_m,1", Unit.MPA, EDGE);
    private static final Formula SLAB_BOTTOM =
            Formula.define("Stress at the underside of the slab", "σ_c,bot = σ_1 + σ_m,1", Unit.MPA, EDGE);
    private static final Formula WEB_BOTTOM =
            Formula.define("Stress at the underside of the web", "σ_t,bot = σ_2 + σ_m,2", Unit.MPA, EDGE);
    private static final String CRACKS =
            " the slab's tension reaches {}, above f_ctd = {}. It cracks and its reinforcement must carry that; the stiffness here is still that of an uncracked slab.";
    private static final Remark CRACKS_AT_FIRST = Remark.of("At first loading" + CRACKS, Unit.MPA, Unit.MPA);
    private static final Remark CRACKS_LATER = Remark.of("In the long term" + CRACKS, Unit.MPA, Unit.MPA);

    private StrengthChecks() {}

    static void check(Sheet sheet, Stage stage) {
        Outputs.Age age = stage.age();
        Analysis analysis = stage.ultimate();
        check(sheet, stage, age.tensionBending(), inSection(analysis, Capacity::webRatio));
        check(
                sheet,
                stage,
                age.shear(),
                (working, loaded) ->
                        loaded.capacity().shearRatio(working, analysis.shearStress(working, loaded.load())));
        check(sheet, stage, age.compression(), inSection(analysis, Capacity::crushingRatio));
        check(
                sheet,
                stage,
                age.fastener(),
                (working, loaded) ->
                        loaded.capacity().connectorRatio(working, analysis.fastenerForce(working, loaded.load())));
        Ratio cracking = inSection(analysis, Capacity::crackingRatio);
        if (sheet.get(Inputs.REINFORCED) == Answer.NO) {
            check(sheet, stage, age.tension(), cracking);
            return;
        }
        Case worst = worst(stage, cracking);
        double ratio = cracking.of(Recorder.NONE, worst);
        if (ratio > 1) {
            sheet.note(
                    age.equals(Outputs.FIRST) ? CRACKS_AT_FIRST : CRACKS_LATER,
                    ratio * worst.capacity().cracking(),
                    worst.capacity().cracking());
        }
    }

    static void report(Sheet sheet, Floor floor, List<Stage> stages) {
        Case full = stages.get(0).cases().get(0);
        double force = 0;
        for (Stage stage : stages) {
            report(sheet, stage);
            for (Case loaded : stage.cases()) {
                force = Math.max(force, stage.ultimate().fastenerForce(Recorder.NONE, loaded.load()));
            }
        }
        sheet.value(Reported.SPAN_MOMENT, full.load().moment(Recorder.NONE, floor.span()));
        sheet.value(Reported.DESIGN_SHEAR, full.load().shear(Recorder.NONE, floor.span()));
        sheet.value(Reported.FASTENER_RESISTANCE, full.capacity().connector());
        if (sheet.recording()) {
            sheet.topic("Connector forces under dead and variable load, t = 0");
            stages.get(0)
                    .ultimate()
                    .frame()
                    .ifPresent(frame -> frame.listForces(sheet, full.load().on(floor.span())));
        }
        if (floor.connector() instanceof Notch notch) {
            sheet.topic("Uplift at a notch");
            sheet.value(Outputs.STRUT_ANGLE, notch.angle());
            sheet.value(Outputs.TIE_FORCE, notch.tieForce(sheet, force));
        }
    }

    /** The slab's stresses are those where it is pressed and where it is bent most; the joint's leave out the relief by shrinkage. */
    private static void report(Sheet sheet, Stage stage) {
        Outputs.Age age = stage.age();
        Analysis analysis = stage.ultimate();
        Load load = stage.load();
        sheet.topic("Stresses under dead and variable load, " + age.name());
        Stresses pressed = analysis.stresses(sheet, load, stresses -> -stresses.topEdge());
        sheet.value(age.slabTop(), SLAB_TOP.of(sheet, pressed.topAxial(), pressed.topBending()));
        Stresses bent = analysis.stresses(sheet, load, Stresses::topBending);
        sheet.value(age.slabBottom(), SLAB_BOTTOM.of(sheet, bent.topAxial(), bent.topBending()));
        Stresses pulled = analysis.stresses(sheet, load, Stresses::bottomEdge);
        sheet.value(age.webBottom(), WEB_BOTTOM.of(sheet, pulled.bottomAxial(), pulled.bottomBending()));
        sheet.value(
                age.shearStress(),
                Math.max(
                        analysis.shearStress(Recorder.NONE, load),
                        analysis.shearStress(Recorder.NONE, load.withShrinkage(0))));
        sheet.value(
                age.force(),
                Math.max(
                        analysis.fastenerForce(Recorder.NONE, load),
                        analysis.fastenerForce(Recorder.NONE, load.withShrinkage(0))));
    }

    private static Ratio inSection(Analysis analysis, SectionRatio ratio) {
        return (working, loaded) -> ratio.of(
                loaded.capacity(),
                working,
                analysis.stresses(
                        working, loaded.load(), stresses -> ratio.of(loaded.capacity(), Recorder.NONE, stresses)));
    }

    private static void check(Sheet sheet, Stage stage, Check check, Ratio ratio) {
        Case worst = worst(stage, ratio);
        sheet.topic(check, worst.name());
        sheet.check(check, ratio.of(sheet, worst));
    }

    /** Of equals, the last: that is the one without shrinkage, where shrinkage adds nothing. */
    private static Case worst(Stage stage, Ratio ratio) {
        Case worst = stage.cases().get(0);
        double largest = 0;
        for (Case loaded : stage.cases()) {
            double utilisation = ratio.of(Recorder.NONE, loaded);
            if (Double.isNaN(utilisation) || (utilisation > 0 && utilisation >= largest)) {
                worst = loaded;
                largest = utilisation;
            }
        }
        return worst;
    }
}
