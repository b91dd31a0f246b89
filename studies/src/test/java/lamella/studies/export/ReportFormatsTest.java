package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import lamella.engine.Catalogue;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.document.Latex;
import lamella.studies.document.MathMl;
import lamella.studies.document.WordMath;
import lamella.studies.figure.Text;
import lamella.studies.file.Examples;
import lamella.studies.file.Starts;
import lamella.studies.language.Translator;
import lamella.studies.study.Pin;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.ReportDetails.Section;
import lamella.studies.study.Study;
import lamella.studies.work.Job;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** One report as PDF, Word and LaTeX, and single equations in each notation. */
@Tag("slow")
class ReportFormatsTest {
    private static final String TITLE = "50% & <b>_\\input{x}";
    private static final Study PLAIN = Study.of(Catalogue.model("spliced-beam").defaults());
    private static final Study STUDY = PLAIN.described(TITLE, "")
            .withPins(List.of(new Pin("Deeper", PLAIN.design().with("height", "1400"))))
            .with(
                    ReportDetails.SAVED,
                    new ReportDetails("Hall #2", "The author", "The checker", "B", Set.of(Section.DRAWINGS)));
    private static final List<String> SECTIONS =
            List.of("Inputs", "Checks", "Values", "Pinned designs", "Charts", "Working", "Sources");

    @TempDir
    Path folder;

    private Path write(String name) {
        Report.write(STUDY, folder.resolve(name), new Job());
        return folder.resolve(name);
    }

