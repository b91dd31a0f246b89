package lamella.engine.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.api.Internal;

/**
 * A unit put together from others, such as cm²/m or N/mm/mm. It is read from left to right, and case matters. The engine
 * holds its figures as they are written.
 */
@Internal
public record Product(String symbol, Dimension dimension, double coherence) implements Measure {
    private static final Pattern FACTOR = Pattern.compile(
            " *([*·⋅/]?) *(?:\\(([^()]+)\\)|(1)(?!\\d)|((?:[kMm]?N(?=[cm]?m|s))?)([\\p{L}°%€]+))(?:\\^? ?(-?\\d(?:\\.\\d{1,4})?)(?!\\d))?");
    private static final int LONGEST = 60;

    public static Optional<Product> read(String written) {
        String text = ascii(written.strip());
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher factor = FACTOR.matcher(text);
        Dimension dimension = Dimension.NONE;
        double size = 1;
        boolean divided = false;
        for (int at = 0; at < text.length(); at = factor.end()) {
            // A bare space below the line, as in kN/m m, is read both ways in the literature.
            if (!factor.region(at, text.length()).lookingAt()
                    || (at > 0 && factor.group(1).isEmpty() && (divided || text.charAt(at) != ' '))) {
                return Optional.empty();
            }
            Optional<Product> base = factor.group(2) != null
                    ? read(factor.group(2))
                    : simple(factor.group(3) != null ? "1" : factor.group(5));
            if (base.isEmpty()) {
                return base;
            }
            // In kNm², the power is the metre's alone.
            String force = Objects.requireNonNullElse(factor.group(4), "");
            Product before = simple(force.isEmpty() ? "1" : force).orElseThrow();
            double power = factor.group(6) == null ? 1 : Double.parseDouble(factor.group(6));
            int sign = factor.group(1).equals("/") ? -1 : 1;
            divided |= sign < 0;
            dimension = dimension.times(
                    before.dimension.times(base.get().dimension.power(power)).power(sign));
            size *= Math.pow(before.coherence * Math.pow(base.get().coherence, power), sign);
        }
        String symbol = text.replaceAll(" *[*⋅·] *| +(?=\\p{L})(?<=[\\p{L}\\d] )", "·")
                .replace(" ", "")
                .replaceAll("(?<=\\p{L})\\^?2(?![.\\d])", "²")
                .replaceAll("(?<=\\p{L})\\^?3(?![.\\d])", "³")
                .replaceAll("(?<=\\p{L})\\^?4(?![.\\d])", "⁴");
        return size > 1e-100 && size < 1e100
                ? Optional.of(new Product(symbol, dimension, Numbers.tidy(size, size)))
                : Optional.empty();
    }

    /** In N, mm, s and euros. */
    public static Product coherent(Dimension dimension) {
        Dimension rest = dimension.over(Dimension.FORCE.power(dimension.mass()));
        List<String> names = List.of("EUR", "N", "mm", "s");
        double[] powers = {dimension.money(), dimension.mass(), rest.length(), rest.time()};
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            double power = Math.abs(powers[i]);
            String name = names.get(i)
                    + (power == 1
                            ? ""
                            : power == 2 || power == 3 || power == 4
                                    ? "²³⁴".substring((int) power - 2, (int) power - 1)
                                    : "^" + Numbers.significant(power, 4));
            if (powers[i] > 0) {
                above.add(name);
            } else if (powers[i] < 0) {
                below.append('/').append(name);
            }
        }
        return new Product((above.isEmpty() ? "1" : String.join("·", above)) + below, dimension, 1);
    }

    /** Whether it is as large as that unit, and of its kind. */
    public boolean isSameAs(Unit unit) {
        return dimension.equals(unit.dimension()) && Math.abs(coherence / of(unit).coherence - 1) < 1e-9;
    }

    @Override
    public String plain() {
        return ascii(symbol).replace('·', '*').replace('µ', 'u');
    }

    @Override
    public double toEngine(double number) {
        return number;
    }

    @Override
    public double fromEngine(double value) {
        return value;
    }

    @Override
    public String attach(String number) {
        return number + " " + symbol;
    }

    @Override
    public String show(double value, int digits) {
        return attach(Numbers.significant(value, digits));
    }

    private static Optional<Product> simple(String name) {
        for (Unit unit : Unit.values()) {
            if (unit.plain().equals(name)) {
                return Optional.of(of(unit));
            }
        }
        return Optional.ofNullable(
                switch (name) {
                    case "1", "rad" -> of(Unit.NONE);
                    case "km" -> scaled(Unit.M, 1e3);
                    case "dm" -> scaled(Unit.M, 0.1);
                    case "µm", "μm", "um" -> scaled(Unit.M, 1e-6);
                    case "nm" -> scaled(Unit.M, 1e-9);
                    case "mN" -> scaled(Unit.N, 1e-3);
                    case "mPa" -> scaled(Unit.PA, 1e-3);
                    case "mrad" -> scaled(Unit.NONE, 1e-3);
                    case "ms" -> scaled(Unit.S, 1e-3);
                    case "h" -> scaled(Unit.MIN, 60);
                    case "t" -> scaled(Unit.KG, 1e3);
                    default -> null;
                });
    }

    private static Product of(Unit unit) {
        return scaled(unit, unit == Unit.DEGREE ? Math.PI / 180 : 1);
    }

    private static Product scaled(Unit unit, double factor) {
        return new Product(unit.symbol(), unit.dimension(), unit.toEngine(factor) * unit.coherence());
    }

    private static String ascii(String text) {
        return Unit.ascii(text).replace('⁻', '-').replace('−', '-').replace('¹', '1');
    }
}
