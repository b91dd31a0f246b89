package lamella.engine.calc;

import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;

/** The stated limits on a sheet. All lie well above real use. */
public enum Bound {
    CHARACTERS("characters in a sheet", 300_000),
    LINES("lines in a sheet", 5_000),
    LINE_CHARACTERS("characters in a line of a sheet", 2_000),
    NAME_CHARACTERS("characters in a symbol or a key", 60),
    NESTING("levels of brackets or of when in a sheet", 50),
    PARAMETERS("parameters of a sheet", 2_000),
    OUTPUTS("checks, values and profiles of a sheet", 2_000),
    OPTIONS("options of a choice in a sheet", 200),
    NODES("nodes of a structure", 2_000),
    PIECES("lengths of members from node to node in a structure", 4_000),
    LOADS("loads on a structure", 20_000),
    CASES("cases of a structure", 30),
    REPEATS("repeats of a for", 20_000),
    UNROLLED("parts of formulas in a sheet, with its functions, lists and sums written out", 400_000),
    OPERATIONS("operations for one design of a sheet", 100_000_000);

    private final String what;
    private final int most;

    Bound(String what, int most) {
        this.what = what;
        this.most = most;
    }

    public String what() {
        return what;
    }

    public int most() {
        return most;
    }

    void require(double amount, Passage where) {
        if (amount > most) {
            throw where.refusal("too many {0}; the limit is {1}", Message.of(what), Message.of(Numbers.count(most)));
        }
    }
}
