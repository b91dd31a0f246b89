package lamella.engine.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        return new Formula(term, expression, symbols.size(), Kernel.compile(expression, symbols));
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
        return new Formula(new Term(label, symbol, term.unit(), term.clause()), other, arity, kernel);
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

    private Step step(double[] operands, double result) {
        return new Step(term, expression, Arrays.stream(operands).boxed().toList(), result);
    }

    private IllegalArgumentException wrongCount() {
        return new IllegalArgumentException(term.symbol() + " takes " + expression.symbols());
    }
}
