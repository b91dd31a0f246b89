package lamella.studies.optimise;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Prices;
import lamella.engine.model.Pricing;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;

/**
 * Something to minimise or maximise: an output of the model, or its cost or embodied carbon at the unit rates.
 *
 * @param target the output; for a priced objective, the model's cost or carbon, or else the volume that it cannot do without
 */
public record Objective(Kind kind, Target target, boolean maximised) {
    public enum Kind {
        OUTPUT,
        COST,
        CARBON
    }

    private static final Map<String, String> OTHER_NAMES =
            Map.of("fasteners", Takeoff.FASTENERS.key(), "embodiedcarbon", "carbon");

    public Objective(Kind kind, Target target) {
        this(kind, target, false);
    }

    public Objective maximising(boolean more) {
        return new Objective(kind, target, more);
    }

    /** In the direction that an engineer would want it. */
    @Internal
    public Objective usual() {
        return maximising(target.output() instanceof Value value && value.isPrized());
    }

    /** Whether it is the cost or the carbon. */
    @Internal
    public boolean isPriced() {
        return isCost() || kind == Kind.CARBON || Prices.CARBON.equals(target.output());
    }

    @Internal
    public boolean isCost() {
        return kind == Kind.COST || Prices.COST.equals(target.output());
    }

    /** Every objective of a model, the usual ones first, each to be minimised. */
    public static List<Objective> all(Model model) {
        Set<Objective> all = new LinkedHashSet<>();
        Stream.of(Takeoff.VOLUME, Takeoff.MASS, Takeoff.DEPTH, Takeoff.FASTENERS)
                .filter(model.values()::contains)
                .forEach(value -> all.add(new Objective(Kind.OUTPUT, new Target(value))));
        Stream.of(Takeoff.VOLUME, Takeoff.STEELWORK)
                .flatMap(usual -> Takeoff.own(model, usual).stream())
                .findFirst()
                // A sheet with parts has its rates as parameters, and its cost and carbon as values.
                .filter(volume -> !model.parameters().contains(Prices.TIMBER))
                .ifPresent(volume -> {
                    all.add(new Objective(
                            Kind.COST,
                            new Target(model.pricing().map(Pricing::cost).orElse(volume))));
                    all.add(new Objective(
                            Kind.CARBON,
                            new Target(model.pricing().map(Pricing::carbon).orElse(volume))));
                });
        Target.all(model).stream()
                .filter(target -> model.pricing().stream()
                        .noneMatch(own -> own.values().stream().anyMatch(value -> value.equals(target.output()))))
                .forEach(target -> all.add(new Objective(Kind.OUTPUT, target)));
        return List.copyOf(all);
    }

    public static Objective parse(String text, Model model) {
        String name = OTHER_NAMES.getOrDefault(Spelling.fold(text), text.strip());
        List<Objective> all = all(model);
        return Spelling.find(name, all, Objective::fullKey)
                .orElseGet(() -> Spelling.pick(
                        name,
                        all,
                        objective -> objective.key(model),
                        Message.quoting("an objective of {0}", model.key())));
    }

    public String key(Model model) {
        return kind == Kind.OUTPUT ? target.key(model) : fullKey();
    }

    /** The name for a saved file. */
    public String fullKey() {
        return kind == Kind.OUTPUT ? target.fullKey() : kind.name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return kind == Kind.OUTPUT
                        || (target.output() instanceof Value value
                                && value.key().equals(fullKey()))
                ? target.label()
                : kind == Kind.COST ? "Cost (indicative)" : "Embodied carbon (indicative)";
    }

    /** The unit that converts the figure; priced figures need none. */
    public Unit unit() {
        return kind == Kind.OUTPUT ? target.unit() : Unit.NONE;
    }

    public String unitName(Display display) {
        return kind == Kind.OUTPUT ? display.unit(unit()).symbol() : kind == Kind.COST ? "€" : "kg CO₂e";
    }

    public String plainUnit() {
        return kind == Kind.OUTPUT ? unit().plain() : kind == Kind.COST ? "EUR" : "kg CO2e";
    }

    public String show(double figure, Display display) {
        double shown = display.unit(unit()).fromEngine(figure);
        return ((isPriced() && shown >= 1e4 && shown < 1e12
                                ? Numbers.count(Math.round(Numbers.rounded(shown, 4)))
                                : Numbers.significant(shown, 4))
                        + " " + unitName(display))
                .strip();
    }

    /** The figure for one design, where it has one. */
    public OptionalDouble of(Design design, Rates rates) {
        Evaluator evaluator = Target.evaluator(design, needs(design.model()));
        return target.isIn(evaluator, evaluator.run())
                ? OptionalDouble.of(reader(design.model(), rates).applyAsDouble(evaluator))
                : OptionalDouble.empty();
    }

    /** Refuses a model with a value that looks meant to be priced and cannot be. */
    List<Target> needs(Model model) {
        return kind == Kind.OUTPUT
                ? List.of(target)
                : Stream.concat(
                                Stream.of(target),
                                priced(model).values().stream().map(Target::new))
                        .toList();
    }

    /** Reads the figure off a finished run. */
    ToDoubleFunction<Evaluator> reader(Model model, Rates rates) {
        if (kind == Kind.OUTPUT) {
            return target::read;
        }
        Map<Value, Value> priced = priced(model);
        return evaluator -> {
            ToDoubleFunction<Value> takeoff = usual -> {
                Value own = priced.get(usual);
                return own != null && evaluator.has(own) ? evaluator.get(own) : 0;
            };
            return kind == Kind.COST ? rates.cost(takeoff) : rates.carbon(takeoff);
        };
    }

    /** The model's own value for each that has a price. A sheet declares its own, so they are found by key. */
    private static Map<Value, Value> priced(Model model) {
        Map<Value, Value> priced = new LinkedHashMap<>();
        Prices.PRICED.forEach(usual -> Spelling.find(usual.key(), model.values(), Value::key)
                .ifPresent(own -> {
                    if (!Takeoff.isLike(own, usual)) {
                        throw InputException.of(
                                usual.unit() == Unit.NONE
                                        ? "{0} cannot be priced; give it no unit, or another name"
                                        : "{0} cannot be priced; give it in {1}, or another name",
                                own.key(),
                                usual.unit().plain());
                    }
                    priced.put(usual, own);
                }));
        return priced;
    }
}
