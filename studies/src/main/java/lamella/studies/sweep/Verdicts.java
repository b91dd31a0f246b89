package lamella.studies.sweep;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Note;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;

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
    public static Message line(Result result, Display display) {
        String rule = result.breaksRule() ? "It breaks a rule." : "";
        return switch (result.status()) {
            case PASS, FAIL ->
                Message.join(
                        " ",
                        List.of(
                                Message.of(
                                        result.status() == Status.PASS
                                                ? "Passes: η = {0}, governed by {1}."
                                                : "Fails: η = {0}, governed by {1}.",
                                        figure(result),
                                        governing(result)),
                                rule));
            case INVALID -> Message.of("No result: the method does not apply to this design.");
            case COMPUTED ->
                result.values().entrySet().stream()
                        .findFirst()
                        .filter(first -> !isUncovered(result))
                        .map(first -> Message.of(
                                "{0}: {1}",
                                first.getKey().label(),
                                display.show(first.getValue(), first.getKey().unit())))
                        .orElseGet(() -> Message.of(UNCOVERED));
        };
    }

    public static Message of(SecondOpinion opinion) {
        Result second = opinion.result();
        String method = opinion.method().label();
        if (second.governing().isEmpty()) {
            return Message.join(
                    " ",
                    Stream.concat(
                                    Stream.of(Message.of(
                                            "The second opinion ({0}) has no result for this design.", method)),
                                    second.notes().stream().limit(1).map(Note::message))
                            .toList());
        }
        return Message.of(
                second.status() == Status.FAIL
                        ? "The second opinion ({0}) fails this design: η = {1}, governed by {2}."
                        : "The second opinion ({0}) passes this design: η = {1}, governed by {2}.",
                method,
                figure(second),
                governing(second));
    }
}
