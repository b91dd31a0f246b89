package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.studies.file.Examples;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.study.Task;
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
    void everyBuiltInLessonSetsATaskThatItsPageCanSolve() {
        for (Examples.Example example : Examples.chapters().get("Lessons")) {
            Study study = example.open();
            assertThat(study.lesson().stream().flatMap(step -> Lessons.problems(step).stream()))
                    .as(example.name())
                    .isEmpty();
            int last = study.lesson().size() - 1;
            Task task = Lessons.task(study.lesson().get(last)).orElseThrow();
            List<String> sliders = Lessons.sliders(study, last);
            Design start = study.atStep(last).design();
            Scene scene = Scene.of(study.atStep(last), sliders, List.of(), true);
            assertThat(scene.designs().stream()
                            .filter(design -> scene.mark(task, design, sliders).done()))
                    .as(example.name())
                    .isNotEmpty()
                    .doesNotContain(start);
        }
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
