package lamella.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a formula by recursive descent. Formulas are the program's own text, so a fault here is a bug. */
final class Parser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+(?:\\.\\d+)?(?:e-?\\d+)?)(?:(°)| \\[([^\\]]+)])?");

    /** A star is part of a symbol, as in l*, where no operand follows it directly. */
    private static final Pattern SYMBOL = Pattern.compile(
            "\\p{L}[\\p{L}\\p{M}\\d′]*(?:_[\\p{L}\\d∞∥⊥]+(?:[,.][\\p{L}\\d∞∥⊥]+)*)?(?:\\*(?![\\p{L}\\d(]))?");

    private final String text;
    private int at;

    Parser(String text) {
        this.text = text;
    }

    Expression whole() {
        Expression sum = sum();
        if (at < text.length()) {
            throw fault();
        }
        return sum;
    }

    private Expression sum() {
        Expression left = take("-") ? new Expression.Negation(product()) : product();
        while (take("+-")) {
            left = new Expression.Operation(text.charAt(at - 1), left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = power();
        while (take("*/")) {
            left = new Expression.Operation(text.charAt(at - 1), left, power());
        }
        return left;
    }

    private Expression power() {
        Expression base = single();
        if (!take("^")) {
            return base;
        }
        return new Expression.Operation('^', base, take("-") ? new Expression.Negation(single()) : single());
    }

    private Expression single() {
        if (take("(")) {
            return closed(sum());
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            at = number.end();
            return Expression.Literal.in(
                    number.group(1), number.group(2) != null ? Unit.DEGREE : unit(number.group(3)));
        }
        Matcher symbol = SYMBOL.matcher(text).region(at, text.length());
        if (!symbol.lookingAt()) {
            throw fault();
        }
        at = symbol.end();
        String name = symbol.group();
        if (!take("(")) {
            return name.equals("π") ? new Expression.Literal(name, Math.PI) : new Expression.Variable(name);
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(","));
        if (!Functions.accepts(name, arguments.size())) {
            throw fault();
        }
        return closed(new Expression.Call(name, List.copyOf(arguments)));
    }

    private Unit unit(@Nullable String symbol) {
        for (Unit unit : Unit.values()) {
            if (symbol == null || unit.symbol().equals(symbol)) {
                return symbol == null ? Unit.NONE : unit;
            }
        }
        throw fault();
    }

    private Expression closed(Expression inside) {
        if (!take(")")) {
            throw fault();
        }
        return inside;
    }

    private boolean take(String signs) {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        boolean found = at < text.length() && signs.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException fault() {
        return new IllegalArgumentException("cannot read formula \"" + text + "\" at column " + (at + 1));
    }
}
