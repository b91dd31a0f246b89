package lamella.engine.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Unit;

/** A formula's right-hand side. One tree is compiled for speed, printed as text and typeset. */
public sealed interface Expression {
    /**
     * A number as it is written, with any unit in brackets; "π" is one too.
     *
     * @param value in N, mm and s, whatever the unit in which it is written
     */
    record Literal(String text, double value, Unit unit) implements Expression {
        public Literal(String text, double value) {
            this(text, value, Unit.NONE);
        }

        /** A number written in a unit. */
        @Internal
        public static Literal in(String number, Measure unit) {
            double written = number.equals("∞") ? Double.POSITIVE_INFINITY : Double.parseDouble(number);
            String text = unit == Unit.NONE || unit == Unit.DEGREE
                    ? unit.attach(number)
                    : number + " [" + unit.symbol() + "]";
            return new Literal(text, unit.toEngine(written) * unit.coherence(), unit.unit());
        }
    }

    /** A symbol, with its subscript after an underscore: {@code f_m,d}. */
    record Variable(String symbol) implements Expression {}

    record Negation(Expression operand) implements Expression {}

    /** One of {@code + - * / ^}. */
    record Operation(char operator, Expression left, Expression right) implements Expression {}

    /**
     * One of sqrt, abs, min, max, ceil, floor, ln, exp, sinh, cosh, tanh, or sin, cos, tan and their inverses in degrees.
     * A sheet's working also has integral, largest, solve and sum, which are only shown.
     */
    record Call(String function, List<Expression> arguments) implements Expression {
        /** Whether a function takes a formula, its running variable and the two ends of that. */
        @Internal
        public static boolean isNumerical(String function) {
            return function.equals("integral")
                    || function.equals("largest")
                    || function.equals("solve")
                    || function.equals("sum");
        }
    }

    static Expression parse(String text) {
        return new Parser(text).whole();
    }

    /** The symbols in the order in which they first appear. */
    default List<String> symbols() {
        Set<String> found = new LinkedHashSet<>();
        replace(variable -> {
            found.add(variable.symbol());
            return variable;
        });
        return List.copyOf(found);
    }

    default Expression replace(Function<Variable, Expression> replacement) {
        if (this instanceof Variable variable) {
            return replacement.apply(variable);
        } else if (this instanceof Negation negation) {
            return new Negation(negation.operand.replace(replacement));
        } else if (this instanceof Operation operation) {
            return new Operation(
                    operation.operator, operation.left.replace(replacement), operation.right.replace(replacement));
        } else if (this instanceof Call call) {
            List<Expression> arguments = new ArrayList<>();
            for (Expression argument : call.arguments) {
                arguments.add(argument.replace(
                        variable -> Call.isNumerical(call.function) && variable.equals(call.arguments.get(1))
                                ? variable
                                : replacement.apply(variable)));
            }
            return new Call(call.function, List.copyOf(arguments));
        }
        return this;
    }

    /** The value of an expression that holds no symbols. */
    default double evaluate() {
        if (this instanceof Literal literal) {
            return literal.value;
        } else if (this instanceof Negation negation) {
            return -negation.operand.evaluate();
        } else if (this instanceof Operation operation) {
            double left = operation.left.evaluate();
            double right = operation.right.evaluate();
            return switch (operation.operator) {
                case '+' -> left + right;
                case '-' -> left - right;
                case '*' -> left * right;
                case '/' -> left / right;
                default -> Math.pow(left, right);
            };
        } else if (this instanceof Call call) {
            return Functions.call(
                    call.function,
                    call.arguments.stream().mapToDouble(Expression::evaluate).toArray());
        }
        throw new IllegalStateException("no number for " + text());
    }

    /** How tightly this binds: 1 a sum or a negative, 2 a product, 3 a power, 4 a single thing. */
    default int precedence() {
        if (this instanceof Operation operation) {
            return operation.operator == '^' ? 3 : operation.operator == '*' || operation.operator == '/' ? 2 : 1;
        } else if (this instanceof Literal literal) {
            return literal.value < 0
                    ? 1
                    : literal.text.contains("e") || literal.text.contains("[") || literal.unit != Unit.NONE ? 2 : 4;
        }
        return this instanceof Negation ? 1 : 4;
    }

    /** On one line, in a form that {@link #parse} reads. */
    default String text() {
        if (this instanceof Literal literal) {
            return literal.text;
        } else if (this instanceof Variable variable) {
            return variable.symbol;
        } else if (this instanceof Negation negation) {
            return "-" + bracket(negation.operand, 2);
        } else if (this instanceof Call call) {
            return call.arguments.stream()
                    .map(Expression::text)
                    .collect(Collectors.joining(", ", call.function + "(", ")"));
        }
        Operation operation = (Operation) this;
        return switch (operation.operator) {
            case '^' -> bracket(operation.left, 4) + "^" + bracket(operation.right, 4);
            case '*' -> bracket(operation.left, 2) + " * " + bracket(operation.right, 2);
            case '/' -> bracket(operation.left, 2) + " / " + bracket(operation.right, 3);
            default -> operation.left.text() + " " + operation.operator + " " + bracket(operation.right, 2);
        };
    }

    /** On one line, for people: units stand without their brackets. */
    @Internal
    default String prose() {
        return text().replace("[", "").replace("]", "");
    }

    private static String bracket(Expression part, int needed) {
        boolean single =
                part instanceof Literal literal && literal.value >= 0 && needed < (literal.text.contains("/") ? 3 : 4);
        return single || part.precedence() >= needed ? part.text() : "(" + part.text() + ")";
    }
}
