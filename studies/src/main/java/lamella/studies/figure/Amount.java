package lamella.studies.figure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;

/** A place on an axis. With a unit it stays put when the axis changes its own; without one it is in the unit shown. */
@Internal
public record Amount(double number, String unit) {
    public static Amount parse(String text, Notation notation) {
        Optional<Unit> unit = Arrays.stream(Unit.values())
                .flatMap(kind -> Notation.unitIn(text, kind).stream())
                .findFirst();
        Unit given = unit.orElse(Unit.NONE);
        return new Amount(Double.parseDouble(given.exact(notation.read(text, given))), given.plain());
    }

    /** A place that was pointed at, with no more digits than an axis of that length can show. */
    public static Amount pointed(double number, double axisLength, String axisUnit) {
        int decimals = (int) Math.max(-300, Math.min(300, 2 - Math.floor(Math.log10(axisLength))));
        return new Amount(
                Double.parseDouble(Numbers.fixed(number, decimals)),
                find(axisUnit).map(Unit::plain).orElse(""));
    }

    public static Optional<Unit> find(String unit) {
        return Arrays.stream(Unit.values())
                .flatMap(kind -> kind.alike(unit).stream())
                .findFirst();
    }

    static Unit unit(String text) {
        return find(text)
                .orElseThrow(() ->
                        InputException.of("unit: {0} is not a unit that Lamella knows", InputException.quote(text)));
    }

    /** As a number on an axis in that unit; refuses a unit of another kind. */
    public double in(String axisUnit) {
        if (unit.isEmpty()) {
            return number;
        }
        Optional<Unit> own = find(axisUnit);
        Unit given = own.flatMap(kind -> kind.alike(unit))
                .orElseThrow(() -> InputException.of(
                        axisUnit.isEmpty()
                                ? "{0} does not suit an axis without a unit"
                                : own.isEmpty()
                                        ? "{0} does not suit an axis in {1}"
                                        : "{0} does not suit an axis in {1}; use {2}",
                        InputException.quote(unit),
                        axisUnit,
                        own.stream()
                                .flatMap(kind -> kind.alike().stream())
                                .map(Unit::plain)
                                .collect(Collectors.joining(", "))));
        return Double.parseDouble(own.orElseThrow().exact(given.toEngine(BigDecimal.valueOf(number))));
    }

    public String text() {
        return (Unit.NONE.exact(number) + " " + unit).strip();
    }
}
