package lamella.studies.study;

import java.util.List;
import java.util.Map;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;

/** Settings as they are typed: key=value. */
public final class Settings {
    private Settings() {}

    /** Applies them in order, so a later one wins. A unit that has come apart from its number rejoins it. */
    public static Design apply(Design design, List<String> words) {
        Design changed = design;
        for (int i = 0; i < words.size(); i++) {
            String[] sides = words.get(i).split("=", 2);
            if (sides.length < 2) {
                throw new InputException(InputException.quote(words.get(i))
                        + " is not a setting; write key=value, as in " + example(design));
            }
            Parameter parameter = design.model().parameter(sides[0].strip());
            boolean unitFollows = i + 1 < words.size()
                    && parameter instanceof Quantity quantity
                    && quantity.unit().alike(words.get(i + 1)).isPresent();
            changed =
                    changed.with(parameter, unitFollows ? sides[1] + " " + words.get(++i) : sides[1], Notation.UNKNOWN);
        }
        return changed;
    }

    /** The settings in which a design differs from another, by key. */
    public static Map<String, String> differences(Design design, Design from) {
        Map<String, String> differences = design.settings();
        differences.entrySet().removeAll(from.settings().entrySet());
        return differences;
    }

    private static String example(Design design) {
        Scalar first = design.model().leading().get(0);
        return first.key() + "=" + design.text(first).replace(" ", "");
    }
}
