package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.text.Message;
import lamella.studies.chart.Charts;
import lamella.studies.figure.Amount;
import lamella.studies.figure.Framing;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a teacher hands out: the page and the handout. */
@Tag("slow")
class StudentsTest {
    @TempDir
    Path folder;

    private String page(Study study) throws IOException {
        StudentPage.write(study, folder.resolve("page.html"), new Job());
        return Files.readString(folder.resolve("page.html"));
    }

    @Test
    @Tag("exhaustive")
    void noBuiltInLessonHasAWarning() {
        for (Examples.Example example : Examples.chapters().get("Lessons")) {
            assertThat(LessonCheck.warnings(example.open(), new Job()))
                    .as(example.name())
                    .isEmpty();
        }
    }

    /** It passes from h = 300 mm at a width of 100 mm, and holds 0.12 m³ there. */
    private static Study beam(String rest) {
        return StudyFile.parse("""
                format: 3
                model: beam.calc
                sheet: |
                  input height: h = 200 mm | Height | 100:600
                  input width: b = 100 mm | Width | 50:2000
                  input length: l = 4 m | Length | 1:8
                  value volume: V [m3] = b * h * l | Volume
                  check bending: 9000000 [mm3] / (b * h^2) | Bending
                curves: {x: "height=100:600", y: bending}
                """ + rest, "beam");
    }

    @Test
    void aTeacherIsWarnedOfWhatWouldMislead() {
        assertThat(LessonCheck.warnings(beam("""
                title: Why 300 mm is enough
                lesson:
                  - {question: "Does it pass?"}
                  - {question: "How low?", answer: "{height with height=300}, for {volume with height=300}", sliders: [length]}
                  - {question: "Save timber.", task: "volume < 0.05 m3", sliders: [height]}
                  - {question: "Do both.", task: "passes, volume < 0.05 m3", sliders: [height]}
                """), new Job()).stream().map(Message::english))
                .zipSatisfy(
                        List.of(
                                "The title states a conclusion",
                                "Step 1: The question stands over the figure that answers it",
                                "Step 2: The slider length does not move",
                                "Step 3: A design that fails its checks solves",
                                "Step 4: No setting of the page's sliders solves"),
                        (warning, start) -> assertThat(warning).startsWith(start));
        assertThat(LessonCheck.warnings(beam("""
                lesson:
                  - {question: "How low?", answer: "{limit height}", curves: {y: volume}}
                """), new Job()))
                .singleElement()
                .satisfies(warning -> assertThat(warning.english()).contains("gives away the answer's 300"));
    }

    @Test
    void aTasksStepsReachItsAnswer() {
        Study study = beam("""
                lesson:
                  - question: How low?
                    answer: "{limit height with width=225}"
                    task: passes, height < 250 mm, least height
                    settings: {height: 133 mm}
                    sliders: [height, width]
                """);
        Design answer = Solution.of(study, 0).orElseThrow();
        assertThat(answer).isEqualTo(study.design().with("width", "225")); // 225 · 200² = 9 000 000
        assertThat(Frames.scene(study, 0, new Job()).designs()).contains(answer);
    }

    @Test
    void aSliderKeepsToWhereTheLimitShows() {
        // At 900 mm wide the limit reaches the chart's left end.
        Variation widths = Frames.scene(beam(""), List.of("width"), List.of(), false, new Job())
                .controls()
                .get(0);
        assertThat(widths.to()).isBetween(700.0, 900.0);
        assertThat(widths.count()).isGreaterThan(8);
    }

    @Test
    void noFrameFlattensAnotherOrOverridesTheAuthorsRange() {
        Function<Study, Framing> shortened = study ->
                Frames.framing(Frames.figure(study.with(study.design().with("length", "3"))), Frames.figure(study));
        Study usual = beam("");
        Study volume = usual.with(usual.views()
                .with(usual.views().curves().withY(List.of(Target.parse("volume", usual.model())))));
        assertThat(shortened.apply(volume).y())
                .isEqualTo(Charts.axes(Frames.figure(volume)).get(1).span());
        assertThat(Frames.framing(
                        Frames.figure(volume.with(volume.design().with("length", "8"))), Frames.figure(volume)))
                .isEqualTo(Framing.AUTOMATIC);
        assertThat(shortened.apply(Styles.edit(
                        volume, style -> style.withAxes(style.x(), style.y().between(null, new Amount(0.1, "m3"))))))
                .isEqualTo(Framing.AUTOMATIC);
    }

    @Test
    void aLessonsPageIsSmallAndNeedsNothingElse() throws IOException {
        assertThat(page(Examples.open("lesson-insert")))
                .hasSizeLessThan(5_000_000)
                .contains("Solved.", "Fails: ", "Passes: ")
                .doesNotContain("src=", "https:", "{{");
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        String words = "</script><b onload=x>{{data}}$1";
        Study usual = Study.of(
                        Catalogue.sheet("own.calc", "input a: a = 1 | " + words + " | 0:2\ncheck c: a | " + words)
                                .defaults())
                .described(words, words);
        String html =
                page(usual.withLesson(List.of(new LessonStep(words, words, words, usual.design(), usual.views()))));
        assertThat(html).doesNotContain("<b onload").contains("&lt;/script&gt;&lt;b onload");
        assertThat(html.split("</script>", -1))
                .hasSameSizeAs(page(usual.described("", "")).split("<script", -1));
    }

    @Test
    void aHandoutGivesTheAnswersOnlyIfAsked() throws IOException {
        for (boolean answers : List.of(false, true)) {
            Path file = folder.resolve(answers + ".pdf");
            Handout.write(Examples.open("lesson-shear-deformation"), answers, file, new Job(), List.of());
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                String text = new PDFTextStripper().getText(pdf);
                assertThat(text).contains("How much does shear add now?").doesNotContain("{");
                assertThat(text.contains("Almost nothing")).isEqualTo(answers);
            }
        }
    }
}
