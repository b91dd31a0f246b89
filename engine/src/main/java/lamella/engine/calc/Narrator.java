package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Listing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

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

    private record Operand(double value, Measure unit) {}

    /** Hands a rule's steps on to the working, under the sheet's symbols. */
    record Aloud(Recorder next) implements Recorder {
        @Override
        public boolean recording() {
            return true;
        }

        @Override
        public void record(Step step) {
            next.record(step);
        }
    }

    private final Sheet sheet;
    private final Machine machine;
    private final Scope scope;
    private final Program program;
    private final Facts conditions;
    private final Set<String> taken = new HashSet<>(Set.of("η"));
    private final Map<String, Operand> operands = new HashMap<>();

    /** The symbols given to what has none in the sheet, by register. */
    private final Map<Integer, String> coined = new HashMap<>();

    /** Those given to pieces, by their own name and register. */
    private final Map<List<?>, String> pieces = new HashMap<>();

    private List<Message> cases = new ArrayList<>();
    private int running;

    /** The line that is being entered. */
    private @Nullable Term current;

    Narrator(Sheet sheet, Machine machine, Scope scope) {
        this.sheet = sheet;
        this.machine = machine;
        this.scope = scope;
        program = scope.program;
        conditions =
                new Facts(scope, machine, part -> show(part).expression.prose().replace(" * ", " · "));
        scope.symbols.values().stream()
                .filter(symbol -> symbol.bound() == null)
                .forEach(symbol -> taken.add(symbol.shown()));
    }

    void enter(Statement statement) {
        Term term = statement.shownAs();
        current = term;
        Typed formula = statement.typed();
        if (statement.kind() == Statement.Kind.CELL) {
            double cell = Units.outward(machine.registers[formula.register()], statement.measure());
            sheet.record(new Step(
                    term.by(conditions.chosen(Objects.requireNonNull(formula.symbol()))),
                    null,
                    List.of(),
                    cell,
                    List.of(),
                    statement.measure()));
        } else {
            enter(term, statement.measure(), formula);
        }
    }

    /** Enters a figure that no formula gives. */
    private void state(Term term, Measure unit, double value) {
        sheet.record(new Step(cited(term), null, List.of(), value, List.of(), unit));
    }

    /** A step that is split off a line, and has no clause of its own, takes the line's. */
    private Term cited(Term term) {
        return current == null || !term.clause().isEmpty()
                ? term
                : new Term(
                        term.label(),
                        term.symbol(),
                        term.unit(),
                        current.clause(),
                        current.basis(),
                        term.method(),
                        term.empirical());
    }

    private void enter(Term line, Measure unit, Typed written) {
        Term term = line;
        Typed formula = written;
        // A line that is one call is that call worked out.
        while (formula.syntax().kind() == Syntax.Kind.PIECE && !pieces.containsKey(key(formula))) {
            term = term.clause().isEmpty()
                    ? Formulas.term(
                            term.label(), term.symbol(), unit, formula.syntax().text())
                    : term;
            formula = formula.part(0);
        }
        List<Message> outer = cases;
        cases = new ArrayList<>();
        double result = Units.outward(machine.registers[formula.register()], unit);
        operands.put(term.symbol(), new Operand(result, unit));
        if (formula.routine() instanceof StructureCall reading) {
            Term own = reading.term();
            state(
                    new Term(
                                    term.label().isEmpty() ? own.label() : term.label(),
                                    term.symbol(),
                                    term.unit(),
                                    term.clause().isEmpty() ? own.clause() : term.clause())
                            .marked(term.basis())
                            .by(reading.describe(machine, false)),
                    unit,
                    result);
        } else if (formula.routine() instanceof RuleCall call
                && call.result(formula).unit().engineUnit() == unit.unit().engineUnit()
                && (!coined.containsKey(formula.register()) || term.symbol().equals(coined.get(formula.register())))) {
            if (!coined.containsKey(formula.register())) {
                rule(term.symbol(), formula, call);
            }
        } else {
            term = cited(term);
            boolean numerical = isNumerical(formula);
            Expression expression =
                    numerical ? numerical(formula) : show(formula).as(unit == Unit.DEGREE);
            List<Operand> used = expression.symbols().stream()
                    .map(symbol -> Objects.requireNonNull(operands.get(symbol)))
                    .toList();
            if (numerical) {
                cases.add(Message.of("Found numerically."));
            }
            boolean plain = expression instanceof Expression.Literal literal
                    && !literal.text().equals("π");
            sheet.record(new Step(
                    cases.isEmpty()
                            ? term
                            : term.by(
                                    Message.join(" ", cases.stream().distinct().toList())),
                    plain ? null : expression,
                    used.stream().map(Operand::value).toList(),
                    result,
                    used.stream().map(Operand::unit).toList(),
                    unit));
        }
        cases = outer;
    }

    /** Enters a rule that stands alone on its line, unless it makes nothing of this design. */
    void alone(Typed call) {
        if (call.routine() instanceof Verify verify) {
            verify.explain(machine);
        } else if (call.routine() instanceof RuleCall rule
                && IntStream.range(0, rule.results()).anyMatch(i -> machine.registers[rule.first() + i] != -1)) {
            rule("η", call, rule);
        }
    }

    private Shown show(Typed part) {
        Syntax syntax = part.syntax();
        if (part.isCondition()) {
            return new Shown(new Expression.Literal(syntax.place().prose(), 0), false);
        }
        return switch (syntax.kind()) {
            case NUMBER, UNIT -> {
                Measure unit = Checker.unit(syntax);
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
            case PIECE -> piece(part);
            case PICK -> picked(part);
            default -> named(part);
        };
    }

    private Shown piece(Typed part) {
        if (!isApart(part)) {
            return show(part.part(0));
        }
        Symbol own = Objects.requireNonNull(part.symbol());
        Symbol inner = part.part(0).symbol();
        Measure unit = inner != null && part.part(0).parts().isEmpty()
                ? inner.unit()
                : part.part(0).syntax().kind() == Syntax.Kind.NUMBER
                                && part.part(0).register() != Program.ZERO
                        ? Checker.unit(part.part(0).syntax())
                        : Units.usual(part.dimension());
        String name = pieces.get(key(part));
        if (name == null) {
            name = fresh(own.shown());
            enter(Formulas.term(own.label(), name, unit, part.syntax().text()), unit, part.part(0));
            pieces.put(key(part), name);
        }
        return new Shown(new Expression.Variable(name), Objects.requireNonNull(operands.get(name)).unit == Unit.DEGREE);
    }

    private static List<?> key(Typed piece) {
        return List.of(Objects.requireNonNull(piece.symbol()).shown(), piece.register());
    }

    private Shown picked(Typed part) {
        return isApart(part)
                ? show(part.part(
                        1 + (int) Math.rint(machine.registers[part.part(0).register()])))
                : new Shown(new Expression.Literal(part.syntax().place().prose(), 0), false);
    }

    /** Whether it has one figure for the design. Within an integral, a branch that is shown need not have any. */
    private boolean isApart(Typed part) {
        return program.isSteady(part.register())
                && (running == 0 || Double.isFinite(machine.registers[part.register()]));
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
                state(new Term(symbol.label(), name, symbol.unit().unit(), ""), symbol.unit(), value);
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
            cases.addAll(conditions.facts(call.part(0)));
            return show(call.part(holds ? 1 : 2));
        }
        boolean apart = isApart(call);
        if (apart && name.equals("design")) {
            return combined(call);
        } else if (apart && (call.routine() != null || isNumerical(call))) {
            String symbol = apart(call);
            return new Shown(
                    new Expression.Variable(symbol), Objects.requireNonNull(operands.get(symbol)).unit == Unit.DEGREE);
        } else if (isNumerical(call)) {
            return new Shown(numerical(call), false);
        } else if (call.routine() instanceof StructureCall reading) {
            cases.add(reading.describe(machine, true));
            name = reading.term().symbol();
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
        cases.add(Message.of("The governing combination is: {0}.", worst.name().toLowerCase(Locale.ROOT)));
        if (worst.kMod() == all.get(0).kMod()) {
            return new Shown(sum, false);
        }
        cases.add(Message.of("It is scaled by k_mod over its own k_mod."));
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
        if (known == null && call.routine() instanceof RuleCall rule) {
            known = fresh(rule.result(call).symbol());
            rule(known, call, rule);
        } else if (known == null) {
            Term term = call.routine() instanceof StructureCall reading
                    ? reading.term()
                    : switch (call.syntax().text()) {
                        case "integral" -> Rule.term("J", Unit.NONE, "Integral");
                        case "largest" -> Rule.term("y_max", Unit.NONE, "Largest value");
                        case "solve" -> Rule.term("x_0", Unit.NONE, "Root");
                        default -> Rule.term("Σ", Unit.NONE, "Sum");
                    };
            known = fresh(term.symbol());
            Measure unit = call.routine() == null ? Units.usual(call.dimension()) : term.unit();
            coined.put(call.register(), known);
            enter(Formulas.term(term.label(), known, unit, ""), unit, call);
        }
        return known;
    }

    /** Enters a rule's own steps, with the sheet's symbols for its arguments and results, and fresh ones for the rest. */
    private void rule(String symbol, Typed call, RuleCall made) {
        Rule rule = made.rule();
        Map<String, String> names = new LinkedHashMap<>();
        for (int i = 0; i < rule.arguments().size(); i++) {
            names.put(
                    rule.arguments().get(i).symbol(),
                    argument(rule.arguments().get(i), call.part(i), rule.clause(), names.values()));
        }
        List<Step> steps = new ArrayList<>();
        made.explain(machine, new Recorder() {
            @Override
            public boolean recording() {
                return true;
            }

            @Override
            public void record(Step step) {
                steps.add(step);
            }
        });
        for (int i = 0; i < rule.results().size(); i++) {
            Term result = rule.results().get(i);
            int register = made.first() + i;
            String name = register == call.register()
                    ? symbol
                    : scope.symbols.values().stream()
                            .filter(own -> own.register() == register && own.bound() == null)
                            .map(Symbol::shown)
                            .findFirst()
                            .orElseGet(() -> fresh(result.symbol()));
            double value = Units.outward(machine.registers[register], result.unit());
            names.put(result.symbol(), name);
            operands.put(name, new Operand(value, result.unit()));
            if (!name.equals("η")) {
                coined.put(register, name);
            }
            if (steps.stream().noneMatch(step -> step.term().symbol().equals(result.symbol()))) {
                state(Formulas.term(result.label(), name, result.unit(), rule.clause()), result.unit(), value);
            }
        }
        for (Step step : steps) {
            if (!Timber.isOwn(step)
                    && !(rule.results().isEmpty() && step.term().symbol().equals("η"))) {
                names.computeIfAbsent(step.term().symbol(), this::fresh);
            }
        }
        made.explain(
                machine,
                new Aloud(sheet.renaming(names.entrySet().stream()
                        .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
                        .toArray(String[]::new))));
    }

    /** The symbol under which a rule takes an argument: the sheet's, or else that of a step of its own. */
    private String argument(Term term, Typed given, String clause, Collection<String> used) {
        Symbol own = given.symbol();
        if (own != null && given.isSimple() && own.role() != Symbol.Role.TIMBER) {
            Shown shown = show(given);
            if (shown.inDegrees == (term.unit() == Unit.DEGREE)
                    && shown.expression instanceof Expression.Variable variable
                    && !used.contains(variable.symbol())) {
                return variable.symbol();
            }
        }
        String name = fresh(term.symbol());
        enter(Formulas.term(term.label(), name, term.unit(), clause), term.unit(), given);
        return name;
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

    private static boolean isNumerical(Typed part) {
        return part.syntax().kind() == Syntax.Kind.CALL
                && Expression.Call.isNumerical(part.syntax().text());
    }

    private static Expression times(double factor, Expression load) {
        return new Expression.Operation('*', number(factor), load);
    }

    private static Expression number(double value) {
        return new Expression.Literal(Numbers.significant(value, 12), value);
    }
}
