package lamella.engine.composite;

import java.util.List;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.interaction.LayerDrawings;
import lamella.engine.interaction.Reported;
import lamella.engine.load.LineLoads;
import lamella.engine.material.Family;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;

/** A simply supported timber beam that acts with a concrete slab. */
public final class CompositeBeam {
    private static final Outputs.Age FIRST = Outputs.FIRST;
    private static final Outputs.Age FINAL = Outputs.FINAL;

    public static final Model MODEL = Model.named("composite-beam", "Timber-concrete floor beam")
            .source(
                    "A Croatian master's thesis on notched and dowelled timber-concrete beams, sections 2.2.2, 2.3.2, 2.4 and 3.5. EN 1995-1-1, annex B.")
            .limits(
                    "The beam is simply supported and propped until the concrete has hardened, so the composite section carries all the load.",
                    "The slab is uncracked and its whole given width acts. Its shear, its bending across the beams and any reinforcement are not checked.",
                    "The web is checked on its full section, also at a notch. Bearing, vibration and fire are not checked.",
                    "A notch needs a tie against uplift, whose force is reported and whose resistance is not checked.",
                    "Only first loading and the end state are checked, not the years between, when the concrete has crept and the timber has not.",
                    "The γ method takes no connector force and no shear from shrinkage, and under-reads the slab's tension from it by up to a fifth; the other two methods do not.")
            .group(
                    "Geometry",
                    Inputs.SPAN,
                    Inputs.SLAB_WIDTH,
                    Inputs.SLAB_HEIGHT,
                    Inputs.WEB_WIDTH,
                    Inputs.WEB_HEIGHT,
                    Inputs.INTERLAYER)
            .group(
                    "Joint",
                    Inputs.CONNECTOR,
                    Inputs.SPACING_RULE,
                    Inputs.SPACING,
                    Inputs.SPACING_RATIO,
                    Inputs.LAYOUT,
                    Inputs.COUNT,
                    Inputs.POSITIONS,
                    Inputs.NOTCH_DEPTH,
                    Inputs.NOTCH_LENGTH,
                    Inputs.NOTCH_WIDTH,
                    Inputs.END_LENGTH,
                    Inputs.STRUT_ANGLE,
                    Inputs.DIAMETER,
                    Inputs.IN_TIMBER,
                    Inputs.IN_CONCRETE,
                    Inputs.STEEL_STRENGTH,
                    Inputs.EMBEDMENT,
                    Inputs.SLIP_MODULUS,
                    Inputs.ULTIMATE_MODULUS,
                    Inputs.TEST_LOAD,
                    Inputs.FIRST_SLIP,
                    Inputs.SECOND_SLIP,
                    Inputs.RESISTANCE)
            .group(
                    "Material",
                    Grade.TABLES,
                    Grade.choice("GL24h", Family.SOLID, Family.GLULAM, Family.LVL),
                    Inputs.CONCRETE,
                    Inputs.REINFORCED,
                    ServiceClass.PARAMETER,
                    Inputs.CREEP,
                    Inputs.SHRINKAGE)
            .group(
                    "Loads",
                    LineLoads.DEAD.slider(0, 10, 2),
                    LineLoads.LIVE.slider(0, 10, 1.8),
                    Inputs.SHAPE,
                    LoadDuration.PARAMETER,
                    LineLoads.SELF_WEIGHT)
            .group("Analysis", Inputs.METHOD, Inputs.STUB_MODEL)
            .group(
                    "Code factors",
                    Strengths.CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE,
                    PartialFactors.MATERIAL,
                    PartialFactors.CONNECTION,
                    Inputs.CONCRETE_FACTOR,
                    PartialFactors.DEAD_LOAD,
                    PartialFactors.LIVE_LOAD)
            .group("Deflection limits", Deflections.LIMIT, Deflections.FINAL_LIMIT, Deflections.PSI2)
            .rare("Analysis", "Code factors", "Deflection limits")
            .checks(
                    FIRST.tensionBending(),
                    FIRST.shear(),
                    FIRST.compression(),
                    FIRST.tension(),
                    FIRST.fastener(),
                    Deflections.INSTANT_CHECK,
                    FINAL.tensionBending(),
                    FINAL.shear(),
                    FINAL.compression(),
                    FINAL.tension(),
                    FINAL.fastener(),
                    Deflections.FINAL_CHECK)
            .values(
                    Deflections.INSTANT,
                    Deflections.FINAL,
                    Outputs.SHRINKAGE_DEFLECTION,
                    Reported.SLIP,
                    Reported.GAMMA_SLS.when(Inputs.BY_GAMMA),
                    Reported.GAMMA_ULS.when(Inputs.BY_GAMMA),
                    Outputs.FINAL_GAMMA,
                    Reported.STIFFNESS,
                    Outputs.FINAL_STIFFNESS,
                    Reported.NO_BOND,
                    Reported.FULL_BOND,
                    Reported.EFFICIENCY,
                    Outputs.DEFLECTION_EFFICIENCY,
                    Reported.SPAN_MOMENT,
                    Reported.DESIGN_SHEAR,
                    FIRST.slabTop(),
                    FIRST.slabBottom(),
                    FIRST.webBottom(),
                    FIRST.shearStress(),
                    FIRST.force(),
                    FINAL.slabTop(),
                    FINAL.slabBottom(),
                    FINAL.webBottom(),
                    FINAL.shearStress(),
                    FINAL.force(),
                    Outputs.SHRINKAGE_FORCE,
                    Reported.FASTENER_RESISTANCE,
                    Reported.SLIP_MODULUS,
                    Outputs.ULTIMATE_MODULUS,
                    Outputs.EFFECTIVE_SPACING,
                    Outputs.STRUT_ANGLE,
                    Outputs.TIE_FORCE,
                    Takeoff.VOLUME,
                    Takeoff.CONCRETE_VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH,
                    Takeoff.FASTENERS,
                    Takeoff.STEEL_MASS)
            .profiles(
                    Reported.DEFLECTION_LINE,
                    Reported.FINAL_LINE,
                    Reported.SLIP_LINE,
                    Reported.MOMENT_LINE,
                    Reported.SHEAR_LINE,
                    Reported.AXIAL_LINE,
                    Outputs.LAYER_MOMENTS,
                    Reported.FORCE_LINE,
                    Outputs.CONNECTOR_FORCES,
                    FIRST.edges(),
                    FINAL.edges(),
                    Reported.UTILISATION_LINE,
                    Reported.SPAN_BLOCK)
            .drawings(LayerDrawings.SECTION, LayerDrawings.ELEVATION, Outputs.DETAIL, Outputs.FRAME)
            .leading(Inputs.WEB_HEIGHT, Inputs.SPAN, Inputs.SPACING, Inputs.SLAB_HEIGHT)
            .effort(CompositeBeam::effort)
            .solvedBy(CompositeBeam::solve);

    private CompositeBeam() {}

    private static void solve(Sheet sheet) {
        if (sheet.wantsFigures()) {
            Sketches.offer(sheet);
        }
        Floor floor = Floor.of(sheet);
        if (floor == null) {
            return;
        }
        List<Stage> stages = Stage.both(sheet, floor);
        if (sheet.isInvalid()) {
            return;
        }
        Stage first = stages.get(0);
        Stage last = stages.get(1);
        StrengthChecks.check(sheet, first);
        StrengthChecks.check(sheet, last);
        Serviceability.check(sheet, floor, first, last);
        if (sheet.wantsValues()) {
            Serviceability.report(sheet, floor, first, last);
            StrengthChecks.report(sheet, floor, stages);
            floor.report(sheet);
        }
        if (sheet.wantsFigures()) {
            new Profiles(floor, first, last).offer(sheet);
        }
    }

    private static double effort(Design design) {
        return switch (design.option(Inputs.METHOD)) {
            case GAMMA -> 4;
            case EXACT -> 80;
            case STRUT_AND_TIE -> 1200;
        };
    }
}
