package lamella.engine.calc;

import lamella.engine.quantity.InputException;

/** What is wrong with a sheet, and where. Lines and columns count from 1. */
public record Fault(int line, int column, int length, String message) {
    /** As a command reports it. */
    public InputException in(String file) {
        return new InputException(file + ", line " + line + ", column " + column + ": " + message);
    }
}
