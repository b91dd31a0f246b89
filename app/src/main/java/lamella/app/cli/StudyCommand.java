package lamella.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.studies.file.Examples;
import lamella.studies.file.Imports;
import lamella.studies.study.Lessons;
import lamella.studies.study.Migration;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.sweep.Usage;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that writes files from a study. */
abstract class StudyCommand implements Callable<Integer> {
    final Terminal terminal;

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "A study file, or a name from `lamella examples`.")
    String source = "";

    @CommandLine.Parameters(index = "1..*", paramLabel = "key=value", description = "Settings to change first.")
    List<String> settings = new ArrayList<>();

    @CommandLine.Option(
            names = "--points",
            paramLabel = "TABLE",
            description = "Measured points to lay over the curves.")
    @Nullable
    Path points;

    @CommandLine.Option(names = "--json", description = "Print the files written as JSON.")
    boolean json;

    @CommandLine.Mixin
    LanguageOption language = new LanguageOption();

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract List<Path> write(Study study, Job job);

    void warnOfLesson(Study study) {
        for (int i = 0; i < study.lesson().size(); i++) {
            for (String problem : Lessons.problems(study.lesson().get(i))) {
                terminal.err().println("Step " + (i + 1) + ": " + problem);
            }
        }
    }

    /** The files that the command reads. */
    List<Path> inputs() {
        return Stream.concat(Stream.of(source).filter(Examples::isFile).map(Path::of), Stream.ofNullable(points))
                .toList();
    }

    @Override
    public final Integer call() {
        Study opened = language.applied(Examples.open(source));
        Study set = opened.with(Settings.apply(opened.design(), settings));
        if (!settings.isEmpty()) {
            set.views()
                    .curves()
                    .members()
                    .about(set.design(), set.display())
                    .forEach(member -> Usage.requireNoConflict(
                            member.design(), List.of(set.views().curves().x())));
        }
        Study study = points == null
                ? set
                : set.withPoints(Stream.concat(
                                set.points().stream(),
                                Stream.of(Imports.points(
                                        points, set.views().curves(), set.model(), terminal.err()::println)))
                        .toList());
        Job job = new Job();
        List<Path> files = terminal.watch(job, () -> write(study, job));
        Migration.note(study)
                .ifPresent(note -> terminal.err()
                        .println(note + " To turn them on, set "
                                + Migration.remedy(study).entrySet().stream()
                                        .map(setting -> setting.getKey() + "="
                                                + setting.getValue().replace(" ", ""))
                                        .collect(Collectors.joining(" "))
                                + "."));
        if (json) {
            terminal.print(Json.object().put("files", Json.list(files, file -> Json.of(file.toString()))));
        } else {
            files.forEach(terminal.out()::println);
        }
        return 0;
    }
}
