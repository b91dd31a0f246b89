package lamella.studies.study;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.model.Scalar;
import lamella.studies.sweep.Target;
import lamella.studies.work.Ceiling;

/**
 * Published or measured points. They show on the curves whenever {@code x} and {@code y} are plotted.
 *
 * @param points in the engine's units
 * @param curve the name of the curve that they belong to, whose shape and colour they take; or empty
 */
public record PointSet(
        String name,
        Scalar x,
        Target y,
        List<Measured> points,
        @Internal String curve) {
    public record Measured(double x, double y, String label) {}

    public PointSet(String name, Scalar x, Target y, List<Measured> points) {
        this(name, x, y, points, "");
    }

    @Internal
    public PointSet {
        Ceiling.POINTS.require(points.size());
        points = List.copyOf(points);
    }
}
