package lamella.studies.language;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the decimal points of a text into commas, and leaves the numbers of clauses, tables and figures alone. */
public final class DecimalComma {
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)((?:\\b(?:tables?|figures?|fig\\.|equations?|eq\\.|clauses?|sections?|annex|Lamella|(?:EN|DIN)\\h[\\d:-]++)|§)"
                    + "(?:(?:[,\\h(]|\\band\\b|\\bto\\b|\\))*+\\p{L}?[\\d.]++)+)"
                    + "|(?<![\\d.\\p{L}])\\d++\\.\\d++(?!\\.\\d)");

    private DecimalComma() {}

    public static String in(String text) {
        return text.indexOf('.') < 0
                ? text
                : NUMBER.matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1) != null
                                        ? found.group()
                                        : found.group().replace('.', ',')));
    }
}
