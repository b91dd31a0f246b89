package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lamella.engine.formula.Expression;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Checks the calls of functions. */
final class Calls {
    /** Those that take and give a pure number. */
    static final List<String> PURE =
            List.of("exp", "ln", "floor", "ceil", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh");

    /** The others, each with its arguments. Like the pure ones, a sheet cannot give these another meaning. */
    static final List<String> FORMS = List.of(
            "sqrt(x)",
            "abs(x)",
            "min(a, b)",
            "max(a, b)",
            "if(condition, a, b)",
            "integral(f, x, a, b)",
            "largest(f, x, a, b)",
            "solve(f, x, a, b)",
            "design(g, q)");

    /** Those that a sheet's own function of that name hides, as it does a rule. */
    static final List<String> LISTS = List.of("sum(f, i, a, b)", "list(a, b)", "count(list)", "interpolate(x, xs, ys)");

    private static final int DEEPEST = 2;

    final OwnFunctions functions;
    final Lists lists;
    private final Draft draft;
    private final Checker checker;
    private int depth;

    Calls(Draft draft, Checker checker) {
        this.draft = draft;
        this.checker = checker;
        functions = new OwnFunctions(checker);
        lists = new Lists(checker);
    }

    void begin() {
        depth = 0;
        checker.program.closeTo(draft.structure.depth());
    }

    static boolean isFixed(String name) {
        return PURE.contains(name) || FORMS.stream().anyMatch(form -> form.startsWith(name + "("));
    }

    /** Whether some of its arguments are words or new symbols, and not formulas. */
    static boolean takesWords(String name) {
        return Expression.Call.isNumerical(name) || StructureCall.reads(name);
    }

    Typed check(Syntax call) {
        String name = call.text();
        OwnFunctions.Own own = checker.scope.function(name);
        if (own != null) {
            return functions.call(own, call);
        } else if (checker.scope.defines(name) && !isFixed(name)) {
            return lists.item(call);
        } else if (!Rule.named(name).isEmpty()) {
            return RuleCall.check(call, draft);
        } else if (StructureCall.reads(name)
                && (checker.scope.lookUp(name) == null || !draft.structure.plan.isEmpty())) {
            return StructureCall.check(call, draft);
        }
        requireArguments(call);
        Syntax first = call.part(0);
        return switch (name) {
            case "if" -> branch(call);
            case "min", "max" -> extreme(call);
            case "integral", "largest", "solve" -> over(call);
            case "sum" -> Objects.requireNonNullElseGet(lists.sum(call), () -> over(call));
            case "list" -> lists.list(call);
            case "count" -> lists.count(call);
            case "interpolate" -> lists.interpolate(call);
            case "design" -> design(call);
            case "abs" -> {
                Typed argument = checker.number(first);
                yield single(call, argument, argument.register(), argument.dimension());
            }
            case "sqrt" -> {
                Typed argument = checker.number(first);
                Dimension dimension = argument.dimension();
                yield single(
                        call,
                        argument,
                        checker.program.settled(argument.register()),
                        dimension == null ? null : dimension.power(0.5));
            }
            default -> {
                Typed argument = checker.number(first, Dimension.NONE, name);
                yield single(call, argument, argument.register(), Dimension.NONE);
            }
        };
    }

    /** Every form of a call that the language has. */
    static Stream<String> forms() {
        return Stream.of(PURE.stream().map(name -> name + "(x)"), FORMS.stream(), LISTS.stream())
                .flatMap(some -> some);
    }

    private void requireArguments(Syntax call) {
        String name = call.text();
        String form = forms().filter(known -> known.startsWith(name + "("))
                .findFirst()
                .orElseThrow(() -> unknown(call));
        int wanted = form.split(",", -1).length;
        int given = call.parts().size();
        boolean open = name.equals("min") || name.equals("max") || name.equals("list");
        if (open || given < wanted) {
            call.parts().forEach(this::requireOneReading);
        }
        if (!open) {
            requireCount(call, form, wanted);
        } else if (given < wanted && !name.equals("list")) {
            throw wrongCount(call, form, Message.of("2 or more arguments"), true);
        }
    }

    private Refusal unknown(Syntax call) {
        String name = call.text();
        Symbol symbol = checker.scope.lookUp(name);
        if (symbol != null
                && symbol.role() == Symbol.Role.FAULTY
                && symbol.line() != call.place().number()) {
            return new Refusal(null);
        }
        List<String> names = Stream.of(
                        forms().map(known -> known.substring(0, known.indexOf('('))),
                        Rule.all().stream().map(Rule::name),
                        checker.scope.functions.keySet().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        return call.place()
                .before('(')
                .refusal(
                        symbol != null || name.equals("π")
                                ? Message.quoting("{0} is not a function; a product needs a * before the bracket", name)
                                : name.equals("log")
                                        ? Message.of("log is not a function; write ln(x), or ln(x) / ln(10)")
                                        : Message.quoting(
                                                "{0} is not a function{1}",
                                                InputException.quote(name),
                                                Spelling.guess(name, names)
                                                        .orElse(Message.quoting(
                                                                "; define it above, as in {0}(x) = 2 * x", name))));
    }

    static void requireCount(Syntax call, String form, int wanted) {
        if (call.parts().size() != wanted) {
            throw wrongCount(
                    call,
                    form,
                    Message.plural(wanted, "{0} argument", "{0} arguments", wanted),
                    call.parts().size() < wanted);
        }
    }

    static Refusal wrongCount(Syntax call, String form, Message wanted, boolean tooFew) {
        return call.place()
                .before('(')
                .refusal(
                        tooFew && call.place().text().matches(".*_\\S*,\\S.*")
                                ? "{0} takes {1}, as in {2}, but has {3}; a comma within a subscript belongs to it, so put a space after the comma between arguments"
                                : "{0} takes {1}, as in {2}, but has {3}",
                        call.text(),
                        wanted,
                        form,
                        call.parts().size());
    }

    private void requireOneReading(Syntax argument) {
        if (argument.kind() == Syntax.Kind.OPERATOR) {
            argument.parts().forEach(this::requireOneReading);
        } else if (argument.kind() == Syntax.Kind.NAME
                && checker.scope.lookUp(argument.text()) != null
                && checker.scope.splits(argument.text())) {
            throw argument.place()
                    .refusal(
                            "{0} can be read two ways here, as one symbol or as several arguments; put it in brackets, or put a space after the comma between arguments",
                            argument.text());
        }
    }

    private Typed single(Syntax call, Typed argument, int operand, @Nullable Dimension dimension) {
        return Typed.number(call, List.of(argument), checker.program.emit(op(call), operand), dimension);
    }

    private static Op op(Syntax call) {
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
        return Typed.number(
                call,
                arguments,
                register,
                Checker.common(arguments, Message.quoting("the arguments of {0}", call.text())));
    }

    private Typed over(Syntax call) {
        if (++depth > DEEPEST) {
            throw call.place()
                    .before('(')
                    .refusal("integral, largest and solve nest at most two deep; give the innermost a line of its own");
        }
        Checker.Running running = checker.running(call.part(0), call.part(1).place(), call.part(2), call.part(3));
        depth--;
        String kind = call.text();
        Program program = checker.program;
        int from = running.from().register();
        int to = running.to().register();
        double terms = program.sample(to) - program.sample(from) + 1;
        double points = kind.equals("sum") && terms > 0 ? terms : Calculus.USUAL_POINTS;
        int register = program.emit(new Over(kind, running.loop(), from, to, checker.needed, points), running.loop());
        checker.forbid(
                program.emit(Op.IS_NAN, register),
                call.place(),
                switch (kind) {
                    case "solve" -> "solve finds no root between its two ends";
                    case "integral" ->
                        "the integral does not converge, or its formula has no value somewhere in the range";
                    case "largest" -> "the formula of largest has no value somewhere in the range";
                    default -> "a term of sum has no value, or its ends are not whole numbers";
                });
        Dimension of = running.body().dimension();
        Dimension along = Objects.requireNonNull(running.variable().dimension());
        return Typed.number(
                        call,
                        List.of(running.body(), running.from(), running.to()),
                        register,
                        kind.equals("solve") ? along : !kind.equals("integral") || of == null ? of : of.times(along))
                .naming(running.variable());
    }

    private Typed design(Syntax call) {
        Program program = checker.program;
        Timber timber = draft.timber(call.text(), call.place().before('('));
        List<Typed> loads = List.of(checker.number(call.part(0)), checker.number(call.part(1)));
        int dead = loads.get(0).register();
        int live = loads.get(1).register();
        List<Integer> factors = timber.factors(live);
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
                Message.of(
                        "Another combination than dead and variable load governs, so design loads, forces and stresses are equivalent values, scaled to the k_mod of the variable load."));
        int register = program.emit(Op.SELECT, opposed, program.constant(Double.NaN), worst);
        program.sample(register, program.sample(dead) + program.sample(live));
        return Typed.number(call, loads, register, Checker.common(loads, "the loads of design"));
    }
}
