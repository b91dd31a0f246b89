package lamella.engine.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** A block's work as a list of loops. A loop runs only when an input on which it rests has changed since the last block. */
final class Passes {
    /**
     * A register's figures: one for each design if it is a column, and else one for the whole block.
     *
     * @param restsOn a bit for each input that can change it
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Figures(double[] cells, boolean isColumn, long restsOn) {
        static Figures constant(double number) {
            return new Figures(new double[] {number}, false, 0);
        }

        double at(int design) {
            return cells[isColumn ? design : 0];
        }
    }

    private record Step(Pass pass, long restsOn) {}

    /** The change that makes every loop run. */
    static final long ALL = -1;

    private static final double[] PLUS = {1};
    private static final double[] MINUS = {-1};
    private static final double[] NOUGHT = {0};

    private final int capacity;

    private final double[] zeros;
    private final List<Step> steps = new ArrayList<>();
    private final Deque<double[]> scratch = new ArrayDeque<>();
    private final Deque<double[]> unused = new ArrayDeque<>();
    private long lastChange;
    private Pass[] due = {};

    Passes(int capacity) {
        this.capacity = capacity;

        zeros = column();
    }

    /** A new column. They are made several at a time, so that they lie one after the other and are aligned alike. */
    double[] column() {
        if (unused.isEmpty()) {
            Collections.addAll(unused, new double[32][capacity]);
        }
        return unused.pop();
    }

    /** Runs the usual loops until the JIT takes them up. Fewer than 65 figures would get narrower vectors. */
    static void rehearse() {
        double[] a = new double[96];
        double[] into = new double[a.length];
        Arrays.fill(a, 1);
        Pass[] usual = {
            new Pass.Scale(a, a, 1, a, into), new Pass.Judge(a, 1, 1, a, into), new Pass.Divide(a, a, into),
            new Pass.Multiply(a, a, into), new Pass.Max(a, a, into), new Pass.Add(a, a, 1, into)
        };
        for (int round = 0; round < 40; round++) {
            for (Pass pass : usual) {
                pass.run(a.length);
            }
        }
    }

    void run(long changed, int size) {
        if (changed != lastChange) {
            List<Pass> passes = new ArrayList<>();
            for (Step step : steps) {
                if (changed == ALL || (step.restsOn & changed) != 0) {
                    passes.add(step.pass);
                }
            }
            due = passes.toArray(new Pass[0]);
            lastChange = changed;
        }
        for (Pass pass : due) {
            pass.run(size);
        }
    }

    /** An operation's result. One that is not {@code kept} borrows a column, which is likely to be in the cache still. */
    Figures apply(Op op, Figures a, Figures b, Figures c, boolean kept) {
        long restsOn = a.restsOn | b.restsOn | c.restsOn;
        if (!a.isColumn && !b.isColumn && !c.isColumn) {
            double[] into = new double[1];
            steps.add(new Step(size -> into[0] = op.apply(a.cells[0], b.cells[0], c.cells[0]), restsOn));
            return new Figures(into, false, restsOn);
        }
        double[] into = kept || scratch.isEmpty() ? column() : scratch.pop();
        return add(pass(op, a, b, c, into), into, restsOn);
    }

    /** A routine's results. They also rest on {@code settings}, if it reads those. */
    Figures[] call(Routine routine, int first, Figures[] operands, long settings, Supplier<Machine> machine) {
        long restsOn = routine.readsSettings() ? settings : 0;
        boolean isColumn = false;
        for (Figures operand : operands) {
            restsOn |= operand.restsOn;
            isColumn |= operand.isColumn;
        }
        double[][] into = new double[routine.results()][];
        Figures[] results = new Figures[into.length];
        for (int i = 0; i < into.length; i++) {
            into[i] = isColumn ? column() : new double[1];
            results[i] = new Figures(into[i], isColumn, restsOn);
        }
        steps.add(new Step(new Pass.Call(routine, first, operands, into, machine), restsOn));
        return results;
    }

