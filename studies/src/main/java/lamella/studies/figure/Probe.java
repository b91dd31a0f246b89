package lamella.studies.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import lamella.engine.model.Design;

/** Answers for a painted figure. Positions are the canvas's. */
public interface Probe {
    Probe NOTHING = new Probe() {};

    /** Lines to show beside a point. */
    record Readout(Point2D at, List<Text> lines) {}

    default Optional<Readout> readout(double x, double y) {
        return Optional.empty();
    }

    /** The design that a click here stands for. */
    default Optional<Design> design(double x, double y) {
        return Optional.empty();
    }

    /** The area within the axes, where there are any. */
    default Optional<Rectangle2D> plotArea() {
        return Optional.empty();
    }

    /** The framing that shows just this part of the canvas. */
    default Framing framing(Rectangle2D part) {
        return Framing.AUTOMATIC;
    }

    /** The framing that the figure would choose for itself. */
    default Framing natural() {
        return Framing.AUTOMATIC;
    }
}
