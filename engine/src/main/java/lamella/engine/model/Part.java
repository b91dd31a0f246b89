package lamella.engine.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.material.StrengthClass;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A model within a sheet. The sheet has a copy of each of its declarations, under the key NAME.KEY. */
@Internal
public final class Part {
    /** A search meets each design of a part again with every design of the others, and calculates it once. */
    private static final int REMEMBERED = 500;

    /** Of a slow part, enough are kept for a design chart's second objective. */
    private static final int REMEMBERED_OF_SLOW = 4000;

    private static final double SLOW_MICROSECONDS = 100;

    private record Asked(Design design, List<Value> wanted, boolean withNotes) {}

    private final String name;
    private final String label;
    private final Model model;

    /** The sheet's copy of each of the model's declarations, in their order. */
    private final Map<Declared, Declared> copies = new LinkedHashMap<>();

    private final List<Condition> switches;
    private final Map<Asked, Run> runs = new ConcurrentHashMap<>();
    private final Map<Design, Optional<SecondOpinion>> opinions = new ConcurrentHashMap<>();
    private final Map<String, Message> wordings = new HashMap<>();
    private final Map<List<StrengthClass>, Model> withClasses = new ConcurrentHashMap<>();

    /** {@code switches} are the sheet's own, under which alone the part counts. */
    public Part(String name, String label, Model model, List<Condition> switches) {
        this.name = name;
        this.label = label;
        this.model = model;
        this.switches = List.copyOf(switches);
        model.script().ifPresent(script -> wordings.putAll(script.wordings()));
        Stream.of(model.parameters(), model.checks(), model.values(), model.profiles(), model.drawings())
                .<Declared>flatMap(List::stream)
                .forEach(one -> copies.put(
                        one,
                        named(
                                one,
                                new Naming(
                                        new Object(),
                                        key(one.key()),
                                        one.symbol(),
                                        labelled(one.label()),
                                        one.help(),
                                        switches,
                                        one.naming.product()))));
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Model model() {
        return model;
    }

    /** Whether the whole's switches leave it in. */
    public boolean countsIn(Design whole) {
        return switches.stream().allMatch(whole::meets);
    }

    public String key(String own) {
        return name + "." + own;
    }

    /** See {@link Script#wordings}. */
    public Map<String, Message> wordings() {
        return Collections.unmodifiableMap(wordings);
    }

    /** A label of the model's, with the part's before it. */
    @SuppressWarnings("PiecedText") // the wordings keep its parts
    public String labelled(String own) {
        Message whole = about(Message.of(own));
        wordings.put(whole.english(), whole);
        return whole.english();
    }

    /** The label of one of the whole's copies, without the part's before it. */
    public String ownLabel(Declared copy) {
        return copies.entrySet().stream()
                .filter(one -> one.getValue().equals(copy))
                .map(one -> one.getKey().label())
                .findFirst()
                .orElse(copy.label());
    }

    public Message about(Message words) {
        return Message.of("{0}: {1}", label, words);
    }

    @SuppressWarnings("unchecked") // a copy has the class of its original
    public <T extends Declared> T copy(T own) {
        return (T) Objects.requireNonNull(copies.get(own));
    }

    /** The copy, in use under these further conditions. */
    @SuppressWarnings("unchecked")
    public <T extends Declared> T copy(T own, List<Condition> conditions) {
        Naming naming = copy(own).naming;
        for (Condition condition : conditions) {
            naming = naming.when(condition);
        }
        return (T) named(own, naming);
    }

    /** The part's design as far as the whole's sliders give it, which is all that buildable sizes depend on. */
    private Design bySliders(Design whole) {
        Design own = model.defaults();
        for (Parameter parameter : model.parameters()) {
            if (parameter instanceof Quantity number
                    && whole.model().parameters().contains(copy(number))) {
                own = own.with(number, whole.get(copy(number)));
            }
        }
        return own;
    }

    private Declared named(Declared own, Naming naming) {
        if (own instanceof Quantity number) {
            return number.apart(naming, this::bySliders);
        } else if (own instanceof Choice<?> choice) {
            return choice.named(naming);
        } else if (own instanceof Positions list) {
            return list.named(naming);
        } else if (own instanceof Check check) {
            return check.named(naming);
        } else if (own instanceof Value value) {
            return value.named(naming);
        }
        return own instanceof Profile profile ? profile.named(naming) : ((Drawing) own).named(naming);
    }

    /** The model with the strength classes of the whole. */
    public Model modelIn(Sheet whole) {
        List<StrengthClass> classes = whole.model().ownClasses();
        return classes.isEmpty() ? model : withClasses.computeIfAbsent(classes, model::withOwnClasses);
    }

    /** The part's design. {@code given} has a sound figure for each scalar of {@link #modelIn}. */
    public Design design(Sheet whole, ToDoubleFunction<Scalar> given) {
        return Design.of(modelIn(whole), given, list -> whole.get(copy(list))).priced(whole::get);
    }

    /** Calculates the part, with as much detail as is wanted of the whole, and at least the values that are {@code read}. */
    public Run run(Sheet whole, Design design, Collection<Value> read) {
        Details details = whole.details();
        if (details == null) {
            List<Value> wanted = model.values().stream()
                    .filter(value -> read.contains(value) || whole.wants(copy(value)))
                    .toList();
            Supplier<Run> plain = () -> {
                Sheet own = new Sheet(design, null, wanted);
                own.within(whole).solve();
                return new Run(own, null, null);
            };
            // No actual state comes twice.
            return whole.actual() != null ? plain.get() : remembered(runs, new Asked(design, wanted, false), plain);
        }
        Set<Declared> extras = new HashSet<>(copies.keySet());
        extras.removeIf(one -> !details.extras.contains(copy(one)));
        Supplier<Run> detailed = () -> {
            Sheet own = new Sheet(design, new Details(extras, details.explains));
            return new Run(own, own.result(), null);
        };
        return extras.isEmpty() && !details.explains
                ? remembered(runs, new Asked(design, List.of(), true), detailed)
                : detailed.get();
    }

    private <K, V> V remembered(Map<K, V> known, K key, Supplier<V> work) {
        V found = known.get(key);
        if (found == null) {
            found = work.get();
            if (known.size() > (model.effort(model.defaults()) > SLOW_MICROSECONDS ? REMEMBERED_OF_SLOW : REMEMBERED)) {
                known.clear();
            }
            known.put(key, found);
        }
        return found;
    }

    /** The part as it came out in one design. */
    public final class Run {
        private final Sheet own;
        private final @Nullable Result result;
        private final @Nullable Result opinion;

        private Run(Sheet own, @Nullable Result result, @Nullable Result opinion) {
            this.opinion = opinion;
            this.own = own;
            this.result = result;
        }

        public Sheet sheet() {
            return own;
        }

        public Optional<SecondOpinion> secondOpinion() {
            return own.isInvalid() ? Optional.empty() : remembered(opinions, own.design(), own.design()::secondOpinion);
        }

        /** With the checks of its second opinion, if it has one, in place of its own. */
        public Run bySecondOpinion() {
            return new Run(
                    own, result, secondOpinion().map(SecondOpinion::result).orElse(null));
        }

        /** NaN where it has none. */
        public double figure(Output output) {
            if (opinion != null && output instanceof Check) {
                return opinion.checks().getOrDefault(output, Double.NaN);
            }
            return own.isInvalid() ? Double.NaN : own.figure(output);
        }

        /** Why the part is invalid, if it is. */
        public Optional<Message> objection() {
            return (opinion != null && opinion.status() == Status.INVALID
                            ? opinion.notes().stream().findFirst()
                            : own.reasonText())
                    .map(note -> about(note.message()));
        }

        /** Even an invalid part may have been drawn. */
        public void draw(Sheet whole) {
            if (result != null) {
                result.drawings()
                        .forEach((drawing, elements) -> whole.drawing(
                                copy(drawing),
                                () -> elements.stream()
                                        .filter(element -> !(element instanceof Element.Target))
                                        .map(element -> Element.rekeyed(element, Part.this::key))
                                        .toList()));
            }
        }

        /** Enters all that the part found as the whole's own. */
        public void report(Sheet whole) {
            for (Check check : model.checks()) {
                if (!Double.isNaN(figure(check))) {
                    whole.check(copy(check), figure(check));
                }
            }
            for (Value value : model.values()) {
                if (!Double.isNaN(figure(value))) {
                    whole.value(copy(value), figure(value));
                }
            }
            whole.breaksRule |= own.breaksRule;
            Details details = whole.details();
            if (result == null || details == null) {
                return;
            }
            for (Note note : result.notes()) {
                Note named = new Note(about(note.message()), note.breaksRule());
                details.notes.putIfAbsent(named.text(), named);
            }
            result.assumptions().forEach(sentence -> details.unchecked.add(about(sentence)));
            result.profiles().forEach((profile, traces) -> whole.profile(copy(profile), () -> traces));
            for (Working working : result.working()) {
                Check check = working.check();
                details.workingOfParts.add(new Working(
                        check == null ? null : copy(check),
                        working.lines().stream()
                                .map(line -> check != null
                                        ? line
                                        : new Working.Line(about(line.heading()), line.step(), line.restated()))
                                .toList(),
                        working.others()));
            }
            for (Listing table : result.listings()) {
                details.tablesOfParts.add(new Listing(
                        table.title(),
                        table.note().equals(Message.EMPTY) ? Message.of(label) : about(table.note()),
                        table.headings(),
                        table.columns(),
                        table.rows()));
            }
        }
    }
}