    private static Document xml(byte[] bytes) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes));
    }

    private static Stream<Step> steps(Study study) {
        return study.design().explain().working().stream()
                .flatMap(group -> group.lines().stream())
                .filter(line -> !line.restated())
                .map(line -> line.step());
    }

    @Test
    void thePdfHasItsDetailsAndItsContentsGiveTheRightPages() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(write("r.pdf").toFile())) {
            String first = page(pdf, 1);
            assertThat(first)
                    .contains(TITLE, "Project Hall #2", "Checked by The checker", "left out of this report: drawings");
            assertThat(page(pdf, 2)).contains("Hall #2 · " + TITLE, "Revision B");
            int working = Integer.parseInt(first.replaceFirst("(?s).*?6 Working (\\d+).*", "$1"));
            assertThat(page(pdf, working)).contains("6 Working");
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Deeper", "1400 mm", "Figure 1. Utilisation η against height.");
        }
    }

    @Test
    void aWholeHallTakesTenPagesAtMost() throws IOException {
        Path file = folder.resolve("hall.pdf");
        Report.write(Examples.open("lesson-load-cases"), file, new Job());
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(10);
        }
    }

    private static String page(PDDocument pdf, int number) throws IOException {
        PDFTextStripper reader = new PDFTextStripper();
        reader.setStartPage(number);
        reader.setEndPage(number);
        return reader.getText(pdf).replaceAll("[\\s\\h]+", " ");
    }

    @Test
    void theWordDocumentHasStylesTablesEquationsAndVectorFigures() throws Exception {
        try (ZipFile zip = new ZipFile(write("r.docx").toFile())) {
            for (ZipEntry part : zip.stream()
                    .filter(entry -> !entry.getName().endsWith(".png"))
                    .toList()) {
                assertThat(xml(zip.getInputStream(part).readAllBytes()).getDocumentElement())
                        .as(part.getName())
                        .isNotNull();
            }
            assertThat(zip.getEntry("word/media/figure-1.svg")).isNotNull();
            Document body =
                    xml(zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes());
            assertThat(styled(body, "Title")).containsExactly(TITLE);
            assertThat(styled(body, "Heading1")).isEqualTo(SECTIONS);
            assertThat(styled(body, "Step")).hasSize((int) steps(STUDY).count());
            assertThat(body.getElementsByTagName("m:oMath").getLength())
                    .isGreaterThanOrEqualTo((int) steps(STUDY).count());
            assertThat(styled(body, "TableText")).contains("Joint in bending", "1400 mm");
        }
    }

    private static List<String> styled(Document body, String style) {
        NodeList marks = body.getElementsByTagName("w:pStyle");
        return IntStream.range(0, marks.getLength())
                .mapToObj(marks::item)
                .filter(mark -> mark.getAttributes().item(0).getNodeValue().equals(style))
                .map(mark -> mark.getParentNode().getParentNode().getTextContent())
                .toList();
    }

    @Test
    void inLatexAUsersTextRunsNothing() throws IOException {
        String latex = Files.readString(write("r.tex"));
        assertThat(latex)
                .contains(
                        "50\\% \\& \\textless{}b\\textgreater{}\\_\\textbackslash{}input\\{x\\}",
                        "Hall \\#2", "\\SI{1400}{mm}", "{r-figures/figure-1.pdf}")
                .doesNotContain("\\input")
                .containsSubsequence(
                        SECTIONS.stream().map(name -> "\\section{" + name + "}").toList());
        assertThat(folder.resolve("r-figures/figure-1.pdf")).isNotEmptyFile();
    }

    @Test
    void anEquationKeepsItsMeaningInEachNotation() {
        Step step = new Step(
                new Term("Stress", "σ_m,d", Unit.MPA, ""),
                Expression.parse("-(a - b) * sqrt(c) / h^2"),
                List.of(1.0, 3.0, 4.0, 2.0),
                1);
        assertThat(Latex.equations(List.of(step), Translator.ENGLISH).replace(" ", ""))
                .contains(
                        "\\sigma_{\\mathrm{m,d}}&=",
                        "\\left(a-b\\right)",
                        "\\sqrt{c}}{{h}^{\\num{2}}}",
                        "=\\SI{1}{MPa}");
        assertThat(WordMath.lines(step, Translator.ENGLISH).get(0))
                .containsSubsequence("<m:sSub>", "m,d", "<m:f>", "<m:d>", "<m:rad>", "<m:den>", "<m:sSup>", "MPa");
    }

    private static Step only(String sheet) {
        return steps(Study.of(Catalogue.sheet("one", sheet).defaults()))
                .reduce((first, last) -> last)
                .orElseThrow();
    }

    @Test
    void aReciprocalIsNotSetAsAnInverseFunction() {
        String latex = Latex.equations(
                List.of(only("input a: α = 30 deg\nvalue y: y = tan(α)^(-1) + tan(α)^2")), Translator.ENGLISH);
        assertThat(latex).contains("{\\left( \\tan \\left( \\alpha \\right)  \\right) }^{", "{\\tan }^{\\num{2}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(%s)^0.5", "-(%s)", "ln(%s)", "integral(x * (%s), x, 0, 1)"})
    void aLongFormulaIsBrokenWhateverEnclosesIt(String around) {
        Step step = only("input a: a = 1.234\nvalue y: y = " + around.formatted("a * a + ".repeat(40) + "a"));
        assertThat(WordMath.lines(step, Translator.ENGLISH))
                .hasSizeGreaterThan(3)
                .allMatch(line -> line.split(">a<", -1).length < 30);
    }

    @Test
    void latexHasSubscriptsAndTheAccentsOfLatinAndGreek() {
        assertThat(Latex.escape("f₁ Ș ός Α"))
                .isEqualTo(
                        "f\\textsubscript{1} \\textcommabelow{S} \\ensuremath{\\acute{\\ensuremath{o}}}\\ensuremath{\\varsigma} A");
        assertThat(Latex.cell(Text.plain("2.865e-5°"))).isEqualTo("\\SI{2.865e-5}{\\degree}");
    }

    private String latexOf(Study study) throws IOException {
        ReportDetails brief = new ReportDetails("W".repeat(74), "", "", "", Set.of(Section.DRAWINGS, Section.CHARTS));
        Report.write(study.with(ReportDetails.SAVED, brief), folder.resolve("r.tex"), new Job());
        return Files.readString(folder.resolve("r.tex"));
    }

    @Test
    void aNewDesignsReportHasNoVariantOfTheSourceAndNoZeroThatStandsForAFigure() throws IOException {
        assertThat(latexOf(Starts.of(Catalogue.model("tapered-beam"))))
                .doesNotContain("bare length", "textbook estimate")
                .containsPattern("reportheader}\\{W{30,70}\\\\dots");
        assertThat(latexOf(Spelling.pick("roof-beam-bearing", Examples.all(), Examples.Example::name, "")
                        .open()))
                .contains("bare length");
        assertThat(latexOf(Starts.of(Catalogue.model("composite-beam")))).contains("33000 MPa, that of the class");
    }

    @Test
    void everyStepOfEveryModelIsWellFormed() throws Exception {
        for (Study study : Catalogue.models().stream()
                .map(model -> Study.of(model.defaults()))
                .toList()) {
            List<Step> steps = steps(study).toList();
            String latex = Latex.equations(steps, Translator.ENGLISH);
            assertThat(latex).doesNotContain("unknownletter").matches("\\p{ASCII}*");
            assertThat(latex.chars().filter(letter -> letter == '{').count())
                    .isEqualTo(latex.chars().filter(letter -> letter == '}').count());
            assertThat(xml(MathMl.equations(steps, Translator.ENGLISH).getBytes(StandardCharsets.UTF_8))
                            .getElementsByTagName("mtr")
                            .getLength())
                    .isGreaterThanOrEqualTo(steps.size());
        }
    }
}
