package lamella.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends CommandCase {
    @Test
    void strictRefusesABrokenRuleAndEveryCheckSaysWhatItLeavesOut() throws IOException {
        String crowded = "check layered-beam fastener-spacing=20";
        assertThat(run(crowded).status()).isZero();
        assertThat(run(crowded + " --strict").status()).isOne();
        assertThat(run("check tapered-beam --strict").status()).isZero();
        assertThat(run(crowded).out())
                .contains("Assumed or not checked", run(crowded + " --json").text("/unchecked/0"));
    }

    @Test
    void aLanguageReachesFiguresAndLeavesKeysAndTablesAlone() throws IOException {
        assertThat(run("run kristof-64 --language sl --format svg,csv --out @").status())
                .isZero();
        assertThat(Files.readString(folder.resolve("kristof-64.svg")))
                .contains("Izkoriščenost", "enojni spoj")
                .doesNotContain("Utilisation");
        assertThat(Files.readString(folder.resolve("kristof-64.csv"))).contains("height", "rafter");
        assertThat(run("sweep joist --vary span=3:5 --language German --out @/a.svg")
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("Stützweite", "3,5");
        assertThat(run("report kristof-64 --language xx --out @/a.pdf").err())
                .contains("language: \"xx\"", "sl (Slovene)");
    }

    @Test
    void optimiseTakesATargetAndCanMaximise() throws IOException {
        Run lean = run("optimise tapered-beam --vary end-height=600:1400:stock --minimise volume --target 0.9 --json");
        assertThat(lean.number("/best/utilisation")).isBetween(0.8, 0.9);
        assertThat(lean.text("/obstacles/0")).contains("η would be");
        assertThat(lean.text("/best/unchecked/0")).isNotBlank();
        assertThat(run("optimise corner-capacity --vary height=200/300/400 --maximise closing-capacity --json")
                        .number("/best/inputs/height/value"))
                .isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        check frame-joint height=abc                                  | height: "abc" is not a number
        check frame-joint height=NaN                                  | height: "NaN" is not a number
        check frame-joint width=-3                                    | width: "-3" is not allowed; it must be above 0 mm
        check frame-joint width=3 kN                                  | width: "3 kN" has the wrong unit; use mm, cm, m
        check frame-joint height=1,250                                | ambiguous
        check frame-joint heigth=3                                    | did you mean height?
        check frame-joint grade=GL36h                                 | set tables=legacy
        check frame-jiont                                             | did you mean frame-joint?
        chek frame-joint                                              | did you mean check?
        check frame-joint --explian                                   | did you mean --explain?
        sweep frame-joint                                             | --vary
        sweep frame-joint --vary --json                               | --vary needs a parameter
        sweep frame-joint --vary insert-width joint=single            | not in use with joint=single
        sweep frame-joint --vary height height                        | varied twice
        sweep frame-joint --vary height=1:2:1e6 width=1:2:1e6         | too many designs
        sweep frame-joint --vary height --out @/a.txt                 | .xlsx, .json
        sweep frame-joint --vary height=1:2:1e8 --out @/no/a.csv      | its folder does not exist
        limit frame-joint --vary height width                         | one parameter
        limit corner-capacity --vary height                           | --level
        optimise frame-joint --vary height --minimise volme           | did you mean volume?
        optimise frame-joint --vary height --minimise mass --out @/a  | cannot tell the format
        sensitivity frame-joint --vary height --method sobel          | did you mean sobol?
        batch frame-joint @                                           | it is not a file
        run @ --out @                                                 | it is not a file
        report kristof-64 --out @/a.png                               | .pdf
        """)
    void badInputGetsStatusTwoAndOneLine(String line, String reason) {
        Run run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(reason);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "layered-beam, pass, 0",
        "layered-beam span=9, fail, 1",
        "frame-joint height=1e308, invalid, 1",
        "corner-capacity, computed, 0"
    })
    void checkExitsByItsStatus(String design, String status, int exit) throws IOException {
        Run run = run("check " + design + " --json --explain");
        assertThat(run.status()).isEqualTo(exit);
        assertThat(run.json()).containsEntry("/status", status);
        assertThat(run.json().containsKey("/utilisation"))
                .isEqualTo(Set.of("pass", "fail").contains(status));
    }

    @Test
    void everyModelIsListedDescribedAndExplained() throws IOException {
        for (Model model : Catalogue.models()) {
            assertThat(run("models").out()).contains(model.key());
            assertThat(run("models " + model.key()).out())
                    .contains(model.leading().get(0).key() + " = ");
            assertThat(run("models " + model.key() + " --json").json()).containsEntry("/key", model.key());
            assertThat(run("check " + model.key() + " --explain").out()).contains("Working: ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr", "ar"})
    void theLocaleAndTheDecimalMarkChangeNothing(String language) {
        Run usual = run("check layered-beam span=4.5 live-load=1.5 --explain");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            assertThat(run("check layered-beam span=450 cm LIVE-LOAD=1,5 --explain"))
                    .isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void settingsWorkBeforeAndAfterVary() {
        Run usual = run("sweep layered-beam rows=3 span=4.5 --vary dead-load=1.2:3.6:3 --vary grade=C24,C30");
        assertThat(usual.out().lines().map(line -> line.split(",", -1)[0]))
                .containsExactly("dead-load [kN/m]", "1.2", "1.2", "2.4", "2.4", "3.6", "3.6");
        assertThat(run("sweep layered-beam --vary dead-load=1.2:3.6:3 rows=3 grade=C24,C30 span=450 cm"))
                .isEqualTo(usual);
        assertThat(
                        run(
                                "sweep layered-beam --vary dead-load=1,2:3,6:3 span=4,5 --vary=grade=C24,C30 --threads 7 rows=3"))
                .isEqualTo(usual);
    }

    @Test
    void aSettingWithoutEffectIsKeptAndNamed() throws IOException {
        String warning = "Without effect: moment is not in use with forces=computed; set forces=given.";
        assertThat(run("check frame-joint moment=9000"))
                .returns(0, Run::status)
                .extracting(Run::err)
                .asString()
                .contains(warning);
        assertThat(run("sweep frame-joint --vary height=800/900 moment=9000").err())
                .contains(warning);
        assertThat(run("sweep frame-joint --vary forces moment=9000").err()).isEmpty();
        Files.writeString(folder.resolve("t.csv"), "height,moment\n1600,9000");
        assertThat(run("batch frame-joint @/t.csv").status()).isEqualTo(2);
        assertThat(run("batch frame-joint @/t.csv forces=given").out())
                .contains(",fail,")
                .doesNotContain("not in use");
    }

    @Test
    void aSummaryCountsTheRowsOfTheSweep() throws IOException {
        String sweep = "sweep layered-beam --vary span=2:8:30 bottom-height=100:300:20";
        Run summary = run(sweep + " --summary --json");
        assertThat(summary.json())
                .containsEntry("/designs", "600")
                .containsEntry("/invalid", "0")
                .containsEntry(
                        "/passing",
                        String.valueOf(run(sweep)
                                .out()
                                .lines()
                                .filter(line -> line.contains(",pass,"))
                                .count()));
    }

    @Test
    void checkConfirmsTheLimitAndTheOptimum() throws IOException {
        Run limit = run("limit frame-joint grade=GL24h --vary height=800:2400 --json");
        assertThat(limit.json()).containsEntry("/limits/0/unit", "mm").containsEntry("/limits/0/passes", "above");
        double height = limit.number("/limits/0/value");
        assertThat(run("check frame-joint grade=GL24h height=" + height).status())
                .isZero();
        assertThat(run("check frame-joint grade=GL24h height=" + (height - 1e-6))
                        .status())
                .isOne();

        Run best = run("optimise frame-joint --vary height=800:2400:stock --vary grade=GL24h --minimise depth --json");
        assertThat(best.json())
                .containsEntry("/best/inputs/grade/value", "GL24h")
                .containsEntry("/exhaustive", "true");
        assertThat(best.number("/best/inputs/height/value")).isEqualTo(40 * Math.ceil(height / 40));
        assertThat(run("optimise frame-joint --vary height=800/900 --minimise mass --json")
                        .json())
                .containsEntry("/best", "null")
                .containsEntry("/nearest-miss/status", "fail");
    }

    @Test
    void sensitivityGivesIndicesByInput() throws IOException {
        String line = "sensitivity corner-capacity --vary width=100:200 joint-tension-strength=+-20% --json";
        Run sobol = run(line + " --method sobol --samples 1024");
        assertThat(sobol.number("/indices/width/first")).isCloseTo(1, within(0.01));
        assertThat(sobol.number("/indices/joint-tension-strength/total")).isZero();
        assertThat(run(line).number("/indices/width/elasticity")).isCloseTo(1, within(1e-6));
    }

    @Test
    void batchGoesOnPastABadRow() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "id;span\nA;4,125\nB;x\nC;9\n");
        Run run = run("batch layered-beam @/t.csv --decimal comma --out @/r.csv --semicolon --json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsOnlyOnce("line 3: span");
        assertThat(run.json())
                .containsEntry("/rows/0/status", "pass")
                .containsEntry("/rows/1/status", "error")
                .containsEntry("/rows/2/status", "fail");
        assertThat(folder.resolve("r.csv")).content(StandardCharsets.UTF_8).contains("A;4,125;pass;0,", "C;9;fail;");
    }

    @Test
    void aPrintedExampleRunsAsAFile() throws IOException {
        assertThat(run("examples").out()).contains("kristof-64 ");
        Files.writeString(
                folder.resolve("mine.yaml"), run("examples kristof-64").out());
        assertThat(run("run @/mine.yaml --out @/out").status()).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("mine.svg", "mine.pdf", "mine.png", "mine.csv");
    }
}
