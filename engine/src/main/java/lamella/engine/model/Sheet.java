package lamella.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Step;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Numbers;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Tag;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** What a model calculates on: it reads its inputs here, and writes its checks, values, notes and working. */
public final class Sheet implements Recorder, Findings {
    private static final double[] NO_FIGURES = {};

    @Internal
    public static final Remark OUT_OF_RANGE =
            Remark.of("These inputs lie so far out that a result is no longer a finite number.");

    private final Design base;
    private final Model model;
    private final Places inputPlaces;
    private final Option[] chosen;
    private final @Nullable Details details;
    private final @Nullable Ledger ledger;
    private final boolean[] wanted;
    private final boolean wantsValues;
    private final double[] inputs;

    final Checkpoints checkpoints = new Checkpoints();

    final double[] checks;
    final double[] values;

    /** The run in which each check was last entered, and so for the values, which spares clearing them. */
    final long[] checkRuns;

    final long[] valueRuns;
    long run;

    /** Below 0 until a check is entered. */
    double largest;

    /** The slot of the largest utilisation, the first among equals. */
    int governing;

    boolean onlyLargest;
    boolean breaksRule;

    private @Nullable Actual actual;

    /** Whether solid timber has been read in an actual state. */
    boolean[] solid = {false};

    @Nullable
    Remark reason;

    private double[] reasonFigures = NO_FIGURES;

    Sheet(Design design, Details details) {
        this(design, details, design.model().values());
    }

    Sheet(Design design, @Nullable Details details, Collection<Value> wantedValues) {
        this.base = design;
        this.model = design.model();
        this.inputPlaces = model.inputPlaces;
        this.details = details;
        ledger = details != null && details.explains ? new Ledger(design) : null;
        List<Value> needed = model.script().map(Script::needs).orElse(List.of());
        wantsValues = details != null || !wantedValues.isEmpty() || !needed.isEmpty();
        wanted = new boolean[model.values().size()];
        for (Collection<Value> some : List.of(wantedValues, needed)) {
            some.forEach(value -> wanted[model.slot(value)] = true);
        }
        if (model.pricing().filter(pricing -> pricing.isWanted(this)).isPresent()) {
            model.takeoff.values().forEach(value -> wanted[model.slot(value)] = true);
        }
        inputs = new double[model.inputs().size()];
        chosen = new Option[inputs.length];
        checkRuns = new long[model.checks().size()];
        valueRuns = new long[wanted.length];
        checks = new double[model.checks().size()];
        values = new double[model.values().size()];
        for (Parameter parameter : model.inputs()) {
            if (parameter instanceof Scalar scalar) {
                set(scalar, design.get(scalar));
            }
        }
    }

    /** The state whose multiples stand in place of the partial factors; null for a design by the code. */
    @Internal
    public @Nullable Actual actual() {
        return actual;
    }

    /** A class with the strengths that it has in that state, or as it is where there is none. */
    @Internal
    public StrengthClass actual(StrengthClass timber) {
        if (actual == null) {
            return timber;
        }
        solid[0] |= timber.family() == Family.SOLID;
        return actual.of(timber);
    }

    void suppose(@Nullable Actual state) {
        actual = state;
        checkpoints.forget();
    }

    /** This sheet, as one that works for another and so shares its state. */
    Sheet within(Sheet whole) {
        actual = whole.actual;
        solid = whole.solid;
        return this;
    }

    /** In N and mm. */
    public double get(Quantity parameter) {
        return inputs[read(parameter)];
    }

    @SuppressWarnings("unchecked") // the options in a choice's slot are that choice's
    public <T extends Option> T get(Choice<T> parameter) {
        return (T) chosen[read(parameter)];
    }

    /** A quantity, or the index of a choice's option. */
    @Internal
    public double number(Scalar parameter) {
        return inputs[read(parameter)];
    }

    /** Gives a parameter that follows a formula its value. */
    @Internal
    public void follow(Quantity parameter, double value) {
        set(parameter, value);
    }

    /** An output that has been entered for this design; NaN if it has not. */
    @Internal
    public double figure(Output output) {
        int slot = model.slot(output);
        boolean check = output instanceof Check;
        return (check ? checkRuns : valueRuns)[slot] == run ? (check ? checks : values)[slot] : Double.NaN;
    }

    /** In mm, ascending. */
    public List<Double> get(Positions parameter) {
        return base.get((Positions) model.inputs().get(inputPlaces.of(parameter)));
    }

    /** The parameter as a drawing shows it. */
    public Tag tag(Quantity parameter) {
        return new Tag(
                model.inputs().get(inputPlaces.of(parameter)).symbol(),
                get(parameter),
                parameter.unit(),
                parameter.key());
    }

