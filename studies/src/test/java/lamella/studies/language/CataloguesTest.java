package lamella.studies.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CataloguesTest {
    private static final Pattern PLACE = Pattern.compile("\\{[^{}]*}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    static Stream<String> codes() {
        return Language.all().stream().filter(language -> !language.isEnglish()).map(Language::code);
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<String> keys(String code) {
        return Messages.entries(code).stream()
                .map(entry -> entry.context() + "|" + entry.english())
                .toList();
    }

    private static Translator into(String code, String model, String... own) {
        return new Translator(Language.named(code), model, false, Set.of(own));
    }

    @ParameterizedTest
    @MethodSource("codes")
    void everyEntryIsTranslatedWithItsPlaceholdersAndItsNumbers(String code) {
        assertThat(keys(code)).doesNotHaveDuplicates().hasSameElementsAs(keys("sl"));
        assertThat(Messages.entries(code))
                .filteredOn(entry -> !entry.english().isEmpty())
                .allSatisfy(entry -> {
                    assertThat(entry.translation()).isNotBlank();
                    assertThat(found(PLACE, entry.translation()))
                            .containsExactlyInAnyOrderElementsOf(found(PLACE, entry.english()));
                    assertThat(found(DIGITS, entry.translation())).containsAll(found(DIGITS, entry.english()));
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sl | The design fails: η = 1.060, governed by joint, column side. | Zasnova ne ustreza: η = 1,060, merodajno: spoj, stran stebra.
            de | The design fails: η = 1.060, governed by lateral buckling. | Die Nachweise sind nicht erfüllt: η = 1,060, maßgebend: Kippen.
            sl | The nails stand 20.5 mm apart in the row; they need 35 mm (EN 1995-1-1 table 8.2). | Razdalja med žeblji v vrsti je 20,5 mm; potrebno je 35 mm (EN 1995-1-1 preglednica 8.2).
            sl | Utilisation against insert width. | Izkoriščenost v odvisnosti od parametra »širina vstavka«.
            de | Fire is not checked. 12 were invalid. | Brand ist nicht nachgewiesen. Ungültig waren 12.
            sl | Points outside the chart, and not drawn: 2, at 0.5, 0.75. | Točke zunaj diagrama, ki niso narisane: 2, pri 0,5; 0,75.
            de | Fire is not checked. Height is a word that it knows. | Brand ist nicht nachgewiesen. Height is a word that it knows.
            """)
    void aSentenceIsTranslatedWholeOrNotAtAll(String code, String english, String expected) {
        assertThat(into(code, "").say(english)).isEqualTo(expected);
    }

    @Test
    void aCitationKeepsItsPoints() {
        assertThat(into("de", "").cite("Krištof (4.9) to (4.12)")).isEqualTo("Krištof (4.9) bis (4.12)");
    }

    @Test
    void aModelMayHaveAWordOfItsOwn() {
        assertThat(into("de", "composite-beam").say("Notch depth")).isEqualTo("Kerventiefe");
        assertThat(into("de", "joist").say("Notch depth")).isEqualTo("Tiefe der Ausklinkung");
    }

    @Test
    void aUsersWordsStayWithinTheProgramsSentences() {
        Translator translator = into("sl", "mine.calc", "Bending", "Gap of {g} by 3.1");
        assertThat(translator.say("Passes: η = 0.5, governed by bending. Gap of 2.5 mm by 3.1"))
                .isEqualTo("Ustreza: η = 0,5, merodajno: bending. Gap of 2,5 mm by 3.1");
    }

    @Test
    void aUsersSentenceMayBeAFigureAlone() {
        assertThat(into("sl", "mine.calc", "{h}").say("Passes: η = 0.5, governed by bending."))
                .isEqualTo("Ustreza: η = 0,5, merodajno: upogib.");
    }

    @Test
    void aLanguageIsFoundByItsCodeOrItsNames() {
        assertThat(Stream.of("sl", "SL", "Slovene", "slovenian", "slovenščina").map(Language::named))
                .containsOnly(new Language("sl"));
        assertThat(Stream.of("de", "german", "Deutsch").map(Language::named)).containsOnly(new Language("de"));
        assertThatThrownBy(() -> Language.named("../fr"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("language", "../fr", "en (English)", "de (German)", "sl (Slovene)");
    }
}
