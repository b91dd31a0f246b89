package lamella.engine.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An English template with what fills its places {0}, {1} and so on. A catalogue is asked for the template as a whole,
 * so write it as one literal, and put whatever varies into the arguments. One without words, such as "{0}: {1}", needs
 * no entry.
 *
 * @param plural where the wording depends on a count
 * @param isVerbatim whether these are a user's own words, which no catalogue is asked for
 */
public record Message(
        String template, List<Message> arguments, @Nullable Plural plural, boolean isVerbatim) {
    /** The English for any count but 1. */
    public record Plural(long count, String template) {}

    public static final Message EMPTY = of("");

    /** Each argument is a message, or else a label or a figure, which is then translated in its turn. */
    public static Message of(String template, Object... arguments) {
        return new Message(template, all(List.of(arguments)), null, false);
    }

    /** The count chooses the form, and shows only where it is an argument too. */
    public static Message plural(long count, String one, String many, Object... arguments) {
        return new Message(one, all(List.of(arguments)), new Plural(count, many), false);
    }

    /** The same where English has one wording for every count. */
    public static Message counted(long count, String template, Object... arguments) {
        return new Message(template, all(List.of(arguments)), new Plural(count, template), false);
    }

    /** As {@link #of}, but an argument that is no message stays as it is: a key, a file's name or a user's words. */
    public static Message quoting(String template, Object... arguments) {
        Message[] quoted = new Message[arguments.length];
        for (int i = 0; i < quoted.length; i++) {
            quoted[i] = arguments[i] instanceof Message message ? message : verbatim(String.valueOf(arguments[i]));
        }
        return of(template, (Object[]) quoted);
    }

    public static Message verbatim(String words) {
        return new Message(words, List.of(), null, true);
    }

    /** Sentences or the items of a list, as {@link #of} takes them, without those that are empty. */
    public static Message join(String separator, List<?> parts) {
        List<Message> filled = new ArrayList<>(all(parts));
        filled.removeIf(Message::isEmpty);
        StringBuilder places = new StringBuilder();
        for (int i = 0; i < filled.size(); i++) {
            places.append(i == 0 ? "" : separator).append('{').append(i).append('}');
        }
        return filled.size() == 1 ? filled.get(0) : new Message(places.toString(), List.copyOf(filled), null, false);
    }

    /** Keys or names as they are, with "or" between them. */
    public static Message either(List<String> names) {
        return names.stream()
                .map(Message::verbatim)
                .reduce((one, other) -> of("{0} or {1}", one, other))
                .orElse(EMPTY);
    }

    /** The same with "and". */
    public static Message each(List<String> names) {
        return names.stream()
                .map(Message::verbatim)
                .reduce((one, other) -> of("{0} and {1}", one, other))
                .orElse(EMPTY);
    }

    /** With each of its verbatim parts changed. */
    public Message edited(UnaryOperator<String> change) {
        return isVerbatim
                ? verbatim(change.apply(template))
                : new Message(
                        template,
                        arguments.stream().map(part -> part.edited(change)).toList(),
                        plural,
                        false);
    }

    public boolean isEmpty() {
        return template.isEmpty();
    }

    public String english() {
        return filled(wording(), place -> arguments.get(place).english());
    }

    /** The English template for its count. */
    public String wording() {
        return plural == null || plural.count == 1 ? template : plural.template;
    }

    /** A wording of the template, with its places filled. Braces that stand for no argument stay as they are. */
    public String filled(String wording, IntFunction<String> argument) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = arguments.isEmpty() ? -1 : wording.indexOf('{');
                open >= 0;
                open = wording.indexOf('{', open + 1)) {
            int close = open + 1;
            long place = 0;
            while (close < wording.length() && Character.isDigit(wording.charAt(close)) && place < arguments.size()) {
                place = 10 * place + Character.digit(wording.charAt(close++), 10);
            }
            if (close > open + 1 && wording.startsWith("}", close) && place < arguments.size()) {
                text.append(wording, done, open).append(argument.apply((int) place));
                done = close + 1;
            }
        }
        return done == 0
                ? wording
                : text.append(wording, done, wording.length()).toString();
    }

    /** A template whose places are bare braces, with their numbers. */
    public static String numbered(String blanks) {
        String[] around = blanks.split("\\{}", -1);
        StringBuilder template = new StringBuilder(around[0]);
        for (int i = 1; i < around.length; i++) {
            template.append('{').append(i - 1).append('}').append(around[i]);
        }
        return template.toString();
    }

    /** Messages that read the same are equal, so that what holds one equals what was made from its English. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && english().equals(message.english());
    }

    @Override
    public int hashCode() {
        return english().hashCode();
    }

    @Override
    public String toString() {
        return english();
    }

    /** Each as {@link #of} takes an argument. */
    public static List<Message> all(List<?> parts) {
        List<Message> messages = new ArrayList<>();
        for (Object part : parts) {
            messages.add(
                    part instanceof Message message ? message : new Message(part.toString(), List.of(), null, false));
        }
        return List.copyOf(messages);
    }
}
