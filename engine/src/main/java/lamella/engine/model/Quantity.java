package lamella.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Product;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A number with a unit. It is declared in that unit and held in the engine's. Unless declared otherwise it is above 0. */
public final class Quantity extends Scalar {
    private record Slider(double from, double to, double initial) {}

    private record Limits(double least, boolean leastIncluded, double most, boolean whole) {}

    private record Force(String convention, List<String> symbols) {}

    private final Unit unit;
    private final Slider slider;
    private final Limits limits;
    private final Stock stock;
    private final @Nullable Value suggestion;
    private final Force force;

    private Quantity(
            Naming naming,
            Unit unit,
            Slider slider,
            Limits limits,
            Stock stock,
            @Nullable Value suggestion,
            Force force) {
        super(naming);
        this.unit = unit;
        this.slider = slider;
        this.limits = limits;
        this.stock = stock;
        this.suggestion = suggestion;
        this.force = force;
    }

    public static Quantity of(String key, String symbol, String label, Unit unit) {
        Limits positive = new Limits(0, false, Double.MAX_VALUE, false);
        return new Quantity(
                Naming.of(key, symbol, label),
                unit,
                new Slider(1, 1, 1),
                positive,
                Stock.ANY,
                null,
                new Force("", List.of()));
    }

    @Internal
    public static Quantity in(String key, String symbol, String label, Measure unit) {
        Quantity plain = of(key, symbol, label, unit.unit());
        return unit instanceof Product product ? plain.named(plain.naming.in(product)) : plain;
    }

    /** Its unit, or the product of units that its figure is a number of. */
    @Internal
    public Measure written() {
        return Objects.requireNonNullElse(naming.product(), unit);
    }

    /** The slider's range, which is a convenience and no limit, and the default. */
    public Quantity slider(double from, double to, double initial) {
        return new Quantity(
                naming, unit, new Slider(engine(from), engine(to), engine(initial)), limits, stock, suggestion, force);
    }

    public Quantity byDefault(double initial) {
        return new Quantity(
                naming, unit, new Slider(slider.from, slider.to, engine(initial)), limits, stock, suggestion, force);
    }

    public Quantity atLeast(double least) {
        return limited(new Limits(engine(least), true, limits.most, limits.whole));
    }

    public Quantity above(double bound) {
        return limited(new Limits(engine(bound), false, limits.most, limits.whole));
    }

    public Quantity atMost(double most) {
        return limited(new Limits(limits.least, limits.leastIncluded, engine(most), limits.whole));
    }

    /** Of either sign. */
    public Quantity signed() {
        return limited(new Limits(-Double.MAX_VALUE, true, limits.most, limits.whole));
    }

    /** A count. */
    public Quantity whole() {
        return limited(new Limits(limits.least, limits.leastIncluded, limits.most, true));
    }

    public Quantity stocked(Stock sizes) {
        return new Quantity(naming, unit, slider, limits, sizes, suggestion, force);
    }

    /** Names a value of the model that the window offers for this parameter with one click. */
    public Quantity suggestedBy(Value value) {
        return new Quantity(naming, unit, slider, limits, stock, value, force);
    }

    /** Declares an internal force, with a sentence on its sign and the headings that frame programs give it. */
    @Internal
    public Quantity force(String convention, String... symbols) {
        return new Quantity(naming, unit, slider, limits, stock, suggestion, new Force(convention, List.of(symbols)));
    }

    /** Empty unless this is an internal force. */
    @Internal
    public List<String> forceSymbols() {
        return force.symbols;
    }

    /** A sentence, or empty unless this is an internal force. */
    @Internal
    public String signConvention() {
        return force.convention;
    }

    public Quantity help(String text) {
        return named(naming.withHelp(text));
    }

    @Override
    public Quantity when(Condition condition) {
        return named(naming.when(condition));
    }

    public Unit unit() {
        return unit;
    }

    public double sliderFrom() {
        return slider.from;
    }

    public double sliderTo() {
        return slider.to;
    }

    @Override
    public double initial() {
        return slider.initial;
    }

    public boolean isWhole() {
        return limits.whole;
    }

    public Stock stock() {
        return stock;
    }

    public Optional<Value> suggestion() {
        return Optional.ofNullable(suggestion);
    }

    /** The lower limit, which may itself not be allowed; far below any figure where there is none. */
    @Internal
    public double least() {
        return limits.least;
    }

    @Internal
    public double most() {
        return limits.most;
    }

    public boolean allows(double value) {
        return (limits.leastIncluded ? value >= limits.least : value > limits.least)
                && value <= limits.most
                && (!limits.whole || value == Math.rint(value));
    }

    @Internal
    @Override
    public Message limits() {
        List<Message> bounds = new ArrayList<>();
        if (limits.least > -Double.MAX_VALUE) {
            bounds.add(Message.of(limits.leastIncluded ? "at least {0}" : "above {0}", said(limits.least)));
        }
        if (limits.most < Double.MAX_VALUE) {
            bounds.add(Message.of("at most {0}", said(limits.most)));
        }
        Message range = bounds.size() == 2 ? Message.of("{0} and {1}", bounds.toArray()) : Message.join("", bounds);
        return limits.whole
                ? Message.of("a whole number, {0}", range)
                : bounds.isEmpty() ? Message.of("any number") : range;
    }

    @Override
    public double read(String text, Notation notation) {
        return read(text, notation, unit);
    }

    /** Reads text in which a bare number is in another unit of the same kind. */
    public double read(String text, Notation notation, Unit bare) {
        double value;
        try {
            value = written() instanceof Product product ? notation.read(text, product) : notation.read(text, bare);
        } catch (InputException e) {
            throw e.at(key());
        }
        if (!allows(value)) {
            throw refusal(Message.verbatim(InputException.quote(text.strip())));
        }
        return value;
    }

    @Override
    public String write(double value) {
        return (unit.exact(value) + " " + unit.plain()).strip();
    }

    @Override
    public double validate(double value) {
        if (!allows(value)) {
            throw refusal(Double.isFinite(value) ? said(value) : Message.quoting("{0}", value));
        }
        return value + 0.0; // turns −0 into 0, so that equal designs compare equal
    }

    @Internal
    @Override
    public Message said(double value) {
        return Message.join(" ", List.of(unit.exact(value), Message.verbatim(unit.plain())));
    }

    /** The fault of a value that lies outside the limits. */
    @Internal
    public InputException refusal(Message given) {
        return InputException.of(
                "{0}: {1} is not allowed; it must be {2}",
                key(), given, Message.join(". ", List.of(limits(), force.convention)));
    }

    private double engine(double number) {
        return unit.toEngine(BigDecimal.valueOf(number));
    }

    private Quantity limited(Limits other) {
        return new Quantity(naming, unit, slider, other, stock, suggestion, force);
    }

    /** A copy for another model, which does not have the value that this one suggests. {@code own} turns its designs into ours. */
    Quantity apart(Naming other, UnaryOperator<Design> own) {
        Stock sizes = stock.equals(Stock.ANY)
                ? stock
                : new Stock(
                        stock.label(),
                        design -> stock.step().applyAsDouble(own.apply(design)),
                        stock.listed(),
                        stock.start());
        return new Quantity(other, unit, slider, limits, sizes, null, force);
    }

    Quantity named(Naming other) {
        return new Quantity(other, unit, slider, limits, stock, suggestion, force);
    }
}
