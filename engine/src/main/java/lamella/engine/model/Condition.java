package lamella.engine.model;

import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A switch, and the settings of it under which a parameter or an output is in use.
 *
 * @param alternative another condition that will do as well, if there is one
 */
public record Condition(
        String choice, List<String> options, @Nullable Condition alternative) {
    public Condition(String choice, List<String> options) {
        this(choice, options, null);
    }

    public Condition or(Condition other) {
        return new Condition(choice, options, alternative == null ? other : alternative.or(other));
    }

    Condition renamed(Map<String, String> keys) {
        return new Condition(
                keys.getOrDefault(choice, choice), options, alternative == null ? null : alternative.renamed(keys));
    }

    /** As typed on the command line: "joint=double". */
    public String text() {
        return said().english();
    }

    @Internal
    public Message said() {
        Message own = Message.quoting("{0}={1}", choice, Message.either(options));
        return alternative == null ? own : Message.of("{0}, or {1}", own, alternative.said());
    }
}
