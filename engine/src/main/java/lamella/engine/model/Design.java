package lamella.engine.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A model with a value for every parameter, and unit rates. Immutable. */
public final class Design {
    private final Model model;
    private final double[] numbers;
    private final Map<Positions, List<Double>> lists;

    /** The unit rates that are not the indicative ones. */
    private final Map<Quantity, Double> rates;

    private Design(Model model, double[] numbers, Map<Positions, List<Double>> lists, Map<Quantity, Double> rates) {
        this.rates = rates;
        this.model = model;
        this.numbers = numbers;
        this.lists = lists;
    }

    static Design defaults(Model model) {
        return of(model, Scalar::initial, Positions::initial);
    }

    public Model model() {
        return model;
    }

    /** A quantity in the engine's units, or the index of a choice's option. */
    public double get(Scalar parameter) {
        return numbers[model.slot(parameter)];
    }

    public List<Double> get(Positions parameter) {
        return Objects.requireNonNull(lists.get(parameter));
    }

    public <T extends Option> T option(Choice<T> choice) {
        return declared(choice).option(get(choice));
    }

    /** The setting as a study file holds it: "145 mm", "GL28h". */
    public String text(Parameter parameter) {
        if (parameter instanceof Positions positions) {
            return positions.write(get(positions));
        }
        Scalar scalar = (Scalar) declared(parameter);
        return scalar.write(get(scalar));
    }

    public Design with(Scalar parameter, double value) {
        model.requireFree(parameter);
        double[] changed = numbers.clone();
        changed[model.slot(parameter)] = declared(parameter).validate(value);
        model.follow(changed);
        return new Design(model, changed, lists, rates);
    }

    /** Sets a parameter from text as a user writes it: {@code with("height", "145 cm")}. */
    public Design with(String key, String text) {
        return with(model.parameter(key), text, Notation.UNKNOWN);
    }

    public Design with(Parameter parameter, String text, Notation notation) {
        if (parameter instanceof Positions positions) {
            Map<Positions, List<Double>> changed = new HashMap<>(lists);
            changed.put(positions, positions.read(text, notation));
            return new Design(model, numbers, Map.copyOf(changed), rates);
        }
        Scalar scalar = (Scalar) declared(parameter);
        return with(scalar, scalar.read(text, notation));
    }

    /** The same settings, and the same strength classes, in a model that has this one's parameters. */
    @Internal
    public Design in(Model twin) {
        return of(
                        twin.ownClasses().equals(model.ownClasses()) ? twin : twin.withOwnClasses(model.ownClasses()),
                        this::get,
                        this::get)
                .priced(this::rate);
    }

    /** At other unit rates, where its model {@link Model#pricing is priced} by them. */
    @Internal
    public Design priced(ToDoubleFunction<Quantity> rate) {
        if (model.pricing().isEmpty()) {
            return this;
        }
        Map<Quantity, Double> own = new HashMap<>();
        for (Quantity field : Prices.RATES) {
            if (rate.applyAsDouble(field) != field.initial()) {
                own.put(field, rate.applyAsDouble(field));
            }
        }
        return own.equals(rates) ? this : new Design(model, numbers, lists, Map.copyOf(own));
    }

    double rate(Quantity field) {
        return rates.getOrDefault(field, field.initial());
    }

    /** The figures are taken to be sound. */
    static Design of(Model model, ToDoubleFunction<Scalar> given, Function<Positions, List<Double>> listed) {
        double[] numbers = new double[model.inputs().size()];
        Map<Positions, List<Double>> lists = new HashMap<>();
        for (int i = 0; i < model.parameters().size(); i++) {
            if (model.parameters().get(i) instanceof Positions list) {
                lists.put(list, listed.apply(list));
            } else {
                numbers[i] = given.applyAsDouble((Scalar) model.parameters().get(i));
            }
        }
        model.follow(numbers);
        return new Design(model, numbers, Map.copyOf(lists), Map.of());
    }

