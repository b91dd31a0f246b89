package lamella.app.cli;

import java.nio.file.Path;
import java.util.List;
import lamella.studies.export.Format;
import lamella.studies.export.Report;
import lamella.studies.study.Study;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import picocli.CommandLine;

@CommandLine.Command(description = "Write the calculation report of a study, as an A4 PDF.")
final class ReportCommand extends StudyCommand {
    @CommandLine.Option(names = "--out", required = true, paramLabel = "FILE.pdf", description = "The file to write.")
    Path out = Path.of("");

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Path> write(Study study, Job job) {
        Format.of(out, List.of(Format.PDF));
        WholeFile.requireWritable(out);
        Report.write(study, out, job);
        return List.of(out);
    }
}
