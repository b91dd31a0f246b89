package lamella.engine.layered;

import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.Strengths;
import lamella.engine.fastener.Johansen;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Stresses;
import lamella.engine.material.Family;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The design strengths under one combination. The layers differ by their grades and their size factors. */
record Capacity(
        String combination,
        double topBending,
        double topTension,
        double bottomBending,
        double bottomTension,
        double topShear,
        double topCracks,
        double shear,
        double crackFactor,
        double nail) {
    private static final Formula TOP_EDGE =
            Formula.define("Edge stress, top layer", "σ_e = abs(σ_1) + abs(σ_m,1)", Unit.MPA, "EN 1995-1-1 B.3");
    private static final Formula BOTTOM_EDGE = TOP_EDGE.as("Edge stress, bottom layer", "σ_1", "σ_2", "σ_m,1", "σ_m,2");
    private static final Formula EDGE_RATIO = SectionChecks.BENDING.as("Utilisation", "σ_m", "σ_e");

    static Capacity of(Sheet sheet, Assembly member, Combination combination) {
        sheet.topic(combination.name());
        double kMod = combination.kMod(sheet);
        Strengths strengths = new Strengths(
                member.timber(),
                kMod,
                PartialFactors.material(sheet, member.timber().family()));
        double shear = strengths.shear(sheet);
        double crackFactor = Strengths.crackFactor(sheet, member.timber());
        double nail = Johansen.design(
                sheet, kMod, member.nails().resistance(), PartialFactors.of(sheet, PartialFactors.CONNECTION));
        if (sheet.get(Strengths.SIZE_FACTOR) == Switch.OFF
                && member.ofOneGrade()
                && member.timber().family() != Family.LVL) {
            double bending = strengths.bending(sheet, 1);
            double tension = strengths.tension(sheet, 1);
            return new Capacity(
                    combination.name(),
                    bending,
                    tension,
                    bending,
                    tension,
                    shear,
                    crackFactor,
                    shear,
                    crackFactor,
                    nail);
        }
        Layer top = member.layers().top();
        Layer bottom = member.layers().bottom();
        double length = member.spans().length();
        double bottomBending = Reported.bendingStrength(sheet, strengths, bottom);
        double bottomTension = Reported.tensionStrength(sheet, strengths, bottom, length);
        sheet.topic("{0}, top layer", combination.name());
        Strengths above = new Strengths(
                member.top(), kMod, PartialFactors.material(sheet, member.top().family()));
        return new Capacity(
                combination.name(),
                Reported.bendingStrength(sheet, above, top),
                Reported.tensionStrength(sheet, above, top, length),
                bottomBending,
                bottomTension,
                above.shear(sheet),
                Strengths.crackFactor(sheet, member.top()),
                shear,
                crackFactor,
                nail);
    }

    boolean topGoverns(Stresses stresses) {
        return stresses.topPeak() * bottomBending > stresses.bottomPeak() * topBending;
    }

    double bendingRatio(Recorder working, Stresses stresses) {
        return topGoverns(stresses)
                ? EDGE_RATIO.of(working, TOP_EDGE.of(working, stresses.topAxial(), stresses.topBending()), topBending)
                : EDGE_RATIO.of(
                        working,
                        BOTTOM_EDGE.of(working, stresses.bottomAxial(), stresses.bottomBending()),
                        bottomBending);
    }

    /** Of whichever layer is in tension. */
    double tensionRatio(Recorder working, Stresses stresses) {
        return stresses.topAxial() > 0
                ? Reported.topTensionRatio(working, stresses, topTension, topBending)
                : Reported.bottomTensionRatio(working, stresses, bottomTension, bottomBending);
    }

    double shearRatio(Recorder working, double stress) {
        return Reported.shearRatio(working, stress, crackFactor, shear);
    }

    double topShearRatio(Recorder working, double stress) {
        return Reported.shearRatio(working, stress, topCracks, topShear);
    }

    double nailRatio(Recorder working, double force) {
        return Reported.fastenerRatio(working, force, nail);
    }
}
