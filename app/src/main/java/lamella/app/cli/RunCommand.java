package lamella.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamella.engine.quantity.Spelling;
import lamella.studies.export.Bundle;
import lamella.studies.export.Format;
import lamella.studies.export.StudentPage;
import lamella.studies.file.Examples;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

final class RunCommand extends StudyCommand {
    private final Given<Path> out = required("--out", "DIR", Path.class, "The folder to write into.");
    private final Words formats = listed(
            "--format",
            "NAME",
            "Any of svg, pdf, png, csv and xlsx; html is a page for students, with the lesson or the sliders.");
    private final Given<String> view = text(
            "--view",
            "NAME",
            "curves, profiles, map, sensitivity, optimise, drawing, working, design-chart, fit or reliability. Default: the study's.");
    private final Flag all = flag("--all", "Also every other figure of the study, as NAME-map.svg and so on.");
    private final Given<String> figure = text("--figure", "NAME", "Only one of the study's named figures.");
    private final ExportOptions options = new ExportOptions(this);

    RunCommand(Terminal terminal) {
        super(
                terminal,
                "Export a study's figure as NAME.svg, .pdf, .png and .csv, and its named figures under their names.");
    }

    @Override
    List<Path> write(Study whole, Job job) {
        Study study = figure.value() == null ? whole : Chapter.open(whole, Chapter.find(whole, figure.value()));
        String name = figure.value() == null
                ? Examples.stem(source.get())
                : Chapter.names(study).get(Chapter.opened(study));
        List<Format> chosen = formats.all().isEmpty()
                ? Bundle.USUAL_FORMATS
                : formats.all().stream()
                        .filter(key -> !key.equalsIgnoreCase("html"))
                        .map(key -> Spelling.pick(key, List.of(Format.values()), Format::key, "a format"))
                        .toList();
        Study shown = view.value() == null
                ? study
                : study.with(study.views()
                        .showing(Spelling.pick(view.value(), List.of(View.values()), View::key, "a view")));
        WholeFile.requireWritableFolder(out.get());
        List<Path> files = new ArrayList<>();
        if (!chosen.isEmpty()) {
            Bundle.Written written =
                    Bundle.write(shown, name, out.get(), chosen, options.export(), all.isOn(), job, inputs());
            written.skipped().forEach(reason -> terminal.err().println("Left out " + reason));
            files.addAll(written.files());
        }
        if (formats.all().stream().anyMatch("html"::equalsIgnoreCase)) {
            Path page = out.get().resolve(Bundle.fileName(name) + ".html");
            WholeFile.createFolder(out.get());
            StudentPage.write(figure.value() == null ? shown : shown.withLesson(List.of()), page, job);
            warnOfLesson(shown, job);
            files.add(page);
        }
        return files;
    }
}
