package lamella.engine.tapered;

import static lamella.engine.tapered.TaperKeys.APEX_BENDING;
import static lamella.engine.tapered.TaperKeys.APEX_HEIGHT;
import static lamella.engine.tapered.TaperKeys.APEX_STRESS;
import static lamella.engine.tapered.TaperKeys.APEX_TENSION;
import static lamella.engine.tapered.TaperKeys.APEX_TENSION_STRESS;
import static lamella.engine.tapered.TaperKeys.BEARING;
import static lamella.engine.tapered.TaperKeys.BEARING_LENGTH;
import static lamella.engine.tapered.TaperKeys.CRITICAL_HEIGHT;
import static lamella.engine.tapered.TaperKeys.CRITICAL_POSITION;
import static lamella.engine.tapered.TaperKeys.CRITICAL_STRESS;
import static lamella.engine.tapered.TaperKeys.DESIGN_LOAD;
import static lamella.engine.tapered.TaperKeys.DESIGN_MOMENT;
import static lamella.engine.tapered.TaperKeys.DESIGN_SHEAR;
import static lamella.engine.tapered.TaperKeys.EDGE_CROSS;
import static lamella.engine.tapered.TaperKeys.EDGE_FACTOR;
import static lamella.engine.tapered.TaperKeys.EDGE_SHEAR;
import static lamella.engine.tapered.TaperKeys.END_HEIGHT;
import static lamella.engine.tapered.TaperKeys.END_LAMELLAS;
import static lamella.engine.tapered.TaperKeys.ESTIMATE;
import static lamella.engine.tapered.TaperKeys.GRADE;
import static lamella.engine.tapered.TaperKeys.LAMELLA;
import static lamella.engine.tapered.TaperKeys.LAMELLAS;
import static lamella.engine.tapered.TaperKeys.LATERAL_BUCKLING;
import static lamella.engine.tapered.TaperKeys.LEAST_END_HEIGHT;
import static lamella.engine.tapered.TaperKeys.LENGTH;
import static lamella.engine.tapered.TaperKeys.OVERHANG;
import static lamella.engine.tapered.TaperKeys.REACTION;
import static lamella.engine.tapered.TaperKeys.RELIEF;
import static lamella.engine.tapered.TaperKeys.RESTRAINTS;
import static lamella.engine.tapered.TaperKeys.SHEAR_STRESS;
import static lamella.engine.tapered.TaperKeys.SLOPE;
import static lamella.engine.tapered.TaperKeys.SLOPING_EDGE;
import static lamella.engine.tapered.TaperKeys.SPAN;
import static lamella.engine.tapered.TaperKeys.STRAIGHT_EDGE;
import static lamella.engine.tapered.TaperKeys.SUPPORT_SHEAR;
import static lamella.engine.tapered.TaperKeys.WIDTH;

import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.load.LineLoads;
import lamella.engine.load.Roof;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Model;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;

