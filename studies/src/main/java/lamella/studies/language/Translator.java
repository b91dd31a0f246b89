package lamella.studies.language;

import java.util.Set;
import java.util.function.Supplier;
import lamella.engine.text.Message;

/**
 * Puts one study's words into its language. Models and views write plain English, and it is translated as it is
 * typeset, by the translator that is {@link #current} on the thread.
 *
 * @param model the key of the model, for the few words whose translation depends on it
 * @param builtIn whether the study began as a built-in one, so that its unchanged titles and lessons are the program's
 * @param own the user's words that the program builds into its sentences: a sheet's labels, and the names of curves
 */
public record Translator(Language language, String model, boolean builtIn, Set<String> own) {
    public static final Translator ENGLISH = new Translator(Language.ENGLISH, "", false, Set.of());

    private static final ThreadLocal<Translator> CURRENT = ThreadLocal.withInitial(() -> ENGLISH);

    public Translator {
        own = Set.copyOf(own);
    }

    public static Translator current() {
        return CURRENT.get();
    }

    /** Does some work with this as the current translator. */
    public <T> T during(Supplier<T> work) {
        Translator before = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    /** The program's words and figures. What the catalogue lacks stays English. */
    public String say(String english) {
        return language.isEnglish() ? english : new Sentences(this, true).translate(english);
    }

    public String say(Message message) {
        return say(message.english());
    }

    /** The same for a citation, whose numbers keep their points. */
    public String cite(String english) {
        return language.isEnglish() ? english : new Sentences(this, false).translate(english);
    }

    /** A title, caption, name or lesson: a user's as it is written, and a built-in study's translated. */
    public String authored(String text) {
        return builtIn ? language.messages().ofStudy(text).orElse(text) : text;
    }

    /** Figures alone, with the language's decimal mark. */
    public String figures(String text) {
        return language.hasDecimalComma() ? DecimalComma.in(text) : text;
    }
}
