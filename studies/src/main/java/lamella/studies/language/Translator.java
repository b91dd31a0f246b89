package lamella.studies.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lamella.engine.text.Message;

/**
 * Puts one study's messages into its language. Each template is looked up as a whole, and what the catalogue lacks stays
 * English.
 *
 * @param model the key of the model, for the few words whose translation depends on it
 * @param builtIn whether the study began as a built-in one, so that its unchanged titles and lessons are the program's
 * @param own the user's words that the program builds into its sentences: a sheet's texts, and the names of curves
 * @param wordings the parts of those of the model's labels that are put together from a sheet's names, by their English
 * @param given the user's own translations of their words
 */
public record Translator(
        Language language,
        String model,
        boolean builtIn,
        Set<String> own,
        Map<String, Message> wordings,
        Map<String, String> given) {
    public static final Translator ENGLISH = new Translator(Language.ENGLISH, "", false, Set.of());

    /** Two or more Latin letters that are no symbol, subscript, unit or function. */
    private static final Pattern WORD =
            Pattern.compile("(?=\\p{L}\\p{Ll})(?<![\\p{L}\\d_])(?<!_[\\p{L}\\d,.]{0,20}[,.])"
                    + "(?!(?:mm|cm|km|kg|Hz|Pa|Nm|Nmm|kNm|kNcm|rad|min|max|sin|cos|tan|sinh|cosh|tanh|ln|exp|sqrt|abs|dx|dz)(?![a-z]))"
                    + "[\\p{IsLatin}][\\p{IsLatin}&&\\p{Ll}]++(?![\\p{L}\\d_])");

    private static final Pattern NAME = Pattern.compile("Krištof|Medved|Lepljeni nosilci|Upogib z osno silo|Kerto");
    private static final Pattern LISTED_DECIMALS = Pattern.compile("(?<=\\d,\\d{1,9}), (?=[-−]?\\d)");

    public Translator {
        own = Set.copyOf(own);
    }

    public Translator(Language language, String model, boolean builtIn, Set<String> own) {
        this(language, model, builtIn, own, Map.of(), Map.of());
    }

    /** Whether a template needs an entry. Symbols and figures only take the decimal mark. */
    public static boolean hasWords(String template) {
        return WORD.matcher(NAME.matcher(template).replaceAll("")).find();
    }

    /** A label, a fixed sentence or a figure. */
    public String say(String english) {
        return language.isEnglish() ? english : say(Message.of(english));
    }

    public String say(Message message) {
        return language.isEnglish() ? message.english() : translate(message, true);
    }

    /** The same for a citation, whose numbers keep their points. */
    public String cite(Message message) {
        return language.isEnglish() ? message.english() : translate(message, false);
    }

    /** A title, caption, name or lesson: a user's as it is written or as they have translated it, and a built-in study's translated. */
    public String authored(String text) {
        return given.getOrDefault(
                text.strip(), builtIn ? language.messages().ofStudy(text).orElse(text) : text);
    }

    /** Figures alone, with the language's decimal mark. */
    public String figures(String text) {
        return language.hasDecimalComma() ? DecimalComma.in(text) : text;
    }

    private String translate(Message message, boolean decimals) {
        if (message.isVerbatim()) {
            return message.english();
        }
        String template = message.template();
        String bare = template.strip();
        Message parts = wordings.getOrDefault(bare, wordings.get(capital(bare)));
        if (parts != null) {
            return template.replace(bare, translate(parts, decimals));
        }
        boolean worded = hasWords(bare);
        // The sheet of a new design is the user's, and yet has entries under its own name.
        List<String> contexts = own.contains(bare) || own.contains(capital(bare))
                ? List.of(model)
                : builtIn ? List.of(model, "", Messages.STUDY) : List.of(model, "");
        Optional<String> entry = inEitherCase(contexts, bare, message);
        String wording = entry.map(said -> template.replace(bare, said))
                .orElseGet(() -> worded || !decimals ? message.wording() : figures(template));
        String text =
                message.filled(wording, place -> translate(message.arguments().get(place), decimals));
        // Between numbers with decimal commas, a list has semicolons.
        return worded || !decimals || hasWords(text)
                ? text
                : LISTED_DECIMALS.matcher(text).replaceAll("; ");
    }

    /** A label loses its capital within a sentence, and a sentence may start with one that has none. */
    private Optional<String> inEitherCase(List<String> contexts, String template, Message message) {
        boolean opens = capital(template).equals(template);
        boolean nouns = language.messages().header("X-Capital-Nouns").equals("yes");
        for (String context : contexts) {
            Optional<String> said = entry(context, template, message)
                    .or(() -> entry(context, opens ? small(template) : capital(template), message)
                            .map(other -> opens ? capital(other) : nouns ? other : small(other)));
            if (said.isPresent()) {
                return said;
            }
        }
        return Optional.empty();
    }

    private Optional<String> entry(String context, String template, Message message) {
        Message.Plural plural = message.plural();
        return Optional.ofNullable(given.get(template))
                .or(() -> language.messages().find(context, template, plural == null ? 1 : plural.count()));
    }

    private static String capital(String text) {
        return WORD.matcher(text).lookingAt() ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private static String small(String text) {
        return WORD.matcher(text).lookingAt() ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
    }
}
