package lamella.engine.layered;

import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Grade;
import lamella.engine.fastener.Johansen;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Reported;
import lamella.engine.load.LineLoads;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The beam as the inputs describe it, whichever method then analyses it. */
record Member(StrengthClass timber, Layers layers, Spans spans, Nails nails, double dead, double live) {
    private static final Remark TOO_DEEP = Remark.of(
            "A span of {} is shorter than the beam's depth of {}, where beam theory ends; it must be at least that long.",
            Unit.M,
            Unit.MM);
    private static final Remark LIFTS = Remark.of(
            "With live load on the longer span, the far end of the shorter one lifts with about {} at design load, and is taken to be held down.",
            Unit.KN);

    /** Null, with the sheet marked invalid, where there is no such beam. */
    static @Nullable Member of(Sheet sheet) {
        StrengthClass timber = Grade.timber(sheet);
        if (timber == null) {
            return null;
        }
        sheet.topic("Section");
        Layers layers = Layers.of(
                sheet,
                Layers.top(
                        sheet,
                        sheet.get(Inputs.TOP_WIDTH),
                        sheet.get(Inputs.TOP_HEIGHT),
                        Layers.TOP_MODULUS.is(sheet, timber.e0Mean())),
                Layers.bottom(sheet, sheet.get(Inputs.BOTTOM_WIDTH), sheet.get(Inputs.BOTTOM_HEIGHT), timber.e0Mean()),
                0);
        double dead =
                LineLoads.dead(sheet, layers.top().area() + layers.bottom().area(), 0);
        Spans spans = Spans.of(sheet);
        if (spans.shorter() < layers.depth()) {
            sheet.invalid(TOO_DEEP, spans.shorter(), layers.depth());
            return null;
        }
        Nails nails = Nails.of(sheet, timber);
        if (nails == null) {
            return null;
        }
        Member member = new Member(timber, layers, spans, nails, dead, sheet.get(LineLoads.LIVE));
        if (spans.continuous()) {
            member.noteLifting(sheet);
        }
        return member;
    }

    /** Whether dead load alone is the larger load for its k_mod. Otherwise it governs no check. */
    boolean permanentCanGovern(Combination full, Combination permanent) {
        return permanent.load(Recorder.NONE, dead, live) * full.kMod()
                > full.load(Recorder.NONE, dead, live) * permanent.kMod();
    }

    /** The design load in each arrangement of the live load. */
    List<Spans.Load> designLoads(Recorder working, Combination combination) {
        return spans.arrangements(combination.load(Recorder.NONE, dead, 0), combination.load(working, dead, live));
    }

    List<Spans.Load> serviceLoads() {
        return spans.arrangements(dead, dead + live);
    }

    /** The part of a service load that causes creep. */
    Spans.Load lasting(Spans.Load service, double psi2) {
        return new Spans.Load(dead + psi2 * (service.left() - dead), dead + psi2 * (service.right() - dead));
    }

    void takeOff(Sheet sheet) {
        double count = sheet.get(Inputs.ROWS) * Math.ceil(spans.length() / sheet.get(Inputs.SPACING) - 1e-9);
        double steel = count * Johansen.mass(sheet.get(Inputs.DIAMETER), sheet.get(Inputs.NAIL_LENGTH));
        sheet.value(Reported.SLIP_MODULUS, nails.service());
        sheet.value(Takeoff.FASTENERS, count);
        sheet.value(Takeoff.STEEL_MASS, steel);
        Takeoff.report(
                sheet, timber, (layers.top().area() + layers.bottom().area()) * spans.length(), layers.depth(), steel);
    }

    private void noteLifting(Sheet sheet) {
        Combination full = Combination.full(sheet);
        double reaction =
                spans.shortEndReaction(full.load(Recorder.NONE, dead, live), full.load(Recorder.NONE, dead, 0));
        if (reaction < 0) {
            sheet.note(LIFTS, -reaction);
        }
    }
}
