package lamella.studies.importer;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.study.TableMapping;

/** A column's heading or a setting's key, which may carry a unit: "height [cm]", "height (cm)", "height, cm". */
public record Label(String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[\\[(]([^\\[(]*)[\\])]");
    private static final Pattern BEFORE_UNIT = Pattern.compile("\\h+in\\h+|[\\h,/_-]+");
    private static final Pattern BREAKS = Pattern.compile("\\h*\\R[\\h\\v]*");
    private static final int LONGEST = 200;

    /** A unit without brackets is taken as one only if the rest is a known name and it is a known unit. */
    public static Label of(String text, Predicate<String> known) {
        String bare = oneLine(text).replaceFirst("^#\\h*|:$", "");
        if (bare.length() > LONGEST || known.test(bare)) {
            return new Label(bare, "");
        }
        Matcher parts = BRACKETED.matcher(bare);
        if (parts.matches()) {
            return new Label(tidy(parts.group(1)).replaceFirst("(,|\\h+in)$", ""), tidy(parts.group(2)));
        }
        for (Matcher gap = BEFORE_UNIT.matcher(bare); gap.find(); ) {
            String name = bare.substring(0, gap.start());
            String unit = bare.substring(gap.end());
            if (known.test(name) && Scale.looksLikeUnit(unit)) {
                return new Label(name, unit);
            }
        }
        return new Label(bare, "");
    }

    static String oneLine(String text) {
        String bare = tidy(text);
        return bare.length() > LONGEST
                ? bare.replaceAll("\\R", " ")
                : BREAKS.matcher(bare).replaceAll(" ");
    }

    /** Without the spaces, also invisible and no-break ones, that stray into cells. */
    public static String tidy(String text) {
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

    /** Sets a parameter from text that stands under this label. */
    public Design apply(Design design, Parameter parameter, String text, Notation notation) {
        return scaleFor(Scale.unitOf(parameter)).set(design, parameter, text, notation, TableMapping.Sign.SAME);
    }

    /** The unit of bare numbers under this label, for a quantity whose own unit is {@code own}. */
    Scale scaleFor(Unit own) {
        return unit.isEmpty()
                ? Scale.of(own)
                : Scale.parse(unit, own)
                        .orElseThrow(() -> InputException.of(
                                "{0}: {1} is the wrong unit, or one that Lamella does not know; {2}",
                                name, InputException.quote(unit), Scale.allowed(own)));
    }
}
