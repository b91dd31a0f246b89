package lamella.engine.splice;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.FireSection;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.load.LineLoads;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The full section in a fire. The finger joint is not checked. */
final class InFire {
    private static final Term IN_PLANE = new Term("Buckling length", "l_k", Unit.M, "Euler's buckling lengths");
    private static final Term SIDEWAYS = new Term("Effective length", "l_ef", Unit.M, "EN 1995-1-1 6.3.3");
    private static final Term WHOLE =
            new Term("Factor on the bending strength", "k_red", Unit.NONE, "EN 1995-1-2 4.2.2");
    private static final Formula AXIAL =
            Formula.define("Compression in fire", "N_fi = -η_fi * N", Unit.KN, "EN 1995-1-2 2.4.2");

    private InFire() {}

    static void check(Sheet sheet, StrengthClass timber, boolean given) {
        double width = sheet.get(Inputs.WIDTH);
        double height = sheet.get(Inputs.HEIGHT);
        double span = sheet.get(Inputs.SPAN);
        double share = sheet.get(Fire.SHARE);
        Fire.Sides sides = sheet.get(Fire.SIDES);
        sheet.topic(Fire.CHECK, "");
        double lost = Fire.lostDepth(sheet, timber.family());
        FireSection left = FireSection.of(sheet, timber, sides, lost, width, height);
        FireDrawing.offer(sheet, sides, width, height, left);
        double moment;
        if (given) {
            moment = share * sheet.get(Inputs.MOMENT);
        } else {
            double dead = LineLoads.dead(sheet, Recorder.NONE, sheet.get(LineLoads.DEAD), width * height, 0);
            moment = sheet.get(Inputs.SUPPORTS).largestMoment()
                    * span
                    * span
                    * Fire.LOAD.of(sheet, dead, sheet.get(Deflections.PSI2), sheet.get(LineLoads.LIVE));
            Fire.noteLoad(sheet);
        }
        double axial = AXIAL.of(sheet, share, sheet.get(Inputs.AXIAL));
        FireSection.Forces forces =
                new FireSection.Forces(axial, Fire.OFF_CENTRE.is(sheet, Fire.offCentre(sides, lost, moment, axial)), 0);
        sheet.check(
                Fire.CHECK,
                left.member(
                        sheet,
                        forces,
                        WHOLE.is(sheet, 1),
                        IN_PLANE.is(sheet, given ? span : span * sheet.get(Inputs.SUPPORTS).buckling),
                        SIDEWAYS.is(sheet, given ? 0 : Math.min(span, sheet.get(Inputs.RESTRAINTS)))));
    }
}
