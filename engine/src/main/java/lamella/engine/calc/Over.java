package lamella.engine.calc;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An integral, a largest value, a root or a sum over a range. It is worked out anew only when an operand has changed. */
final class Over implements Routine {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Last(double[] operands, double result) {}

    private final String kind;
    private final Program.Loop loop;
    private final int from;
    private final int to;
    private final int needed;
    private final int[] operands;
    private final double points;
    private final boolean readsSettings;

    /** Immutable, so threads need no lock. */
    private @Nullable Last last;

    /** {@code points} is about how often the formula is asked for. */
    Over(String kind, Program.Loop loop, int from, int to, int needed, double points) {
        this.kind = kind;
        this.loop = loop;
        this.from = from;
        this.to = to;
        this.needed = needed;
        this.points = points;
        operands = loop.outer(from, to, needed, loop.result);
        readsSettings = loop.body.stream()
                .map(Program.Instruction::routine)
                .anyMatch(inner -> inner != null && inner.readsSettings());
    }

    @Override
    public int[] operands() {
        return operands;
    }

    @Override
    public double cost() {
        return points * loop.cost;
    }

    @Override
    public boolean readsSettings() {
        return readsSettings;
    }

    @Override
    public void run(Machine machine, int into) {
        double[] now = new double[operands.length];
        Arrays.setAll(now, i -> machine.registers[operands[i]]);
        Last known = last;
        if (known == null || readsSettings || !Arrays.equals(known.operands, now)) {
            known = new Last(now, isNeeded(machine) ? compute(machine) : Double.NaN);
            last = machine.isSpent() ? null : known;
        }
        machine.registers[into] = known.result;
    }

    boolean isNeeded(Machine machine) {
        return machine.holds(needed);
    }

    private double compute(Machine machine) {
        double a = machine.registers[from];
        double b = machine.registers[to];
        if (!Double.isFinite(b - a)) {
            return Double.NaN;
        }
        DoubleUnaryOperator f = machine.function(loop);
        double result = switch (kind) {
            case "integral" -> Calculus.integral(f, a, b);
            case "largest" -> Calculus.largest(f, Math.min(a, b), Math.max(a, b));
            case "solve" -> Calculus.lowestRoot(f, Math.min(a, b), Math.max(a, b));
            default -> sum(f, Op.whole(a), Op.whole(b));
        };
        return machine.isSpent() ? Double.NaN : result;
    }

    private static double sum(DoubleUnaryOperator f, double first, double last) {
        double sum = 0 * first * last;
        for (double i = first; i <= last && !Double.isNaN(sum); i++) {
            sum += f.applyAsDouble(i);
        }
        return sum;
    }
}
