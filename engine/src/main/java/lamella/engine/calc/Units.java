package lamella.engine.calc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Product;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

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
            Unit.HZ,
            Unit.EUR,
            Unit.EUR_PER_M,
            Unit.EUR_PER_M2,
            Unit.EUR_PER_M3,
            Unit.EUR_PER_KG);

    private Units() {}

    static Optional<Measure> find(String text) {
        return single(text).<Measure>map(unit -> unit).or(() -> Product.read(text));
    }

    private static Optional<Unit> single(String text) {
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
    static Measure read(Passage passage) {
        String text = passage.text();
        String name = text.startsWith("[") && text.endsWith("]")
                ? text.substring(1, text.length() - 1).strip()
                : text;
        Optional<Measure> unit = find(name);
        if (unit.isEmpty()) {
            throw passage.refusal(
                    "{0} is not a unit{1}",
                    InputException.quote(name),
                    Spelling.guess(name, names())
                            .orElse(
                                    Message.of(
                                            "; use one such as mm, m, kN, kNm, kN/m2, MPa, deg, kg, s or EUR, or a product such as kN*s/m2")));
        }
        return unit.get();
    }

    static List<String> names() {
        return Arrays.stream(Unit.values()).skip(1).map(Unit::plain).toList();
    }

    /** Takes one of the engine's public numbers into the sheet. */
    static double inward(double value, Measure unit) {
        return unit == Unit.DEGREE ? Math.toRadians(value) : value * unit.coherence();
    }

    static double outward(double value, Measure unit) {
        return unit == Unit.DEGREE ? Math.toDegrees(value) : value / unit.coherence();
    }

    /** What a figure is shown in where its line names no unit. */
    static Measure usual(@Nullable Dimension dimension) {
        for (Unit unit : USUAL) {
            if (dimension == null || unit.dimension().equals(dimension)) {
                return unit;
            }
        }
        return Product.coherent(Objects.requireNonNull(dimension));
    }

    /** "a moment", "a pure number", "a quantity in N·mm^0.5". */
    static Message describe(Dimension dimension) {
        if (dimension.equals(Dimension.NONE)) {
            return Message.of("a pure number");
        }
        if (usual(dimension) instanceof Unit unit) {
            String name = unit.measure().toLowerCase(Locale.ROOT);
            return Message.of(name.startsWith("a") ? "an {0}" : "a {0}", name);
        }
        return Message.quoting("a quantity in {0}", usual(dimension).symbol());
    }
}
