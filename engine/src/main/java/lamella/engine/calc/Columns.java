package lamella.engine.calc;

import java.util.Arrays;
import java.util.List;
import lamella.engine.model.Block;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Output;
import lamella.engine.model.Remark;
import lamella.engine.model.Scalar;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program for a block of designs at once. A register that depends on a column is a column itself; any other is
 * one number for the whole block. An instruction runs only when one of its operands has changed since the last block.
 */
final class Columns implements Block {
    /**
     * Long enough to repay a loop's start, and short enough that the columns stay in the cache. With its header such an
     * array fills whole cache lines, so columns that are made one after the other are aligned alike.
     */
    private static final int LONGEST = 1030;

    private static final int MOST_CELLS = 2_000_000;

    private final Solver solver;
    private final Draft draft;
    private final Evaluator evaluator;
    private final int capacity;
    private final double[] numbers;

    /** The columns; and, made when it is first needed, the spread copy of a single number. */
    private final double[][] cells;

    private final boolean[] isColumn;
    private final boolean[] isSpread;
    private final boolean[] changed;

    /** For each demand: 0 if it has not been looked at since it changed, 1 if all designs meet it, and −1 otherwise. */
    private final int[] standing;

    private final int[] inputs;
    private final boolean[] isCheck;
    private final List<Scope.Feed> moving;
    private final boolean timberMoves;
    private final double[] zeros;
    private final double[] utilisations;
    private int size;
    private boolean fresh = true;

    /** The design's figures as they were last loaded; null before that, and while the tables lack its grade. */
    private @Nullable Machine loaded;

