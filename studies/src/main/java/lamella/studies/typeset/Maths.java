package lamella.studies.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.formula.Expression;
import lamella.studies.document.Exponents;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** Typesets an expression with real fractions, roots, powers and subscripts. */
record Maths(double size, boolean inline, Translator translator) {
    private static final Pattern POWER_OF_TEN = Pattern.compile("(-?[\\d.]+)e(-?\\d+)(.*)");

    /** The expression in pieces between which a line may break: the terms of a sum. */
    List<Box> terms(Expression expression) {
        if (expression instanceof Expression.Operation sum && sum.precedence() == 1) {
            List<Box> terms = new ArrayList<>(terms(sum.left()));
            terms.add(Box.row(List.of(Box.text(sum.operator() == '+' ? " + " : " − ", size), part(sum.right(), 2))));
            return terms;
        }
        return List.of(box(expression));
    }

    /** A number, perhaps with a unit, with 1.41e7 as 1.41 · 10⁷. */
    Box number(String text, boolean bold) {
        Function<String, Text> style = words -> {
            Text figures = Text.plain(translator.say(words).replace('-', '−'));
            return bold ? figures.bold() : figures;
        };
        Matcher parts = POWER_OF_TEN.matcher(text);
        if (!parts.matches()) {
            return Box.text(style.apply(text), size);
        }
        Box power = Box.text(style.apply(parts.group(1) + "·10"), size)
                .raisedTo(Box.text(style.apply(parts.group(2)), size * 0.72));
        return Box.row(List.of(power, Box.text(style.apply(parts.group(3)), size)));
    }

    private Box box(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return number(literal.prose(), false);
        } else if (expression instanceof Expression.Variable variable) {
            return Box.text(Text.symbol(variable.symbol()), size);
        } else if (expression instanceof Expression.Negation negation) {
            return Box.row(List.of(Box.text("−", size), part(negation.operand(), 2)));
        } else if (expression instanceof Expression.Call call) {
            return call(call);
        }
        Expression.Operation operation = (Expression.Operation) expression;
        return switch (operation.operator()) {
            case '^' -> power(operation);
            case '/' ->
                inline
                        ? Box.row(List.of(part(operation.left(), 2), Box.text("/", size), part(operation.right(), 3)))
                        : Box.fraction(box(operation.left()), box(operation.right()));
            case '*' -> Box.row(List.of(part(operation.left(), 2), Box.text(" · ", size), part(operation.right(), 2)));
            default -> Box.row(terms(operation));
        };
    }

    private Box power(Expression.Operation power) {
        Box exponent = new Maths(size * 0.72, true, translator).box(power.right());
        if (power.left() instanceof Expression.Call call && Exponents.standsOnName(power)) {
            return Box.row(List.of(
                    Box.text(call.function(), size).raisedTo(exponent),
                    box(call.arguments().get(0)).bracketed(size)));
        }
        return part(power.left(), Exponents.precedenceNeeded(power.left())).raisedTo(exponent);
    }

    /** An integral, the largest value or the root of a formula, between two ends. */
    private Box numerical(Expression.Call call) {
        Expression formula = call.arguments().get(0);
        Box variable = box(call.arguments().get(1));
        Maths small = new Maths(size * 0.78, true, translator);
        Box from = small.box(call.arguments().get(2));
        Box to = small.box(call.arguments().get(3));
        if (call.function().equals("integral")) {
            Box body = part(formula, 2);
            return Box.row(List.of(
                    Box.integral(from, to, Math.max(size, body.height() / 2)), body, Box.text(" d", size), variable));
        }
        Box atMost = Box.text(" ≤ ", small.size);
        Box range = Box.row(List.of(
                Box.text(Text.prose("  for ").in(translator), small.size),
                from,
                atMost,
                small.box(call.arguments().get(1)),
                atMost,
                to));
        return Box.row(
                call.function().equals("largest")
                        ? List.of(Box.text("max", size), box(formula).bracketed(size), range)
                        : List.of(
                                Box.text(Text.prose("lowest root of ").in(translator), size),
                                box(formula).bracketed(size),
                                range));
    }

    private Box call(Expression.Call call) {
        if (Expression.Call.isNumerical(call.function())) {
            return numerical(call);
        }
        List<Box> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(Box.text(arguments.isEmpty() ? "" : ";  ", size));
            arguments.add(box(argument));
        }
        Box inside = Box.row(arguments);
        return switch (call.function()) {
            case "sqrt" -> inside.rooted();
            case "abs" -> inside.barred(0);
            case "ceil" -> inside.barred(-1);
            case "floor" -> inside.barred(1);
            default -> Box.row(List.of(Box.text(call.function(), size), inside.bracketed(size)));
        };
    }

    private Box part(Expression expression, int precedenceNeeded) {
        return expression.precedence() >= precedenceNeeded
                ? box(expression)
                : box(expression).bracketed(size);
    }
}
