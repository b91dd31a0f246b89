package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Sheet;
import org.jspecify.annotations.Nullable;

/** Runs a program for one design. */
final class Machine {
    final double[] registers;

    /** Where rules read their settings and leave their notes. Null for formulas that call no rule. */
    private final @Nullable Sheet sheet;

    final @Nullable StrengthClass timber;

    /** The sheet's structure, from the line on that completes it. */
    @Nullable
    Assembly assembly;

    /** The parts that count in this design, as they were calculated. */
    final List<PartCall.Outcome> parts = new ArrayList<>();

    /** The parts that are calculated, which in a {@link Stages stage} are not all. */
    Predicate<PartCall> stage = call -> true;

    /** Whether its checks are made for a second opinion. */
    boolean isSecondOrder;

    /** The operations that loops may still take. After that they give NaN, so that every sheet ends. */
    private long budget;

    Machine(Program program) {
        this(program, null, null);
    }

    Machine(Program program, @Nullable Sheet sheet, @Nullable StrengthClass timber) {
        registers = program.registers();
        this.sheet = sheet;
        this.timber = timber;
        renew();
    }

    /** Starts on another design. */
    void renew() {
        budget = 3L * Bound.OPERATIONS.most();
    }

    Sheet sheet() {
        return Objects.requireNonNull(sheet);
    }

    Assembly assembly() {
        return Objects.requireNonNull(assembly);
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
            } else if (next.routine() == null) {
                at[next.into()] = op.apply(a, b, at[next.c()]);
            } else {
                next.routine().run(this, next.into());
            }
        }
    }

    /** A loop's result as a function of its variable. */
    DoubleUnaryOperator function(Program.Loop loop) {
        return x -> {
            budget -= 3 + (long) loop.ownCost;
            if (isSpent()) {
                return Double.NaN;
            }
            registers[loop.variable] = x;
            run(loop.body);
            return registers[loop.result];
        };
    }

    boolean isSpent() {
        return budget < 0;
    }

    boolean holds(int condition) {
        return registers[condition] == 1;
    }
}
