package lamella.engine.composite;

import java.util.Objects;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Answer;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** A reinforced slab whose tension exceeds its strength: the beam is then also checked without the depth in tension. */
final class Cracking {
    /** The share of the slab's height that is always kept, so that a slab which shrinkage pulls right through still leaves a section. */
    private static final double KEPT = 0.1;

    private static final int HALVINGS = 40;

    private static final Term DEPTH = new Term("Depth of the slab in tension", "d_cr", Unit.MM, "Cracked slab")
            .marked(Basis.DERIVED)
            .by(
                    "The largest of: the depth in tension of the whole slab under dead and variable load; that at which, by the γ method, none is left in the rest; and any depth that has cracked before.");

    private static final Remark AT_FIRST = Remark.of(
            "At first loading the slab's tension reaches {}, above f_ctd = {}. It cracks, so the beam is also checked without the lowest {} of it, and the worse result stands.",
            Unit.MPA,
            Unit.MPA,
            Unit.MM);
    private static final Remark LATER = Remark.of(
            "In the long term the slab's tension reaches {}, above f_ctd = {}. It cracks, so the beam is also checked without the lowest {} of it, and the worse result stands.",
            Unit.MPA,
            Unit.MPA,
            Unit.MM);

    private Cracking() {}

    /** The cracked stage, or the stage itself where its slab stays whole. A crack of {@code earlier} depth stays open. */
    static Stage of(Sheet sheet, Floor floor, Stage stage, double earlier) {
        if (sheet.get(Inputs.REINFORCED) == Answer.NO) {
            return stage;
        }
        double ratio = StrengthChecks.cracking(stage);
        if (!(ratio > 1) && earlier == 0) {
            return stage;
        }
        double height = stage.layers().top().height();
        double depth =
                Math.min((1 - KEPT) * height, Math.max(earlier, Math.max(inTension(stage), settled(floor, stage))));
        if (ratio > 1) {
            double strength = stage.cases().get(0).capacity().cracking();
            sheet.note(stage.isFirst() ? AT_FIRST : LATER, ratio * strength, strength, depth);
        }
        if (!(depth > 0)) {
            return stage;
        }
        sheet.topic("Cracked slab, {0}", stage.age().name());
        return Objects.requireNonNullElse(stage.crackedTo(sheet, floor, DEPTH.is(sheet, depth)), stage);
    }

    private static double inTension(Stage stage) {
        Stresses stresses = stage.ultimate().stresses(Recorder.NONE, stage.load(), Stresses::aboveJoint);
        double height = stage.layers().top().height();
        return stresses.aboveJoint() <= 0
                ? 0
                : stresses.topEdge() >= 0
                        ? height
                        : height * stresses.aboveJoint() / (stresses.aboveJoint() - stresses.topEdge());
    }

    /** A crack moves the slab's own neutral axis up, so it runs on until that lies at its tip. */
    private static double settled(Floor floor, Stage stage) {
        Recorder quiet = Recorder.NONE;
        Layers whole = stage.layers();
        Layer slab = whole.top();
        double open = 0;
        double closed = slab.height();
        for (int i = 0; i < HALVINGS; i++) {
            double depth = (open + closed) / 2;
            Layers layers = new Layers(
                    Layers.top(quiet, slab.width(), slab.height() - depth, slab.modulus()),
                    whole.bottom(),
                    whole.lever() + depth / 2);
            if (GammaSection.of(quiet, layers, stage.modulus() / floor.spacing().effective(), floor.span())
                            .stresses(quiet, 1)
                            .aboveJoint()
                    > 0) {
                open = depth;
            } else {
                closed = depth;
            }
        }
        return open;
    }
}
