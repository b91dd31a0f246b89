package lamella.studies.sweep;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Stock;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.work.Ceiling;

/**
 * A parameter and the values that it runs through, in the engine's units.
 *
 * @param count the number of values of a range, or 0 where whoever uses it may pick
 */
public record Variation(Scalar parameter, Kind kind, double from, double to, int count, List<Double> listed) {
    public enum Kind {
        /** The values in {@code listed}. */
        LISTED,
        /** Equal steps. */
        EVEN,
        /** Equal ratios. */
        LOGARITHMIC,
        /** The sizes of the range that can be built. */
        STOCK,
        /** The share {@code to} either side of the design's own value. */
        AROUND
    }

    /** Stands for the axis of a model that has no parameter to vary. */
    @Internal
    public static final Variation NOTHING = new Variation(
            Quantity.of("nothing", "", "Nothing", Unit.NONE).slider(1, 2, 1), Kind.EVEN, 1, 2, 0, List.of());

    private static final int MOST_STOCK_SIZES = 100_000;

    public Variation {
        listed = List.copyOf(listed);
    }

    public static Variation listed(Scalar parameter, List<Double> values) {
        if (values.isEmpty()) {
            throw InputException.of("{0}: give at least one value", parameter.key());
        }
        values.forEach(parameter::validate);
        return new Variation(
                parameter, Kind.LISTED, Collections.min(values), Collections.max(values), values.size(), values);
    }

    /** A range, whichever end comes first. */
    public static Variation range(Quantity parameter, Kind kind, double from, double to, int count) {
        double low = parameter.validate(Math.min(from, to));
        double high = parameter.validate(Math.max(from, to));
        if (low == high || !Double.isFinite(kind == Kind.LOGARITHMIC && low > 0 ? high / low : high - low)) {
            throw InputException.of(
                    low == high
                            ? "{0}: the range {1} to {2} is empty; give two different ends"
                            : "{0}: the range {1} to {2} is too wide to divide",
                    parameter.key(),
                    parameter.said(low),
                    parameter.said(high));
        } else if (kind == Kind.LOGARITHMIC && low <= 0) {
            throw InputException.of(
                    "{0}: a logarithmic range must start above 0, not at {1}", parameter.key(), parameter.said(low));
        } else if (parameter.isWhole()
                && (kind == Kind.LOGARITHMIC || (count > 0 && (high - low) % (count - 1) != 0))) {
            throw InputException.of(
                    "{0}: those steps from {1} to {2} are not whole numbers; give only the two ends to get every one",
                    parameter.key(), parameter.said(low), parameter.said(high));
        }
        return new Variation(parameter, kind, low, high, count, List.of());
    }

    /** From the lower end in equal steps, for as long as they stay within the range. */
    @Internal
    public static Variation stepped(Quantity parameter, double from, double to, double step) {
        double low = Math.min(from, to);
        double steps = Math.floor(Math.abs(to - from) / step + 1e-9);
        if (!(step > 0 && steps >= 1)) {
            throw InputException.of(
                    "{0}: a step of {1} is not allowed; it must be above 0 and fit into the range",
                    parameter.key(), parameter.said(step));
        }
        Ceiling.AXIS_VALUES.require(steps + 1);
        double high = Math.min(Math.max(from, to), Numbers.tidy(low + steps * step, Math.abs(low) + steps * step));
        return range(parameter, Kind.EVEN, low, high, (int) steps + 1);
    }

    /** 1, 2 or 5 times a power of ten, that parts a slider's range into at least so many steps. */
    @Internal
    public static BigDecimal roundStep(Quantity quantity, int steps) {
        double rough = (quantity.sliderTo() - quantity.sliderFrom()) / steps;
        int power = (int) Math.floor(Math.log10(rough));
        double lead = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(lead < 2 ? 1 : lead < 5 ? 2 : 5).scaleByPowerOfTen(power);
        return quantity.isWhole() ? step.max(BigDecimal.ONE) : step;
    }

    public static Variation around(Quantity parameter, double share) {
        if (!(share > 0 && share < 1)) {
            throw InputException.of(
                    "{0}: ±{1} is not allowed; it must be above 0 and below 100 %",
                    parameter.key(), Message.of(Unit.PERCENT.show(share, 4)));
        }
        return new Variation(parameter, Kind.AROUND, 0, share, 0, List.of());
    }

    /** A quantity's slider range, or all the options of a choice that the design's other settings allow. */
    public static Variation all(Scalar parameter, Design design) {
        if (parameter instanceof Quantity quantity) {
            return range(quantity, Kind.EVEN, quantity.sliderFrom(), quantity.sliderTo(), 0);
        }
        List<? extends Option> options = ((Choice<?>) parameter).options();
        return listed(
                parameter,
                IntStream.range(0, options.size())
                        .filter(i -> design.refusal((Choice<?>) parameter, options.get(i))
                                .isEmpty())
                        .mapToObj(i -> (double) i)
                        .toList());
    }

