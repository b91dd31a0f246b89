package lamella.engine.calc;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs a program for one design. */
final class Machine {
    final double[] registers;
    final Timber.@Nullable Chosen timber;

    /** The operations that loops may still take. After that they give NaN, so that every sheet ends. */
    private long budget = 3L * Bound.OPERATIONS.most();

    Machine(Program program, Timber.@Nullable Chosen timber) {
        registers = program.registers();
        this.timber = timber;
    }

    void run(List<Program.Instruction> code) {
        double[] at = registers;
        for (int i = 0; i < code.size(); i++) {
            Program.Instruction next = code.get(i);
            Op op = next.op();
            double a = at[next.a()];
            double b = at[next.b()];
            // Nearly all are one of these four, which are worth sparing the switch.
            if (op == Op.MULTIPLY) {
                at[next.into()] = a * b;
            } else if (op == Op.DIVIDE) {
                at[next.into()] = a / b;
            } else if (op == Op.ADD) {
                at[next.into()] = a + b;
            } else if (op == Op.SUBTRACT) {
                at[next.into()] = a - b;
            } else {
                Program.Loop loop = next.loop();
                at[next.into()] = loop == null
                        ? op.apply(a, b, at[next.c()], timber)
                        : at[next.c()] == 1 ? over(op, loop, a, b) : Double.NaN;
            }
        }
    }

    /** A loop's result as a function of its variable. */
    DoubleUnaryOperator function(Program.Loop loop) {
        return x -> {
            budget -= 4 + loop.body.size();
            if (budget < 0) {
                return Double.NaN;
            }
            registers[loop.variable] = x;
            run(loop.body);
            return registers[loop.result];
        };
    }

    boolean holds(int condition) {
        return registers[condition] == 1;
    }

    private double over(Op op, Program.Loop loop, double from, double to) {
        if (!Double.isFinite(to - from)) {
            return Double.NaN;
        }
        double result = op == Op.INTEGRAL
                ? Calculus.integral(function(loop), from, to)
                : op == Op.LARGEST
                        ? Calculus.largest(function(loop), Math.min(from, to), Math.max(from, to))
                        : Calculus.lowestRoot(function(loop), Math.min(from, to), Math.max(from, to));
        return budget < 0 ? Double.NaN : result;
    }
}
