package lamella.engine.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamella.engine.model.Condition;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Checks a formula's symbols and dimensions, and adds its instructions to the program. */
final class Checker {
    final Scope scope;
    final Program program;
    final List<Demand> demands = new ArrayList<>();

    /** The notes that functions make, each with the register that says whether it applies. */
    final List<Statement> notes = new ArrayList<>();

    final Cautions cautions;
    final Calls calls;

    /** The parts that have been checked, each as often as it is written out. */
    private long unrolled;

    @Nullable
    Timber timber;

    /** Whether the part that is being checked is used: the line's {@code when}, and the branches of {@code if} that lead to it. */
    int needed = Program.ONE;

    Checker(Draft draft) {
        scope = draft.scope;
        program = scope.program;
        cautions = new Cautions(program);
        calls = new Calls(draft, this);
    }

    /** Starts on a line. */
    void begin() {
        needed = scope.guard();
        calls.begin();
    }

    /** Counts parts toward the limit, and gives the count so far. */
    long unroll(long parts, Passage place) {
        unrolled += parts;
        Bound.UNROLLED.require(program.isFull() ? Double.POSITIVE_INFINITY : (double) unrolled, place);
        return unrolled;
    }

    Typed number(Syntax syntax) {
        Typed typed = any(syntax);
        if (typed.isCondition()) {
            throw syntax.place()
                    .refusal(
                            "{0} is a condition, where a number is needed; turn it into one with if(condition, a, b)",
                            syntax.place().quoted());
        } else if (typed.isList()) {
            throw syntax.place()
                    .refusal(
                            "{0} is a list, where a number is needed; take an item, as in t(1)",
                            syntax.place().quoted());
        }
        return typed;
    }

    Typed number(Syntax syntax, Dimension wanted, String who) {
        return number(syntax, wanted, Message.of(who));
    }

    Typed number(Syntax syntax, Dimension wanted, Message who) {
        Typed typed = number(syntax);
        if (!typed.fits(wanted)) {
            throw syntax.place()
                    .refusal(
                            wanted.equals(Dimension.NONE)
                                    ? "{0} takes {1}, but {2} is {3}; divide it by its unit, as in d / [mm]"
                                    : "{0} takes {1}, but {2} is {3}",
                            who,
                            Units.describe(wanted),
                            syntax.place().quoted(),
                            typed.kind());
        }
        return typed;
    }

    Typed condition(Syntax syntax) {
        Typed typed = any(syntax);
        if (!typed.isCondition()) {
            throw syntax.place()
                    .refusal(
                            "{0} is {1}, where a condition is needed; compare it, as in h <= 8 * b",
                            syntax.place().quoted(), typed.kind());
        }
        return typed;
    }

    Typed any(Syntax syntax) {
        unroll(1, syntax.place());
        Typed typed = switch (syntax.kind()) {
            case BRACKET -> any(syntax.part(0));
            case NUMBER, UNIT -> literal(syntax);
            case NAME, KEY -> named(syntax);
            case CALL -> calls.check(syntax);
            case OPERATOR -> syntax.parts().size() == 1 ? prefixed(syntax) : joined(syntax);
            case PIECE, PICK, LIST -> throw new IllegalArgumentException(syntax.kind() + " is never written");
        };
        cautions.inspect(typed);
        return typed;
    }

    /** A number that is made, and not written. */
    Typed whole(Syntax at, double number) {
        return any(at.made(Syntax.Kind.NUMBER, Unit.NONE.exact(number + 0.0)));
    }

    /** Checks a part that is used only where a condition holds. */
    Typed given(int condition, Supplier<Typed> part) {
        int outer = needed;
        needed = program.emit(Op.AND, outer, condition);
        Typed typed = scope.inBranch(condition, part);
        needed = outer;
        return typed;
    }

    /** The dimension that all these share. */
    static @Nullable Dimension common(List<Typed> parts, String what) {
        return common(parts, Message.of(what));
    }

