package lamella.engine.tapered;

import static lamella.engine.tapered.TaperKeys.APEX_BENDING;
import static lamella.engine.tapered.TaperKeys.APEX_STRESS;
import static lamella.engine.tapered.TaperKeys.APEX_TENSION;
import static lamella.engine.tapered.TaperKeys.APEX_TENSION_STRESS;
import static lamella.engine.tapered.TaperKeys.BEARING;
import static lamella.engine.tapered.TaperKeys.CRITICAL_STRESS;
import static lamella.engine.tapered.TaperKeys.DESIGN_LOAD;
import static lamella.engine.tapered.TaperKeys.DESIGN_MOMENT;
import static lamella.engine.tapered.TaperKeys.DESIGN_SHEAR;
import static lamella.engine.tapered.TaperKeys.EDGE_CROSS;
import static lamella.engine.tapered.TaperKeys.EDGE_SHEAR;
import static lamella.engine.tapered.TaperKeys.LATERAL_BUCKLING;
import static lamella.engine.tapered.TaperKeys.OVERHANG;
import static lamella.engine.tapered.TaperKeys.REACTION;
import static lamella.engine.tapered.TaperKeys.RELIEF;
import static lamella.engine.tapered.TaperKeys.SHEAR_STRESS;
import static lamella.engine.tapered.TaperKeys.SLOPING_EDGE;
import static lamella.engine.tapered.TaperKeys.STRAIGHT_EDGE;
import static lamella.engine.tapered.TaperKeys.SUPPORT_SHEAR;

import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The strength checks under one load combination. */
final class StrengthChecks {
    private static final String EXERCISE = "Exercise 9 ";
    private static final Formula SHEAR =
            Formula.define("Shear force inside the support", "V = q_d * l / 2", Unit.KN, EXERCISE + "(13)");
    private static final Formula OVERHANG_SHEAR =
            Formula.define("Shear force outside the support", "V = q_d * c", Unit.KN, EXERCISE + "(13)");
    private static final Formula SUPPORT_FORCE = Formula.define("Reaction", "R = q_d * L / 2", Unit.KN, "Statics");
    private static final Formula MIDSPAN =
            Formula.define("Moment at midspan", "M_ap = q_d * L * (2 * l - L) / 8", Unit.KNM, EXERCISE + "(18)");
    private static final Formula AT_CRITICAL = Formula.define(
            "Moment in the critical section",
            "M_cr = q_d * max(0, L * (x_cr - c) - x_cr^2) / 2",
            Unit.KNM,
            EXERCISE + "(51)");
    private static final Formula HOGGING =
            Formula.define("Moment over the support", "M_s = q_d * c^2 / 2", Unit.KNM, EXERCISE + "(17)");
    private static final Formula SHEARING =
            Formula.define("Shear stress", "τ = 1.5 * V / (b * h_0)", Unit.MPA, EXERCISE + "(28)");
    private static final Formula IN_SHEAR =
            Formula.define("Utilisation", "η = τ / (k_cr * f_v,d)", Unit.NONE, "EN 1995-1-1 (6.13)");
    private static final Formula EDGE_STRESS = Formula.define(
            "Stress in the critical section", "σ_m,cr = 6 * M_cr / (b * h_cr^2)", Unit.MPA, "EN 1995-1-1 (6.37)");
    private static final Formula SUPPORT_STRESS =
            EDGE_STRESS.as("Stress over the support", "σ_m,cr", "σ_m,s", "M_cr", "M_s", "h_cr", "h_s");
    private static final Formula ON_STRAIGHT =
            Formula.define("Utilisation", "η = σ_m,cr / f_m,d", Unit.NONE, "EN 1995-1-1 (6.11)");
    private static final Formula ON_SLOPE =
            Formula.define("Utilisation", "η = σ_m,cr / (k_m,α * f_m,d)", Unit.NONE, "EN 1995-1-1 (6.38)");
    private static final Formula OVER_SUPPORT = ON_SLOPE.as("Utilisation", "σ_m,cr", "σ_m,s");
    private static final Formula SIDEWAYS =
            Formula.define("Utilisation", "η = σ_m,cr / (k_crit * f_m,d)", Unit.NONE, "EN 1995-1-1 (6.33)");
    private static final Formula ALONG_SLOPE =
            Formula.define("Shear on the sloping edge", "τ_α = σ_m,cr * tan(α)", Unit.MPA, EXERCISE + "(22)");
    private static final Formula ACROSS_SLOPE = Formula.define(
            "Cross-grain stress on the sloping edge", "σ_c,90 = σ_m,cr * tan(α)^2", Unit.MPA, EXERCISE + "(23)");
    private static final Formula AT_APEX = Formula.define(
            "Bending stress at the apex", "σ_m,ap = k_l * 6 * M_ap / (b * h_ap^2)", Unit.MPA, "EN 1995-1-1 (6.42)");
    private static final Formula APEX_IN_BENDING =
            Formula.define("Utilisation", "η = σ_m,ap / f_m,d", Unit.NONE, "EN 1995-1-1 (6.41)");
    private static final Formula SPLITTING = Formula.define(
            "Cross-grain tension at the apex",
            "σ_t,90 = 0.2 * tan(α) * 6 * M_ap / (b * h_ap^2)",
            Unit.MPA,
            "EN 1995-1-1 (6.54)");
    private static final Formula ON_TOP = Formula.define(
            "Load on the top edge", "p_d = γ_G * g_0 / cos(α) + γ_Q * s", Unit.KN_PER_M, EXERCISE + "(46)");
    private static final Formula RELIEVED = Formula.define(
            "Cross-grain tension at the apex",
            "σ_t,90 = max(0, 0.2 * tan(α) * 6 * M_ap / (b * h_ap^2) - 0.6 * p_d / b)",
            Unit.MPA,
            "EN 1995-1-1 (6.55)");
    private static final Formula APEX_IN_TENSION =
            Formula.define("Utilisation", "η = σ_t,90 / (1.4 * k_vol * f_t,90,d)", Unit.NONE, "EN 1995-1-1 (6.50)");
    private static final Formula PRESSURE =
            Formula.define("Bearing stress", "σ_c,90,d = R / (b * l_b,ef)", Unit.MPA, "EN 1995-1-1 (6.4)");
    private static final Formula IN_BEARING =
            Formula.define("Utilisation", "η = σ_c,90,d / (k_c,90 * f_c,90,d)", Unit.NONE, "EN 1995-1-1 (6.3)");
    private static final Formula LEAST_HEIGHT = Formula.define(
            "Least end height for shear", "h_0,min = h_0 * (η - η_w) / (1 - η_w)", Unit.MM, EXERCISE + "(30)");
    private static final Formula OWN_SHARE = Formula.define(
            "Shear utilisation from the weight of the end height",
            "η_w = η * γ_G * γ_t * b * h_0 / q_d",
            Unit.NONE,
            "Statics");
    private final Sheet sheet;
    private final Shape shape;
    private final Reductions reductions;
    private final Loads loads;
    private final Combination combination;
    private final Strengths strengths;
    private final double load;

