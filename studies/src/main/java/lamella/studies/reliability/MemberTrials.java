package lamella.studies.reliability;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import lamella.engine.model.Actual.Load;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.studies.probability.Notional;
import lamella.studies.probability.Variable;
import org.jspecify.annotations.Nullable;

/** Tries a member in states that it may really be in, with no partial factors. */
final class MemberTrials implements Problem.Trials {
    /** A load that has the wrong sign is as good as none. */
    private static final double LEAST_LOAD = 1e-7;

    private final Evaluator member;
    private final Notional notional;
    private final List<Variable> variables;
    private final @Nullable Check only;
    private final double[] utilisations = new double[16];

    /** Failure is of {@code only} that check, or with null of any that counts. */
    MemberTrials(Design design, Notional notional, @Nullable Check only) {
        member = new Evaluator(design, List.of());
        this.notional = notional;
        variables = notional.variables();
        this.only = only;
    }

    @Override
    public int capacity() {
        return utilisations.length;
    }

    @Override
    public double[] run(double[][] values, int count) {
        for (int k = 0; k < count; k++) {
            int trial = k;
            utilisations[k] = one(i -> values[i][trial], only);
        }
        return utilisations;
    }

    @Override
    public double single(double[] values, Check check) {
        return one(i -> values[i], check);
    }

    private double one(IntToDoubleFunction values, @Nullable Check check) {
        double largest = notional.utilisation(
                member, Notional.state(product(values, null), load -> Math.max(LEAST_LOAD, product(values, load))));
        return check == null || Double.isNaN(largest) ? largest : member.has(check) ? member.get(check) : 0;
    }

    /** Of the variables of a load, or with null of the resistance. More load effect is the same as less resistance. */
    private double product(IntToDoubleFunction values, @Nullable Load load) {
        double product = 1;
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).load() == load) {
                product *= variables.get(i) == Variable.EFFECT_MODEL
                        ? 1 / values.applyAsDouble(i)
                        : values.applyAsDouble(i);
            }
        }
        return product;
    }
}
