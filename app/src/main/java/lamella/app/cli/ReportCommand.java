package lamella.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lamella.engine.quantity.Spelling;
import lamella.studies.export.Handout;
import lamella.studies.export.Report;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.ReportDetails.Section;
import lamella.studies.study.Study;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "Write the calculation report of a study, as PDF, Word or LaTeX.")
final class ReportCommand extends StudyCommand {
    @CommandLine.Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Write .pdf, .docx or .tex.")
    Path out = Path.of("");

    @CommandLine.Option(names = "--project", paramLabel = "TEXT", description = "For the first page and the header.")
    @Nullable
    String project;

    @CommandLine.Option(names = "--author", paramLabel = "TEXT", description = "Who prepared it.")
    @Nullable
    String author;

    @CommandLine.Option(names = "--checker", paramLabel = "TEXT", description = "Who is to check it.")
    @Nullable
    String checker;

    @CommandLine.Option(names = "--revision", paramLabel = "TEXT", description = "Such as B.")
    @Nullable
    String revision;

    @CommandLine.Option(
            names = "--sections",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Only these of signatures, contents, inputs, drawings, checks, values, notes, comparison, charts, working and sources.")
    List<String> sections = new ArrayList<>();

    @CommandLine.Option(
            names = "--handout",
            paramLabel = "KIND",
            description = "The lesson instead: questions, or answers too.")
    @Nullable
    String handout;

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Path> write(Study study, Job job) {
        Report.requireEnding(out);
        if (handout != null) {
            boolean answers = Spelling.pick(handout, List.of("questions", "answers"), kind -> kind, "a kind of handout")
                    .equals("answers");
            warnOfLesson(study);
            return Handout.write(study, answers, out, job, inputs());
        }
        ReportDetails saved = study.get(ReportDetails.SAVED);
        ReportDetails details = new ReportDetails(
                Objects.requireNonNullElse(project, saved.project()),
                Objects.requireNonNullElse(author, saved.author()),
                Objects.requireNonNullElse(checker, saved.checker()),
                Objects.requireNonNullElse(revision, saved.revision()),
                sections.isEmpty()
                        ? saved.omitted()
                        : Section.allBut(sections.stream().map(Section::named).toList()));
        return Report.write(study.with(ReportDetails.SAVED, details), out, job, inputs());
    }
}
