package lamella.studies.file;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Positions;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;

/** A column's heading or a setting's key, which may carry a unit: "height [cm]", "height (cm)", "height, cm". */
record Label(String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[\\[(]([^\\[(]*)[\\])]");
    private static final Pattern BEFORE_UNIT = Pattern.compile("\\h+in\\h+|[\\h,/_-]+");
    /** Taken as units only to be refused; a column headed "span ft" would otherwise pass unread. */
    private static final Set<String> FOREIGN_UNITS = Set.of(
            "dm", "km", "ft", "in", "inch", "lb", "lbf", "kip", "kips", "psi", "ksi", "psf", "plf", "t", "kp", "dan",
            "rad");

    private static final int LONGEST = 200;

    /** A unit without brackets is taken as one only if the rest is a known name and it is a known unit. */
    static Label of(String text, Predicate<String> known) {
        String bare = tidy(text).replaceFirst("^#\\h*|:$", "");
        if (bare.length() > LONGEST || known.test(bare)) {
            return new Label(bare, "");
        }
        Matcher parts = BRACKETED.matcher(bare);
        if (parts.matches()) {
            return new Label(tidy(parts.group(1)), tidy(parts.group(2)));
        }
        for (Matcher gap = BEFORE_UNIT.matcher(bare); gap.find(); ) {
            String name = bare.substring(0, gap.start());
            String unit = bare.substring(gap.end());
            if (known.test(name) && isUnit(unit)) {
                return new Label(name, unit);
            }
        }
        return new Label(bare, "");
    }

    static boolean isUnit(String text) {
        return spellings(text).anyMatch(Unit::isKnown) || FOREIGN_UNITS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Programs write kN_m for kN/m and for kNm; the parameter's kind tells which. */
    private static Stream<String> spellings(String unit) {
        return Stream.of(unit, unit.replace("_per_", "/").replace('_', '/'), unit.replace("_", ""));
    }

    /** Without the spaces, also invisible and no-break ones, that stray into cells. */
    static String tidy(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || letter == '\u200B'
                || letter == '\uFEFF';
    }

    /** The unit of bare numbers under this label, for a quantity whose own unit is {@code own}. */
    Unit unitFor(Unit own) {
        if (unit.isEmpty() || (own == Unit.NONE && unit.matches("[-–/1]"))) {
            return own;
        }
        return spellings(unit)
                .flatMap(text -> own.alike(text).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(name + ": " + InputException.quote(unit) + " is the wrong unit; "
                        + (own == Unit.NONE
                                ? "it takes none"
                                : "use " + own.alike().stream().map(Unit::plain).collect(Collectors.joining(", ")))));
    }

    /** Sets a parameter from text that stands under this label. */
    Design apply(Design design, Parameter parameter, String text, Notation notation) {
        if (parameter instanceof Quantity quantity) {
            return design.with(quantity, quantity.read(text, notation, unitFor(quantity.unit())));
        } else if (parameter instanceof Positions && unitFor(Unit.M) != Unit.M) {
            throw new InputException(name + ": a list of positions is in m, not in " + unit);
        }
        return design.with(parameter, text, notation);
    }
}
