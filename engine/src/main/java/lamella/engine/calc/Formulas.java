package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lamella.engine.eurocode.Vibration;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Term;
import lamella.engine.model.Check;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Parameter;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** Reads the lines that hold a formula. */
final class Formulas {
    /** The symbol that a line defines, with its formula and how it is shown. */
    private record Definition(String name, Typed formula, Unit unit, String remark) {}

    /** The arguments of {@code vibration}, under the symbols by which the code's rules know them. */
    static final List<Term> FLOOR = List.of(
            new Term("Span", "l", Unit.M, ""),
            new Term("Spacing of the beams", "e", Unit.M, ""),
            new Term("Dead load", "g_tot", Unit.KN_PER_M, ""),
            new Term("Live load", "q", Unit.KN_PER_M, ""),
            new Term("Bending stiffness", "EI_ef", Unit.KNM2, ""));

    private final Draft draft;
    private final Scope scope;
    private final Checker checker;
    private final Program program;

    Formulas(Draft draft) {
        this.draft = draft;
        scope = draft.scope;
        checker = draft.checker;
        program = scope.program;
    }

    void step(Passage equation, Fields fields) {
        Definition step = define(equation, true);
        Typed formula = step.formula;
        symbol(step, fields.label(""), Symbol.Role.STEP, equation);
        draft.add(
                formula.isCondition() ? Statement.Kind.CONDITION : Statement.Kind.STEP,
                equation,
                formula,
                term(fields.label("") + step.remark, step.name, step.unit, fields),
                null,
                null);
    }

    void value(Passage key, Passage equation, Fields fields) {
        Definition step = define(equation, false);
        String name = outputKey(key, scope.values, "a value");
        String label = fields.label(name) + step.remark;
        // The timber's volume is what cost and carbon are priced from.
        Value value = checker.timber != null && name.equals(Takeoff.VOLUME.key()) && step.unit == Unit.M3
                ? Takeoff.VOLUME
                : Value.of(name, step.name, label, step.unit);
        for (Condition condition : scope.switches()) {
            value = value.when(condition);
        }
        scope.declare(value, symbol(step, label, Symbol.Role.OUTPUT, equation));
        draft.add(Statement.Kind.VALUE, key, step.formula, term(label, step.name, step.unit, fields), value, null);
    }

    void check(Passage key, Passage text, Fields fields) {
        String name = outputKey(key, scope.checks, "a check");
        Typed formula = checker.any(Grammar.parse(text));
        if (!formula.fits(Dimension.NONE)) {
            throw text.refusal("a check is a utilisation, so a pure number, but the formula gives " + formula.kind()
                    + "; divide what acts by what is allowed");
        }
        Check check = Check.of(name, fields.label(name));
        for (Condition condition : scope.switches()) {
            check = check.when(condition);
        }
        int line = key.number();
        checker.demands.add(new Demand(
                line,
                draft.guarded(formula.register()),
                Checker.noResult(line, "the check " + name),
                Message.of("Line " + line + " gives a negative utilisation for the check " + name
                        + ". Take the size of what acts, with abs.")));
        draft.utilisations.add(draft.guarded(formula.register()));
        draft.checked = draft.checked == Program.ONE || scope.guard() == Program.ONE
                ? Program.ONE
                : program.emit(Op.OR, draft.checked, scope.guard());
        scope.declare(
                check,
                Symbol.number(
                        "η", check.label(), Symbol.Role.OUTPUT, formula.register(), Unit.NONE, scope.guard(), line));
        draft.add(Statement.Kind.CHECK, key, formula, term("Utilisation", "η", Unit.NONE, fields), check, null);
    }

    /** A detailing rule, or a condition without which the method does not apply. */
    void demand(boolean rule, Passage text, Fields fields) {
        Typed condition = checker.condition(Grammar.parse(text));
        int line = text.number();
        Message message = fields.get(1).isEmpty()
                ? new Message(
                        new Remark(
                                "Line " + line + " asks for "
                                        + text.text().replace("{", "").replace("}", "") + ".",
                                rule,
                                List.of()),
                        List.of())
                : Message.read(fields.get(1).text(), rule, scope);
        int fails = program.emit(Op.AND, scope.guard(), program.emit(Op.NOT, condition.register()));
        checker.demands.add(new Demand(
                line,
                program.emit(Op.NEGATE, fails),
                Checker.noResult(line, "a side of the condition"),
                rule ? null : message));
        draft.broken = rule ? program.emit(Op.OR, draft.broken, fails) : draft.broken;
        draft.add(rule ? Statement.Kind.RULE : Statement.Kind.VALID, text, condition, null, null, message);
    }