    /**
     * The next early part of the calculation: that of an earlier design of this sweep, if no input that had been read by its
     * end has changed, or else a new one. Such a part enters no check, nor any value that is wanted.
     */
    @Internal
    public <T> @Nullable T reuse(Class<T> type, Function<Sheet, @Nullable T> work) {
        T part = type.cast(checkpoints.resume(this));
        if (part == null) {
            part = work.apply(this);
            if (part != null && reason == null) {
                checkpoints.keep(part, breaksRule);
            }
        }
        return part;
    }

    /** Enters a utilisation. Entered again, as for another load combination, the larger one stands. */
    @Override
    public void check(Check check, double figure) {
        if (onlyLargest && figure >= 0 && figure < largest) {
            return;
        }
        double utilisation = Numbers.settled(figure);
        int slot = model.checkPlaces.of(check);
        if (ledger != null) {
            ledger.claim(check, figure);
        }
        if (!(utilisation >= 0 && utilisation <= Double.MAX_VALUE)) {
            invalid(OUT_OF_RANGE);
        } else if (checkRuns[slot] != run || utilisation > checks[slot]) {
            checks[slot] = utilisation;
            checkRuns[slot] = run;
            if (utilisation > largest || (utilisation == largest && slot < governing)) {
                largest = utilisation;
                governing = slot;
            }
        }
    }

    @Override
    public void value(Value value, double figure) {
        int slot = model.valuePlaces.of(value);
        values[slot] = figure;
        valueRuns[slot] = run;
        if (!Double.isFinite(figure)) {
            invalid(OUT_OF_RANGE);
        }
    }

    public void note(Remark remark, double... figures) {
        breaksRule |= remark.breaksRule();
        if (details != null) {
            Note note = remark.fill(figures.clone());
            details.notes.putIfAbsent(note.text(), note);
        }
    }

    /** Says what this design was not checked for or what it assumes, where the sentence needs figures. */
    @Internal
    public void unchecked(Remark remark, double... figures) {
        if (details != null) {
            details.unchecked.add(remark.fill(figures.clone()).message());
        }
    }

    /** Whether the switches of the design that a sweep starts from leave a parameter in use. It serves notes only. */
    @Internal
    public boolean uses(Parameter parameter) {
        return details != null && base.uses(model.inputs().get(inputPlaces.of(parameter)));
    }

    /** Notes each of these parameters that was changed and is in use, but that nothing has read. */
    @Internal
    public void noteUnread(List<Parameter> offered) {
        for (int i = 0; details != null && i < offered.size(); i++) {
            int slot = inputPlaces.of(offered.get(i));
            if (model.inputs().get(slot) instanceof Scalar setting
                    && (checkpoints.read & 1L << slot) == 0
                    && inputs[slot] != setting.initial()
                    && uses(setting)) {
                note(Remark.of(Message.of("This setting has no effect here: {0}.", setting.label()), false));
            }
        }
    }

    /** Adds a table to the working, or rows to the one of the same title. */
    @Internal
    public void list(Listing listing) {
        if (ledger != null) {
            ledger.list(listing);
        }
    }

    /** Says that the method does not apply; the first reason stands, and no figure is reported. The model then returns. */
    public void invalid(Remark why, double... figures) {
        if (reason == null) {
            reason = why;
            reasonFigures = figures;
        }
    }

    public boolean isInvalid() {
        return reason != null;
    }

    /** Whether anyone will read this value. Only one that is costly to compute needs to ask. */
    public boolean wants(Value value) {
        return wanted[model.valuePlaces.of(value)];
    }

    /** Whether anyone will read any value at all; a sweep of the utilisation does not. */
    public boolean wantsValues() {
        return wantsValues;
    }

    /**
     * The utilisation up to which a check may be left out, because only the largest will be read; else −1. Only a check
     * that is costly to search for needs to ask.
     */
    @Internal
    public double floor() {
        return onlyLargest && largest > 0 ? largest * (1 - 1e-9) : -1; // a search may round differently from its check
    }

    /** Whether anyone will read the notes and what is unchecked; a sweep does not. */
    @Internal
    public boolean wantsNotes() {
        return details != null;
    }

    /** Whether any profile or drawing is asked for. */
    public boolean wantsFigures() {
        return details != null && !details.extras.isEmpty();
    }

    /** Offers a profile, which is computed only if it is asked for. */
    public void profile(Profile profile, Supplier<List<Trace>> traces) {
        if (details != null && details.extras.contains(profile)) {
            details.profiles.put(profile, List.copyOf(traces.get()));
        }
    }

