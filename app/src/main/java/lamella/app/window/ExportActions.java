package lamella.app.window;

import java.awt.image.BufferedImage;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.StackPane;
import lamella.app.control.Clipboards;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.Pictures;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.app.view.ViewArea;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.export.Bundle;
import lamella.studies.export.Export;
import lamella.studies.export.Format;
import lamella.studies.export.Page;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Manner;
import lamella.studies.figure.Notice;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.table.Csv;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;

/** Exports and copies what the window shows. Exports are light whatever the theme. */
final class ExportActions {
    private static final double PREVIEW_WIDTH = 520;
    private static final double PREVIEW_HEIGHT = 330;

    private final WindowContext context;
    private final ViewArea views;
    private final ReportDialog report;
    private Page.Preset preset = Page.Preset.THESIS;
    private Page page = preset.page();
    private Format format = Format.PNG;
    private final Set<Export.Finish> finishes = EnumSet.noneOf(Export.Finish.class);
    private Csv csv = Csv.COMMA;

    ExportActions(WindowContext context, ViewArea views) {
        this.context = context;
        this.views = views;
        report = new ReportDialog(context);
    }

    void copyFigure() {
        Function<Job, Figure> figure = views.figure();
        Export export = export();
        context.activity().start(job -> Pictures.of(export.image(figure.apply(job))), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            context.messages().tell("Copied the figure.");
        });
    }

    /** Cells parted by tabs, with the system's decimal mark, as a spreadsheet expects them from the clipboard. */
    void copyData() {
        Function<Job, Figure> figure = views.figure();
        context.activity()
                .start(
                        job -> Csv.forClipboard(
                                figure.apply(job).data(),
                                DecimalFormatSymbols.getInstance().getDecimalSeparator()),
                        text -> {
                            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
                            context.messages().tell("Copied the figure's numbers.");
                        });
    }

    void exportFigure() {
        Study study = context.session().study();
        Manner saved = Styles.of(study.views()).manner();
        page = page.in(saved, true);
        context.activity()
                .start(
                        views.figure(),
                        figure -> ask("Export the figure", figure, () -> {
                            Export export = new Export(page, csv, Framing.AUTOMATIC, finishes);
                            // A size of the author's own is saved with the figure.
                            Page usual = Export.USUAL.page();
                            Manner sized = page.width() == usual.width() && page.height() == usual.height()
                                    ? saved.sized(0, 0)
                                    : saved.sized(page.width(), page.height());
                            context.session().edit(now -> Styles.edit(now, style -> style.with(sized)));
                            String name = Chapter.opened(study) >= 0
                                    ? Chapter.names(study).get(Chapter.opened(study))
                                    : context.session().origin().get().name()
                                            + (study.views().shown() == View.CURVES
                                                    ? ""
                                                    : "-"
                                                            + study.views()
                                                                    .shown()
                                                                    .key());
                            context.chooser()
                                    .save(Words.say("Export the figure"), name, List.of(format.key()))
                                    .ifPresent(file -> context.write(file, job -> export.write(figure, study, file)));
                        }));
    }

    /** The named figures where the study has any, and otherwise every view. */
    void exportAll() {
        Study study = Chapter.closed(context.session().study());
        int named = Chapter.names(study).size();
        String name = context.session().origin().get().name();
        ask(
                "Export all figures",
                context.session().views().shown() == View.CURVES
                        ? views.onScreen()
                        : new Notice(Message.verbatim(Words.say(
                                named > 0
                                        ? "The study's named figures, a file each, and their captions."
                                        : "Every chart, profile and drawing of the study, a file each."))),
                () -> context.chooser()
                        .folder(Words.say("Export all figures into"))
                        .ifPresent(folder -> {
                            Export export = export();
                            List<Format> formats = List.of(format);
                            context.activity()
                                    .start(
                                            job -> Bundle.write(study, name, folder, formats, export, named == 0, job),
                                            written -> context.messages()
                                                    .tell(Message.join(
                                                            ". ",
                                                            Stream.concat(
                                                                            Stream.of(Message.of(
                                                                                    "Wrote {0} files to {1}",
                                                                                    written.files()
                                                                                            .size(),
                                                                                    Words.own(folder))),
                                                                            written.omissions().stream()
                                                                                    .map(reason -> Message.of(
                                                                                            "Left out {0}", reason)))
                                                                    .toList())));
                        }));
    }

    void exportReport() {
        report.show();
    }

    /** For a figure that has no size of its own. */
    private Export export() {
        Set<Export.Finish> all = EnumSet.of(Export.Finish.SAVED_SIZE);
        all.addAll(finishes);
        return new Export(page, csv, Framing.AUTOMATIC, all);
    }

    private void ask(String title, Figure figure, Runnable accepted) {
        Form form = context.form(title);
        ImageView preview = Controls.named(new ImageView(), "export-preview", "Preview");
        Study study = context.session().study();
        TextArea caption = Controls.named(new TextArea(), "export-caption", "Caption");
        caption.setEditable(false);
        caption.setWrapText(true);
        caption.setPrefRowCount(2);
        caption.setPrefColumnCount(20);
        Label pixels = Controls.caption("");
        LatestWorker worker = new LatestWorker(context.activity());
        List<Field> sizes = new ArrayList<>();
        Runnable refresh = () -> {
            List<Double> figures = List.of(page.width(), page.height(), page.dpi());
            IntStream.range(0, sizes.size())
                    .forEach(i -> sizes.get(i).show(Words.figures(Numbers.significant(figures.get(i), 5))));
            pixels.setText(Words.say(Message.of("dpi, so {0} × {1} pixels", page.pixelsWide(), page.pixelsHigh())));
            Export small = new Export(page.fitted(PREVIEW_WIDTH, PREVIEW_HEIGHT), csv, Framing.AUTOMATIC, finishes);
            worker.submit(() -> {
                BufferedImage whole = small.image(figure);
                Image image = Pictures.of(
                        whole.getSubimage(0, 0, whole.getWidth(), (int) Math.min(whole.getHeight(), PREVIEW_HEIGHT)));
                String words = small.caption(study, figure);
                Platform.runLater(() -> {
                    preview.setImage(image);
                    caption.setText(words);
                });
            });
        };
        Consumer<Page> resize = other -> {
            page = other;
            refresh.run();
        };
        sizes.add(form.field(
                "export-width",
                "Width",
                "",
                text -> resize.accept(page.resized(text, Unit.MM.exact(page.height()), null))));
        sizes.add(form.field("export-height", "Height", "", text -> resize.accept(page.resized(null, text, null))));
        sizes.add(form.field("export-dpi", "Resolution", "", text -> resize.accept(page.resized(null, null, text))));
        Picker<Page.Preset> presets = new Picker<Page.Preset>("export-preset", "Preset", Page.Preset::label, chosen -> {
                    preset = chosen;
                    resize.accept(chosen.page());
                })
                .wide(16);
        Picker<Format> formats = new Picker<Format>(
                        "export-format", "Format", ExportActions::describe, chosen -> format = chosen)
                .wide(16);
        CheckBox semicolons = Controls.named(
                new CheckBox(Words.say("Semicolons and decimal commas")),
                "export-semicolon",
                "CSV with semicolons and decimal commas");
        semicolons.setSelected(csv == Csv.SEMICOLON);
        semicolons.setOnAction(event -> csv = semicolons.isSelected() ? Csv.SEMICOLON : Csv.COMMA);
        presets.show(List.of(Page.Preset.values()), preset);
        formats.show(List.of(Format.values()), format);
        semicolons.visibleProperty().bind(formats.valueProperty().isEqualTo(Format.CSV));
        StackPane frame = Controls.styled(new StackPane(preview), "preview");
        frame.setMinSize(PREVIEW_WIDTH + 20, PREVIEW_HEIGHT + 20);
        refresh.run();
        form.add(frame)
                .line("Format", Controls.row(formats, semicolons))
                .line("Preset", presets)
                .line(
                        "Size",
                        Controls.row(
                                sizes.get(0),
                                Controls.caption("×"),
                                sizes.get(1),
                                Controls.caption("mm at"),
                                sizes.get(2),
                                pixels))
                .line(
                        "Options",
                        Controls.row(
                                finish(Export.Finish.GREYSCALE, "Greyscale", refresh),
                                finish(Export.Finish.DECIMAL_COMMA, "Decimal comma", refresh),
                                finish(Export.Finish.CLEAN, "No title, settings or remarks", refresh)))
                .line(
                        "Caption",
                        Controls.row(
                                Controls.growing(caption),
                                Controls.button(
                                        "export-copy-caption", "Copy", () -> Clipboards.copyProse(caption.getText()))))
                .ask("Export…", () -> {
                    if (format == Format.PNG) {
                        Ceiling.IMAGE_PIXELS.require((double) page.pixelsWide() * page.pixelsHigh());
                    }
                    Platform.runLater(accepted);
                });
    }

    private static Message describe(Format format) {
        return Message.of(
                switch (format) {
                    case PNG -> "{0} picture";
                    case SVG, PDF -> "{0} vector drawing";
                    case CSV -> "{0} numbers";
                    case XLSX -> "{0} numbers and settings";
                },
                format.name());
    }

    private CheckBox finish(Export.Finish finish, String name, Runnable refresh) {
        return Controls.check(
                "export-" + finish.name().toLowerCase(Locale.ROOT), name, finishes.contains(finish), on -> {
                    finishes.remove(finish);
                    finishes.addAll(on ? Set.of(finish) : Set.of());
                    refresh.run();
                });
    }
}
