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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description =
                "Export a study's figure as NAME.svg, .pdf, .png and .csv, and its named figures under their names.")
final class RunCommand extends StudyCommand {
    @CommandLine.Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write into.")
    Path out = Path.of("");

    @CommandLine.Option(
            names = "--format",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of svg, pdf, png, csv and xlsx; html is a page for students, with the lesson or the sliders.")
    List<String> formats = new ArrayList<>();

    @CommandLine.Option(
            names = "--view",
            paramLabel = "NAME",
            description = "curves, profiles, map, sensitivity, optimise, drawing or working. Default: the study's.")
    @Nullable
    String view;

    @CommandLine.Option(
            names = "--all",
            description = "Also every other figure of the study, as NAME-map.svg and so on.")
    boolean all;

    @CommandLine.Option(names = "--figure", paramLabel = "NAME", description = "Only one of the study's named figures.")
    @Nullable
    String figure;

    @CommandLine.Mixin
    ExportOptions options = new ExportOptions();

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Path> write(Study whole, Job job) {
        Study study = figure == null ? whole : Chapter.open(whole, Chapter.find(whole, figure));
        String name =
                figure == null ? Examples.stem(source) : Chapter.names(study).get(Chapter.opened(study));
        List<Format> chosen = formats.isEmpty()
                ? Bundle.USUAL_FORMATS
                : formats.stream()
                        .filter(key -> !key.equalsIgnoreCase("html"))
                        .map(key -> Spelling.pick(key, List.of(Format.values()), Format::key, "a format"))
                        .toList();
        Study shown = view == null
                ? study
                : study.with(study.views().showing(Spelling.pick(view, List.of(View.values()), View::key, "a view")));
        WholeFile.requireWritableFolder(out);
        List<Path> files = new ArrayList<>();
        if (!chosen.isEmpty()) {
            Bundle.Written written = Bundle.write(shown, name, out, chosen, options.export(), all, job, inputs());
            written.skipped().forEach(reason -> terminal.err().println("Left out " + reason));
            files.addAll(written.files());
        }
        if (formats.stream().anyMatch("html"::equalsIgnoreCase)) {
            Path page = out.resolve(Bundle.fileName(name) + ".html");
            WholeFile.createFolder(out);
            StudentPage.write(figure == null ? shown : shown.withLesson(List.of()), page, job);
            warnOfLesson(shown);
            files.add(page);
        }
        return files;
    }
}
