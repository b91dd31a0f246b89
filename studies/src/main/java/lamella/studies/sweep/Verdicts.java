package lamella.studies.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Note;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;

/** What the window, the commands and the report all say about a result. */
@Internal
public final class Verdicts {
    public static final String UNCOVERED = "No check applies with these settings.";

    private Verdicts() {}

    /** The utilisation of a result that has checks. */
    public static String figure(Result result) {
        return Numbers.utilisation(result.utilisation().orElseThrow(), 3);
    }

    /** The governing check's label, as it stands within a sentence. */
    public static String governing(Result result) {
        return Display.inSentence(result.governing().orElseThrow().label());
    }

    /** Whether the model makes checks, and none of them applies to this design. Such a design does not pass. */
    public static boolean isUncovered(Result result) {
        return result.status() == Status.COMPUTED
                && !result.design().model().checks().isEmpty();
    }

    /** What the design was not checked for, which may be everything. */
    public static List<String> unchecked(Result result) {
        return Stream.concat(Stream.of(UNCOVERED).filter(all -> isUncovered(result)), result.unchecked().stream())
                .toList();
    }

    /** The whole verdict as one line. */
    public static String line(Result result, Display display) {
        String rule = result.breaksRule() ? " It breaks a rule." : "";
        return switch (result.status()) {
            case PASS -> "Passes: η = %s, governed by %s.".formatted(figure(result), governing(result)) + rule;
            case FAIL -> "Fails: η = %s, governed by %s.".formatted(figure(result), governing(result)) + rule;
            case INVALID -> "No result: the method does not apply to this design.";
            case COMPUTED ->
                result.values().entrySet().stream()
                        .findFirst()
                        .filter(first -> !isUncovered(result))
                        .map(first -> first.getKey().label() + ": "
                                + display.show(first.getValue(), first.getKey().unit()))
                        .orElse(UNCOVERED);
        };
    }

    public static String of(SecondOpinion opinion) {
        Result second = opinion.result();
        String method = opinion.method().label();
        if (second.governing().isEmpty()) {
            return "The second opinion (%s) has no result for this design. %s"
                    .formatted(
                            method,
                            second.notes().stream().limit(1).map(Note::text).collect(Collectors.joining()))
                    .strip();
        }
        return (second.status() == Status.FAIL
                        ? "The second opinion (%s) fails this design: η = %s, governed by %s."
                        : "The second opinion (%s) passes this design: η = %s, governed by %s.")
                .formatted(method, figure(second), governing(second));
    }
}