    static @Nullable Dimension common(List<Typed> parts, Message what) {
        Typed first = null;
        for (Typed part : parts) {
            Dimension dimension = part.dimension();
            if (first != null && dimension != null && !first.fits(dimension)) {
                throw part.syntax()
                        .place()
                        .refusal(
                                part.syntax().kind() == Syntax.Kind.NUMBER
                                                || first.syntax().kind() == Syntax.Kind.NUMBER
                                        ? "{0} is {1}, but {2} is {3}; {4} must be of one kind, and a number takes its unit in square brackets, as in 30 [mm]"
                                        : "{0} is {1}, but {2} is {3}; {4} must be of one kind",
                                part.syntax().place().quoted(),
                                part.kind(),
                                first.syntax().place().quoted(),
                                first.kind(),
                                what);
            }
            first = first == null && dimension != null ? part : first;
        }
        return first == null ? null : first.dimension();
    }

    /** Makes a design invalid, with a reason of its own, where a condition holds in a part that is used. */
    void forbid(int condition, Passage place, Object reason) {
        int happens = program.emit(Op.AND, needed, condition);
        if (program.isSteady(happens)) {
            int line = place.number();
            demands.add(new Demand(
                    line,
                    program.emit(Op.NEGATE, happens),
                    noResult(line, "a condition"),
                    Sentence.of(Message.of("Line {0} has no result: {1}.", line, reason))));
        }
    }

    void remark(int condition, Passage place, Message sentence) {
        int happens = program.emit(Op.AND, needed, condition);
        if (program.isSteady(happens)) {
            notes.add(Statement.of(Statement.Kind.NOTE, place.number(), happens, happens, null, Sentence.of(sentence)));
        }
    }

    static Sentence noResult(int line, Object what) {
        return Sentence.of(Message.of(
                "Line {0} has no result: {1} is not a finite number, as after a division by 0 or the root of a negative number.",
                line, what));
    }

    private Typed literal(Syntax syntax) {
        boolean bare = syntax.kind() == Syntax.Kind.NUMBER && syntax.parts().isEmpty();
        Measure unit = unit(syntax);
        double written = syntax.kind() == Syntax.Kind.UNIT ? 1 : Double.parseDouble(syntax.text());
        double value = bare ? written : Units.inward(unit.unit().toEngine(BigDecimal.valueOf(written)), unit);
        return Typed.number(syntax, List.of(), program.constant(value), bare && value == 0 ? null : unit.dimension());
    }

    /** The unit of a literal. */
    static Measure unit(Syntax literal) {
        return literal.kind() == Syntax.Kind.UNIT
                ? Units.read(literal.place())
                : literal.parts().isEmpty() ? Unit.NONE : unit(literal.part(0));
    }

    private Typed named(Syntax syntax) {
        if (syntax.kind() == Syntax.Kind.NAME && syntax.text().equals("π")) {
            return Typed.number(syntax, List.of(), program.constant(Math.PI), Dimension.NONE);
        }
        Symbol symbol = scope.find(syntax);
        Typed bound = symbol.bound();
        if (bound != null) {
            unroll(calls.functions.weight(symbol), syntax.place());
            return bound.isList() && bound.symbol() == null ? bound.naming(symbol) : bound;
        } else if (!symbol.options().isEmpty()) {
            throw syntax.place()
                    .refusal(
                            "{0} is a choice; compare it with an option, as in {1} == {2}",
                            syntax.place().text(),
                            syntax.place().text(),
                            symbol.options().get(0));
        } else if (symbol.role() == Symbol.Role.RESULT) {
            forbid(
                    program.emit(Op.IS_NAN, symbol.register()),
                    syntax.place(),
                    Message.of("the model does not give {0} with these settings", Message.verbatim(syntax.text())));
        }
        return new Typed(
                syntax, List.of(), symbol.register(), symbol.dimension(), symbol.dimension() == null, symbol, null);
    }

