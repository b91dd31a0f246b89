package lamella.studies.view;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Output;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;

/** What an axis is called that shows one output or several. */
final class AxisTitles {

    private AxisTitles() {}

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

    /** What they all measure: "Mean capacity" for the mean closing and opening capacities, and else their kind of unit. */
    private static String shared(List<Target> targets) {
        List<String> measures = targets.stream()
                .flatMap(target -> Stream.ofNullable(target.output()))
                .map(Output::measure)
                .distinct()
                .toList();
        return measures.size() == 1 ? measures.get(0) : targets.get(0).unit().measure();
    }
}
