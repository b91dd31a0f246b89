package lamella.app.window;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import lamella.app.session.Words;

/** The underlined letters of the menus. The English ones are written by hand, and the others are found. */
final class Mnemonics {
    private Mnemonics() {}

    /** An English text with its mark, such as "Save _as…". The catalogues have it without. */
    static String said(String marked) {
        return Words.language().isEnglish() ? marked : Words.say(marked.replace("_", ""));
    }

    /** Gives each item a letter that no other has: the start of a word if one is free, and first to those without a shortcut. */
    static void mark(List<? extends MenuItem> items) {
        Set<Character> taken = new HashSet<>();
        List<? extends MenuItem> named = items.stream()
                .filter(item -> item.getText() != null && item.getAccelerator() == null)
                .sorted(Comparator.comparing(item -> item.getText().length()))
                .toList();
        Stream.concat(named.stream(), items.stream().filter(item -> item.getAccelerator() != null))
                .forEach(item -> {
                    String text = item.getText();
                    IntStream.range(0, text.length())
                            .boxed()
                            .sorted(Comparator.comparing(at -> at > 0 && text.charAt(at - 1) != ' '))
                            .filter(at -> text.substring(at, at + 1).matches("[A-Za-z]")
                                    && !taken.contains(Character.toLowerCase(text.charAt(at))))
                            .findFirst()
                            .ifPresent(at -> {
                                taken.add(Character.toLowerCase(text.charAt(at)));
                                item.setText(text.substring(0, at) + "_" + text.substring(at));
                            });
                });
    }
}
