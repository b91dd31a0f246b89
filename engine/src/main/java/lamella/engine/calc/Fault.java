package lamella.engine.calc;

import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

/** What is wrong with a sheet, and where. Lines and columns count from 1. */
public record Fault(int line, int column, int length, Message said) {
    public Fault(int line, int column, int length, String message) {
        this(line, column, length, Message.verbatim(message));
    }

    /** In English. */
    public String message() {
        return said.english();
    }

    /** As a command reports it. */
    public InputException in(String file) {
        return InputException.of("{0}, line {1}, column {2}: {3}", file, line, column, said);
    }
}
