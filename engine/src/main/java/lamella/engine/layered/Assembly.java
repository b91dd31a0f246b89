package lamella.engine.layered;

import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.Vibration;
import lamella.engine.fastener.Johansen;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Reported;
import lamella.engine.load.LineLoads;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The beam as the inputs describe it, whichever method then analyses it. {@code timber} is that of the bottom layer. */
record Assembly(
        StrengthClass top, StrengthClass timber, Layers layers, Spans spans, Nails nails, double dead, double live) {
    private static final Formula AREA = Formula.define("Area of both layers", "A = A_1 + A_2", Unit.CM2, "Geometry");

    /** A rule of good practice, recalled, for a joist whose edges are both held. */
    private static final double SLENDEREST = 7;

    private static final Remark SLENDER = Remark.rule(
            "The beam is {} times as deep as its bottom layer is wide; beyond {} its lateral buckling needs a check, which is not made.",
            Unit.NONE,
            Unit.NONE);
    private static final Remark TOO_DEEP = Remark.of(
            "A span of {} is shorter than the beam's depth of {}, where beam theory ends; it must be at least that long.",
            Unit.M,
            Unit.MM);
    private static final Remark LIFTS = Remark.of(
            "With live load on the longer span, the far end of the shorter one lifts with about {} at design load, and is taken to be held down.",
            Unit.KN);

    /** Null, with the sheet marked invalid, where there is no such beam. */
    static @Nullable Assembly of(Sheet sheet) {
        Grade other = sheet.get(Inputs.TOP_GRADE).grade();
        StrengthClass timber = Grade.timber(sheet, sheet.get(Inputs.GRADE), other == null ? "" : "bottom layer");
        StrengthClass top = other == null ? timber : Grade.timber(sheet, other, "top layer");
        if (timber == null || top == null) {
            return null;
        }
        sheet.topic("Section");
        Layers layers = Layers.of(
                sheet,
                Layers.top(
                        sheet,
                        sheet.get(Inputs.TOP_WIDTH),
                        sheet.get(Inputs.TOP_HEIGHT),
                        Layers.TOP_MODULUS.is(sheet, top.e0Mean())),
                Layers.bottom(sheet, sheet.get(Inputs.BOTTOM_WIDTH), sheet.get(Inputs.BOTTOM_HEIGHT), timber.e0Mean()),
                0);
        double dead = LineLoads.dead(
                sheet,
                AREA.of(
                        sheet.get(LineLoads.SELF_WEIGHT) == Switch.ON ? sheet : Recorder.NONE,
                        layers.top().area(),
                        layers.bottom().area()),
                0);
        Spans spans = Spans.of(sheet);
        if (spans.shorter() < layers.depth()) {
            sheet.invalid(TOO_DEEP, spans.shorter(), layers.depth());
            return null;
        }
        if (layers.depth() > SLENDEREST * layers.bottom().width()) {
            sheet.note(SLENDER, layers.depth() / layers.bottom().width(), SLENDEREST);
        }
        Nails nails = Nails.of(sheet, top, timber);
        if (nails == null) {
            return null;
        }
        Assembly member = new Assembly(top, timber, layers, spans, nails, dead, sheet.get(LineLoads.LIVE));
        if (spans.continuous()) {
            member.noteLifting(sheet);
        }
        return member;
    }

    /** Whether a combination has a larger load for its k_mod than the first, or leaves less on an unloaded span. Otherwise it governs no check. */
    boolean canGovern(Combination first, Combination other) {
        return other.of(dead, live, 0) * first.kMod() > first.of(dead, live, 0) * other.kMod()
                || (spans.continuous() && other.gammaG() < first.gammaG());
    }

    @SuppressWarnings("ReferenceEquality") // a quick test for the usual case; equal classes are merely worked twice
    boolean ofOneGrade() {
        return top == timber;
    }

    boolean vibrates(Sheet sheet) {
        return sheet.get(Vibration.RULES) != Vibration.Rules.OFF && !spans.hogs();
    }

    void checkVibration(Sheet sheet, double stiffness) {
        Vibration.check(
                sheet,
                sheet,
                new Vibration.Beam(
                        spans.left(),
                        sheet.get(Inputs.BEAM_SPACING),
                        dead,
                        live,
                        stiffness,
                        sheet.get(Vibration.DECK),
                        false));
    }

    /** The design load in each arrangement of the live load. */
    List<Spans.Load> designLoads(Recorder working, Combination combination) {
        return spans.arrangements(combination.of(dead, 0, 0), combination.load(working, dead, live));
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
        double steel = sheet.get(Inputs.FASTENER_TYPE) == Inputs.FastenerType.GIVEN
                ? 0
                : count * Johansen.mass(sheet.get(Inputs.DIAMETER), sheet.get(Inputs.NAIL_LENGTH));
        sheet.value(Reported.SLIP_MODULUS, nails.service());
        sheet.value(Takeoff.DEAD_REACTION, dead * spans.carriedLength());
        sheet.value(Takeoff.LIVE_REACTION, live * spans.carriedLength());
        sheet.value(Takeoff.FASTENERS, count);
        sheet.value(Takeoff.STEEL_MASS, steel);
        Takeoff.report(
                sheet,
                timber,
                (layers.top().area() + layers.bottom().area()) * spans.length(),
                layers.depth(),
                steel + Unit.M3.fromEngine(layers.top().area() * spans.length()) * (top.rhoMean() - timber.rhoMean()));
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
