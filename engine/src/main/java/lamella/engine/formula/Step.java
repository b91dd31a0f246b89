package lamella.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** One line of the working: symbol, formula, numbers, result and clause. A looked-up figure has no formula. */
public record Step(Term term, @Nullable Expression formula, List<Double> operands, double result) {
    private static final int RESULT_DIGITS = 4;
    private static final Set<String> ANGLE_FUNCTIONS = Set.of("sin", "cos", "tan");

    /** The formula with its numbers in N and mm, to as many digits as it takes to give the displayed result. */
    public Optional<Expression> withNumbers() {
        if (formula == null) {
            return Optional.empty();
        }
        List<String> symbols = formula.symbols();
        String shown = Numbers.significant(result, RESULT_DIGITS);
        for (int digits = RESULT_DIGITS; ; digits++) {
            int kept = digits;
            Expression filled = formula.replace(variable -> {
                double operand = operands.get(symbols.indexOf(variable.symbol()));
                String text = Numbers.significant(operand, kept);
                return new Expression.Literal(text, Double.isFinite(operand) ? Double.parseDouble(text) : operand);
            });
            if (digits == 17
                    || Numbers.significant(filled.evaluate(), RESULT_DIGITS).equals(shown)) {
                return Optional.of(withDegreeSigns(filled));
            }
        }
    }

    /** The result in N and mm, then in its everyday unit where that differs. */
    public List<String> results() {
        Unit unit = term.unit();
        String inEngineUnit = unit.engineUnit().show(result, RESULT_DIGITS);
        return unit == unit.engineUnit()
                ? List.of(inEngineUnit)
                : List.of(inEngineUnit, unit.show(result, RESULT_DIGITS));
    }

    /** The whole equation on one line. */
    public String text() {
        List<String> sides = new ArrayList<>(List.of(term.symbol()));
        if (formula != null) {
            sides.add(formula.text());
        }
        withNumbers().ifPresent(numbers -> sides.add(numbers.text()));
        sides.addAll(results());
        return String.join(" = ", sides);
    }

    private static Expression withDegreeSigns(Expression part) {
        if (part instanceof Expression.Operation operation) {
            return new Expression.Operation(
                    operation.operator(), withDegreeSigns(operation.left()), withDegreeSigns(operation.right()));
        } else if (part instanceof Expression.Negation negation) {
            return new Expression.Negation(withDegreeSigns(negation.operand()));
        } else if (part instanceof Expression.Call call) {
            List<Expression> arguments = call.arguments().stream()
                    .map(argument ->
                            ANGLE_FUNCTIONS.contains(call.function()) ? asAngle(argument) : withDegreeSigns(argument))
                    .toList();
            return new Expression.Call(call.function(), arguments);
        }
        return part;
    }

    /** Marks a lone number, the terms of a sum, or the last factor of a product such as 2 α. */
    private static Expression asAngle(Expression part) {
        if (part instanceof Expression.Literal literal && !literal.text().endsWith("°")) {
            return new Expression.Literal(literal.text() + "°", literal.value());
        } else if (part instanceof Expression.Operation sum && sum.precedence() == 1) {
            return new Expression.Operation(sum.operator(), asAngle(sum.left()), asAngle(sum.right()));
        } else if (part instanceof Expression.Operation product && product.operator() == '*') {
            return new Expression.Operation('*', product.left(), asAngle(product.right()));
        }
        return part;
    }
}
