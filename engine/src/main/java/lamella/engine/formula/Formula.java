package lamella.engine.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/**
 * A formula, written once: the same text computes the number and shows in the working.
 *
 * <p>Keep one in a {@code static final} field. The JIT compiler trusts a record's fields to be constant, and then
 * inlines the arithmetic into its caller.
 */
public record Formula(Term term, Expression expression, int arity, Kernel kernel) {
    /** Defines a formula from an equation such as {@code "σ_m = 6 * M / (b * h^2)"}. */
    public static Formula define(String label, String equation, Unit unit, String clause) {
        int equals = equation.indexOf('=');
        Expression expression = Expression.parse(equation.substring(equals + 1));
        List<String> symbols = expression.symbols();
        Term term = new Term(label, equation.substring(0, equals).strip(), unit, clause);
        return new Formula(
                term, expression, symbols.size(), Kernel.compile(scaled(expression, '/', unit.coherence()), symbols));
    }

    @Internal
    public Formula marked(Basis mark) {
        return new Formula(term.marked(mark), expression, arity, kernel);
    }

    /** The same formula under another clause. */
    @Internal
    public Formula citing(String clause) {
        return new Formula(
                new Term(
                        term.label(),
                        term.symbol(),
                        term.unit(),
                        clause,
                        term.basis(),
                        term.method(),
                        term.empirical()),
                expression,
                arity,
                kernel);
    }

    /** Declares a formula that holds only with its result and its operands, in their order, in these units. */
    @Internal
    public Formula empirical(Unit result, Unit... operands) {
        Term declared = new Term(
                term.label(),
                term.symbol(),
                term.unit(),
                term.clause(),
                term.basis(),
                null,
                new Empirical(List.of(operands), result));
        return converting(
                declared,
                Arrays.stream(operands).mapToDouble(unit -> unit.fromEngine(1)).toArray(),
                result.fromEngine(1));
    }

    /** Names the operands' units, in their order. Only a formula that takes a mass, a speed or an acceleration needs to. */
    @Internal
    public Formula taking(Unit... operands) {
        return converting(
                term,
                Arrays.stream(operands).mapToDouble(Unit::coherence).toArray(),
                term.unit().coherence());
    }

    private Formula converting(Term declared, double[] factors, double resultFactor) {
        if (factors.length != arity) {
            throw wrongCount();
        }
        List<String> symbols = expression.symbols();
        if (resultFactor == term.unit().coherence() && Arrays.stream(factors).allMatch(factor -> factor == 1)) {
            return new Formula(declared, expression, arity, kernel);
        }
        Expression converted =
                expression.replace(variable -> scaled(variable, '*', factors[symbols.indexOf(variable.symbol())]));
        return new Formula(declared, expression, arity, Kernel.compile(scaled(converted, '/', resultFactor), symbols));
    }

    private static Expression scaled(Expression part, char operator, double factor) {
        return factor == 1 ? part : new Expression.Operation(operator, part, new Expression.Literal("", factor));
    }

    /** The same arithmetic under another label, with symbols renamed in pairs: old, new, old, new. */
    public Formula as(String label, String... renamed) {
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < renamed.length; i += 2) {
            names.put(renamed[i], renamed[i + 1]);
        }
        Expression other =
                expression.replace(old -> new Expression.Variable(names.getOrDefault(old.symbol(), old.symbol())));
        if (other.symbols().size() != arity) {
            throw new IllegalArgumentException("renaming joins two symbols of " + expression.text());
        }
        String symbol = names.getOrDefault(term.symbol(), term.symbol());
        return new Formula(term.named(label, symbol), other, arity, kernel);
    }

    /** Computes the result. The operands come in the order in which their symbols first appear in the formula. */
    public double of(Recorder recorder, double... operands) {
        if (operands.length != arity) {
            throw wrongCount();
        }
        double result = kernel.compute(operands);
        if (recorder.recording()) {
            recorder.record(step(operands.clone(), result));
        }
        return result;
    }

    // The same for each count of operands, with no array to make. The compiler picks these of itself.

    @Internal
    public double of(Recorder recorder, double a) {
        return recorder.recording() || arity != 1
                ? of(recorder, new double[] {a})
                : kernel.compute(a, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @Internal
    public double of(Recorder recorder, double a, double b) {
        return recorder.recording() || arity != 2
                ? of(recorder, new double[] {a, b})
                : kernel.compute(a, b, 0, 0, 0, 0, 0, 0, 0);
    }

    @Internal
    public double of(Recorder recorder, double a, double b, double c) {
        return recorder.recording() || arity != 3
                ? of(recorder, new double[] {a, b, c})
                : kernel.compute(a, b, c, 0, 0, 0, 0, 0, 0);
    }

    @Internal
    public double of(Recorder recorder, double a, double b, double c, double d) {
        return recorder.recording() || arity != 4
                ? of(recorder, new double[] {a, b, c, d})
                : kernel.compute(a, b, c, d, 0, 0, 0, 0, 0);
    }

    @Internal
    public double of(Recorder recorder, double a, double b, double c, double d, double e) {
        return recorder.recording() || arity != 5
                ? of(recorder, new double[] {a, b, c, d, e})
                : kernel.compute(a, b, c, d, e, 0, 0, 0, 0);
    }

    @Internal
    public double of(Recorder recorder, double a, double b, double c, double d, double e, double f) {
        return recorder.recording() || arity != 6
                ? of(recorder, new double[] {a, b, c, d, e, f})
                : kernel.compute(a, b, c, d, e, f, 0, 0, 0);
    }

    @Internal
    public double of(Recorder recorder, double a, double b, double c, double d, double e, double f, double g) {
        return recorder.recording() || arity != 7
                ? of(recorder, new double[] {a, b, c, d, e, f, g})
                : kernel.compute(a, b, c, d, e, f, g, 0, 0);
    }

    @Internal
    public double of(
            Recorder recorder,
            double a,
            double b,
            double c,
            double d,
            double e,
            double f,
            double g,
            double h,
            double i) {
        return recorder.recording() || arity != 9
                ? of(recorder, new double[] {a, b, c, d, e, f, g, h, i})
                : kernel.compute(a, b, c, d, e, f, g, h, i);
    }

    private Step step(double[] operands, double result) {
        return new Step(term, expression, Arrays.stream(operands).boxed().toList(), result);
    }

    private IllegalArgumentException wrongCount() {
        return new IllegalArgumentException(term.symbol() + " takes " + expression.symbols());
    }
}
