package lamella.studies.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lamella.engine.model.Check;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;

/** What an axis is called that shows one output or several. */
final class Names {
    private static final Set<String> JOINING = Set.of("at", "the", "in", "of", "over", "from", "with", "for", "on");

    private Names() {}

    /** "Utilisation η (joint, rafter side)", "Deflection w [mm]". No targets stand for all the checks. */
    static Text of(List<Target> targets, String unit) {
        if (targets.size() != 1) {
            boolean checks = targets.isEmpty() || targets.get(0).isUtilisation();
            return checks ? Text.heading("Utilisation", "η", unit) : Text.heading(shared(targets), "", unit);
        }
        Target target = targets.get(0);
        return target.output() instanceof Check
                ? Text.heading("Utilisation", "η", unit)
                        .plus(Text.prose(" (" + Display.inSentence(target.label()) + ")"))
                : Text.heading(target.label(), target.symbol(), unit);
    }

    /** The words that all the labels have in common: "Mean capacity" for the mean closing and opening capacities. */
    private static String shared(List<Target> targets) {
        List<String> common = new ArrayList<>(words(targets.get(0)));
        targets.forEach(target -> common.retainAll(words(target)));
        while (!common.isEmpty() && JOINING.contains(common.get(common.size() - 1))) {
            common.remove(common.size() - 1);
        }
        if (common.isEmpty()) {
            return targets.stream().map(Target::label).collect(Collectors.joining("; "));
        }
        String name = String.join(" ", common).replaceFirst("^over ", "ratio to ");
        return Character.UnicodeScript.of(name.charAt(0)) == Character.UnicodeScript.LATIN
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    private static List<String> words(Target target) {
        return List.of(Display.inSentence(target.label()).split(",? ", -1));
    }
}
