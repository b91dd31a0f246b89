package lamella.app.cli;

import java.nio.file.Path;
import java.util.List;
import lamella.engine.quantity.Spelling;
import lamella.studies.export.Handout;
import lamella.studies.export.Report;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.ReportDetails.Section;
import lamella.studies.study.Study;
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

    ReportCommand(Terminal terminal) {
        super(terminal, "Write the calculation report of a study, as PDF, Word or LaTeX.");
    }

    @Override
    List<Path> write(Study study, Job job) {
        Report.requireEnding(out.get());
        if (handout.value() != null) {
            boolean answers = Spelling.pick(
                            handout.value(), List.of("questions", "answers"), kind -> kind, "a kind of handout")
                    .equals("answers");
            warnOfLesson(study, job);
            return Handout.write(study, answers, out.get(), job, inputs());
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