    /** Offers a drawing, which is made only if it is asked for. One offered before a design proves invalid is kept. */
    public void drawing(Drawing drawing, Supplier<List<Element>> elements) {
        if (details != null && details.extras.contains(drawing)) {
            details.drawings.put(drawing, List.copyOf(elements.get()));
        }
    }

    /** Heads the steps that follow, which several checks may share. */
    @Override
    public void topic(String title) {
        if (ledger != null) {
            ledger.topic(null, Message.of(title));
        }
    }

    /** The same for a {@link Message}, which is made only where the working is wanted. */
    @Internal
    public void topic(String template, Object argument) {
        if (ledger != null) {
            ledger.topic(null, Message.of(template, argument));
        }
    }

    /** Gives the steps that follow to one check, under a caption such as the load combination's name. */
    @Override
    public void topic(Check check, String caption) {
        if (ledger != null) {
            ledger.topic(check, Message.of(caption));
        }
    }

    @Internal
    public void topic(Check check, Message caption) {
        if (ledger != null) {
            ledger.topic(check, caption);
        }
    }

    @Internal
    public void topic(Check check, String template, Object argument) {
        if (ledger != null) {
            ledger.topic(check, Message.of(template, argument));
        }
    }

    @Override
    public boolean recording() {
        return ledger != null;
    }

    @Override
    public void record(Step step) {
        if (ledger != null) {
            ledger.record(step);
        }
    }

    @Internal
    @Override
    public void use(Method method, List<Double> operands) {
        if (ledger != null) {
            ledger.use(method, operands);
        }
    }

    Model model() {
        return model;
    }

    Design design() {
        return base;
    }

    @Nullable
    Details details() {
        return details;
    }

    private int read(Scalar parameter) {
        int slot = inputPlaces.of(parameter);
        checkpoints.read |= 1L << slot;
        return slot;
    }

    void set(Scalar parameter, double value) {
        int slot = inputPlaces.of(parameter);
        inputs[slot] = value;
        checkpoints.changed(slot);
        if (parameter instanceof Choice<?>) {
            chosen[slot] = ((Choice<?>) model.inputs().get(slot)).option(value);
        }
    }

    Status solve() {
        largest = -1;
        governing = -1;
        run++;
        checkpoints.start();
        breaksRule = false;
        reason = null;
        model.solve(this);
        if (reason != null) {
            return Status.INVALID;
        }
        return largest < 0 ? Status.COMPUTED : largest <= 1 ? Status.PASS : Status.FAIL;
    }

    Optional<Note> reasonText() {
        return Optional.ofNullable(reason).map(why -> why.fill(reasonFigures));
    }

    Result result() {
        Status status = solve();
        Details found = Objects.requireNonNull(details);

        List<Note> notes = new ArrayList<>(reasonText().stream().toList());
        found.notes.values().stream()
                .sorted(Comparator.comparing(note -> !note.breaksRule()))
                .forEach(notes::add);
        if (status == Status.INVALID) {
            return new Result(
                    base,
                    status,
                    Map.of(),
                    Map.of(),
                    notes,
                    Map.of(),
                    found.drawings,
                    List.of(),
                    List.of(),
                    List.of(),
                    Optional.ofNullable(reason));
        }
        Map<Check, Double> utilisations = entered(model.checks(), checks, checkRuns);
        Map<Value, Double> figures = entered(model.values(), values, valueRuns);
        return new Result(
                base,
                status,
                utilisations,
                figures,
                notes,
                found.profiles,
                found.drawings,
                ledger == null
                        ? List.of()
                        : Stream.concat(
                                        ledger.arrange(utilisations, figures.values()).stream(),
                                        found.workingOfParts.stream())
                                .toList(),
                Stream.concat(
                                found.unchecked.stream(),
                                model.limits(base).stream().map(Message::of))
                        .filter(sentence -> Omission.stands(sentence, utilisations.keySet()))
                        .toList(),
                ledger == null
                        ? List.of()
                        : Stream.concat(ledger.listings().stream(), found.tablesOfParts.stream())
                                .toList(),
                Optional.empty());
    }

    private <T> Map<T, Double> entered(List<T> outputs, double[] figures, long[] runs) {
        Map<T, Double> entered = new LinkedHashMap<>();
        for (int i = 0; i < figures.length; i++) {
            if (runs[i] == run) {
                entered.put(outputs.get(i), figures[i] + 0.0);
            }
        }
        return Collections.unmodifiableMap(entered);
    }
}
