package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import lamella.engine.calc.Passes.Figures;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Check;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Output;
import lamella.engine.model.Remark;
import lamella.engine.model.Scalar;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program for a block of designs at once. A register that depends on a column is a column itself; any other is one
 * number for the whole block. The first run turns the program into {@link Passes}.
 */
final class ColumnBlock implements DesignBlock {
    /**
     * Long enough to repay a loop's start, and short enough that the columns stay in the cache. With its header such an
     * array fills whole cache lines, so columns that are made one after the other are aligned alike.
     */
    private static final int LONGEST = 1030;

    private static final int MOST_CELLS = 2_000_000;

    private static final int KEPT = Integer.MAX_VALUE;

    /** The bit of all that rests on {@link #settings}. */
    private static final long SETTINGS = 1;

    private final SheetSolver solver;
    private final Draft draft;
    private final Evaluator evaluator;
    private final int capacity;
    private final Figures[] registers;
    private final int[] inputs;
    private final List<Scope.Feed> moving = new ArrayList<>();

    /** Those of the varied parameters that rules read for themselves, and what they last were. */
    private final List<Scalar> settings;

    private final double[] lastSettings;

    private final Passes passes;
    private double[] utilisations = {};
    private double[] brokenRules = {};
    private int size;
    private long changed = Passes.ALL;

    /** The design's figures as they were last loaded; null before that, and while the tables lack its grade. */
    private @Nullable Machine loaded;

