package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** Reads a user's formula by recursive descent, and says what would mend one that cannot be read. */
final class Grammar {
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

    private final List<Lexer.Token> tokens;
    private int at;
    private int depth;

    private Grammar(List<Lexer.Token> tokens) {
        this.tokens = tokens;
    }

    static Syntax parse(Passage formula, Predicate<String> known) {
        Grammar grammar = new Grammar(Lexer.tokens(formula, known));
        Syntax whole = grammar.either();
        if (grammar.peek().kind() != Lexer.Kind.END) {
            throw grammar.stray();
        }
        return whole;
    }

    private Syntax either() {
        Syntax left = both();
        while (peek().is("or")) {
            left = joined(left, take(), both());
        }
        return left;
    }

    private Syntax both() {
        Syntax left = denial();
        while (peek().is("and")) {
            left = joined(left, take(), denial());
        }
        return left;
    }

    private Syntax denial() {
        return peek().is("not") ? prefixed(enter(), denial()) : comparison();
    }

    private Syntax comparison() {
        Syntax left = sum();
        if (atComparison()) {
            left = joined(left, take(), sum());
            if (atComparison()) {
                throw peek().place().refusal("comparisons do not chain; write a < b and b < c");
            }
        }
        return left;
    }

    private Syntax sum() {
        Syntax left = product();
        while (peek().is("+") || peek().is("-")) {
            left = joined(left, take(), product());
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed();
        while (peek().is("*") || peek().is("/")) {
            left = joined(left, take(), signed());
        }
        return left;
    }

    private Syntax signed() {
        return peek().is("-") || peek().is("+") ? prefixed(enter(), signed()) : power();
    }

    private Syntax power() {
        Syntax base = single();
        if (!peek().is("^")) {
            return base;
        } else if (base.kind() == Syntax.Kind.NUMBER && !base.parts().isEmpty()) {
            throw base.place()
                    .through(peek().place())
                    .refusal(
                            "it is unclear whether the power takes in the number; write ({0})^…, or put the power into the unit, as in 10 [mm2]",
                            base.place().text());
        }
        Syntax power = joined(base, enter(), signed());
        depth--;
        return power;
    }

    private Syntax single() {
        Lexer.Token token = peek();
        if (token.is("(")) {
            enter();
            Syntax inside = either();
            return new Syntax(Syntax.Kind.BRACKET, "", token.place().through(close(token)), List.of(inside));
        } else if (token.kind() == Lexer.Kind.END
                || token.kind() == Lexer.Kind.SIGN
                || token.is("and")
                || token.is("or")
                || token.is("not")) {
            throw token.place()
                    .refusal(
                            token.kind() == Lexer.Kind.END
                                    ? Message.of(
                                            at == 0
                                                    ? "the formula is missing; a number, a symbol or a bracket must follow"
                                                    : "the formula ends too soon; a number, a symbol or a bracket must follow")
                                    : token.is("*")
                                                    && at > 0
                                                    && tokens.get(at - 1).is("*")
                                            ? Message.of("write a power with ^")
                                            : Message.quoting(
                                                    "found {0} where a number, a symbol or a bracket must stand",
                                                    token.place().quoted()));
        }
        take();
        if (token.kind() == Lexer.Kind.NUMBER && peek().kind() == Lexer.Kind.UNIT) {
            Syntax unit = single();
            return new Syntax(Syntax.Kind.NUMBER, token.text(), token.place().through(unit.place()), List.of(unit));
        } else if (token.kind() == Lexer.Kind.NAME && peek().is("(")) {
            return call(token);
        }
        Syntax.Kind kind = switch (token.kind()) {
            case NUMBER -> Syntax.Kind.NUMBER;
            case UNIT -> Syntax.Kind.UNIT;
            case KEY -> Syntax.Kind.KEY;
            default -> Syntax.Kind.NAME;
        };
        return new Syntax(kind, token.text(), token.place(), List.of());
    }

    private Syntax call(Lexer.Token name) {
        Lexer.Token opening = enter();
        List<Syntax> arguments = new ArrayList<>(List.of(either()));
        while (peek().is(",")) {
            take();
            arguments.add(either());
        }
        return new Syntax(Syntax.Kind.CALL, name.text(), name.place().through(close(opening)), arguments);
    }

    private Passage close(Lexer.Token opening) {
        if (!peek().is(")")) {
            throw peek().kind() == Lexer.Kind.END ? opening.place().refusal("this ( is never closed; add )") : stray();
        }
        depth--;
        return take().place();
    }

    /** The fault where an operand is complete and no operator follows. */
    private Refusal stray() {
        Lexer.Token token = peek();
        Lexer.Token before = tokens.get(at - 1);
        String found = token.place().text();
        if (token.kind() == Lexer.Kind.SIGN && !token.is("(")) {
            return token.place()
                    .refusal(
                            switch (token.text()) {
                                case ")" -> "this ) closes no bracket; remove it, or add a (";
                                case "=" -> "found = within a formula; compare with ==";
                                default -> "found {0} outside a function's brackets; the decimal mark is the point";
                            },
                            token.place().quoted());
        }
        if (before.kind() == Lexer.Kind.NAME && found.matches("\\[ *(\\d+|[ijkn]([-+ ].*)?) *]")) {
            return token.place()
                    .refusal("an item of a list takes round brackets, as in {0}({1})", before.text(), token.text());
        }
        boolean unit = before.kind() == Lexer.Kind.NUMBER
                && token.kind() == Lexer.Kind.NAME
                && Units.find(found).filter(Unit.class::isInstance).isPresent();
        return token.place()
                .refusal(
                        "an operator is missing before {0}{1}",
                        token.place().quoted(),
                        unit
                                ? Message.quoting(
                                        "; a unit stands in square brackets, as in {0} [{1}], and a product needs a *",
                                        before.text(), found)
                                : Message.of("; a product needs a *"));
    }

    private boolean atComparison() {
        return peek().kind() == Lexer.Kind.SIGN && COMPARISONS.contains(peek().text());
    }

    private Syntax prefixed(Lexer.Token operator, Syntax operand) {
        depth--;
        return new Syntax(
                Syntax.Kind.OPERATOR, operator.text(), operator.place().through(operand.place()), List.of(operand));
    }

    private static Syntax joined(Syntax left, Lexer.Token operator, Syntax right) {
        return new Syntax(
                Syntax.Kind.OPERATOR, operator.text(), left.place().through(right.place()), List.of(left, right));
    }

    /** Takes a word after which the descent goes one level deeper. */
    private Lexer.Token enter() {
        Bound.NESTING.require(++depth, peek().place());
        return take();
    }

    private Lexer.Token peek() {
        return tokens.get(at);
    }

    private Lexer.Token take() {
        return tokens.get(at++);
    }
}
