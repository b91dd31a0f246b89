package lamella.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.studies.export.Export;
import lamella.studies.export.Format;
import lamella.studies.figure.Figure;
import lamella.studies.file.Imports;
import lamella.studies.file.SheetFile;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command on one model with settings. */
abstract class DesignCommand implements Callable<Integer> {
    static final String OUTPUT =
            "A check, or a value (values.NAME where a check has its name). Default: the governing utilisation.";

    final Terminal terminal;
    final List<String> warnings = new ArrayList<>();

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model from `lamella models`, or your own sheet: FILE.calc.")
    String modelKey = "";

    @CommandLine.Parameters(
            index = "1..*",
            paramLabel = "key=value",
            description = "Settings, each with an optional unit: height=145cm.")
    List<String> settings = new ArrayList<>();

    @CommandLine.Option(
            names = "--classes",
            paramLabel = "TABLE",
            description = "A CSV, XLSX or ODS table of your own strength classes.")
    @Nullable
    Path classes;

    @CommandLine.Option(names = "--json", description = "Print JSON.")
    boolean json;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: every core. The answer is the same on any number.")
    int threads = Runtime.getRuntime().availableProcessors();

    DesignCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Design design() {
        Job.requireThreads(threads);
        Model model = SheetFile.model(modelKey);
        return Settings.apply(
                (classes == null ? model : model.withOwnClasses(Imports.classes(classes, terminal.err()::println)))
                        .defaults(),
                settings);
    }

    /** Notes the settings that a switch has turned off, to be told once the command is done. */
    void noteUnused(Design design, List<Variation> variations) {
        warnings.addAll(Usage.unused(
                design,
                Settings.named(settings, design.model()),
                variations.stream().map(Variation::parameter).toList()));
    }

    static Target target(@Nullable String key, Design design) {
        return key == null ? Target.headline(design) : Target.parse(key, design.model());
    }

    <T> T watch(Function<Job, T> work) {
        Job job = new Job(threads);
        return terminal.watch(job, () -> work.apply(job));
    }

    /** Refuses a bad ending or folder before the work starts. */
    static void requireWritable(Path file) {
        Format.of(file, List.of(Format.values()));
        WholeFile.requireWritable(file);
    }

    /** Exports a view of a design. */
    void export(Study study, Export export, Path file) {
        requireWritable(file);
        Figure figure = watch(job -> Figures.of(study, job));
        export.write(figure, study, file);
    }
}
