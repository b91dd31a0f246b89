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

    /** Runs the designs from one index up to another on every core, and returns each thread's state. */
    public <S> List<S> run(
            long from, long to, List<Target> targets, Job job, Supplier<S> newState, Visitor<S> visitor) {
        int[] order = IntStream.range(0, axes.size()).toArray();
        return job.split(to - from, effort * Target.runs(targets, design), newState, (state, first, end) -> {
            walk(order, from + first, from + end, Target.evaluator(design, targets), state, visitor);
            job.advance(end - first);
        });
    }

    /** Runs every design, in the quickest order. The visitor may read only the targets and the governing check. */
    <S> void visit(List<Target> targets, Job job, S state, Visitor<S> visitor) {
        fold(targets, job, () -> state, visitor, (total, share) -> {});
    }

    /**
     * As {@link #visit}, with a fresh state for each share of the work, which is folded into its thread's total. The garbage
     * collector packs long-lived objects together, and two cores that write to neighbours slow each other down.
     */
    <S> List<S> fold(List<Target> targets, Job job, Supplier<S> newState, Visitor<S> visitor, BiConsumer<S, S> add) {
        int[] order = quickestOrder(targets);
        return job.split(size, effort * Target.runs(targets, design), newState, (total, first, end) -> {
            S share = newState.get();
            walk(order, first, end, Target.leanEvaluator(design, targets), share, visitor);
            add.accept(total, share);
            job.advance(end - first);
        });
    }

    /** The axes, slowest first, such that the model keeps most of its work from one design to the next. */
    int[] quickestOrder(List<Target> targets) {
        if (axes.size() < 2) {
            return new int[axes.size()];
        }
        Evaluator evaluator = Target.leanEvaluator(design, targets);
        axes.forEach(axis -> evaluator.set(axis.parameter(), axis.at(0)));
        evaluator.run();
        return IntStream.range(0, axes.size())
                .boxed()
                .sorted(Comparator.comparingInt(axis -> evaluator.partsKept(parameters[axis])))
                .mapToInt(axis -> axis)
                .toArray();
    }

    /** Steps {@code from} and {@code to} are counted in the given order of the axes; the visitor gets the grid's own index. */
    private <S> void walk(int[] order, long from, long to, Evaluator evaluator, S state, Visitor<S> visitor) {
        int last = axes.size() - 1;
        int[] places = new int[last + 1];
        long[] strides = new long[last + 1];
        double[] inputs = new double[last + 1];
        for (int axis = last; axis >= 0; axis--) {
            strides[axis] = axis == last ? 1 : strides[axis + 1] * counts[axis + 1];
        }
        long rest = from;
        long index = 0;
        for (int i = last; i >= 0; i--) {
            int axis = order[i];
            places[axis] = (int) (rest % counts[axis]);
            rest /= counts[axis];
            index += places[axis] * strides[axis];
            set(evaluator, inputs, axis, places[axis]);
        }
        for (long step = from; step < to; step++) {
            visitor.visit(state, index, inputs, evaluator, evaluator.run());
            for (int i = last; i >= 0; i--) {
                int axis = order[i];
                int next = places[axis] + 1 == counts[axis] ? 0 : places[axis] + 1;
                index += (next - places[axis]) * strides[axis];
                places[axis] = next;
                set(evaluator, inputs, axis, next);
                if (next != 0) {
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
