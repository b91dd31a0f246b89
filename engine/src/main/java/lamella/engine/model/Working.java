package lamella.engine.model;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Step;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The steps that lead to one check in its governing case, or to the other values where {@code check} is null. A step
 * that several checks need stands under the first of them. Each operand is an input, a figure of a {@link Listing}, or
 * the nearest step above with its symbol.
 *
 * @param others the check's cases that do not govern
 */
public record Working(
        @Nullable Check check, List<Line> lines, @Internal List<Case> others) {
    /**
     * A step with the topic under which the model took it.
     *
     * @param restated whether it only repeats a result from further up, whose symbol has since stood for another
     */
    public record Line(
            @Internal Message heading, Step step, @Internal boolean restated) {
        public Line(String topic, Step step) {
            this(Message.of(topic), step, false);
        }

        public String topic() {
            return heading.english();
        }
    }

    @Internal
    public record Case(Message name, double utilisation) {}

    /** The marks of the rules among these steps that are recalled, fitted or derived. */
    @Internal
    public List<Basis> marks() {
        return lines.stream()
                .map(line -> line.step().term().basis())
                .filter(basis -> basis != Basis.READ)
                .distinct()
                .sorted()
                .toList();
    }

    public Working(@Nullable Check check, List<Line> lines) {
        this(check, lines, List.of());
    }
}
