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
        BRACKET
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
