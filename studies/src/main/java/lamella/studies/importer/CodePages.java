package lamella.studies.importer;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lamella.engine.quantity.InputException;

/** Tells Windows-1250 from Windows-1252, by the letters that a text would have in each. */
final class CodePages {
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String SIGNS = "°±µ·×§€–—‘’‚“”„…•«»©®\u00A0";
    private static final List<String> CENTRAL_ALPHABETS =
            List.of("čćđšž", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ");
    private static final List<String> WESTERN_ALPHABETS =
            List.of("äöüßé", "àâæçéèêëîïôœùûüÿ", "àèéìòù", "áéíñóúü¿¡ºª", "áâãàçéêíóôõúºª", "æøåäöé", "áðéíóúýþæö");

    /** The byte that is č in one code page and è in the other is the consonant where a vowel stands beside it. */
    private static final Pattern CONSONANT =
            Pattern.compile("(?iu)č[aeiou]|[aeo]č|[^gq]uč|(?<!\\p{L})č\\p{L}|ič(?![^aeiou]e)|rč[knl]");

    /** Latin alphabets hardly ever put so many accented letters in a row. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\p{ASCII}" + SIGNS + "]{4}");

    private CodePages() {}

    /** Numbers and keys read the same in both code pages; for names, the one wins in which they look like a language. */
    static Charset of(byte[] sample) {
        String central = new String(sample, CENTRAL);
        String western = new String(sample, WESTERN).replaceAll("m[²³](?!\\p{L})", "");
        long inWestern = strangers(western, WESTERN_ALPHABETS);
        long inCentral = strangers(central, CENTRAL_ALPHABETS);
        if (Math.min(inWestern, inCentral) > 0 && OTHER_SCRIPT.matcher(western).find()) {
            throw InputException.of("the text is not in UTF-8, UTF-16, Windows-1250 or Windows-1252; save it as UTF-8");
        }
        long lead = inWestern - inCentral;
        return lead > 0
                        || (lead == 0 && CONSONANT.matcher(central).find())
                        || (lead == 0 && central.matches("(?s).*(\\p{L}ć\\b|[aeiou]đ[aeiou]).*"))
                ? CENTRAL
                : WESTERN;
    }

    private static long strangers(String text, List<String> alphabets) {
        String lower = text.toLowerCase(Locale.ROOT);
        return alphabets.stream()
                .mapToLong(alphabet -> lower.chars()
                        .filter(letter -> letter > 127 && (alphabet + SIGNS).indexOf(letter) < 0)
                        .count())
                .min()
                .orElse(0);
    }
}
