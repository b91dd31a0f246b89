package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamella.engine.model.Design;
import lamella.engine.quantity.Notation;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassSetTest {
    private static final Study LESSON = StudyFile.parse("""
            format: 3
            model: beam.calc
            sheet: |
              input load: q = 4 kN/m | Load | 1:9
              input height: h = 100 mm | Height | 100:260 step 20
              check bending: q * (4 [m])^2 / 8 / (100 [mm] * h^2 / 6) / 15 [MPa]
            class-ranges: [load=1 kN/m:12 kN/m]
            lesson:
              - {question: "How high?", answer: "From {limit height}.", task: "passes, least height", sliders: [height]}
            """, "lesson.yaml");

    @Test
    void eachStudentHasOwnNumbersAndASolution() {
        ClassSet set = ClassSet.of(LESSON, ClassSet.names("8"), 1, new Job());
        Set<Double> loads = new HashSet<>();
        for (ClassSet.Student student : set.students()) {
            Design solved = student.solutions().get(0).orElseThrow();
            double load = solved.get(solved.model().scalar("load"));
            // h² = 6 M / (b f), in steps of 20 mm; a load over 8.45 kN/m would need more than the slider has.
            assertThat(solved.get(solved.model().scalar("height")))
                    .isEqualTo(20 * Math.ceil(Math.sqrt(8000 * load) / 20 - 1e-9))
                    .isBetween(120.0, 260.0);
            loads.add(load);
        }
        assertThat(loads).hasSize(8);
        assertThat(ClassSet.of(LESSON, ClassSet.names("8"), 1, new Job())).isEqualTo(set);
        assertThat(ClassSet.of(LESSON, ClassSet.names("8"), 2, new Job())).isNotEqualTo(set);
        assertThat(StudyFile.parse(StudyFile.text(LESSON), "saved.yaml").get(Lessons.RANGES))
                .hasSize(1);
    }

    @Test
    void namesStayTextAndStayInTheFolder(@TempDir Path folder) {
        List<Path> files = ClassSet.of(LESSON, ClassSet.names("Novak, A.\n../=1+1\n"), 1, new Job())
                .write(false, folder.resolve("set.pdf"), new Job(), List.of());
        assertThat(files).allMatch(file -> file.getParent().equals(folder) && Files.isRegularFile(file));
        assertThat(files.stream().map(file -> file.getFileName().toString()))
                .containsExactly("set.pdf", "set-01-Novak, A.pdf", "set-02-=1+1.pdf", "set-key.xlsx");
    }

    @Test
    void whatCannotBeFairIsRefused() {
        assertThatThrownBy(() -> ClassSet.of(LESSON, ClassSet.names("400"), 1, new Job()))
                .hasMessageContaining("400 students");
        Study heavy =
                LESSON.with(Lessons.RANGES, List.of(Variation.parse("load=20:30", LESSON.design(), Notation.UNKNOWN)));
        assertThatThrownBy(() -> ClassSet.of(heavy, List.of("A"), 1, new Job())).hasMessageContaining("a solution");
        assertThatThrownBy(() -> ClassSet.names("A, B, A")).hasMessageContaining("twice");
    }
}
