package lamella.studies.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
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
                .allSatisfy(entry -> assertThat(entry.translations())
                        .as(entry.english())
                        .hasSize(
                                entry.plural().isEmpty()
                                        ? 1
                                        : Integer.parseInt(Language.named(code)
                                                .messages()
                                                .header("Plural-Forms")
                                                .replaceAll("nplurals=(\\d).*", "$1")))
                        .allSatisfy(translation -> {
                            assertThat(translation).isNotBlank();
                            assertThat(found(PLACE, translation))
                                    .containsExactlyInAnyOrderElementsOf(found(PLACE, entry.english()));
                            assertThat(found(DIGITS, translation)).containsAll(found(DIGITS, entry.english()));
                        }));
    }

    @Test
    void aTemplateIsLookedUpAndItsArgumentsInTheirTurn() {
        Message fails = Message.of("The design fails: η = {0}, governed by {1}.", "1.060", "joint, column side");
        assertThat(into("sl", "").say(fails))
                .isEqualTo("Zasnova ne ustreza: η = 1,060, merodajno: spoj, stran stebra.");
        assertThat(into("de", "").say(Message.of("Passes: η = {0}, governed by {1}.", "0.5", "bending")))
                .endsWith("η = 0,5, maßgebend: Biegung.");
        assertThat(into("sl", "").say(Message.join(", ", List.of("0.5", "0.75"))))
                .isEqualTo("0,5; 0,75");
    }

    @Test
    void finishedEnglishIsNotTakenApart() {
        String finished = "Passes: η = 0.5, governed by bending.";
        assertThat(into("de", "").say(finished)).isEqualTo(finished);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sl | 1   | 1 zasnova je bila neveljavna.
        sl | 2   | 2 zasnovi sta bili neveljavni.
        sl | 104 | 104 zasnove so bile neveljavne.
        sl | 12  | 12 zasnov je bilo neveljavnih.
        de | 1   | 1 war ungültig.
        de | 0   | 0 waren ungültig.
        """)
    void aCountChoosesItsForm(String code, int count, String expected) {
        assertThat(into(code, "").say(Message.counted(count, "{0} were invalid.", count)))
                .isEqualTo(expected);
    }

    @Test
    void thePluralRuleOfAnotherLanguageIsRead() {
        String polish = "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);";
        assertThat(Stream.of(1, 2, 5, 12, 22).map(count -> PluralRule.form(polish, count)))
                .containsExactly(0, 1, 2, 2, 1);
    }

    @Test
    void aCitationKeepsItsPoints() {
        assertThat(into("de", "").cite(Message.of("Krištof (4.9) to (4.12)"))).isEqualTo("Krištof (4.9) bis (4.12)");
        assertThat(into("de", "").cite(Message.of("Krištof (4.2)"))).isEqualTo("Krištof (4.2)");
    }

    @Test
    void aModelMayHaveAWordOfItsOwn() {
        assertThat(into("de", "composite-beam").say("Notch depth")).isEqualTo("Kerventiefe");
        assertThat(into("de", "joist").say("Notch depth")).isEqualTo("Tiefe der Ausklinkung");
    }

    @Test
    void aUsersWordsStayWithinTheProgramsSentences() {
        Translator translator = into("sl", "mine.calc", "Bending", "Gap of {0} by 3.1");
        assertThat(translator.say(Message.of("Passes: η = {0}, governed by {1}.", "0.5", "bending")))
                .isEqualTo("Ustreza: η = 0,5, merodajno: bending.");
        assertThat(translator.say(Message.of("Gap of {0} by 3.1", "2.5 mm"))).isEqualTo("Gap of 2,5 mm by 3.1");
        assertThat(translator.say(Message.verbatim("Height 2.5"))).isEqualTo("Height 2.5");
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
