package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Listing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;

/**
 * Enters a design's lines in the working as a hand calculation would have them: only the branch that is taken, angles in
 * degrees, and each of the code's rules and each integral as steps of its own.
 */
final class Narrator {
    /** The working's trigonometry is in degrees, so each part says whether it stands for an angle in those. */
    private record Shown(Expression expression, boolean inDegrees) {
        private static final Expression PI = new Expression.Literal("π", Math.PI);
        private static final Expression HALF_TURN = Expression.Literal.in("180", Unit.DEGREE);

        Expression as(boolean degrees) {
            return degrees == inDegrees || (expression instanceof Expression.Literal literal && literal.value() == 0)
                    ? expression
                    : new Expression.Operation(
                            '/',
                            new Expression.Operation('*', expression, degrees ? HALF_TURN : PI),
                            degrees ? PI : HALF_TURN);
        }
    }

    private record Operand(double value, Unit unit) {}

    private final Sheet sheet;
    private final Machine machine;
    private final Program program;
    private final Set<String> taken = new HashSet<>(Set.of("η"));
    private final Map<String, Operand> operands = new HashMap<>();

    /** The symbols given to what has none in the sheet, by register. */
    private final Map<Integer, String> coined = new HashMap<>();

    private List<String> cases = new ArrayList<>();
    private int running;

    Narrator(Sheet sheet, Machine machine, Scope scope) {
        this.sheet = sheet;
        this.machine = machine;
        program = scope.program;
        scope.symbols.values().forEach(symbol -> taken.add(symbol.shown()));
    }

    void enter(Term term, Typed formula) {
        List<String> outer = cases;
        cases = new ArrayList<>();
        double result = Units.outward(machine.registers[formula.register()], term.unit());
        operands.put(term.symbol(), new Operand(result, term.unit()));
        if (isRule(formula) && term.unit() == Unit.NONE) {
            rule(term.symbol(), formula);
        } else {
            boolean numerical = isNumerical(formula);
            Expression expression =
                    numerical ? numerical(formula) : show(formula).as(term.unit() == Unit.DEGREE);
            List<Operand> used = expression.symbols().stream()
                    .map(symbol -> Objects.requireNonNull(operands.get(symbol)))
                    .toList();
            if (numerical) {
                cases.add("Found numerically.");
            }
            boolean plain = expression instanceof Expression.Literal literal
                    && !literal.text().equals("π");
            sheet.record(new Step(
                    cases.isEmpty()
                            ? term
                            : term.by(String.join(" ", cases.stream().distinct().toList())),
                    plain ? null : expression,
                    used.stream().map(Operand::value).toList(),
                    result,
                    used.stream().<Measure>map(Operand::unit).toList(),
                    term.unit()));
        }
        cases = outer;
    }