    StrengthChecks(Sheet sheet, Shape shape, Reductions reductions, Loads loads, Combination combination) {
        this.sheet = sheet;
        this.shape = shape;
        this.reductions = reductions;
        this.loads = loads;
        this.combination = combination;
        sheet.topic(combination.name());
        load = combination.load(sheet, loads.dead(), loads.snow());
        strengths = new Strengths(reductions.timber(), combination.kMod(sheet), reductions.gammaM());
    }
    /** Makes every check, and reports this combination's forces and stresses if told to. */
    void check(boolean report) {
        checkSupport(report);
        checkEdges(report);
        checkApex(report);
        checkOverhang();
    }

    double load() {
        return load;
    }
    /** The end height that makes the shear check 1; infinite where no beam of this span carries its own weight. */
    double leastEndHeight() {
        sheet.topic(combination.name());
        double utilisation = inShear(Recorder.NONE, SHEAR.of(Recorder.NONE, load, shape.span()));
        double own = sheet.get(LineLoads.SELF_WEIGHT) == Switch.OFF
                ? 0
                : OWN_SHARE.of(
                        sheet,
                        utilisation,
                        combination.gammaG(),
                        LineLoads.TIMBER_WEIGHT,
                        shape.width(),
                        shape.endHeight(),
                        load);
        return own < 1 ? LEAST_HEIGHT.of(sheet, shape.endHeight(), utilisation, own) : Double.POSITIVE_INFINITY;
    }
    /** The stress on the bottom edge at x, tension positive. */
    double stressAt(double x) {
        return EDGE_STRESS.of(Recorder.NONE, load * shape.momentAt(x), shape.width(), shape.heightAt(x));
    }

    double straightEdgeAt(double x) {
        return ON_STRAIGHT.of(Recorder.NONE, Math.abs(stressAt(x)), bending(Recorder.NONE, shape.heightAt(x)));
    }

    double slopingEdgeAt(double x) {
        double stress = stressAt(x);
        return ON_SLOPE.of(
                Recorder.NONE,
                Math.abs(stress),
                stress < 0 ? reductions.edgeInTension() : reductions.edgeInCompression(),
                bending(Recorder.NONE, shape.heightAt(x)));
    }

