package lamella.engine.tapered;

import static lamella.engine.tapered.Inputs.BEARING_LENGTH;
import static lamella.engine.tapered.Inputs.END_HEIGHT;
import static lamella.engine.tapered.Inputs.GRADE;
import static lamella.engine.tapered.Inputs.LAMELLA;
import static lamella.engine.tapered.Inputs.LENGTH;
import static lamella.engine.tapered.Inputs.RELIEF;
import static lamella.engine.tapered.Inputs.RESTRAINTS;
import static lamella.engine.tapered.Inputs.SLOPE;
import static lamella.engine.tapered.Inputs.SPAN;
import static lamella.engine.tapered.Inputs.WIDTH;
import static lamella.engine.tapered.Outputs.APEX_BENDING;
import static lamella.engine.tapered.Outputs.APEX_HEIGHT;
import static lamella.engine.tapered.Outputs.APEX_STRESS;
import static lamella.engine.tapered.Outputs.APEX_TENSION;
import static lamella.engine.tapered.Outputs.APEX_TENSION_STRESS;
import static lamella.engine.tapered.Outputs.BEARING;
import static lamella.engine.tapered.Outputs.CRITICAL_HEIGHT;
import static lamella.engine.tapered.Outputs.CRITICAL_POSITION;
import static lamella.engine.tapered.Outputs.CRITICAL_STRESS;
import static lamella.engine.tapered.Outputs.DESIGN_LOAD;
import static lamella.engine.tapered.Outputs.DESIGN_MOMENT;
import static lamella.engine.tapered.Outputs.DESIGN_SHEAR;
import static lamella.engine.tapered.Outputs.EDGE_CROSS;
import static lamella.engine.tapered.Outputs.EDGE_FACTOR;
import static lamella.engine.tapered.Outputs.EDGE_SHEAR;
import static lamella.engine.tapered.Outputs.END_LAMELLAS;
import static lamella.engine.tapered.Outputs.ESTIMATE;
import static lamella.engine.tapered.Outputs.LAMELLAS;
import static lamella.engine.tapered.Outputs.LATERAL_BUCKLING;
import static lamella.engine.tapered.Outputs.LEAST_END_HEIGHT;
import static lamella.engine.tapered.Outputs.OVERHANG;
import static lamella.engine.tapered.Outputs.REACTION;
import static lamella.engine.tapered.Outputs.SHEAR_STRESS;
import static lamella.engine.tapered.Outputs.SLOPING_EDGE;
import static lamella.engine.tapered.Outputs.STRAIGHT_EDGE;
import static lamella.engine.tapered.Outputs.SUPPORT_SHEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.Screws;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.load.LineLoads;
import lamella.engine.load.Roof;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Pricing;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;

