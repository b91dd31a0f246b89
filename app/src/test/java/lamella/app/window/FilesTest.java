package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import lamella.studies.file.SheetEdits;
import lamella.studies.file.StudyFile;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.Sheets;
import lamella.studies.study.TableMapping;
import lamella.studies.study.View;
import org.junit.jupiter.api.Test;

class FilesTest extends WindowCase {
    private void untilWritten(String name) {
        until(name, () -> Files.exists(folder.resolve(name)));
    }

    @Test
    void aFigureIsExportedAtTheChosenSizeAndLightInTheDarkTheme() throws IOException {
        interact(() -> workbench.context().appearance().dark().set(true));
        press("export");
        node("export-width", TextField.class);
        interact(() -> node("export-width", TextField.class).setText("1200px"));
        press("form-ok");
        untilWritten("kristof-64.png");
        BufferedImage image = ImageIO.read(folder.resolve("kristof-64.png").toFile());
        assertThat(image.getWidth()).isEqualTo(1200);
        assertThat(image.getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
        press("export");
        pick("export-format", "SVG vector drawing");
        press("form-ok");
        untilWritten("kristof-64.svg");
        assertThat(folder.resolve("kristof-64.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("132.8 cm");
    }

    @Test
    void theFigureIsCopiedAndTheReportWritten() {
        interact(() -> Clipboard.getSystemClipboard().clear());
        press("copy");
        until("a picture on the clipboard", () -> Clipboard.getSystemClipboard().hasImage());
        push(KeyCode.SHORTCUT, KeyCode.R);
        node("report-project", TextField.class);
        interact(() -> node("report-project", TextField.class).setText("Hall 2"));
        pick("report-format", "Word, with its own equations");
        press("form-ok");
        untilWritten("kristof-64-report.docx");
        assertThat(session.study().get(ReportDetails.SAVED).project()).isEqualTo("Hall 2");
    }

    @Test
    void theReportsDialogSaysWhenItIsOfTheOptimum() {
        interact(() -> session.show(View.OPTIMISE));
        push(KeyCode.SHORTCUT, KeyCode.R);
        node("report-project", TextField.class);
        assertThat(read(() -> lookup(".dialog-form .label").queryAllAs(Label.class)))
                .extracting(Label::getText)
                .anyMatch(text -> text.contains("of the optimum"));
    }

    @Test
    void unsavedChangesAreAskedAboutAndSaved() {
        enter("field-height", "150");
        Runnable close = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        interact(close);
        clickOn(read(() -> lookup(node -> node instanceof Button button && button.isCancelButton())
                .queryButton()));
        assertThat(stage.isShowing()).isTrue();
        interact(close);
        clickOn(read(() -> lookup(node -> node instanceof Button button && button.isDefaultButton())
                .queryButton()));
        until("the window close", () -> !stage.isShowing());
        assertThat(StudyFile.read(folder.resolve("kristof-64.yaml"))).isEqualTo(session.study());
    }

    @Test
    void aDroppedStudyOpensAndABadOneLeavesTheOpenOne() throws IOException {
        Path good = Files.writeString(folder.resolve("good.yaml"), "format: 1\nmodel: spliced-beam\n");
        Path bad = Files.writeString(
                folder.resolve("bad.yaml"), "format: 1\nmodel: spliced-beam\nsettings:\n  heigth: 900\n");
        interact(() -> workbench.drop(bad));
        until(
                "the reason",
                () -> lookup("#message")
                        .tryQueryAs(Label.class)
                        .filter(label -> label.getText().matches(".*line 4.*did you mean height.*"))
                        .isPresent());
        assertThat(session.study().model().key()).isEqualTo("frame-joint");
        interact(() -> workbench.drop(good));
        assertThat(session.study().model().key()).isEqualTo("spliced-beam");
    }

    @Test
    void aTableOfDesignsIsCheckedAndSaved() throws IOException {
        toOpen = Files.writeString(folder.resolve("knees.csv"), "knee;moment [kNm]\nA;436,2\nB;abc\nC;600\n");
        push(KeyCode.SHORTCUT, KeyCode.T);
        assertThat(node("batch", TableView.class).getItems().size()).isEqualTo(3);
        press("batch-save");
        untilWritten("knees-checked.csv");
        assertThat(folder.resolve("knees-checked.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("A,436.2,pass,0.917", "B,abc,error", "C,600,fail");
    }

    @Test
    void columnsAreChosenGroupedAndSavedWithTheStudy() throws IOException {
        open("model: spliced-beam\n");
        toOpen = Files.writeString(folder.resolve("export.csv"), "member,Mmax\nB1,-0.3\nB1,-0.9\nB2,-0.2\n");
        push(KeyCode.SHORTCUT, KeyCode.T);
        assertThat(node("batch-problem", Label.class).getText()).contains("\"Mmax\" could be moment", "sagging");
        pick("column-1", "Moment at the joint");
        until(
                "the switch asked for",
                () -> node("batch-problem", Label.class).getText().contains("no effect"));
        assertThat(node("batch-problem", Label.class).getText()).doesNotContain("=");
        press("batch-switch");
        untilIdle();
        pick("column-unit-1", "MNm");
        untilIdle();
        pick("column-sign-1", "sign turned");
        untilIdle();
        pick("batch-group", "Governing row by member");
        TableView<?> verdicts = node("batch", TableView.class);
        until("a row for each member", () -> verdicts.getItems().size() == 2);
        assertThat(node("batch-summary", Label.class).getText()).contains("3 rows: 1 fail, 2 pass");
        clickOn(read(() -> from(verdicts).lookup("fail").queryLabeled()));
        assertThat(setting("moment")).isEqualTo(900e6);
        assertThat(StudyFile.parse(StudyFile.text(session.study()), "saved").get(TableMapping.SAVED))
                .isEqualTo(TableMapping.NONE
                        .with(new TableMapping.Column("Mmax", "moment", "MNm", TableMapping.Sign.TURNED))
                        .groupedBy("member"));
    }

    @Test
    void aFileThatAnotherWindowHasSavedIsNotReplacedUnasked() {
        Path file = folder.resolve("hall.yaml");
        interact(() -> session.saveTo(file));
        StudyFile.save(session.study().described("Theirs", ""), file);
        interact(() -> session.edit(study -> study.described("Mine", "")));
        push(KeyCode.SHORTCUT, KeyCode.S);
        until("the question", () -> lookup("Replace it").tryQuery().isPresent());
        assertThat(StudyFile.read(file).title()).isEqualTo("Theirs");
        clickOn("Replace it");
        until("the save", () -> !session.changed().get());
        assertThat(StudyFile.read(file).title()).isEqualTo("Mine");
        assertThat(read(() -> session.origin().get().isOvertaken())).isFalse();
    }

    @Test
    void aFaultPutsTheVerdictOutOfDateAndStopsExports() {
        open(StudyFile.read(Path.of("../studies/src/test/resources/edits/draft.yaml")));
        press("close-sheet");
        until("the verdict", () -> verdict().equals("Out of date"));
        press("copy");
        until("the refusal", () -> node("message", Label.class).getText().contains("out of date"));
        interact(() -> session.edit(study -> SheetEdits.edit(study, Sheets.soundText(study.model()))));
        until("the verdict again", () -> verdict().equals("0.91 passes"));
    }
}
