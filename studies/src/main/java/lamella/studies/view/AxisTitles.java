package lamella.studies.view;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Output;
import lamella.engine.text.Message;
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
                        .plus(Text.prose(Message.of(" ({0})", Display.inSentence(target.label()))))
                : Text.heading(target.label(), target.symbol(), unit);
    }

    /** The same without a unit, for a sentence. */
    static Message named(List<Target> targets) {
        boolean checks =
                targets.isEmpty() || (targets.size() > 1 && targets.get(0).isUtilisation());
        if (targets.size() != 1) {
            return checks ? withSymbol("Utilisation", "η") : Message.of(shared(targets));
        }
        Target target = targets.get(0);
        return target.output() instanceof Check
                ? Message.of("{0} ({1})", withSymbol("Utilisation", "η"), Display.inSentence(target.label()))
                : withSymbol(target.label(), target.symbol());
    }

    /** A label, and after it its symbol unless it ends in that. */
    static Message withSymbol(String label, String symbol) {
        return Message.join(" ", List.of(label, Message.verbatim(label.endsWith(" " + symbol) ? "" : symbol)));
    }

    private static String shared(List<Target> targets) {
        List<String> measures = targets.stream()
                .flatMap(target -> Stream.ofNullable(target.output()))
                .map(Output::measure)
                .distinct()
                .toList();
        return measures.size() == 1 ? measures.get(0) : targets.get(0).unit().measure();
    }
}
