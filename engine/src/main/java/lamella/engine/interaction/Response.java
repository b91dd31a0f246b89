package lamella.engine.interaction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import lamella.engine.model.Trace;
import org.jspecify.annotations.Nullable;

/** What a beam does along its length under one load. */
public final class Response {
    /** What the working cites for a figure that is read from a response. */
    public static final String CLAUSE = "Solution along the beam";

    /** Even, so that the middle of each stretch is a station. */
    private static final int INTERVALS = 24;

    private static final int PLOTTED_INTERVALS = 80;
    /** A local peak this close to the highest station may be the true one. */
    private static final double CONTENDER = 0.98;

    private static final int REFINEMENTS = 12;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private final List<Cut> cuts;
    private final @Nullable DoubleFunction<Cut> curve;
    private final double[] breaks;

    private Response(List<Cut> cuts, @Nullable DoubleFunction<Cut> curve, double... breaks) {
        this.cuts = cuts;
        this.curve = curve;
        this.breaks = breaks;
    }

    /** A closed form that is smooth between the breaks, the first and last of which are the beam's ends. */
    public static Response of(DoubleFunction<Cut> curve, double... breaks) {
        return new Response(sample(curve, breaks, INTERVALS), curve, breaks.clone());
    }

    /** A numerical solution, known at these cuts only. */
    public static Response tabulated(List<Cut> cuts) {
        return new Response(List.copyOf(cuts), null);
    }

    /** The cut with the largest measure in any of the responses. */
    public static Cut peak(List<Response> responses, ToDoubleFunction<Cut> measure) {
        Cut best = responses.get(0).peak(measure);
        for (Response response : responses.subList(1, responses.size())) {
            best = larger(best, response.peak(measure), measure);
        }
        return best;
    }

    /** The largest measure in any of the responses. */
    public static double largest(List<Response> responses, ToDoubleFunction<Cut> measure) {
        return measure.applyAsDouble(peak(responses, measure));
    }

    /** The cut with the largest measure. */
    public Cut peak(ToDoubleFunction<Cut> measure) {
        int last = cuts.size() - 1;
        double[] sizes = new double[last + 1];
        int top = 0;
        for (int i = 0; i <= last; i++) {
            sizes[i] = measure.applyAsDouble(cuts.get(i));
            top = sizes[i] > sizes[top] || Double.isNaN(sizes[i]) ? i : top;
        }
        Cut best = cuts.get(top);
        // Stations crowd at the ends and at the breaks, so a peak there needs no search.
        for (int i = 1; curve != null && i < last; i++) {
            boolean inside = i % (INTERVALS + 1) != 0 && i % (INTERVALS + 1) != INTERVALS;
            if (inside && sizes[i] > sizes[i - 1] && sizes[i] >= sizes[i + 1] && sizes[i] >= CONTENDER * sizes[top]) {
                best = larger(
                        best,
                        refine(
                                curve,
                                measure,
                                cuts.get(i - 1).x(),
                                cuts.get(i),
                                cuts.get(i + 1).x()),
                        measure);
            }
        }
        return best;
    }

    /** The sum with a multiple of another response of the same beam. */
    public Response plus(Response other, double factor) {
        return with(other, (mine, theirs) -> mine.plus(theirs, factor));
    }

    public Response times(double factor) {
        return plus(this, factor - 1);
    }

    /** Joins this, cut by cut, with another response of the same beam. */
    public Response with(Response other, BinaryOperator<Cut> join) {
        List<Cut> joined = new ArrayList<>(cuts.size());
        for (int i = 0; i < cuts.size(); i++) {
            joined.add(join.apply(cuts.get(i), other.cuts.get(i)));
        }
        DoubleFunction<Cut> mine = curve;
        DoubleFunction<Cut> theirs = other.curve;
        return new Response(
                joined,
                mine == null || theirs == null ? null : x -> join.apply(mine.apply(x), theirs.apply(x)),
                breaks);
    }

    /** Cuts close enough to draw a smooth line through. */
    private List<Cut> points() {
        return curve == null ? cuts : sample(curve, breaks, PLOTTED_INTERVALS);
    }

    public Trace trace(String name, ToDoubleFunction<Cut> quantity) {
        return new Trace(
                name,
                points().stream()
                        .map(cut -> new Trace.Sample(cut.x(), quantity.applyAsDouble(cut)))
                        .toList());
    }

    /** Stations crowd towards the breaks, where a stiff joint changes fastest. Each break is seen from both sides. */
    private static List<Cut> sample(DoubleFunction<Cut> curve, double[] breaks, int intervals) {
        List<Cut> cuts = new ArrayList<>();
        for (int end = 1; end < breaks.length; end++) {
            for (int i = 0; i < intervals; i++) {
                double along = (double) i / intervals;
                cuts.add(curve.apply(
                        breaks[end - 1] + (breaks[end] - breaks[end - 1]) * along * along * (3 - 2 * along)));
            }
            cuts.add(curve.apply(end == breaks.length - 1 ? breaks[end] : Math.nextDown(breaks[end])));
        }
        return cuts;
    }

    /** Golden-section search about a cut that is higher than both ends. */
    private static Cut refine(
            DoubleFunction<Cut> curve, ToDoubleFunction<Cut> measure, double from, Cut start, double to) {
        Cut best = start;
        double size = measure.applyAsDouble(best);
        double near = from;
        double far = to;
        for (int i = 0; i < REFINEMENTS; i++) {
            if (Math.abs(near - best.x()) > Math.abs(far - best.x())) {
                double swapped = near;
                near = far;
                far = swapped;
            }
            Cut probe = curve.apply(best.x() + GOLDEN * (far - best.x()));
            double probed = measure.applyAsDouble(probe);
            if (probed > size) {
                near = best.x();
                best = probe;
                size = probed;
            } else {
                far = probe.x();
            }
        }
        return best;
    }

    private static Cut larger(Cut first, Cut second, ToDoubleFunction<Cut> measure) {
        return measure.applyAsDouble(second) > measure.applyAsDouble(first) ? second : first;
    }
}