    ColumnBlock(SheetSolver solver, Evaluator evaluator, List<Scalar> varied) {
        this.solver = solver;
        this.evaluator = evaluator;
        draft = solver.draft;
        Program program = draft.scope.program;
        capacity = Math.max(8, Math.min(LONGEST, MOST_CELLS / program.size()));
        passes = new Passes(capacity);
        settings = varied.stream().filter(draft.scope.settings::contains).toList();
        lastSettings = new double[settings.size()];
        inputs = program.inputs();
        double[] initial = program.registers();
        registers = new Figures[initial.length];
        Arrays.setAll(registers, register -> Figures.constant(initial[register]));
        // Inputs may share a bit, which only runs more loops.
        for (int i = 0; !settings.isEmpty() && i < inputs.length; i++) {
            registers[inputs[i]] = new Figures(new double[1], false, SETTINGS);
        }
        for (Scope.Feed feed : draft.scope.feeds) {
            if (varied.contains(feed.source())) {
                moving.add(feed);
                registers[feed.register()] = new Figures(new double[1], false, 1L << moving.size());
            }
        }
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public boolean takesColumn(Scalar parameter) {
        return !settings.contains(parameter);
    }

    @Override
    public void set(Scalar parameter, double[] column) {
        for (Scope.Feed feed : moving) {
            if (feed.source().equals(parameter)) {
                if (!registers[feed.register()].isColumn()) {
                    registers[feed.register()] =
                            new Figures(passes.column(), true, registers[feed.register()].restsOn());
                }
                double[] into = registers[feed.register()].cells();
                for (int i = 0; i < Math.min(capacity, column.length); i++) {
                    into[i] = Units.inward(column[i], feed.unit());
                }
                changed |= registers[feed.register()].restsOn();
            }
        }
    }

    @Override
    public void run(int designs) {
        if (utilisations.length == 0) {
            plan();
        }
        changed |= designs > size ? Passes.ALL : 0;
        size = designs;
        for (int i = 0; i < lastSettings.length; i++) {
            double now = evaluator.sheet().number(settings.get(i));
            changed |= now == lastSettings[i] ? 0 : SETTINGS;
            lastSettings[i] = now;
        }
        if (loaded == null || (changed & SETTINGS) != 0) {
            load();
        }
        if (loaded == null) {
            Arrays.fill(utilisations, Double.NaN);
            changed = Passes.ALL;
            return;
        }
        for (int i = 0; i < moving.size(); i++) {
            Scope.Feed feed = moving.get(i);
            put(feed.register(), Units.inward(evaluator.sheet().number((Scalar) feed.source()), feed.unit()));
        }
        passes.run(changed, size);
        changed = 0;
    }

    private void load() {
        Machine machine = solver.load(evaluator.sheet());
        loaded = machine;
        if (machine == null) {
            evaluator.run(); // for the reason
            return;
        }
        for (int register : inputs) {
            put(register, machine.registers[register]);
        }
    }

    private void put(int register, double number) {
        Figures input = registers[register];
        if (!input.isColumn() && Double.doubleToRawLongBits(number) != Double.doubleToRawLongBits(input.cells()[0])) {
            input.cells()[0] = number;
            changed |= input.restsOn();
        }
    }

    private void plan() {
        List<Program.Instruction> code = draft.scope.program.main;
        int[] lastUse = lastUses(code);
        for (int i = 0; i < code.size(); i++) {
            Program.Instruction next = code.get(i);
            Routine routine = next.routine();
            if (routine != null) {
                Figures[] operands = Arrays.stream(routine.operands())
                        .mapToObj(at -> registers[at])
                        .toArray(Figures[]::new);
                Figures[] results =
                        passes.call(routine, next.into(), operands, SETTINGS, () -> Objects.requireNonNull(loaded));
                System.arraycopy(results, 0, registers, next.into(), results.length);
                continue;
            }
            Figures a = registers[next.a()];
            Figures b = registers[next.b()];
            Figures c = registers[next.c()];
            for (int operand : new HashSet<>(List.of(next.a(), next.b(), next.c()))) {
                if (lastUse[operand] == i) {
                    passes.release(registers[operand]);
                }
            }
            registers[next.into()] = passes.apply(next.op(), a, b, c, lastUse[next.into()] == KEPT);
        }
        utilisations = passes.settle(verdict());
        brokenRules = passes.spread(registers[draft.broken]);
    }

    /** For each register the last instruction that reads it; or {@link #KEPT}, where it is read after a run or in a later one. */
    private int[] lastUses(List<Program.Instruction> code) {
        int[] lastUse = new int[registers.length];
        long[] restsOn = new long[registers.length];
        for (int register : inputs) {
            restsOn[register] = registers[register].restsOn();
        }
        Arrays.fill(lastUse, KEPT);
        for (int i = 0; i < code.size(); i++) {
            Program.Instruction next = code.get(i);
            long rests = next.routine() != null && next.routine().readsSettings() ? SETTINGS : 0;
            for (int operand : next.operands()) {
                rests |= restsOn[operand];
            }
            Arrays.fill(restsOn, next.into(), next.into() + next.results(), rests);
            lastUse[next.into()] = next.routine() == null ? i : KEPT;
            for (int operand : next.operands()) {
                lastUse[operand] =
                        restsOn[operand] == rests && next.routine() == null ? Math.max(i, lastUse[operand]) : KEPT;
            }
        }
        for (Statement statement : draft.statements) {
            lastUse[statement.guard()] = KEPT;
            lastUse[statement.register()] = KEPT;
        }
        for (Demand demand : draft.checker.demands) {
            lastUse[demand.register()] = KEPT;
        }
        lastUse[draft.checked] = KEPT;
        lastUse[draft.broken] = KEPT;
        return lastUse;
    }

    /** The demands that no later one implies. Those that stay from one block to the next come first, to be judged only once. */
    private List<Demand> demandsToJudge() {
        long outer = 0;
        for (int input : inputs) {
            outer |= registers[input].isColumn() ? 0 : registers[input].restsOn();
        }
        BitSet demanded = new BitSet();
        for (Demand demand : draft.checker.demands) {
            demanded.set(demand.register());
        }
        BitSet implied = draft.scope.program.finiteWith(demanded);
        List<Demand> staying = new ArrayList<>();
        List<Demand> changing = new ArrayList<>();
        for (Demand demand : draft.checker.demands) {
            int register = demand.register();
            if (draft.utilisations.contains(register) || demand.negative() != null || !implied.get(register)) {
                ((registers[register].restsOn() & outer) == 0 ? staying : changing).add(demand);
            }
        }
        staying.addAll(changing);
        return staying;
    }

    /** Each design's largest utilisation, or NaN where it misses a demand. */
    private Figures verdict() {
        Figures zero = registers[Program.ZERO];
        Figures ofNumbers = zero;
        Figures ofColumns = zero;
        Op merge = Op.ADD; // which is quicker, and the same while the numbers give only 0 or NaN
        for (Demand demand : demandsToJudge()) {
            Figures figures = registers[demand.register()];
            double weight = draft.utilisations.contains(demand.register()) ? 1 : 0;
            double strictness = demand.negative() == null ? 0 : Double.MAX_VALUE;
            if (figures.isColumn()) {
                ofColumns = passes.judge(figures, weight, strictness, ofColumns);
            } else {
                ofNumbers = passes.judge(figures, weight, strictness, ofNumbers);
                merge = weight > 0 ? Op.MAX : merge;
            }
        }
        Figures largest = passes.apply(merge, ofColumns, ofNumbers, zero, true);
        return draft.checked == Program.ONE
                ? largest
                : passes.apply(
                        Op.ADD,
                        largest,
                        passes.apply(Op.SUBTRACT, registers[draft.checked], registers[Program.ONE], zero, true),
                        zero,
                        true);
    }

    @Override
    public double[] utilisations() {
        return utilisations;
    }

    @Override
    public double[] brokenRules() {
        return brokenRules;
    }

    @Override
    public void read(Output output, double[] into) {
        for (Statement statement : draft.statements) {
            if (output.equals(statement.declared())) {
                for (int i = 0; i < size; i++) {
                    double figure = registers[statement.register()].at(i);
                    into[i] = registers[statement.guard()].at(i) != 1
                            ? Double.NaN
                            : (output instanceof Check
                                            ? Numbers.settled(figure)
                                            : Units.outward(figure, statement.measure()))
                                    + 0.0;
                }
                return;
            }
        }
        // Only the timber's strength has no line.
        StrengthClass timber = loaded == null ? null : loaded.timber;
        Arrays.fill(
                into, 0, size, timber == null || !output.equals(Takeoff.BENDING_STRENGTH) ? Double.NaN : timber.fm());
    }

    @Override
    public Remark cause(int design) {
        if (loaded == null) {
            return evaluator.cause().orElseThrow();
        }
        for (Demand demand : draft.checker.demands) {
            Sentence objection = demand.objection(registers[demand.register()].at(design));
            if (objection != null) {
                return objection.remark();
            }
        }
        return Sheet.OUT_OF_RANGE;
    }
}
