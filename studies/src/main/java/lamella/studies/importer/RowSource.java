package lamella.studies.importer;

import java.io.IOException;
import java.util.function.Predicate;
import lamella.engine.text.Message;

/** One way of reading a file as rows: with one separator, or from one sheet. Each reading streams from the disk. */
@FunctionalInterface
interface RowSource {
    /** Gives the rows in order for as long as the sink returns true. */
    void read(Predicate<TableRow> sink) throws IOException;

    /** Empty for a text file. */
    default String sheet() {
        return "";
    }

    default boolean isHidden() {
        return false;
    }

    /** How a message names one of its rows. */
    default Message place(long row) {
        return Message.of("row {0}", row);
    }
}
