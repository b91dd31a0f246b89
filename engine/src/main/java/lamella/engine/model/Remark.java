package lamella.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The wording of a note, or of the reason why a design is invalid. Each {@code {}} takes the next figure and
 * shows it in the next unit. The text is put together only when someone reads it.
 *
 * @param wording where the template is itself made of parts, among which each figure has a {@link #FIGURE}
 */
public record Remark(
        String template,
        boolean breaksRule,
        List<Unit> units,
        @Internal @Nullable Message wording) {
    @Internal
    public static final Message FIGURE = Message.verbatim("{}");

    private static final Pattern BLANK = Pattern.compile("\\{}");
    private static final Pattern PLACE = Pattern.compile("\\{\\d+}");

    @Internal
    public Remark {}

    public Remark(String template, boolean breaksRule, List<Unit> units) {
        this(template, breaksRule, units, null);
    }

    @Internal
    @SuppressWarnings("PiecedText") // it is the wording that is looked up
    public static Remark of(Message wording, boolean breaksRule, Unit... units) {
        return new Remark(wording.english(), breaksRule, List.of(units), wording);
    }

    /** Something the user should know, or a reason why the method does not apply. */
    public static Remark of(String template, Unit... units) {
        return new Remark(template, false, List.of(units));
    }

    /** A broken detailing rule. */
    public static Remark rule(String template, Unit... units) {
        return new Remark(template, true, List.of(units));
    }

    /** The wording with an ellipsis for each figure: what all designs with this remark have in common. */
    public String general() {
        return BLANK.matcher(template).replaceAll("…");
    }

    /** As {@link #general}, in its parts. */
    @Internal
    public Message outline() {
        return filled(Collections.nCopies(units.size(), "…"));
    }

    Note fill(double[] figures) {
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < Math.min(units.size(), figures.length); i++) {
            shown.add(units.get(i).show(figures[i], 4));
        }
        return new Note(filled(shown), breaksRule);
    }

    private Message filled(List<String> figures) {
        Iterator<String> next = figures.iterator();
        if (wording != null) {
            List<Message> arguments = new ArrayList<>(wording.arguments());
            arguments.replaceAll(one -> one.equals(FIGURE) && next.hasNext() ? Message.of(next.next()) : one);
            return new Message(wording.template(), arguments, wording.plural(), wording.isVerbatim());
        }
        // A user's sentence may have a number in braces, which is no place.
        return PLACE.matcher(template).find()
                ? Message.verbatim(BLANK.matcher(template).replaceAll(blank -> Matcher.quoteReplacement(next.next())))
                : Message.of(Message.numbered(template), figures.toArray());
    }
}
