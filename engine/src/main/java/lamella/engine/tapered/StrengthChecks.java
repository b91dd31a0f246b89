package lamella.engine.tapered;

import static lamella.engine.tapered.Inputs.RELIEF;
import static lamella.engine.tapered.Outputs.APEX_BENDING;
import static lamella.engine.tapered.Outputs.APEX_STRESS;
import static lamella.engine.tapered.Outputs.APEX_TENSION;
import static lamella.engine.tapered.Outputs.APEX_TENSION_STRESS;
import static lamella.engine.tapered.Outputs.BEARING;
import static lamella.engine.tapered.Outputs.CRITICAL_STRESS;
import static lamella.engine.tapered.Outputs.DESIGN_LOAD;
import static lamella.engine.tapered.Outputs.DESIGN_MOMENT;
import static lamella.engine.tapered.Outputs.DESIGN_SHEAR;
import static lamella.engine.tapered.Outputs.EDGE_CROSS;
import static lamella.engine.tapered.Outputs.EDGE_SHEAR;
import static lamella.engine.tapered.Outputs.LATERAL_BUCKLING;
import static lamella.engine.tapered.Outputs.OVERHANG;
import static lamella.engine.tapered.Outputs.REACTION;
import static lamella.engine.tapered.Outputs.SHEAR_STRESS;
import static lamella.engine.tapered.Outputs.SLOPING_EDGE;
import static lamella.engine.tapered.Outputs.STRAIGHT_EDGE;
import static lamella.engine.tapered.Outputs.SUPPORT_SHEAR;

import lamella.engine.eurocode.Apex;
import lamella.engine.eurocode.Bearing;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.Screws;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The strength checks under one load combination. */
final class StrengthChecks {
    private static final String ON_SPAN = "{0}, snow on the span alone";
    private static final String ON_OVERHANGS = "{0}, snow on the overhangs alone";
    private static final String STATICS = "Statics";
    private static final String EDGE = "EN 1995-1-1 6.4.2";
    private static final Combination.Sum LOAD =
            new Combination.Sum("Design load", "q_d", Unit.KN_PER_M, "g_tot", "s", "w");
    private static final Combination.Sum ON_TOP =
            new Combination.Sum("Load on the top edge", "p_d", Unit.KN_PER_M, "g_α", "s", "w");
    private static final Combination.Sum UNIT_WEIGHT =
            new Combination.Sum("Design unit weight", "γ_t,d", Unit.KN_PER_M3, "γ_t", "", "");
    private static final Formula PLAIN_BEARING = Formula.define(
            "Bearing by the shear force on the bare length",
            "η_b = V / (b * l_b * f_c,90,d)",
            Unit.NONE,
            "Lepljeni nosilci (80)");
    private static final Formula SHEAR =
            Formula.define("Shear force inside the support", "V = q_d * l / 2", Unit.KN, STATICS);
    private static final Formula OVERHANG_SHEAR =
            Formula.define("Shear force outside the support", "V = q_d * c", Unit.KN, STATICS);
    private static final Formula SUPPORT_FORCE = Formula.define("Reaction", "R = q_d * L / 2", Unit.KN, STATICS);
    private static final Formula MIDSPAN =
            Formula.define("Moment at midspan", "M_ap = q_d * L * (2 * l - L) / 8", Unit.KNM, STATICS);
    private static final Formula AT_CRITICAL = Formula.define(
            "Moment in the critical section", "M_cr = q_d * max(0, L * (x_cr - c) - x_cr^2) / 2", Unit.KNM, STATICS);
    private static final Formula HOGGING =
            Formula.define("Moment over the support", "M_s = q_d * c^2 / 2", Unit.KNM, STATICS);

