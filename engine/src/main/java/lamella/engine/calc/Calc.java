package lamella.engine.calc;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.ModelBuilder;
import lamella.engine.model.Note;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Part;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Script;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Stage;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.structure.Verification;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A sheet that has been read: its model, or its faults. */
public final class Calc implements Script {
    /** What one line gives for a design, for the editor's margin. */
    public record Margin(String figure, boolean fails) {}

    /** Something that can be typed, with what it means. */
    public record Suggestion(String text, String meaning) {}

    private enum Opinion implements Option {
        SECOND_ORDER;

        @Override
        public String label() {
            return SECOND_ORDER_THEORY.template();
        }
    }

    private static final Message SECOND_ORDER_THEORY = Message.of("second-order theory, with imperfections");

    public static final String ENDING = ".calc";

    private static final int MOST_ROUNDS = 8;

    /** The sheets in use, so that one text makes one model and a saved study opens equal to itself. */
    private static final Map<String, WeakReference<Calc>> IN_USE = new WeakHashMap<>();

    private final String identity;
    private final String text;
    private final List<Fault> faults;
    private final Draft draft;
    private final SheetSolver solver;
    private final @Nullable Model model;
    private @Nullable Stages ties;
    private List<Stage> stages = List.of();

    private Calc(String identity, String key, String text, Function<String, Model> models) {
        this.identity = identity;
        this.text = text;
        Enclosures enclosed = Enclosures.of(text);
        SheetReader reader = new SheetReader(
                lines(enclosed.own()),
                bounded(enclosed.own()).lines().toList(),
                models,
                name -> enclosed.model(name, models));
        faults = List.copyOf(reader.faults);
        draft = reader.draft;
        solver = new SheetSolver(draft);
        model = faults.isEmpty() ? declared(draft.declaration(key).scripted(this), solver) : null;
    }

    private Model declared(ModelBuilder declaration, SheetSolver solver) {
        if (!draft.verifying.isEmpty() || !draft.parts.isEmpty()) {
            Model second = declaration.solvedBy(sheet -> solver.solve(sheet, true));
            declaration.secondOpinion(design -> secondMethod(run(design, solver))
                    .map(method -> new SecondOpinion(method, design.in(second).evaluate())));
        }
        return declaration.solvedBy(sheet -> solver.solve(sheet, false));
    }

    /** Second-order theory for a slender structure, and otherwise the method of the first part that has a second opinion. */
    private static Optional<Option> secondMethod(@Nullable Machine machine) {
        Assembly assembly = machine == null ? null : machine.assembly;
        if (assembly != null
                && assembly.verification != null
                && assembly.read(analysis -> analysis.critical().value()) < Verification.SLENDER) {
            return Optional.of(Opinion.SECOND_ORDER);
        }
        return Stream.ofNullable(machine)
                .flatMap(SheetSolver::runs)
                .flatMap(run -> run.secondOpinion().stream())
                .map(SecondOpinion::method)
                .findFirst();
    }

    /**
     * The text with each faulty line left blank, and so in turn those that need them, and with what is still open closed. Empty
     * where no sound sheet is left.
     */
    public Optional<String> legibleText(Function<String, Model> models) {
        Calc calc = this;
        for (int round = 0; round < MOST_ROUNDS && !calc.faults.isEmpty(); round++) {
            Enclosures enclosed = Enclosures.of(calc.text);
            List<String> lines = new ArrayList<>(enclosed.own().lines().toList());
            for (Fault fault : calc.faults) {
                if (fault.said().template().equals(SheetReader.UNCLOSED)) {
                    lines.add("end");
                } else if (fault.line() <= lines.size()) {
                    lines.set(fault.line() - 1, "");
                }
            }
            calc = read(
                    "legible" + ENDING,
                    new Enclosures(String.join("\n", lines) + "\n", enclosed.sheets()).text(),
                    models);
        }
        return calc.faults.isEmpty() ? Optional.of(calc.text) : Optional.empty();
    }

    boolean usesTimber() {
        return draft.checker.timber != null;
    }

    @Override
    public List<Part> parts() {
        return draft.parts.calls.stream().map(call -> call.part).toList();
    }

