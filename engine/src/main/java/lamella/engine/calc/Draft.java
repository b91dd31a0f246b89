package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.Vibration;
import lamella.engine.formula.Term;
import lamella.engine.load.Roof;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.ModelBuilder;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Pricing;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.structure.Drawings;
import lamella.engine.structure.Name;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** All that has been read of a sheet, from which its model is made. */
final class Draft {
    static final double MICROSECONDS_AN_OPERATION = 0.003;

    final Scope scope = new Scope();
    final StructureLines structure = new StructureLines(this);
    final Sketches sketches = new Sketches(this);
    final Parts parts = new Parts(this);
    final Words words = new Words();
    final Verify.Verifying verifying = new Verify.Verifying();
    final Checker checker = new Checker(this);
    final List<Statement> statements = new ArrayList<>();
    final List<String> sources = new ArrayList<>();
    final List<String> limits = new ArrayList<>();
    final List<String> headings = new ArrayList<>();
    final List<String> folded = new ArrayList<>();
    final Links links = new Links(scope);

    private final Map<String, List<Parameter>> groups = new LinkedHashMap<>();
    private final Map<String, List<Parameter>> lastGroups = new LinkedHashMap<>();
    private final Map<Scalar, Passage> own = new LinkedHashMap<>();

    /** Those of the extended model's parameters to which a {@code use} line gives another default. */
    final List<Parameter> redeclared = new ArrayList<>();

    /** What the sheet's own checks are made from. */
    final Set<Cautions.Mark> covered = EnumSet.noneOf(Cautions.Mark.class);

    /** The value that the structure gives unasked, if it does. */
    @Nullable
    Value takeoff;

    @Nullable
    Drawings drawings;

    private boolean combines;

    /** Whether it asks for the section that a fire leaves. */
    boolean chars;

    /** See {@link Script#wordings}. */
    final Map<String, Message> wordings = new HashMap<>();

    /** Where the vibration rules are offered, if they are. */
    @Nullable
    Passage vibration;

    /** The values that show what linked parameters have become. */
    final Map<Value, Quantity> followers = new LinkedHashMap<>();

    /** Whether it reports the timber's strength, which the price of its volume depends on. */
    boolean priced;

    /** The registers of the checks, which hold 0 where a check does not apply. */
    final List<Integer> utilisations = new ArrayList<>();

    String title = "";
    String heading = "";

    @Nullable
    Model base;

    /** The registers of whether any check applies, and of whether any rule is broken. */
    int checked = Program.ZERO;

    int broken = Program.ZERO;

    void add(
            Statement.Kind kind,
            Passage place,
            Typed formula,
            @Nullable Term term,
            Measure measure,
            @Nullable Declared declared) {
        if (!scope.program.isSteady(formula.register()) || !scope.program.isSteady(scope.guard())) {
            return; // it has a figure for each repeat of a for, and the structure's tables show what comes of those
        }
        statements.add(new Statement(
                kind,
                place.number(),
                heading,
                scope.guard(),
                formula.register(),
                formula,
                term,
                measure,
                declared,
                null,
                null));
    }

    /** Makes a register a utilisation, in the designs in which the guard holds. */
    void judge(Check check, Passage place, int guard, int register) {
        Program program = scope.program;
        int line = place.number();
        int guarded = program.emit(Op.SELECT, guard, register, Program.ZERO);
        checker.demands.add(new Demand(
                line,
                guarded,
                Checker.noResult(line, Message.of("the check {0}", Message.verbatim(check.key()))),
                Sentence.of(Message.of(
                        "Line {0} gives a negative utilisation for the check {1}. Take the size of what acts, with abs.",
                        line, Message.verbatim(check.key())))));
        utilisations.add(guarded);
        checked = checked == Program.ONE || guard == Program.ONE ? Program.ONE : program.emit(Op.OR, checked, guard);
    }

