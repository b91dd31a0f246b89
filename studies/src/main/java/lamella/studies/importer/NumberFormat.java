package lamella.studies.importer;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.quantity.Unit;
import lamella.studies.table.Cell;

/**
 * What a spreadsheet's format adds to a number. A cell that shows 25 cm or 80 % holds 25 or 0.8, and means what it shows.
 *
 * @param shift the power of ten by which the number is shown larger than it is held
 */
record NumberFormat(String before, int shift, String after, boolean date) {
    static final NumberFormat GENERAL = new NumberFormat("", 0, "", false);

    static final Pattern TOKEN =
            Pattern.compile("(?is)\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[[^]]*]|[_*].|general|e[+-]|.");
    private static final Pattern DATE = Pattern.compile("(?i)[^0#]*(yy|d.*m|m.*d|h:|:s)[^0#]*|.*:ss\\.0+");

    /** One section of a format's code in XLSX, such as {@code 0.0 "kN"}. */
    static NumberFormat of(String code) {
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        StringBuilder pattern = new StringBuilder();
        boolean digits = false;
        int shift = 0;
        int thousands = 0;
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            String literal =
                    token.group(1) != null ? token.group(1) : token.group(2) != null ? token.group(2) : token.group(3);
            String sign = token.group();
            if (literal == null && sign.matches("(?i)[0#?]|general")) {
                digits = true;
                thousands = 0;
                after.setLength(0);
            } else if (sign.equals(",") && digits) {
                thousands++;
            } else if (literal != null || (sign.length() == 1 && !sign.matches("[.@]"))) {
                (digits ? after : before).append(literal == null ? sign : literal);
                shift += sign.equals("%") ? 2 : 0;
            }
            pattern.append(literal == null && sign.length() == 1 ? sign : sign.equalsIgnoreCase("general") ? "0" : "");
        }
        boolean date = DATE.matcher(pattern).matches();
        return digits || date
                ? new NumberFormat(before.toString(), shift - 3 * thousands, after.toString(), date)
                : GENERAL;
    }

    /** Whether it names no unit. */
    boolean isBare() {
        return lead().isEmpty() && unit().isEmpty();
    }

    /** What stands before the number is a name (GL 24h) or a unit (kN 25), unless it only introduces it (h = 25). */
    private String lead() {
        return Label.tidy(before.replaceFirst("^\\h*[-−(]|(?<=\\h)[-−(]\\h*$", ""))
                .replaceFirst("(?s).*[=:]$|^[Øø⌀+(]$", "");
    }

    private String unit() {
        return Label.tidy(after.replaceFirst("^\\h*[-−)]|[-−)]\\h*$", ""));
    }

    Cell show(double value, LocalDateTime epoch) {
        if (!Double.isFinite(value)) {
            return Cell.of("#NUM!");
        } else if (date && Math.abs(value) < 3e6) {
            // A date stays a date in the other columns, and is refused where a number was meant.
            return date(
                    epoch.plus(Duration.ofSeconds(Math.round(value * 86_400))).toString());
        } else if (equals(GENERAL)) {
            return Cell.of(value);
        }
        double shown = BigDecimal.valueOf(value).scaleByPowerOfTen(shift).doubleValue();
        String lead = lead();
        String unit = unit();
        if (!Double.isFinite(shown) || isBare()) {
            return GENERAL.show(shown, epoch);
        }
        String number = Unit.NONE.exact(shown);
        number += number.matches("-?\\d+\\.\\d{3}") ? "0" : ""; // so that it reads one way under any decimal mark
        return Cell.of(
                lead.isEmpty() || (unit.isEmpty() && Scale.isKnown(lead))
                        ? number + " " + lead + unit
                        : lead + number + unit);
    }

    static Cell date(String iso) {
        return Cell.of(iso.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", ""));
    }
}
