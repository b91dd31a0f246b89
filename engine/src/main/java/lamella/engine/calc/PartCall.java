package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Part;
import lamella.engine.model.Prices;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** One {@code part} of a sheet, with the lines that set its parameters. It is calculated where a formula first reads a result of it. */
final class PartCall implements Routine {
    /** A choice of the part that follows one of the whole, or else is fixed. */
    record Chosen(@Nullable Choice<?> follows, String option) {}

    /** Its figures in one design, or why it has none. */
    record Outcome(
            PartCall call,
            Part.@Nullable Run run,
            double count,
            @Nullable Message objection) {}

    private record Setting(int register, int line) {}

    /** The choices that all parts have from the whole, unless they are set. */
    private static final List<String> SHARED = List.of("tables", "service-class", "factors");

    final Part part;
    final int guard;
    final Map<Parameter, Chosen> chosen = new HashMap<>();

    /** The part's own value for each that the totals count. */
    final Map<Value, Value> counted = new HashMap<>();

    /** The line of each {@code set}, by the folded key. */
    final Map<String, Integer> lines = new HashMap<>();

    /** The line on which it is first read; 0 until then. */
    int sealedAt;

    private final Draft draft;
    private final int times;
    private final int line;
    private final Map<Parameter, Setting> settings = new LinkedHashMap<>();
    private final List<Output> outputs;

    /** The part's values that formulas and the totals read. */
    private final Set<Value> read = new HashSet<>();

    private int first;

    PartCall(Draft draft, Part part, int times, Passage place) {
        this.draft = draft;
        this.part = part;
        this.times = times;
        guard = draft.scope.guard();
        line = place.number();
        Model model = part.model();
        outputs = Stream.<Output>concat(model.checks().stream(), model.values().stream())
                .toList();
        for (Parameter own : model.parameters()) {
            if (own instanceof Choice<?> choice && SHARED.contains(own.key())) {
                if (!draft.scope.parameters.containsKey(Spelling.fold(own.key()))) {
                    draft.addShared("All parts", List.of(choice.always()), place);
                }
                if (!(draft.scope.parameters.get(Spelling.fold(own.key())) instanceof Choice<?> shared)) {
                    throw place.refusal(
                            "parts share the choice {0}, which is already a key above; choose another there",
                            own.key());
                }
                draft.scope.named.set(draft.scope.of(shared).register());
                chosen.put(own, new Chosen(shared, ""));
            } else if (own instanceof Quantity rate && Prices.RATES.contains(rate)) {
                set(own, draft.scope.of(own).register(), line);
            } else {
                declare(own, place);
            }
        }
        outputs.forEach(own -> declare(own, place));
        model.profiles().forEach(own -> declare(own, place));
        Totals.COUNTED.forEach(usual -> Takeoff.own(model, usual)
                .filter(value ->
                        model.pricing().stream().noneMatch(own -> own.values().contains(value)))
                .ifPresent(value -> counted.put(usual, value)));
        read.addAll(counted.values());
    }

    private void declare(Declared own, Passage place) {
        Scope scope = draft.scope;
        Bound.PARAMETERS.require(scope.parameters.size() + 1, place);
        draft.requireRoomForAnOutput(place);
        scope.declare(part.copy(own), null);
        if (own instanceof Output output) {
            scope.onDemand.put(part.copy(own), reader -> {
                if (output instanceof Value value) {
                    read.add(value);
                }
                Measure unit = output instanceof Value value ? value.written() : Unit.NONE;
                return Symbol.number(
                        output.symbol().isEmpty() ? "x" : output.symbol(),
                        part.copy(own).label(),
                        Symbol.Role.RESULT,
                        seal(reader) + outputs.indexOf(output),
                        unit,
                        guard,
                        line);
            });
        }
    }

    /** Gives the register of its first result. */
    int seal(int reader) {
        if (sealedAt == 0) {
            sealedAt = reader;
            first = draft.scope.program.emit(this, this);
        }
        return first;
    }

    void set(Parameter own, int register, int on) {
        settings.put(own, new Setting(register, on));
    }

    /** Whether users set it, because no line does. */
    boolean isFree(Parameter own) {
        return !settings.containsKey(own) && !chosen.containsKey(own);
    }

    /** The whole's copy, under the conditions that are left once the set choices are put in; empty where one can never hold. */
    <T extends Declared> Optional<T> offered(T own) {
        List<Condition> left = new ArrayList<>();
        return holds(own.conditions(), left) ? Optional.of(part.copy(own, left)) : Optional.empty();
    }