    /** As a column, see {@link Numbers#settled}. */
    double[] settle(Figures figures) {
        double[] into = column();
        return add(new Pass.Settle(spread(figures), into), into, figures.restsOn).cells;
    }

    /** Hands back a borrowed column, once all that read it have been applied. */
    void release(Figures figures) {
        if (figures.isColumn) {
            scratch.push(figures.cells);
        }
    }

    /** See {@link Pass.Judge}. {@code before} is an earlier result of the same shape, which this may replace, or the constant 0. */
    Figures judge(Figures figures, double weight, double strictness, Figures before) {
        long restsOn = before.restsOn | figures.restsOn;
        double[] found = before.isColumn == figures.isColumn ? before.cells : zeros;
        double[] into =
                !figures.isColumn ? new double[1] : before.isColumn && restsOn == before.restsOn ? found : column();
        Pass pass = weight == 0 && strictness == 0
                ? new Pass.Add(found, figures.cells, 0, into)
                : new Pass.Judge(figures.cells, weight, strictness, found, into);
        steps.add(new Step(figures.isColumn ? pass : size -> pass.run(1), restsOn));
        return new Figures(into, figures.isColumn, restsOn);
    }

    /** The figures as a column. */
    double[] spread(Figures figures) {
        if (figures.isColumn) {
            return figures.cells;
        }
        double[] into = column();
        return add(new Pass.Scale(zeros, MINUS, 1, figures.cells, into), into, figures.restsOn).cells;
    }

    private Figures add(Pass pass, double[] into, long restsOn) {
        steps.add(new Step(pass, restsOn));
        return new Figures(into, true, restsOn);
    }

    private Pass pass(Op op, Figures a, Figures b, Figures c, double[] into) {
        if (a.isColumn != b.isColumn && (op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY)) {
            double[] column = a.isColumn ? a.cells : b.cells;
            double[] number = a.isColumn ? b.cells : a.cells;
            return op == Op.MULTIPLY
                    ? new Pass.Scale(column, number, -1, NOUGHT, into)
                    : new Pass.Scale(
                            column,
                            op == Op.SUBTRACT && b.isColumn ? MINUS : PLUS,
                            op == Op.SUBTRACT && a.isColumn ? -1 : 1,
                            number,
                            into);
        }
        return switch (op) {
            case ADD -> new Pass.Add(a.cells, b.cells, 1, into);
            case SUBTRACT -> new Pass.Add(a.cells, b.cells, -1, into);
            case MULTIPLY -> new Pass.Multiply(a.cells, b.cells, into);
            case DIVIDE -> new Pass.Divide(spread(a), spread(b), into);
            case MIN -> new Pass.Min(spread(a), spread(b), into);
            case MAX -> new Pass.Max(spread(a), spread(b), into);
            case SQRT -> new Pass.Root(a.cells, into);
            case NEGATE -> new Pass.Scale(a.cells, MINUS, -1, NOUGHT, into);
            case ABS -> new Pass.Absolute(a.cells, into);
            case NOT -> new Pass.Scale(a.cells, MINUS, 1, PLUS, into);
            case LESS, AT_MOST -> new Pass.Compare(spread(a), spread(b), op == Op.AT_MOST, into);
            case AND -> select(a, spread(b), spread(a), into);
            case OR -> select(a, spread(a), spread(b), into);
            case SELECT -> select(a, spread(b), spread(c), into);
            default -> new Pass.Each(op, spread(a), spread(b), into);
        };
    }

    private Pass select(Figures condition, double[] then, double[] otherwise, double[] into) {
        if (condition.isColumn) {
            return new Pass.Select(condition.cells, then, otherwise, into);
        }
        return size -> {
            if (Double.isNaN(condition.cells[0])) {
                Arrays.fill(into, Double.NaN);
            } else {
                System.arraycopy(condition.cells[0] == 1 ? then : otherwise, 0, into, 0, size);
            }
        };
    }
}
