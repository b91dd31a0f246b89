package lamella.engine.composite;

import java.util.function.DoubleFunction;
import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Answer;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * What casting without props changes. The web alone carries the weight of slab and web, so its stresses and deflection
 * from that are those of the bare web, in place of the composite section's at first loading. Creep, the concrete and the
 * connectors stay as if propped, which is on the safe side.
 *
 * @param first the beam at first loading
 * @param weight 0 where the beam is propped
 */
record Casting(Floor floor, Stage first, double weight) {
    private static final String UNPROPPED = "Unpropped casting";
    private static final Formula WEIGHT =
            Formula.define("Weight on the bare web", "g_w = min(g_s, g_tot)", Unit.KN_PER_M, UNPROPPED);
    private static final Combination.Sum DESIGN_WEIGHT =
            new Combination.Sum("Design weight on the bare web", "g_w,d", Unit.KN_PER_M, "g_w", "", "");
    private static final Formula AXIAL =
            Formula.define("Axial stress in the web, unpropped", "σ_2,u = σ_2 - σ_2,w", Unit.MPA, UNPROPPED);
    private static final Formula BENDING = Formula.define(
            "Bending stress in the web, unpropped",
            "σ_m,2,u = σ_m,2 - σ_m,2,w + 0.5 * h_2 * M_w / I_2",
            Unit.MPA,
            UNPROPPED);
    private static final Formula SHEAR = Formula.define(
            "Shear stress in the web, unpropped", "τ_u = τ_d - τ_w + 1.5 * V_w / A_2", Unit.MPA, UNPROPPED);
    private static final Formula BARE =
            Formula.define("Stiffness of the bare web", "EI_2 = E_2 * I_2", Unit.KNM2, UNPROPPED);
    private static final Formula SAG =
            Formula.define("What the lack of props adds", "w_u = w_2 - w_s", Unit.MM, UNPROPPED);

    static Casting of(Sheet sheet, Floor floor, Stage first) {
        if (sheet.get(Inputs.PROPPED) == Answer.YES) {
            return new Casting(floor, first, 0);
        }
        sheet.topic(UNPROPPED);
        return new Casting(
                floor,
                first,
                WEIGHT.of(
                        sheet,
                        LineLoads.weight(
                                sheet,
                                floor.layers().bottom().area(),
                                floor.layers().top().area()),
                        floor.dead()));
    }

    /** The same casting, for a slab that may have cracked at first loading. */
    Casting on(Stage other) {
        return new Casting(floor, other, weight);
    }

    /** Gives the web's stresses the symbols that this has given them. */
    Recorder named(Recorder working, Stage.Case loaded) {
        return changes(loaded) ? working.renaming("σ_2", "σ_2,u", "σ_m,2", "σ_m,2,u", "τ_d", "τ_u") : working;
    }

    Stresses stresses(Recorder working, Stage.Case loaded, Stresses propped) {
        if (!changes(loaded)) {
            return propped;
        }
        Load wet = wet(working, loaded);
        Recorder ofWeight = ofWeight(working);
        Stresses composite = first.ultimate().stresses(ofWeight, wet, Stresses::bottomEdge);
        Layer web = floor.layers().bottom();
        return new Stresses(
                propped.topAxial(),
                propped.topBending(),
                AXIAL.of(working, propped.bottomAxial(), composite.bottomAxial()),
                BENDING.of(
                        working,
                        propped.bottomBending(),
                        composite.bottomBending(),
                        web.height(),
                        wet.moment(ofWeight, floor.span()),
                        web.inertia()));
    }

    double shear(Recorder working, Stage.Case loaded, double propped) {
        if (!changes(loaded)) {
            return propped;
        }
        Load wet = wet(working, loaded);
        Recorder ofWeight = ofWeight(working);
        return Math.abs(SHEAR.of(
                working,
                propped,
                first.ultimate().shearStress(ofWeight, wet),
                wet.shear(ofWeight, floor.span()),
                floor.layers().bottom().area()));
    }

    /** What the deflection gains, at first and for good. */
    double deflection(Recorder working) {
        Load wet = floor.load(weight, 1);
        Recorder ofWeight = working.renaming("p", "g_w");
        Layer web = floor.layers().bottom();
        double bare = GammaAnalysis.deflection(
                ofWeight.renaming("EI_ef", "EI_2"),
                wet,
                Analysis.Part.BARE,
                floor.span(),
                BARE.of(working, web.modulus(), web.inertia()));
        return SAG.of(working, bare, first.service().deflection(ofWeight, wet, Analysis.Part.WET));
    }

    /** A response along the beam with the web's stresses and the deflection changed. {@code composite} is the first stage's analysis of the same kind. */
    Response along(Response propped, Analysis composite, double deadFactor) {
        if (weight == 0 || deadFactor == 0) {
            return propped;
        }
        Load wet = floor.load(deadFactor * weight, deadFactor);
        Layers layers = floor.layers();
        DoubleFunction<Cut> bare = new GammaSection(
                        layers, 1, 0, 0, 0, layers.bottom().bendingStiffness())
                .theory(1)
                .under(wet.on(floor.span()));
        return propped.with(composite.under(wet), (all, joined) -> {
            Cut alone = bare.apply(all.x());
            Stresses change = new Stresses(
                    0,
                    0,
                    -joined.stresses().bottomAxial(),
                    alone.stresses().bottomBending() - joined.stresses().bottomBending());
            return all.plus(
                    new Cut(all.x(), alone.deflection() - joined.deflection(), 0, 0, 0, 0, 0, 0, 0, 0, change), 1);
        });
    }

    private boolean changes(Stage.Case loaded) {
        return weight > 0 && loaded.deadFactor() > 0;
    }

    private Load wet(Recorder working, Stage.Case loaded) {
        return floor.load(
                new Combination("", loaded.deadFactor(), 0, 1).of(working, DESIGN_WEIGHT, weight, 0, 0),
                loaded.deadFactor());
    }

    private Recorder ofWeight(Recorder working) {
        return first.named(working)
                .renaming(
                        "q_d", "g_w,d", "M_d", "M_w", "V_d", "V_w", "κ", "κ_w", "σ_2", "σ_2,w", "σ_m,2", "σ_m,2,w",
                        "σ_1", "σ_1,w", "σ_m,1", "σ_m,1,w", "τ_d", "τ_w");
    }
}
