package lamella.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.studies.file.Imports;
import lamella.studies.file.SheetFile;
import lamella.studies.study.PointSet;
import lamella.studies.study.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands fit and reliability, and measurements as testing machines write them. */
class QuestionsTest extends CommandCase {
    private static final String FIT = "fit @/bend.calc @/log.csv --free stiffness --json";

    /** Four-point bending, in which 5 kN and 2.7 mm mean a stiffness of 887.3 kNm². */
    private void log(String text) throws IOException {
        Files.writeString(folder.resolve("bend.calc"), """
                input load: F = 10 kN | Load | 0:30 | >= 0
                input span: l = 3 m | Span
                input stiffness: EI = 500 kNm2 | Stiffness
                value deflection: w [mm] = 23 * F * l^3 / (1296 * EI) | Deflection
                """);
        Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Specimen properties : Width,(mm),"80.0"~~Time,Extension,Load~(s),(mm),(N)~"0.000","0.000","-0.31"~"1.000","2.700","5000.0"~"2.000","5.400","10000.0" | | Took the column "Extension" as deflection
            Results Table 1~,Maximum Load,Deflection~,(kN),(mm)~"1","28.3","17.2"~~,Time,Deflection,Load~,(s),(mm),(N)~,"1.0","2.70","5000"~,"2.0","5.40","10000" | | Passed over what stands above
            Time,Deflection,Load~(s),(mm),(kN)~1,-2.7,-5~2,-5.4,-10 | --column Deflection=-deflection --column Load=-load | not read: "Time"
            Load [kN];Deflection [µm]~5;2700~7,5;~;4100~10;5400 | | an empty cell: 2
            CH1,CH2~5000,0.27~10000,0.54~20000,9 | --column CH1=load[N] --column #2=deflection[cm] --range load=0:12 |
            """)
    void fitsToLogs(String text, String options, String remark) throws IOException {
        log(text);
        Run run = run((FIT + " " + Objects.toString(options, "")).strip());
        assertThat(run.err()).contains(Objects.toString(remark, ""));
        assertThat(run.number("/parameters/stiffness/value")).isCloseTo(23.0 * 5 * 27 / 1296 / 0.0027, within(1e-4));
        assertThat(run.text("/points")).isEqualTo("2");
    }

    @Test
    void aLongLogIsFittedWholeAndDrawnThinned() throws IOException {
        log(IntStream.rangeClosed(1, 30_000)
                .mapToObj(i -> i + "," + (i == 777 ? 99_999 : 540 * i / 1000))
                .collect(Collectors.joining("~", "Load [N],Deflection [um]~", "")));
        assertThat(run(FIT).text("/points")).isEqualTo("30000");
        Design design = SheetFile.model(folder.resolve("bend.calc").toString()).defaults();
        PointSet set =
                Imports.points(folder.resolve("log.csv"), Views.about(design).curves(), design.model());
        assertThat(set.points()).hasSizeBetween(2000, 2004).anyMatch(point -> point.y() == 99.999);
    }

    @Test
    void eachTakesItsOwnRowsOfATable() throws IOException {
        log("span,load,deflection~3,5,2.7~3,10,5.4~6,5,43.2~6,10,86.4");
        Run run = run(FIT + " --each span=3/6");
        assertThat(run.number("/rows/0/parameters/stiffness/value"))
                .isCloseTo(2 * run.number("/rows/1/parameters/stiffness/value"), within(1e-4));
    }

    /** For one span the γ method is exact under a sine, with the span as its length; a uniform load is close to that. */
    @Test
    void fitsToAMoreExactMethod() throws IOException {
        Run run = run(
                "fit layered-beam span=4 effective-length-rule=given effective-length=2 --free effective-length --output values.deflection "
                        + "--against method=exact --vary fastener-spacing=30:200:5 --json");
        assertThat(run.number("/parameters/effective-length/value")).isCloseTo(4, within(0.05));
        assertThat(run("fit medved-fitted-length --each other-span=5/6 --json")
                        .number("/rows/1/parameters/effective-length/value"))
                .isBetween(0.75 * 6, 0.8 * 6);
    }

    @Test
    void answersBothQuestionsAndNamesWhich() throws IOException {
        String beam =
                "reliability joist grade=GL24h span=6 width=120 dead-load=2.5 live-load=2.5 --output bending --samples 500 --json";
        Run notional = run(beam + " --each height=320/360");
        assertThat(notional.number("/rows/0/checks/bending/index")).isCloseTo(3.781, within(5e-4));
        assertThat(notional.text("/rows/1/question")).isEqualTo("member-fails");
        Run missed = run(beam + " height=320 --random live-load=normal:20%");
        assertThat(missed.text("/question")).isEqualTo("check-missed");
        // The check is met up to q = (0.8 · 24 / 1.25 · 120 · 320² / 6 · 8 / 6000² − 1.35 · 2.5) / 1.5.
        assertThat(missed.number("/checks/bending/design-point/live-load/value"))
                .isCloseTo(2.41034, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit @/bend.calc @/log.csv --free stiffness span                | too few points: 2
            fit @/bend.calc @/log.csv --free load                          | load is given by the data
            fit @/bend.calc @/log.csv --free stiffness --column Force=load | "Force" is not a column
            fit @/bend.calc --free stiffness                               | name a table
            fit joist @/log.csv --free grade                               | cannot be fitted
            reliability @/bend.calc                                        | no check
            reliability joist --output deflection                          | leaves out deflection
            reliability joist --output volume                              | name a check
            reliability joist --correlate span,height=0.5                  | only inputs with laws
            reliability joist --random span=normal:5% --correlate span,height=0.5 | height has no law
            reliability joist --samples 0                                  | at least 1
            limit joist --vary height --output reliability-index --level 3 | --least-index
            """)
    void refuses(String line, String reason) throws IOException {
        log("load,deflection~5,2.7~10,5.4");
        Run run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }
}
