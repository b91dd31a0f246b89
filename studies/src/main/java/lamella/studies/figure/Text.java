package lamella.studies.figure;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.calc.Calc;
import lamella.engine.text.Message;
import lamella.studies.language.DecimalComma;
import lamella.studies.language.Translator;
import org.jspecify.annotations.Nullable;

/**
 * A line of text in which symbols are italic and have real subscripts. The program's words are English until whoever
 * sets them asks for them {@link #in} a language.
 *
 * @param wording gives the text in another language; null where it is the same in all
 */
public record Text(List<Run> runs, @Internal @Nullable Function<Translator, Text> wording) {
    public static final Text EMPTY = new Text(List.of());

    /** A stretch in one style. */
    public record Run(String text, Face face, boolean subscript) {
        double size(double lineSize) {
            return subscript ? lineSize * 0.75 : lineSize;
        }

        Font font(double lineSize) {
            return face.fontFor(text, size(lineSize));
        }

        double width(double lineSize) {
            return font(lineSize).getStringBounds(text, Face.METRICS).getWidth();
        }
    }

    private static final String SUBSCRIPT = "[\\p{L}\\d∞∥⊥]+(?:[,.][\\p{L}\\d∞∥⊥]+)*";

    /** A symbol with a subscript or a star, or one that an equals sign follows. */
    private static final Pattern SYMBOL = Pattern.compile("(?<![\\p{L}\\d])(?:(\\p{L}[\\p{L}\\p{M}′]{0,2}\\*?)_("
            + SUBSCRIPT + ")|(\\p{L}[′*]?)(?=\\h=\\h)|\\p{L}\\*(?![\\p{L}\\d]))");

    /** A word that may name a Greek letter: after a backslash, or where only a symbol stands. So "a beta test" stays. */
    private static final Pattern GREEK_NAME =
            Pattern.compile("\\\\[A-Za-z]{2,7}(?![A-Za-z])|(?<![\\p{L}\\d])[A-Za-z]{2,7}(?=_|\\h=|\\h\\[|$)");

    private static final Pattern MINUS = Pattern.compile("-(?<![^\\h(]-)(?=\\d)");

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
    private static final Pattern LONE_L = Pattern.compile("(?<!\\p{L})l(?!\\p{L})");

    @Internal
    public Text {
        runs = List.copyOf(runs);
    }

    public Text(List<Run> runs) {
        this(runs, null);
    }

    /** A text that depends on the language in which it is set. */
    @Internal
    public static Text worded(Function<Translator, Text> wording) {
        return new Text(wording.apply(Translator.ENGLISH).runs, wording);
    }

    /** As it is set in a language, to be measured and painted. */
    @Internal
    public Text in(Translator translator) {
        return wording == null || translator.language().isEnglish() ? this : wording.apply(translator);
    }

    /** A user's own words, exactly as written. */
    public static Text plain(String words) {
        return words.isEmpty()
                ? EMPTY
                : new Text(List.of(new Run(UNPRINTABLE.matcher(words).replaceAll(" "), Face.REGULAR, false)));
    }

    /** The program's words, in which f_m,d is a symbol and -5 has a true minus sign. */
    public static Text prose(String typed) {
        return prose(Message.of(typed));
    }

    @Internal
    public static Text prose(Message message) {
        return worded(translator -> verbatim(translator.say(message)));
    }

    /** An author's words, with symbols as in {@link #prose}. Only those of a built-in study are translated. */
    @Internal
    public static Text authored(String typed) {
        return worded(translator ->
                verbatim(GREEK_NAME.matcher(translator.authored(typed)).replaceAll(name -> {
                    String letter = Calc.spelled(name.group().replace("\\", ""));
                    return Matcher.quoteReplacement(letter.length() == 1 ? letter : name.group());
                })));
    }

    /** A name that an author has given, exactly as written. Only that of a built-in study is translated. */
    @Internal
    public static Text name(String typed) {
        return worded(translator -> plain(translator.authored(typed)));
    }

    /** As {@link #prose}, for words that are in their language already. */
    @Internal
    public static Text verbatim(String typed) {
        String words = typed.indexOf('-') < 0 ? typed : MINUS.matcher(typed).replaceAll("−");
        if (words.indexOf('_') < 0 && words.indexOf('=') < 0 && words.indexOf('*') < 0) {
            return plain(words); // the search for symbols is slow
        }
        Text text = EMPTY;
        Matcher symbols = SYMBOL.matcher(words);
        int done = 0;
        while (symbols.find()) {
            text = text.plus(words.substring(done, symbols.start())).plus(symbol(symbols.group()));
            done = symbols.end();
        }
        return text.plus(words.substring(done));
    }

