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
        return index == BARE ? said(word) : Message.of("{0}({1})", said(word), Message.verbatim(String.valueOf(index)));
    }

    /** A name is one of its sheet's texts, so a shipped sheet's is translated and a user's is not. */
    @SuppressWarnings("PiecedText")
    public static Message said(String word) {
        String stem = stem(word);
        return !stem.matches("[a-zA-Z][a-z]{2,}")
                ? Message.verbatim(word)
                : stem.equals(word)
                        ? Message.of(word)
                        : Message.of("{0}{1}", stem, Message.verbatim(word.substring(stem.length())));
    }

    /** A name without its subscript. */
    public static String stem(String word) {
        return word.split("_", 2)[0];
    }
}
