package lamella.engine.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** How a text writes its numbers. It decides only what could be read two ways, such as 1,250. */
public enum Notation {
    /** Nothing is known: 1,5 and 1.5 are one and a half, 1.250 is one and a quarter, and 1,250 is refused. */
    UNKNOWN,
    /** The text shows decimal points elsewhere, so 1,250 is a thousand and a quarter. */
    DECIMAL_POINT,
    /** The text shows decimal commas elsewhere, so 1,250 is one and a quarter, and 1.250 is refused. */
    DECIMAL_COMMA,
    /** The text gives reason to expect either mark, so both 1,250 and 1.250 are refused. */
    EITHER;

    private static final int LONGEST = 100;
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?) ?([.,]?\\d(?:[\\d.,' ]*\\d)?[.]?)([eE][+-]?\\d{1,3})? ?(\\D.*)?");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

    /** Reads a number with an optional unit, and gives it in the engine's units. A bare number is in {@code unit}. */
    public double read(String text, Unit unit) {
        Matcher parts = QUANTITY.matcher(tidy(text));
        if (text.length() > LONGEST || !parts.matches()) {
            throw notANumber(text, unit);
        }
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        BigDecimal number = new BigDecimal(parts.group(1) + digits(parts.group(2), text, unit) + exponent);
        String named = parts.group(4);
        Unit given = named == null ? unit : unit.alike(named).orElseThrow(() -> wrongUnit(text, unit));
        double value = given.toEngine(number);
        if (!Double.isFinite(value)) {
            throw InputException.of("{0} is too large a number", InputException.quote(text));
        }
        return value;
    }

    /** Reads a number of a product of units. Any other of its dimension may follow the number. */
    @Internal
    public double read(String text, Product product) {
        Matcher parts = QUANTITY.matcher(tidy(text));
        if (text.length() > LONGEST || !parts.matches() || parts.group(4) == null) {
            return read(text, Unit.NONE);
        }
        Product given = Product.read(parts.group(4))
                .filter(unit -> unit.dimension().equals(product.dimension()))
                .orElseThrow(() -> InputException.of(
                        "{0} has the wrong unit; use {1}", InputException.quote(text), product.plain()));
        double number = read(tidy(text).substring(0, parts.start(4)), Unit.NONE);
        return Numbers.rounded(number * (given.coherence() / product.coherence()), 15);
    }

    /** Whether the text is a number, with or without a unit. */
    public static boolean isNumber(String text) {
        Matcher parts = QUANTITY.matcher(tidy(text));
        return text.length() <= LONGEST && parts.matches() && (parts.group(4) == null || Unit.isKnown(parts.group(4)));
    }

    /** The unit of this kind that follows the number, if one does. */
    public static Optional<Unit> unitIn(String text, Unit kind) {
        Matcher parts = QUANTITY.matcher(tidy(text));
        return text.length() <= LONGEST && parts.matches()
                ? Optional.ofNullable(parts.group(4)).flatMap(kind::alike)
                : Optional.empty();
    }

    /** What the numbers among these texts show. */
    public static Notation shownBy(Iterable<String> texts) {
        Notation seen = UNKNOWN;
        for (String text : texts) {
            seen = seen.and(shownBy(text));
        }
        return seen;
    }

    /** What this and another piece of evidence show together. */
    public Notation and(Notation other) {
        return this == UNKNOWN ? other : other == UNKNOWN || other == this ? this : EITHER;
    }

    /** What one text shows: nothing unless it is a number whose decimal mark is beyond doubt. */
    public static Notation shownBy(String text) {
        if (text.length() > LONGEST || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
            return UNKNOWN;
        }
        Matcher parts = QUANTITY.matcher(tidy(text));
        if (!parts.matches()
                || parts.group(2).endsWith(".")
                || ONE_GROUP.matcher(parts.group(2)).matches()) {
            return UNKNOWN;
        }
        String digits = parts.group(2);
        Matcher grouped = GROUPED.matcher(digits);
        String mark = PLAIN.matcher(digits).matches() ? digits : grouped.matches() ? grouped.group(2) : null;
        if (mark == null) {
            return UNKNOWN;
        }
        return mark.contains(",") ? DECIMAL_COMMA : mark.contains(".") ? DECIMAL_POINT : UNKNOWN;
    }

    private String digits(String digits, String text, Unit unit) {
        if (ONE_GROUP.matcher(digits).matches()) {
            boolean comma = digits.contains(",");
            if (comma && this == DECIMAL_POINT) {
                return digits.replace(",", "");
            }
            if (this == EITHER || this == (comma ? UNKNOWN : DECIMAL_COMMA)) {
                String small = Numbers.text(new BigDecimal(digits.replace(',', '.')));
                String sign = tidy(text).startsWith("-") ? "-" : "";
                throw InputException.of(
                        comma
                                ? "{0} is ambiguous: the comma may be a decimal mark or a thousands separator; write {1}{2} or {1}{3}"
                                : "{0} is ambiguous: the point may be a decimal mark or a thousands separator; write {1}{2} or {1}{3}",
                        InputException.quote(text),
                        sign,
                        unmistakable(comma ? small : small.replace('.', ',')),
                        digits.replaceAll("[.,]", ""));
            }
        }
        if (PLAIN.matcher(digits).matches()) {
            return digits.replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            throw notANumber(text, unit);
        }
        return digits.replace(grouped.group(1), "").replace(',', '.');
    }

    /** With three decimals, the advice would be as ambiguous as the fault. */
    private String unmistakable(String number) {
        return this != UNKNOWN && ONE_GROUP.matcher(number).matches() ? number + "0" : number;
    }

    private static String tidy(String text) {
        return SPACES.matcher(text)
                .replaceAll(" ")
                .strip()
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'');
    }

    private static InputException notANumber(String text, Unit unit) {
        return InputException.of(
                unit == Unit.NONE
                        ? "{0} is not a number; write one such as 1.5 or 1,5"
                        : "{0} is not a number; write one such as 1.5 or 1,5, in {1}",
                InputException.quote(text),
                unit.plain());
    }

    private static InputException wrongUnit(String text, Unit unit) {
        String allowed = unit.alike().stream().map(Unit::plain).collect(Collectors.joining(", "));
        return InputException.of(
                "{0} has the wrong unit; {1}",
                InputException.quote(text),
                unit == Unit.NONE
                        ? Message.of("write a plain number")
                        : unit == Unit.PERCENT
                                ? Message.of("write a percentage, such as 20%")
                                : Message.quoting("use {0}", allowed));
    }

    /** The items of a list of numbers. A slash before a letter belongs to a unit, and a comma with no space after it to a number. */
    @Internal
    public static List<String> items(String list) {
        return List.of(list.strip().split(";|,\\s|/(?=\\s{0,9}[-+−.,\\d])", -1));
    }
}
