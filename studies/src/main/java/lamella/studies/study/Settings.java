package lamella.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** Settings as they are typed: key=value. */
public final class Settings {
    private Settings() {}

    /** Applies them in order, so a later one wins. */
    public static Design apply(Design design, List<String> words) {
        Design changed = design;
        for (String word : rejoined(words, design.model())) {
            String[] sides = word.split("=", 2);
            if (sides.length < 2) {
                throw InputException.of(
                        "{0} is not a setting; write key=value, as in {1}",
                        InputException.quote(word), example(design));
            }
            changed = changed.with(sides[0].strip(), sides[1]);
        }
        return changed;
    }

    /** The parameters that words which {@link #apply} accepts set. */
    public static List<Parameter> named(List<String> words, Model model) {
        return rejoined(words, model).stream()
                .map(word -> model.parameter(word.split("=", 2)[0].strip()))
                .toList();
    }

    /** The words with each unit that a shell has parted from its number joined to it again. */
    public static List<String> rejoined(List<String> words, Model model) {
        List<String> joined = new ArrayList<>();
        for (String word : words) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last).contains("=")
                    && Unit.isKnown(word)
                    && Spelling.find(word, model.parameters(), Parameter::key).isEmpty()) {
                joined.set(last, joined.get(last) + " " + word);
            } else {
                joined.add(word);
            }
        }
        return joined;
    }

    /** The settings in which a design differs from another, by key. */
    public static Map<String, String> differences(Design design, Design from) {
        Map<String, String> differences = design.settings();
        differences.entrySet().removeAll(from.settings().entrySet());
        return differences;
    }

    private static String example(Design design) {
        return Stream.<Parameter>concat(design.model().leading().stream(), design.model().parameters().stream())
                .findFirst()
                .map(first -> first.key() + "=" + design.text(first).replace(" ", ""))
                .orElse("span=4m");
    }
}
