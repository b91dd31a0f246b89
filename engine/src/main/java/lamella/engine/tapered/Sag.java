package lamella.engine.tapered;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.fem.Gauss;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** Deflection by virtual work, with the true I(x) and a shear area of 5/6. */
record Sag(Shape shape, StrengthClass timber) {

    /** The depth grows by at most this factor over one panel, which keeps the rule exact to about 1e-8. */
    private static final double PANEL_GROWTH = 2;

    private static final int MOST_PANELS = 40;
    private static final String WORK = "Virtual work";
    private static final String LIMITS = "EN 1995-1-1 7.2";
    private static final String PARTIAL = "The same two integrals, with M and V of that load.";
    private static final Term BENDING = new Term("Midspan deflection from bending under 1 kN/m", "w_1,M", Unit.MM, WORK)
            .by(
                    "The integral of 12 M m / (E_0,mean b h³) along the beam, where h = h_0 + x tan α, M is the moment under 1 kN/m, and m that under a unit force at midspan.",
                    "E_0,mean",
                    "b",
                    "h_0",
                    "α",
                    "L",
                    "l");
    private static final Term SHEAR = new Term("Midspan deflection from shear under 1 kN/m", "w_1,V", Unit.MM, WORK)
            .by(
                    "The integral of 1.2 V v / (G_mean b h) along the beam, with the shear forces V and v of the same two loads.",
                    "G_mean",
                    "b",
                    "h_0",
                    "α",
                    "L",
                    "l");
    private static final Term TIP = new Term("Deflection of the tip under 1 kN/m", "w_1,c", Unit.MM, WORK)
            .by(
                    "The same two integrals, with the unit force at the tip.",
                    "E_0,mean",
                    "G_mean",
                    "b",
                    "h_0",
                    "α",
                    "L",
                    "l");
    private static final Term ON_SPAN = new Term(
                    "Midspan deflection under 1 kN/m on the span alone", "w_1,l", Unit.MM, WORK)
            .by(PARTIAL, "E_0,mean", "G_mean", "b", "h_0", "α", "L", "l");
    private static final Term ON_OVERHANGS = new Term(
                    "Midspan deflection under 1 kN/m on the overhangs alone", "w_1,o", Unit.MM, WORK)
            .by(PARTIAL, "E_0,mean", "G_mean", "b", "h_0", "α", "L", "l");
    private static final Term TIP_ALONE = new Term(
                    "Deflection of the tip under 1 kN/m on the overhangs alone", "w_1,c,o", Unit.MM, WORK)
            .by(PARTIAL, "E_0,mean", "G_mean", "b", "h_0", "α", "L", "l");
    private static final Formula UNDER_PART =
            Formula.define("Deflection under snow", "w_Q = s / 1 [kN/m] * w_1", Unit.MM, WORK);
    private static final Formula TIP_UNDER_DEAD =
            UNDER_PART.as("Deflection under dead load", "w_Q", "w_G,c", "s", "g_tot", "w_1", "w_1,c");
    private static final Formula TIP_UNDER_SNOW =
            UNDER_PART.as("Deflection under snow", "w_Q", "w_Q,c", "w_1", "w_1,c,o");
    private static final Formula PART_INSTANT =
            Formula.define("Utilisation", "η = n_inst * abs(w_G + w_Q) / l", Unit.NONE, LIMITS);
    private static final Formula PART_FINAL = Formula.define(
            "Utilisation", "η = n_fin * abs(w_G * (1 + k_def) + w_Q * (1 + ψ_2 * k_def)) / l", Unit.NONE, LIMITS);
    private static final Formula TIP_RATIO = Formula.define(
            "Utilisation",
            "η = max(n_inst * (w_G,c + w_Q,c), n_fin * (w_G,c * (1 + k_def) + w_Q,c * (1 + ψ_2 * k_def))) / (2 * c)",
            Unit.NONE,
            LIMITS);
    private static final Formula UNDER_DEAD =
            Formula.define("Deflection under dead load", "w_G = g_tot / 1 [kN/m] * (w_1,M + w_1,V)", Unit.MM, WORK);
    private static final Formula UNDER_SNOW = UNDER_DEAD.as("Deflection under snow", "w_G", "w_Q", "g_tot", "s");
    private static final Formula SERVICE_MOMENT =
            Formula.define("Moment at service load", "M_k = (g_tot + s) * L * (2 * l - L) / 8", Unit.KNM, "Statics");
    private static final Formula LEAST_INERTIA =
            Formula.define("Second moment of area over the support", "I_s = b * h_s^3 / 12", Unit.CM4, "Beam theory");
    private static final Formula TAPER = Formula.define(
            "Factor for the taper",
            "k_σ = (h_s / h_ap)^3 / (0.15 + 0.85 * h_s / h_ap)",
            Unit.NONE,
            "Lepljeni nosilci (93)");
    private static final Formula ESTIMATE = Formula.define(
            "Deflection, textbook estimate",
            "w_est = M_k * l^2 / (9.6 * E_0,mean * I_s) * k_σ",
            Unit.MM,
            "Lepljeni nosilci (90)");
    /** The deflection under a unit line load, downward positive. */
    record Parts(double bending, double shear) {
        double total() {
            return bending + shear;
        }
    }

