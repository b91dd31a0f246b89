package lamella.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    private final Study study = Examples.open("kristof-64");
    private final Scalar height = study.model().scalar("height");
    private final Session session = new Session(study, new Origin("kristof-64", null));

    @TempDir
    Path folder;

    @Test
    void aDragIsOneStepOfUndo() {
        session.set(height, 1300);
        session.beginDrag();
        IntStream.range(1400, 1500).forEach(value -> session.set(height, value));
        session.endDrag();
        assertThat(session.designBefore().get(height)).isEqualTo(1300);
        session.undo();
        assertThat(session.design().get(height)).isEqualTo(1300);
        session.redo();
        assertThat(session.design().get(height)).isEqualTo(1499);
        session.undo();
        session.undo();
        assertThat(session.study()).isEqualTo(study);
        assertThat(session.changed().get()).isFalse();
    }

    @Test
    void aRefusedEditChangesNothing() {
        assertThatThrownBy(() -> session.set(height, -1)).isInstanceOf(InputException.class);
        assertThat(session.canUndo()).isFalse();
    }

    @Test
    void lookingIsNoChangeAndAFailedSaveIsNoSave() {
        session.show(View.MAP);
        assertThat(session.changed().get()).isFalse();
        session.set(height, 1300);
        assertThatThrownBy(() -> session.saveTo(folder.resolve("missing/study.yaml")))
                .hasMessageContaining("does not exist");
        assertThat(session.changed().get()).isTrue();
        session.saveTo(folder.resolve("study.yaml"));
        assertThat(session.changed().get()).isFalse();
    }

    @Test
    void theCopyOfADeadProcessIsRecoveredAndThatOfALiveOneIsNot() throws IOException {
        Recovery recovery = new Recovery(folder, problem -> {
            throw new AssertionError(problem);
        });
        session.saveTo(folder.resolve("hall.yaml"));
        recovery.follow(session);
        session.set(height, 1333);
        recovery.write();
        assertThat(recovery.find()).isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            Path copy = files.filter(file -> file.getFileName().toString().matches("\\d.*"))
                    .findFirst()
                    .orElseThrow();
            Files.move(
                    copy,
                    folder.resolve(
                            ProcessHandle.current().pid() + "-1.yaml")); // as an earlier process of this number left it
        }
        Session next = new Session(study, new Origin("kristof-64", null));
        recovery.adopt(recovery.find().orElseThrow(), next);
        assertThat(next.design().get(height)).isEqualTo(1333);
        assertThat(next.changed().get()).isTrue();
        assertThat(next.origin().get().file()).isEqualTo(folder.resolve("hall.yaml"));
        recovery.close();
        assertThat(folder.toFile().list()).containsExactly("hall.yaml");
    }

    @Test
    void recentFilesOutliveTheRun() {
        session.saveTo(folder.resolve("a.yaml"));
        session.saveTo(folder.resolve("b.yaml"));
        Stream.of("a.yaml", "gone.yaml", "b.yaml", "a.yaml")
                .forEach(name -> new Home(folder).addRecent(folder.resolve(name)));
        assertThat(new Home(folder).recent()).containsExactly(folder.resolve("a.yaml"), folder.resolve("b.yaml"));
    }

    @Test
    void tryingALessonChangesNothingInIt() {
        Study lesson = Chapter.open(Chapter.add(Examples.open("lesson-insert"), "knee"), -1);
        session.open(lesson, new Origin("lesson", null), false);
        session.showStep(5, false);
        session.edit(now -> now.with(now.design().with("joint", "double").with("height", "1100")));
        assertThat(session.changed().get()).isFalse();
        session.saveTo(folder.resolve("a.yaml"));
        assertThat(StudyFile.read(folder.resolve("a.yaml"))).isEqualTo(lesson);
        assertThat(Chapter.open(session.study(), 0).design()).isEqualTo(lesson.design());
        session.startLessonHere();
        assertThat(session.changed().get()).isTrue();
        assertThat(session.toHandOver().design().get(height)).isEqualTo(1100);
    }

    @Test
    void aCopyThatCannotBeOpenedIsNamedAndKept() throws IOException {
        List<String> told = new ArrayList<>();
        String name = ProcessHandle.current().pid() + "-1.yaml";
        Files.writeString(folder.resolve(name), "# unsaved\n# hall\nformat: 99\n");
        assertThat(new Recovery(folder, problem -> told.add(problem.english())).find())
                .isEmpty();
        assertThat(told).singleElement().asString().contains("unread-" + name, "format 99");
        assertThat(folder.resolve("unread-" + name)).exists();
    }
}
