package lamella.engine.composite;

import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The design strengths under one combination. */
record Capacity(
        double bending,
        double tension,
        double compression,
        double shear,
        double crackFactor,
        double crushing,
        double cracking,
        double connector) {
    private static final Formula CRUSHING = Formula.define(
            "Design compression strength of the concrete", "f_cd = f_ck / γ_C", Unit.MPA, "EN 1992-1-1 (3.15)");
    private static final Formula CRACKING = Formula.define(
            "Design tension strength of the concrete", "f_ctd = f_ctk,0.05 / γ_C", Unit.MPA, "EN 1992-1-1 (3.16)");
    private static final Formula PRESSED_WEB =
            SectionChecks.WITH_COMPRESSION.as("Utilisation, web in compression", "σ_c", "σ_2", "σ_m", "σ_m,2");
    private static final Term CONCRETE_FACTOR = new Term("Concrete factor", "γ_C", Unit.NONE, "EN 1992-1-1 table 2.1N");
    private static final Formula CRUSHING_RATIO =
            Formula.define("Utilisation", "η = max(0, abs(σ_m,1) - σ_1) / f_cd", Unit.NONE, "EN 1992-1-1 3.1.6");
    private static final Formula CRACKING_RATIO =
            Formula.define("Utilisation", "η = max(0, σ_1 + abs(σ_m,1)) / f_ctd", Unit.NONE, "EN 1992-1-1 3.1.6");

    static Capacity of(Sheet sheet, Floor floor, Combination combination) {
        Strengths strengths = new Strengths(
                floor.timber(),
                combination.kMod(sheet),
                PartialFactors.material(sheet, floor.timber().family()));
        Layer web = floor.layers().bottom();
        double factor = PartialFactors.of(sheet, Inputs.CONCRETE_FACTOR);
        if (sheet.get(PartialFactors.SOURCE) != PartialFactors.Source.GIVEN) {
            CONCRETE_FACTOR.is(sheet, factor);
        }
        double crushing = CRUSHING.of(sheet, floor.concrete().fck(), factor);
        return new Capacity(
                Reported.bendingStrength(sheet, strengths, web),
                Reported.tensionStrength(sheet, strengths, web, floor.span()),
                strengths.compression(sheet),
                strengths.shear(sheet),
                Strengths.crackFactor(sheet, floor.timber()),
                crushing,
                CRACKING.of(sheet, floor.concrete().fctk005(), factor),
                floor.connector().resistance(sheet, strengths, crushing));
    }

    /** Shrinkage can put a lightly loaded web in compression. */
    double webRatio(Recorder working, Stresses stresses) {
        return stresses.bottomAxial() < 0
                ? PRESSED_WEB.of(
                        working, -stresses.bottomAxial(), compression, Math.abs(stresses.bottomBending()), bending)
                : Reported.bottomTensionRatio(working, stresses, tension, bending);
    }

    double crushingRatio(Recorder working, Stresses stresses) {
        return CRUSHING_RATIO.of(working, stresses.topBending(), stresses.topAxial(), crushing);
    }

    double crackingRatio(Recorder working, Stresses stresses) {
        return CRACKING_RATIO.of(working, stresses.topAxial(), stresses.topBending(), cracking);
    }

    double shearRatio(Recorder working, double stress) {
        return Reported.shearRatio(working, stress, crackFactor, shear);
    }

    double connectorRatio(Recorder working, double force) {
        return Reported.fastenerRatio(working, force, connector);
    }
}
