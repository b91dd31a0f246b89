package lamella.studies.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One catalogue, in gettext's PO format. */
final class Messages {
    /** An entry; its context is empty, a model's key, or "study" for the words of the built-in studies. */
    record Entry(String context, String english, String translation) {}

    /** A sentence with places for figures and names, as the stretches of English around {0}, {1} and so on. */
    record Template(List<String> around, String translation) {
        /** A sentence of a user's sheet, in which only the figures that it quotes in braces change. */
        static Template verbatim(String sentence) {
            List<String> around = List.of(sentence.split("\\{[^{}]*}", MOST_PLACES + 1));
            return new Template(
                    around,
                    IntStream.range(0, around.size())
                            .mapToObj(i -> (i == 0 ? "" : "{" + (i - 1) + "}") + around.get(i))
                            .collect(Collectors.joining()));
        }

        int weight() {
            return around.stream().mapToInt(String::length).sum();
        }

        /** Never for a lone place, which would fit every text and be filled with that text again. */
        boolean mayMatch(String text) {
            return around.size() > 1
                    && weight() > 0
                    && text.startsWith(around.get(0))
                    && text.endsWith(around.get(around.size() - 1))
                    && around.stream().allMatch(text::contains);
        }

        String filled(List<String> arguments) {
            return PLACE.matcher(translation)
                    .replaceAll(place -> Matcher.quoteReplacement(arguments.get(Integer.parseInt(place.group(1)))));
        }
    }

    private static final int MOST_PLACES = 10;
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    /** By context and English. */
    private final Map<List<String>, String> exact = new HashMap<>();

    private final Map<String, String> headers = new HashMap<>();
    private final List<Template> templates = new ArrayList<>();

    private Messages(List<Entry> entries) {
        // What is not translated yet stays English.
        for (Entry entry :
                entries.stream().filter(one -> !one.translation.isEmpty()).toList()) {
            if (entry.english.isEmpty()) {
                entry.translation
                        .lines()
                        .map(line -> line.split(": ", 2))
                        .forEach(header -> headers.put(header[0], header[header.length - 1]));
            } else if (entry.english.contains("{0}")) {
                templates.add(new Template(List.of(PLACE.split(entry.english, -1)), entry.translation));
            } else {
                exact.put(List.of(entry.context, entry.english), entry.translation);
            }
        }
        templates.sort(Comparator.comparingInt(Template::weight).reversed());
    }

    static boolean exist(String code) {
        return Messages.class.getResource(path(code)) != null;
    }

    static Messages read(String code) {
        return new Messages(entries(code));
    }

    static List<Entry> entries(String code) {
        List<Entry> entries = new ArrayList<>();
        Map<String, String> fields = new HashMap<>();
        String field = "";
        for (String line :
                (text(code) + "\nmsgid \"\"").lines().map(String::strip).toList()) {
            int quote = line.indexOf('"');
            if (line.startsWith("#") || quote < 0) {
                continue;
            } else if (quote > 0 && field.equals("msgstr")) {
                entries.add(new Entry(
                        fields.getOrDefault("msgctxt", ""),
                        fields.getOrDefault("msgid", ""),
                        fields.getOrDefault("msgstr", "")));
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

    String header(String name) {
        return headers.getOrDefault(name, "");
    }

    Optional<String> exact(String context, String english) {
        return Optional.ofNullable(exact.get(List.of(context, english)));
    }

    Optional<String> ofStudy(String english) {
        return exact("study", english.strip());
    }

    /** Those with the most words first. */
    List<Template> templates() {
        return templates;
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
