package lamella.engine.calc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lamella.engine.api.Internal;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

/**
 * A sheet's text may carry the sheets that are its parts, each below a line such as {@code === roof.calc}. So one text
 * holds all that a study needs.
 *
 * @param own the text above the first of them
 */
@Internal
public record Enclosures(String own, Map<String, String> sheets) {
    private static final Pattern MARK = Pattern.compile("(?im)^=== *(.+\\.calc) *(?:\\R|\\z)");
    private static final Pattern PART =
            Pattern.compile("(?im)^\\h*part\\h+[^:|#\\r\\n]+:\\h*([^|#/\\\\:\\r\\n]+\\.calc)\\h*(?:[|#].*)?$");
    private static final int MOST = 50;

    public static Enclosures of(String text) {
        List<MatchResult> marks = MARK.matcher(text).results().toList();
        Map<String, String> sheets = new LinkedHashMap<>();
        for (int i = 0; i < marks.size(); i++) {
            sheets.putIfAbsent(
                    marks.get(i).group(1),
                    text.substring(
                            marks.get(i).end(),
                            i + 1 < marks.size() ? marks.get(i + 1).start() : text.length()));
        }
        return new Enclosures(
                marks.isEmpty() ? text : text.substring(0, marks.get(0).start()), sheets);
    }

    public String text() {
        StringBuilder text = new StringBuilder(own);
        sheets.forEach((name, sheet) -> text.append(text.toString().endsWith("\n") ? "" : "\n")
                .append("=== ")
                .append(name)
                .append('\n')
                .append(sheet));
        return text.toString();
    }

    /** With each further sheet that a part names and {@code folder} has. A name with a folder in it is never asked for. */
    public Enclosures completed(Function<String, Optional<String>> folder) {
        Map<String, String> all = new LinkedHashMap<>(sheets);
        Deque<String> open = new ArrayDeque<>(sheets.values());
        for (open.push(own); !open.isEmpty(); ) {
            for (MatchResult part : PART.matcher(open.pop()).results().toList()) {
                if (!all.containsKey(part.group(1)) && all.size() < MOST) {
                    folder.apply(part.group(1)).map(Enclosures::of).ifPresent(found -> {
                        all.put(part.group(1), found.own);
                        found.sheets.forEach(all::putIfAbsent);
                        open.push(found.own);
                    });
                }
            }
        }
        return new Enclosures(own, all);
    }

    /** Without the sheets that {@code folder} has just as they are here. */
    public Enclosures beside(Function<String, Optional<String>> folder) {
        Map<String, String> differing = new LinkedHashMap<>(sheets);
        differing
                .entrySet()
                .removeIf(sheet -> folder.apply(sheet.getKey())
                        .map(String::strip)
                        .equals(Optional.of(sheet.getValue().strip())));
        return new Enclosures(own, differing);
    }

    /** The model of a part: one of these sheets, with those that it needs itself, or a built-in one. */
    Model model(String name, Function<String, Model> builtIn) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(Calc.ENDING)) {
            return builtIn.apply(name);
        }
        String text = sheets.get(name);
        if (text == null || sheets.size() > MOST) {
            throw new InputException(
                    text != null
                            ? Message.quoting("a sheet may carry at most {0} others", MOST)
                            : Message.quoting(
                                    "{0} is not here; put it in this sheet's folder and open this sheet again, or paste its text at the end, below a line that says === {1}",
                                    InputException.quote(name), name));
        }
        Enclosures needed = new Enclosures(text, Map.of()).completed(other -> Optional.ofNullable(sheets.get(other)));
        if (needed.sheets.containsKey(name)) {
            throw InputException.of("{0} would be a part of itself; parts cannot form a circle", name);
        }
        return Calc.read(name, needed.text(), builtIn).model(name);
    }
}
