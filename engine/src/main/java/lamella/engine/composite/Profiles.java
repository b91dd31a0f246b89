package lamella.engine.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.LayerDrawings;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.StressBlock;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Answer;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;

/** The profiles of the timber-concrete beam, and the drawings that need its results. */
record Profiles(Floor floor, Casting casting, Stage first, Stage last, List<Stage> cracked) {

    void offer(Sheet sheet) {
        // The deflection lines are those that are checked: of the cracked beam, where that sags more.
        Response service = worse(
                sagging(first, first.service().under(floor.service())),
                sagging(cracked.get(0), cracked.get(0).service().under(floor.service())));
        Response loaded = first.response();
        sheet.profile(Reported.DEFLECTION_LINE, () -> List.of(service.trace("", Cut::deflection)));
        sheet.profile(
                Reported.FINAL_LINE,
                () -> List.of(
                        service.trace(first.age().name(), Cut::deflection),
                        worse(
                                        sagging(first, Serviceability.afterCreep(sheet, floor, first, last)),
                                        sagging(
                                                cracked.get(0),
                                                Serviceability.afterCreep(
                                                        sheet, floor, cracked.get(0), cracked.get(1))))
                                .trace(last.age().name(), Cut::deflection)));
        sheet.profile(Reported.SLIP_LINE, () -> List.of(service.trace("", Cut::slip)));
        sheet.profile(Reported.MOMENT_LINE, () -> List.of(loaded.trace("", Cut::moment)));
        sheet.profile(Reported.SHEAR_LINE, () -> List.of(loaded.trace("", Cut::shear)));
        sheet.profile(
                Reported.AXIAL_LINE,
                () -> atBothAges(stage -> stage.response().trace(stage.age().name(), Cut::axial)));
        sheet.profile(
                Outputs.LAYER_MOMENTS,
                () -> List.of(
                        loaded.trace(
                                "slab",
                                cut -> cut.stresses().topBending()
                                        * floor.layers().top().sectionModulus()),
                        loaded.trace(
                                "web",
                                cut -> cut.stresses().bottomBending()
                                        * floor.layers().bottom().sectionModulus())));
        sheet.profile(
                Reported.FORCE_LINE,
                () -> atBothAges(stage -> stage.ultimate()
                        .under(first.load())
                        .trace(stage.age().name(), cut -> connectorForce(sheet, cut))));
        for (Stage stage : List.of(first, last)) {
            sheet.profile(
                    stage.age().edges(),
                    () -> edges(stressed(stage, stage.cases().get(0))));
        }
        sheet.profile(Reported.UTILISATION_LINE, () -> utilisations(sheet));
        sheet.profile(
                Reported.SPAN_BLOCK,
                () -> atBothAges(stage -> block(stage).trace(stage.age().name())));
        sheet.drawing(LayerDrawings.SECTION, () -> Drawings.section(sheet, block(first)));
        first.ultimate()
                .frame()
                .ifPresent(frame -> sheet.profile(Outputs.CONNECTOR_FORCES, () -> List.of(connectorForces(frame))));
        first.service()
                .frame()
                .ifPresent(frame -> sheet.drawing(Outputs.FRAME, () -> FrameDrawing.of(sheet, floor, frame)));
    }

    private Response sagging(Stage atFirst, Response propped) {
        return casting.along(propped, atFirst.service(), 1);
    }

    private static Response worse(Response one, Response other) {
        return other.peak(Cut::sag).sag() > one.peak(Cut::sag).sag() ? other : one;
    }

    private Response stressed(Stage stage, Stage.Case loaded) {
        return casting.along(
                stage.ultimate().under(loaded.load()),
                (stage.cracked() > 0 ? cracked.get(0) : first).ultimate(),
                loaded.deadFactor());
    }

    /** The γ method's force is that at the closest spacing; where that widens, each connector takes more of the flow. */
    private double connectorForce(Sheet sheet, Cut cut) {
        return first.ultimate() instanceof GammaAnalysis
                ? cut.force() * floor.spacing().widening(sheet, cut.x())
                : cut.force();
    }

    private List<Trace> atBothAges(Function<Stage, Trace> trace) {
        return List.of(trace.apply(first), trace.apply(last));
    }

    private static List<Trace> edges(Response response) {
        return List.of(
                response.trace("top of the slab", cut -> cut.stresses().topEdge()),
                response.trace("underside of the slab", cut -> cut.stresses().aboveJoint()),
                response.trace("underside of the web", cut -> cut.stresses().bottomEdge()));
    }

    private StressBlock block(Stage stage) {
        return StressBlock.elastic(
                floor.layers(),
                casting.stresses(
                        Recorder.NONE,
                        stage.cases().get(0),
                        stage.ultimate().stresses(Recorder.NONE, stage.load(), Stresses::bottomEdge)));
    }

    private List<Trace> utilisations(Sheet sheet) {
        List<Trace> traces = new ArrayList<>();
        traces.add(utilisation(
                "tension with bending", (capacity, cut) -> capacity.webRatio(Recorder.NONE, cut.stresses())));
        traces.add(utilisation(
                "concrete compression", (capacity, cut) -> capacity.crushingRatio(Recorder.NONE, cut.stresses())));
        if (sheet.get(Inputs.REINFORCED) == Answer.NO) {
            traces.add(utilisation(
                    "concrete tension", (capacity, cut) -> capacity.crackingRatio(Recorder.NONE, cut.stresses())));
        }
        traces.add(utilisation(
                "fastener",
                (capacity, cut) -> capacity.connectorRatio(Recorder.NONE, Math.abs(connectorForce(sheet, cut)))));
        return traces;
    }

    private Trace utilisation(String name, ToDoubleBiFunction<Capacity, Cut> ratio) {
        return Reported.envelope(
                name,
                Stream.of(first, last, cracked.get(0), cracked.get(1))
                        .flatMap(stage -> stage.cases().stream()
                                .map(loaded -> stressed(stage, loaded)
                                        .trace(name, cut -> ratio.applyAsDouble(loaded.capacity(), cut))))
                        .toList());
    }

    /** A stem at each connector, with the most loaded one marked. */
    private Trace connectorForces(StrutAndTie frame) {
        double[] state = frame.displacements(first.load().on(floor.span()));
        List<Integer> nodes = frame.mesh().connectors();
        List<Trace.Sample> stems = new ArrayList<>(List.of(new Trace.Sample(0, 0)));
        Trace.Landmark largest = new Trace.Landmark("largest", 0, 0);
        for (int i = 0; i < nodes.size(); i++) {
            double x = frame.mesh().x(nodes.get(i));
            double force = frame.force(state, i);
            stems.addAll(List.of(new Trace.Sample(x, 0), new Trace.Sample(x, force), new Trace.Sample(x, 0)));
            if (Math.abs(force) > Math.abs(largest.value()) * (1 + 1e-6)) {
                largest = new Trace.Landmark(largest.label(), x, force);
            }
        }
        stems.add(new Trace.Sample(floor.span(), 0));
        return new Trace("", stems, List.of(largest));
    }
}