    void check(Sheet sheet, Loads loads) {
        sheet.topic("Deflections");
        Parts unit = at(shape.length() / 2);
        double bending = BENDING.from(
                sheet,
                unit.bending,
                timber.e0Mean(),
                shape.width(),
                shape.endHeight(),
                shape.slope(),
                shape.length(),
                shape.span());
        double shear = SHEAR.from(
                sheet,
                unit.shear,
                timber.gMean(),
                shape.width(),
                shape.endHeight(),
                shape.slope(),
                shape.length(),
                shape.span());
        double underDead = UNDER_DEAD.of(sheet, loads.dead(), bending, shear);
        double underSnow = UNDER_SNOW.of(sheet, loads.snow(), bending, shear);
        double instant = Deflections.AT_ONCE.of(sheet, underDead, underSnow);
        double kDef = ServiceClass.kDef(sheet);
        double psi2 = sheet.get(Deflections.PSI2);
        double afterCreep = Deflections.WITH_CREEP.of(sheet, underDead, kDef, underSnow, psi2);
        double moment = SERVICE_MOMENT.of(Recorder.NONE, loads.dead(), loads.snow(), shape.length(), shape.span());
        sheet.value(
                Outputs.ESTIMATE,
                ESTIMATE.of(
                        Recorder.NONE,
                        moment,
                        shape.span(),
                        timber.e0Mean(),
                        LEAST_INERTIA.of(Recorder.NONE, shape.width(), shape.supportHeight()),
                        TAPER.of(Recorder.NONE, shape.supportHeight(), shape.apexHeight())));
        sheet.value(Deflections.INSTANT, instant);
        sheet.value(Deflections.FINAL, afterCreep);
        // Long overhangs can lift the middle.
        Deflections.noteLastingLoad(sheet);
        Deflections.check(sheet, shape.span(), Math.abs(instant), Math.abs(afterCreep));
        if (shape.hasLongOverhangs()) {
            checkPartialSnow(sheet, true, underDead, loads.snow(), kDef);
            checkPartialSnow(sheet, false, underDead, loads.snow(), kDef);
            checkTip(sheet, loads, kDef, psi2);
        }
        if (sheet.wantsFigures()) {
            Profiles.offerDeflection(
                    sheet,
                    this,
                    loads.dead() + loads.snow(),
                    Deflections.WITH_CREEP.of(Recorder.NONE, loads.dead(), kDef, loads.snow(), psi2));
        }
    }

