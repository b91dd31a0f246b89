package lamella.app.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.export.ClassSet;
import lamella.studies.export.Handout;
import lamella.studies.export.Report;
import lamella.studies.file.SheetFile;
import lamella.studies.study.Lessons;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.ReportDetails.Section;
import lamella.studies.study.Study;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

final class ReportCommand extends StudyCommand {
    private final Given<Path> out = required("--out", "FILE", Path.class, "Write .pdf, .docx or .tex.");
    private final Given<String> project = text("--project", "TEXT", "For the first page and the header.");
    private final Given<String> author = text("--author", "TEXT", "Who prepared it.");
    private final Given<String> checker = text("--checker", "TEXT", "Who is to check it.");
    private final Given<String> revision = text("--revision", "TEXT", "Such as B.");
    private final Words sections = listed(
            "--sections",
            "NAME",
            "Only these of signatures, contents, inputs, drawings, checks, values, notes, comparison, charts, working and sources.");
    private final Given<String> handout = text("--handout", "KIND", "The lesson instead: questions, or answers too.");

    private final Given<String> students = text(
            "--students",
            "N",
            "A handout for each, with their own numbers, and a key: how many, their names with commas, or a file of one name a line.");
    private final Words vary =
            repeated("--vary", "V", "A range that the students' numbers are drawn from. Default: the lesson's.");
    private final Given<Long> seed =
            option("--seed", "N", long.class, "Another seed gives the students other numbers. Default: 1.");

    ReportCommand(Terminal terminal) {
        super(terminal, "Write the calculation report of a study, as PDF, Word or LaTeX.");
    }

    private ClassSet classSet(Study study, Job job) {
        List<Variation> ranges = vary.all().stream()
                .map(text -> Variation.parse(text, study.design(), Notation.UNKNOWN))
                .toList();
        String names = new File(students.get()).isFile() || students.get().matches("(?i).*\\.(txt|csv)")
                ? SheetFile.contents(Path.of(students.get())) + "\n"
                : students.get();
        ClassSet set = ClassSet.of(
                ranges.isEmpty() ? study : study.with(Lessons.RANGES, ranges), ClassSet.names(names), seed.or(1L), job);
        terminal.err()
                .println("The numbers are drawn from "
                        + set.ranges().stream().map(Variation::text).collect(Collectors.joining(", ")) + ".");
        return set;
    }

    @Override
    List<Path> write(Study study, Job job) {
        Report.requireEnding(out.get());
        if (students.value() == null ? !vary.all().isEmpty() || seed.value() != null : handout.value() == null) {
            throw new InputException("a set for a class needs both --handout and --students");
        } else if (handout.value() != null) {
            boolean answers = Spelling.pick(
                            handout.value(), List.of("questions", "answers"), kind -> kind, "a kind of handout")
                    .equals("answers");
            warnOfLesson(study, job);
            return students.value() == null
                    ? Handout.write(study, answers, out.get(), job, inputs())
                    : classSet(study, job).write(answers, out.get(), job, inputs());
        }
        ReportDetails saved = study.get(ReportDetails.SAVED);
        ReportDetails details = new ReportDetails(
                project.or(saved.project()),
                author.or(saved.author()),
                checker.or(saved.checker()),
                revision.or(saved.revision()),
                sections.all().isEmpty()
                        ? saved.omitted()
                        : Section.allBut(
                                sections.all().stream().map(Section::named).toList()));
        return Report.write(study.with(ReportDetails.SAVED, details), out.get(), job, inputs());
    }
}