    private static final Formula SHEARING =
            Formula.define("Shear stress", "τ = 1.5 * V / (b * h_0)", Unit.MPA, "Beam theory");
    private static final Formula SHEARING_AT_SUPPORT = SHEARING.as("Shear stress", "h_0", "h_s");
    private static final Formula EDGE_STRESS = Formula.define(
            "Stress in the critical section", "σ_m,cr = 6 * M_cr / (b * h_cr^2)", Unit.MPA, "EN 1995-1-1 (6.37)");
    private static final Formula SUPPORT_STRESS =
            EDGE_STRESS.as("Stress over the support", "σ_m,cr", "σ_m,s", "M_cr", "M_s", "h_cr", "h_s");
    private static final Formula ON_STRAIGHT = SectionChecks.BENDING.as("Utilisation", "σ_m", "σ_m,cr");
    private static final Formula ON_SLOPE = TaperedEdge.RATIO.as("Utilisation", "σ_m", "σ_m,cr");
    private static final Formula OVER_SUPPORT = TaperedEdge.RATIO.as("Utilisation", "σ_m", "σ_m,s");
    private static final Formula SIDEWAYS = LateralBuckling.RATIO.as("Utilisation", "σ_m", "σ_m,cr");
    private static final Formula OVERHANG_SIDEWAYS =
            LateralBuckling.RATIO.as("Utilisation", "σ_m", "σ_m,s", "k_crit", "k_crit,c");
    private static final Formula SPAN_SIDEWAYS = LateralBuckling.RATIO.as("Utilisation", "σ_m", "σ_m,s");
    private static final Formula ALONG_SLOPE =
            Formula.define("Shear on the sloping edge", "τ_α = σ_m,cr * tan(α)", Unit.MPA, EDGE);
    private static final Formula ACROSS_SLOPE =
            Formula.define("Cross-grain stress on the sloping edge", "σ_c,90 = σ_m,cr * tan(α)^2", Unit.MPA, EDGE);
    private static final Formula ROOFING =
            Formula.define("Roofing on the top edge", "g_α = g_0 / cos(α)", Unit.KN_PER_M, "Lepljeni nosilci (46)");
    private static final Formula RELIEVED_RATIO = Apex.SPLITTING_RATIO.as("Utilisation", "σ_t,90", "σ_t,90,r");

    private static final Formula LEAST_HEIGHT = Formula.define(
                    "Least end height for shear",
                    "h_0,min = max(0, h_0 + h_v * (η - 1) / (1 - η_w))",
                    Unit.MM,
                    "EN 1995-1-1 (6.13)")
            .marked(Basis.DERIVED);
    private static final Formula WEIGHTLESS_HEIGHT = Formula.define(
                    "Least end height for shear",
                    "h_0,min = max(0, h_0 + h_v * (η - 1))",
                    Unit.MM,
                    "EN 1995-1-1 (6.13)")
            .marked(Basis.DERIVED);
    private static final Term SHEAR_HEIGHT = new Term("Depth that carries the shear", "h_v", Unit.MM, "Geometry");
    private static final Formula OWN_SHARE = Formula.define(
            "Shear utilisation from the weight of that depth", "η_w = η * γ_t,d * b * h_v / q_d", Unit.NONE, STATICS);

    private final Sheet sheet;
    private final Shape shape;
    private final Reductions reductions;
    private final Loads loads;
    private final Combination combination;
    private final Strengths strengths;
    private final String name;
    private final double load;
    private final boolean atEnd;

    /** Where the snow lies in the checks at hand; empty where it is uniform. */
    private String pattern = "";

    /** The reductions are those for the way in which the load acts. */
    StrengthChecks(Sheet sheet, Shape shape, Reductions reductions, Loads loads, Combination combination) {
        this.sheet = sheet;
        this.shape = shape;
        this.reductions = reductions;
        this.loads = loads;
        this.combination = combination;
        name = loads.wind() < 0 ? "Suction against the least dead load" : combination.name();
        sheet.topic(name);
        load = combination.of(sheet, LOAD, loads.dead(), loads.snow(), loads.wind());
        strengths = new Strengths(reductions.timber(), combination.kMod(sheet), reductions.gammaM());
        atEnd = sheet.get(Inputs.SHEAR_DEPTH) == Inputs.ShearDepth.END;
    }

    /** Makes every check, and reports this combination's forces and stresses if told to. */
    void check(boolean report) {
        checkSupport(report);
        checkEdges(report);
        sheet.topic(name);
        checkApex(MIDSPAN.of(sheet, Math.abs(load), shape.length(), shape.span()), report);
        checkOverhang();
        if (isPatterned()) {
            checkSnowOnSpan();
            checkSnowOnOverhangs(combination);
            checkSnowOnOverhangs(
                    new Combination("", 1, combination.gammaQ(), combination.kMod(), combination.gammaW()));
        }
    }

    private boolean isPatterned() {
        return shape.hasLongOverhangs() && combination.gammaQ() * loads.snow() > 0;
    }

    /** Without the overhangs' relief. The shear stays, and the reactions fall. */
    private void checkSnowOnSpan() {
        pattern = ON_SPAN;
        sheet.topic(pattern, name);
        PartialSnow snow = PartialSnow.of(sheet, shape, loads, combination, true);
        double critical = snow.critical(sheet);
        double height = snow.height(sheet, critical);
        checkEdges(
                EDGE_STRESS.of(sheet.renaming("h_cr", "h_l"), snow.moment(sheet, critical), shape.width(), height),
                bending(sheet, "h_l", height));
        sheet.topic(pattern, name);
        checkApex(snow.midspan(sheet), false);
    }