    /** Declares an output that a routine gives in a register, which holds −1 in a design that does not have it. */
    void adopt(Output output, Passage place, int register) {
        Program program = scope.program;
        int line = place.number();
        int guard = program.emit(
                Op.AND, scope.guard(), program.emit(Op.NOT, program.emit(Op.EQUAL, register, program.constant(-1))));
        if (output instanceof Check check) {
            judge(check, place, guard, register);
        } else {
            checker.demands.add(
                    new Demand(line, guarded(register), Checker.noResult(line, Message.verbatim(output.key())), null));
        }
        int figure = program.emit(Op.SELECT, guard, register, program.constant(Double.NaN));
        scope.declare(
                output,
                Symbol.number(
                        output.symbol(),
                        output.label(),
                        Symbol.Role.OUTPUT,
                        figure,
                        output.unit(),
                        scope.guard(),
                        line));
        statements.add(new Statement(
                output instanceof Check ? Statement.Kind.CHECK : Statement.Kind.VALUE,
                line,
                heading,
                guard,
                register,
                null,
                null,
                output.unit(),
                output,
                null,
                null));
    }

    /** The sheet's timber, which something needs here. */
    Timber timber(String who, Passage place) {
        Timber timber = checker.timber;
        if (timber == null) {
            throw place.refusal("{0} needs a line such as \"use timber: C24\" above it", who);
        }
        return timber;
    }

    /** Brings what the structure's combinations read. */
    void combinations(String who, Passage place) {
        timber(who, place);
        combines = true;
        if (structure.plan.hasWind) {
            addSettings("Code factors", PartialFactors.windParameters(), place);
        }
    }

    /** Completes a structure that no line has read, and adds what it gives unasked. */
    void finishStructure(Passage last) {
        if (structure.plan.isEmpty()) {
            return;
        }
        heading = "";
        structure.seal(last);
        verifying.finish(this);
        structure.plan.hasSite = scope.parameters.containsValue(Roof.ALTITUDE);
        Value implied = !structure.plan.rectangles.isEmpty()
                ? Takeoff.VOLUME
                : scope.checks.isEmpty() && scope.values.isEmpty()
                        ? Value.of("length", "L", "Length of all members", Unit.M)
                        : null;
        drawings = new Drawings(structure.plan.typedCases, combines, !verifying.isEmpty());
        wordings.putAll(drawings.labels);
        takeoff = implied != null && scope.values.putIfAbsent(implied.key(), implied) == null ? implied : null;
    }

    /** Declares parameters that a rule reads for itself, unless they are declared already. */
    void addSettings(String group, List<? extends Parameter> settings, Passage place) {
        addShared(group, settings, place);
        scope.settings.addAll(settings);
    }

    boolean drawsFire() {
        return chars || !verifying.isEmpty();
    }

    /** Warns of what was written and has no effect. */
    void warnOfUnused() {
        own.forEach((parameter, place) -> {
            if (!scope.named.get(scope.of(parameter).register()) && !links.follows(parameter)) {
                checker.cautions.warn(
                        place, Message.of("No formula uses the input “{0}”, so it has no effect.", parameter.label()));
            }
        });
        checker.calls
                .functions
                .unused()
                .forEach(function -> checker.cautions.warn(
                        function.place(),
                        Message.of("No formula calls the function {0}.", Message.verbatim(function.name()))));
        if (vibration != null && !scope.checks.containsValue(Vibration.FREQUENCY_CHECK)) {
            checker.cautions.warn(
                    vibration,
                    "The vibration rules are offered, but nothing is checked by them. Add the line vibration(l, e, g, q, EI).");
        }
    }

    /** A figure as it stands where the present line applies, and otherwise one that meets every demand. */
    int guarded(int register) {
        return scope.program.emit(Op.SELECT, scope.guard(), register, Program.ZERO);
    }

    void demandFinite(Passage place, int register, String what) {
        if (!scope.program.isSteady(guarded(register))) {
            return;
        }
        checker.demands.add(
                new Demand(place.number(), guarded(register), Checker.noResult(place.number(), what), null));
    }

