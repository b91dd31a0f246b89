package lamella.studies.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.studies.language.Messages.Template;

/**
 * Finds a finished English text in a catalogue. It is an entry, or fills the places of one, or is several of these in a
 * row: sentences, the items of a list, or a label beside its symbol and figure. Words are never looked up one by one.
 */
final class Sentences {
    /** Two or more Latin letters that are no symbol, subscript, unit or function. */
    static final Pattern WORD = Pattern.compile("(?=\\p{L}\\p{Ll})(?<![\\p{L}\\d_])(?<!_[\\p{L}\\d,.]{0,20}[,.])"
            + "(?!(?:mm|cm|km|kg|Hz|Pa|Nm|Nmm|kNm|kNcm|rad|min|max|sin|cos|tan|sinh|cosh|tanh|ln|exp|sqrt|abs|dx|dz)(?![a-z]))"
            + "[\\p{IsLatin}][\\p{IsLatin}&&\\p{Ll}]++(?![\\p{L}\\d_])");

    private static final Pattern SENTENCES = Pattern.compile("(?<=[.?!])\\s+");

    /** Where a sentence may be parted, from the loosest joint to the tightest. */
    private static final List<Pattern> JOINTS = Stream.of(" · ", "; ", ": ", ", ", " (?=\\()|(?<=\\)) ", " [/+] ")
            .map(Pattern::compile)
            .toList();

    /** A piece of a sheet's own text. */
    private static final Pattern QUOTED = Pattern.compile("“[^”]*”");

    private static final Pattern STOP = Pattern.compile("\\.(?: |$)");

    private static final Pattern LISTED_DECIMALS = Pattern.compile("(?<=\\d,\\d{1,9}), (?=[-−]?\\d)");

    /** No sentence of the program is as long; a longer text is parted at once, which bounds the search. */
    private static final int LONGEST = 3000;

    private final Translator translator;
    private final Messages messages;
    private final List<Template> templates;
    private final boolean decimals;
    private final Map<String, Optional<String>> known = new HashMap<>();

    Sentences(Translator translator, boolean decimals) {
        this.translator = translator;
        this.decimals = decimals;
        messages = translator.language().messages();
        List<Template> own = translator.own().stream()
                .filter(cell -> cell.contains("{"))
                .map(Template::verbatim)
                .toList();
        templates = own.isEmpty()
                ? messages.templates()
                : Stream.concat(own.stream(), messages.templates().stream()).toList();
    }

    String translate(String text) {
        return whole(text).orElseGet(() -> partly(text));
    }

    /** Each sentence that can be translated is, and the others stay whole in English. */
    private String partly(String text) {
        Optional<MatchResult> joint = SENTENCES.matcher(text).results().findFirst();
        return joint.map(at ->
                        translate(text.substring(0, at.start())) + at.group() + translate(text.substring(at.end())))
                .orElse(text);
    }

    private Optional<String> whole(String text) {
        Optional<String> found = known.get(text);
        if (found == null) {
            found = search(text);
            known.put(text, found);
        }
        return found;
    }

    private Optional<String> search(String text) {
        String bare = text.strip();
        if (!bare.equals(text) && !bare.isEmpty()) {
            return whole(bare).map(said -> text.replace(bare, said));
        }
        Optional<String> special = inEitherCase(text, english -> messages.exact(translator.model(), english));
        if (special.isPresent()) {
            return special;
        } else if (!WORD.matcher(text).find()) {
            return entry(text).or(() -> Optional.of(figures(text)));
        } else if (translator.own().contains(text)
                || translator.own().contains(capital(text))
                || QUOTED.matcher(text).matches()) {
            return Optional.of(text);
        }
        return inEitherCase(text, this::entry)
                .or(() -> text.length() > LONGEST
                        ? Optional.empty()
                        : inEitherCase(text, this::template).or(() -> parted(text)));
    }

    private Optional<String> entry(String text) {
        return messages.exact("", text).or(() -> translator.builtIn() ? messages.ofStudy(text) : Optional.empty());
    }

    /** A label loses its capital within a sentence, and a sentence may start with one that has none. */
    private Optional<String> inEitherCase(String text, Function<String, Optional<String>> lookUp) {
        boolean opens = capital(text).equals(text);
        boolean nouns = messages.header("X-Capital-Nouns").equals("yes");
        return lookUp.apply(text)
                .or(() -> lookUp.apply(opens ? small(text) : capital(text))
                        .map(said -> opens ? capital(said) : nouns ? said : small(said)));
    }

    private Optional<String> template(String text) {
        for (Template template : templates) {
            List<String> arguments = new ArrayList<>();
            if (template.mayMatch(text)
                    && fills(template.around(), text, template.around().get(0).length(), arguments)) {
                return Optional.of(template.filled(arguments));
            }
        }
        return Optional.empty();
    }

    /** Whether the text from there on fills the remaining places, each with something that can be translated. */
    private boolean fills(List<String> around, String text, int from, List<String> arguments) {
        if (arguments.size() == around.size() - 1) {
            return from == text.length();
        }
        String next = around.get(arguments.size() + 1);
        boolean last = arguments.size() == around.size() - 2;
        for (int end = last ? text.length() - next.length() : text.indexOf(next, from + 1);
                end > from;
                end = last ? -1 : text.indexOf(next, end + 1)) {
            String inside = text.substring(from, end);
            // Only after a colon at the end does a place hold sentences of its own.
            boolean quotes = last && next.isEmpty() && text.startsWith(": ", from - 2);
            Optional<String> argument = quotes || !STOP.matcher(inside).find() ? whole(inside) : Optional.empty();
            if (argument.isPresent()) {
                arguments.add(argument.get());
                if (fills(around, text, end + next.length(), arguments)) {
                    return true;
                }
                arguments.remove(arguments.size() - 1);
            }
        }
        return false;
    }

    private Optional<String> parted(String text) {
        int end = text.length() - 1;
        return at(SENTENCES, text)
                .or(() -> text.endsWith(".") || text.endsWith(":")
                        ? whole(text.substring(0, end)).map(said -> said + text.charAt(end))
                        : Optional.empty())
                .or(() -> JOINTS.stream()
                        .map(joint -> at(joint, text))
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(said -> said))
                .or(() -> text.startsWith("(") && text.endsWith(")")
                        ? whole(text.substring(1, end)).map(inside -> "(" + inside + ")")
                        : besideFigures(text));
    }

    private Optional<String> at(Pattern joint, String text) {
        for (MatchResult at : joint.matcher(text).results().toList()) {
            Optional<String> both = joined(text, at.start(), at.end());
            if (both.isPresent()) {
                return both;
            }
        }
        return Optional.empty();
    }

    /** Words with symbols or figures before or after them. */
    private Optional<String> besideFigures(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        for (int space = text.indexOf(' '); space > 0; space = text.indexOf(' ', space + 1)) {
            if (space < words.get(0).start()
                    || space >= words.get(words.size() - 1).end()) {
                Optional<String> both = joined(text, space, space + 1);
                if (both.isPresent()) {
                    return both;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> joined(String text, int start, int end) {
        return whole(text.substring(0, start))
                .flatMap(left -> whole(text.substring(end)).map(right -> left + text.substring(start, end) + right));
    }

    /** Between numbers with decimal commas, a list has semicolons. */
    private String figures(String text) {
        return decimals ? LISTED_DECIMALS.matcher(translator.figures(text)).replaceAll("; ") : text;
    }

    private static String capital(String text) {
        return WORD.matcher(text).lookingAt() ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private static String small(String text) {
        return WORD.matcher(text).lookingAt() ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
    }
}
