package lamella.engine.layered;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.LayerDrawings;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.StressBlock;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;

/**
 * What any method makes of the beam along its length, and the profiles of that.
 *
 * @param service a response for each of {@link Spans#arrangements}
 * @param design dead and live load first, then the other combinations that can govern
 * @param yields whether stresses and nail forces stop at their strengths
 */
record Behaviour(Assembly member, List<Response> service, Response afterCreep, List<Stressed> design, boolean yields) {
    /** The responses to one combination, for each of {@link Spans#arrangements}. */
    record Stressed(Capacity capacity, List<Response> responses) {}

    private static final List<String> ARRANGEMENTS = List.of("live load on the longer span", "live load on both spans");

    /** The size of the largest edge stress of a cut under dead and live load. */
    double edgeStress(Cut cut) {
        return Math.max(
                capped(cut.stresses().topPeak(), capacity().topBending()),
                capped(cut.stresses().bottomPeak(), capacity().bottomBending()));
    }

    double nailForce(Cut cut) {
        return Math.copySign(capped(Math.abs(cut.force()), capacity().nail()), cut.force());
    }

    /** The most stressed section that sags, or that hogs. */
    Cut critical(boolean sagging) {
        return Response.peak(
                design.get(0).responses,
                cut -> (sagging ? cut.moment() > 0 : cut.moment() < 0)
                        ? Math.max(cut.stresses().topPeak(), cut.stresses().bottomPeak())
                        : 0);
    }

    void offer(Sheet sheet) {
        List<Response> loaded = design.get(0).responses;
        Spans spans = member.spans();
        sheet.profile(
                Reported.DEFLECTION_LINE, () -> traces(service, Cut::deflection).subList(0, 1));
        sheet.profile(
                Reported.FINAL_LINE,
                () -> List.of(
                        service.get(0).trace("at first", Cut::deflection),
                        afterCreep.trace("after creep", Cut::deflection)));
        sheet.profile(Reported.SLIP_LINE, () -> traces(service, Cut::slip));
        sheet.profile(Outputs.UPLIFT_LINE, () -> traces(service, Cut::uplift));
        sheet.profile(Reported.MOMENT_LINE, () -> traces(loaded, Cut::moment));
        sheet.profile(Reported.SHEAR_LINE, () -> traces(loaded, Cut::shear));
        sheet.profile(Reported.AXIAL_LINE, () -> traces(loaded, Cut::axial));
        sheet.profile(Reported.FORCE_LINE, () -> traces(loaded, this::nailForce));
        sheet.profile(Reported.EDGE_LINE, () -> traces(loaded, this::edgeStress));
        sheet.profile(
                Reported.UTILISATION_LINE,
                () -> List.of(
                        utilisation("bending", (capacity, cut) -> capacity.bendingRatio(Recorder.NONE, cut.stresses())),
                        utilisation(
                                "tension with bending",
                                (capacity, cut) -> capacity.tensionRatio(Recorder.NONE, cut.stresses())),
                        utilisation(
                                "fastener",
                                (capacity, cut) -> capacity.nailRatio(Recorder.NONE, Math.abs(cut.force())))));
        if (yields) {
            sheet.profile(Outputs.PULL_LINE, () -> traces(loaded, Cut::pull));
            sheet.profile(
                    Outputs.JOINT_LINES,
                    () -> List.of(
                            service.get(0).trace("slip", Cut::slip),
                            service.get(0).trace("uplift", cut -> Laws.gap(cut.uplift()))));
        }
        if (spans.sags()) {
            sheet.profile(Reported.SPAN_BLOCK, () -> List.of(block(true).trace("")));
        }
        if (spans.hogs()) {
            sheet.profile(Outputs.SUPPORT_BLOCK, () -> List.of(block(false).trace("")));
        }
        sheet.drawing(
                LayerDrawings.SECTION,
                () -> Drawings.section(
                        sheet,
                        block(!spans.hogs()
                                || (spans.sags() && edgeStress(critical(true)) > edgeStress(critical(false))))));
    }

    private Capacity capacity() {
        return design.get(0).capacity;
    }

    private double capped(double size, double strength) {
        return yields ? Math.min(size, strength) : size;
    }

    private StressBlock block(boolean sagging) {
        return StressBlock.of(
                member.layers(),
                critical(sagging).stresses(),
                capped(Double.MAX_VALUE, capacity().topBending()),
                capped(Double.MAX_VALUE, capacity().bottomBending()));
    }

    private Trace utilisation(String name, ToDoubleBiFunction<Capacity, Cut> ratio) {
        return Reported.envelope(
                name,
                design.stream()
                        .flatMap(stressed -> stressed.responses.stream()
                                .map(response ->
                                        response.trace(name, cut -> ratio.applyAsDouble(stressed.capacity, cut))))
                        .toList());
    }

    private static List<Trace> traces(List<Response> responses, ToDoubleFunction<Cut> quantity) {
        if (responses.size() == 1) {
            return List.of(responses.get(0).trace("", quantity));
        }
        return IntStream.range(0, ARRANGEMENTS.size())
                .mapToObj(i -> responses.get(i).trace(ARRANGEMENTS.get(i), quantity))
                .toList();
    }
}
