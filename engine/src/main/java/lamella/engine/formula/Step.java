package lamella.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One line of the working: symbol, formula, numbers, result and clause. A looked-up figure has no formula.
 *
 * @param operands in the engine's units, in the order of {@link #symbols}
 * @param units those that the operands are shown in; empty until the working has traced them to their sources
 * @param measure what the result is shown in: the term's unit, or a product of units
 */
public record Step(
        Term term,
        @Nullable Expression formula,
        List<Double> operands,
        double result,
        @Internal List<Measure> units,
        @Internal Measure measure) {
    private static final int RESULT_DIGITS = 4;
    private static final int SOUND_DIGITS = 10;
    private static final Set<String> ANGLE_FUNCTIONS = Set.of("sin", "cos", "tan");

    public Step(Term term, @Nullable Expression formula, List<Double> operands, double result) {
        this(term, formula, operands, result, List.of(), term.unit());
    }

    @Internal
    public Step {}

    /** Those of the formula, or else the inputs of the method. */
    @Internal
    public List<String> symbols() {
        Method method = term.method();
        return formula != null ? formula.symbols() : method != null ? method.inputs() : List.of();
    }

    /**
     * The formula with its numbers in their units, to as many digits as it takes to give the displayed result. An
     * empirical formula has bare numbers, in the units that it takes.
     */
    @Internal
    public Optional<Expression> withUnits() {
        return term.empirical() != null || units.size() != operands.size()
                ? withNumbers()
                : filled(
                        measure,
                        (operand, digits) -> Expression.Literal.in(
                                Numbers.significant(units.get(operand).fromEngine(operands.get(operand)), digits),
                                units.get(operand)));
    }

    /** The formula with its numbers in N and mm, to as many digits as it takes to give the displayed result. */
    public Optional<Expression> withNumbers() {
        Empirical empirical = term.empirical();
        return filled(
                        empirical == null && measure == term.unit()
                                ? term.unit().engineUnit()
                                : measure,
                        (operand, digits) -> {
                            double value = operands.get(operand);
                            double bare = empirical != null
                                    ? empirical.operands().get(operand).fromEngine(value)
                                    : units.isEmpty()
                                            ? value
                                            : value * units.get(operand).coherence();
                            return Expression.Literal.in(Numbers.significant(bare, digits), Unit.NONE);
                        })
                .map(Step::bare);
    }

    /** The result in its everyday unit. */
    @Internal
    public String answer() {
        return shown(measure, result);
    }

    /** The result in N and mm, then in its everyday unit where that differs. */
    public List<String> results() {
        Unit engine = term.unit().engineUnit();
        return term.unit() == engine ? List.of(answer()) : List.of(shown(engine, result), answer());
    }

    /** A sentence on the method and its inputs, or on the units of an empirical formula; else empty. */
    @Internal
    public Message remark() {
        Empirical empirical = term.empirical();
        Method method = term.method();
        List<String> symbols = symbols();
        List<Message> parts = new ArrayList<>();
        if (empirical != null) {
            for (int i = 0; i < symbols.size(); i++) {
                if (empirical.operands().get(i) != Unit.NONE) {
                    parts.add(takenIn(symbols.get(i), empirical.operands().get(i)));
                }
            }
            if (empirical.result() != Unit.NONE) {
                parts.add(takenIn(term.symbol(), empirical.result()));
            }
            return Message.of("Empirical, with {0}.", Message.join(", ", parts));
        }
        for (int i = 0; method != null && !isWorkedOut() && i < units.size(); i++) {
            parts.add(Message.of(
                    "{0} = {1}", Message.verbatim(symbols.get(i)), units.get(i).show(operands.get(i), RESULT_DIGITS)));
        }
        return method == null || parts.isEmpty()
                ? method == null ? Message.EMPTY : method.text()
                : Message.of("{0} {1}", method.text(), Message.of("With {0}.", Message.join(", ", parts)));
    }

    private static Message takenIn(String symbol, Unit unit) {
        return Message.of("{0} in {1}", Message.verbatim(symbol), Message.verbatim(unit.symbol()));
    }

    /** Whether its numbers can be put into a formula, as those of an integral cannot. */
    @Internal
    public boolean isWorkedOut() {
        return formula != null
                && !(formula instanceof Expression.Call call && Expression.Call.isNumerical(call.function()));
    }

    /** The whole equation on one line. */
    public String text() {
        List<String> sides = new ArrayList<>(List.of(term.symbol()));
        if (formula != null) {
            sides.add(formula.prose());
        }
        withUnits().ifPresent(numbers -> sides.add(numbers.prose()));
        sides.addAll(units.size() == operands.size() ? List.of(answer()) : results());
        return String.join(" = ", sides);
    }

    private Optional<Expression> filled(Measure shownIn, BiFunction<Integer, Integer, Expression> number) {
        if (formula == null || !isWorkedOut()) {
            return Optional.empty();
        }
        List<String> symbols = formula.symbols();
        Empirical empirical = term.empirical();
        for (int digits = RESULT_DIGITS; ; digits++) {
            int kept = digits;
            Expression filled = formula.replace(variable -> number.apply(symbols.indexOf(variable.symbol()), kept));
            double given = empirical != null
                    ? empirical.result().toEngine(filled.evaluate())
                    : filled.evaluate() / measure.coherence();
            if (digits == 17 || shown(shownIn, given).equals(shown(shownIn, result))) {
                // A bare symbol with its number put in would only repeat the result.
                return Optional.of(filled)
                        .filter(numbers -> !(formula instanceof Expression.Variable
                                && numbers.prose().equals(answer())));
            }
        }
    }

    /** Rounding noise decides no digit, and a utilisation that fails never reads as 1. */
    private String shown(Measure unit, double figure) {
        int digits = RESULT_DIGITS;
        while (term.symbol().equals("η") && Numbers.settled(result) > 1 && Numbers.rounded(result, digits) <= 1) {
            digits++;
        }
        return unit.show(Numbers.rounded(figure, Math.max(digits, SOUND_DIGITS)), digits);
    }

    /** With every number in N and mm, and a degree sign on those that are angles. */
    private static Expression bare(Expression part) {
        if (part instanceof Expression.Literal literal && literal.text().contains("[")) {
            return new Expression.Literal(Numbers.significant(literal.value(), 12), literal.value());
        } else if (part instanceof Expression.Operation operation) {
            return new Expression.Operation(operation.operator(), bare(operation.left()), bare(operation.right()));
        } else if (part instanceof Expression.Negation negation) {
            return new Expression.Negation(bare(negation.operand()));
        } else if (part instanceof Expression.Call call) {
            List<Expression> arguments = call.arguments().stream()
                    .map(argument -> ANGLE_FUNCTIONS.contains(call.function()) ? asAngle(argument) : bare(argument))
                    .toList();
            return new Expression.Call(call.function(), arguments);
        }
        return part;
    }

    /** Marks a lone number, the terms of a sum, or the last factor of a product such as 2 α. */
    private static Expression asAngle(Expression part) {
        if (part instanceof Expression.Literal literal && literal.unit() == Unit.NONE) {
            return new Expression.Literal(literal.text() + "°", literal.value(), Unit.DEGREE);
        } else if (part instanceof Expression.Operation sum && sum.precedence() == 1) {
            return new Expression.Operation(sum.operator(), asAngle(sum.left()), asAngle(sum.right()));
        } else if (part instanceof Expression.Operation product && product.operator() == '*') {
            return new Expression.Operation('*', product.left(), asAngle(product.right()));
        }
        return part;
    }
}
