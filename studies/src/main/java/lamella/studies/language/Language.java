package lamella.studies.language;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;

/**
 * English, or a language that has a catalogue. That is read when it is first needed.
 *
 * @param code by ISO 639-1, and the name of the catalogue's file
 */
public record Language(String code) {
    public static final Language ENGLISH = new Language("en");

    private static final Map<String, Messages> READ = new ConcurrentHashMap<>();

    public static List<Language> all() {
        return Stream.concat(
                        Stream.of(ENGLISH),
                        Stream.of(Locale.getISOLanguages())
                                .filter(Messages::exist)
                                .map(Language::new))
                .toList();
    }

    /** By its code, its English name or its own. */
    public static Language named(String text) {
        if (ofCode(text).isPresent()) {
            return new Language(text);
        }
        return all().stream()
                .filter(language -> Stream.of(
                                language.code,
                                language.name(),
                                language.locale().getDisplayLanguage(Locale.ENGLISH),
                                language.locale().getDisplayLanguage(language.locale()))
                        .anyMatch(name -> Spelling.fold(name).equals(Spelling.fold(text))))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "language: {0} is not allowed; use {1}",
                        InputException.quote(text),
                        String.join(
                                ", ",
                                all().stream()
                                        .map(language -> language.code + " (" + language.name() + ")")
                                        .toList())));
    }

    /** No catalogue is read for this. */
    public static Optional<Language> ofCode(String code) {
        return Optional.of(new Language(code))
                .filter(one -> one.isEnglish() || (code.matches("[a-z]{2}") && Messages.exist(code)));
    }

    /** As its speakers call it. */
    public String ownName() {
        String name = locale().getDisplayLanguage(locale());
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    public boolean isEnglish() {
        return code.equals(ENGLISH.code);
    }

    /** In English. */
    public String name() {
        return isEnglish() ? "English" : messages().header("Language-Team");
    }

    /** With its region, as spelling checkers want it: "de-DE". */
    public String tag() {
        return isEnglish() ? "en-GB" : messages().header("Language").replace('_', '-');
    }

    public boolean hasDecimalComma() {
        return !isEnglish() && messages().header("X-Decimal-Mark").equals(",");
    }

    public String date(LocalDate day) {
        String pattern = isEnglish() ? "" : messages().header("X-Date-Format");
        return pattern.isEmpty() ? day.toString() : day.format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
    }

    /** Whether the catalogue has this title, caption or lesson of a built-in study. */
    public boolean hasStudyText(String text) {
        return !isEnglish() && messages().ofStudy(text).isPresent();
    }

    Messages messages() {
        return READ.computeIfAbsent(code, Messages::read);
    }

    private Locale locale() {
        return Locale.forLanguageTag(code);
    }
}
