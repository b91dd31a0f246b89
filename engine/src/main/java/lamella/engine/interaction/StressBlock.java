package lamella.engine.interaction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Trace;

/**
 * The normal stress over the depth of a section.
 *
 * @param top the corners of the line over the top layer, as depth below the top and stress
 */
public record StressBlock(List<Trace.Sample> top, List<Trace.Sample> bottom) {
    public static StressBlock elastic(Layers layers, Stresses stresses) {
        return of(layers, stresses, Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** For layers whose stress stops at a yield stress. */
    public static StressBlock of(Layers layers, Stresses stresses, double topYield, double bottomYield) {
        double below = layers.depth() - layers.bottom().height();
        return new StressBlock(
                line(0, layers.top().height(), stresses.topEdge(), stresses.aboveJoint(), topYield),
                line(below, layers.depth(), stresses.belowJoint(), stresses.bottomEdge(), bottomYield));
    }

    /** One line from zero at the top to zero at the bottom, along the axis through any gap. */
    public Trace trace(String name) {
        List<Trace.Sample> samples = new ArrayList<>(closed(top));
        samples.addAll(closed(bottom));
        return new Trace(name, samples);
    }

    double largest() {
        return Stream.concat(top.stream(), bottom.stream())
                .mapToDouble(corner -> Math.abs(corner.value()))
                .max()
                .orElse(0);
    }

    static List<Trace.Sample> closed(List<Trace.Sample> line) {
        List<Trace.Sample> closed = new ArrayList<>(line);
        closed.add(0, new Trace.Sample(line.get(0).position(), 0));
        closed.add(new Trace.Sample(line.get(line.size() - 1).position(), 0));
        return closed;
    }

    /** With a corner wherever the stress passes zero or reaches the yield stress. */
    private static List<Trace.Sample> line(double from, double to, double upper, double lower, double yield) {
        List<Trace.Sample> corners = new ArrayList<>();
        corners.add(new Trace.Sample(from, Math.max(-yield, Math.min(yield, upper))));
        double sign = Math.signum(lower - upper);
        for (double level : new double[] {-sign * yield, 0, sign * yield}) {
            double along = (level - upper) / (lower - upper);
            if (along > 0 && along < 1) {
                corners.add(new Trace.Sample(from + along * (to - from), level));
            }
        }
        corners.add(new Trace.Sample(to, Math.max(-yield, Math.min(yield, lower))));
        return corners;
    }
}
