package lamella.engine.calc;

import java.util.List;
import lamella.engine.quantity.Dimension;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A checked formula, with the register that holds its value.
 *
 * @param dimension null for a condition, and for a literal 0, which fits any
 * @param symbol what a name or a key stands for; in a comparison with an option, the choice
 */
record Typed(
        Syntax syntax,
        List<Typed> parts,
        int register,
        @Nullable Dimension dimension,
        boolean isCondition,
        @Nullable Symbol symbol,
        @Nullable Routine routine) {
    static Typed number(Syntax syntax, List<Typed> parts, int register, @Nullable Dimension dimension) {
        return new Typed(syntax, parts, register, dimension, false, null, null);
    }

    static Typed condition(Syntax syntax, List<Typed> parts, int register) {
        return new Typed(syntax, parts, register, null, true, null, null);
    }

    Typed naming(Symbol named) {
        return new Typed(syntax, parts, register, dimension, isCondition, named, routine);
    }

    /** The same, where a bare 0 is known to be of this dimension. */
    Typed of(@Nullable Dimension known) {
        return new Typed(syntax, parts, register, known, isCondition, symbol, routine);
    }

    Typed by(Routine maker) {
        return new Typed(syntax, parts, register, dimension, isCondition, symbol, maker);
    }

    /** This as a step of its own in the working. */
    Typed piece(Syntax at, String name, String label) {
        Symbol own = Symbol.binding(name, label, this, Program.ONE, at.place().number());
        return new Typed(at.made(Syntax.Kind.PIECE, ""), List.of(this), register, dimension, isCondition, own, null);
    }

    /** A piece, with the clause of its step. */
    Typed citing(String clause) {
        return new Typed(syntax.made(syntax.kind(), clause), parts, register, dimension, isCondition, symbol, routine);
    }

    /** Whether it is a symbol or a number, and so needs no step to name it. */
    boolean isSimple() {
        return parts.isEmpty() || syntax.kind() == Syntax.Kind.PIECE;
    }

    boolean isList() {
        return syntax.kind() == Syntax.Kind.LIST;
    }

    Typed part(int index) {
        return parts.get(index);
    }

    boolean fits(Dimension wanted) {
        return !isCondition && !isList() && (dimension == null || dimension.equals(wanted));
    }

    /** "a force". */
    Message kind() {
        return isList()
                ? Message.of("a list")
                : isCondition
                        ? Message.of("a condition")
                        : Units.describe(dimension == null ? Dimension.NONE : dimension);
    }
}
