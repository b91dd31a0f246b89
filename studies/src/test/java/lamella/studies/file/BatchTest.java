package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamella.engine.Catalogue;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.studies.Fuzz;
import lamella.studies.Toys;
import lamella.studies.study.PointSet;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import lamella.studies.table.Cell;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.table.Xlsx;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final Design BEAM = Catalogue.model("layered-beam").defaults();
    private static final String CLEAN = "name,span,bottom-height,dead-load,grade\nČelni žleb,4.5,220,1.25,GL28h\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.write(folder.resolve("t.csv"), text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static List<Batch.Checked> rows(Path file) {
        List<Batch.Checked> rows = new ArrayList<>();
        new Batch(BEAM, file, null, Set.of(), Notation.UNKNOWN).run(new Job(), rows::add);
        return rows;
    }

    private static void assertReadsAsClean(Path file) {
        Design meant = BEAM.with(Map.of("span", "4.5", "bottom-height", "220", "dead-load", "1.25", "grade", "GL28h"));
        assertThat(rows(file)).singleElement().satisfies(row -> {
            assertThat(row.problem()).isEmpty();
            assertThat(row.result().orElseThrow().design()).isEqualTo(meant);
            assertThat(row.cells())
                    .contains(Cell.of(meant.evaluate().utilisation().orElseThrow()));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "span;bottom-height;dead-load;grade~4,5;220;1,250;GL28h",
                "span\tbottom-height\tdead-load\tgrade\r4,5\t220\t1,25\tGL28h\r",
                "\uFEFF SPAN , Bottom Height,dead_load,Grade\r~ 4.5 ,\u00A0220,1.25, gl 28H\r~",
                "Floor beams, house 2~~span,bottom-height,dead-load,grade~,,,~~4.5,220,1.25,GL28h,~~",
                "sep=;~span [mm];bottom-height (cm);dead-load in N/m;grade~4 500;22,0;1.250,0;GL28h",
                "span_m,bottom_height_cm,dead_load_kN_m,grade~4.5,22,1.25,GL28h",
                "span;bottom-height;dead-load;grade~[m];cm;kN/m;-~4,5;22;1,25;GL28h",
                "span,bottom-height [cm],dead-load,grade~-,-,-,-~4.5,22,1.25,GL28h",
                "span,bottom-height,dead-load,grade,note~\"4,5\",22 cm,\"1,25\",GL28h,\"two~lines\"",
            })
    void everyWayOfWritingReadsAsTheCleanTable(String text) throws IOException {
        assertReadsAsClean(file(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Čelni žleb",
        "UTF-16, Čelni žleb",
        "x-UTF-16LE-BOM, Čelni žleb",
        "UTF-16LE, Čelni žleb",
        "windows-1250, Čelni žleb",
        "windows-1250, Łódź",
        "windows-1252, Poutre maîtresse à gauche",
        "windows-1252, Träger für Tür"
    })
    void everyEncodingKeepsTheOtherColumns(String encoding, String name) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"), CLEAN.replace("Čelni žleb", name), Charset.forName(encoding));
        assertReadsAsClean(file);
        assertThat(rows(file).get(0).cells().get(0)).isEqualTo(Cell.of(name));
    }

    @Test
    void itsOwnOutputReadsBackInEveryFormatWithFormulasAsText() throws IOException {
        Batch batch = new Batch(BEAM, file(CLEAN.replace("Čelni žleb", "=1+1")), null, Set.of(), Notation.UNKNOWN);
        Table table = new Table(batch.header(), sink -> batch.run(new Job(), row -> sink.accept(row.cells())));
        Path copy = folder.resolve("copy");
        for (Csv form : Csv.values()) {
            WholeFile.write(copy, out -> form.write(table, out));
            assertReadsAsClean(copy);
            assertThat(rows(copy).get(0).cells().get(0)).isEqualTo(Cell.of("'=1+1"));
        }
        WholeFile.write(copy, out -> Xlsx.write(Map.of("Data", table), out));
        assertReadsAsClean(copy);
        assertThat(rows(copy).get(0).cells().get(0)).isEqualTo(Cell.of("=1+1"));
        assertThat(new Batch(BEAM, copy, null, Set.of(), Notation.UNKNOWN).header())
                .isEqualTo(batch.header());
    }

    @Test
    void aWorkbooksFormatsAreUnderstood() throws IOException {
        Path file = folder.resolve("t.xlsx");
        WholeFile.write(file, out -> {
            org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0");
            workbook.newWorksheet("Cover").value(0, 0, "House 2");
            org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("Beams");
            sheet.value(2, 1, "psi2 [%]");
            sheet.value(3, 1, 0.6);
            sheet.style(3, 1).format("0%").set();
            sheet.value(4, 1, LocalDate.of(2024, 5, 1));
            sheet.style(4, 1).format("d.mmm").set();
            workbook.finish();
        });
        List<Batch.Checked> rows = rows(file);
        assertThat(rows.get(0).result().orElseThrow().design()).isEqualTo(BEAM.with("psi2", "0.6"));
        assertThat(rows.get(1).problem()).contains("row 5", "2024-05-01");
        assertThat(new Batch(BEAM, file, null, Set.of(), Notation.UNKNOWN).account())
                .contains("\"Beams\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        span,rows~4,2~abc,2~5,2                     | span: "abc" is not a number
        span,rows~4,2~,2~5,2                        | span: the cell is empty
        span,grade~4,C24~4,GL36h~5,C24              | not in the current tables
        span;top-width~4;100~4;1,250~5;100          | "1,250" is ambiguous
        span;top-width~4;100~4;1.250~5;100          | "1.250" is ambiguous
        span;top-width~4.5;100~4;1.250~4,5;100      | "1.250" is ambiguous
        span,rows~4,2~4,5,2~5,2                     | a decimal comma in a comma-separated file
        span,rows,note~4,2,~4,5,2,~5,2,             | a decimal comma in a comma-separated file
        span,note~4,a~4,"b~6,c"~5,d                 | has swallowed the rows below
        """)
    void aBadRowIsReportedAndTheRestGoOn(String text, String reason) throws IOException {
        List<Batch.Checked> rows = rows(file(text));
        assertThat(rows).extracting(row -> row.result().isPresent()).containsExactly(true, false, true);
        assertThat(rows.get(1).problem()).contains("t.csv, line 3: ", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        span,top-widht~4,100            | did you mean top-width?
        span [kN],rows~4,2              | wrong unit
        span ft,rows~4,2                | wrong unit
        span,Span [cm]~4,400            | two columns
        span [m],rows~cm,-~4,2          | the heading says "m"
        a,b~4,2                         | no row near the top names a parameter
        slip-modulus~900                | no column has any effect
        span,rows                       | no rows below the header
        """)
    void aDoubtfulHeaderRefusesTheTable(String text, String reason) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> rows(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv", reason);
    }

    @Test
    void tablesPastTheLimitsAreRefused() throws IOException {
        Path tall = file("span~" + "4~".repeat(1_048_576));
        assertThatThrownBy(() -> rows(tall)).hasMessageContaining("too many rows");
        Path wide = file("span" + ",x".repeat(1000) + "~4");
        assertThatThrownBy(() -> rows(wide)).hasMessageContaining("too many columns");
    }

    @Test
    void mangledTablesGiveOnlyClearErrors() {
        Fuzz.texts(
                600,
                List.of(CLEAN, "Title~span [m];rows;predrilled~m;-;~4,5;2;\"yes\"~5;1;no"),
                text -> rows(file(text)));
    }

    @Test
    void damagedWorkbooksGiveOnlyClearErrors() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        Xlsx.write(Map.of("Data", Table.of(List.of("span"), List.of(List.of(Cell.of(4))))), workbook);
        Fuzz.texts(
                120,
                List.of(workbook.toString(StandardCharsets.ISO_8859_1)),
                bytes -> rows(Files.write(folder.resolve("t.xlsx"), bytes.getBytes(StandardCharsets.ISO_8859_1))));
    }

    @Test
    void measuredPointsTakeTheUnitsOfTheirHeadings() throws IOException {
        Curves curves = new Curves(
                Toys.vary(BEAM, "span").get(0),
                Members.SINGLE,
                List.of(Target.parse("values.deflection", BEAM.model())));
        assertThat(Imports.points(file("Tests~ID;Deflection [cm];span~B1;1,25;4,5"), curves, BEAM.model())
                        .points())
                .containsExactly(new PointSet.Measured(4500, 12.5, "B1"));
        Path summed = file("id,span,deflection~B1,4,1~Total,4,1");
        assertThatThrownBy(() -> Imports.points(summed, curves, BEAM.model()))
                .hasMessageContaining("line 3: \"Total\" is a sum");
        Path twice = file("span,deflection,measured~4,1,2");
        assertThatThrownBy(() -> Imports.points(twice, curves, BEAM.model()))
                .hasMessageContaining("could both be meant");
    }

    @Test
    void ownClassesAreReadAndChecked() throws IOException {
        String table = "Class;family;f_m,k [kN/cm²];ft0;ft90;fc0;fc90;fv;E0,mean [GPa];E005;Gmean;rho_k;rho_mean~"
                + "Larch;Solid;2,75;16,5;0,4;22;2,6;4;11,5;7700;720;370;450";
        assertThat(Imports.classes(file(table)))
                .containsExactly(new StrengthClass(
                        "Larch", Family.SOLID, 27.5, 16.5, 0.4, 22, 2.6, 4, 11_500, 7700, 720, 370, 450));
        Map<String, String> faults = Map.of(
                table.replace("ft0;ft90", "ft90;ft0"), "line 2: ft90: 16.5 MPa is not allowed",
                table.replace("rho_mean", "rho_maen"), "did you mean rho_mean?",
                table.replace("Larch", "c 24"), "already the name");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path file = file(fault.getKey());
            assertThatThrownBy(() -> Imports.classes(file)).hasMessageContaining(fault.getValue());
        }
    }
}