    private Typed prefixed(Syntax syntax) {
        if (syntax.is("not")) {
            Typed operand = condition(syntax.part(0));
            return Typed.condition(syntax, List.of(operand), program.emit(Op.NOT, operand.register()));
        }
        Typed operand = number(syntax.part(0));
        return syntax.is("+")
                ? operand
                : Typed.number(
                        syntax, List.of(operand), program.emit(Op.NEGATE, operand.register()), operand.dimension());
    }

    private Typed joined(Syntax syntax) {
        return switch (syntax.text()) {
            case "and", "or" -> logical(syntax);
            case "^" -> power(syntax);
            case "+", "-", "*", "/" -> arithmetic(syntax, number(syntax.part(0)), number(syntax.part(1)));
            default -> comparison(syntax);
        };
    }

    Typed arithmetic(Syntax syntax, Typed left, Typed right) {
        List<Typed> parts = List.of(left, right);
        Op op = syntax.is("+") ? Op.ADD : syntax.is("-") ? Op.SUBTRACT : syntax.is("*") ? Op.MULTIPLY : Op.DIVIDE;
        Dimension first = left.dimension();
        Dimension second = right.dimension();
        Dimension dimension = op == Op.ADD || op == Op.SUBTRACT
                ? common(parts, "the terms of a sum")
                : first == null || second == null ? null : op == Op.MULTIPLY ? first.times(second) : first.over(second);
        return Typed.number(syntax, parts, program.emit(op, left.register(), right.register()), dimension);
    }

    private Typed power(Syntax syntax) {
        Typed base = number(syntax.part(0));
        Typed exponent = number(syntax.part(1), Dimension.NONE, "an exponent");
        double literal = literalExponent(syntax.part(1));
        Dimension dimension = Objects.requireNonNullElse(base.dimension(), Dimension.NONE);
        if (!dimension.equals(Dimension.NONE)) {
            if (!(Math.abs(literal) <= 100)) {
                throw syntax.part(1)
                        .place()
                        .refusal(
                                "{0} is {1}, so its exponent must be a literal number up to 100, such as 2, -0.3 or (1/3); or divide it by its unit first, as in (d / [mm])^n",
                                syntax.part(0).place().quoted(), base.kind());
            }
            dimension = dimension.power(literal);
        }
        int x = base.register();
        int register;
        if (literal == 2 || literal == 3 || literal == 4) {
            int square = program.emit(Op.MULTIPLY, x, x);
            register = literal == 2 ? square : program.emit(Op.MULTIPLY, square, literal == 3 ? x : square);
        } else {
            register = literal == 0.5
                    ? program.emit(Op.SQRT, program.settled(x))
                    : program.emit(Op.POWER, program.settled(x), exponent.register());
        }
        return Typed.number(syntax, List.of(base, exponent), register, dimension);
    }

    /** A number, perhaps signed, or a fraction of two; NaN for anything else. */
    private static double literalExponent(Syntax written) {
        Syntax syntax = written.unbracketed();
        if (syntax.kind() == Syntax.Kind.NUMBER && syntax.parts().isEmpty()) {
            return Double.parseDouble(syntax.text());
        } else if (syntax.parts().size() == 1 && (syntax.is("-") || syntax.is("+"))) {
            return (syntax.is("-") ? -1 : 1) * literalExponent(syntax.part(0));
        }
        return syntax.is("/") ? literalExponent(syntax.part(0)) / literalExponent(syntax.part(1)) : Double.NaN;
    }

    private Typed logical(Syntax syntax) {
        Typed left = condition(syntax.part(0));
        Typed right = given(
                syntax.is("and") ? left.register() : program.emit(Op.NOT, left.register()),
                () -> condition(syntax.part(1)));
        return Typed.condition(
                syntax,
                List.of(left, right),
                program.emit(syntax.is("and") ? Op.AND : Op.OR, left.register(), right.register()));
    }

