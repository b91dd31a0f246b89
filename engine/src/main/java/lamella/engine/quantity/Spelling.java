package lamella.engine.quantity;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** Matches the names that people type to the names that exist. */
public final class Spelling {
    private static final int LONGEST_LIST = 16;

    private Spelling() {}

    /** A name without its letter case, spaces, hyphens and underscores: "GL 28h" and "gl28h" are one name. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if ("-_‐‑–\u200B".indexOf(letter) < 0
                    && !Character.isSpaceChar(letter)
                    && !Character.isWhitespace(letter)) {
                folded.append(Character.toLowerCase(letter));
            }
        }
        return folded.toString();
    }

    public static <T> Optional<T> find(String name, Collection<T> items, Function<? super T, String> key) {
        for (T item : items) {
            if (key.apply(item).equals(name)) {
                return Optional.of(item);
            }
        }
        String folded = fold(name);
        return items.stream()
                .filter(item -> fold(key.apply(item)).equals(folded))
                .findFirst();
    }

    /** The item of that name, or a message that it is not {@code what} ("a model"), with the nearest name. */
    public static <T> T pick(String name, Collection<T> items, Function<? super T, String> key, String what) {
        return pick(name, items, key, Message.of(what));
    }

    @Internal
    public static <T> T pick(String name, Collection<T> items, Function<? super T, String> key, Message what) {
        return find(name, items, key)
                .orElseThrow(() -> unknown(name, items.stream().<String>map(key).toList(), what));
    }

    public static InputException unknown(String name, List<String> names, String what) {
        return unknown(name, names, Message.of(what));
    }

    @Internal
    public static InputException unknown(String name, List<String> names, Message what) {
        Message start = Message.quoting("{0} is not {1}", InputException.quote(name), what);
        Optional<Message> guess = guess(name, names);
        if (names.isEmpty() || (guess.isPresent() && names.size() > LONGEST_LIST)) {
            return InputException.of("{0}{1}", start, guess.orElse(Message.EMPTY));
        }
        String all = String.join(", ", names);
        return guess.isPresent()
                ? InputException.of("{0}{1} Choose from {2}", start, guess.get(), all)
                : InputException.of("{0}; choose from {1}", start, all);
    }

    /** The end of a fault that offers the {@link #nearest} name. */
    @Internal
    public static Optional<Message> guess(String name, Collection<String> names) {
        return nearest(name, names).map(near -> Message.quoting("; did you mean {0}?", near));
    }

    /** The name that a slip of the fingers could have turned into this one. */
    public static Optional<String> nearest(String name, Collection<String> names) {
        String typed = fold(name.length() > 80 ? name.substring(0, 80) : name);
        Optional<String> closest = names.stream().min(Comparator.comparingInt(known -> distance(typed, fold(known))));
        return closest.filter(known -> distance(typed, fold(known)) <= Math.max(1, (typed.length() + 1) / 3))
                .or(() -> names.stream()
                        .filter(known -> typed.length() > 2 && fold(known).contains(typed))
                        .findFirst());
    }

    /** Whether a name is so like another that it can hardly be meant as a different word. */
    public static boolean isSlip(String name, String known) {
        String typed = fold(name);
        String meant = fold(known);
        return typed.length() >= 4
                && typed.length() < 80
                && typed.charAt(0) == meant.charAt(0)
                && distance(typed, meant) <= (typed.length() < 9 ? 1 : 2);
    }

    /** Edits between two words, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