    /** The hogging is no greater than under all the snow, but it reaches further into the span, whose bottom edge is free. */
    private void checkSnowOnOverhangs(Combination factors) {
        pattern = ON_OVERHANGS;
        head(LATERAL_BUCKLING);
        PartialSnow snow = PartialSnow.of(sheet, shape, loads, factors, false);
        double hogging = snow.hogging(sheet);
        sheet.check(
                LATERAL_BUCKLING,
                SPAN_SIDEWAYS.of(
                        sheet,
                        SUPPORT_STRESS.of(sheet, hogging, shape.width(), shape.supportHeight()),
                        snow.lateral(sheet, reductions.timber(), hogging),
                        bending(sheet, "h_s", shape.supportHeight())));
    }

    /** Negative where it lifts the beam. */
    double load() {
        return load;
    }

    double reaction() {
        return SUPPORT_FORCE.of(sheet, load, shape.length());
    }

    void reportReaction() {
        sheet.topic(name);
        sheet.value(REACTION, reaction());
    }

    /** The end height that makes the shear check 1; infinite where no beam of this span carries its own weight. */
    double leastEndHeight(Recorder working) {
        sheet.topic(name);
        double utilisation = inShear(Recorder.NONE, SHEAR.of(Recorder.NONE, load, shape.span()));
        double depth = SHEAR_HEIGHT.is(working, shearHeight());
        if (sheet.get(LineLoads.SELF_WEIGHT) == Switch.OFF) {
            return WEIGHTLESS_HEIGHT.of(working, shape.endHeight(), depth, utilisation);
        }
        double own = OWN_SHARE.of(
                working,
                utilisation,
                combination.of(working, UNIT_WEIGHT, LineLoads.TIMBER_WEIGHT, 0, 0),
                shape.width(),
                depth,
                load);
        return own < 1
                ? LEAST_HEIGHT.of(working, shape.endHeight(), depth, utilisation, own)
                : Double.POSITIVE_INFINITY;
    }

    /** The stress on the bottom edge at x, tension positive. */
    double stressAt(double x) {
        return EDGE_STRESS.of(Recorder.NONE, load * shape.momentAt(x), shape.width(), shape.heightAt(x));
    }

    double straightEdgeAt(double x) {
        return ON_STRAIGHT.of(
                Recorder.NONE,
                Math.max(Math.abs(stressAt(x)), saggingAt(x)),
                bending(Recorder.NONE, "", shape.heightAt(x)));
    }

    /** The stress with snow on the span alone, or else 0. */
    private double saggingAt(double x) {
        return isPatterned()
                ? EDGE_STRESS.of(
                        Recorder.NONE,
                        PartialSnow.of(Recorder.NONE, shape, loads, combination, true)
                                .momentAt(x),
                        shape.width(),
                        shape.heightAt(x))
                : 0;
    }

    double slopingEdgeAt(double x) {
        double strength = bending(Recorder.NONE, "", shape.heightAt(x));
        return Math.max(
                ON_SLOPE.of(
                        Recorder.NONE,
                        Math.abs(stressAt(x)),
                        shape.momentAt(x) < 0 ? reductions.supportEdge() : reductions.spanEdge(),
                        strength),
                ON_SLOPE.of(Recorder.NONE, saggingAt(x), reductions.spanEdge(), strength));
    }

    private void checkSupport(boolean report) {
        head(SUPPORT_SHEAR);
        double shear = SHEAR.of(sheet, Math.abs(load), shape.span());
        sheet.check(SUPPORT_SHEAR, inShear(sheet, shear));
        if (load < 0) {
            return;
        }
        head(BEARING);
        double reaction = reaction();
        double strength = strengths.crossCompression(sheet);
        sheet.check(
                BEARING,
                sheet.get(Reinforcement.AT_BEARING) > 0
                        ? Reinforcement.atBearing(
                                sheet,
                                shape,
                                strengths,
                                reaction,
                                new Screws.Seat(
                                        shape.width(),
                                        sheet.get(Inputs.BEARING_LENGTH),
                                        reductions.bearingLength(),
                                        reductions.bearing(),
                                        strength))
                        : Bearing.RATIO.of(
                                sheet,
                                Bearing.STRESS.of(sheet, reaction, shape.width(), reductions.bearingLength()),
                                reductions.bearing(),
                                strength));
        if (report) {
            sheet.value(
                    Outputs.PLAIN_BEARING,
                    PLAIN_BEARING.of(Recorder.NONE, shear, shape.width(), sheet.get(Inputs.BEARING_LENGTH), strength));
            sheet.value(DESIGN_LOAD, load);
            sheet.value(DESIGN_SHEAR, shear);
            sheet.value(SHEAR_STRESS, SHEARING.of(Recorder.NONE, shear, shape.width(), shearHeight()));
        }
    }

