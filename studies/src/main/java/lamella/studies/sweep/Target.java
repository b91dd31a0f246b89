package lamella.studies.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Output;
import lamella.engine.model.Remark;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.probability.NotionalIndex;
import org.jspecify.annotations.Nullable;

/** What is read off each design: one check or value, or with no output the governing utilisation. */
public record Target(@Nullable Output output) {
    public static final Target GOVERNING = new Target(null);

    /** Any model's notional reliability index. It is costly, so {@link #all} leaves it out. */
    @Internal
    public static final Target INDEX = new Target(NotionalIndex.VALUE);

    private static final String GOVERNING_KEY = "utilisation";
    private static final String VALUES = "values.";

    /** The governing utilisation, or the first value in use where the model has no checks. */
    public static Target headline(Design design) {
        List<Value> values = design.model().values();
        return design.model().checks().isEmpty()
                ? new Target(values.stream().filter(design::uses).findFirst().orElse(values.get(0)))
                : GOVERNING;
    }

    /** Everything that a model can be asked for: the governing utilisation, each check, each value. */
    public static List<Target> all(Model model) {
        Stream<Target> outputs = Stream.<Output>concat(model.checks().stream(), model.values().stream())
                .map(Target::new);
        return Stream.concat(model.checks().isEmpty() ? Stream.empty() : Stream.of(GOVERNING), outputs)
                .toList();
    }

    /** What a chart can show: {@link #all}, and the index where there are checks. */
    @Internal
    public static List<Target> charted(Model model) {
        return Stream.concat(
                        all(model).stream(),
                        Stream.of(INDEX).filter(index -> !model.checks().isEmpty()))
                .toList();
    }

    /** About how many times the model runs for one reading of these. */
    @Internal
    public static double runs(List<Target> targets, Design design) {
        return targets.stream().anyMatch(Target::isIndex) ? NotionalIndex.runs(design) : 1;
    }

    @Internal
    public boolean isIndex() {
        return NotionalIndex.VALUE.equals(output);
    }

    /** Where a check and a value share a name it means the check, and {@code values.NAME} the value. */
    public static Target parse(String text, Model model) {
        Map<String, Target> names = new LinkedHashMap<>();
        charted(model).forEach(target -> names.putIfAbsent(target.key(model), target));
        List<String> offered = List.copyOf(names.keySet());
        model.checks().forEach(check -> names.put("checks." + check.key(), new Target(check)));
        model.values().forEach(value -> names.put(VALUES + value.key(), new Target(value)));
        if (!model.checks().isEmpty()) {
            names.putIfAbsent(INDEX.fullKey(), INDEX);
        }
        return Spelling.find(text.strip(), names.entrySet(), Map.Entry::getKey)
                .map(Map.Entry::getValue)
                .orElseThrow(() -> Spelling.unknown(text, offered, Message.quoting("an output of {0}", model.key())));
    }

    /** The shortest name that {@link #parse} reads back. */
    public String key(Model model) {
        if (output == null) {
            return GOVERNING_KEY;
        }
        boolean shared = output instanceof Value
                && model.checks().stream().anyMatch(check -> check.key().equals(output.key()));
        return shared ? VALUES + output.key() : output.key();
    }

    /** The name for a saved file, which keeps its meaning if the model gains a check of the same name. */
    public String fullKey() {
        return output == null ? GOVERNING_KEY : (output instanceof Value ? VALUES : "") + output.key();
    }

    public String label() {
        return output == null ? "Governing utilisation" : output.label();
    }

    public String symbol() {
        return output == null ? "η" : output.symbol();
    }

    public Unit unit() {
        return output == null ? Unit.NONE : output.unit();
    }

    public boolean isUtilisation() {
        return !(output instanceof Value);
    }

    public static Evaluator evaluator(Design design, List<Target> targets) {
        return new Evaluator(
                design,
                targets.stream()
                        .flatMap(target -> target.output instanceof Value value && !target.isIndex()
                                ? Stream.of(value)
                                : Stream.empty())
                        .toList());
    }

    /** One from which only these targets and the governing check will be read. */
    @Internal
    public static Evaluator leanEvaluator(Design design, List<Target> targets) {
        return targets.size() == 1 && targets.get(0).output == null
                ? Evaluator.ofLargest(design)
                : evaluator(design, targets);
    }

    /** Whether the evaluator's last run, which ended in {@code status}, gave this figure. */
    public boolean isIn(Evaluator evaluator, Status status) {
        return output == null
                ? status == Status.PASS || status == Status.FAIL
                : isIndex() ? !Double.isNaN(NotionalIndex.of(evaluator)) : evaluator.has(output);
    }

    /** The figure of a run that {@link #isIn} it. */
    public double read(Evaluator evaluator) {
        return output == null
                ? evaluator.utilisation()
                : isIndex() ? NotionalIndex.of(evaluator) : evaluator.get(output);
    }

    /** The figure of a finished run at position {@code x}, or the reason why there is none. */
    public Reading reading(Evaluator evaluator, Status status, double x) {
        return isIn(evaluator, status)
                ? new Reading(x, read(evaluator), null, evaluator.breaksRule(), null, status == Status.FAIL)
                : new Reading(
                        x,
                        0,
                        evaluator.objection().orElseGet(this::absence),
                        false,
                        evaluator.cause().orElse(null),
                        false);
    }

    /** The figure for one design. */
    public Reading reading(Design design, double x) {
        Evaluator evaluator = evaluator(design, List.of(this));
        return reading(evaluator, evaluator.run(), x);
    }

    /** What all the designs without this figure, for the same cause as the last run, have in common. */
    public String cause(Evaluator evaluator) {
        return outline(evaluator).english();
    }

    /** The same, in its parts. */
    @Internal
    public Message outline(Evaluator evaluator) {
        return evaluator.cause().map(Remark::outline).orElseGet(this::absence);
    }

    private Message absence() {
        return isIndex()
                ? Message.of(
                        "No check of the timber's strength under characteristic loads applies, so there is no index.")
                : Message.of("{0} does not apply with these settings.", label());
    }
}