    Columns(Solver solver, Evaluator evaluator, List<Scalar> varied) {
        this.solver = solver;
        this.evaluator = evaluator;
        draft = solver.draft;
        Program program = draft.scope.program;
        capacity = Math.max(8, Math.min(LONGEST, MOST_CELLS / program.size()));
        numbers = program.registers();
        cells = new double[numbers.length][];
        isColumn = new boolean[numbers.length];
        isSpread = new boolean[numbers.length];
        changed = new boolean[numbers.length];
        standing = new int[draft.checker.demands.size()];
        inputs = program.inputs();
        isCheck = new boolean[numbers.length];
        for (int register : draft.utilisations) {
            isCheck[register] = true;
        }
        moving = draft.scope.feeds.stream()
                .filter(feed -> varied.contains(feed.source()))
                .toList();
        Timber timber = draft.checker.timber;
        timberMoves = timber != null && varied.stream().anyMatch(timber::reads);
        zeros = new double[capacity];
        utilisations = new double[capacity];
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public boolean takesColumn(Scalar parameter) {
        Timber timber = draft.checker.timber;
        return timber == null || !timber.reads(parameter);
    }

    @Override
    public void set(Scalar parameter, double[] column) {
        for (Scope.Feed feed : draft.scope.feeds) {
            if (feed.source().equals(parameter)) {
                double[] into = cells(feed.register());
                for (int i = 0; i < Math.min(capacity, column.length); i++) {
                    into[i] = Units.inward(column[i], feed.unit());
                }
                isColumn[feed.register()] = true;
                changed[feed.register()] = true;
            }
        }
    }

    @Override
    public void run(int designs) {
        fresh |= designs > size;
        size = designs;
        if (loaded == null || timberMoves) {
            load();
        }
        Machine machine = loaded;
        if (machine == null) {
            Arrays.fill(utilisations, Double.NaN);
            return;
        }
        for (int i = 0; i < moving.size(); i++) {
            Scope.Feed feed = moving.get(i);
            if (!isColumn[feed.register()]) {
                put(feed.register(), Units.inward(evaluator.sheet().number((Scalar) feed.source()), feed.unit()));
            }
        }
        List<Program.Instruction> code = draft.scope.program.main;
        for (int i = 0; fresh && i < code.size(); i++) {
            Program.Instruction next = code.get(i);
            isColumn[next.into()] = isColumn[next.a()] || isColumn[next.b()] || isColumn[next.c()];
            if (isColumn[next.into()]) {
                cells(next.into());
            }
        }
        for (int i = 0; i < code.size(); i++) {
            Program.Instruction next = code.get(i);
            if (fresh || changed[next.a()] || changed[next.b()] || changed[next.c()]) {
                execute(next, machine.timber);
            }
        }
        judge();
        Arrays.fill(changed, false);
        fresh = false;
    }

    private void load() {
        Machine machine = solver.load(evaluator.sheet());
        loaded = machine;
        if (machine == null) {
            evaluator.run(); // for the reason
            return;
        }
        for (int register : inputs) {
            if (!isColumn[register]) {
                put(register, machine.registers[register]);
            }
        }
    }

    private void put(int register, double number) {
        if (Double.doubleToRawLongBits(number) != Double.doubleToRawLongBits(numbers[register])) {
            numbers[register] = number;
            changed[register] = true;
            isSpread[register] = false;
        }
    }

    private void execute(Program.Instruction next, Timber.@Nullable Chosen timber) {
        Op op = next.op();
        int a = next.a();
        int b = next.b();
        if (!isColumn[next.into()]) {
            put(next.into(), op.apply(numbers[a], numbers[b], numbers[next.c()], timber));
            return;
        }

        changed[next.into()] = true;
        double[] into = cells(next.into());
        if (isColumn[a] != isColumn[b] && (op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY)) {
            double number = numbers[isColumn[a] ? b : a];
            double factor = op == Op.MULTIPLY ? number : op == Op.SUBTRACT && isColumn[b] ? -1 : 1;
            double term = op == Op.MULTIPLY ? -0.0 : op == Op.SUBTRACT && isColumn[a] ? -number : number;
            Loops.scale(cells(isColumn[a] ? a : b), factor, term, into, size);
        } else if (op == Op.SELECT && !isColumn[a] && !Double.isNaN(numbers[a])) {
            System.arraycopy(column(numbers[a] == 1 ? b : next.c()), 0, into, 0, size);
        } else {
            switch (op) {
                case ADD -> Loops.add(column(a), column(b), into, size);
                case SUBTRACT -> Loops.subtract(column(a), column(b), into, size);
                case MULTIPLY -> Loops.multiply(column(a), column(b), into, size);
                case DIVIDE -> Loops.divide(column(a), column(b), into, size);
                case MIN -> Loops.min(column(a), column(b), into, size);
                case MAX -> Loops.max(column(a), column(b), into, size);
                case SQRT -> Loops.sqrt(column(a), into, size);
                case NEGATE -> Loops.scale(column(a), -1, -0.0, into, size);
                default -> Loops.each(op, column(a), column(b), column(next.c()), timber, into, size);
            }
        }
    }

    /** Finds each design's largest utilisation, and marks those that miss a demand. */
    private void judge() {
        double[] found = zeros;
        for (int i = 0; i < standing.length; i++) {
            Demand demand = draft.checker.demands.get(i);
            int register = demand.register();
            if (fresh || changed[register]) {
                standing[i] = 0;
            }
            if (standing[i] == 0 && !(isColumn[register] && (fresh || changed[register]))) {
                standing[i] = isMet(demand) ? 1 : -1;
            }
            if (standing[i] <= 0 || isCheck[register]) {
                Loops.judge(
                        column(register),
                        isCheck[register] ? 1 : 0,
                        demand.negative() == null ? 0 : Double.MAX_VALUE,
                        found,
                        utilisations,
                        size);
                found = utilisations;
            }
        }
        if (found == zeros) {
            Arrays.fill(utilisations, 0);
        }
        if (draft.checked != Program.ONE) {
            double[] checked = column(draft.checked);
            for (int i = 0; i < size; i++) {
                utilisations[i] += checked[i] - 1;
            }
        }
    }

    private boolean isMet(Demand demand) {
        for (int i = 0; i < (isColumn[demand.register()] ? size : 1); i++) {
            if (demand.objection(at(demand.register(), i)) != null) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] utilisations() {
        return utilisations;
    }

    @Override
    public double[] brokenRules() {
        return column(draft.broken);
    }

    @Override
    public void read(Output output, double[] into) {
        for (Statement statement : draft.statements) {
            if (output.equals(statement.declared())) {
                for (int i = 0; i < size; i++) {
                    into[i] = at(statement.guard(), i) == 1
                            ? Units.outward(at(statement.register(), i), output.unit()) + 0.0
                            : Double.NaN;
                }
                return;
            }
        }
        // The timber's strength, or a figure of the vibration rules while they are off.
        Timber.Chosen chosen =
                draft.priced && output.equals(Takeoff.BENDING_STRENGTH) ? Timber.choose(evaluator.sheet()) : null;
        Arrays.fill(into, 0, size, chosen == null ? Double.NaN : chosen.timber().fm());
    }

    @Override
    public Remark cause(int design) {
        if (loaded == null) {
            return evaluator.cause().orElseThrow();
        }
        for (int i = 0; i < standing.length; i++) {
            Demand demand = draft.checker.demands.get(i);
            Message objection = standing[i] > 0 ? null : demand.objection(at(demand.register(), design));
            if (objection != null) {
                return objection.remark();
            }
        }
        return Sheet.OUT_OF_RANGE;
    }

    private double at(int register, int design) {
        return isColumn[register] ? cells(register)[design] : numbers[register];
    }

    private double[] column(int register) {
        double[] column = cells(register);
        if (!isColumn[register] && !isSpread[register]) {
            Loops.scale(zeros, -1, numbers[register], column, capacity);
            isSpread[register] = true;
        }
        return column;
    }

    private double[] cells(int register) {
        double[] column = cells[register];
        if (column == null) {
            column = new double[capacity];
            cells[register] = column;
        }
        return column;
    }
}
