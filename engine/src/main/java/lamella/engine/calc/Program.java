package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    /** For an instruction with a loop, {@code a} and {@code b} are its ends and {@code c} says whether it is needed. */
    record Instruction(
            Op op, int into, int a, int b, int c, @Nullable Loop loop) {}

    /** The instructions that depend on one running variable. */
    static final class Loop {
        final int variable;
        final List<Instruction> body = new ArrayList<>();
        int result;

        /** The operations for one value of the variable. */
        double cost = 1;

        private Loop(int variable) {
            this.variable = variable;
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
    private double[] initial = new double[64];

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
            constants.put(Double.doubleToLongBits(value), known);
        }
        return known;
    }

    /** A register that is filled from outside. */
    int input() {
        if (size() == initial.length) {
            initial = Arrays.copyOf(initial, 2 * size());
            loops = Arrays.copyOf(loops, 2 * size());
        }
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
            return constant(op.apply(initial[a], initial[b], initial[c], null));
        } else if ((a == ONE && (op == Op.AND || op == Op.SELECT)) || (a == ZERO && op == Op.OR)) {
            return b;
        }
        @SuppressWarnings("EnumOrdinal") // it only makes a key
        long key = ((((long) op.ordinal() << REGISTER_BITS | a) << REGISTER_BITS | b) << REGISTER_BITS) | c;
        Integer known = computed.get(key);
        if (known == null) {
            known = add(op, a, b, c, null, 0);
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

    /** Drops the loops that a faulty line has left open. */
    void closeAll() {
        open.clear();
    }

    /** Runs a loop that has just been closed. */
    int emit(Op op, Loop loop, int from, int to, int needed) {
        return add(op, from, to, needed, loop, loops[loop.result] & ~loops[loop.variable]);
    }

    private int add(Op op, int a, int b, int c, @Nullable Loop loop, int further) {
        Instruction instruction = new Instruction(op, input(), a, b, c, loop);
        int depends = loops[a] | loops[b] | loops[c] | further;
        loops[instruction.into] = depends;
        makers.set(instruction.into, instruction);
        double operations = loop == null ? 1 : Calculus.USUAL_POINTS * loop.cost;
        if (depends == 0) {
            main.add(instruction);
            cost += operations;
        } else {
            Loop owner = open.get(31 - Integer.numberOfLeadingZeros(depends));
            owner.body.add(instruction);
            owner.cost += operations;
        }
        return instruction.into;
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
                sources.set(maker.a);
                sources.set(maker.b);
                sources.set(maker.c);
                sources.set(maker.loop == null ? ZERO : maker.loop.result);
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