    /** Reads key=from:to:count, key=from:to, key=1/2/3, key=a,b,c or a bare key; see the manual for the rest. */
    public static Variation parse(String text, Design design, Notation notation) {
        return text.equals(NOTHING.text())
                        && Spelling.find(NOTHING.parameter.key(), design.model().parameters(), Parameter::key)
                                .isEmpty()
                ? NOTHING
                : VariationText.parse(text, design, notation);
    }

    /** Whether the text gives its key a single value, as a setting does. */
    public static boolean isOneValue(String text, Model model) {
        return VariationText.isOneValue(text, model);
    }

    /** Text that {@link #parse} reads back. */
    public String text() {
        return VariationText.write(this);
    }

    /** With stock sizes, whole numbers and a range about the design's value worked out. */
    public Variation resolved(Design design) {
        if (!(parameter instanceof Quantity quantity)) {
            return this;
        } else if (kind == Kind.AROUND) {
            return aroundValue(quantity, design.get(quantity)).resolved(design);
        } else if (kind == Kind.STOCK && !quantity.stock().equals(Stock.ANY)) {
            List<Double> sizes = quantity.stock()
                    .between(design, from, to)
                    .limit(MOST_STOCK_SIZES + 1)
                    .map(size -> Numbers.tidy(
                            size, Math.abs(size) + Math.abs(quantity.stock().start())))
                    .filter(quantity::allows)
                    .boxed()
                    .toList();
            if (sizes.isEmpty() || sizes.size() > MOST_STOCK_SIZES) {
                throw InputException.of(
                        sizes.isEmpty()
                                ? "{0}: there are no buildable sizes ({1}) from {2} to {3}"
                                : "{0}: there are too many buildable sizes ({1}) from {2} to {3}",
                        quantity.key(),
                        quantity.stock().said(),
                        quantity.said(from),
                        quantity.said(to));
            }
            return listed(quantity, sizes);
        } else if (quantity.isWhole() && count == 0) {
            Ceiling.AXIS_VALUES.require(to - from + 1);
            return range(quantity, Kind.EVEN, from, to, (int) (to - from + 1));
        }
        return kind == Kind.STOCK ? range(quantity, Kind.EVEN, from, to, 0) : this;
    }

    /** A resolved variation with a count of its own, or else this one. */
    public Variation counted(int fallback) {
        return count > 0 ? this : new Variation(parameter, kind, from, to, fallback, listed);
    }

    /** Whether there are values between any two. */
    public boolean isContinuous() {
        return parameter instanceof Quantity quantity && !quantity.isWhole();
    }

    /** One value of a counted variation. Both ends are exact. */
    public double at(int index) {
        if (kind == Kind.LISTED) {
            return listed.get(index);
        } else if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
        }
        if (kind == Kind.LOGARITHMIC) {
            double value = along((double) index / (count - 1));
            return Numbers.tidy(value, value);
        }
        double offset = (to - from) * index / (count - 1);
        return Numbers.tidy(
                from + (Double.isFinite(offset) ? offset : (to - from) / (count - 1) * index),
                Math.max(Math.abs(from), Math.abs(to)));
    }

    /** The value a fraction of the way through a resolved variation; one of its own values if it has a count. */
    public double pick(double fraction) {
        return count > 0 ? at(Math.min(count - 1, (int) (fraction * count))) : along(fraction);
    }

    public List<Double> values() {
        return IntStream.range(0, count).mapToObj(this::at).toList();
    }

    private double along(double fraction) {
        return Math.min(
                to, kind == Kind.LOGARITHMIC ? from * Math.pow(to / from, fraction) : from + (to - from) * fraction);
    }

    /** A value of 0 has no share of its own, so it takes that share of its slider. */
    private Variation aroundValue(Quantity quantity, double value) {
        double reach = to * (value == 0 ? quantity.sliderTo() - quantity.sliderFrom() : Math.abs(value));
        reach = quantity.isWhole() ? Math.max(1, Math.rint(reach)) : reach;
        double low = Numbers.tidy(value - reach, Math.abs(value) + reach);
        double high = Numbers.tidy(value + reach, Math.abs(value) + reach);
        return range(
                quantity,
                Kind.EVEN,
                quantity.allows(low) ? low : Math.min(value, quantity.sliderFrom()),
                quantity.allows(high) ? high : Math.max(value, quantity.sliderTo()),
                0);
    }
}