    /** Enters the arguments of a call under the symbols that its rules use, where they have others. */
    void enter(List<Term> terms, Typed call) {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            Symbol symbol = call.part(i).symbol();
            if (symbol == null || !symbol.shown().equals(term.symbol())) {
                enter(new Term(term.label(), term.symbol(), term.unit(), line(call)), call.part(i));
            }
        }
    }

    private Shown show(Typed part) {
        Syntax syntax = part.syntax();
        if (part.isCondition()) {
            return new Shown(new Expression.Literal(syntax.place().text(), 0), false);
        }
        return switch (syntax.kind()) {
            case NUMBER, UNIT -> {
                Unit unit = Checker.unit(syntax);
                yield new Shown(
                        Expression.Literal.in(
                                syntax.kind() == Syntax.Kind.UNIT
                                        ? "1"
                                        : Unit.NONE.exact(Double.parseDouble(syntax.text())),
                                unit),
                        unit == Unit.DEGREE);
            }
            case OPERATOR -> operation(part);
            case CALL -> call(part);
            default -> named(part);
        };
    }

    private Shown named(Typed part) {
        Symbol symbol = part.symbol();
        if (symbol == null) {
            return new Shown(Shown.PI, false);
        } else if (symbol.role() == Symbol.Role.RUNNING) {
            return new Shown(new Expression.Variable(symbol.shown()), false);
        }
        double value = Units.outward(machine.registers[symbol.register()], symbol.unit());
        String name = symbol.shown();
        if (symbol.role() == Symbol.Role.PARAMETER
                || symbol.role() == Symbol.Role.RESULT
                || (symbol.role() == Symbol.Role.OUTPUT && name.equals("η"))) {
            name = coined.computeIfAbsent(symbol.register(), unused -> fresh(symbol.shown()));
            if (!name.equals(symbol.shown())) {
                new Term(symbol.label(), name, symbol.unit(), line(part)).is(sheet, value);
            }
        }
        operands.put(name, new Operand(value, symbol.unit()));
        return new Shown(new Expression.Variable(name), symbol.unit() == Unit.DEGREE);
    }

    private Shown operation(Typed part) {
        Shown left = show(part.part(0));
        if (part.parts().size() == 1) {
            return new Shown(new Expression.Negation(left.expression), left.inDegrees);
        }
        Shown right = show(part.part(1));
        char sign = part.syntax().text().charAt(0);
        boolean pure = part.part(0).fits(Dimension.NONE) && part.part(1).fits(Dimension.NONE);
        boolean sum = sign == '+' || sign == '-';
        boolean scaled =
                pure && ((sign == '*' && left.inDegrees != right.inDegrees) || (sign == '/' && left.inDegrees));
        boolean degrees = sum ? left.inDegrees || right.inDegrees : scaled && !(left.inDegrees && right.inDegrees);
        return new Shown(
                scaled
                        ? new Expression.Operation(sign, left.expression, right.expression)
                        : new Expression.Operation(sign, left.as(degrees), right.as(degrees)),
                degrees);
    }

    private Shown call(Typed call) {
        String name = call.syntax().text();
        if (name.equals("if") && program.isSteady(call.part(0).register())) {
            boolean holds = machine.holds(call.part(0).register());
            cases.add((holds ? "The condition “%s” holds." : "The condition “%s” does not hold.")
                    .formatted(call.part(0).syntax().place().text()));
            return show(call.part(holds ? 1 : 2));
        }
        // Within an integral, a branch that is shown need not have a value.
        boolean apart = program.isSteady(call.register())
                && (running == 0 || Double.isFinite(machine.registers[call.register()]));
        if (apart && name.equals("design")) {
            return combined(call);
        } else if (apart && (isRule(call) || isNumerical(call))) {
            return new Shown(new Expression.Variable(apart(call)), false);
        } else if (isNumerical(call)) {
            return new Shown(numerical(call), false);
        }
        List<Shown> arguments = call.parts().stream().map(this::show).toList();
        boolean keeps =
                Set.of("min", "max", "abs").contains(name) && arguments.stream().anyMatch(Shown::inDegrees);
        boolean takes = keeps || Set.of("sin", "cos", "tan").contains(name);
        return new Shown(
                new Expression.Call(
                        name,
                        arguments.stream().map(argument -> argument.as(takes)).toList()),
                keeps || Set.of("asin", "acos", "atan").contains(name));
    }

    /** The combination that governs, with its factors as numbers. */
    private Shown combined(Typed call) {
        double dead = machine.registers[call.part(0).register()];
        double live = machine.registers[call.part(1).register()];
        List<Combination> all = Combination.ofFloor(sheet);
        Combination worst =
                Collections.max(all, Comparator.comparingDouble(one -> Math.abs(one.of(dead, live, 0)) / one.kMod()));
        Expression sum = times(worst.gammaG(), show(call.part(0)).as(false));
        sum = worst.gammaQ() == 0
                ? sum
                : new Expression.Operation(
                        '+', sum, times(worst.gammaQ(), show(call.part(1)).as(false)));
        cases.add("The governing combination is: %s.".formatted(worst.name().toLowerCase(Locale.ROOT)));
        if (worst.kMod() == all.get(0).kMod()) {
            return new Shown(sum, false);
        }
        cases.add("It is scaled by k_mod over its own k_mod.");
        operands.put("k_mod", new Operand(all.get(0).kMod(sheet), Unit.NONE));
        return new Shown(
                new Expression.Operation(
                        '/',
                        new Expression.Operation('*', sum, new Expression.Variable("k_mod")),
                        number(worst.kMod())),
                false);
    }

    /** Enters a call as a step of its own, and gives that step's symbol. */
    private String apart(Typed call) {
        String known = coined.get(call.register());
        if (known == null) {
            Op op = Calls.op(call.syntax());
            Dimension dimension = Objects.requireNonNullElse(call.dimension(), Dimension.NONE);
            Unit unit = Units.usual(dimension).orElse(Unit.NONE);
            known = fresh(
                    switch (op) {
                        case INTEGRAL -> "J";
                        case LARGEST -> "y_max";
                        case SOLVE -> "x_0";
                        default -> factor(op);
                    });
            coined.put(call.register(), known);
            enter(
                    new Term(
                            (op == Op.INTEGRAL ? "Integral" : op == Op.SOLVE ? "Root" : "Largest value")
                                    + Units.remark(dimension),
                            known,
                            unit,
                            line(call)),
                    call);
        }
        return known;
    }

    private void rule(String symbol, Typed call) {
        Op op = Calls.op(call.syntax());
        Typed argument = call.part(0);
        Term taking = op == Op.BUCKLING
                ? new Term("Slenderness", "λ", Unit.NONE, line(call))
                : op == Op.LATERAL
                        ? new Term("Critical bending stress", "σ_m,crit", Unit.MPA, line(call))
                        : new Term("Depth", "h", Unit.MM, line(call));
        if (op == Op.SIZE
                && !SizeFactor.appliesInBending(
                        sheet,
                        Objects.requireNonNull(machine.timber).timber().family(),
                        machine.registers[argument.register()])) {
            new Term("Size factor", symbol, Unit.NONE, "EN 1995-1-1 3.2 to 3.4")
                    .by("It is switched off.")
                    .is(sheet, 1);
            return;
        }
        Symbol own = argument.symbol();
        boolean direct = own != null
                && argument.syntax().kind() == Syntax.Kind.NAME
                && own.role() != Symbol.Role.TIMBER
                && own.unit() != Unit.DEGREE;
        String name = own != null && direct ? own.shown() : fresh(taking.symbol());
        if (!direct) {
            enter(taking.named(taking.label(), name), argument);
        }
        List<String> names = new ArrayList<>(List.of(taking.symbol(), name, factor(op), symbol));
        for (String inner : op == Op.BUCKLING
                ? List.of("λ_rel", "k", "β_c")
                : op == Op.LATERAL ? List.of("λ_rel,m") : List.<String>of()) {
            names.addAll(List.of(inner, fresh(inner)));
        }
        Objects.requireNonNull(machine.timber)
                .rule(op, sheet.renaming(names.toArray(String[]::new)), machine.registers[argument.register()]);
    }

    private Expression numerical(Typed call) {
        running++;
        Expression body = show(call.part(0)).as(false);
        running--;
        return new Expression.Call(
                call.syntax().text(),
                List.of(
                        body,
                        new Expression.Variable(
                                Objects.requireNonNull(call.symbol()).shown()),
                        show(call.part(1)).as(false),
                        show(call.part(2)).as(false)));
    }

    /** The symbol, or one like it that means nothing else in this sheet. */
    private String fresh(String symbol) {
        String name = symbol;
        for (int i = 2; !taken.add(name); i++) {
            name = Listing.symbol(symbol, String.valueOf(i));
        }
        return name;
    }

    private static String factor(Op rule) {
        return rule == Op.BUCKLING ? "k_c" : rule == Op.LATERAL ? "k_crit" : "k_h";
    }

    private static boolean isRule(Typed part) {
        return part.syntax().kind() == Syntax.Kind.CALL
                && Set.of("buckling", "lateral", "size").contains(part.syntax().text());
    }

    private static boolean isNumerical(Typed part) {
        return part.syntax().kind() == Syntax.Kind.CALL
                && Expression.Call.isNumerical(part.syntax().text());
    }

    private static String line(Typed part) {
        return "Line " + part.syntax().place().number();
    }

    private static Expression times(double factor, Expression load) {
        return new Expression.Operation('*', number(factor), load);
    }

    private static Expression number(double value) {
        return new Expression.Literal(Numbers.significant(value, 12), value);
    }
}
