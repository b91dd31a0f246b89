package lamella.engine.calc;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Term;
import lamella.engine.model.Check;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Product;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** Reads the lines that hold a formula. */
final class Formulas {
    /** The symbol that a line defines, with its formula and how it is shown. */
    private record Definition(String name, Typed formula, Measure unit) {}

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
        Passage left = left(equation);
        if (OwnFunctions.isHead(left)) {
            checker.calls.functions.define(equation, fields);
        } else if (left.items().size() > 1) {
            results(left.items(), equation.after('='), fields);
        } else {
            add(define(equation, true), fields, equation);
        }
    }

    private void add(Definition step, Fields fields, Passage place) {
        Typed formula = step.formula;
        if (formula.isList()) {
            scope.define(
                    step.name, Symbol.binding(step.name, fields.label(""), formula, scope.guard(), place.number()));
            return;
        }
        symbol(step, fields.label(""), Symbol.Role.STEP, place);
        draft.add(
                formula.isCondition() ? Statement.Kind.CONDITION : Statement.Kind.STEP,
                place,
                formula,
                term(fields.label(""), step.name, step.unit, fields),
                step.unit,
                null);
    }

    /** Names several results of one rule. */
    private void results(List<Passage> lefts, Passage text, Fields fields) {
        List<String> names = lefts.stream().map(this::reserve).toList();
        Typed call = checker.number(scope.parse(text));
        if (!(call.routine() instanceof RuleCall rule) || rule.results() < names.size()) {
            throw text.refusal(
                    "this line names {0} symbols, but its formula gives {1}; only a rule gives several",
                    names.size(), call.routine() instanceof RuleCall known ? known.results() : 1);
        }
        for (int i = 0; i < names.size(); i++) {
            Term result = rule.rule().results().get(i);
            Typed formula = Typed.number(
                            call.syntax(),
                            call.parts(),
                            call.register() + i,
                            result.unit().dimension())
                    .by(rule);
            draft.demandFinite(lefts.get(i), formula.register(), names.get(i));
            Definition step = shown(names.get(i), lefts.get(i), formula);
            add(step, fields, lefts.get(i));
        }
    }

    /** With no formula, it reports a symbol from above. */
    void value(Passage key, Passage equation, Fields fields) {
        boolean above = !equation.has('=')
                && !equation.isEmpty()
                && scope.lookUp(Lexer.spelled(equation.before('[').text())) != null;
        Definition step = above ? known(equation) : define(equation, false);
        String name = outputKey(key, scope.values, "a value");
        String label = fields.label(name);
        // The timber's volume is what cost and carbon are priced from.
        Value value = checker.timber != null && name.equals(Takeoff.VOLUME.key()) && step.unit == Unit.M3
                ? Takeoff.VOLUME
                : Value.in(name, step.name, label, step.unit);
        for (Condition condition : scope.switches()) {
            value = value.when(condition);
        }
        scope.declare(value, above ? step.formula.symbol() : symbol(step, label, Symbol.Role.OUTPUT, equation));
        draft.add(
                Statement.Kind.VALUE,
                key,
                step.formula,
                above ? null : term(label, step.name, step.unit, fields),
                step.unit,
                value);
    }

    private Definition known(Passage text) {
        Typed formula = checker.number(scope.parse(text.before('[')));
        Symbol symbol = Objects.requireNonNull(formula.symbol());
        return text.has('[')
                ? shown(symbol.shown(), text, formula)
                : new Definition(symbol.shown(), formula, symbol.unit());
    }

    void check(Passage key, Passage text, Fields fields) {
        String name = outputKey(key, scope.checks, "a check");
        Typed formula = checker.any(scope.parse(text));
        if (!formula.fits(Dimension.NONE)) {
            throw text.refusal(
                    "a check is a utilisation, so a pure number, but the formula gives {0}; divide what acts by what is allowed",
                    formula.kind());
        }
        Check check = Check.of(name, fields.label(name));
        check = checker.cautions.marks(formula).contains(Cautions.Mark.FIRE) ? check.inFire() : check;
        for (Condition condition : scope.switches()) {
            check = check.when(condition);
        }
        int line = key.number();
        draft.judge(check, key, scope.guard(), formula.register());
        draft.covered.addAll(checker.cautions.marks(formula));
        checker.cautions.requireScaled(formula);
        scope.declare(
                check,
                Symbol.number(
                        "η", check.label(), Symbol.Role.OUTPUT, formula.register(), Unit.NONE, scope.guard(), line));
        draft.add(Statement.Kind.CHECK, key, formula, term("Utilisation", "η", Unit.NONE, fields), Unit.NONE, check);
    }

    /** A detailing rule, or a condition without which the method does not apply. */
    void demand(boolean rule, Passage text, Fields fields) {
        Typed condition = checker.condition(scope.parse(text));
        int line = text.number();
        Sentence message = fields.get(1).isEmpty()
                ? new Sentence(
                        Remark.of(
                                Message.of("The condition “{0}” does not hold.", Message.verbatim(text.prose())), rule),
                        List.of(),
                        List.of(),
                        false)
                : Sentence.read(fields.get(1).text(), rule, scope);
        int fails = program.emit(Op.AND, scope.guard(), program.emit(Op.NOT, condition.register()));
        checker.demands.add(new Demand(
                line,
                program.emit(Op.NEGATE, fails),
                Checker.noResult(line, "a side of the condition"),
                rule ? null : message));
        draft.broken = rule ? program.emit(Op.OR, draft.broken, fails) : draft.broken;
        draft.statements.add(Statement.of(
                rule ? Statement.Kind.RULE : Statement.Kind.VALID,
                line,
                scope.guard(),
                condition.register(),
                null,
                message));
    }

    void when(Passage word, Passage text, Fields fields) {
        Typed condition;
        try {
            fields.within("when condition");
            Bound.NESTING.require(scope.depth() + 1, word);
            condition = checker.condition(
                    scope.parse(text.text().endsWith(":") ? text.before(':') : text.has(':') ? text.after(':') : text));
        } catch (Refusal refusal) {
            scope.enter(Program.ONE, List.of(), word); // so that its end is no further fault
            throw refusal;
        }
        draft.demandFinite(word, condition.register(), "a side of the condition");
        draft.add(Statement.Kind.CONDITION, word, condition, null, Unit.NONE, null);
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
                scope.parse(equation.after('=')),
                range.before('='),
                scope.parse(ends.before(':')),
                scope.parse(ends.after(':')));
        // A curve is drawn only on request, so it has no say in the verdict.
        checker.demands.subList(demands, checker.demands.size()).clear();
        checker.notes.subList(notes, checker.notes.size()).clear();
        Definition curve = shown(symbol, left, running.body());
        Symbol x = running.variable();
        Symbol end = running.to().symbol();
        if (!(x.unit() instanceof Unit)) {
            throw ends.refusal(
                    "a profile cannot run along {0}; divide its ends by their unit",
                    Units.describe(x.unit().dimension()));
        }
        Unit along = end != null && running.to().parts().isEmpty() && end.unit() instanceof Unit own
                ? own
                : x.unit() == Unit.MM ? Unit.M : x.unit().unit();
        String label = unlabelled ? new Fields(List.of(key)).label(name) : fields.label(name);
        Profile profile = Profile.of(
                name,
                label,
                new Profile.Scale(
                        x.shown(), along.dimension().equals(Dimension.LENGTH) ? "Position" : along.measure(), along),
                new Profile.Scale(symbol, inItsUnit(label, curve.unit), curve.unit.unit()),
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
                curve.unit,
                profile,
                null,
                running.loop()));
    }

    @SuppressWarnings("PiecedText") // a sheet's labels are looked up whole
    private static String inItsUnit(String label, Measure unit) {
        return unit instanceof Product product ? label + " (in " + product.symbol() + ")" : label;
    }

    void link(Passage word, Passage equation, Fields fields) {
        if (!equation.has('=')) {
            throw word.refusal("set needs a key and a formula, as in set length = {span} + 2 [m]");
        }
        Passage key = equation.before('=');
        Optional<PartCall> part = draft.parts.owner(key);
        if (part.isPresent()) {
            draft.parts.set(part.get(), key, equation.after('='), fields);
            return;
        } else if (scope.depth() > 0) {
            throw word.refusal("{0} cannot stand within a when; move it out", word.text());
        }
        Parameter named = key.read(text -> Spelling.pick(
                text.replaceAll("[{}]", ""), scope.parameters.values(), Parameter::key, "a parameter above"));
        if (!(named instanceof Quantity parameter)) {
            throw key.refusal("{0} is not a single number, so it cannot follow a formula", named.key());
        } else if (draft.links.follows(parameter)) {
            throw key.refusal("{0} is set twice; remove one of the two lines", parameter.key());
        }
        Passage text = equation.after('=');
        Typed formula = checker.number(scope.parse(text));
        requireKind(parameter.key(), parameter.written(), formula, text);
        checker.cautions.requireAngle(parameter.unit(), formula);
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
                parameter.written(),
                parameter,
                null,
                null);
        draft.links.add(statement, checker.timber);
        draft.statements.add(statement);
    }

    /** A rule that stands alone on its line. */
    void call(Passage text, Fields fields) {
        Syntax call = scope.parse(text);
        List<Rule> forms = Rule.named(text.before('(').text().toLowerCase(Locale.ROOT));
        Rule rule = forms.stream()
                .filter(form -> form.arguments().size() == call.parts().size())
                .findFirst()
                .orElse(forms.get(0));
        fields.within(rule.form());
        if (call.kind() != Syntax.Kind.CALL) {
            throw text.refusal("{0} stands alone on its line, as {1}", rule.name(), rule.form());
        }
        List<Output> outputs = rule.outputs().get();
        for (Output output : outputs) {
            if ((output instanceof Check ? scope.checks : scope.values).containsKey(Spelling.fold(output.key()))) {
                throw text.refusal(
                        "this line brings {0}, which is already a key above; choose another there", output.key());
            }
        }
        Typed made = RuleCall.check(rule, call, draft);
        draft.add(Statement.Kind.CALL, text, made, null, Unit.NONE, null);
        for (int i = 0; i < outputs.size(); i++) {
            draft.adopt(outputs.get(i), text, made.register() + i);
        }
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

    private String reserve(Passage left) {
        String name = Lexer.symbol(left.before('['));
        scope.requireNew(name, left.before('['));
        scope.reserve(name, left);
        return name;
    }

    private Definition define(Passage equation, boolean mayBeCondition) {
        Passage left = left(equation);
        String name = reserve(left);
        Syntax syntax = scope.parse(equation.after('='));
        Typed formula = mayBeCondition ? checker.any(syntax) : checker.number(syntax);
        if (formula.isList()) {
            formula.parts().forEach(item -> draft.demandFinite(left, item.register(), name));
            return left.has('[')
                    ? new Definition(
                            name, formula, shown(name, left, formula.part(0).of(formula.dimension())).unit)
                    : new Definition(name, formula, Unit.NONE);
        }
        draft.demandFinite(left, formula.register(), name);
        return shown(name, left, formula);
    }

    private static Definition shown(String name, Passage left, Typed formula) {
        if (left.has('[')) {
            Measure unit = Units.read(left.part(left.line().indexOf('[', left.from()), left.to()));
            requireKind(name, unit, formula, formula.syntax().place());
            return new Definition(name, formula, unit);
        } else if (formula.routine() instanceof RuleCall call) {
            return new Definition(name, formula, call.result(formula).unit());
        }
        Measure usual = Units.usual(formula.dimension());
        // √(k / m) counts radians, not turns.
        boolean circular =
                name.matches("[ωΩ](?!\\p{L}).*") || (formula.syntax().text().equals("sqrt") && !name.startsWith("f"));
        return new Definition(name, formula, usual == Unit.HZ && circular ? Unit.RAD_PER_S : usual);
    }

    static void requireKind(String name, Measure unit, Typed formula, Passage place) {
        if (!formula.fits(unit.dimension())) {
            throw place.refusal(
                    "{0} is {1}{2}, but the formula gives {3}",
                    name,
                    unit == Unit.DEGREE ? Message.of("an angle") : Units.describe(unit.dimension()),
                    unit == Unit.NONE ? "" : " (" + unit.plain() + ")",
                    formula.kind());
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
                place.number(),
                null);
        scope.define(step.name, symbol);
        checker.cautions.define(symbol, formula);
        if (formula.isCondition()) {
            scope.conditions.put(symbol, formula);
        }
        return symbol;
    }

    private static Term term(String label, String symbol, Measure unit, Fields fields) {
        return term(label, symbol, unit, fields.get(2).text());
    }

    /** A clause that ends in recalled, fitted or derived carries that mark. */
    static Term term(String label, String symbol, Measure unit, String clause) {
        for (Basis basis : Basis.values()) {
            String mark = ", " + basis.mark();
            if (basis != Basis.READ && clause.endsWith(mark)) {
                return new Term(
                                label.strip(),
                                symbol,
                                unit.unit(),
                                clause.substring(0, clause.length() - mark.length())
                                        .strip())
                        .marked(basis);
            }
        }
        return new Term(label.strip(), symbol, unit.unit(), clause);
    }
}