    void when(Passage word, Passage text, Fields fields) {
        Typed condition;
        try {
            fields.within("when condition");
            Bound.NESTING.require(scope.depth() + 1, word);
            condition = checker.condition(Grammar.parse(
                    text.text().endsWith(":") ? text.before(':') : text.has(':') ? text.after(':') : text));
        } catch (Refusal refusal) {
            scope.enter(Program.ONE, List.of(), word); // so that its end is no further fault
            throw refusal;
        }
        draft.demandFinite(word, condition.register(), "a side of the condition");
        draft.add(Statement.Kind.CONDITION, word, condition, null, null, null);
        scope.enter(condition.register(), checker.switches(condition), word);
    }

    void profile(Passage key, Passage equation, Fields fields) {
        String name = outputKey(key, scope.profiles, "a profile");
        boolean unlabelled = fields.all().size() == 2 && fields.get(1).has('=');
        Passage range = fields.get(unlabelled ? 1 : 2);
        if (!range.has('=') || !range.has(':')) {
            throw range.refusal("a profile needs its range in the third field, as in | label | x = 0:l");
        }
        Passage left = left(equation);
        String symbol = Lexer.symbol(left.before('['));
        Passage ends = range.after('=');
        int demands = checker.demands.size();
        int notes = checker.notes.size();
        Checker.Running running = checker.running(
                Grammar.parse(equation.after('=')),
                range.before('='),
                Grammar.parse(ends.before(':')),
                Grammar.parse(ends.after(':')));
        // A curve is drawn only on request, so it has no say in the verdict.
        checker.demands.subList(demands, checker.demands.size()).clear();
        checker.notes.subList(notes, checker.notes.size()).clear();
        Definition curve = shown(symbol, left, running.body());
        Symbol x = running.variable();
        Symbol end = running.to().symbol();
        Unit along =
                end != null && running.to().parts().isEmpty() ? end.unit() : x.unit() == Unit.MM ? Unit.M : x.unit();
        String label = unlabelled ? new Fields(List.of(key)).label(name) : fields.label(name);
        Profile profile = Profile.of(
                name,
                label,
                new Profile.Scale(
                        x.shown(), along.dimension().equals(Dimension.LENGTH) ? "Position" : along.measure(), along),
                new Profile.Scale(symbol, label + curve.remark, curve.unit),
                Profile.Layout.UPWARD);
        for (Condition condition : scope.switches()) {
            profile = profile.when(condition);
        }
        scope.declare(profile, null);
        Typed span = Typed.number(running.body().syntax(), List.of(running.from(), running.to()), Program.ZERO, null);
        draft.statements.add(new Statement(
                Statement.Kind.PROFILE,
                key.number(),
                "",
                scope.guard(),
                Program.ZERO,
                span,
                null,
                profile,
                null,
                running.loop()));
    }

    void link(Passage word, Passage equation, Fields fields) {
        if (!equation.has('=')) {
            throw word.refusal("set needs a key and a formula, as in set length = {span} + 2 [m]");
        }
        Passage key = equation.before('=');
        Parameter named = key.read(text -> Spelling.pick(
                text.replaceAll("[{}]", ""), scope.parameters.values(), Parameter::key, "a parameter above"));
        if (!(named instanceof Quantity parameter)) {
            throw key.refusal(named.key() + " is not a single number, so it cannot follow a formula");
        } else if (draft.links.follows(parameter)) {
            throw key.refusal(parameter.key() + " is set twice; remove one of the two lines");
        }
        Passage text = equation.after('=');
        Typed formula = checker.number(Grammar.parse(text));
        requireKind(parameter.key(), parameter.unit(), formula, text);
        Term term = term(
                fields.get(1).isEmpty() ? parameter.label() : fields.get(1).text(),
                scope.of(parameter).shown(),
                parameter.unit(),
                fields);
        Statement statement = new Statement(
                Statement.Kind.LINK,
                key.number(),
                "Linked parameters",
                Program.ONE,
                formula.register(),
                formula,
                term,
                parameter,
                null,
                null);
        draft.links.add(statement, checker.timber);
        draft.statements.add(statement);
    }

