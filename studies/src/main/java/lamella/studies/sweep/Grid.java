package lamella.studies.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;

/** Every combination of some variations about a design. The last variation changes fastest. */
public final class Grid {
    /** Sees each design just after it has run. {@code inputs} is reused. */
    @FunctionalInterface
    public interface Visitor<S> {
        void visit(S state, long index, double[] inputs, Evaluator evaluator, Status status);
    }

    /** Longer axes work their values out as they go, and take no memory. */
    private static final int LONGEST_TABULATED = 100_000;

    private final Design design;
    private final List<Variation> axes;
    private final Scalar[] parameters;
    private final int[] counts;
    private final double[][] tabulated;
    private final long size;
    private final double effort;

    /** A variation with no count of its own gets {@code count} values. */
    public Grid(Design design, List<Variation> variations, int count) {
        this.design = design;
        axes = variations.stream()
                .map(variation -> variation.resolved(design).counted(count))
                .toList();
        double designs = axes.stream().mapToDouble(Variation::count).reduce(1, (a, b) -> a * b);
        Ceiling.SWEEP_DESIGNS.require(designs);
        size = (long) designs;
        effort = Usage.effort(List.of(design), axes);
        parameters = axes.stream().map(Variation::parameter).toArray(Scalar[]::new);
        counts = axes.stream().mapToInt(Variation::count).toArray();
        tabulated = axes.stream()
                .map(axis -> IntStream.range(0, axis.count() > LONGEST_TABULATED ? 0 : axis.count())
                        .mapToDouble(axis::at)
                        .toArray())
                .toArray(double[][]::new);
    }

    public Design design() {
        return design;
    }

    public List<Variation> axes() {
        return axes;
    }

    public long size() {
        return size;
    }

    /** Roughly how many microseconds all the designs take. */
    public double totalEffort() {
        return effort * size;
    }

    /** The same designs, in the order in which the model can keep most of its work from one to the next. */
    Grid quickest() {
        if (axes.size() < 2) {
            return this;
        }
        Evaluator evaluator = new Evaluator(design, List.of());
        axes.forEach(axis -> evaluator.set(axis.parameter(), axis.at(0)));
        evaluator.run();
        return new Grid(
                design,
                axes.stream()
                        .sorted(Comparator.comparingInt(axis -> evaluator.partsKept(axis.parameter())))
                        .toList(),
                0);
    }

    /** Runs the designs from one index up to another on every core, and returns each thread's state. */
    public <S> List<S> run(
            long from, long to, List<Target> targets, Job job, Supplier<S> newState, Visitor<S> visitor) {
        return job.split(to - from, effort, newState, (state, first, end) -> {
            walk(from + first, from + end, targets, state, visitor);
            job.advance(end - first);
        });
    }

    /**
     * Runs every design with a fresh state for each share of the work, and folds each into its thread's total. The garbage
     * collector packs long-lived objects together, and two cores that write to neighbours slow each other down.
     */
    <S> List<S> fold(List<Target> targets, Job job, Supplier<S> newState, Visitor<S> visitor, BiConsumer<S, S> add) {
        return job.split(size, effort, newState, (total, first, end) -> {
            S share = newState.get();
            walk(first, end, targets, share, visitor);
            add.accept(total, share);
            job.advance(end - first);
        });
    }

    private <S> void walk(long from, long to, List<Target> targets, S state, Visitor<S> visitor) {
        Evaluator evaluator = Target.evaluator(design, targets);
        int last = axes.size() - 1;
        int[] places = new int[last + 1];
        double[] inputs = new double[last + 1];
        long rest = from;
        for (int axis = last; axis >= 0; axis--) {
            places[axis] = (int) (rest % counts[axis]);
            rest /= counts[axis];
            set(evaluator, inputs, axis, places[axis]);
        }
        for (long index = from; index < to; index++) {
            visitor.visit(state, index, inputs, evaluator, evaluator.run());
            for (int axis = last; axis >= 0; axis--) {
                places[axis] = places[axis] + 1 == counts[axis] ? 0 : places[axis] + 1;
                set(evaluator, inputs, axis, places[axis]);
                if (places[axis] != 0) {
                    break;
                }
            }
        }
    }

    private void set(Evaluator evaluator, double[] inputs, int axis, int place) {
        inputs[axis] = value(axis, place);
        evaluator.set(parameters[axis], inputs[axis]);
    }

    double value(int axis, int place) {
        return tabulated[axis].length == 0 ? axes.get(axis).at(place) : tabulated[axis][place];
    }
}