/** A double-tapered glulam roof beam with two overhangs, by EN 1995-1-1 6.4. */
public final class TaperedBeam {
    public static final Model MODEL = Model.named("tapered-beam", "Double-tapered roof beam")
            .source(
                    "Exercise 9, Lepljeni nosilci: a course exercise on a double-tapered glulam roof beam; EN 1995-1-1 6.1.5, 6.3.3 and 6.4; EN 1991-1-3.")
            .limits(
                    "Dead load and snow are uniform over the whole length. Wind, uplift, uneven snow and point loads are left out.",
                    "The beam's own weight is spread evenly, as that of its mean depth, which puts the moments about 1 % low.",
                    "The supports and the restraints prevent twisting. Lateral buckling is checked apart from the sloping edge, so k_crit and k_m,α are not multiplied, and not for the overhangs.",
                    "Deflection is checked at midspan, without camber; the tips of the overhangs are not checked.",
                    "The apex has no reinforcement, and stresses from changes of moisture are left out. Fire is not checked.")
            .group("Geometry", END_HEIGHT, SLOPE, WIDTH, LENGTH, SPAN, BEARING_LENGTH, RESTRAINTS, LAMELLA)
            .group("Material", Grade.TABLES, GRADE, ServiceClass.PARAMETER, LoadDuration.PARAMETER)
            .group(
                    "Loads",
                    Roof.SPACING,
                    Roof.DEAD.help("The characteristic weight of the roofing and purlins, per m² of plan."),
                    LineLoads.SELF_WEIGHT.byDefault(Switch.ON).help("Adds 5 kN/m³ of timber to the dead load."),
                    Roof.SNOW_ZONE,
                    Roof.ALTITUDE.when(Roof.ZONED),
                    Roof.GROUND_SNOW)
            .group(
                    "Code factors",
                    RELIEF,
                    Strengths.CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE,
                    PartialFactors.MATERIAL,
                    PartialFactors.DEAD_LOAD,
                    PartialFactors.LIVE_LOAD)
            .group("Deflection limits", Deflections.LIMIT, Deflections.FINAL_LIMIT, Deflections.PSI2.byDefault(0))
            .rare("Code factors", "Deflection limits")
            .checks(
                    SUPPORT_SHEAR,
                    STRAIGHT_EDGE,
                    SLOPING_EDGE,
                    APEX_BENDING,
                    APEX_TENSION,
                    OVERHANG,
                    BEARING,
                    LATERAL_BUCKLING,
                    Deflections.INSTANT_CHECK,
                    Deflections.FINAL_CHECK)
            .values(
                    CRITICAL_STRESS,
                    CRITICAL_POSITION,
                    CRITICAL_HEIGHT,
                    EDGE_FACTOR,
                    EDGE_SHEAR,
                    EDGE_CROSS,
                    APEX_HEIGHT,
                    APEX_STRESS,
                    APEX_TENSION_STRESS,
                    Roof.SNOW_LOAD,
                    DESIGN_LOAD,
                    DESIGN_SHEAR,
                    DESIGN_MOMENT,
                    REACTION,
                    SHEAR_STRESS,
                    LEAST_END_HEIGHT,
                    Deflections.INSTANT,
                    Deflections.FINAL,
                    ESTIMATE,
                    LAMELLAS,
                    END_LAMELLAS,
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH)
            .profiles(
                    TaperProfiles.STRESS,
                    TaperProfiles.MOMENT,
                    TaperProfiles.SHEAR,
                    TaperProfiles.UTILISATION,
                    TaperProfiles.DEFLECTION)
            .drawings(TaperDrawings.BEAM, TaperDrawings.DETAILS, TaperDrawings.SECTION)
            .leading(END_HEIGHT, GRADE, SLOPE, Roof.SPACING, WIDTH)
            .effort(design -> 1.5)
            .solvedBy(TaperedBeam::solve);
    private static final double LEAST_FALL = 0.02;
    private static final double STEEPEST_CUT = 24;
    private static final double LONG_OVERHANG = 0.1;
    private static final double HIGH_SITE_PSI2 = 0.2;
    private static final Remark TOO_FLAT =
            Remark.rule("The roof falls by {}; against ponding it needs at least {}.", Unit.PERCENT, Unit.PERCENT);
    private static final Remark STEEP = Remark.of(
            "The lamellas are cut at {}. The formulas for tapered beams are meant for small angles, up to about {}.",
            Unit.DEGREE,
            Unit.DEGREE);
    private static final Remark OVERHANGS = Remark.of(
            "The overhangs are {} long. Their tips' deflection and lateral buckling are not checked, nor snow on the span alone.",
            Unit.M);
    private static final Remark LASTING_SNOW = Remark.of(
            "Above 1000 m EN 1990 takes ψ_2 = {} for snow; with {} the final deflection reads too low.",
            Unit.NONE,
            Unit.NONE);
    private static final Remark WEIGHTLESS =
            Remark.of("The beam's own weight, {}, is not added; the roof load must include it.", Unit.KN_PER_M);
    private static final Formula OWN_WEIGHT = Formula.define(
            "Dead load with self-weight", "g = g_0 + γ_t * b * (h_0 + h_ap) / 2", Unit.KN_PER_M, "EN 1991-1-1 annex A");

    private TaperedBeam() {}

    private static void solve(Sheet sheet) {
        Shape shape = Shape.of(sheet);
        if (shape == null) {
            return;
        }
        TaperDrawings.offer(sheet, shape);
        StrengthClass timber = Grade.timber(sheet);
        if (timber == null) {
            return;
        }
        noteRules(sheet, shape);
        sheet.topic("Loads");
        double roofing = Roof.dead(sheet);
        double dead = sheet.get(LineLoads.SELF_WEIGHT) == Switch.ON
                ? OWN_WEIGHT.of(
                        sheet, roofing, LineLoads.TIMBER_WEIGHT, shape.width(), shape.endHeight(), shape.apexHeight())
                : roofing;
        Loads loads = new Loads(roofing, dead, Roof.snow(sheet, shape.slope()));
        Reductions reductions = Reductions.of(sheet, shape, timber);
        StrengthChecks full = new StrengthChecks(sheet, shape, reductions, loads, Combination.full(sheet));
        full.check(true);
        StrengthChecks permanent = new StrengthChecks(sheet, shape, reductions, loads, Combination.permanent(sheet));
        permanent.check(false);
        double leastEndHeight = Math.max(full.leastEndHeight(), permanent.leastEndHeight());
        if (Double.isFinite(leastEndHeight)) {
            sheet.value(LEAST_END_HEIGHT, leastEndHeight);
        }
        new Sag(shape, timber).check(sheet, loads);
        TaperProfiles.offerForces(sheet, shape, full, permanent);
        Takeoff.report(sheet, timber, shape.volume(), shape.apexHeight(), 0);
    }

    private static void noteRules(Sheet sheet, Shape shape) {
        if (shape.fall() < LEAST_FALL) {
            sheet.note(TOO_FLAT, shape.fall(), LEAST_FALL);
        }
        if (shape.slope() > STEEPEST_CUT) {
            sheet.note(STEEP, shape.slope(), STEEPEST_CUT);
        }
        if (shape.overhang() > LONG_OVERHANG * shape.span()) {
            sheet.note(OVERHANGS, shape.overhang());
        }
        if (sheet.get(Roof.SNOW_ZONE) != Roof.SnowZone.GIVEN
                && Roof.isHighSite(sheet)
                && sheet.get(Deflections.PSI2) < HIGH_SITE_PSI2) {
            sheet.note(LASTING_SNOW, HIGH_SITE_PSI2, sheet.get(Deflections.PSI2));
        }
        if (sheet.get(LineLoads.SELF_WEIGHT) == Switch.OFF) {
            sheet.note(WEIGHTLESS, LineLoads.TIMBER_WEIGHT * shape.volume() / shape.length());
        }
    }
}