    private Typed comparison(Syntax syntax) {
        for (int side = 0; side < 2; side++) {
            Symbol choice = scope.choice(syntax.part(side).unbracketed());
            if (choice != null) {
                return chosen(syntax, choice, syntax.part(1 - side).unbracketed());
            }
        }
        List<Typed> parts = List.of(number(syntax.part(0)), number(syntax.part(1)));
        common(parts, "the sides of a comparison");
        int left = parts.get(0).register();
        int right = parts.get(1).register();
        // Against 0, rounding noise has nothing to be small beside but its own terms.
        left = right == Program.ZERO ? program.settled(left) : left;
        right = left == Program.ZERO ? program.settled(right) : right;
        return Typed.condition(
                syntax,
                parts,
                switch (syntax.text()) {
                    case "<" -> program.emit(Op.LESS, left, right);
                    case ">" -> program.emit(Op.LESS, right, left);
                    case "<=" -> program.emit(Op.AT_MOST, left, right);
                    case ">=" -> program.emit(Op.AT_MOST, right, left);
                    case "==" -> program.emit(Op.EQUAL, left, right);
                    default -> program.emit(Op.NOT, program.emit(Op.EQUAL, left, right));
                });
    }

    private Typed chosen(Syntax syntax, Symbol choice, Syntax other) {
        if (!syntax.is("==") && !syntax.is("!=")) {
            throw syntax.place().refusal("{0} is a choice; compare it with == or !=", choice.shown());
        }
        String option = other.place()
                .read(name -> Spelling.pick(
                        name, choice.options(), key -> key, Message.quoting("an option of {0}", choice.shown())));
        int place = program.constant(choice.options().indexOf(option));
        int equal = program.emit(Op.EQUAL, choice.register(), place);
        Typed picked = Typed.number(
                new Syntax(Syntax.Kind.NAME, option, other.place(), List.of()), List.of(), place, Dimension.NONE);
        return Typed.condition(syntax, List.of(picked), syntax.is("==") ? equal : program.emit(Op.NOT, equal))
                .naming(choice);
    }

    /** The settings of switches without which a condition cannot hold. */
    List<Condition> switches(Typed condition) {
        Syntax syntax = condition.syntax();
        Symbol choice = condition.symbol();
        if (syntax.is("and") || syntax.is("or")) {
            List<Condition> left = switches(condition.part(0));
            List<Condition> right = switches(condition.part(1));
            return syntax.is("and")
                    ? Stream.concat(left.stream(), right.stream()).toList()
                    : left.size() == 1 && right.size() == 1
                            ? List.of(left.get(0).or(right.get(0)))
                            : List.of();
        } else if (choice == null
                || choice.options().isEmpty()
                || choice.role() == Symbol.Role.TIMBER
                || choice.shown().endsWith("grade")) {
            return List.of(); // a grade's options grow with the user's own classes
        }
        String option = condition.part(0).syntax().text();
        List<String> options = choice.options().stream()
                .filter(key -> key.equals(option) == syntax.is("=="))
                .toList();
        return options.isEmpty() ? List.of() : List.of(new Condition(choice.shown(), options));
    }

    /** Checks a formula in a new variable that runs between two ends, which are its first two parts. */
    Running running(Syntax formula, Passage variable, Syntax from, Syntax to) {
        String name = Lexer.symbol(variable);
        scope.requireNew(name, variable);
        List<Typed> ends = List.of(number(from), number(to));
        Dimension dimension = Objects.requireNonNullElse(common(ends, "the ends of a range"), Dimension.NONE);
        Program.Loop loop = program.open();
        Symbol symbol = Symbol.number(
                name, "", Symbol.Role.RUNNING, loop.variable, Units.usual(dimension), Program.ONE, variable.number());
        Typed body = scope.with(symbol, () -> number(formula));
        program.close(body.register());
        return new Running(symbol, ends.get(0), ends.get(1), body, loop);
    }

    record Running(Symbol variable, Typed from, Typed to, Typed body, Program.Loop loop) {}
}
