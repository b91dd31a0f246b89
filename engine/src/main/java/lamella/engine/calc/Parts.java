package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.ModelBuilder;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Part;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Value;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;

/** Reads a sheet's {@code part} lines and the {@code set} lines that link them, and declares what they bring. */
final class Parts {
    private static final String FORM = "part NAME: MODEL | label | times n";
    private static final Message MORE = Message.of("More settings");
    private static final int LEADING_OF_EACH = 2;

    final List<PartCall> calls = new ArrayList<>();
    final Totals totals;
    private final Draft draft;

    /** The parameters that the parts' set choices leave in use. */
    private final Set<Parameter> offered = new HashSet<>();

    Parts(Draft draft) {
        this.draft = draft;
        totals = new Totals(draft);
    }

    boolean isEmpty() {
        return calls.isEmpty();
    }

    /** The microseconds of those that count in a design. */
    double effort(Design design) {
        double effort = 0;
        for (PartCall call : calls) {
            effort += call.part.countsIn(design) ? call.effort() : 0;
        }
        return effort;
    }

    boolean isOffered(Parameter copy) {
        return offered.contains(copy);
    }

    void read(Passage word, Passage rest, Fields fields, Function<String, Model> models) {
        fields.within(FORM);
        Passage name = rest.before(':');
        String key = Scope.newKey(name, Map.of(), "a part");
        if (rest.after(':').isEmpty()) {
            throw rest.refusal("a part needs a name and a model; write {0}", FORM);
        } else if (named(key).isPresent() || key.matches("(?i)values|checks")) {
            throw name.refusal("{0} is taken; choose another name for the part", key);
        } else if (totals.sealedAt > 0) {
            throw word.refusal(
                    "the totals are read on line {0}, so all parts must stand above that line", totals.sealedAt);
        } else if (draft.structure.depth() > 0 || draft.base != null) {
            throw word.refusal(
                    draft.base != null
                            ? "a sheet that extends a model can have no parts; make that model a part too"
                            : "a part cannot stand within a for; count it with times");
        }
        boolean unlabelled = fields.all().size() == 2 && fields.get(1).matches("times .*");
        Passage count = fields.get(unlabelled ? 1 : 2);
        if (!count.isEmpty() && !count.matches("times .*")) {
            throw count.refusal("{0} is no count; write one such as times n + 1", count.quoted());
        }
        int times = count.isEmpty()
                ? Program.ONE
                : draft.structure.number(count.rest(), Dimension.NONE, Message.verbatim("times"));
        String label = (unlabelled ? new Fields(List.of(fields.get(0))) : fields).label(key);
        Part part = new Part(key, label, rest.after(':').read(models), draft.scope.switches());
        if (calls.isEmpty()) {
            totals.offerRates(word);
        }
        calls.add(new PartCall(draft, part, times, word));
        draft.headings.add(label);
    }

    private Optional<PartCall> named(String name) {
        return Spelling.find(name, calls, call -> call.part.name());
    }

    /** The part whose parameter a {@code set} line names, if it names one. */
    Optional<PartCall> owner(Passage key) {
        return key.has('.') ? named(key.before('.').text().replace("{", "")) : Optional.empty();
    }

    void set(PartCall call, Passage key, Passage text, Fields fields) {
        Scope scope = draft.scope;
        Part part = call.part;
        Parameter own = key.after('.').read(name -> part.model().parameter(name.replace("}", "")));
        String folded = Spelling.fold(part.key(own.key()));
        if (call.lines.containsKey(folded)) {
            throw key.refusal("{0} is set twice; remove one of the two lines", part.key(own.key()));
        } else if (scope.guard() != call.guard && scope.guard() != Program.ONE) {
            throw key.refusal(
                    "a part is set within the when that it stands in, or outside any; use if(…) for a figure that depends on more");
        } else if (own instanceof Choice<?> choice) {
            call.chosen.put(own, chosen(choice, text));
        } else if (own instanceof Quantity number) {
            Typed formula = draft.checker.number(scope.parse(text));
            Formulas.requireKind(part.key(own.key()), number.written(), formula, text);
            draft.checker.cautions.requireAngle(number.unit(), formula);
            call.set(own, formula.register(), key.number());
            report(part.copy(number), formula, key, fields);
        } else {
            throw key.refusal("{0} is not a single number, so it cannot follow a formula", own.key());
        }
        if (call.sealedAt > 0 || scope.isRead(part.copy(own))) {
            throw key.refusal(
                    "{0}, so it cannot be set here; set a part before it is read, and from the parts above it",
                    call.sealedAt > 0
                            ? Message.quoting("a result of {0} is read on line {1}", part.name(), call.sealedAt)
                            : Message.quoting("{0} is read above", part.key(own.key())));
        }
        call.lines.put(folded, key.number());
        scope.parameters.remove(folded);
    }

