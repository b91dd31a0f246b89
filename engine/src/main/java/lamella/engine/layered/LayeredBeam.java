package lamella.engine.layered;

import java.util.Optional;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.Vibration;
import lamella.engine.interaction.LayerDrawings;
import lamella.engine.interaction.Reported;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Pricing;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;

/** Two timber layers, nailed one on the other (Medved 2009). */
public final class LayeredBeam {
    public static final Model MODEL = Model.named("layered-beam", "Nailed two-layer beam")
            .source(
                    "Medved, D. 2009. Analiza dvoslojnih lesenih nosilcev. Thesis, University of Ljubljana. EN 1995-1-1, annex B and section 8.")
            .limits("Both layers run the whole length, and carry a uniform load on the top one.")
            .limits(
                    design -> design.meets(Inputs.NAILED),
                    "The nails are smooth and round, evenly spaced and smeared along the joint. Each counts in full, with no reduction for standing in a row.")
            .limits(
                    design -> !design.meets(Inputs.NAILED),
                    "The fasteners' figures are the user's own. Their spacing, edge distances and penetration are not checked.")
            .limits("The beam is held against lateral buckling.", "Bearing is not checked.", "Fire is not checked.")
            .limits(design -> !design.meets(Vibration.CHECKED), "Vibration is not checked.")
            .limits(
                    design -> design.meets(Vibration.CHECKED),
                    "The floor rests on rigid supports along its four edges.")
            .limits(
                    "The layers are joined while the beam is unloaded or propped. Shear deformation of the timber is left out.")
            .limits(
                    design -> design.meets(Inputs.BY_GAMMA) && design.meets(Inputs.CONTINUOUS),
                    "The γ method can under-read the bending and the shear stress over the inner support by a quarter or more.")
            .limits(
                    design -> design.meets(Inputs.BY_GAMMA) && !design.meets(Inputs.SAGGING),
                    "The γ method can under-read the bending and the shear stress at the clamp by a quarter or more.")
            .limits(
                    design -> !design.meets(Inputs.SAGGING),
                    "The clamp holds both layers, so that they cannot slip there.")
            .secondOpinion(design -> design.meets(Inputs.BY_GAMMA)
                    ? Optional.of(new SecondOpinion(
                            Inputs.Method.EXACT,
                            design.with(Inputs.METHOD.key(), Inputs.Method.EXACT.key())
                                    .evaluate()))
                    : Optional.empty())
            .group(
                    "Geometry",
                    Inputs.SUPPORTS,
                    Inputs.SPAN,
                    Inputs.OTHER_SPAN,
                    Inputs.TOP_WIDTH,
                    Inputs.TOP_HEIGHT,
                    Inputs.BOTTOM_WIDTH,
                    Inputs.BOTTOM_HEIGHT)
            .group("Joint", Inputs.FASTENER_TYPE, Inputs.SPACING, Inputs.ROWS)
            .group(
                    "Joint",
                    Inputs.NAILED,
                    Inputs.DIAMETER,
                    Inputs.NAIL_LENGTH,
                    Inputs.PREDRILLED,
                    Inputs.ROPE_EFFECT,
                    Inputs.SLIP_RULE)
            .group("Joint", Inputs.SLIP_MODULUS, Inputs.RESISTANCE)
            .group("Material", Grade.TABLES, Inputs.GRADE, Inputs.TOP_GRADE, ServiceClass.PARAMETER)
            .group(
                    "Loads",
                    LineLoads.DEAD.slider(0, 10, 2),
                    LineLoads.LIVE.slider(0, 10, 1.5),
                    LoadDuration.PARAMETER,
                    LineLoads.SELF_WEIGHT)
            .group(
                    "Vibration",
                    Vibration.RULES.when(Inputs.SUPPORTS.is(Inputs.Supports.SIMPLE)),
                    Inputs.BEAM_SPACING,
                    Vibration.DECK,
                    Vibration.DAMPING)
            .group("Vibration", Vibration.parameters())
            .group(
                    "Analysis",
                    Inputs.METHOD,
                    Inputs.LENGTH_RULE,
                    Inputs.EFFECTIVE_LENGTH,
                    Inputs.HELD,
                    Inputs.UPLIFT_MODULUS,
                    Inputs.UPLIFT_RESISTANCE)
            .group(
                    "Code factors",
                    Strengths.ANNEX_CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE,
                    PartialFactors.MATERIAL,
                    PartialFactors.CONNECTION)
            .group("Code factors", PartialFactors.floorParameters())
            .group(
                    "Deflection limits",
                    Deflections.LIMIT,
                    Deflections.FINAL_LIMIT,
                    Deflections.PSI2,
                    Inputs.JOINT_CREEP)
            .rare("Analysis", "Code factors", "Deflection limits")
            .checks(
                    Outputs.BENDING,
                    Reported.TENSION_BENDING,
                    Reported.SHEAR,
                    Outputs.TOP_SHEAR,
                    Reported.FASTENER,
                    Deflections.INSTANT_CHECK,
                    Deflections.FINAL_CHECK,
                    Vibration.FREQUENCY_CHECK,
                    Vibration.STIFFNESS_CHECK,
                    Vibration.VELOCITY_CHECK,
                    Vibration.ACCELERATION_CHECK,
                    Outputs.OVERLOAD)
            .values(
                    Deflections.INSTANT,
                    Deflections.FINAL,
                    Reported.SLIP,
                    Outputs.UPLIFT,
                    Reported.SPAN_MOMENT.when(Inputs.SAGGING),
                    Outputs.SUPPORT_MOMENT,
                    Reported.DESIGN_SHEAR,
                    Outputs.SPAN_STRESS,
                    Outputs.SUPPORT_STRESS,
                    Reported.SHEAR_STRESS,
                    Reported.FASTENER_FORCE,
                    Reported.FASTENER_RESISTANCE,
                    Reported.SLIP_MODULUS,
                    Outputs.EFFECTIVE_LENGTH,
                    Reported.GAMMA_ULS.when(Inputs.BY_GAMMA),
                    Reported.GAMMA_SLS.when(Inputs.BY_GAMMA),
                    Outputs.INERTIA_ULS,
                    Outputs.INERTIA_SLS,
                    Outputs.SUPPORT_LENGTH,
                    Outputs.SUPPORT_GAMMA,
                    Reported.STIFFNESS,
                    Reported.NO_BOND,
                    Reported.FULL_BOND,
                    Reported.EFFICIENCY,
                    Outputs.YIELD_LOAD,
                    Outputs.LIMIT_LOAD,
                    Vibration.FREQUENCY,
                    Vibration.UNIT_DEFLECTION,
                    Takeoff.DEAD_REACTION,
                    Takeoff.LIVE_REACTION,
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH,
                    Takeoff.FASTENERS,
                    Takeoff.STEEL_MASS)
            .profiles(
                    Reported.DEFLECTION_LINE,
                    Reported.FINAL_LINE,
                    Reported.SLIP_LINE,
                    Outputs.UPLIFT_LINE,
                    Reported.MOMENT_LINE,
                    Reported.SHEAR_LINE,
                    Reported.AXIAL_LINE,
                    Reported.FORCE_LINE,
                    Outputs.PULL_LINE,
                    Reported.EDGE_LINE,
                    Reported.UTILISATION_LINE,
                    Reported.SPAN_BLOCK.when(Inputs.SAGGING),
                    Outputs.SUPPORT_BLOCK,
                    Outputs.LOAD_CURVE,
                    Outputs.JOINT_LINES,
                    LawProfiles.TIMBER,
                    LawProfiles.SLIP,
                    LawProfiles.UPLIFT)
            .drawings(LayerDrawings.SECTION, LayerDrawings.ELEVATION, Outputs.NAILING)
            .leading(Inputs.SPACING, Inputs.BOTTOM_HEIGHT, Inputs.DIAMETER, Inputs.SPAN, Inputs.TOP_HEIGHT)
            .effort(LayeredBeam::effort)
            .priced(Pricing.BEAM)
            .solvedBy(LayeredBeam::solve);

    private LayeredBeam() {}

    private static void solve(Sheet sheet) {
        if (sheet.wantsFigures()) {
            Drawings.offer(sheet);
        }
        Inputs.Method method = sheet.get(Inputs.METHOD);
        Assembly member = sheet.reuse(Assembly.class, Assembly::of);
        if (member == null) {
            return;
        }
        switch (method) {
            case GAMMA -> GammaMethod.solve(sheet, member);
            case EXACT ->
                ResponseChecks.solve(
                        sheet, member, new ExactSolver(member, member.nails().spacing(sheet)));
            case NONLINEAR -> NonlinearSolver.solve(sheet, member);
        }
        if (sheet.wantsValues()) {
            member.takeOff(sheet);
        }
    }

    private static double effort(Design design) {
        boolean continuous = design.uses(Inputs.OTHER_SPAN);
        return switch (design.option(Inputs.METHOD)) {
            case GAMMA -> continuous ? 0.4 : 0.2;
            case EXACT -> continuous ? 120 : 20;
            case NONLINEAR -> continuous ? 10_000 : 1500;
        };
    }
}
