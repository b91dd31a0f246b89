package lamella.studies.importer;

import java.util.Optional;
import lamella.studies.table.Cell;

/** The names that the reader of a table looks for in its header. */
@FunctionalInterface
interface HeaderNames {
    /** What a column of this name holds; empty for a name that is not known. */
    String key(Label label);

    /** Whether the column of a key holds numbers. */
    default boolean isQuantity(String key) {
        return !key.isEmpty();
    }

    /** Whether a smaller table above the one that is read is only a summary of it, as in a testing machine's log. */
    default boolean mayFollowResults() {
        return false;
    }

    default boolean knows(String name) {
        return !key(new Label(name, "")).isEmpty();
    }

    /** A cell as a heading, parted from any unit. */
    default Label label(String text) {
        if (Scale.looksLikeUnit(text)) {
            return new Label(text, ""); // N/m is no force N in metres
        }
        Label label = Label.of(text, this::knows);
        return !label.unit().isEmpty() || knows(label.name())
                ? label
                : Optional.of(Label.of(text, name -> !name.isEmpty() && !name.equals(label.name())))
                        .filter(parted -> Header.isSpeltAsUnit(parted.unit()))
                        .orElse(label);
    }

    default String key(Cell cell) {
        return cell instanceof Cell.Words words && !words.text().isEmpty() ? key(label(words.text())) : "";
    }

    /** How many different things a row names. */
    default long count(TableRow row) {
        return row.cells().stream()
                .map(this::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .count();
    }
}
