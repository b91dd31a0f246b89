package lamella.studies.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.studies.language.Translator;

/** Writes the working's equations in a notation, broken into lines, since neither LaTeX nor every word processor breaks them. */
record EquationLines<T>(MathWriter<T> writer, Translator translator) {
    /** A stretch of an equation that no line break divides, and its width in letters. */
    private record Piece<T>(T written, double width) {}

    private static final Pattern AMOUNT = Pattern.compile("(-?[\\d.]+(?:[eE][-+]?\\d+)?)\\h*(.*)");
    private static final EquationLines<Double> WIDTHS = new EquationLines<>(new Widths(), Translator.ENGLISH);
    private static final double SIGN = 2;

    T symbol(String symbol) {
        String[] parts = symbol.split("_", 2);
        String subscript = parts.length > 1 ? parts[1].replace("*", "") : "";
        String letters = parts[0].replace("*", "");
        T plain = writer.symbol(letters.replaceAll("\\p{M}", ""), letters.matches(".*\\p{M}.*"), subscript);
        return symbol.contains("*") ? writer.power(plain, writer.words("*")) : plain;
    }

    /**
     * The right-hand sides of a step: formula, numbers and result. Each line starts with its sign.
     *
     * @param room the letters that a line holds, with the step's symbol
     */
    List<T> lines(Step step, double room) {
        double left = room - WIDTHS.symbol(step.term().symbol());
        List<List<Piece<T>>> sides = new ArrayList<>();
        Expression formula = step.formula();
        if (formula != null) {
            sides.add(pieces(formula, left - SIGN));
        }
        if (!(formula instanceof Expression.Variable)) {
            step.withUnits().ifPresent(numbers -> sides.add(pieces(numbers, left - SIGN)));
        }
        sides.add(List.of(new Piece<>(amount(step.answer()), WIDTHS.amount(step.answer()))));
        List<List<T>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (List<Piece<T>> side : sides) {
            used = side.size() > 1 ? Double.POSITIVE_INFINITY : used;
            for (Piece<T> piece : after('=', side)) {
                if (used + piece.width > left) {
                    lines.add(new ArrayList<>());
                    used = 0;
                }
                lines.get(lines.size() - 1).add(piece.written);
                used += piece.width;
            }
        }
        return lines.stream().map(writer::row).toList();
    }

    /** The expression whole if it fits, and else parted at its signs, with plain brackets where one spans a break. */
    private List<Piece<T>> pieces(Expression expression, double room) {
        double width = WIDTHS.write(expression);
        if (width > room && expression instanceof Expression.Operation operation) {
            return operation.operator() == '^' ? powerPieces(operation, room) : operationPieces(operation, room);
        } else if (width > room && expression instanceof Expression.Negation negation) {
            return after('−', pieces(negation.operand(), 2, room - SIGN));
        } else if (width > room && expression instanceof Expression.Call call) {
            return callPieces(call, room);
        }
        return List.of(new Piece<>(write(expression), width));
    }

    private List<Piece<T>> operationPieces(Expression.Operation operation, double room) {
        char operator = operation.operator();
        List<Piece<T>> pieces = new ArrayList<>(pieces(operation.left(), operation.precedence(), room));
        pieces.addAll(after(sign(operator), pieces(operation.right(), operator == '/' ? 3 : 2, room)));
        return pieces;
    }

    /** The exponent stands on the bracket that closes the base. */
    private List<Piece<T>> powerPieces(Expression.Operation power, double room) {
        double raised = WIDTHS.write(power.right());
        List<Piece<T>> pieces = after('(', pieces(power.left(), room - 2 * SIGN - raised));
        return closed(pieces, writer.power(writer.sign(')'), write(power.right())), 1 + raised);
    }

    private List<Piece<T>> callPieces(Expression.Call call, double room) {
        List<Expression> arguments = call.arguments();
        boolean numerical = Expression.Call.isNumerical(call.function());
        List<Piece<T>> pieces = new ArrayList<>();
        for (Expression argument : numerical ? arguments.subList(0, 1) : arguments) {
            List<Piece<T>> own =
                    pieces(argument, room - 2 * SIGN - call.function().length());
            pieces.addAll(pieces.isEmpty() ? own : after(';', own));
        }
        pieces = bracketed(pieces);
        Piece<T> first = pieces.get(0);
        pieces.set(0, new Piece<>(opened(call, first.written), first.width + WIDTHS.opened(call, 0.0)));
        if (numerical) {
            pieces.add(new Piece<>(range(call), WIDTHS.range(call)));
        }
        return pieces;
    }

    /** A function's name or sign before what follows it. */
    private T opened(Expression.Call call, T rest) {
        if (call.function().equals("integral")) {
            return writer.integral(
                    write(call.arguments().get(2)), write(call.arguments().get(3)), rest);
        }
        String name = switch (call.function()) {
            case "sqrt" -> "√";
            case "largest" -> "max";
            case "solve" -> translator.say("lowest root of ");
            default -> call.function();
        };
        return writer.row(List.of(writer.words(name), rest));
    }

    /** What follows the formula of an integral, a largest value or a root. */
    private T range(Expression.Call call) {
        List<T> ends = call.arguments().stream().skip(1).map(this::write).toList();
        return writer.row(
                call.function().equals("integral")
                        ? List.of(writer.words(" d"), ends.get(0))
                        : List.of(
                                writer.words(translator.say(" for ")),
                                ends.get(1),
                                writer.sign('≤'),
                                ends.get(0),
                                writer.sign('≤'),
                                ends.get(2)));
    }

