package lamella.engine.structure;

import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The name of a node or a member, such as B or T(3). */
public record Name(String word, int index) {
    /** The index of a name that has none. */
    public static final int BARE = Integer.MIN_VALUE;

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Name that && index == that.index && word.equals(that.word);
    }

    @Override
    public int hashCode() {
        return 31 * word.hashCode() + index;
    }

    @Override
    public String toString() {
        return index == BARE ? word : word + "(" + index + ")";
    }

    public Message said() {
        return Message.verbatim(toString());
    }
}
