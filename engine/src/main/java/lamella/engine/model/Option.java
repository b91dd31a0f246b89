package lamella.engine.model;

import java.util.Locale;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** One setting of a {@link Choice}. An enum that implements this gets its key from its name: TWO_SPAN is two-span. */
public interface Option {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As shown in the window and in legends. */
    default String label() {
        return key().replace('-', ' ');
    }

    /** Why the design's other settings rule this option out, if they do. */
    @Internal
    default Optional<Message> objection(Design design) {
        return Optional.empty();
    }

    /** The same in English. */
    default Optional<String> refusal(Design design) {
        return objection(design).map(Message::english);
    }
}
