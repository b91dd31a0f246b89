package lamella.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.studies.file.Examples;
import lamella.studies.file.Imports;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.table.Xlsx;
import lamella.studies.work.WholeFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the layouts of frame programs and spreadsheets. The right result of a row is that of `check`. */
class TablesTest extends CommandCase {
    private static final String BEAM = "spliced-beam forces=given";

    @BeforeEach
    void copySamples() throws IOException {
        try (Stream<Path> samples = Files.list(Path.of("src/test/resources/tables"))) {
            for (Path sample : samples.toList()) {
                Files.copy(sample, folder.resolve(sample.getFileName()));
            }
        }
    }

    private Run beam(String rest) {
        return run("batch " + BEAM + " @/" + rest);
    }

    private static Map<String, String> figures(Run run, String under) throws IOException {
        Map<String, String> figures = new TreeMap<>();
        run.json().forEach((path, value) -> {
            if (path.matches(under + "/(status|checks/.*|values/.*)")) {
                figures.put(path.substring(under.length()), value);
            }
        });
        return figures;
    }

    private void assertRows(String design, String file, String rows) throws IOException {
        Run batch = run("batch " + design + " @/" + file + " --json");
        String[] each = rows.split(" / ", -1);
        assertThat(batch.json()).as(batch.err()).doesNotContainKey("/rows/" + each.length + "/status");
        for (int i = 0; i < each.length; i++) {
            assertThat(figures(batch, "/rows/" + i))
                    .as(batch.err())
                    .isEqualTo(
                            each[i].equals("error")
                                    ? Map.of("/status", "error")
                                    : figures(run("check " + design + " " + each[i] + " --json"), ""));
        }
        assertThat(batch.status()).isEqualTo(rows.contains("error") ? 2 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        symbols-with-height.csv    || moment=900 shear-force=150 axial-force=-300 / moment=100 shear-force=20 axial-force=-50
        window-labels.csv          | frame-joint | height=1400 / error
        header-line-break.xlsx     || moment=900 shear-force=150
        forgot-forces-given.csv    || moment=900 shear-force=150 axial-force=-300
        rfem-units-above.csv       || moment=900 shear-force=150 axial-force=-300
        unit-in-number-format.xlsx | layered-beam | fastener-spacing=250
        etabs-units-row.csv        || moment=900.4 shear-force=80.2 axial-force=-120.5
        sap-units-row.csv          || moment=900.4 shear-force=80.2 axial-force=-120.5
        saf-raw.csv                || moment=900.4 shear-force=80.2 axial-force=-120.5
        sheet-per-combination.xlsx || moment=300 shear-force=50 / moment=900 shear-force=150
        percent-formula-batch.xlsx | spliced-beam | psi2=0.8 / psi2=0.8
        femdesign-blocks.txt       || moment=400.4 shear-force=80.2 axial-force=-120.5 / moment=0 shear-force=8.2 axial-force=-20.5
        robot-extreme-marks.csv    || moment=-900.4 shear-force=80.2 axial-force=120.51 / moment=90.4 shear-force=-8.2 axial-force=20.1
        iso-date-cell.xlsx         || moment=300
        strict-ooxml.xlsx          || moment=300
        merged-grade.xlsx          || grade=GL24h moment=300 / grade=GL24h moment=350
        quoted-word-in-cell.csv    || moment=900
        kept-numbers.csv           || moment=300.5
        one-column.csv             || moment=300 / moment=900
            uncalculated-formulas.xlsx || error / error
            conditional-format.xlsx    || moment=900.4 shear-force=10 axial-force=-10 / moment=400.4 shear-force=10 axial-force=-10
            case-strings.xlsx          || moment=400.4 shear-force=80.2 axial-force=-120.5 / moment=1900.4 shear-force=8.2 axial-force=-20.5
        saved-by-libreoffice.ods   | frame-joint forces=given | height=1600 / moment=512.5 column-axial=171.5 height=1750 grade=GL24h / moment=1250.5 column-axial=90 height=2200 grade=GL32h
        """)
    void eachRowIsCheckedAsMeantHoweverItIsSaved(String file, String other, String rows) throws IOException {
        String design = other == null ? BEAM : other;
        assertRows(design, file, rows);
        if (file.matches(".*(csv|txt)")) {
            String text = Files.readString(folder.resolve(file));
            List<byte[]> forms = new ArrayList<>();
            forms.add(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8));
            forms.add(text.replace('\n', '\r').getBytes(Charset.forName("windows-1250")));
            forms.add(("Hall 2, checked on Monday\n\n" + text + "\n\n").getBytes(StandardCharsets.UTF_16));
            forms.add((text.contains(";")
                            ? text.replace(';', '\t')
                            : text.replace(',', ';').replaceAll("(?<=\\d)\\.(?=\\d\\d?\\b)", ","))
                    .getBytes(StandardCharsets.UTF_8));
            for (byte[] form : forms) {
                Files.write(folder.resolve("form.csv"), form);
                assertRows(design, "form.csv", rows);
            }
        }
        for (String results : rows.contains("error") ? List.<String>of() : List.of("r.xlsx", "r.csv --semicolon")) {
            run("batch " + design + " @/" + file + " --out @/" + results);
            assertRows(design, results.replace(" --semicolon", ""), rows);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        member,Mmax [kNm]~B1,900                         | --column Mmax=moment
        member,FY [kN],My [kNm]~B1,150,900               | --column FY=shear-force
        member,upogib~B1,900                             | --column upogib=moment
        member,col7,height~B1,900,1200                   | --column col7=moment
        moment,shear-force~kip-ft,kip~900,150            | "kip-ft" is the wrong unit, or one that Lamella does not know
        member,moment~,furlong~B1,900                    | "furlong" is the wrong unit
        ,furlong~member,moment~B1,900                    | "furlong" is the wrong unit
        member,moment~B1,90 kip-ft                       | has a unit that Lamella does not know
        ,Moments [tonne-ell]~member,moment~B1,900        | "tonne-ell" is the wrong unit
        Units: N, mm~member,My~B1,900000000              | may or may not apply
        member,N,Vz~,MN,~B1,1,1                          | may or may not apply
        member,My,moment~B1,900,300                      | moment has two columns
        member,h [mm],My~B1,800,900                      | --column h=height
        member,Depth [mm],My~B1,800,900                  | --column Depth=height
        member,Material,My~B1,GL 24h,900                 | --column Material=grade
        member,KLED,My~B1,permanent,900                  | --column KLED=load-duration
        member,Section,My~B1,GL 140x600,900              | gives a section
        member,My,Mz~B1,2,900                            | --column Mz=moment
        member,My [kNm],Mz [MNm]~B1,2,0.9                | --column Mz=moment
        member,Fx,Fy,Fz,My~B1,-9,150,0,900               | --column Fy=shear-force
        member,M,M end~B1,100,900                        | --column 'M end=moment'
        Results (MN, m)~member,N,V,M~B1,-0.3,0.15,0.9    | may or may not apply
        Results in MN, m~member,x,N,M~B1,2,-0.3,0.9      | may or may not apply
        Hall, forces in MN~member,x,N,M~B1,2,-0.3,0.9    | may or may not apply
        Results in kN, m~member,N,M~B1,-300,900          | could be axial-force
        Units,member,N,M~MN m,B1,-0.3,0.9                | may or may not apply
        member,N,M,Unit~B1,-0.3,0.9,MN and MNm           | may or may not apply
        Height: 800 mm~member,My~B1,900                  | gives height as "800 mm"
        member,My~B1,900~,MNm~B2,0.9                     | other units or headings
        member,My~B1,900~All moments in MNm              | other units or headings
        member,My~B1,900~member,My,Vz~B2,300,50          | other columns
        """)
    void aTableInDoubtIsRefused(String text, String reason) throws IOException {
        Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
        Run run = beam("t.csv");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Results (kN, m)~member,N,V,M~B1,-300,150,900     |
        Units,member,N,V,M~kN m,B1,-300,150,900          |
        member,Fx,Fy,Fz,My,Mz~B1,-300,9,150,900,40       |
        member,Fx,Fy,Fz,My,Mz~B1,-300,150,0,0,900        | --column Fy=shear-force --column Mz=moment
        member,N,V,My,Mz~B1,-300,150,900,950             | --keep Mz
        """)
    void aDoubtThatIsSettledLetsTheTableIn(String text, String options) throws IOException {
        Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
        assertRows(BEAM, options == null ? "t.csv" : "t.csv " + options, "moment=900 shear-force=150 axial-force=-300");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        joist        | span,gk,qk~4,5,9                       | dead-load and live-load would not come
        joist        | span,dead-load,Imposed [kN/m]~4,5,9    | while live-load would not come
        joist        | span,M [kNm],V [kN]~4,50,90            | "M [kNm]" looks like a load or a force
        joist        | L [m],height~8,220                     | --column L=span
        tapered-beam | span,roof [kN/m2]~24,4                 | roof-load
        column       | Axial [kN],moment~900,80               | --column Axial=compression
        dowel-joint  | N_Ed,rows~900,2                        | --column N_Ed=force
        @/tie.calc   | Z [kN],area~900,500                    | while pull would not come
        """)
    void noModelPassesOnDefaultsBesideAColumnOfLoads(String model, String text, String reason) throws IOException {
        Files.writeString(
                folder.resolve("tie.calc"),
                "input pull: F = 10 kN\ninput area: A = 900 mm2\ncheck tension: F / A / 14 [MPa]\n");
        Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
        Run run = run("batch " + model + " @/t.csv");
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(reason);
    }

    @Test
    void aSheetsForcesAreFoundByTheirSymbols() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "load case,N [MN],Vz [kN],My [kNm],Mz [kNm]\n1,0.9,7,-80,3\n");
        assertRows("column", "t.csv", "compression=900 moment=-80 weak-moment=3");
        assertThat(run("batch column @/t.csv").err()).contains("positive in compression", "not checked: \"Vz [kN]\"");
        Files.writeString(folder.resolve("t.csv"), "load case,span,stress [MPa],n\n1,5,12,3\n");
        assertRows("joist", "t.csv", "span=5");
    }

    @Test
    void aUnitInASheetsNameIsNotPassedOver() throws IOException {
        Table moments = Table.of(List.of("M"), List.of(List.of(Cell.of(0.9))));
        WholeFile.write(folder.resolve("t.xlsx"), out -> Xlsx.write(Map.of("Results in MNm", moments), out));
        assertThat(beam("t.xlsx").err()).contains("may or may not apply");
        WholeFile.write(folder.resolve("t.xlsx"), out -> Xlsx.write(Map.of("Results in kNm", moments), out));
        assertRows(BEAM, "t.xlsx", "moment=0.9");
    }

    @Test
    void forcesThatASwitchTurnsOffAreRefused() {
        Run run = run("batch spliced-beam @/forgot-forces-given.csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("set forces=given");
    }

    @Test
    void signsAreTurnedAndTheConventionIsStated() throws IOException {
        String knee = "batch frame-joint forces=given @/knee-export-signs.csv";
        assertThat(run(knee).err()).contains("Compression is positive");
        assertThat(run(knee + " --json --column moment=-moment").json()).containsEntry("/rows/0/status", "invalid");
        Run turned = run(knee + " --json --column moment=-moment --column column-axial=|column-axial|"
                + " --column rafter-axial=|rafter-axial| --column column-shear=|column-shear|");
        assertThat(figures(turned, "/rows/0")).isEqualTo(figures(run("check frame-joint forces=given --json"), ""));
        assertThat(figures(turned, "/rows/2"))
                .isEqualTo(figures(run("check frame-joint forces=given moment=-120 --json"), ""));
        assertThat(turned.json()).containsEntry("/inputs/moment/sign", "turned");
    }

    @Test
    void everyOutputSaysWhereItsInputsCameFrom() throws IOException {
        Run text = beam("one-column.csv width=220");
        assertThat(text.out()).contains("from-table,from-elsewhere", "Settings: width=220 mm", "shear-force=65 kN");
        assertThat(text.err()).contains("Forces that are not from the table: shear-force=65 kN, axial-force=0 kN.");
        assertThat(beam("one-column.csv width=220 --json").json())
                .containsEntry("/inputs/moment/from", "table")
                .containsEntry("/inputs/width/from", "setting")
                .containsEntry("/inputs/shear-force/from", "default");
    }

    @Test
    void sheetsAreNamedPickedAndGrouped() {
        assertThat(beam("sheet-per-combination.xlsx").out())
                .contains("sheet,member,", "CO1,B1,300,50,pass", "CO2,B1,900,150,fail");
        assertThat(beam("sheet-per-combination.xlsx --sheet CO1").out()).doesNotContain(",fail,");
        assertThat(beam("sheet-per-combination.xlsx --sheet CO3").err()).contains("CO1, CO2");
        assertThat(beam("sheet-per-combination.xlsx --group member").out())
                .hasLineCount(2)
                .contains("CO2,B1,900");
        assertThat(beam("femdesign-blocks.txt").out()).contains("Load comb.: ULS2\",B.1.1,4.5,");
    }

    @Test
    void whatIsKeptStaysWhatItWas() throws IOException {
        assertThat(beam("kept-numbers.csv --semicolon").out())
                .contains("B1;4,5;-1,25;300,5;", "Mz [kNm] is not 0, and is not checked.");
        assertThat(beam("saf-raw.csv").err()).doesNotContain("not checked");
        assertThat(run("batch spliced-beam @/percent-formula-batch.xlsx").out()).contains("formula,80,2026-03-05,");
        assertThat(beam("iso-date-cell.xlsx").out()).contains("B1,300,2026-03-04,");
        Files.writeString(folder.resolve("t.csv"), "member,ref,My\n1.1,007,1\n1.10,12,2\n");
        assertThat(beam("t.csv --semicolon").out()).contains("1.1;007;1;", "1.10;12;2;");
    }

    @Test
    void theAdviceOnThreeDecimalsKeepsTheSign() {
        assertThat(beam("three-decimals-negative.csv").err()).contains("-120.5 or -120500", "--decimal");
        assertThat(beam("three-decimals-negative.csv --decimal comma").out()).contains("B1,-120.5,80.2,400.4,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run @/points-study.yaml --points @/points-study.csv --out @/.",
                "batch spliced-beam @/points-study.csv --out @/./points-study.csv",
                "sweep layered-beam --classes @/points-study.csv --vary span --out @/points-study.csv"
            })
    void noInputIsWrittenOver(String line) throws IOException {
        Path input = Files.copy(folder.resolve("points-outside-range.csv"), folder.resolve("points-study.csv"));
        Run run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would replace the input");
        assertThat(input).hasSameBinaryContentAs(folder.resolve("points-outside-range.csv"));
        assertThat(folder.resolve("points-study.svg")).doesNotExist();
    }

    @Test
    void pointsAreAllAccountedFor() {
        Study study = Examples.open(folder.resolve("points-study.yaml").toString());
        assertThat(Imports.points(
                                folder.resolve("percent-formula-points.xlsx"),
                                study.views().curves(),
                                study.model())
                        .points())
                .extracting(PointSet.Measured::y)
                .containsExactly(0.8, 0.8);
        String lay = "run @/points-study.yaml --format svg --out @/out --points @/";
        assertThat(run(lay + "points-mean-rows.csv").err()).contains("line 4: \"Mean\" is a sum or a statistic");
        assertThat(run(lay + "points-outside-range.csv").status()).isZero();
        assertThat(folder.resolve("out/points-study.svg"))
                .content(StandardCharsets.UTF_8)
                .contains(">High<", "not drawn: 2, at 900");
    }

    @ParameterizedTest
    @CsvSource({"classes-rho-m, 640", "classes-en338-symbols, 640", "classes-kn-mm2, 640", "classes-in-columns, 583"})
    void classesAreReadAsPrinted(String name, double meanDensity) {
        Path file = folder.resolve(name + ".csv");
        assertThat(Imports.classes(file).get(0))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-9, Double.class)
                .isEqualTo(new StrengthClass(
                        "D30", Family.SOLID, 30, 18, 0.6, 24, 5.3, 3.9, 11_000, 9200, 690, 530, meanDensity));
        assertThat(run("check layered-beam grade=D30 --classes " + file).status())
                .isZero();
    }

    @Test
    void aListOfAnchorsIsMerged() {
        assertThat(Examples.open(folder.resolve("merge-list.yaml").toString())
                        .views()
                        .curves()
                        .members()
                        .variants()
                        .get(2)
                        .settings())
                .containsOnlyKeys("width", "span");
    }

    @Test
    void aMemberNamedOnItsFirstRowOwnsTheRowsBelow() throws IOException {
        Run run = beam("group-blank.csv --group Beam --json");
        assertThat(run.json()).doesNotContainKey("/rows/3/status").containsEntry("/rows/1/status", "fail");
        assertThat(run.number("/rows/1/cells/Beam")).isEqualTo(2);
        assertThat(figures(run, "/rows/1"))
                .isEqualTo(figures(run("check " + BEAM + " moment=900 shear-force=50 axial-force=-100 --json"), ""));
        Files.writeString(folder.resolve("t.csv"), "Beam,My\n,900\nB1,100\n");
        assertThat(beam("t.csv --group Beam").err()).contains("row 2 names no group");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSheetOfProjectDataIsPassedOver(boolean first) throws IOException {
        Table data = Table.of(List.of("Width", "200", "mm"), List.of(List.of(Cell.of("Job"), Cell.of(17))));
        Table forces = Table.of(List.of("member", "My"), List.of(List.of(Cell.of("B1"), Cell.of(900))));
        Map<String, Table> sheets = new TreeMap<>(Map.of(first ? "Data" : "Project", data, "Forces", forces));
        WholeFile.write(folder.resolve("t.xlsx"), out -> Xlsx.write(sheets, out));
        assertRows(BEAM, "t.xlsx", "moment=900");
        assertThat(beam("t.xlsx").err()).containsPattern("Passed over the sheet \"(Data|Project)\"");
    }

    /** Java 24 made these limits its default. */
    @Test
    void escapedLettersAreNotCountedAgainstJavasLimits() throws IOException {
        Table forces =
                Table.of(List.of("member", "My"), Collections.nCopies(110, List.of(Cell.of("B1"), Cell.of(900))));
        Table notes = Table.of(
                List.of("note"),
                IntStream.range(0, 110)
                        .mapToObj(i -> List.of(Cell.of(i + "<".repeat(1000))))
                        .toList());
        WholeFile.write(folder.resolve("t.xlsx"), out -> Xlsx.write(Map.of("Forces", forces, "Notes", notes), out));
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertThat(beam("t.xlsx").out()).hasLineCount(111);
        } finally {
            limits.forEach(System::clearProperty);
        }
    }
}
