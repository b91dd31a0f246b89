package lamella.engine.structure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one set of loads does to a structure. A tilted beam responds about each axis of its section.
 *
 * @param weak null where nothing is tilted
 */
record Solution(Response strong, @Nullable Response weak, double tilt) {
    /** The share of each load that bends a section so tilted about one of its axes. */
    static List<Structure.Load> resolved(List<Structure.Load> loads, double tilt, boolean weak) {
        return tilt == 0
                ? loads
                : loads.stream()
                        .map(load -> load.times(
                                load.direction() == Structure.Direction.NORMAL
                                                || load.direction() == Structure.Direction.RIGHT
                                        ? (weak ? 0 : 1)
                                        : weak ? Math.sin(tilt) : Math.cos(tilt)))
                        .toList();
    }

    Response.Forces forces(Scan.Site site, boolean ofWeak) {
        Response response = ofWeak ? weak : strong;
        return response == null ? new Response.Forces(0, 0, 0) : response.forces(spot(response, site));
    }

    double of(Effect effect, Scan.Site site) {
        return switch (effect) {
            case AXIAL -> forces(site, false).axial();
            case SHEAR, WEAK_SHEAR -> forces(site, effect == Effect.WEAK_SHEAR).shear();
            case MOMENT, WEAK_MOMENT ->
                forces(site, effect == Effect.WEAK_MOMENT).moment();
            case DEFLECTION -> upright(response -> -response.move(spot(response, site), false));
            case STRONG_DEFLECTION -> -strong.move(spot(strong, site), false);
            case WEAK_DEFLECTION -> weak == null ? 0 : -weak.move(spot(weak, site), false);
        };
    }

    double sideways(Scan.Site site) {
        return strong.move(spot(strong, site), true);
    }

    /** In one way of one node, as the next is. */
    double reaction(int freedom) {
        return freedom % 3 == 0 ? strong.reaction(freedom) : upright(response -> response.reaction(freedom));
    }

    double movement(int freedom) {
        return freedom % 3 == 0 ? strong.moves[freedom] : upright(response -> response.moves[freedom]);
    }

    /** What both axes give together in the upright plane. */
    double upright(ToDoubleFunction<Response> figure) {
        return weak == null
                ? figure.applyAsDouble(strong)
                : Math.cos(tilt) * figure.applyAsDouble(strong) + Math.sin(tilt) * figure.applyAsDouble(weak);
    }

    private static Mesh.Spot spot(Response response, Scan.Site site) {
        return response.mesh.spot(site.member(), site.position(), site.after());
    }
}