    @Override
    public Optional<Integer> lineThatSets(String key) {
        return draft.parts.calls.stream()
                .map(call -> call.lines.get(Spelling.fold(key)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static @Nullable Machine run(Design design, SheetSolver solver) {
        Evaluator evaluator = new Evaluator(design, List.of());
        evaluator.run();
        return solver.run(evaluator.sheet(), false);
    }

    /** Reads any text. {@code key} is the model's, and {@code models} gives those that it may extend. */
    public static Calc read(String key, String text, Function<String, Model> models) {
        String identity = key + "\n" + text;
        // Reading is done outside the lock, so that one long sheet holds up no other.
        return inUse(identity).orElseGet(() -> {
            Calc read = new Calc(identity, key, text, models);
            synchronized (IN_USE) {
                return inUse(identity).orElseGet(() -> {
                    IN_USE.remove(identity);
                    IN_USE.put(read.identity, new WeakReference<>(read));
                    return read;
                });
            }
        });
    }

    private static Optional<Calc> inUse(String identity) {
        synchronized (IN_USE) {
            return Optional.ofNullable(IN_USE.get(identity)).map(WeakReference::get);
        }
    }

    /** Does beforehand, on a core that would be idle, what the first sweep of any sheet must otherwise wait for. */
    public static void rehearse() {
        read("", "use timber: C24\ncheck c: design(1, 1) * k_cr * f_m,d / f_v,d", key -> {
                    throw new IllegalStateException();
                })
                .model("")
                .defaults();
        Passes.rehearse();
    }

    /** The sheet behind a model, if one is. */
    public static Optional<Calc> of(Model model) {
        return model.script().filter(Calc.class::isInstance).map(Calc.class::cast);
    }

    /** The lines with every kind of blank as a space, which leaves each letter in its column. */
    private static List<String> lines(String text) {
        char[] letters = bounded(text).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char letter = letters[i];
            boolean odd = letter < ' ' || letter > '~';
            if (odd
                    && letter != '\n'
                    && letter != '\r'
                    && (Character.isSpaceChar(letter)
                            || Character.isISOControl(letter)
                            || Character.getType(letter) == Character.FORMAT)) {
                letters[i] = ' ';
            }
        }
        return new String(letters).lines().toList();
    }

    private static String bounded(String text) {
        return text.substring(0, Math.min(text.length(), 2 * Bound.CHARACTERS.most()));
    }

    /** What is allowed, and yet hardly meant, in the order of the lines. */
    public List<Fault> cautions() {
        return draft.checker.cautions.warnings.values().stream()
                .map(Cautions.Warning::place)
                .toList();
    }

    /**
     * The text without a grade that release 2 let pass and ignored, because the extended model does not have it. Any other
     * text is returned as it is.
     */
    public String withoutIgnoredGrade() {
        String[] lines = text.split("(?<=\\n)|(?<=\\r)(?!\\n)", -1);
        for (Fault fault : faults) {
            if (fault.said().template().equals(SheetReader.NOT_INHERITED)) {
                lines[fault.line() - 1] = lines[fault.line() - 1].replaceFirst(":.*", "");
            }
        }
        return String.join("", lines);
    }

    /** In the order of their lines; none if the sheet is sound. */
    public List<Fault> faults() {
        return faults;
    }

    /** Throws an {@link InputException} with the first fault, where there is one. */
    public Model model(String file) {
        if (model == null) {
            InputException first = faults.get(0).in(file);
            throw faults.size() == 1
                    ? first
                    : InputException.of(
                            "{0} (the next fault is on line {1})",
                            first.message(), faults.get(1).line());
        }
        return model;
    }

    @Override
    public List<Note> warnings() {
        return Stream.concat(
                        draft.checker.cautions.warnings.values().stream()
                                .map(warning -> Message.of(
                                        "Line {0}: {1}", warning.place().line(), warning.sentence())),
                        draft.parts.calls.stream()
                                .flatMap(call -> call.part.model().script().stream()
                                        .flatMap(script -> script.warnings().stream())
                                        .map(note -> call.part.about(note.message()))))
                .map(sentence -> new Note(sentence, false))
                .toList();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Map<String, String> words(String language) {
        Map<String, String> words = new HashMap<>();
        parts().forEach(part -> part.model().script().ifPresent(script -> words.putAll(script.words(language))));
        words.putAll(draft.words.byLanguage.getOrDefault(language, Map.of()));
        return words;
    }

    @Override
    public Set<String> texts() {
        return draft.texts();
    }

    @Override
    public Map<String, Message> wordings() {
        return Collections.unmodifiableMap(draft.wordings);
    }

    @Override
    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        for (Statement statement : draft.statements) {
            if (statement.kind() == Statement.Kind.LINK) {
                Passage place = statement.typed().syntax().place();
                links.add(new Link(
                        statement.makes(Quantity.class),
                        Passage.of(0, place.line())
                                .before('#')
                                .before('|')
                                .after('=')
                                .text(),
                        statement.line()));
            }
        }
        return links;
    }

    @Override
    public void follow(ToDoubleFunction<Scalar> given, ObjDoubleConsumer<Quantity> linked) {
        draft.links.follow(given, linked);
    }

    @Override
    public List<Value> needs() {
        List<Value> needs = new ArrayList<>();
        for (Scope.Feed feed : draft.scope.feeds) {
            if (feed.source() instanceof Value value) {
                needs.add(value);
            }
        }
        return needs;
    }

    @Override
    public double saved(Design design) {
        Machine machine = run(design, solver);
        return machine == null
                ? 0
                : Draft.MICROSECONDS_AN_OPERATION
                        * draft.scope.program.main.stream()
                                .mapToDouble(next -> next.routine() instanceof Over loop && !loop.isNeeded(machine)
                                        ? loop.cost()
                                        : 0)
                                .sum();
    }

    /** Not where the time goes into something that a block cannot share: another model, a link, a structure or parts. */
    @Override
    public Optional<DesignBlock> block(Evaluator evaluator, List<Scalar> varied) {
        return draft.base != null || !draft.links.isEmpty() || !draft.structure.plan.isEmpty() || !draft.parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new ColumnBlock(solver, evaluator, varied));
    }

    /** Not where links or a structure of its own could tie the parts together outside the registers. */
    @Override
    public synchronized List<Stage> stages(List<Value> objectives) {
        if (model == null || draft.parts.isEmpty() || !draft.links.isEmpty() || !draft.structure.plan.isEmpty()) {
            return List.of();
        } else if (ties == null) {
            Model whole = model;
            ties = new Stages(draft);
            stages = ties.all(
                    some -> declared(whole.extended(whole.key(), whole.title()).scripted(this), some));
        }
        return objectives.stream().allMatch(ties::addsUp) ? stages : List.of();
    }

    /** The model that the sheet extends, if it does. */
    public Optional<Model> base() {
        return Optional.ofNullable(draft.base);
    }

    /** What each line gives for a design of this sheet's model, by line number. */
    public Map<Integer, Margin> margins(Design design) {
        Machine machine = run(design, solver);
        Map<Integer, Margin> margins = new HashMap<>();
        Map<Integer, Double> largest = new HashMap<>();
        for (Statement statement : draft.statements) {
            if (machine != null && machine.holds(statement.guard())) {
                double figure = machine.registers[statement.register()];
                // Of a line's several checks the largest shows, and of its several results the first.
                margin(
                                statement,
                                statement.kind() == Statement.Kind.CHECK
                                        ? largest.merge(statement.line(), Numbers.settled(figure), Math::max)
                                        : figure,
                                design)
                        .filter(margin ->
                                statement.kind() == Statement.Kind.CHECK || !margins.containsKey(statement.line()))
                        .ifPresent(margin -> margins.put(statement.line(), margin));
            }
        }
        return margins;
    }

    private static Optional<Margin> margin(Statement statement, double figure, Design design) {
        if (!Double.isFinite(figure)) {
            return Optional.of(new Margin("no result", true));
        }
        return Optional.ofNullable(
                switch (statement.kind()) {
                    case INPUT ->
                        new Margin(
                                statement.declared() instanceof Quantity input
                                        ? input.written().show(design.get(input), 5)
                                        : design.text(statement.makes(Parameter.class)),
                                false);
                    case STEP, VALUE, LINK ->
                        new Margin(statement.measure().show(Units.outward(figure, statement.measure()), 4), false);
                    case CHECK ->
                        new Margin(
                                Numbers.utilisation(figure, 3)
                                        + (figure > 1 ? " fails" : figure < 0 ? " is negative" : " passes"),
                                figure > 1 || figure < 0);
                    case RULE -> new Margin(figure == 1 ? "kept" : "broken", figure != 1);
                    case VALID -> new Margin(figure == 1 ? "holds" : "invalid", figure != 1);
                    case CONDITION -> new Margin(figure == 1 ? "yes" : "no", false);
                    default -> null;
                });
    }

    /** What a line can name: the symbols above it, every key in braces, the functions and the words that start a line. */
    public List<Suggestion> suggestions(int line) {
        List<Suggestion> all = new ArrayList<>();
        draft.scope.symbols.forEach((name, symbol) -> {
            if (symbol.line() < line) {
                all.add(new Suggestion(
                        name,
                        symbol.label()
                                + (symbol.unit() == Unit.NONE
                                        ? ""
                                        : " [" + symbol.unit().symbol() + "]")));
            }
        });
        draft.scope.functions.values().stream()
                .filter(own -> own.line() < line)
                .forEach(own -> all.add(new Suggestion(
                        own.name() + "(", (own.form() + "  " + own.fields().label("")).strip())));
        Calls.forms().forEach(form -> all.add(new Suggestion(form.substring(0, form.indexOf('(') + 1), form)));
        if (!draft.structure.plan.isEmpty()) {
            Plan plan = draft.structure.plan;
            StructureCall.forms()
                    .forEach(form -> all.add(new Suggestion(form.substring(0, form.indexOf('(') + 1), form)));
            plan.nodes.stream().sorted().forEach(name -> all.add(new Suggestion(name, "Node")));
            plan.members.keySet().forEach(name -> all.add(new Suggestion(name, "Member")));
            plan.cases.forEach(name -> all.add(new Suggestion(name, "Case")));
            Stream.of("greatest", "least", "scaled(greatest)", "scaled(least)", "instant", "final", "second(")
                    .forEach(word -> all.add(new Suggestion(word, "Loads")));
            Stream.of("rectangle(b, h), or rectangle(b, h_1, h_2)", "section(EA, EI, GA_s)")
                    .forEach(form -> all.add(new Suggestion(form.substring(0, form.indexOf('(') + 1), form)));
        }
        Rule.all().forEach(rule -> all.add(new Suggestion(rule.name() + "(", rule.form() + "  " + rule.meaning())));
        Stream.of(draft.scope.parameters, draft.scope.checks, draft.scope.values)
                .<Declared>flatMap(some -> some.values().stream())
                .forEach(one -> all.add(new Suggestion(
                        (one instanceof Value && draft.scope.checks.containsKey(Spelling.fold(one.key()))
                                        ? "{values."
                                        : "{")
                                + one.key() + "}",
                        one.label())));
        Units.names().forEach(name -> all.add(new Suggestion("[" + name + "]", "")));
        return all;
    }

    /** The innermost call that is open at the end of a line's start, with what it takes; else empty. */
    public List<Suggestion> hints(int line, String start) {
        int depth = 0;
        for (int i = start.length() - 1; i >= 0; i--) {
            depth += start.charAt(i) == ')' ? 1 : start.charAt(i) == '(' ? -1 : 0;
            if (depth < 0) {
                String name = Lexer.spelled(start.substring(0, i).replaceFirst("^.*?([\\p{L}\\d_]*)$", "$1")) + "(";
                if (name.length() > 1) {
                    return suggestions(line).stream()
                            .filter(one -> one.text.equals(name))
                            .toList();
                }
                depth = 0;
            }
        }
        return List.of();
    }

    /** The words that start a line. */
    public static List<String> keywords() {
        return Stream.of(SheetReader.KEYWORDS, StructureLines.KEYWORDS, Sketches.KEYWORDS, List.of("part", "words"))
                .flatMap(List::stream)
                .toList();
    }

    /** A name as it can be typed on any keyboard: sigma_m for σ_m. */
    public static String inLatin(String name) {
        return Lexer.inLatin(name);
    }

    /** A name with its Greek letters: σ_m for sigma_m. */
    public static String spelled(String name) {
        return Lexer.spelled(name);
    }
}