    /** Declares an input or a choice of the sheet's own, in use where the switches of its {@code when} are set. */
    Symbol addOwn(Scalar parameter, Passage place) {
        Bound.PARAMETERS.require(scope.parameters.size() + 1, place);
        Parameter switched = parameter;
        for (Condition condition : scope.switches()) {
            switched = switched.when(condition);
        }
        Symbol symbol = scope.fed(
                switched, Symbol.Role.INPUT, scope.switches().isEmpty() ? Program.ONE : scope.guard(), place.number());
        scope.declare(switched, symbol);
        groups.computeIfAbsent(heading.isEmpty() ? "Inputs" : heading, unused -> new ArrayList<>())
                .add(switched);
        own.put((Scalar) switched, place);
        statements.add(
                Statement.of(Statement.Kind.INPUT, place.number(), symbol.guard(), symbol.register(), switched, null));
        return symbol;
    }

    /** Declares what a {@code use} line brings, but for what an extended model has already. With no title, under the present heading. */
    void addShared(String group, List<? extends Declared> all, Passage place) {
        for (Declared one : all) {
            String key = Spelling.fold(one.key());
            Declared known = (one instanceof Parameter
                            ? scope.parameters
                            : one instanceof Check ? scope.checks : scope.values)
                    .get(key);
            if (known == null) {
                scope.declare(one, null);
                if (one instanceof Parameter parameter) {
                    (group.isEmpty() ? groups : lastGroups)
                            .computeIfAbsent(
                                    group.isEmpty() ? (heading.isEmpty() ? "Inputs" : heading) : group,
                                    unused -> new ArrayList<>())
                            .add(parameter);
                }
            } else if (!known.equals(one)) {
                throw place.refusal(
                        "this line brings {0}, which is already a key above; choose another there", one.key());
            }
        }
    }

    void requireRoomForAnOutput(Passage place) {
        Bound.OUTPUTS.require(scope.checks.size() + scope.values.size() + scope.profiles.size() + 1, place);
    }

    /** See {@link Script#texts}. */
    Set<String> texts() {
        Set<String> texts = new LinkedHashSet<>(List.of(title));
        Stream.of(sources, limits, headings, sketches.words).forEach(texts::addAll);
        Plan plan = structure.plan;
        Stream.of(plan.nodes, plan.members.keySet(), plan.members.values(), plan.typedCases)
                .flatMap(Collection::stream)
                .map(Name::stem)
                .forEach(texts::add);
        for (Statement statement : statements) {
            Declared declared = statement.declared();
            boolean written = statement.formula() != null || statement.kind() == Statement.Kind.INPUT;
            if (declared != null
                    && written
                    && statement.kind() != Statement.Kind.LINK
                    && !declared.equals(Takeoff.VOLUME)) {
                texts.addAll(List.of(declared.label(), declared.help()));
            }
            if (declared instanceof Choice<?> choice) {
                choice.options().forEach(option -> texts.add(option.label()));
            }
            if (statement.term() != null) {
                texts.addAll(List.of(
                        statement.term().clause(),
                        declared instanceof Check
                                        || (declared != null
                                                && statement.term().label().equals(declared.label()))
                                ? ""
                                : statement.term().label()));
            }
            if (statement.message() != null && statement.message().isOwn()) {
                texts.add(statement.message().remark().template());
            }
        }
        scope.symbols.values().stream()
                .filter(symbol -> symbol.bound() != null)
                .forEach(list -> texts.add(list.label()));
        for (OwnFunctions.Own function : scope.functions.values()) {
            Term term = Formulas.term(
                    function.fields().label(""),
                    "",
                    Unit.NONE,
                    function.fields().get(2).text());
            texts.addAll(List.of(term.label(), term.clause()));
        }
        texts.remove("");
        return texts;
    }