    private void checkPartialSnow(Sheet sheet, boolean onSpan, double underDead, double snow, double kDef) {
        String name = onSpan ? "Snow on the span alone" : "Snow on the overhangs alone";
        sheet.topic(name);
        double unit = enter(
                sheet,
                onSpan ? ON_SPAN : ON_OVERHANGS,
                at(shape.length() / 2, onSpan ? 1 : 0, onSpan ? 0 : 1).total());
        double underSnow = UNDER_PART.of(sheet.renaming("w_1", onSpan ? "w_1,l" : "w_1,o"), snow, unit);
        sheet.topic(Deflections.INSTANT_CHECK, name);
        sheet.check(
                Deflections.INSTANT_CHECK,
                PART_INSTANT.of(sheet, sheet.get(Deflections.LIMIT), underDead, underSnow, shape.span()));
        sheet.topic(Deflections.FINAL_CHECK, name);
        sheet.check(
                Deflections.FINAL_CHECK,
                PART_FINAL.of(
                        sheet,
                        sheet.get(Deflections.FINAL_LIMIT),
                        underDead,
                        kDef,
                        underSnow,
                        sheet.get(Deflections.PSI2),
                        shape.span()));
    }

    /** Where it sinks, as the middle of a span twice as long. Snow on the span would only lift it. */
    private void checkTip(Sheet sheet, Loads loads, double kDef, double psi2) {
        double all = at(0).total();
        double alone = at(0, 0, 1).total();
        if (tipRatio(sheet, Recorder.NONE, loads.dead() * all, loads.snow() * alone, kDef, psi2) > 0) {
            sheet.topic(Outputs.TIP_DEFLECTION, "Snow on the overhangs alone");
            double underDead = TIP_UNDER_DEAD.of(sheet, loads.dead(), enter(sheet, TIP, all));
            double underSnow = TIP_UNDER_SNOW.of(sheet, loads.snow(), enter(sheet, TIP_ALONE, alone));
            sheet.check(Outputs.TIP_DEFLECTION, tipRatio(sheet, sheet, underDead, underSnow, kDef, psi2));
        }
    }

    private double tipRatio(
            Sheet sheet, Recorder working, double underDead, double underSnow, double kDef, double psi2) {
        return TIP_RATIO.of(
                working,
                sheet.get(Deflections.LIMIT),
                underDead,
                underSnow,
                sheet.get(Deflections.FINAL_LIMIT),
                kDef,
                psi2,
                shape.overhang());
    }

    private double enter(Sheet sheet, Term term, double deflection) {
        return term.from(
                sheet,
                deflection,
                timber.e0Mean(),
                timber.gMean(),
                shape.width(),
                shape.endHeight(),
                shape.slope(),
                shape.length(),
                shape.span());
    }

    Parts at(double x) {
        return at(x, 1, 1);
    }

    /** A unit force at x and one at its mirror image do their work on one half of the beam each. */
    private Parts at(double x, double onSpan, double onOverhangs) {
        PartialSnow load = new PartialSnow(shape, onSpan, onOverhangs);
        double force = shape.fromEnd(x);
        double support = shape.overhang();
        Parts between = work(load, Math.min(force, support), Math.max(force, support), force);
        Parts beyond = work(load, Math.max(force, support), shape.length() / 2, force);
        return new Parts(between.bending + beyond.bending, between.shear + beyond.shear);
    }

    private Parts work(PartialSnow load, double from, double to, double force) {
        double bending = 0;
        double shear = 0;
        double start = from;
        for (int panel = 1; start < to; panel++) {
            double end = panel == MOST_PANELS
                    ? to
                    : Math.min(to, start + (PANEL_GROWTH - 1) * shape.heightAt(start) / shape.fall());
            double half = (end - start) / 2;
            for (int i = 0; i < Gauss.POINTS; i++) {
                double s = start + half * (1 + Gauss.point(i));
                double height = shape.heightAt(s);
                double virtualMoment = Math.max(0, s - shape.overhang()) - Math.max(0, s - force);
                double virtualShear = (s > shape.overhang() ? 1 : 0) - (s > force ? 1 : 0);
                double weight = half * Gauss.weight(i) / height;
                bending += weight * load.momentAt(s) * virtualMoment / (height * height);
                shear += weight * load.shearAt(s) * virtualShear;
            }
            start = end;
        }
        return new Parts(
                12 * bending / (timber.e0Mean() * shape.width()), 1.2 * shear / (timber.gMean() * shape.width()));
    }
}
