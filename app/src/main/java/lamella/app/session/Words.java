package lamella.app.session;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.model.Model;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;
import lamella.studies.language.Language;
import lamella.studies.language.Translator;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What the window says, in its language. There is one window to a process, and it is English until told otherwise.
 *
 * <p>Wherever words are taken as an {@code Object}, here and in the factories of controls, they are a {@link Message}, or
 * else a literal or a model's label.
 */
public final class Words {
    /** Read before the window's language takes its place. */
    private static final String SYSTEM =
            Locale.getDefault(Locale.Category.DISPLAY).getLanguage();

    private static volatile Language language = Language.ENGLISH;
    private static volatile Translator translator = Translator.ENGLISH;
    private static volatile @Nullable Model model;

    private Words() {}

    /** The language of the first of these codes that has one, or else the system's, or else English. */
    public static Language first(String... codes) {
        return Stream.concat(Stream.of(codes), Stream.of(SYSTEM))
                .flatMap(code -> Language.ofCode(code).stream())
                .findFirst()
                .orElse(Language.ENGLISH);
    }

    /** For the controls that are made from now on. */
    public static void use(Language chosen) {
        language = chosen;
        translator = ofShipped();
        if (!Locale.getDefault().getLanguage().equals(chosen.code())) {
            Locale numbers = Locale.getDefault(Locale.Category.FORMAT);
            Locale.setDefault(Locale.forLanguageTag(chosen.code())); // JavaFX's own words follow it
            Locale.setDefault(Locale.Category.FORMAT, numbers);
        }
    }

    /** The open study tells which labels are the user's, and what the keys in a message stand for. */
    public static void follow(Session session) {
        session.follow(study -> List.of(study.model(), study.title()), parts -> {
            model = session.study().model();
            translator = language.isEnglish()
                    ? Translator.ENGLISH
                    : Translation.of(session.study().with(Translation.LANGUAGE, language));
        });
    }

    public static Language language() {
        return language;
    }

    public static Translator translator() {
        return translator;
    }

    public static String say(Object words) {
        return translator.say(Message.all(List.of(words)).get(0));
    }

    /** A fault, with labels in the place of its keys. */
    public static String plain(Object fault) {
        Model known = model;
        return known == null ? say(fault) : Wording.plain(say(fault), known, translator);
    }

    /** The title of a model or a study that ships, whichever study is open. */
    public static String title(String english) {
        return ofShipped().say(english);
    }

    /** A user's words, a file's name, or what has been said already: never looked up. */
    public static Message own(@Nullable Object words) {
        return Message.verbatim(String.valueOf(words));
    }

    /** With the language's decimal mark. */
    public static String figures(String text) {
        return translator.figures(text);
    }

    /** How a field is read. Where it shows 1,125, it must take that back. */
    public static Notation notation() {
        return language.hasDecimalComma() ? Notation.DECIMAL_COMMA : Notation.UNKNOWN;
    }

    /** For what ships with the program. */
    public static Translator ofShipped() {
        return new Translator(language, "", true, Set.of());
    }
}
