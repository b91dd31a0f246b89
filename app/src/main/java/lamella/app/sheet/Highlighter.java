package lamella.app.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Fault;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Gives each stretch of a sheet's line its style classes. */
final class Highlighter {
    private static final List<String> KINDS =
            List.of("section", "comment", "words", "key", "keyword", "unit", "function", "symbol", "number");
    private static final String NUMBER = "\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?";

    /** The first that matches at a place wins. */
    private static final Pattern PARTS = Pattern.compile("(?<section>^\\h*##.*)|(?<comment>#.*)"
            + "|(?<words>\\|(?<!^\\h{0,20}(?:member|load|case) .{0,400})[^#]*|(?<=^\\h{0,20}(?:title|source|unchecked|note):)[^#]*)"
            + "|(?<key>\\{[^}|]*}|(?<=^\\h{0,20}(?:input|choice|table|value|check|profile|set) )[\\p{L}\\d_-]+)"
            + "|(?<keyword>^\\h*(?:" + String.join("|", Calc.keywords()) + ")(?=[ :]|$)|\\b(?:and|or|not)\\b)"
            + "|(?<unit>\\[[^\\]|]*])|(?<function>\\p{L}[\\p{L}\\d_]*(?=\\())"
            + "|(?<symbol>\\p{L}[\\p{L}\\d]*(?:_[\\p{L}\\d,]*)?)|(?<number>" + NUMBER + ")");

    private Highlighter() {}

    /** The faults and warnings are those of this line, which is not empty. */
    static StyleSpans<Collection<String>> styles(String line, List<Fault> faults, List<Fault> warnings) {
        String[] kinds = new String[line.length()];
        Arrays.fill(kinds, "symbol");
        Matcher part = PARTS.matcher(line);
        while (part.find()) {
            Arrays.fill(
                    kinds,
                    part.start(),
                    part.end(),
                    KINDS.stream()
                            .filter(kind -> part.start(kind) >= 0)
                            .findFirst()
                            .orElseThrow());
        }
        BitSet faulty = new BitSet();
        String mark = faults.isEmpty() ? "calc-caution" : "calc-fault";
        for (Fault fault : faults.isEmpty() ? warnings : faults) {
            // Where something is missing at the line's end, its last letter carries the mark.
            int from = Math.min(fault.column() - 1, line.stripTrailing().length() - 1);
            faulty.set(Math.max(0, from), Math.max(0, from) + fault.length());
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int i = 0; i < kinds.length; i++) {
            spans.add(faulty.get(i) ? List.of("calc-" + kinds[i], mark) : List.of("calc-" + kinds[i]), 1);
        }
        return spans.create();
    }
}