    private List<Piece<T>> pieces(Expression expression, int precedenceNeeded, double room) {
        if (expression.precedence() >= precedenceNeeded) {
            return pieces(expression, room);
        }
        List<Piece<T>> inside = pieces(expression, room - SIGN);
        return inside.size() == 1
                ? List.of(new Piece<>(writer.fenced('(', inside.get(0).written, ')'), inside.get(0).width + SIGN))
                : bracketed(inside);
    }

    private List<Piece<T>> bracketed(List<Piece<T>> inside) {
        return closed(after('(', inside), writer.sign(')'), 1);
    }

    private List<Piece<T>> closed(List<Piece<T>> pieces, T end, double width) {
        Piece<T> last = pieces.get(pieces.size() - 1);
        pieces.set(pieces.size() - 1, new Piece<>(writer.row(List.of(last.written, end)), last.width + width));
        return pieces;
    }

    private List<Piece<T>> after(char sign, List<Piece<T>> rest) {
        List<Piece<T>> pieces = new ArrayList<>(rest);
        pieces.set(
                0, new Piece<>(writer.row(List.of(writer.sign(sign), rest.get(0).written)), rest.get(0).width + SIGN));
        return pieces;
    }

    private T write(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return amount(literal.prose());
        } else if (expression instanceof Expression.Variable variable) {
            return symbol(variable.symbol());
        } else if (expression instanceof Expression.Negation negation) {
            return writer.row(List.of(writer.sign('−'), part(negation.operand(), 2)));
        } else if (expression instanceof Expression.Call call) {
            return call(call);
        }
        Expression.Operation operation = (Expression.Operation) expression;
        return switch (operation.operator()) {
            case '^' ->
                operation.left() instanceof Expression.Call call && Exponents.standsOnName(operation)
                        ? writer.row(List.of(
                                writer.power(writer.words(call.function()), write(operation.right())),
                                writer.fenced('(', write(call.arguments().get(0)), ')')))
                        : writer.power(
                                part(operation.left(), Exponents.precedenceNeeded(operation.left())),
                                write(operation.right()));
            case '/' -> writer.fraction(write(operation.left()), write(operation.right()));
            default ->
                writer.row(List.of(
                        part(operation.left(), operation.precedence()),
                        writer.sign(sign(operation.operator())),
                        part(operation.right(), 2)));
        };
    }

    private T call(Expression.Call call) {
        List<T> arguments = call.arguments().stream().map(this::write).toList();
        return switch (call.function()) {
            case "sqrt" -> writer.root(arguments.get(0));
            case "abs" -> writer.fenced('|', arguments.get(0), '|');
            case "ceil" -> writer.fenced('⌈', arguments.get(0), '⌉');
            case "floor" -> writer.fenced('⌊', arguments.get(0), '⌋');
            case "integral" ->
                opened(call, writer.row(List.of(part(call.arguments().get(0), 2), range(call))));
            case "largest", "solve" ->
                opened(call, writer.row(List.of(writer.fenced('(', arguments.get(0), ')'), range(call))));
            default -> {
                List<T> listed = new ArrayList<>();
                arguments.forEach(argument ->
                        listed.addAll(listed.isEmpty() ? List.of(argument) : List.of(writer.sign(';'), argument)));
                yield writer.row(List.of(writer.words(call.function()), writer.fenced('(', writer.row(listed), ')')));
            }
        };
    }

    private T amount(String text) {
        Matcher parts = AMOUNT.matcher(text);
        return parts.matches()
                ? writer.number(parts.group(1), parts.group(2))
                : text.equals("π") ? symbol(text) : writer.words(translator.say(text));
    }

    private T part(Expression expression, int precedenceNeeded) {
        return expression.precedence() >= precedenceNeeded
                ? write(expression)
                : writer.fenced('(', write(expression), ')');
    }

    private static char sign(char operator) {
        return operator == '*' ? '·' : operator == '-' ? '−' : operator;
    }

    /** Roughly how many letters wide a formula is. */
    private static final class Widths implements MathWriter<Double> {
        @Override
        public Double number(String digits, String unit) {
            return digits.length() + 1.25 * unit.length() + (digits.contains("e") ? 3 : 0);
        }

        @Override
        public Double symbol(String letters, boolean barred, String subscript) {
            return 1.3 * letters.length() + 0.8 * subscript.length();
        }

        @Override
        public Double sign(char sign) {
            return SIGN;
        }

        @Override
        public Double words(String words) {
            return (double) words.length();
        }

        @Override
        public Double row(List<Double> parts) {
            return parts.stream().mapToDouble(Double::doubleValue).sum();
        }

        @Override
        public Double fraction(Double above, Double below) {
            return Math.max(above, below) + 1;
        }

        @Override
        public Double power(Double base, Double exponent) {
            return base + 0.8 * exponent;
        }

        @Override
        public Double root(Double inside) {
            return inside + SIGN;
        }

        @Override
        public Double fenced(char open, Double inside, char close) {
            return inside + SIGN;
        }

        @Override
        public Double integral(Double from, Double to, Double body) {
            return SIGN + 0.8 * Math.max(from, to) + body;
        }
    }
}
