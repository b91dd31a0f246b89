package lamella.studies.sweep;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.quantity.Spelling;
import lamella.studies.language.Translator;

/** Puts labels in the place of the keys in a message, for those who never see a key. */
@Internal
public final class Wording {
    /** Outside quotes and braces: a setting, a word at the start, or any word with a hyphen. */
    private static final Pattern KEYS = Pattern.compile("did you mean \\S+|\"[^\"]*\"|\\{[^}]*}|\\S*[/\\\\]\\S*"
            + "|(?<![\\w-])(?<choice>[a-z][a-z\\d-]*)=(?<options>[\\w-]+(?: or (?![\\w-]+=)[\\w-]+)*)"
            + "|^[a-z][a-z\\d-]*(?=:| is | follows )|(?<![\\w-])[a-z][a-z\\d]*(?:-[a-z\\d]+)+(?![\\w-]|\\.\\w)");

    private Wording() {}

    /** "Rafter run: …" for "rafter-run: …", and "method “exact”" for "method=exact". */
    public static String plain(String message, Model model) {
        return plain(message, model, Translator.ENGLISH);
    }

    /** The same for a message that is in the translator's language already. */
    public static String plain(String message, Model model, Translator translator) {
        return KEYS.matcher(message).replaceAll(found -> {
            String key = found.group(1) == null ? found.group() : found.group(1);
            Optional<Declared> named = Stream.of(model.inputs(), model.checks(), model.values())
                    .<Declared>flatMap(List::stream)
                    .filter(one -> one.key().equals(key))
                    .findFirst();
            return Matcher.quoteReplacement(named.map(
                            one -> translator.say(found.start() == 0 ? one.label() : Display.inSentence(one.label()))
                                    + (found.group(1) == null ? "" : " " + options(one, found.group(2), translator)))
                    .orElse(found.group()));
        });
    }

    private static String options(Declared parameter, String keys, Translator translator) {
        return Stream.of(keys.split(" or ", -1))
                .map(key -> parameter instanceof Choice<?> choice
                        ? Spelling.find(key, choice.options(), Option::key)
                                .map(option -> "“" + translator.say(option.label()) + "”")
                                .orElse(key)
                        : key)
                .collect(Collectors.joining(translator.language().isEnglish() ? " or " : " / "));
    }
}
