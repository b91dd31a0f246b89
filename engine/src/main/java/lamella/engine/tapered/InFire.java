package lamella.engine.tapered;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.FireSection;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The beam's bending, lateral buckling and apex on the section that a fire leaves. */
final class InFire {
    private static final Term CRITICAL =
            new Term("Most utilised section, from the end", "x_fi", Unit.M, "Where M / W is largest");
    private static final Term DEPTH = new Term("Depth there", "h", Unit.MM, "Geometry");
    private static final Term MOMENT = new Term("Moment in fire", "M_fi", Unit.KNM, "Statics");
    private static final Term LENGTH = new Term("Effective length", "l_ef", Unit.M, "EN 1995-1-1 6.3.3");
    private static final Formula IN_SPAN = Formula.define(
            "Factor on the bending strength", "k_red = min(k_m,α, k_crit,fi)", Unit.NONE, "EN 1995-1-1 (6.33), (6.38)");
    private static final Formula AT_APEX =
            Formula.define("Factor on the bending strength", "k_red = 1 / k_l", Unit.NONE, "EN 1995-1-1 (6.42)");
    private static final Formula ACROSS = Formula.define(
            "Factor on the stress across the grain", "k_p = 0.2 * tan(α)", Unit.NONE, "EN 1995-1-1 (6.56)");

    private final Sheet sheet;
    private final Shape shape;
    private final Reductions cold;
    private final Fire.Sides sides;
    private final double lost;

    /** Long overhangs are taken without their snow for the span. */
    private final PartialSnow onSpan;

    private final double load;

    InFire(Sheet sheet, Shape shape, Reductions cold, Loads loads) {
        this.sheet = sheet;
        this.shape = shape;
        this.cold = cold;
        sides = sheet.get(Fire.SIDES);
        sheet.topic("Fire");
        lost = Fire.lostDepth(sheet, cold.timber().family());
        load = Fire.LOAD.of(sheet.renaming("q", "s"), loads.dead(), sheet.get(Deflections.PSI2), loads.snow());
        onSpan = new PartialSnow(shape, load, shape.hasLongOverhangs() ? loads.dead() : load);
        Fire.noteLoad(sheet);
    }

    void check() {
        FireSection end = left(Recorder.NONE, shape.endHeight());
        if (end.isBurnt()) {
            FireDrawing.offer(sheet, sides, shape.width(), shape.endHeight(), end);
            sheet.topic(Fire.CHECK, "");
            sheet.check(Fire.CHECK, FireSection.burnt(sheet));
            return;
        }
        checkSpan(shape.endHeight() - end.depth());
        checkApex();
        if (shape.overhang() > 0) {
            sheet.topic(Fire.CHECK, "Overhang");
            FireSection section = left(sheet, DEPTH.is(sheet, shape.supportHeight()));
            double length = shape.overhang() + 2 * shape.supportHeight();
            double reduction = IN_SPAN.of(sheet, edge(true), section.lateral(sheet, LENGTH.is(sheet, length)));
            sheet.check(
                    Fire.CHECK,
                    section.bending(sheet, MOMENT.is(sheet, -load * shape.momentAt(shape.overhang())), reduction));
        }
    }

    /** The same depth is lost all along, which moves the critical section toward the end. */
    private void checkSpan(double shallower) {
        sheet.topic(Fire.CHECK, "Critical section");
        double lateral = left(sheet.renaming("h", "h_ap"), shape.apexHeight())
                .lateral(sheet, LENGTH.is(sheet, Reductions.unbraced(Recorder.NONE, sheet, shape)));
        double relief = load == 0 ? 1 : onSpan.onOverhangs() / load;
        double x = CRITICAL.is(
                sheet,
                shape.overhang()
                        + (shape.span() * (shape.supportHeight() - shallower)
                                        + 2 * shape.fall() * shape.overhang() * shape.overhang() * relief)
                                / (2 * (shape.apexHeight() - shallower)));
        FireSection section = left(sheet, DEPTH.is(sheet, shape.heightAt(x)));
        FireDrawing.offer(sheet, sides, shape.width(), shape.heightAt(x), section);
        sheet.check(Fire.CHECK, section.bending(sheet, moment(x), IN_SPAN.of(sheet, edge(false), lateral)));
    }

    /** The stressed volume stays that of the whole section, which is on the safe side. */
    private void checkApex() {
        sheet.topic(Fire.CHECK, "Apex in bending");
        FireSection section = left(sheet.renaming("h", "h_ap"), shape.apexHeight());
        double moment = moment(shape.length() / 2);
        sheet.check(Fire.CHECK, section.bending(sheet, moment, AT_APEX.of(sheet, cold.apexBending())));
        if (sheet.get(Reinforcement.IN_APEX) == 0) {
            sheet.topic(Fire.CHECK, "Apex, across the grain");
            sheet.check(
                    Fire.CHECK, section.splitting(sheet, moment, ACROSS.of(sheet, shape.slope()), cold.apexVolume()));
        }
    }

    private FireSection left(Recorder working, double depth) {
        return FireSection.of(working, cold.timber(), sides, lost, shape.width(), depth);
    }

    private double moment(double x) {
        return MOMENT.is(sheet, Math.abs(onSpan.momentAt(x)));
    }

    private double edge(boolean stretched) {
        return TaperedEdge.factor(sheet, cold.timber(), 1, shape.slope(), stretched);
    }
}
