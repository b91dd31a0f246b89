package lamella.engine.composite;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.Vibration;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.load.LineLoads;
import lamella.engine.material.ConcreteClass;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Listing;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The beam as the inputs describe it, whichever method then analyses it.
 *
 * @param dead with any self-weight
 * @param selfWeight the part of that which stays uniform whatever the load's shape
 */
record Floor(
        StrengthClass timber,
        ConcreteClass concrete,
        Layers layers,
        double span,
        Spacing spacing,
        Connector connector,
        boolean gathered,
        double dead,
        double selfWeight,
        double live) {
    /** In kg/mm³, to match 25 kN/m³. */
    private static final double CONCRETE_DENSITY = 2500e-9;

    private static final Formula SLAB_MODULUS =
            Formula.define("Modulus of the slab", "E_1 = E_cm", Unit.MPA, "EN 1992-1-1 table 3.1");
    private static final Formula DECK =
            Formula.define("Stiffness of a metre of slab", "EI_d = E_1 * 1 [m] * h_1^3 / 12", Unit.KNM2, "Beam theory");
    private static final Remark TOO_DEEP = Remark.of(
            "The span of {} is shorter than the beam's depth of {}, where beam theory ends; it must be at least that long.",
            Unit.M,
            Unit.MM);
    private static final Remark WIDE_SLAB = Remark.of(
            "All {} of the slab are taken to act; EN 1992-1-1 5.3.2.1 would count at most {} on this span.",
            Unit.MM,
            Unit.MM);

    // Rules of good practice, recalled. An optimiser would otherwise head for what the checks leave out.
    private static final double THINNEST_SLAB = 50;
    private static final double THICKEST_INTERLAYER = 30;
    private static final double SLENDEREST_WEB = 10;
    private static final Remark THIN_SLAB =
            Remark.rule("The slab is {} thick; to cover its connectors and a mesh it needs {}.", Unit.MM, Unit.MM);
    private static final Remark WIDE_GAP = Remark.rule(
            "The interlayer is {} thick; beyond {} the rules for notches and dowels do not hold, and the connector needs tested figures.",
            Unit.MM,
            Unit.MM);
    private static final Remark SLENDER_WEB = Remark.rule(
            "The web is {} times as deep as it is wide; beyond {} it can tip over on its bearings, which is not checked.",
            Unit.NONE,
            Unit.NONE);

    /** Null, with the sheet marked invalid, where there is no such beam. */
    static @Nullable Floor of(Sheet sheet) {
        StrengthClass timber = Grade.timber(sheet);
        if (timber == null) {
            return null;
        }
        ConcreteClass concrete = sheet.get(Inputs.CONCRETE).table();
        double span = sheet.get(Inputs.SPAN);
        if (sheet.recording()) {
            sheet.list(new Listing(
                    "Properties of the concrete",
                    "From a transcription of EN 1992-1-1 table 3.1.",
                    List.of("Class"),
                    Stream.of("f_ck", "f_ctk,0.05", "E_cm")
                            .map(symbol -> new Listing.Column(symbol, Unit.MPA))
                            .toList(),
                    List.of(Listing.Row.of(
                            List.of(concrete.name()), "", concrete.fck(), concrete.fctk005(), concrete.ecm()))));
        }
        sheet.topic("Section");
        Layer slab = Layers.top(
                sheet,
                sheet.get(Inputs.SLAB_WIDTH),
                sheet.get(Inputs.SLAB_HEIGHT),
                SLAB_MODULUS.of(
                        concreteNamed(sheet),
                        sheet.get(Inputs.CONCRETE_MODULUS) > 0 ? sheet.get(Inputs.CONCRETE_MODULUS) : concrete.ecm()));
        Layer web = Layers.bottom(sheet, sheet.get(Inputs.WEB_WIDTH), sheet.get(Inputs.WEB_HEIGHT), timber.e0Mean());
        Layers layers = Layers.of(sheet, slab, web, sheet.get(Inputs.INTERLAYER));
        double dead = LineLoads.dead(sheet, web.area(), slab.area());
        if (span < layers.depth()) {
            sheet.invalid(TOO_DEEP, span, layers.depth());
            return null;
        }
        double effective = web.width() + 2 * Math.min(0.1 * (slab.width() - web.width()) + 0.1 * span, 0.2 * span);
        if (slab.width() > effective) {
            sheet.note(WIDE_SLAB, slab.width(), effective);
        }
        if (slab.height() < THINNEST_SLAB) {
            sheet.note(THIN_SLAB, slab.height(), THINNEST_SLAB);
        }
        Inputs.Kind kind = sheet.get(Inputs.CONNECTOR);
        if (sheet.get(Inputs.INTERLAYER) > THICKEST_INTERLAYER
                && (kind == Inputs.Kind.NOTCH || kind == Inputs.Kind.DOWEL)) {
            sheet.note(WIDE_GAP, sheet.get(Inputs.INTERLAYER), THICKEST_INTERLAYER);
        }
        if (web.height() > SLENDEREST_WEB * web.width()) {
            sheet.note(SLENDER_WEB, web.height() / web.width(), SLENDEREST_WEB);
        }
        sheet.topic("Connectors");
        Spacing spacing = Spacing.of(sheet, sheet);
        spacing.judge(sheet);
        Connector connector = sheet.isInvalid() ? null : Connector.of(sheet, timber, concrete, spacing);
        return connector == null
                ? null
                : new Floor(
                        timber,
                        concrete,
                        layers,
                        span,
                        spacing,
                        connector,
                        sheet.get(Inputs.SHAPE) == Inputs.Shape.THIRD_POINTS,
                        dead,
                        dead - sheet.get(LineLoads.DEAD),
                        sheet.get(LineLoads.LIVE));
    }

    /** Where the user has given the concrete's modulus, the working calls it by that parameter's symbol. */
    static Recorder concreteNamed(Sheet sheet) {
        return sheet.get(Inputs.CONCRETE_MODULUS) > 0 ? sheet.renaming("E_cm", "E_c") : sheet;
    }

    /** The beams stand a slab's width apart, and the slab is uncracked. */
    void checkVibration(Sheet sheet, Analysis service) {
        if (sheet.get(Vibration.RULES) != Vibration.Rules.OFF) {
            sheet.topic("Vibration");
            Layer slab = layers.top();
            Vibration.check(
                    sheet,
                    sheet.renaming("e", "b_1"),
                    new Vibration.Beam(
                            span,
                            slab.width(),
                            dead,
                            live,
                            service.stiffness(sheet),
                            DECK.of(sheet, slab.modulus(), slab.height()),
                            true));
        }
    }

    /** A load of this total, in which the dead load counts {@code deadFactor} times. */
    Load load(double total, double deadFactor) {
        return new Load(total, gathered ? deadFactor * selfWeight : total, 0);
    }

    Load service() {
        return load(dead + live, 1);
    }

    /** A closed form along the span. */
    Response respond(DoubleFunction<Cut> curve) {
        return gathered ? Response.of(curve, 0, span / 3, 2 * span / 3, span) : Response.of(curve, 0, span);
    }

    void report(Sheet sheet) {
        double concreteVolume = layers.top().area() * span;
        double steel = spacing.count() * connector.steelMass();
        sheet.value(Reported.SLIP_MODULUS, connector.service());
        sheet.value(Outputs.ULTIMATE_MODULUS, connector.ultimate());
        if (sheet.get(Inputs.METHOD) != Inputs.Method.STRUT_AND_TIE) {
            sheet.value(Outputs.EFFECTIVE_SPACING, spacing.effective());
        }
        sheet.value(Takeoff.CONCRETE_VOLUME, concreteVolume);
        sheet.value(Takeoff.DEAD_REACTION, dead * span / 2);
        sheet.value(Takeoff.LIVE_REACTION, live * span / 2);
        sheet.value(Takeoff.FASTENERS, spacing.count());
        sheet.value(Takeoff.STEEL_MASS, steel);
        Takeoff.report(
                sheet,
                timber,
                layers.bottom().area() * span,
                layers.depth(),
                CONCRETE_DENSITY * concreteVolume + steel);
    }
}