    public static Text symbol(String symbol) {
        String[] parts = symbol.split("_", 2);
        // In Inter's italic, a looks like α, and l like I or a slash.
        Text base = new Text(List.of(
                parts[0].equals("a")
                        ? new Run("a", Face.REGULAR, false)
                        : new Run(LONE_L.matcher(parts[0]).replaceFirst("ℓ"), Face.ITALIC, false)));
        if (parts.length == 1) {
            return symbol.isEmpty() ? EMPTY : base;
        }
        boolean starred = parts[1].endsWith("*");
        return base.plus(new Text(List.of(new Run(parts[1].replace("*", ""), Face.REGULAR, true))))
                .plus(starred ? "*" : "");
    }

    /** "Height h [mm]". */
    public static Text heading(String label, String symbol, String unit) {
        return worded(translator -> headed(translator.say(label), symbol, unit));
    }

    private static Text headed(String name, String symbol, String unit) {
        return verbatim(name)
                .plus(
                        symbol.isEmpty() || name.endsWith(" " + symbol)
                                ? EMPTY
                                : plain(" ").plus(symbol(symbol)))
                .plus(unit.isEmpty() ? "" : " [" + unit + "]");
    }

    public Text plus(String words) {
        return plus(plain(words));
    }

    public Text plus(Text more) {
        List<Run> joined = new ArrayList<>(runs);
        for (Run run : more.runs) {
            Run last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.face == run.face && last.subscript == run.subscript) {
                joined.set(joined.size() - 1, new Run(last.text + run.text, run.face, run.subscript));
            } else {
                joined.add(run);
            }
        }
        return new Text(
                joined,
                wording == null && more.wording == null
                        ? null
                        : translator -> in(translator).plus(more.in(translator)));
    }

    public Text bold() {
        return new Text(
                runs.stream()
                        .map(run -> run.face == Face.REGULAR ? new Run(run.text, Face.BOLD, run.subscript) : run)
                        .toList(),
                wording == null ? null : translator -> in(translator).bold());
    }

    Text withDecimalComma() {
        return new Text(runs.stream()
                .map(run -> run.subscript ? run : new Run(DecimalComma.in(run.text), run.face, false))
                .toList());
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    public double width(double size) {
        double width = 0;
        for (Run run : runs) {
            width += run.width(size);
        }
        return width;
    }

    /** Broken at spaces into lines of at most that width; a longer word is broken where it must be. */
    public List<Text> wrap(double size, double width) {
        List<Text> lines = new ArrayList<>();
        Text line = EMPTY;
        double used = 0;
        for (Text word : words(size, width)) {
            double length = word.width(size);
            if (!line.isEmpty() && used + length - size / 4 > width) {
                lines.add(line.stripped());
                line = EMPTY;
                used = 0;
            }
            line = line.plus(word);
            used += length;
        }
        if (!line.isEmpty()) {
            lines.add(line.stripped());
        }
        return lines;
    }

    /** Wrapped, and ended with an ellipsis if it needs more lines than these. */
    public List<Text> wrap(double size, double width, int mostLines) {
        List<Text> lines = wrap(size, width);
        if (lines.size() > mostLines) {
            lines = new ArrayList<>(lines.subList(0, mostLines));
            Text last = lines.get(mostLines - 1);
            lines.set(
                    mostLines - 1,
                    (last.width(size) + size > width
                                    ? last.wrap(size, width - size).get(0)
                                    : last)
                            .plus("…"));
        }
        return lines;
    }

    private Text stripped() {
        List<Run> kept = new ArrayList<>(runs);
        Run last = kept.remove(kept.size() - 1);
        kept.add(new Run(last.text.stripTrailing(), last.face, last.subscript));
        return new Text(kept);
    }

    private List<Text> words(double size, double width) {
        int longest = (int) Math.max(7, width / size * 1.7);
        List<Text> words = new ArrayList<>();
        Text word = EMPTY;
        for (Run run : runs) {
            for (int start = 0, end; start < run.text.length(); start = end) {
                int space = nextBreak(run.text, start);
                end = space < 0 ? run.text.length() : space + 1;
                boolean tooLong = end - start > longest;
                end = tooLong
                        ? start + longest + (Character.isLowSurrogate(run.text.charAt(start + longest)) ? 1 : 0)
                        : end;
                word = word.plus(new Text(List.of(new Run(run.text.substring(start, end), run.face, run.subscript))));
                if (tooLong || space >= 0) {
                    words.add(word);
                    word = EMPTY;
                }
            }
        }
        words.add(word);
        return words;
    }

    /** The next space, but not one between a number and its percent sign. */
    private static int nextBreak(String text, int from) {
        int space = text.indexOf(' ', from);
        return space >= 0 && text.startsWith("%", space + 1) ? nextBreak(text, space + 1) : space;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && runs.equals(text.runs);
    }

    @Override
    public int hashCode() {
        return runs.hashCode();
    }

    /** With subscripts after underscores. */
    @Override
    public String toString() {
        return runs.stream()
                .map(run -> run.subscript
                        ? "_" + run.text
                        : run.face == Face.ITALIC ? run.text.replace('ℓ', 'l') : run.text)
                .collect(Collectors.joining());
    }
}
