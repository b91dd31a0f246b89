package lamella.engine.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
import lamella.engine.material.Family;
import lamella.engine.model.Answer;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Pricing;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** A simply supported timber beam that acts with a concrete slab. */
public final class CompositeBeam {
    private static final Outputs.Age FIRST = Outputs.FIRST;
    private static final Outputs.Age FINAL = Outputs.FINAL;

    public static final Model MODEL = Model.named("composite-beam", "Timber-concrete floor beam")
            .source(
                    "A Croatian master's thesis on notched and dowelled timber-concrete beams, sections 2.2.2, 2.3.2, 2.4 and 3.5. EN 1995-1-1, annex B.")
            .limits(
                    design -> design.option(Inputs.PROPPED) == Answer.YES,
                    "The beam is propped until the concrete has hardened, so the composite section carries all the load.")
            .limits(
                    design -> design.option(Inputs.PROPPED) == Answer.NO,
                    "While the slab is cast, the bare web's lateral buckling and the loads of the site are not checked.")
            .limits(
                    design -> design.option(Vibration.RULES) == Vibration.Rules.OFF,
                    "Vibration is not checked. It governs many floors of this kind.")
            .limits(
                    design -> design.meets(Vibration.CHECKED),
                    "For vibration, the beams stand a slab's width apart in a floor that rests on rigid supports along its four edges.")
            .limits(
                    "The beam is simply supported, and the slab's whole given width acts. The slab's shear, its bending across the beams and any reinforcement are not checked.",
                    "Bearing is not checked.",
                    "Fire is not checked.")
            .limits(
                    design -> design.uses(Inputs.END_LENGTH),
                    "A notch needs a tie against uplift, whose force is reported and whose resistance is not checked.")
            .limits(
                    "Only first loading and the end state are checked, not the years between, when the concrete has crept and the timber has not.")
            .limits(
                    design -> design.meets(Inputs.BY_GAMMA) && design.get(Inputs.SHRINKAGE) > 0,
                    "The γ method takes no shear from shrinkage, nor a force on connectors other than notches, and under-reads the slab's tension from it by up to a fifth.")
            .limits(
                    design ->
                            design.meets(PartialFactors.SOURCE.is(PartialFactors.Source.DE, PartialFactors.Source.NO)),
                    "The annex applies to the timber and the loads only. The concrete's strength has no factor α_cc, which this country's annex to EN 1992-1-1 may ask for.")
            .whenZero(
                    Inputs.CONCRETE_MODULUS,
                    design -> Message.of(
                            "{0}, that of the class",
                            Unit.MPA.show(design.option(Inputs.CONCRETE).table().ecm(), 4)))
            .whenZero(FailureLoad.MEASURED, design -> Message.of("the computed failure load"))
            .formerly(1, Vibration.RULES, "off", "Vibration is not checked.")
            .secondOpinion(CompositeBeam::secondOpinion)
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
                    Inputs.ULTIMATE_RULE,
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
                    Inputs.CONCRETE_MODULUS,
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
                    LineLoads.SELF_WEIGHT,
                    Inputs.PROPPED)
            .group("Vibration", Vibration.RULES.byDefault(Vibration.Rules.FIRST), Vibration.DAMPING.byDefault(0.025))
            .group("Vibration", Vibration.parameters())
            .group("Analysis", Inputs.METHOD, Inputs.STUB_MODEL, FailureLoad.MEASURED, FailureLoad.FAILURE)
            .group(
                    "Code factors",
                    Strengths.ANNEX_CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE,
                    PartialFactors.MATERIAL,
                    PartialFactors.CONNECTION,
                    Inputs.CONCRETE_FACTOR)
            .group("Code factors", PartialFactors.floorParameters())
            .group("Deflection limits", Deflections.LIMIT, Deflections.FINAL_LIMIT, Deflections.PSI2)
            .rare("Analysis", "Code factors", "Deflection limits")
            .checks(
                    FIRST.tensionBending(),
                    FIRST.shear(),
                    FIRST.compression(),
                    FIRST.tension(),
                    FIRST.fastener(),
                    FIRST.netSection(),
                    Deflections.INSTANT_CHECK,
                    FINAL.tensionBending(),
                    FINAL.shear(),
                    FINAL.compression(),
                    FINAL.tension(),
                    FINAL.fastener(),
                    FINAL.netSection(),
                    Deflections.FINAL_CHECK,
                    Vibration.FREQUENCY_CHECK,
                    Vibration.STIFFNESS_CHECK,
                    Vibration.VELOCITY_CHECK,
                    Vibration.ACCELERATION_CHECK)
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
                    FailureLoad.FAILURE_LOAD,
                    FailureLoad.DESIGN_LOAD,
                    FailureLoad.SERVICE_LOAD,
                    Vibration.FREQUENCY,
                    Vibration.UNIT_DEFLECTION,
                    Takeoff.DEAD_REACTION,
                    Takeoff.LIVE_REACTION,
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
            .priced(Pricing.BEAM)
            .solvedBy(CompositeBeam::solve);

    private CompositeBeam() {}

    private static void solve(Sheet sheet) {
        if (sheet.wantsFigures()) {
            Drawings.offer(sheet);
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
        Stage crackedFirst = Cracking.of(sheet, floor, first, 0);
        List<Stage> cracked = List.of(crackedFirst, Cracking.of(sheet, floor, last, crackedFirst.cracked()));
        if (sheet.isInvalid()) {
            return;
        }
        Casting casting = Casting.of(sheet, floor, first);
        List<StrengthChecks> checks = new ArrayList<>(
                List.of(new StrengthChecks(floor, first, casting), new StrengthChecks(floor, last, casting)));
        for (Stage stage : cracked) {
            if (stage.cracked() > 0) {
                checks.add(new StrengthChecks(floor, stage, casting.on(crackedFirst)));
            }
        }
        checks.forEach(atAge -> atAge.check(sheet));
        Serviceability.check(sheet, floor, casting, stages, cracked);
        floor.checkVibration(sheet, first.service());
        if (sheet.wantsValues()) {
            Serviceability.report(sheet, floor, first, last);
            StrengthChecks.report(sheet, floor, checks);
            floor.report(sheet);
        }
        if (sheet.wantsFigures()) {
            new Profiles(floor, casting, first, last, cracked).offer(sheet);
        }
    }

    /** Strut and tie where the connectors are notches or stand far apart; otherwise the exact solution of the smeared joint. */
    private static Optional<SecondOpinion> secondOpinion(Design design) {
        if (design.meets(Inputs.BY_FRAME)) {
            return Optional.empty();
        }
        boolean notched = design.uses(Inputs.END_LENGTH);
        NotchRow row =
                NotchRow.of(design::get, notched, design.option(Inputs.SPACING_RULE), design.option(Inputs.SHAPE));
        List<Double> positions = row.positions();
        if ((notched || row.closest() * row.ratio() > Spacing.FAR_APART * row.span())
                && !positions.isEmpty()
                && positions.size() <= NotchRow.MOST) {
            String listed = positions.stream()
                    .map(x -> Unit.MM.exact(Math.rint(1e6 * x) / 1e6) + " mm")
                    .collect(Collectors.joining("/"));
            return opinion(
                    design.with(Inputs.LAYOUT.key(), Inputs.Layout.LISTED.key()).with(Inputs.POSITIONS.key(), listed),
                    Inputs.Method.STRUT_AND_TIE);
        }
        return design.meets(Inputs.BY_GAMMA) ? opinion(design, Inputs.Method.EXACT) : Optional.empty();
    }

    private static Optional<SecondOpinion> opinion(Design design, Inputs.Method method) {
        return Optional.of(new SecondOpinion(
                method, design.with(Inputs.METHOD.key(), method.key()).evaluate()));
    }

    private static double effort(Design design) {
        return switch (design.option(Inputs.METHOD)) {
            case GAMMA -> 4;
            case EXACT -> 80;
            case STRUT_AND_TIE -> 1200;
        };
    }
}
