package lamella.engine.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.quantity.Unit;

/**
 * The wording of a note, or of the reason why a design is invalid. Each {@code {}} takes the next figure and
 * shows it in the next unit. The text is put together only when someone reads it.
 */
public record Remark(String template, boolean breaksRule, List<Unit> units) {
    private static final Pattern BLANK = Pattern.compile("\\{}");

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

    Note fill(double[] figures) {
        Matcher blanks = BLANK.matcher(template);
        StringBuilder text = new StringBuilder();
        for (int i = 0; blanks.find(); i++) {
            blanks.appendReplacement(text, Matcher.quoteReplacement(units.get(i).show(figures[i], 4)));
        }
        return new Note(blanks.appendTail(text).toString(), breaksRule);
    }
}