    /** A parameter that is set becomes a value of its key, unless the part has such a value itself. */
    private void report(Quantity copy, Typed formula, Passage key, Fields fields) {
        Scope scope = draft.scope;
        String symbol = copy.symbol().isEmpty() ? "x" : copy.symbol();
        Term term = Formulas.term(
                fields.get(1).isEmpty() ? copy.label() : fields.get(1).text(),
                symbol,
                copy.unit(),
                fields.get(2).text());
        Value value = scope.values.containsKey(Spelling.fold(copy.key()))
                ? null
                : Value.of(copy.key(), copy.symbol(), copy.label(), copy.unit());
        if (value != null) {
            for (Condition condition : copy.conditions()) {
                value = value.when(condition);
            }
            scope.declare(
                    value,
                    Symbol.number(
                            symbol,
                            copy.label(),
                            Symbol.Role.STEP,
                            formula.register(),
                            copy.written(),
                            scope.guard(),
                            key.number()));
        }
        draft.statements.add(new Statement(
                value == null ? Statement.Kind.STEP : Statement.Kind.VALUE,
                key.number(),
                "Linked parameters",
                owner(key).orElseThrow().guard,
                formula.register(),
                formula,
                term,
                copy.written(),
                value,
                null,
                null));
    }

    /** An option, or another choice: one of the sheet's by its name, or any by its key in braces. */
    private PartCall.Chosen chosen(Choice<?> choice, Passage text) {
        String name = text.text().replaceAll("[{}]", "");
        if (!text.has('{') && Spelling.find(name, choice.options(), Option::key).isPresent()) {
            return new PartCall.Chosen(null, choice.write(choice.read(name, Notation.UNKNOWN)));
        } else if (draft.scope.parameters.get(Spelling.fold(name)) instanceof Choice<?> other) {
            draft.scope.named.set(draft.scope.of(other).register());
            return new PartCall.Chosen(other, "");
        }
        return owner(text)
                .flatMap(call -> Spelling.find(
                                text.after('.').text().replace("}", ""), call.chosen.keySet(), Parameter::key)
                        .map(call.chosen::get))
                .orElseThrow(() -> text.refusal(
                        "{0} is neither a choice above nor an option of {1}; choose from {2}",
                        text.quoted(), choice.key(), choice.limits()));
    }

    /** Calculates what no line has read. */
    void finish(Passage last) {
        if (!calls.isEmpty()) {
            totals.seal(last);
        }
    }

    /** Adds each part's parameters under its label, and gives its outputs the switches that they depend on. */
    void declare(ModelBuilder whole) {
        for (PartCall call : calls) {
            Part part = call.part;
            Model model = part.model();
            for (Model.Group group : model.groups()) {
                List<Parameter> free = group.parameters().stream()
                        .filter(call::isFree)
                        .flatMap(own -> call.offered(own).stream())
                        .toList();
                offered.addAll(free);
                String title = group.isRare() ? part.labelled(MORE.template()) : part.label();
                if (!free.isEmpty()) {
                    whole.group(title, free.toArray(new Parameter[0]));
                }
                if (group.isRare()) {
                    draft.folded.add(title);
                }
            }
            Stream.of(model.checks(), model.values(), model.profiles())
                    .<Declared>flatMap(List::stream)
                    .forEach(own -> draft.scope.declare(call.declared(own), null));
            draft.wordings.putAll(part.wordings());
        }
    }

    /** The parts' own pictures, and then their diagrams. */
    List<Drawing> drawings() {
        return calls.stream()
                .flatMap(call -> call.part.model().drawings().stream().flatMap(own -> call.offered(own).stream()))
                .sorted(Comparator.comparing(Drawing::isDiagram))
                .toList();
    }

    List<Scalar> leading() {
        return calls.stream()
                .flatMap(call -> call.part.model().leading().stream()
                        .map(call.part::copy)
                        .filter(offered::contains)
                        .limit(LEADING_OF_EACH))
                .toList();
    }
}
