package lamella.studies.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Scalar;
import lamella.studies.work.Job;

/**
 * Goes through a grid a block at a time, where its model can. A block is a stretch of the innermost axes. It stays as
 * it is while the other axes run through their values, so what depends on it alone is computed once.
 */
final class Blocks {
    /** Sees a block just after it has run. */
    @FunctionalInterface
    interface Visitor<S> {
        void visit(S state, Run run);
    }

    /** One thread's block, with the place in the grid that it is at. */
    final class Run {
        final DesignBlock block;
        int size;

        private final Evaluator evaluator = Target.evaluator(grid.design(), List.of());
        private final double[] column = new double[length];
        private long stretch = -1;
        private long round;

        private Run() {
            block = evaluator.block(varied).orElseThrow();
        }

        private void moveTo(long item) {
            if (item / rounds != stretch) {
                stretch = item / rounds;
                size = (int) Math.min(length, designs - stretch * length);
                long stride = 1;
                for (int axis : inner) {
                    for (int i = 0; i < size; i++) {
                        column[i] = grid.value(axis, (int) ((stretch * length + i) / stride % count(axis)));
                    }
                    block.set(varied.get(axis), column);
                    stride *= count(axis);
                }
            }
            round = item % rounds;
            long rest = round;
            for (int axis : outer) {
                evaluator.set(varied.get(axis), grid.value(axis, (int) (rest % count(axis))));
                rest /= count(axis);
            }
            block.run(size);
        }

        /** The grid's index of one of the block's designs. */
        long index(int design) {
            return offset(inner, stretch * length + design) + offset(outer, round);
        }

        private long offset(List<Integer> axes, long place) {
            long offset = 0;
            long rest = place;
            for (int axis : axes) {
                offset += rest % count(axis) * strides[axis];
                rest /= count(axis);
            }
            return offset;
        }
    }

    /** Fewer designs than this do not repay a block. */
    private static final int FEWEST = 16;

    /** About how much quicker a design is within a block, for sharing out the work. */
    private static final double GAIN = 200;

    private static final int ENOUGH_STRETCHES = 64;

    private final Grid grid;
    private final List<Scalar> varied;
    private final List<Integer> inner = new ArrayList<>();
    private final List<Integer> outer = new ArrayList<>();
    private final long[] strides;
    private final long designs;
    private final long rounds;
    private final int length;

    private Blocks(Grid grid, List<Scalar> varied, DesignBlock sample) {
        this.grid = grid;
        this.varied = varied;
        strides = new long[varied.size()];
        long within = 1;
        long stride = 1;
        for (int axis = varied.size() - 1; axis >= 0; axis--) {
            boolean inside = within < sample.capacity() && sample.takesColumn(varied.get(axis));
            (inside ? inner : outer).add(axis);
            within *= inside ? count(axis) : 1;
            strides[axis] = stride;
            stride *= count(axis);
        }
        designs = within;
        rounds = grid.size() / within;
        length = (int) Math.min(within, sample.capacity());
    }

    static Optional<Blocks> of(Grid grid) {
        List<Scalar> varied = grid.axes().stream().map(Variation::parameter).toList();
        return Target.evaluator(grid.design(), List.of())
                .block(varied)
                .map(sample -> new Blocks(grid, varied, sample))
                .filter(blocks -> blocks.designs >= FEWEST);
    }

    /** Runs every design on every core, and returns each thread's state. */
    <S> List<S> run(Job job, Supplier<S> newState, Visitor<S> visitor) {
        long stretches = (designs + length - 1) / length;
        // Where there are enough stretches, a thread takes whole ones, and no other computes what rests on them alone.
        long each = stretches >= ENOUGH_STRETCHES ? rounds : 1;
        long items = stretches * rounds / each;
        return job
                .split(
                        items,
                        grid.totalEffort() / items / GAIN,
                        () -> Map.entry(new Run(), newState.get()),
                        (thread, from, to) -> {
                            for (long item = from * each; item < to * each; item++) {
                                thread.getKey().moveTo(item);
                                visitor.visit(thread.getValue(), thread.getKey());
                                job.advance(thread.getKey().size);
                            }
                        })
                .stream()
                .map(Map.Entry::getValue)
                .toList();
    }

    private int count(int axis) {
        return grid.axes().get(axis).count();
    }
}
