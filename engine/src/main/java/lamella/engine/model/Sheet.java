package lamella.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Step;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Tag;
import org.jspecify.annotations.Nullable;

/** What a model calculates on: it reads its inputs here, and writes its checks, values, notes and working. */
public final class Sheet implements Recorder {
    private static final double[] NO_FIGURES = {};
    private static final Remark OUT_OF_RANGE =
            Remark.of("These inputs lie so far out that a result is no longer a finite number.");

    private final Design base;
    private final Model model;
    private final int[] slots;
    private final Option[] chosen;
    private final @Nullable Details details;
    private final boolean recording;
    private final long wantedValues;

    /** By the parameters' ids, as {@code chosen} is, which spares every reading a look-up. */
    private final double[] inputs;

    final double[] checks;
    final double[] values;
    long checksSet;
    long valuesSet;
    double largest;
    boolean breaksRule;

    @Nullable
    Remark reason;

    private double[] reasonFigures = NO_FIGURES;

    Sheet(Design design, Details details) {
        this(design, details, -1L);
    }

    Sheet(Design design, @Nullable Details details, long wantedValues) {
        this.base = design;
        this.model = design.model();
        this.slots = model.slots();
        this.details = details;
        this.recording = details != null && details.explains;
        this.wantedValues = wantedValues;
        inputs = new double[slots.length];
        chosen = new Option[slots.length];
        checks = new double[model.checks().size()];
        values = new double[model.values().size()];
        for (Parameter parameter : model.parameters()) {
            if (parameter instanceof Scalar scalar) {
                set(scalar, design.get(scalar));
            }
        }
    }

    /** In N and mm. */
    public double get(Quantity parameter) {
        return inputs[parameter.id];
    }

    @SuppressWarnings("unchecked") // the options in a choice's slot are that choice's
    public <T extends Option> T get(Choice<T> parameter) {
        return (T) chosen[parameter.id];
    }

    /** In mm, ascending. */
    public List<Double> get(Positions parameter) {
        return base.get(parameter);
    }

    /** The parameter as a drawing shows it. */
    public Tag tag(Quantity parameter) {
        return new Tag(
                model.parameters().get(slots[parameter.id]).symbol(),
                get(parameter),
                parameter.unit(),
                parameter.key());
    }

    /** Enters a utilisation. Entered again, as for another load combination, the larger one stands. */
    public void check(Check check, double utilisation) {
        int slot = slots[check.id];
        if (!(utilisation >= 0 && utilisation <= Double.MAX_VALUE)) {
            invalid(OUT_OF_RANGE);
        } else if ((checksSet & 1L << slot) == 0 || utilisation > checks[slot]) {
            checks[slot] = utilisation;
            checksSet |= 1L << slot;
            largest = Math.max(largest, utilisation);
        }
    }

    public void value(Value value, double figure) {
        int slot = slots[value.id];
        values[slot] = figure;
        valuesSet |= 1L << slot;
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
        return (wantedValues & 1L << slots[value.id]) != 0;
    }

    /** Whether anyone will read any value at all; a sweep of the utilisation does not. */
    public boolean wantsValues() {
        return wantedValues != 0;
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
    public void topic(String title) {
        if (details != null) {
            details.topic = title;
            details.check = null;
        }
    }

    /** Gives the steps that follow to one check, under a caption such as the load combination's name. */
    public void topic(Check check, String caption) {
        if (details != null) {
            details.topic = caption;
            details.check = check;
        }
    }

    @Override
    public boolean recording() {
        return recording;
    }

    @Override
    public void record(Step step) {
        if (details != null) {
            details.entries.add(new Working.Entry(details.check, new Working.Line(details.topic, step)));
        }
    }

    void set(Scalar parameter, double value) {
        inputs[parameter.id] = value;
        if (parameter instanceof Choice<?>) {
            chosen[parameter.id] = ((Choice<?>) model.parameters().get(model.slot(parameter))).option(value);
        }
    }

    Status solve() {
        largest = 0;
        checksSet = 0;
        valuesSet = 0;
        breaksRule = false;
        reason = null;
        model.solve(this);
        if (reason != null) {
            return Status.INVALID;
        }
        return checksSet == 0 ? Status.COMPUTED : largest <= 1 ? Status.PASS : Status.FAIL;
    }

    /** The slot of the largest utilisation, or −1 where there is none. */
    int governing() {
        int worst = -1;
        for (long left = checksSet; left != 0; left &= left - 1) {
            int slot = Long.numberOfTrailingZeros(left);
            worst = worst < 0 || checks[slot] > checks[worst] ? slot : worst;
        }
        return worst;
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
            return new Result(base, status, Map.of(), Map.of(), notes, Map.of(), found.drawings, List.of());
        }
        Map<Check, Double> utilisations = entered(model.checks(), checks, checksSet);
        return new Result(
                base,
                status,
                utilisations,
                entered(model.values(), values, valuesSet),
                notes,
                found.profiles,
                found.drawings,
                Working.arrange(found.entries, utilisations));
    }

    private static <T> Map<T, Double> entered(List<T> outputs, double[] figures, long set) {
        Map<T, Double> entered = new LinkedHashMap<>();
        for (int i = 0; i < figures.length; i++) {
            if ((set & 1L << i) != 0) {
                entered.put(outputs.get(i), figures[i] + 0.0);
            }
        }
        return Collections.unmodifiableMap(entered);
    }
}
