package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Checks the calls of functions. */
final class Calls {
    /** Those that take and give a pure number. */
    static final List<String> PURE =
            List.of("exp", "ln", "floor", "ceil", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh");

    /** The others, each with its arguments. */
    static final List<String> FORMS = List.of(
            "sqrt(x)",
            "abs(x)",
            "min(a, b)",
            "max(a, b)",
            "if(condition, a, b)",
            "integral(f, x, a, b)",
            "largest(f, x, a, b)",
            "solve(f, x, a, b)",
            "design(g, q)",
            "buckling(λ)",
            "lateral(σ)",
            "size(h)");

    private static final int DEEPEST = 2;
    private static final double STUBBY = 5;

    private final Checker checker;
    private int depth;

    Calls(Checker checker) {
        this.checker = checker;
    }

    void begin() {
        depth = 0;
        checker.program.closeAll();
    }

    Typed check(Syntax call) {
        requireArguments(call);
        Syntax first = call.part(0);
        return switch (call.text()) {
            case "if" -> branch(call);
            case "min", "max" -> extreme(call);
            case "integral", "largest", "solve" -> over(call);
            case "design" -> design(call);
            case "sqrt", "abs" -> {
                Typed argument = checker.number(first);
                Dimension dimension = argument.dimension();
                yield single(
                        call,
                        argument,
                        Program.ZERO,
                        dimension == null || call.text().equals("abs") ? dimension : dimension.power(0.5));
            }
            case "buckling", "lateral", "size" -> rule(call);
            default -> single(call, checker.number(first, Dimension.NONE, call.text()), Program.ZERO, Dimension.NONE);
        };
    }

    private void requireArguments(Syntax call) {
        String name = call.text();
        String form = PURE.contains(name) ? name + "(x)" : "";
        for (String known : FORMS) {
            form = known.startsWith(name + "(") ? known : form;
        }
        Passage place = call.place().before('(');
        if (form.isEmpty()) {
            List<String> names = Stream.concat(
                            PURE.stream(), FORMS.stream().map(known -> known.substring(0, known.indexOf('('))))
                    .toList();
            throw place.refusal(
                    checker.scope.symbols.containsKey(name) || name.equals("π")
                            ? name + " is not a function; a product needs a * before the bracket"
                            : name.equals("log")
                                    ? "log is not a function; write ln(x), or ln(x) / ln(10)"
                                    : Spelling.unknown(name, names, "a function")
                                            .reason());
        }
        int wanted = form.split(",", -1).length;
        int given = call.parts().size();
        boolean open = name.equals("min") || name.equals("max");
        if (open || given < wanted) {
            for (Syntax argument : call.parts()) {
                requireOneReading(argument);
            }
        }
        if (open ? given < wanted : given != wanted) {
            throw place.refusal(name + " takes " + wanted + (open ? " or more" : "")
                    + (wanted == 1 ? " argument" : " arguments") + ", as in " + form + ", but has " + given
                    + (given < wanted && call.place().text().matches(".*_\\S*,\\S.*")
                            ? "; a comma within a subscript belongs to it, so put a space after the comma between arguments"
                            : ""));
        }
    }

    private void requireOneReading(Syntax argument) {
        if (argument.kind() == Syntax.Kind.OPERATOR) {
            argument.parts().forEach(this::requireOneReading);
        } else if (argument.kind() == Syntax.Kind.NAME
                && checker.scope.symbols.containsKey(argument.text())
                && checker.scope.splits(argument.text())) {
            throw argument.place()
                    .refusal(
                            argument.text()
                                    + " can be read two ways here, as one symbol or as several arguments; put it in brackets, or put a space after the comma between arguments");
        }
    }

    private Typed single(Syntax call, Typed argument, int further, @Nullable Dimension dimension) {
        return Typed.number(
                call, List.of(argument), checker.program.emit(op(call), argument.register(), further), dimension);
    }

    static Op op(Syntax call) {
        for (Op op : Op.values()) {
            if (op.name().equalsIgnoreCase(call.text())) {
                return op;
            }
        }
        throw new IllegalArgumentException(call.text());
    }

    private Typed branch(Syntax call) {
        Typed condition = checker.condition(call.part(0));
        Typed yes = checker.given(condition.register(), () -> checker.number(call.part(1)));
        Typed no =
                checker.given(checker.program.emit(Op.NOT, condition.register()), () -> checker.number(call.part(2)));
        return Typed.number(
                call,
                List.of(condition, yes, no),
                checker.program.emit(Op.SELECT, condition.register(), yes.register(), no.register()),
                Checker.common(List.of(yes, no), "both branches of if"));
    }

    private Typed extreme(Syntax call) {
        List<Typed> arguments = new ArrayList<>();
        int register = Program.ZERO;
        for (Syntax written : call.parts()) {
            Typed argument = checker.number(written);
            register = arguments.isEmpty()
                    ? argument.register()
                    : checker.program.emit(op(call), register, argument.register());
            arguments.add(argument);
        }
        return Typed.number(call, arguments, register, Checker.common(arguments, "the arguments of " + call.text()));
    }

    private Typed over(Syntax call) {
        if (++depth > DEEPEST) {
            throw call.place()
                    .before('(')
                    .refusal("integral, largest and solve nest at most two deep; give the innermost a line of its own");
        }
        Checker.Running running = checker.running(call.part(0), call.part(1).place(), call.part(2), call.part(3));
        depth--;
        Op op = op(call);
        int register = checker.program.emit(
                op, running.loop(), running.from().register(), running.to().register(), checker.needed);
        checker.forbid(
                checker.program.emit(Op.IS_NAN, register),
                call.place(),
                op == Op.SOLVE
                        ? "solve finds no root between its two ends"
                        : op == Op.INTEGRAL
                                ? "the integral does not converge, or its formula has no value somewhere in the range"
                                : "the formula of largest has no value somewhere in the range");
        Dimension of = running.body().dimension();
        Dimension along = Objects.requireNonNull(running.variable().dimension());
        return new Typed(
                call,
                List.of(running.body(), running.from(), running.to()),
                register,
                op == Op.SOLVE ? along : op == Op.LARGEST || of == null ? of : of.times(along),
                false,
                running.variable());
    }

    private Timber timber(Syntax call) {
        Timber timber = checker.timber;
        if (timber == null) {
            throw call.place().before('(').refusal(call.text() + " needs a line such as \"use timber: C24\" above it");
        }
        return timber;
    }

    private Typed rule(Syntax call) {
        Op op = op(call);
        Program program = checker.program;
        int timber = timber(call).identity(checker.scope);
        Typed argument = checker.number(
                call.part(0),
                op == Op.BUCKLING ? Dimension.NONE : op == Op.SIZE ? Dimension.LENGTH : Unit.MPA.dimension(),
                call.text());
        if (op == Op.BUCKLING) {
            checker.remark(
                    program.emit(
                            Op.AND,
                            program.emit(Op.LESS, Program.ZERO, argument.register()),
                            program.emit(Op.LESS, argument.register(), program.constant(STUBBY))),
                    call.place(),
                    "On line " + call.place().number()
                            + ", buckling takes a slenderness below 5. It expects l / i, not the relative slenderness.");
        }
        return single(call, argument, timber, Dimension.NONE);
    }

    private Typed design(Syntax call) {
        Program program = checker.program;
        List<Integer> factors = timber(call).factors(checker.scope);
        List<Typed> loads = List.of(checker.number(call.part(0)), checker.number(call.part(1)));
        int dead = loads.get(0).register();
        int live = loads.get(1).register();
        int first = Program.ZERO;
        int worst = Program.ZERO;
        for (int i = 0; i < factors.size(); i += 2) {
            int combined = program.emit(
                    Op.ADD,
                    program.emit(Op.MULTIPLY, factors.get(i), dead),
                    program.emit(Op.MULTIPLY, factors.get(i + 1), live));
            first = i == 0 ? combined : first;
            worst = i == 0 ? combined : program.emit(Op.LARGER, worst, combined);
        }
        int opposed = program.emit(Op.LESS, program.emit(Op.MULTIPLY, dead, live), Program.ZERO);
        checker.forbid(opposed, call.place(), "design takes two loads of one sign, and these are opposed");
        checker.remark(
                program.emit(Op.NOT, program.emit(Op.EQUAL, worst, first)),
                call.place(),
                "Another combination than dead and variable load governs, so design loads, forces and stresses are equivalent values, scaled to the k_mod of the variable load.");
        return Typed.number(
                call,
                loads,
                program.emit(Op.SELECT, opposed, program.constant(Double.NaN), worst),
                Checker.common(loads, "the loads of design"));
    }
}
