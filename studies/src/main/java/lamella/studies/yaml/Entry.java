package lamella.studies.yaml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.importer.Label;
import org.jspecify.annotations.Nullable;

/**
 * A key of a study file with what stands under it. It knows its line, so that every fault can name file, line and key.
 *
 * @param excuse where there is one, it is told of a fault in this entry, which is then read as if it were not there
 */
public record Entry(
        String file,
        int line,
        String key,
        Shape shape,
        String value,
        List<Entry> children,
        @Nullable Consumer<InputException> excuse) {
    /** The template of a fault: the file, the line and the reason. */
    public static final String PLACED = "{0}, line {1}: {2}";

    public enum Shape {
        TEXT,
        QUOTED,
        LIST,
        SECTION
    }

    public Entry(String file, int line, String key, Shape shape, String value, List<Entry> children) {
        this(file, line, key, shape, value, children, null);
    }

    /** What {@code reading} makes of it; nothing if that fails and is excused. */
    public <T> Optional<T> excused(Function<Entry, T> reading) {
        try {
            return Optional.of(reading.apply(this));
        } catch (InputException e) {
            if (excuse == null) {
                throw e;
            }
            excuse.accept(e);
            return Optional.empty();
        }
    }

    public String text() {
        if (shape == Shape.LIST || shape == Shape.SECTION) {
            throw fault("{0}: give one value here, not a list or a section", key);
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
                    : fault(
                            key.isEmpty() || e.reason().startsWith(key + ":")
                                    ? e.message()
                                    : Message.quoting("{0}: {1}", key, e.message()));
        }
    }

    /** The items of a list; a single value counts as a list of one. */
    public List<Entry> items() {
        return shape == Shape.LIST ? children : isBlank() ? List.of() : List.of(this);
    }

    public List<Entry> members() {
        if (shape != Shape.SECTION && !isBlank()) {
            throw fault(
                    "{0}: expected lines of \"key: value\", with a space after the colon",
                    key.isEmpty() ? Message.of("this is not a study") : key);
        }
        Set<String> seen = new HashSet<>();
        for (Entry child : children) {
            if (!seen.add(Spelling.fold(child.key))) {
                throw child.fault("{0} is given twice", child.key);
            }
        }
        return children;
    }

    /** Refuses any key but these. */
    public Entry allowing(String... keys) {
        List<String> known = List.of(keys);
        for (Entry child : members()) {
            if (Spelling.find(child.key, known, name -> name).isEmpty()) {
                throw child.fault(Spelling.unknown(
                                child.key,
                                known,
                                key.isEmpty() ? Message.of("a key of a study") : Message.quoting("a key of {0}", key))
                        .message());
            }
        }
        return this;
    }

    public Optional<Entry> get(String name) {
        return Spelling.find(name, members(), Entry::key);
    }

    public Entry require(String name) {
        return get(name)
                .orElseThrow(() -> fault("{0} needs \"{1}\"", key.isEmpty() ? Message.of("the study") : key, name));
    }

    public <T> T read(String name, Function<String, T> reader, T otherwise) {
        return get(name)
                .flatMap(found -> found.excused(entry -> entry.read(reader)))
                .orElse(otherwise);
    }

    /** A user's words, untouched. */
    public String words(String name, String otherwise) {
        return get(name).map(Entry::text).orElse(otherwise);
    }

    public <T> List<T> list(String name, Function<Entry, T> reader, List<T> otherwise) {
        return get(name)
                .map(entry -> entry.items().stream()
                        .flatMap(item -> item.excused(reader).stream())
                        .toList())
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
                                "setaside",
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

    /** Under a key, and without its place in a file or the manner of its quoting, so that it can be compared and moved. */
    public Entry as(String name) {
        return new Entry(
                "",
                0,
                name,
                shape == Shape.TEXT ? Shape.QUOTED : shape,
                value,
                children.stream()
                        .map(child -> child.as(shape == Shape.LIST ? name : child.key))
                        .toList());
    }

    public Entry holding(List<Entry> others) {
        return new Entry(file, line, key, shape, value, others, excuse);
    }

    /** With what {@code change} makes of one of its keys, which may be missing before and after. */
    public Entry changing(String name, UnaryOperator<Optional<Entry>> change) {
        List<Entry> changed = new ArrayList<>(children);
        Optional<Entry> old = get(name);
        int place = old.map(children::indexOf).orElse(children.size());
        old.ifPresent(changed::remove);
        change.apply(old).ifPresent(entry -> changed.add(place, entry));
        return holding(changed);
    }

    public InputException fault(String template, Object... arguments) {
        return fault(Message.quoting(template, arguments));
    }

    public InputException fault(Message reason) {
        return InputException.of(PLACED, file, line, reason.edited(words -> words.replaceAll("\\p{Cc}", " ")));
    }

    private boolean isBlank() {
        return shape == Shape.TEXT && value.isBlank();
    }
}
