package lamella.engine.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/**
 * Runs a model on one design after another without making a result for each. It is the same calculation as
 * {@link Design#evaluate()}. Use one for each thread.
 */
public final class Evaluator {
    private final Model model;
    private final Sheet sheet;
    private long derivedIn = -1;
    private double derived;

    /** Starts from a design. Every check is computed, and of the values at least those wanted. */
    public Evaluator(Design start, Collection<Value> wanted) {
        model = start.model();
        sheet = new Sheet(start, null, wanted);
    }

    /** One of which only the status, the largest utilisation and its check will be read. It may leave the others out. */
    @Internal
    public static Evaluator ofLargest(Design start) {
        Evaluator evaluator = new Evaluator(start, List.of());
        evaluator.sheet.onlyLargest = evaluator.model.script().isEmpty(); // a user's formulas may read any check
        return evaluator;
    }

    /** Changes one input. The caller has validated the value. */
    public void set(Scalar parameter, double value) {
        sheet.set(parameter, value);
    }

    /** From now on calculates a state that the member may really be in, and no longer the design by the code. */
    @Internal
    public void suppose(Actual state) {
        sheet.suppose(state);
    }

    /** Whether any such state had solid timber in it. */
    @Internal
    public boolean readSolidTimber() {
        return sheet.solid[0];
    }

    /** A new one of the same inputs, for the checks alone. */
    @Internal
    public Evaluator twin() {
        Evaluator twin = new Evaluator(sheet.design(), List.of());
        for (Parameter parameter : model.inputs()) {
            if (parameter instanceof Scalar scalar) {
                twin.set(scalar, sheet.number(scalar));
            }
        }
        return twin;
    }

    /** A costly figure that follows from the last run, worked out once for it. There is room for one. */
    @Internal
    public double derived(ToDoubleFunction<Evaluator> figure) {
        if (derivedIn != sheet.run) {
            derived = figure.applyAsDouble(this);
            derivedIn = sheet.run;
        }
        return derived;
    }

    @Internal
    public Model model() {
        return model;
    }

    public Status run() {
        return sheet.solve();
    }

    /** A way to run many designs at once that differ in these parameters, where the model has one. */
    @Internal
    public Optional<DesignBlock> block(List<Scalar> varied) {
        return model.script()
                .filter(script -> model.pricing()
                        .filter(pricing -> pricing.isWanted(sheet))
                        .isEmpty())
                .flatMap(script -> script.block(this, varied));
    }

    /** The inputs as they are set, and what the last run entered. */
    @Internal
    public Sheet sheet() {
        return sheet;
    }

    /** How many parts of the last run's calculation would be kept if this input changed. */
    @Internal
    public int partsKept(Scalar parameter) {
        return sheet.checkpoints.untouchedBy(model.slot(parameter));
    }

    /** The largest utilisation of a design that passed or failed. */
    public double utilisation() {
        return Math.max(0, sheet.largest);
    }

    public Check governing() {
        return model.checks().get(sheet.governing);
    }

    /** The place of {@link #governing} among the model's checks. */
    @Internal
    public int governingPlace() {
        return sheet.governing;
    }

    public boolean breaksRule() {
        return sheet.breaksRule;
    }

    /** Whether the last run was valid and gave this output. */
    public boolean has(Output output) {
        return sheet.reason == null
                && (output instanceof Check ? sheet.checkRuns : sheet.valueRuns)[model.slot(output)] == sheet.run;
    }

    /** An output that the last run {@link #has}. */
    public double get(Output output) {
        return (output instanceof Check ? sheet.checks : sheet.values)[model.slot(output)];
    }

    /** The kind of reason why the last run was invalid. */
    public Optional<Remark> cause() {
        return Optional.ofNullable(sheet.reason);
    }

    /** Why the last run was invalid, with its figures. */
    public Optional<String> reason() {
        return objection().map(Message::english);
    }

    /** The same, in its parts. */
    @Internal
    public Optional<Message> objection() {
        return sheet.reasonText().map(Note::message);
    }
}