/** A double-tapered glulam roof beam with two overhangs, by EN 1995-1-1 6.4. */
public final class TaperedBeam {
    public static final Model MODEL = Model.named("tapered-beam", "Double-tapered roof beam")
            .source(
                    "Lepljeni nosilci, exercise 9 of a course on timber structures, on a double-tapered glulam roof beam; EN 1995-1-1 6.1.5, 6.3.3 and 6.4; EN 1991-1-3.")
            .limits(
                    design -> design.get(Inputs.WIND_SUCTION) == 0,
                    "No wind suction is taken. It lifts most light roofs, and then the free bottom edge can buckle.")
            .limits(design -> design.get(Inputs.WIND_PRESSURE) == 0, "No wind pressure is taken.")
            .limits(
                    design -> design.get(Inputs.WIND_PRESSURE) + design.get(Inputs.WIND_SUCTION) > 0,
                    "Wind is uniform over the whole length, and is left out of the deflections.")
            .limits(design -> design.get(RESTRAINTS) == 0, "The top edge is held sideways along its whole length.")
            .limits(
                    design -> design.get(RESTRAINTS) > 0,
                    "The supports and the restraints prevent twisting. Lateral buckling is checked apart from the sloping edge, so k_crit and k_m,α are not multiplied.")
            .limits(
                    design -> !hasLongOverhangs(design),
                    "Dead load and snow are uniform over the whole length. Uneven snow and point loads are left out.")
            .limits(
                    TaperedBeam::hasLongOverhangs,
                    "Snow lies on all of the beam, on the span alone or on both overhangs alone. Snow on one side and point loads are left out.")
            .limits(
                    design -> design.option(LineLoads.SELF_WEIGHT) == Switch.ON,
                    "The beam's own weight is spread evenly, as that of its mean depth, which puts the moments about 1 % low.")
            .limits(
                    "Deflection is checked at midspan, without camber.",
                    "Stresses from changes of moisture are left out.")
            .limits(design -> design.get(Reinforcement.IN_APEX) == 0, "The apex has no reinforcement.")
            .limits(
                    design -> design.get(Reinforcement.IN_APEX) > 0,
                    "The apex's screws are not taken out of the section, and the apex is not checked across the grain in fire.")
            .limits(
                    design -> design.get(Reinforcement.AT_BEARING) > 0,
                    "The steel plate under the bearing's screws is not checked.")
            .limits(design -> !Fire.isChecked(design), "Fire is not checked.")
            .limits(
                    Fire::isChecked,
                    "In fire, shear and bearing are not checked, and whatever holds the beam sideways must last as long.")
            .group("Geometry", END_HEIGHT, SLOPE, WIDTH, LENGTH, SPAN, BEARING_LENGTH, RESTRAINTS, LAMELLA)
            .group("Material", Grade.TABLES, GRADE, ServiceClass.PARAMETER, LoadDuration.PARAMETER)
            .group(
                    "Loads",
                    Roof.SPACING,
                    Roof.DEAD.help("The characteristic weight of the roofing and purlins, per m² of plan."),
                    LineLoads.SELF_WEIGHT.byDefault(Switch.ON).help("Adds 5 kN/m³ of timber to the dead load."),
                    Roof.SNOW_ZONE,
                    Roof.ALTITUDE.when(Roof.ZONED),
                    Roof.GROUND_SNOW,
                    Inputs.WIND_PRESSURE,
                    Inputs.WIND_SUCTION)
            .group("Fire", Fire.TIME, Fire.SIDES)
            .group(
                    "Screws",
                    Reinforcement.IN_APEX,
                    Reinforcement.SPACING,
                    Reinforcement.AT_BEARING,
                    Reinforcement.LENGTH,
                    Screws.DIAMETER,
                    Screws.STRENGTH)
            .group(
                    "Code factors",
                    RELIEF,
                    Inputs.LOAD_POSITION,
                    Inputs.SHEAR_DEPTH,
                    Strengths.ANNEX_CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE,
                    PartialFactors.MATERIAL,
                    PartialFactors.CONNECTION)
            .group("Code factors", PartialFactors.roofParameters())
            .group("Deflection limits", Deflections.LIMIT, Deflections.FINAL_LIMIT, Deflections.PSI2.byDefault(0))
            .rare("Screws", "Code factors", "Deflection limits")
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
                    Deflections.FINAL_CHECK,
                    Outputs.TIP_DEFLECTION,
                    Fire.CHECK)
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
                    Outputs.UPLIFT,
                    Outputs.DEAD_REACTION,
                    Outputs.LIVE_REACTION,
                    Outputs.WIND_REACTION,
                    Outputs.SUCTION_REACTION,
                    SHEAR_STRESS,
                    Outputs.PLAIN_BEARING,
                    LEAST_END_HEIGHT,
                    Deflections.INSTANT,
                    Deflections.FINAL,
                    ESTIMATE,
                    LAMELLAS,
                    END_LAMELLAS,
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH,
                    Takeoff.FASTENERS,
                    Takeoff.STEELWORK)
            .variants(Outputs.PLAIN_BEARING, ESTIMATE)
            .profiles(Profiles.STRESS, Profiles.MOMENT, Profiles.SHEAR, Profiles.UTILISATION, Profiles.DEFLECTION)
            .drawings(Drawings.BEAM, Drawings.DETAILS, Drawings.SECTION, FireDrawing.SECTION)
            .leading(END_HEIGHT, GRADE, SLOPE, Roof.SPACING, WIDTH)
            .effort(design -> 1.5)
            .priced(Pricing.BEAM)
            .solvedBy(TaperedBeam::solve);
    private static final double LEAST_FALL = 0.02;
    private static final double STEEPEST_CUT = 24;
    private static final double THICKEST_LAMELLA = 45;
    private static final Remark TOO_FLAT =
            Remark.rule("The roof falls by {}; against ponding it needs at least {}.", Unit.PERCENT, Unit.PERCENT);
    private static final Remark STEEP = Remark.of(
            "The lamellas are cut at {}. The formulas for tapered beams are meant for small angles, up to about {}.",
            Unit.DEGREE,
            Unit.DEGREE);

    private static final Remark THICK_LAMELLAS =
            Remark.rule("The lamellas are {} thick; EN 14080 allows at most {}.", Unit.MM, Unit.MM);
    private static final Remark LIFTS =
            Remark.of("Wind lifts each support with {}; they need anchoring, which is not checked.", Unit.KN);

    private static final Formula MEAN_AREA =
            Formula.define("Mean area", "A_m = b * (h_0 + h_ap) / 2", Unit.CM2, "Geometry");
    private static final Formula PRESSURE =
            Formula.define("Wind on the beam", "w = w_p * e", Unit.KN_PER_M, "EN 1991-1-4 5.2");
    private static final Formula SUCTION =
            Formula.define("Wind on the beam", "w = -w_s * e", Unit.KN_PER_M, "EN 1991-1-4 5.2");

    private TaperedBeam() {}

    private static boolean hasLongOverhangs(Design design) {
        return Shape.areLong((design.get(LENGTH) - design.get(SPAN)) / 2, design.get(SPAN));
    }

    private static void solve(Sheet sheet) {
        Shape shape = Shape.of(sheet);
        if (shape == null) {
            return;
        }
        Drawings.offer(sheet, shape);
        FireDrawing.offerNone(sheet);
        StrengthClass timber = Grade.timber(sheet);
        if (timber == null) {
            return;
        }
        noteRules(sheet, shape);
        sheet.topic("Loads");
        double roofing = Roof.dead(sheet);
        double area = MEAN_AREA.of(
                sheet.get(LineLoads.SELF_WEIGHT) == Switch.ON ? sheet : Recorder.NONE,
                shape.width(),
                shape.endHeight(),
                shape.apexHeight());
        double dead = LineLoads.dead(sheet, sheet.renaming("g", "g_0", "A", "A_m"), roofing, area, 0);
        double pressure = sheet.get(Inputs.WIND_PRESSURE);
        Loads loads = new Loads(
                roofing,
                dead,
                Roof.snow(sheet, sheet.renaming("β", "α"), shape.slope()),
                pressure == 0 ? 0 : PRESSURE.of(sheet, pressure, sheet.get(Roof.SPACING)));
        Reductions reductions = Reductions.of(sheet, shape, timber, false);
        sheet.value(EDGE_FACTOR, reductions.spanEdge());

        List<Combination> combinations =
                Combination.ofRoof(sheet, isHighSite(sheet), pressure + sheet.get(Inputs.WIND_SUCTION) > 0);
        List<StrengthChecks> all = new ArrayList<>();
        for (Combination combination : combinations) {
            if (combination.gammaW() == 0 || pressure > 0) {
                StrengthChecks checks = new StrengthChecks(sheet, shape, reductions, loads, combination);
                checks.check(all.isEmpty());
                all.add(checks);
            }
        }
        if (sheet.wantsValues()) {
            Collections.max(all, Comparator.comparingDouble(StrengthChecks::load))
                    .reportReaction();
            reportReactions(sheet, shape, loads);
        }
        if (sheet.wants(LEAST_END_HEIGHT)) {
            StrengthChecks worst =
                    Collections.max(all, Comparator.comparingDouble(checks -> checks.leastEndHeight(Recorder.NONE)));
            if (Double.isFinite(worst.leastEndHeight(Recorder.NONE))) {
                sheet.value(LEAST_END_HEIGHT, worst.leastEndHeight(sheet));
            }
        }
        checkUplift(sheet, shape, timber, loads, combinations.get(combinations.size() - 1), all);
        new Sag(shape, timber).check(sheet, loads);
        Profiles.offerForces(sheet, shape, all);
        if (sheet.get(Fire.TIME) > 0) {
            new InFire(sheet, shape, reductions, loads).check();
        }
        Takeoff.report(sheet, timber, shape.volume(), shape.apexHeight(), Reinforcement.report(sheet, shape));
    }

    /** Characteristic, for the member below to combine. */
    private static void reportReactions(Sheet sheet, Shape shape, Loads loads) {
        double half = shape.length() / 2;
        sheet.value(Outputs.DEAD_REACTION, loads.dead() * half);
        sheet.value(Outputs.LIVE_REACTION, loads.snow() * half);
        sheet.value(Outputs.WIND_REACTION, loads.wind() * half);
        sheet.value(Outputs.SUCTION_REACTION, sheet.get(Inputs.WIND_SUCTION) * sheet.get(Roof.SPACING) * half);
    }

    /** Under suction {@code against} is the last combination: wind against the least dead load. Adds its checks to {@code all}. */
    private static void checkUplift(
            Sheet sheet,
            Shape shape,
            StrengthClass timber,
            Loads loads,
            Combination against,
            List<StrengthChecks> all) {
        double suction = sheet.get(Inputs.WIND_SUCTION);
        double spacing = sheet.get(Roof.SPACING);
        double uplift = 0;
        if (against.of(loads.dead(), 0, SUCTION.of(Recorder.NONE, suction, spacing)) < 0) {
            Reductions reductions = Reductions.of(sheet, shape, timber, true);
            StrengthChecks checks = new StrengthChecks(
                    sheet,
                    shape,
                    reductions,
                    new Loads(loads.roofing(), loads.dead(), 0, SUCTION.of(sheet, suction, spacing)),
                    against);
            uplift = -checks.reaction();
            sheet.note(LIFTS, uplift);
            checks.check(false);
            all.add(checks);
        }
        sheet.value(Outputs.UPLIFT, uplift);
    }

    private static boolean isHighSite(Sheet sheet) {
        return sheet.get(Roof.SNOW_ZONE) != Roof.SnowZone.GIVEN && Roof.isHighSite(sheet);
    }

    private static void noteRules(Sheet sheet, Shape shape) {
        if (shape.fall() < LEAST_FALL) {
            sheet.note(TOO_FLAT, shape.fall(), LEAST_FALL);
        }
        if (shape.slope() > STEEPEST_CUT) {
            sheet.note(STEEP, shape.slope(), STEEPEST_CUT);
        }

        if (sheet.get(LAMELLA) > THICKEST_LAMELLA) {
            sheet.note(THICK_LAMELLAS, sheet.get(LAMELLA), THICKEST_LAMELLA);
        }
        LateralBuckling.noteProportions(sheet, shape.width(), shape.apexHeight());
        PartialFactors.noteLastingSnow(sheet, isHighSite(sheet));
    }
}
