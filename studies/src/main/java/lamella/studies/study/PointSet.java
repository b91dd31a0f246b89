package lamella.studies.study;

import java.util.List;
import lamella.engine.model.Scalar;
import lamella.studies.sweep.Target;
import lamella.studies.work.Ceiling;

/**
 * Published or measured points. They show on the curves whenever {@code x} and {@code y} are plotted.
 *
 * @param points in the engine's units
 */
public record PointSet(String name, Scalar x, Target y, List<Measured> points) {
    public record Measured(double x, double y, String label) {}

    public PointSet {
        Ceiling.POINTS.require(points.size());
        points = List.copyOf(points);
    }
}
