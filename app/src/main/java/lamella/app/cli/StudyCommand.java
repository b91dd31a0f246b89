package lamella.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.studies.export.LessonCheck;
import lamella.studies.file.Examples;
import lamella.studies.file.SetAside;
import lamella.studies.importer.MeasuredTable;
import lamella.studies.importer.TableRequest;
import lamella.studies.study.Chapter;
import lamella.studies.study.Lessons;
import lamella.studies.study.Migration;
import lamella.studies.study.Settings;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.sweep.Usage;
import lamella.studies.work.Job;

/** A command that writes files from a study. */
abstract class StudyCommand extends Command {

    final Given<String> source = first("STUDY", true, "A study file, or a name from `lamella examples`.");
    final Words settings = rest("key=value", "Settings to change first.");
    final Given<Path> points = option("--points", "TABLE", Path.class, "Measured points to lay over the curves.");
    private final Words columns = repeated("--column", "HEADING=KEY", FitCommand.COLUMN);
    final Flag json = flag("--json", "Print the files written as JSON.");
    private final LanguageOption language = new LanguageOption(this);

    StudyCommand(Terminal terminal, String description) {
        super(terminal, description);
    }

    abstract List<Path> write(Study study, Job job);

    void warnOfLesson(Study study, Job job) {
        LessonCheck.warnings(study, job).forEach(warning -> terminal.err().println(warning.english()));
    }

    /** The files that the command reads. */
    List<Path> inputs() {
        return Stream.concat(
                        Stream.of(source.get()).filter(Examples::isFile).map(Path::of),
                        Stream.ofNullable(points.value()))
                .toList();
    }

    @Override
    final int call() {
        Study opened = language.applied(Examples.open(source.get()));
        Sheets.requireSound(opened);
        Study set = Lessons.redesigned(opened, Settings.apply(opened.design(), settings.all()));
        if (!settings.all().isEmpty()) {
            set.views()
                    .curves()
                    .members()
                    .about(set.design(), set.display())
                    .forEach(member -> Usage.requireNoConflict(
                            member.design(), List.of(set.views().curves().x())));
        }
        Study study = points.value() == null
                ? set
                : set.withPoints(Stream.concat(
                                set.points().stream(),
                                Stream.of(MeasuredTable.of(
                                                points.value(),
                                                set.views().curves(),
                                                set.design(),
                                                columns.all().stream()
                                                        .map(TableRequest::column)
                                                        .toList())
                                        .points(terminal.err()::println)))
                        .toList());
        Job job = new Job();
        List<Path> files = terminal.watch(job, () -> write(study, job));
        tellOf(study, terminal);
        tellOfOwnSettings(study);
        if (json.isOn()) {
            terminal.print(Json.object().put("files", Json.list(files, file -> Json.of(file.toString()))));
        } else {
            files.forEach(terminal.out()::println);
        }
        return 0;
    }

    /** What the user must know of a study that was saved earlier. */
    static void tellOf(Study study, Terminal terminal) {
        SetAside.note(study).ifPresent(terminal.err()::println);
        Migration.note(study)
                .ifPresent(note -> terminal.err()
                        .println(note + " To turn them on, set "
                                + Migration.remedy(study).entrySet().stream()
                                        .map(setting -> setting.getKey() + "="
                                                + setting.getValue().replace(" ", ""))
                                        .collect(Collectors.joining(" "))
                                + "."));
    }

    /** Steps and figures follow the study's settings, but for those that they make themselves. */
    private void tellOfOwnSettings(Study study) {
        Map<String, Design> parts = new LinkedHashMap<>();
        for (int i = 0; i < study.lesson().size() && !settings.all().isEmpty(); i++) {
            parts.put("step " + (i + 1), study.lesson().get(i).design());
        }
        Chapter.figures(study).stream()
                .filter(figure -> !settings.all().isEmpty())
                .forEach(figure ->
                        parts.put("figure " + figure.name(), figure.in(study).design()));
        for (Parameter parameter : Settings.named(settings.all(), study.model())) {
            String own = parts.entrySet().stream()
                    .filter(part -> !study.design()
                            .text(parameter)
                            .equals(part.getValue().settings().get(parameter.key())))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(", "));
            if (!own.isEmpty()) {
                terminal.err()
                        .println("These have settings of their own, and do not take " + parameter.key() + ": " + own
                                + ".");
            }
        }
    }
}
