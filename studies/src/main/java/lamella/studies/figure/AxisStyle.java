package lamella.studies.figure;

import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** An author's label, unit, range and scale for an axis. Whatever is empty or null is left to the chart. */
@Internal
public record AxisStyle(
        String label,
        String unit,
        @Nullable Amount from,
        @Nullable Amount to,
        boolean logarithmic,
        boolean reversed) {
    public static final AxisStyle USUAL = new AxisStyle("", "", null, null, false, false);

    public AxisStyle {
        unit = unit.isBlank() ? "" : Amount.unit(unit).plain();
        if (from != null && to != null && from.unit().equals(to.unit()) && from.number() >= to.number()) {
            throw InputException.of(
                    "the range from {0} to {1} is empty; give the smaller end first", from.text(), to.text());
        }
    }

    public AxisStyle between(@Nullable Amount low, @Nullable Amount high) {
        return new AxisStyle(label, unit, low, high, logarithmic, reversed);
    }

    public AxisStyle named(String otherLabel, String otherUnit) {
        return new AxisStyle(otherLabel, otherUnit, from, to, logarithmic, reversed);
    }

    public AxisStyle scaled(boolean inLogarithms, boolean backward) {
        return new AxisStyle(label, unit, from, to, inLogarithms, backward);
    }

    /** The author's unit where it is of the same kind as the usual one, and otherwise that. */
    public Unit unit(Unit usual) {
        return unit.isEmpty() ? usual : usual.alike(unit).orElse(usual);
    }

    public boolean hasRange() {
        return from != null || to != null;
    }

    /** The range on an axis in this unit, with the ends that are not set taken from {@code natural}. */
    public Span span(Span natural, String axisUnit) {
        double low = from == null ? natural.from() : from.in(axisUnit);
        double high = to == null ? natural.to() : to.in(axisUnit);
        return high > low
                ? new Span(low, high)
                : from == null ? new Span(high - natural.length(), high) : new Span(low, low + natural.length());
    }
}
