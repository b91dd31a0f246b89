package lamella.studies.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** One catalogue, in gettext's PO format. */
public final class Messages {
    /**
     * A template and its translation.
     *
     * @param context empty, a model's key, or {@link #STUDY}
     * @param plural the English of the plural, or empty
     * @param translations one for each of the language's plural forms, or else just one
     */
    public record Entry(String context, String english, String plural, List<String> translations) {}

    /** The context of the words of the built-in studies. */
    public static final String STUDY = "study";

    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    /** By context and English. */
    private final Map<List<String>, List<String>> translations = new HashMap<>();

    private final Map<String, String> headers = new HashMap<>();

    private Messages(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.english.isEmpty()) {
                entry.translations
                        .get(0)
                        .lines()
                        .map(line -> line.split(": ", 2))
                        .forEach(header -> headers.put(header[0], header[header.length - 1]));
            } else if (!entry.translations.contains("")) { // what is not translated yet stays English
                translations.put(List.of(entry.context, entry.english), entry.translations);
            }
        }
    }

    static boolean exist(String code) {
        return Messages.class.getResource(path(code)) != null;
    }

    static Messages read(String code) {
        return new Messages(entries(code));
    }

    /** The first holds the headers. */
    public static List<Entry> entries(String code) {
        List<Entry> entries = new ArrayList<>();
        Map<String, String> fields = new LinkedHashMap<>();
        String field = "";
        for (String line :
                (text(code) + "\nmsgid \"\"").lines().map(String::strip).toList()) {
            int quote = line.indexOf('"');
            if (line.startsWith("#") || quote < 0) {
                continue;
            } else if (quote > 0 && field.startsWith("msgstr") && !line.startsWith("msgstr")) {
                entries.add(entry(fields));
                fields.clear();
            }
            field = quote > 0 ? line.substring(0, quote).strip() : field;
            fields.merge(
                    field,
                    ESCAPE.matcher(line.substring(quote + 1, line.length() - 1))
                            .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "$1"),
                    String::concat);
        }
        return entries;
    }

    private static Entry entry(Map<String, String> fields) {
        return new Entry(
                fields.getOrDefault("msgctxt", ""),
                fields.getOrDefault("msgid", ""),
                fields.getOrDefault("msgid_plural", ""),
                fields.entrySet().stream()
                        .filter(field -> field.getKey().startsWith("msgstr"))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    String header(String name) {
        return headers.getOrDefault(name, "");
    }

    /** The form that goes with a count, where there are several. */
    Optional<String> find(String context, String english, long count) {
        return Optional.ofNullable(translations.get(List.of(context, english)))
                .map(forms -> forms.get(forms.size() == 1 ? 0 : PluralRule.form(header("Plural-Forms"), count)));
    }

    Optional<String> ofStudy(String english) {
        return find(STUDY, english.strip(), 1);
    }

    private static String text(String code) {
        try (InputStream in = Objects.requireNonNull(Messages.class.getResourceAsStream(path(code)), code)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String path(String code) {
        return "/lamella/assets/languages/" + code + ".po";
    }
}