    private void checkEdges(boolean report) {
        sheet.topic(name);
        double stress = EDGE_STRESS.of(
                sheet,
                AT_CRITICAL.of(sheet, Math.abs(load), shape.length(), shape.critical(), shape.overhang()),
                shape.width(),
                shape.criticalHeight());
        double strength = bending(sheet, "h_cr", shape.criticalHeight());
        if (report && sheet.wantsValues()) {
            sheet.value(CRITICAL_STRESS, stress);
            sheet.value(EDGE_SHEAR, ALONG_SLOPE.of(sheet, stress, shape.slope()));
            sheet.value(EDGE_CROSS, ACROSS_SLOPE.of(sheet, stress, shape.slope()));
        }
        checkEdges(stress, strength);
    }

    private void checkEdges(double stress, double strength) {
        head(STRAIGHT_EDGE);
        sheet.check(STRAIGHT_EDGE, ON_STRAIGHT.of(sheet, stress, strength));
        head(SLOPING_EDGE);
        sheet.check(SLOPING_EDGE, ON_SLOPE.of(sheet, stress, reductions.spanEdge(), strength));
        head(LATERAL_BUCKLING);
        sheet.check(LATERAL_BUCKLING, SIDEWAYS.of(sheet, stress, reductions.lateral(), strength));
    }

    private void checkApex(double moment, boolean report) {
        head(APEX_BENDING);
        double stress = Apex.BENDING.of(sheet, reductions.apexBending(), moment, shape.width(), shape.apexHeight());
        sheet.check(APEX_BENDING, Apex.BENDING_RATIO.of(sheet, stress, bending(sheet, "h_ap", shape.apexHeight())));
        if (load < 0) {
            return; // uplift presses the apex together
        }
        head(APEX_TENSION);
        double tension = Apex.SPLITTING.of(sheet, shape.slope(), moment, shape.width(), shape.apexHeight());
        boolean relieved = sheet.get(RELIEF) == Switch.ON;
        if (relieved) {
            double onTop = combination.of(
                    sheet, ON_TOP, ROOFING.of(sheet, loads.roofing(), shape.slope()), loads.snow(), loads.wind());
            tension = Apex.RELIEVED.of(sheet, tension, onTop, shape.width());
        }
        boolean screwed = sheet.get(Reinforcement.IN_APEX) > 0;
        double alone = (relieved ? RELIEVED_RATIO : Apex.SPLITTING_RATIO)
                .of(
                        screwed ? sheet.renaming("η", "η_t") : sheet,
                        tension,
                        reductions.apexVolume(),
                        strengths.crossTension(sheet));
        sheet.check(
                APEX_TENSION,
                screwed
                        ? Reinforcement.inApex(
                                sheet,
                                relieved ? sheet.renaming("σ_t,90", "σ_t,90,r") : sheet,
                                shape,
                                strengths,
                                tension,
                                alone)
                        : alone);
        if (report) {
            sheet.value(DESIGN_MOMENT, moment);
            sheet.value(APEX_STRESS, stress);
            sheet.value(APEX_TENSION_STRESS, tension);
        }
    }

    private void checkOverhang() {
        sheet.topic(OVERHANG, "{0}, in bending", name);
        double stress = SUPPORT_STRESS.of(
                sheet, HOGGING.of(sheet, Math.abs(load), shape.overhang()), shape.width(), shape.supportHeight());
        sheet.check(
                OVERHANG,
                OVER_SUPPORT.of(sheet, stress, reductions.supportEdge(), bending(sheet, "h_s", shape.supportHeight())));
        sheet.topic(OVERHANG, "{0}, in shear", name);
        sheet.check(OVERHANG, inShear(sheet, OVERHANG_SHEAR.of(sheet, Math.abs(load), shape.overhang())));
        if (reductions.overhangLateral() < 1) {
            sheet.topic(LATERAL_BUCKLING, "Overhang: {0}", name);
            sheet.check(
                    LATERAL_BUCKLING,
                    OVERHANG_SIDEWAYS.of(
                            sheet, stress, reductions.overhangLateral(), bending(sheet, "h_s", shape.supportHeight())));
        }
    }

    private double shearHeight() {
        return atEnd ? shape.endHeight() : shape.supportHeight();
    }

    private double inShear(Recorder working, double shear) {
        double stress = atEnd
                ? SHEARING.of(working, shear, shape.width(), shape.endHeight())
                : SHEARING_AT_SUPPORT.of(working, shear, shape.width(), shape.supportHeight());
        return SectionChecks.SHEAR.of(working, stress, reductions.cracks(), strengths.shear(working));
    }

    private double bending(Recorder working, String symbol, double depth) {
        return strengths.bending(
                working,
                SizeFactor.bending(
                        sheet,
                        working.renaming("h", symbol),
                        reductions.timber().family(),
                        depth));
    }

    private void head(Check check) {
        if (pattern.isEmpty()) {
            sheet.topic(check, name);
        } else {
            sheet.topic(check, pattern, name);
        }
    }
}
