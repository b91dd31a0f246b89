package lamella.engine.calc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** Units and dimensions as a sheet writes them. A sheet computes in N, mm, s, tonnes and radians. */
final class Units {
    /** What a result is shown in where its line names no unit. */
    private static final List<Unit> USUAL = List.of(
            Unit.NONE,
            Unit.MM,
            Unit.MM2,
            Unit.MM3,
            Unit.MM4,
            Unit.PER_M,
            Unit.KN,
            Unit.KNM,
            Unit.KN_PER_M,
            Unit.MPA,
            Unit.KNM2,
            Unit.KN_PER_M3,
            Unit.KG,
            Unit.KG_PER_M,
            Unit.KG_PER_M2,
            Unit.KG_PER_M3,
            Unit.M_PER_S,
            Unit.M_PER_S2,
            Unit.S,
            Unit.HZ);

    private Units() {}

    static Optional<Unit> find(String text) {
        for (Unit unit : Unit.values()) {
            if (unit.plain().equals(text) || unit.symbol().equals(text)) {
                return Optional.of(unit);
            }
        }
        if (Set.of("-", "1", "rad").contains(text)) {
            return Optional.of(Unit.NONE);
        }
        String bare = text.startsWith("1/") ? text.substring(1) : text;
        return bare.equals("/s")
                ? Optional.of(Unit.HZ)
                : Arrays.stream(Unit.values())
                        .flatMap(unit -> unit.alike(bare).stream())
                        .findFirst();
    }

    /** The unit of a passage, with or without its square brackets. */
    static Unit read(Passage passage) {
        String text = passage.text();
        String name = text.startsWith("[") && text.endsWith("]")
                ? text.substring(1, text.length() - 1).strip()
                : text;
        Optional<Unit> unit = find(name);
        if (unit.isEmpty()) {
            throw passage.refusal(
                    InputException.quote(name) + " is not a unit"
                            + Spelling.nearest(name, names())
                                    .map(near -> "; did you mean " + near + "?")
                                    .orElse(
                                            "; use one such as mm, m, kN, kNm, kN/m2, MPa, deg, kg or s, or multiply several: [kN] * [s]"));
        }
        return unit.get();
    }

    static List<String> names() {
        return Arrays.stream(Unit.values()).skip(1).map(Unit::plain).toList();
    }

    /** Takes one of the engine's public numbers into the sheet. */
    static double inward(double value, Unit unit) {
        return unit == Unit.DEGREE ? Math.toRadians(value) : value * unit.coherence();
    }

    static double outward(double value, Unit unit) {
        return unit == Unit.DEGREE ? Math.toDegrees(value) : value / unit.coherence();
    }

    static Optional<Unit> usual(Dimension dimension) {
        for (Unit unit : USUAL) {
            if (unit.dimension().equals(dimension)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** "a moment", "a pure number", "a quantity in N·mm^0.5". */
    static String describe(Dimension dimension) {
        if (dimension.equals(Dimension.NONE)) {
            return "a pure number";
        }
        return usual(dimension)
                .map(unit -> unit.measure().toLowerCase(Locale.ROOT))
                .map(name -> (name.startsWith("a") ? "an " : "a ") + name)
                .orElseGet(() -> "a quantity in " + spell(dimension));
    }

    /** What a label must add where no unit can show its figure. */
    static String remark(Dimension dimension) {
        return usual(dimension).isPresent() ? "" : " (in " + spell(dimension) + ")";
    }

    /** The unit in which a sheet holds a quantity of this dimension. */
    static String spell(Dimension dimension) {
        Dimension rest = dimension.over(Dimension.FORCE.power(dimension.mass()));
        return Stream.of(power("N", dimension.mass()), power("mm", rest.length()), power("s", rest.time()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("·"));
    }

    private static String power(String unit, double exponent) {
        return exponent == 0 ? "" : exponent == 1 ? unit : unit + "^" + Numbers.significant(exponent, 4);
    }
}
