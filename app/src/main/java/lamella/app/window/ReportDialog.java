package lamella.app.window;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.layout.TilePane;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.app.view.ViewTab;
import lamella.engine.text.Message;
import lamella.studies.export.Report;
import lamella.studies.study.Chapter;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.ReportDetails.Section;
import lamella.studies.study.Study;

/** Asks whose report it is, which sections it has and in which format, and writes it. The answers stay with the study. */
final class ReportDialog {
    private final WindowContext context;
    private String ending = Report.ENDINGS.get(0);

    ReportDialog(WindowContext context) {
        this.context = context;
    }

    void show() {
        Study study = context.session().study();
        ReportDetails saved = Chapter.closed(study).get(ReportDetails.SAVED);
        TextField project = field("Project", saved.project());
        TextField author = field("Author", saved.author());
        TextField checker = field("Checker", saved.checker());
        TextField revision = field("Revision", saved.revision());
        Set<Section> omitted = EnumSet.noneOf(Section.class);
        omitted.addAll(saved.omitted());
        TilePane sections = new TilePane(12, 8);
        sections.setPrefColumns(3);
        sections.setTileAlignment(Pos.CENTER_LEFT);
        for (Section section : Section.values()) {
            String label = Words.say(section.label());
            Message name = Words.own(label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1));
            sections.getChildren().add(Controls.check("report-" + section.key(), name, saved.has(section), on -> {
                omitted.add(section);
                omitted.removeIf(other -> on && other == section);
            }));
        }
        Picker<String> format = new Picker<String>(
                        "report-format", "Format", ReportDialog::describe, chosen -> ending = chosen)
                .wide(20);
        format.show(Report.ENDINGS, ending);
        context.form("Calculation report")
                .say(subject(study))
                .line("Format", format)
                .line("Project", project)
                .line("Author", author)
                .line("Checker", checker)
                .line("Revision", revision)
                .line("Chapters", sections)
                .ask("Write…", () -> {
                    ReportDetails details = new ReportDetails(
                            project.getText(), author.getText(), checker.getText(), revision.getText(), omitted);
                    context.session()
                            .edit(now -> Chapter.open(
                                    Chapter.closed(now).with(ReportDetails.SAVED, details), Chapter.opened(now)));
                    Platform.runLater(() -> write(context.session().study().with(ReportDetails.SAVED, details)));
                });
    }

    private void write(Study study) {
        context.chooser()
                .save(
                        Words.say("Write the calculation report"),
                        context.session().origin().get().name() + "-report",
                        List.of(ending))
                .ifPresent(file -> context.write(file, job -> Report.write(study, file, job)));
    }

    private static TextField field(String name, String text) {
        return Controls.named(new TextField(text), "report-" + name.toLowerCase(Locale.ROOT), name);
    }

    private static String subject(Study study) {
        return ViewTab.of(study.views().shown())
                .reportSubject()
                .orElse(
                        Chapter.opened(study) < 0
                                ? "The report is of the design on the sliders."
                                : "The report is of the design of the figure that is open.");
    }

    private static String describe(String ending) {
        return switch (ending) {
            case "docx" -> "Word, with its own equations";
            case "tex" -> "LaTeX, with a folder of figures";
            default -> "PDF";
        };
    }
}
