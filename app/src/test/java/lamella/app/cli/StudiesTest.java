package lamella.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved studies in place of a model, and designs that must not be taken to pass. */
class StudiesTest extends CommandCase {
    private static final String NO_CHECK = """
            input height: h = 200 mm | Height | 50:300 step 10
            value area: A = h * 80 [mm]
            when h >= 100 [mm]
              check bending: (180 [mm] / h)^2
            end
            """;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check %s",
                "sweep %s --vary span=3/5",
                "limit %s --vary span",
                "sensitivity %s --vary span",
                "optimise %s --vary bottom-height=100:300:stock --minimise volume",
                "batch %s @/t.csv"
            })
    void aStudyStandsForItsDesign(String line) throws IOException {
        write("s.yaml", "format: 3\nmodel: layered-beam\nsettings: {live-load: 2.5, grade: C30}\n");
        write("t.csv", "span\n4.5\n");
        Run run = run(line.formatted("@/s.yaml") + " rows=3");
        assertThat(run.out())
                .isNotBlank()
                .isEqualTo(run(line.formatted("layered-beam") + " live-load=2.5 grade=C30 rows=3")
                        .out());
        assertThat(run.out())
                .isNotEqualTo(run(line.formatted("layered-beam") + " rows=3").out());
    }

    @Test
    void aStudySaysWhatVariesWhereTheCommandDoesNot() throws IOException {
        write("n.calc", NO_CHECK);
        write(
                "s.yaml",
                "format: 3\nmodel: n.calc\noptimise: {vary: [\"height=100:300:stock\"], minimise: [area], target: 0.5}\n");
        assertThat(run("optimise @/s.yaml --json").number("/best/inputs/height/value"))
                .isEqualTo(260);
        assertThat(run("models @/s.yaml").out()).contains("height = 200 mm");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "models",
                "sweep",
                "limit",
                "optimise",
                "sensitivity",
                "report --out @/r.pdf",
                "run --out @/out",
                "run --format html --out @/out",
                "draw --out @/d.svg"
            })
    void everyCommandRefusesAStudyWhoseSheetHasAFault(String command) {
        Run run = run(command + " ../studies/src/test/resources/edits/draft.yaml");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("out of date", "line 4");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDesignThatNoCheckCoversPassesNowhere() throws IOException {
        write("n.calc", NO_CHECK);
        write("t.csv", "beam,height\nA,200\nA,50\n");
        assertThat(run("optimise @/n.calc --vary height=50:300:stock --minimise area --json")
                        .number("/best/inputs/height/value"))
                .isEqualTo(180);
        assertThat(run("optimise @/n.calc --vary height=50:300 --minimise area --json")
                        .number("/best/inputs/height/value"))
                .isBetween(180.0, 180.1);
        Run check = run("check @/n.calc height=50 --json");
        assertThat(check.status()).isOne();
        assertThat(check.text("/unchecked/0")).startsWith("No check applies");
        assertThat(run("sweep @/n.calc --vary height=50:300:stock --summary --json")
                        .json())
                .containsEntry("/passing", "13")
                .containsEntry("/unchecked", "5");
        assertThat(run("batch @/n.calc @/t.csv --group beam").out()).contains("A,50,computed", "No check applies");
        assertThat(run("limit @/n.calc --vary height --output area --level 6000")
                        .out())
                .contains("does not pass there");
        run("report @/n.calc height=50 --out @/r.tex");
        assertThat(folder.resolve("r.tex")).content(StandardCharsets.UTF_8).contains("No check applies");
    }

    /** 0.1 m³ of timber at 130 and 10 kg of steel at 2; or at 800, with 12 fasteners at 0.5. */
    @Test
    void aSheetsOwnSteelAndFastenersArePriced() throws IOException {
        String sheet = """
                use timber: C24
                input span: l = 4 m | Span | 2:8
                value volume: V [m3] = l * 25000 [mm2]
                value steel-mass: m_s = 10 [kg]
                value fastener-count: n = 12
                """;
        write("p.calc", sheet);
        String line = "optimise @/p.calc --vary span=4/5 --json --minimise ";
        assertThat(run(line + "carbon").number("/best/objectives/carbon/value")).isCloseTo(33, within(1e-9));
        assertThat(run(line + "cost").number("/best/objectives/cost/value")).isCloseTo(86, within(1e-9));
        write("p.calc", sheet.replace("[kg]", "[kN]"));
        assertThat(run(line + "carbon").err()).contains("steel-mass cannot be priced");
    }

    @Test
    void aSettingReachesEveryStepOfALesson() throws IOException {
        write("s.yaml", run("examples lesson-insert").out().replace("  width: 280 mm", "  width: 270 mm"));
        run("report @/s.yaml --handout answers --out @/a.tex");
        assertThat(run("report lesson-insert width=270 --handout answers --out @/b.tex")
                        .err())
                .isEmpty();
        assertThat(Files.readString(folder.resolve("b.tex")).replace("{b-", "{a-"))
                .isEqualTo(Files.readString(folder.resolve("a.tex")));
        assertThat(run("report lesson-insert joint=single --handout questions --out @/c.tex")
                        .err())
                .contains("do not take joint: step 3, step 5");
    }

    @Test
    void theSizesOfASheetHaveNoEnd() throws IOException {
        write(
                "s.calc",
                "input height: h = 2000 mm | Height | 45:3000 step 2\nvalue hh: y = h\ncheck c: 2500 [mm] / h\n");
        assertThat(run("optimise @/s.calc --vary height=45:3000:stock --minimise hh --json")
                        .number("/best/inputs/height/value"))
                .isEqualTo(2501);
    }
}
