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
    /** Long enough to repay a loop's start, and short enough that the columns stay in the cache. */
    private static final int LONGEST = 1024;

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
    private final int[] checks;
    private final double[] zeros;
    private final double[] flaws;
    private final double[] worst;
    private final double[] utilisations;
    private int size;
    private boolean fresh = true;
    private @Nullable Remark refusal;

    Columns(Solver solver, Evaluator evaluator) {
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
        checks = draft.utilisations.stream().mapToInt(Integer::intValue).toArray();
        zeros = new double[capacity];
        flaws = new double[capacity];
        worst = new double[capacity];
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
        Machine loaded = solver.load(evaluator.sheet());
        if (loaded == null) {
            evaluator.run();
            refusal = evaluator.cause().orElseThrow();
            Arrays.fill(utilisations, Double.NaN);
            return;
        }
        refusal = null;
        for (int register : inputs) {
            if (!isColumn[register]) {
                put(register, loaded.registers[register]);
            }
        }
        List<Program.Instruction> code = draft.scope.program.main;
        for (int i = 0; i < code.size(); i++) {
            Program.Instruction next = code.get(i);
            if (fresh || changed[next.a()] || changed[next.b()] || changed[next.c()]) {
                execute(next, loaded.timber);
            }
        }
        judge();
        Arrays.fill(changed, false);
        fresh = false;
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
        if (!isColumn[a] && !isColumn[b] && !isColumn[next.c()]) {
            put(next.into(), op.apply(numbers[a], numbers[b], numbers[next.c()], timber));
            return;
        }
        isColumn[next.into()] = true;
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
            if (standing[i] <= 0) {
                Loops.flaws(column(register), demand.negative() == null ? 0 : 1, found, flaws, size);
                found = flaws;
            }
        }
        double[] largest = checks.length == 0 ? zeros : column(checks[0]);
        for (int i = 1; i < checks.length; i++) {
            Loops.max(largest, column(checks[i]), worst, size);
            largest = worst;
        }
        if (draft.checked != Program.ONE) {
            Loops.scale(column(draft.checked), 1, -1, utilisations, size);
            Loops.add(largest, utilisations, worst, size);
            largest = worst;
        }
        // The root of 0 is 0, and that of any flaw is NaN.
        Loops.sqrt(found, utilisations, size);
        Loops.add(largest, utilisations, utilisations, size);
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
        if (refusal != null) {
            return refusal;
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
