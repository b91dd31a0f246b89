package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lamella.engine.model.Result;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Framing;
import lamella.studies.file.Examples;
import lamella.studies.optimise.Outcome;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Verdicts;
import lamella.studies.table.Cell;
import lamella.studies.table.Csv;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

@Tag("slow")
class ExportTest {
    private static final Study STUDY = Examples.open("kristof-64");

    @TempDir
    Path folder;

    private Path export(Study study, Page page, String ending) {
        Path file = folder.resolve("figure." + ending);
        new Export(page, Csv.COMMA, Framing.AUTOMATIC).write(Figures.of(study, new Job()), study, file);
        return file;
    }

    private Path export(Study study, String ending) {
        return export(study, Page.Preset.THESIS.page(), ending);
    }

    private static Document xml(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile());
    }

    private static String words(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("[\\s\\h]+", " ");
        }
    }

    private static List<Row> sheet(Path file, String name) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.findSheet(name).orElseThrow().read();
        }
    }

    private static double firstFigure() {
        return STUDY.design()
                .with("height", "1000")
                .with("grade", "GL28h")
                .evaluate()
                .check("rafter");
    }

    @Test
    void svgIsVectorAtItsPrintedSize() throws Exception {
        Document svg = xml(export(STUDY, "svg"));
        assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("160mm");
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(50);
        assertThat(svg.getDocumentElement().getTextContent()).contains("GL28h", "132.8 cm");
    }

    @Test
    void pdfHasSelectableText() throws IOException {
        assertThat(words(export(STUDY, "pdf")))
                .contains(STUDY.title(), "Height at the knee", "132.8 cm", "EN 1194:1999");
    }

    @Test
    void pngHasTheAskedSizeAndResolution() throws IOException {
        Path file = export(STUDY, Page.Preset.THESIS.page().resized("900px", "600px", "254"), "png");
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(900, 600);
        byte[] bytes = Files.readAllBytes(file);
        int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4))
                .as("pixels a metre")
                .isEqualTo(10_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kristof-64", "kristof-67-map", "roof-beam-lightest", "roof-beam-sensitivity", "lesson-insert"})
    void greyscaleHasNoColour(String name) {
        BufferedImage image = new Export(
                        Page.Preset.GREYSCALE.page().resized(null, null, "60"), Csv.COMMA, Framing.AUTOMATIC)
                .image(Figures.of(Examples.open(name), Detail.DRAFT, new Job()));
        assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .map(rgb -> Math.abs(((rgb >> 16) & 0xFF) - (rgb & 0xFF)))
                        .max()
                        .orElseThrow())
                .isLessThan(2);
    }

    @Test
    void csvHasFullPrecision() throws IOException {
        List<String> lines = Files.readAllLines(export(STUDY, "csv"));
        assertThat(lines.get(0)).contains("height [mm],rafter (GL28h)");
        assertThat(Double.parseDouble(lines.get(1).split(",", -1)[1])).isEqualTo(firstFigure());
    }

    @Test
    void xlsxHasRealNumbersUnderUnits() throws IOException {
        List<Row> rows = sheet(export(STUDY, "xlsx"), "Data");
        assertThat(rows.get(0).getCellText(0)).isEqualTo("height [mm]");
        assertThat(rows.get(1).getCell(1).asNumber().doubleValue()).isEqualTo(firstFigure());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "<b>&"})
    void aTitleStaysText(String title) throws Exception {
        Study study = STUDY.described(title, "");
        Document svg = xml(export(study, "svg"));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(title);
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(title);
        assertThat(words(export(study, "pdf"))).contains(title);
        Row row = sheet(export(study, "xlsx"), "Settings").get(1);
        assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
        assertThat(row.getCellText(1)).isEqualTo(title);
    }

    @Test
    void allFiguresAreWrittenAtOnce() {
        Bundle.Written written = Bundle.write(
                Examples.open("corner-tests"), "a/b", folder, List.of(Format.CSV), Export.USUAL, true, new Job());
        assertThat(written.skipped()).isEmpty();
        assertThat(written.files())
                .contains(
                        folder.resolve("a-b.csv"),
                        folder.resolve("a-b-map.csv"),
                        folder.resolve("a-b-drawing-corner.csv"),
                        folder.resolve("a-b-working.csv"))
                .allMatch(Files::isRegularFile);
    }

    @Test
    void theReportOfASearchIsAboutItsOptimum() throws IOException {
        Study study = Examples.open("roof-beam-lightest");
        Outcome outcome = study.views().search().run(study.design(), new Job());
        Result best = outcome.design(outcome.best().orElseThrow()).evaluate();
        Path file = folder.resolve("report.pdf");
        Report.write(study, file, new Job());
        assertThat(words(file))
                .containsSubsequence(
                        "This report is about the optimum",
                        "less than the current design",
                        "The design passes",
                        Verdicts.figure(best),
                        "Inputs",
                        "Mass",
                        Unit.KG.show(best.value("mass"), 4));
    }

    @Test
    void theReportHoldsEveryPartInOrderOnA4() throws IOException {
        Path file = folder.resolve("report.pdf");
        Report.write(STUDY, file, new Job());
        String words = words(file);
        assertThat(words)
                .containsSubsequence(
                        STUDY.title(),
                        "A single finger joint",
                        "The design passes",
                        "Assumed or not checked",
                        "the insert itself",
                        "Inputs",
                        "EN 1194:1999",
                        "Drawings",
                        "Half frame",
                        "Checks",
                        "0.918",
                        "Notes",
                        "With given forces",
                        "Charts",
                        "132.8 cm",
                        "Working",
                        "governs");
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            int pages = document.getNumberOfPages();
            assertThat(words)
                    .contains("Lamella " + Assets.version(), "Page 1 of " + pages, "Page " + pages + " of " + pages);
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(595.3f, within(0.1f));
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(841.9f, within(0.1f));
        }
    }

    @Test
    void theWorkingIsPagedAndWhole() throws IOException {
        Study study = STUDY.with(STUDY.views().showing(View.WORKING));
        Page page = Page.Preset.THESIS.page().resized(null, null, "50");
        export(study, page, "png");
        assertThat(ImageIO.read(folder.resolve("figure-2.png").toFile()).getHeight())
                .isEqualTo(453);
        List<List<Cell>> steps = new ArrayList<>();
        Figures.of(study, new Job()).data().rows().forEach(steps::add);
        assertThat(words(export(study, "pdf")))
                .contains(
                        steps.get(0).get(2).text(),
                        steps.get(steps.size() - 1).get(2).text());
    }
}
