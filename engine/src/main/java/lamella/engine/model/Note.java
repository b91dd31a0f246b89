package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** A sentence about one design. */
public record Note(@Internal Message message, boolean breaksRule) {
    public Note(String text, boolean breaksRule) {
        this(Message.of(text), breaksRule);
    }

    public String text() {
        return message.english();
    }
}
