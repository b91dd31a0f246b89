package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Listing;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Lists, sums and interpolation, all written out into plain numbers. */
final class Lists {
    /** A longer sum, or one whose ends follow an input, is a loop. */
    private static final int MOST_TERMS = 64;

    private final Checker checker;
    private final Program program;

    Lists(Checker checker) {
        this.checker = checker;
        program = checker.program;
    }

    Typed list(Syntax call) {
        List<Typed> items = call.parts().stream().map(checker::number).toList();
        return Typed.number(
                call.made(Syntax.Kind.LIST, ""), items, program.input(), Checker.common(items, "the items of a list"));
    }

    Typed count(Syntax call) {
        return checker.whole(call, required(call, 0).parts().size());
    }

    /** {@code t(i)}. */
    Typed item(Syntax call) {
        Calls.requireCount(call, call.text() + "(i)", 1);
        Typed list = checker.any(call.made(Syntax.Kind.NAME, call.text()));
        int size = list.parts().size();
        Typed index = checker.number(call.part(0), Dimension.NONE, Message.quoting("an item of {0}", call.text()));
        Symbol symbol = Objects.requireNonNull(list.symbol());
        IntFunction<Typed> item = i -> list.part(i)
                .of(list.dimension())
                .piece(call, Listing.symbol(symbol.shown(), String.valueOf(i + 1)), symbol.label());
        double fixed = program.isConstant(index.register()) ? Op.whole(program.sample(index.register())) : Double.NaN;

        if (fixed >= 1 && fixed <= size) {
            return item.apply((int) fixed - 1);
        } else if (program.isConstant(index.register()) && checker.needed == Program.ONE) {
            throw call.place()
                    .refusal(
                            "{0} has the items 1 to {1}, and this asks for item {2}",
                            call.text(), size, Numbers.significant(program.sample(index.register()), 6));
        }
        Typed picked = pick(
                call,
                program.emit(Op.SUBTRACT, index.register(), Program.ONE),
                IntStream.range(0, size).mapToObj(item).toList(),
                list.dimension());
        checker.forbid(program.emit(Op.IS_NAN, picked.register()), call.place(), "the list has no item of that number");
        return picked;
    }

    /** The one of these whose place, from 0, a register holds; NaN if there is none. */
    Typed pick(Syntax at, int index, List<Typed> among, @Nullable Dimension dimension) {
        checker.unroll(among.size(), at.place());
        int register = program.constant(Double.NaN);
        for (int i = among.size() - 1; i >= 0; i--) {
            register = program.emit(
                    Op.SELECT,
                    program.emit(Op.EQUAL, index, program.constant(i)),
                    among.get(i).register(),
                    register);
        }
        List<Typed> parts = new ArrayList<>(among);
        parts.add(0, Typed.number(at, List.of(), index, Dimension.NONE));
        return Typed.number(at.made(Syntax.Kind.PICK, ""), parts, register, dimension);
    }

    Typed interpolate(Syntax call) {
        Typed x = checker.number(call.part(0));
        Typed xs = required(call, 1);
        Typed ys = required(call, 2);
        int size = xs.parts().size();
        if (size < 2 || size != ys.parts().size()) {
            throw call.place()
                    .refusal(
                            "interpolate takes two lists of one length, at least 2, but these have {0} and {1} items",
                            size, ys.parts().size());
        }
        Checker.common(
                Stream.concat(Stream.of(x), xs.parts().stream()).toList(),
                "the place and the first list of interpolate");
        List<Typed> lines = new ArrayList<>();
        int index = Program.ZERO;
        int rising = Program.ONE;
        for (int i = 1; i < size; i++) {
            Typed from = xs.part(i - 1);
            Typed share = operation(call, "/", operation(call, "-", x, from), operation(call, "-", xs.part(i), from));
            lines.add(operation(
                    call,
                    "+",
                    ys.part(i - 1),
                    operation(call, "*", share, operation(call, "-", ys.part(i), ys.part(i - 1)))));
            rising = program.emit(
                    Op.AND,
                    rising,
                    program.emit(Op.LESS, from.register(), xs.part(i).register()));
            index = i == 1 ? index : program.emit(Op.ADD, index, program.emit(Op.LESS, from.register(), x.register()));
        }
        if (rising == Program.ZERO) {
            throw call.part(1).place().refusal("the first list of interpolate must rise from item to item");
        }
        int inside = program.emit(
                Op.AND,
                program.emit(Op.AT_MOST, xs.part(0).register(), x.register()),
                program.emit(Op.AT_MOST, x.register(), xs.part(size - 1).register()));
        checker.forbid(
                program.emit(Op.NOT, rising),
                call.place(),
                "the first list of interpolate does not rise from item to item");
        checker.forbid(program.emit(Op.NOT, inside), call.place(), "interpolate is asked for a place outside its list");
        return pick(
                call,
                program.emit(Op.SELECT, program.emit(Op.AND, rising, inside), index, program.constant(-1)),
                lines,
                ys.dimension());
    }

    /** The sum term by term; null where it must be a loop. */
    @Nullable
    Typed sum(Syntax call) {
        int from = checker.number(call.part(2), Dimension.NONE, "an end of sum").register();
        int to = checker.number(call.part(3), Dimension.NONE, "an end of sum").register();
        if (!program.isConstant(from) || !program.isConstant(to)) {
            return null;
        }
        double first = Op.whole(program.sample(from));
        double terms = Op.whole(program.sample(to)) - first + 1;
        if (Double.isNaN(terms)) {
            throw call.place().refusal("sum runs between two whole numbers, each below a thousand million");
        } else if (terms > MOST_TERMS) {
            return null;
        }
        String name = Lexer.symbol(call.part(1).place());
        checker.scope.requireNew(name, call.part(1).place());
        Typed sum = checker.whole(call, 0);
        for (int i = 0; i < terms; i++) {
            Symbol index = Symbol.binding(name, "", checker.whole(call, first + i), Program.ONE, 0);
            Typed term = checker.scope.with(index, () -> checker.number(call.part(0)));
            term = term.isSimple()
                    ? term
                    : term.piece(call, Listing.symbol("Σ", Unit.NONE.exact(i + 1)), "Term of the sum");
            sum = i == 0 ? term : operation(call, "+", sum, term);
        }
        return sum;
    }

    private Typed operation(Syntax at, String sign, Typed left, Typed right) {
        return checker.arithmetic(at.made(Syntax.Kind.OPERATOR, sign), left, right);
    }

    private Typed required(Syntax call, int place) {
        Typed list = checker.any(call.part(place));
        if (!list.isList()) {
            throw call.part(place)
                    .place()
                    .refusal(
                            "{0} takes a list here, such as list(1, 2, 3), but {1} is {2}",
                            call.text(), call.part(place).place().quoted(), list.kind());
        }
        return list;
    }
}
