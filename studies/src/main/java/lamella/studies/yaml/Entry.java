package lamella.studies.yaml;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.importer.Label;

/** A key of a study file with what stands under it. It knows its line, so that every fault can name file, line and key. */
public record Entry(String file, int line, String key, Shape shape, String value, List<Entry> children) {
    public enum Shape {
        TEXT,
        QUOTED,
        LIST,
        SECTION
    }

    public String text() {
        if (shape == Shape.LIST || shape == Shape.SECTION) {
            throw fault(key + ": give one value here, not a list or a section");
        }
        return value;
    }

    /** Reads the text, and places any fault. */
    public <T> T read(Function<String, T> reader) {
        String text = Label.tidy(text());
        return placed(() -> reader.apply(text));
    }

    public <T> T placed(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.reason().startsWith(file + ", line ")
                    ? e
                    : fault(key.isEmpty() || e.reason().startsWith(key + ":") ? e.reason() : key + ": " + e.reason());
        }
    }

    /** The items of a list; a single value counts as a list of one. */
    public List<Entry> items() {
        return shape == Shape.LIST ? children : isBlank() ? List.of() : List.of(this);
    }

    public List<Entry> members() {
        if (shape != Shape.SECTION && !isBlank()) {
            throw fault((key.isEmpty() ? "this is not a study" : key)
                    + ": expected lines of \"key: value\", with a space after the colon");
        }
        Set<String> seen = new HashSet<>();
        for (Entry child : children) {
            if (!seen.add(Spelling.fold(child.key))) {
                throw child.fault(child.key + " is given twice");
            }
        }
        return children;
    }

    /** Refuses any key but these. */
    public Entry allowing(String... keys) {
        List<String> known = List.of(keys);
        for (Entry child : members()) {
            if (Spelling.find(child.key, known, name -> name).isEmpty()) {
                throw child.fault(Spelling.unknown(child.key, known, "a key of " + (key.isEmpty() ? "a study" : key))
                        .reason());
            }
        }
        return this;
    }

    public Optional<Entry> get(String name) {
        return Spelling.find(name, members(), Entry::key);
    }

    public Entry require(String name) {
        return get(name).orElseThrow(() -> fault((key.isEmpty() ? "the study" : key) + " needs \"" + name + "\""));
    }

    public <T> T read(String name, Function<String, T> reader, T otherwise) {
        return get(name).map(entry -> entry.read(reader)).orElse(otherwise);
    }

    /** A user's words, untouched. */
    public String words(String name, String otherwise) {
        return get(name).map(Entry::text).orElse(otherwise);
    }

    public <T> List<T> list(String name, Function<Entry, T> reader, List<T> otherwise) {
        return get(name)
                .map(entry -> entry.items().stream().<T>map(reader).toList())
                .orElse(otherwise);
    }

    /** Every value under this entry that is meant for the program, and not for a reader. */
    public Stream<String> figures() {
        return Set.of(
                                "title",
                                "notes",
                                "name",
                                "label",
                                "text",
                                "question",
                                "task",
                                "answer",
                                "sheet",
                                "sheetdraft",
                                "format",
                                "differencefrom",
                                "table",
                                "caption",
                                "report",
                                "of",
                                "curve")
                        .contains(Spelling.fold(key))
                ? Stream.empty()
                : Stream.concat(Stream.of(value), children.stream().flatMap(Entry::figures));
    }

    public InputException fault(String reason) {
        return new InputException(file + ", line " + line + ": " + reason.replaceAll("\\p{Cc}", " "));
    }

    private boolean isBlank() {
        return shape == Shape.TEXT && value.isBlank();
    }
}
