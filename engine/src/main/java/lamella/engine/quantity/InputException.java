package lamella.engine.quantity;

import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** Input that cannot be used. The message is one line for the user: the field, the value and what is allowed. */
public final class InputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private final transient Message message;

    /** A fault that reads the same in every language. */
    public InputException(String message) {
        this(Message.verbatim(message));
    }

    @Internal
    public InputException(Message message) {
        super(null, null, false, false);
        this.message = message;
    }

    /** A fault that can be translated, with its arguments as {@link Message#quoting} takes them. */
    @Internal
    public static InputException of(String template, Object... arguments) {
        return new InputException(Message.quoting(template, arguments));
    }

    /** The same fault, prefixed with where it was found: a key or a file's name. */
    public InputException at(String place) {
        return at(Message.verbatim(place));
    }

    @Internal
    public InputException at(Message place) {
        return of("{0}: {1}", place, message);
    }

    @Internal
    public Message message() {
        return message;
    }

    /** The message in English. */
    public String reason() {
        return message.english();
    }

    @Override
    @Internal
    public String getMessage() {
        return reason();
    }

    /** A user's text, made fit for a one-line message. */
    public static String quote(String text) {
        String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "\"" + brief.replaceAll("\\p{Cc}", " ") + "\"";
    }
}