    /** The code's checks of a floor under footfall. */
    void vibration(Passage text, Fields fields) {
        String form = "vibration(span, spacing, dead load, live load, EI)";
        fields.within(form);
        Syntax call = Grammar.parse(text);
        if (!Vibration.RULES.equals(scope.parameters.get(Vibration.RULES.key()))
                || !scope.parameters.containsValue(Vibration.DECK)) {
            throw text.before('(').refusal("vibration needs the line \"use vibration: 2004\" above it");
        } else if (call.kind() != Syntax.Kind.CALL || call.parts().size() != FLOOR.size()) {
            throw text.refusal("vibration stands alone on its line and takes five arguments: " + form);
        } else if (scope.checks.containsValue(Vibration.FREQUENCY_CHECK)) {
            throw text.refusal("vibration is checked already; a model has one floor");
        }
        List<Typed> arguments = new ArrayList<>();
        for (int i = 0; i < FLOOR.size(); i++) {
            Typed argument = checker.number(call.part(i), FLOOR.get(i).unit().dimension(), "here vibration");
            checker.forbid(
                    program.emit(Op.LESS, argument.register(), Program.ZERO),
                    text,
                    "vibration takes no negative figures");
            draft.demandFinite(text, argument.register(), "an argument of vibration");
            arguments.add(argument);
        }
        draft.addShared(
                "",
                List.of(
                        Vibration.FREQUENCY_CHECK,
                        Vibration.STIFFNESS_CHECK,
                        Vibration.VELOCITY_CHECK,
                        Vibration.ACCELERATION_CHECK,
                        Vibration.FREQUENCY,
                        Vibration.UNIT_DEFLECTION),
                text);
        draft.add(Statement.Kind.VIBRATION, text, Typed.number(call, arguments, Program.ZERO, null), null, null, null);
    }

    private String outputKey(Passage key, Map<String, ? extends Declared> taken, String what) {
        draft.requireRoomForAnOutput(key);
        if (Spelling.fold(key.text()).equals("utilisation")) {
            throw key.refusal("utilisation is the name of the governing check; choose another key");
        }
        return Scope.newKey(key, taken, what);
    }

    private static Passage left(Passage equation) {
        if (!equation.has('=')) {
            throw equation.refusal("a symbol and its formula are needed here, as in A = b * h");
        }
        return equation.before('=');
    }

    private Definition define(Passage equation, boolean mayBeCondition) {
        Passage left = left(equation);
        String name = Lexer.symbol(left.before('['));
        scope.requireNew(name, left.before('['));
        scope.reserve(name, left);
        Syntax syntax = Grammar.parse(equation.after('='));
        Typed formula = mayBeCondition ? checker.any(syntax) : checker.number(syntax);
        draft.demandFinite(left, formula.register(), name);
        return shown(name, left, formula);
    }

    private static Definition shown(String name, Passage left, Typed formula) {
        if (left.has('[')) {
            Unit unit = Units.read(left.part(left.line().indexOf('[', left.from()), left.to()));
            requireKind(name, unit, formula, formula.syntax().place());
            return new Definition(name, formula, unit, "");
        }
        Dimension dimension = Objects.requireNonNullElse(formula.dimension(), Dimension.NONE);

        return new Definition(name, formula, Units.usual(dimension).orElse(Unit.NONE), Units.remark(dimension));
    }

    private static void requireKind(String name, Unit unit, Typed formula, Passage place) {
        if (!formula.fits(unit.dimension())) {
            throw place.refusal(name + " is " + (unit == Unit.DEGREE ? "an angle" : Units.describe(unit.dimension()))
                    + (unit == Unit.NONE ? "" : " (" + unit.plain() + ")") + ", but the formula gives "
                    + formula.kind());
        }
    }

    private Symbol symbol(Definition step, String label, Symbol.Role role, Passage place) {
        Typed formula = step.formula;
        Dimension dimension =
                formula.isCondition() ? null : Objects.requireNonNullElse(formula.dimension(), step.unit.dimension());
        Symbol symbol = new Symbol(
                step.name,
                label,
                role,
                formula.register(),
                dimension,
                step.unit,
                List.of(),
                scope.guard(),
                place.number());
        scope.symbols.put(step.name, symbol);
        return symbol;
    }

    /** A clause that ends in recalled, fitted or derived carries that mark. */
    private static Term term(String label, String symbol, Unit unit, Fields fields) {
        Passage clause = fields.get(2);
        for (Basis basis : Basis.values()) {
            String mark = ", " + basis.mark();
            if (basis != Basis.READ && clause.text().endsWith(mark)) {
                return new Term(
                                label.strip(),
                                symbol,
                                unit,
                                clause.part(clause.from(), clause.to() - mark.length())
                                        .text())
                        .marked(basis);
            }
        }
        return new Term(label.strip(), symbol, unit, clause.isEmpty() ? "Line " + clause.number() : clause.text());
    }
}
