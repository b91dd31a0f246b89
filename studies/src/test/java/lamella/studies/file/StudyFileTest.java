package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.Catalogue;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Model;
import lamella.studies.Fuzz;
import lamella.studies.optimise.Rates;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.work.Ceiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");
    private static final String HEAD = "format: 1\nmodel: composite-beam\n";

    @TempDir
    Path folder;

    private static String handWritten() throws IOException {
        return Files.readString(FIXTURES.resolve("hand-written.yaml"));
    }

    @Test
    void saveThenOpenGivesAnEqualStudy() {
        Path file = folder.resolve("study.yaml");
        long seed = 0;
        for (Model model : Catalogue.models()) {
            for (View shown : View.values()) {
                Study study = new RandomStudies(model, seed++).study(shown);
                StudyFile.save(study, file);
                Study opened = StudyFile.read(file);
                assertThat(StudyFile.text(opened)).isEqualTo(StudyFile.text(study));
                assertThat(opened).isEqualTo(study);
            }
        }
    }

    /** The fixtures are never rewritten: they stand for the files that users already have. */
    @Test
    void aSavedStudyOfFormatOneKeepsItsSectionsAndResults() {
        Study study = StudyFile.read(FIXTURES.resolve("saved.yaml"));
        assertThat(study.design().evaluate().utilisation().orElseThrow()).isCloseTo(0.8057758552, within(1e-9));
        assertThat(study.model().ownClasses()).extracting(StrengthClass::name).containsExactly("Larch 1");
        assertThat(study.views().shown()).isEqualTo(View.MAP);
        assertThat(study.views().curves().reference()).isEqualTo("γ");
        assertThat(study.views().compared().variation()).isNotNull();
        assertThat(study.views().map().byGoverning()).isTrue();
        assertThat(study.views().sensitivity().samples()).isEqualTo(256);
        assertThat(study.views().search().rates().get(Rates.Rate.TIMBER_COST)).isEqualTo(950);
        assertThat(study.points().get(0).points()).containsExactly(new PointSet.Measured(80, 9.5, "B1"));
        assertThat(study.pins().get(0).design().settings())
                .containsEntry("span", "5 m")
                .containsEntry("grade", "Larch 1");
        assertThat(study.atStep(0).design().settings()).containsEntry("rows", "3");
        assertThat(study.sliders()).containsExactly("span", "rows");
    }

    /** M = (1.35 × 2.5 + 1.5 × 1.25) × 4.5² / 8. */
    @Test
    void aHandWrittenStudyOfFormatOneKeepsItsResults() {
        Study study = StudyFile.read(FIXTURES.resolve("hand-written.yaml"));
        assertThat(study.title()).isEqualTo("Žlebič, čelni nosilec");
        assertThat(study.design().settings())
                .containsEntry("bottom-height", "220 mm")
                .containsEntry("grade", "GL28h");
        assertThat(study.design().evaluate().value("span-moment")).isCloseTo(5.25 * 4500 * 4500 / 8, within(1e-3));
        assertThat(study.views().curves().x().values()).containsExactly(40.0, 80.0, 120.0, 160.0, 200.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1250"})
    void encodingsAndLineEndsChangeNothing(String encoding) throws IOException {
        String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
        Path file = Files.writeString(
                folder.resolve("a.yaml"), mark + handWritten().replace("\n", " \r\n\r\n"), Charset.forName(encoding));
        assertThat(StudyFile.read(file)).isEqualTo(StudyFile.parse(handWritten(), "a"));
    }

    /** The parser reads in blocks, and some pair of surrogates is bound to straddle two. */
    @Test
    void longTextBeyondTheBasicPlaneSurvives() {
        for (String start : List.of("", "a")) {
            Study study = StudyFile.parse(HEAD, "a").described("", start + "𝜂".repeat(1500));
            assertThat(StudyFile.parse(StudyFile.text(study), "a")).isEqualTo(study);
        }
    }

    @Test
    void tabsAndATitleAboveChangeNothing() throws IOException {
        assertThat(StudyFile.parse("My beam\n\n" + handWritten().replace("\n  ", "\n\t"), "a"))
                .isEqualTo(StudyFile.parse(handWritten(), "a"));
    }

    @Test
    void anotherScriptsCodePageIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"), HEAD + "title: Составная балка", Charset.forName("windows-1251"));
        assertThatThrownBy(() -> StudyFile.read(file)).hasMessageContaining("save it as UTF-8");
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        assertThatThrownBy(() -> StudyFile.parse("format: 4\nnew-key: 1", "a.yaml"))
                .hasMessageStartingWith("a.yaml, line 1: this study is in format 4, which a newer Lamella wrote");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        settings:~  span: abc                 | 4 | span: "abc" is not a number
        settings:~  span: 4~  web-widht: 9    | 5 | did you mean web-width?
        settings:~  span: 4~  Span: 5         | 5 | Span is given twice
        settings:~  web-height: 1,250         | 4 | web-height: "1,250" is ambiguous
        settings:~  span [kN]: 4              | 4 | wrong unit
        settings:~  positions: [0,5, 1,5]     | 4 | positions: in brackets a comma parts the list
        curves:~  x: span=4:-1                | 4 | x: span: "-1" is not allowed
        curves:~  y: [shear, bendnig]         | 4 | y: "bendnig" is not an output
        setings: {}                           | 3 | did you mean settings?
        title: a: b                           | 3 | not valid YAML
        """)
    void aFaultNamesFileLineAndKey(String lines, int line, String reason) {
        assertThatThrownBy(() -> StudyFile.parse(HEAD + lines.replace('~', '\n'), "a.yaml"))
                .hasMessageStartingWith("a.yaml, line " + line + ": ")
                .hasMessageContaining(reason);
    }

    @Test
    void eachLimitIsNamed() throws IOException {
        String doubling = IntStream.range(1, 13)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(4) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
        Map<Ceiling, String> texts = Map.of(
                Ceiling.STUDY_BYTES,
                "#".repeat(1_000_000),
                Ceiling.STUDY_NESTING,
                "notes: " + "[".repeat(5000),
                Ceiling.STUDY_ALIASES,
                "title: &a x\nnotes: [" + "*a,".repeat(51) + "]",
                Ceiling.STUDY_ITEMS,
                doubling);
        for (Map.Entry<Ceiling, String> text : texts.entrySet()) {
            Path file = Files.writeString(folder.resolve("a.yaml"), HEAD + text.getValue());
            assertThatThrownBy(() -> StudyFile.read(file))
                    .hasMessageContaining(text.getKey().passed().reason().replaceFirst(";.*", ""));
        }
    }

    @Test
    void mangledFilesGiveOnlyClearErrors() throws IOException {
        Fuzz.texts(
                1200,
                List.of(handWritten(), Files.readString(FIXTURES.resolve("saved.yaml"))),
                text -> StudyFile.parse(text, "a"));
    }
}