    /** The same copy, also where it is never in use. */
    <T extends Declared> T declared(T own) {
        return offered(own).orElseGet(() -> part.copy(own));
    }

    private boolean holds(List<Condition> conditions, List<Condition> left) {
        for (Condition condition : conditions) {
            Condition open = null;
            boolean met = false;
            for (Condition one = condition; one != null; one = one.alternative()) {
                Parameter choice = part.model().parameter(one.choice());
                Chosen set = chosen.get(choice);
                if (set != null && condition.alternative() == null && !holds(choice.conditions(), left)) {
                    return false;
                } else if (set != null && set.follows == null) {
                    met |= one.options().contains(set.option);
                } else if (set != null || offered(choice).isPresent()) {
                    Condition renamed = new Condition(
                            set == null
                                    ? part.key(one.choice())
                                    : Objects.requireNonNull(set.follows).key(),
                            one.options());
                    open = open == null ? renamed : open.or(renamed);
                }
            }
            if (!met && open == null) {
                return false;
            }
            if (!met) {
                left.add(Objects.requireNonNull(open));
            }
        }
        return true;
    }

    @Override
    public int[] operands() {
        return IntStream.concat(
                        IntStream.of(guard, times), settings.values().stream().mapToInt(Setting::register))
                .toArray();
    }

    @Override
    public int results() {
        return outputs.size();
    }

    @Override
    public double cost() {
        return 1; // it counts only in the designs that use it
    }

    /** In microseconds. */
    double effort() {
        return part.model().effort(part.model().defaults());
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public void run(Machine machine, int into) {
        Arrays.fill(machine.registers, into, into + results(), Double.NaN);
        if (!machine.holds(guard) || !machine.stage.test(this)) {
            return;
        }
        double count = machine.registers[times];
        List<Message> objections = new ArrayList<>();
        if (!(count >= 0 && count <= Double.MAX_VALUE)) {
            objections.add(Message.of(
                    "Line {0} counts its part {1} times, and that must be at least 0.",
                    line, Numbers.significant(count, 4)));
        }
        Design design = part.design(machine.sheet(), own -> given(machine, own, objections));
        if (!objections.isEmpty()) {
            machine.parts.add(new Outcome(this, null, count, objections.get(0)));
            return;
        }
        Part.Run run = part.run(machine.sheet(), design, read);
        run = machine.isSecondOrder ? run.bySecondOpinion() : run;
        for (int i = 0; i < outputs.size(); i++) {
            Output output = outputs.get(i);
            machine.registers[into + i] =
                    Units.inward(run.figure(output), output instanceof Value value ? value.written() : Unit.NONE);
        }
        machine.parts.add(new Outcome(this, run, count, run.objection().orElse(null)));
    }

    private double given(Machine machine, Scalar own, List<Message> objections) {
        Setting setting = settings.get(own);
        Chosen set = chosen.get(own);
        if (setting != null && own instanceof Quantity number) {
            double raw = Units.outward(machine.registers[setting.register], number.written());
            double value = raw == 0 || !Double.isFinite(raw) ? raw : Numbers.tidy(raw, Math.abs(raw));
            if (number.allows(value)) {
                return value;
            }
            objections.add(
                    Double.isFinite(value)
                            ? Message.of(
                                    "Line {0} makes {1} {2}, and it must be {3}.",
                                    setting.line,
                                    Message.verbatim(part.key(own.key())),
                                    number.written().show(value, 4),
                                    number.limits())
                            : Checker.noResult(setting.line, Message.verbatim(part.key(own.key())))
                                    .remark()
                                    .outline());
        } else if (set != null && own instanceof Choice<?> choice) {
            String option = set.follows == null
                    ? set.option
                    : machine.sheet().get(set.follows).key();
            for (int i = 0; i < choice.options().size(); i++) {
                if (choice.options().get(i).key().equals(option)) {
                    return i;
                }
            }
            objections.add(Message.of(
                    "{0} has no option {1}; it has {2}.",
                    Message.verbatim(part.key(own.key())),
                    Message.verbatim(option),
                    Message.verbatim(choice.allowed())));
        } else if (draft.parts.isOffered(part.copy(own))) {
            return machine.sheet().number(part.copy(own));
        }
        return own.initial();
    }
}
