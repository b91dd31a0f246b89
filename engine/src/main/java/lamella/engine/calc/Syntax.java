package lamella.engine.calc;

import java.util.List;

/**
 * A formula as it was written, before its symbols are known.
 *
 * @param parts a number's unit, the operands of an operator, the arguments of a call, or what a bracket holds
 */
record Syntax(Kind kind, String text, Passage place, List<Syntax> parts) {
    enum Kind {
        NUMBER,
        UNIT,
        NAME,
        KEY,
        OPERATOR,
        CALL,
        BRACKET,
        /** Not written but made: a part that the working enters as a step of its own. */
        PIECE,
        /** Made too: one of several parts, by the index that is its first. */
        PICK,
        LIST
    }

    /** A node that is made, and not read, at this one's place. */
    Syntax made(Kind other, String words) {
        return new Syntax(other, words, place, List.of());
    }

    Syntax part(int index) {
        return parts.get(index);
    }

    boolean is(String operator) {
        return kind == Kind.OPERATOR && text.equals(operator);
    }

    Syntax unbracketed() {
        return kind == Kind.BRACKET ? part(0).unbracketed() : this;
    }
}