    private void checkSupport(boolean report) {
        head(SUPPORT_SHEAR);
        double shear = SHEAR.of(sheet, load, shape.span());
        sheet.check(SUPPORT_SHEAR, inShear(sheet, shear));
        head(BEARING);
        double reaction = SUPPORT_FORCE.of(sheet, load, shape.length());
        sheet.check(
                BEARING,
                IN_BEARING.of(
                        sheet,
                        PRESSURE.of(sheet, reaction, shape.width(), reductions.bearingLength()),
                        reductions.bearing(),
                        strengths.crossCompression(sheet)));
        if (report) {
            sheet.value(DESIGN_LOAD, load);
            sheet.value(DESIGN_SHEAR, shear);
            sheet.value(REACTION, reaction);
            sheet.value(SHEAR_STRESS, SHEARING.of(Recorder.NONE, shear, shape.width(), shape.endHeight()));
        }
    }

    private void checkEdges(boolean report) {
        sheet.topic(combination.name());
        double stress = EDGE_STRESS.of(
                sheet,
                AT_CRITICAL.of(sheet, load, shape.length(), shape.critical(), shape.overhang()),
                shape.width(),
                shape.criticalHeight());
        double strength = bending(sheet, shape.criticalHeight());
        if (report && sheet.wantsValues()) {
            sheet.value(CRITICAL_STRESS, stress);
            sheet.value(EDGE_SHEAR, ALONG_SLOPE.of(sheet, stress, shape.slope()));
            sheet.value(EDGE_CROSS, ACROSS_SLOPE.of(sheet, stress, shape.slope()));
        }
        head(STRAIGHT_EDGE);
        sheet.check(STRAIGHT_EDGE, ON_STRAIGHT.of(sheet, stress, strength));
        head(SLOPING_EDGE);
        sheet.check(SLOPING_EDGE, ON_SLOPE.of(sheet, stress, reductions.edgeInCompression(), strength));
        head(LATERAL_BUCKLING);
        sheet.check(LATERAL_BUCKLING, SIDEWAYS.of(sheet, stress, reductions.lateral(), strength));
    }

    private void checkApex(boolean report) {
        sheet.topic(combination.name());
        double moment = MIDSPAN.of(sheet, load, shape.length(), shape.span());
        head(APEX_BENDING);
        double stress = AT_APEX.of(sheet, reductions.apexBending(), moment, shape.width(), shape.apexHeight());
        sheet.check(APEX_BENDING, APEX_IN_BENDING.of(sheet, stress, bending(sheet, shape.apexHeight())));
        head(APEX_TENSION);
        double tension = sheet.get(RELIEF) == Switch.OFF
                ? SPLITTING.of(sheet, shape.slope(), moment, shape.width(), shape.apexHeight())
                : RELIEVED.of(
                        sheet,
                        shape.slope(),
                        moment,
                        shape.width(),
                        shape.apexHeight(),
                        ON_TOP.of(
                                sheet,
                                combination.gammaG(),
                                loads.roofing(),
                                shape.slope(),
                                combination.gammaQ(),
                                loads.snow()));
        sheet.check(
                APEX_TENSION,
                APEX_IN_TENSION.of(sheet, tension, reductions.apexVolume(), strengths.crossTension(sheet)));
        if (report) {
            sheet.value(DESIGN_MOMENT, moment);
            sheet.value(APEX_STRESS, stress);
            sheet.value(APEX_TENSION_STRESS, tension);
        }
    }

    private void checkOverhang() {
        head(OVERHANG);
        double stress = SUPPORT_STRESS.of(
                sheet, HOGGING.of(sheet, load, shape.overhang()), shape.width(), shape.supportHeight());
        sheet.check(
                OVERHANG,
                OVER_SUPPORT.of(sheet, stress, reductions.edgeInTension(), bending(sheet, shape.supportHeight())));
        sheet.check(OVERHANG, inShear(sheet, OVERHANG_SHEAR.of(sheet, load, shape.overhang())));
    }

    private double inShear(Recorder working, double shear) {
        return IN_SHEAR.of(
                working,
                SHEARING.of(working, shear, shape.width(), shape.endHeight()),
                sheet.get(Strengths.CRACK_FACTOR),
                strengths.shear(working));
    }

    private double bending(Recorder working, double depth) {
        return strengths.bending(
                working, SizeFactor.bending(sheet, working, reductions.timber().family(), depth));
    }

    private void head(Check check) {
        sheet.topic(check, combination.name());
    }
}
