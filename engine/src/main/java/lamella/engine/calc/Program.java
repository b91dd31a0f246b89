package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole sheet as straight-line code, in which each instruction has a register of its own. What is written twice is
 * computed once, constants are folded, and what does not depend on an integral's variable stands outside its loop.
 *
 * <p>It is run by a few fixed methods, not turned into a class of its own: those stay compiled from one edit of the
 * sheet to the next, and no sheet can make them too long for the JIT.
 */
final class Program {
    record Instruction(
            Op op, int into, int a, int b, int c, @Nullable Routine routine) {
        int[] operands() {
            return routine == null ? new int[] {a, b, c} : routine.operands();
        }

        int results() {
            return routine == null ? 1 : routine.results();
        }
    }

    /** The instructions that depend on one running variable. */
    static final class Loop {
        final int variable;
        final List<Instruction> body = new ArrayList<>();
        int result;

        /** The operations for one value of the variable. */
        double cost = 1;

        /** The same without those of inner loops, which count their own. */
        double ownCost = 1;

        private Loop(int variable) {
            this.variable = variable;
        }

        /** Those of these registers, and of all that the body reads, that get their values outside the loop. */
        int[] outer(int... further) {
            Set<Integer> read = new TreeSet<>();
            Arrays.stream(further).forEach(read::add);
            body.forEach(one -> Arrays.stream(one.operands()).forEach(read::add));
            body.forEach(one -> IntStream.range(0, one.results()).forEach(i -> read.remove(one.into + i)));
            read.remove(variable);
            return read.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /** The registers of 0 and 1, which are also false and true. */
    static final int ZERO = 0;

    static final int ONE = 1;

    private static final int REGISTER_BITS = 19;

    final List<Instruction> main = new ArrayList<>();

    private final Map<Long, Integer> constants = new HashMap<>();
    private final Map<Long, Integer> computed = new HashMap<>();
    private final List<@Nullable Instruction> makers = new ArrayList<>();
    private final List<Loop> open = new ArrayList<>();
    private final Map<List<?>, Integer> called = new HashMap<>();
    private double[] initial = new double[64];

    /** What each register holds at the sheet's defaults, as far as reading can tell; else NaN. */
    private double[] samples = new double[64];

    /** For each register, a bit for each open loop whose variable it depends on. */
    private int[] loops = new int[64];

    private double cost;

    Program() {
        constant(0);
        constant(1);
    }

    int constant(double value) {
        Integer known = constants.get(Double.doubleToLongBits(value));
        if (known == null) {
            known = input();
            initial[known] = value;
            samples[known] = value;
            constants.put(Double.doubleToLongBits(value), known);
        }
        return known;
    }

    /** A register that is filled from outside. */
    int input() {
        if (size() == initial.length) {
            initial = Arrays.copyOf(initial, 2 * size());
            loops = Arrays.copyOf(loops, 2 * size());
            samples = Arrays.copyOf(samples, 2 * size());
        }
        samples[size()] = Double.NaN;
        makers.add(null);
        return size() - 1;
    }

    int emit(Op op, int a) {
        return emit(op, a, ZERO, ZERO);
    }

    int emit(Op op, int a, int b) {
        return emit(op, a, b, ZERO);
    }

    int emit(Op op, int a, int b, int c) {
        if (isConstant(a) && isConstant(b) && isConstant(c)) {
            return constant((op == Op.SUBTRACT ? Op.DIFFERENCE : op).apply(initial[a], initial[b], initial[c]));
        } else if ((a == ONE && (op == Op.AND || op == Op.SELECT)) || (a == ZERO && op == Op.OR)) {
            return b;
        }
        @SuppressWarnings("EnumOrdinal") // it only makes a key
        long key = ((((long) op.ordinal() << REGISTER_BITS | a) << REGISTER_BITS | b) << REGISTER_BITS) | c;
        Integer known = computed.get(key);
        if (known == null) {
            known = add(new Instruction(op, size(), a, b, c, null));
            samples[known] = op.apply(samples[a], samples[b], samples[c]);
            computed.put(key, known);
        }
        return known;
    }

    Loop open() {
        Loop loop = new Loop(input());
        loops[loop.variable] = 1 << open.size();
        open.add(loop);
        return loop;
    }

    /** Ends the innermost loop, whose value for each step is in {@code result}. */
    void close(int result) {
        open.remove(open.size() - 1).result = result;
    }

    /** Drops the loops that a faulty line has left open, down to so many. */
    void closeTo(int depth) {
        open.subList(depth, open.size()).clear();
    }

    /** Gives the register of its first result. Routines with equal keys are one. */
    int emit(Routine routine, Object... key) {
        List<?> same =
                List.of(List.of(key), Arrays.stream(routine.operands()).boxed().toList());
        Integer known = called.get(same);
        if (known == null) {
            known = add(new Instruction(Op.CALL, size(), ZERO, ZERO, ZERO, routine));
            called.put(same, known);
        }
        return known;
    }

    private int add(Instruction instruction) {
        int depends = 0;
        for (int operand : instruction.operands()) {
            depends |= loops[operand];
        }
        for (int i = 0; i < instruction.results(); i++) {
            int register = input();
            loops[register] = depends;
            makers.set(register, instruction);
        }
        double operations = instruction.routine == null ? 1 : instruction.routine.cost();
        if (depends == 0) {
            main.add(instruction);
            cost += operations;
        } else {
            Loop owner = open.get(31 - Integer.numberOfLeadingZeros(depends));
            owner.body.add(instruction);
            owner.cost += operations;
            owner.ownCost += instruction.routine instanceof Over ? 1 : operations;
        }
        return instruction.into;
    }

    /** The same figure; but a difference that is rounding noise is 0, for where its sign matters. */
    int settled(int register) {
        Instruction maker = makers.get(register);
        return maker != null && maker.op == Op.SUBTRACT ? emit(Op.DIFFERENCE, maker.a, maker.b) : register;
    }

    double sample(int register) {
        return samples[register];
    }

    void sample(int register, double typical) {
        samples[register] = typical;
    }

    @Nullable
    Instruction maker(int register) {
        return makers.get(register);
    }

    /** The instructions that give these registers, in their order. */
    List<Instruction> makersOf(BitSet registers) {
        return registers.stream()
                .mapToObj(makers::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Whether it has one value for a design, and not one for each step of a loop. */
    boolean isSteady(int register) {
        return loops[register] == 0;
    }

    boolean isConstant(int register) {
        Integer known = constants.get(Double.doubleToLongBits(initial[register]));
        return known != null && known == register;
    }

    /** The registers from which one is computed, itself included. */
    BitSet sources(int register) {
        BitSet sources = new BitSet();
        sources.set(register);
        for (int next = register; next >= 0; next = sources.previousSetBit(next - 1)) {
            Instruction maker = makers.get(next);
            if (maker != null) {
                Arrays.stream(maker.operands()).forEach(sources::set);
            }
        }
        return sources;
    }

    /** Earlier registers that must be finite if these are: their terms, factors and numerators. */
    BitSet finiteWith(BitSet finite) {
        BitSet implied = new BitSet();
        for (int i = main.size() - 1; i >= 0; i--) {
            Instruction next = main.get(i);
            boolean both = next.op == Op.ADD || next.op == Op.SUBTRACT || next.op == Op.MULTIPLY;
            if ((both || next.op == Op.DIVIDE) && (finite.get(next.into) || implied.get(next.into))) {
                implied.set(next.a);
                implied.set(both ? next.b : next.a);
            }
        }
        return implied;
    }

    /** The registers that are filled from outside. */
    int[] inputs() {
        return IntStream.range(0, size())
                .filter(register -> makers.get(register) == null && !isConstant(register))
                .toArray();
    }

    /** Fresh registers, with the constants in place. */
    double[] registers() {
        return Arrays.copyOf(initial, size());
    }

    int size() {
        return makers.size();
    }

    /** Whether a further line might bring more registers than an instruction's key can tell apart. */
    boolean isFull() {
        return size() > 1 << (REGISTER_BITS - 1);
    }

    /** Roughly how many operations a design takes. */
    double cost() {
        return cost;
    }
}