    /** The model's declaration, but for how it is solved. */
    ModelBuilder declaration(String key) {
        Model extended = base;
        links.sort();
        addImpliedValues();
        @SuppressWarnings("PiecedText") // a file's name
        String name = !title.isEmpty() ? title : extended != null ? extended.title() : key;
        ModelBuilder builder = extended == null ? Model.named(key, name) : extended.extended(key, name);
        redeclared.forEach(builder::redeclare);
        groups.forEach((heading, members) -> builder.group(heading, members.toArray(new Parameter[0])));
        parts.declare(builder);
        lastGroups.forEach((heading, members) -> builder.group(heading, members.toArray(new Parameter[0])));
        List<Message> publications = new ArrayList<>(extended == null ? List.of() : List.of(extended.publications()));
        publications.addAll(Message.all(sources));
        parts.calls.stream()
                .map(call -> call.part.model().publications())
                .distinct()
                .forEach(publications::add);
        Plan plan = structure.plan;
        double checking = verifying.isEmpty() ? 0 : plan.pieces * (15 + 6 * plan.variableCases);
        double effort = 0.15 + MICROSECONDS_AN_OPERATION * scope.program.cost() + 0.01 * statements.size() + checking;
        if (drawings != null || !sketches.drawings.isEmpty() || drawsFire() || !parts.isEmpty()) {
            builder.drawings(Stream.of(
                            extended == null ? List.<Drawing>of() : extended.drawings(),
                            drawings == null ? List.<Drawing>of() : drawings.all(),
                            sketches.drawings,
                            parts.drawings(),
                            drawsFire() ? List.of(FireDrawing.SECTION) : List.<Drawing>of())
                    .flatMap(List::stream)
                    .collect(Collectors.toMap(Drawing::key, one -> one, (inherited, own) -> own, LinkedHashMap::new))
                    .values()
                    .toArray(new Drawing[0]));
        }
        builder.rare(folded.toArray(new String[0]))
                .source(publications.isEmpty() ? Message.of("The user's own sheet.") : Message.join("; ", publications))
                .limits(limits.toArray(new String[0]))
                .checks(scope.checks.values().toArray(new Check[0]))
                .values(Stream.concat(parts.totals.values().stream(), scope.values.values().stream())
                        .distinct()
                        .toArray(Value[]::new))
                .profiles(scope.profiles.values().toArray(new Profile[0]))
                .leading(leading().toArray(new Scalar[0]))
                .effort(design -> effort + parts.effort(design) + (extended == null ? 0 : extended.effort(design)));
        Predicate<Value> reports = usual -> scope.values.values().stream()
                .anyMatch(own ->
                        Spelling.fold(own.key()).equals(Spelling.fold(usual.key())) && Takeoff.isLike(own, usual));
        if (!parts.isEmpty() || (extended != null && extended.pricing().isPresent())) {
            return builder;
        } else if (reports.test(Takeoff.VOLUME)) {
            return builder.priced(plan.isEmpty() ? Pricing.MEMBER : Pricing.STRUCTURE);
        }
        return reports.test(Takeoff.STEELWORK) ? builder.priced(Pricing.STEELWORK) : builder;
    }

    private void addImpliedValues() {
        for (Statement link : links.isEmpty() ? List.<Statement>of() : links.statements()) {
            Quantity parameter = link.makes(Quantity.class);
            Value value = Value.of(parameter.key(), parameter.symbol(), parameter.label(), parameter.unit());
            if (scope.values.putIfAbsent(Spelling.fold(value.key()), value) == null) {
                followers.put(value, parameter);
            }
        }
        priced = checker.timber != null
                && parts.isEmpty()
                && scope.values.containsValue(Takeoff.VOLUME)
                && scope.values.putIfAbsent(Spelling.fold(Takeoff.BENDING_STRENGTH.key()), Takeoff.BENDING_STRENGTH)
                        == null;
    }

    /** Those of the extended model, then the sheet's first inputs, then its grade. */
    private List<Scalar> leading() {
        List<Scalar> leading = new ArrayList<>(base == null ? List.of() : base.leading());
        int most = leading.size() + 5;
        for (Scalar input : own.keySet()) {
            if (leading.size() < most && input instanceof Quantity number && number.sliderFrom() < number.sliderTo()) {
                leading.add(input);
            }
        }
        if (base == null && checker.timber != null) {
            leading.add((Scalar) checker.timber.material.get(1));
        }
        leading.addAll(parts.leading());
        leading.removeIf(links::follows);
        return leading;
    }
}
