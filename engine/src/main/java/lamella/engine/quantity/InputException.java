package lamella.engine.quantity;

/** Input that cannot be used. The message is one line for the user: the field, the value and what is allowed. */
public final class InputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    public InputException(String message) {
        super(message, null, false, false);
    }

    /** The same fault, prefixed with where it was found. */
    public InputException at(String place) {
        return new InputException(place + ": " + reason());
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** A user's text, made fit for a one-line message. */
    public static String quote(String text) {
        String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "\"" + brief.replaceAll("\\p{Cc}", " ") + "\"";
    }
}