    /** Applies settings by key, in their order. */
    public Design with(Map<String, String> settings) {
        Design design = this;
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            design = design.with(setting.getKey(), setting.getValue());
        }
        return design;
    }

    /** Every setting by key, in the model's order. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        model.parameters().forEach(parameter -> settings.put(parameter.key(), text(parameter)));
        return settings;
    }

    /** Whether the switches leave a parameter or an output in use. */
    public boolean uses(Declared declared) {
        return unmet(declared).isEmpty();
    }

    /** Whether a switch is in use and set as the condition asks. */
    @Internal
    public boolean meets(Condition condition) {
        return unmet(condition).isEmpty();
    }

    /** The first condition that turns a parameter or an output off, counting those of its switches. */
    public Optional<Condition> unmet(Declared declared) {
        for (Condition condition :
                (declared instanceof Parameter parameter ? declared(parameter) : declared).conditions()) {
            Optional<Condition> unmet = unmet(condition);
            if (unmet.isPresent()) {
                return unmet;
            }
        }
        return Optional.empty();
    }

    /** Of alternatives that all fail, the one to name is the first whose own switch is in use. */
    private Optional<Condition> unmet(Condition condition) {
        Parameter choice = model.parameter(condition.choice());
        Optional<Condition> further = unmet(choice);
        if (further.isEmpty() && condition.options().contains(text(choice))) {
            return Optional.empty();
        }
        Optional<Condition> own = further.or(() -> Optional.of(new Condition(condition.choice(), condition.options())));
        Condition alternative = condition.alternative();
        if (alternative == null) {
            return own;
        }
        Optional<Condition> other = unmet(alternative);
        return other.isEmpty() || further.isPresent() ? other : own;
    }

    /** This design with the switches flipped that keep a parameter or an output out of use. */
    public Design using(Declared declared) {
        Design design = this;
        for (int flips = 0; flips < numbers.length && !design.uses(declared); flips++) {
            Condition condition = design.unmet(declared).orElseThrow();
            design = design.with(condition.choice(), condition.options().get(0));
        }
        return design;
    }

    /** Why an option in use is ruled out by the other settings, such as a grade that the chosen tables lack. */
    public Optional<String> conflict(Choice<?> choice) {
        return objection(choice).map(Message::english);
    }

    @Internal
    public Optional<Message> objection(Choice<?> choice) {
        return uses(choice)
                ? refusal(choice, option(choice))
                        .map(english -> Message.quoting(
                                "{0}: {1}",
                                choice.key(), option(choice).objection(this).orElse(Message.verbatim(english))))
                : Optional.empty();
    }

    /** Why the other settings rule an option out. A part judges its own, and the whole is invalid where it refuses one. */
    @Internal
    public Optional<String> refusal(Choice<?> choice, Option option) {
        return choice.key().contains(".") ? Optional.empty() : option.refusal(this);
    }

    /** The checks, values and notes. */
    public Result evaluate() {
        return evaluate(Set.of());
    }

    /** The checks, values and notes, with those profiles and drawings that are asked for. */
    public Result evaluate(Set<? extends Declared> extras) {
        return new Sheet(this, new Details(extras, false)).result();
    }

    /** As {@link #evaluate()}, with the working. */
    public Result explain() {
        return new Sheet(this, new Details(Set.of(), true)).result();
    }

    /** What a more exact method makes of this design, where the model names one. It can take a thousand times as long. */
    public Optional<SecondOpinion> secondOpinion() {
        return model.secondOpinion(this);
    }

    /** The model's own copy of a shared declaration, which has the same class. */
    @SuppressWarnings("unchecked")
    private <P extends Parameter> P declared(P parameter) {
        return (P) model.inputs().get(model.slot(parameter));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design design
                && model.equals(design.model)
                && Arrays.equals(numbers, design.numbers)
                && lists.equals(design.lists)
                && rates.equals(design.rates);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return model.key() + " " + settings();
    }
}
