package lamella.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Design;
import lamella.engine.model.Prices;
import lamella.engine.quantity.Notation;
import lamella.studies.export.Export;
import lamella.studies.export.Format;
import lamella.studies.figure.Figure;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
import lamella.studies.file.StudyFile;
import lamella.studies.importer.TableImport;
import lamella.studies.optimise.Rates;
import lamella.studies.study.Settings;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.jspecify.annotations.Nullable;

/** A command on one model with settings. */
abstract class DesignCommand extends Command {
    static final String OUTPUT =
            "A check, or a value (values.NAME where a check has its name). Default: the governing utilisation.";
    final List<String> warnings = new ArrayList<>();
    private final Given<String> modelKey = first(
            "MODEL",
            true,
            "A model from `lamella models`, your own sheet (FILE.calc), or a study, whose design it takes.");
    final Words settings = rest("key=value", "Settings, each with an optional unit: height=145cm.");
    private final Given<Path> classes =
            option("--classes", "TABLE", Path.class, "A CSV, XLSX or ODS table of your own strength classes.");
    private final Given<Map<String, String>> rates = pairs(
            "--rate", "KEY=N", "A unit rate for cost or carbon, such as timber-cost=900. The defaults are indicative.");
    final Flag json = flag("--json", "Print JSON.");
    private final Given<Integer> threads =
            option("--threads", "N", int.class, "Default: every core. The answer is the same on any number.");

    private @Nullable Study study;

    DesignCommand(Terminal terminal, String description) {
        super(terminal, description);
    }

    /** The study that the command names, or a new one of its model. */
    Study study() {
        if (study == null) {
            Study named = Examples.ofModelOrStudy(modelKey.get());
            Sheets.requireSound(named);
            StudyCommand.tellOf(named, terminal);
            List<StrengthClass> more =
                    classes.value() == null ? List.of() : TableImport.classes(classes.value(), terminal.err()::println);
            study = more.isEmpty()
                    ? named
                    : StudyFile.withOwnClasses(
                            named,
                            Stream.concat(
                                            named.model().ownClasses().stream().filter(own -> !more.contains(own)),
                                            more.stream())
                                    .toList());
        }
        return study;
    }

    /** Whether the command names a study, whose views then say what the command line leaves out. */
    boolean isOfStudy() {
        return !Examples.isModel(modelKey.get());
    }

    Design design() {
        Job.requireThreads(threads.or(1));
        boolean bare = !isOfStudy() && classes.value() == null; // which spares a short command the making of views
        Design design =
                Settings.apply(bare ? SheetFile.model(modelKey.get()).defaults() : study().design(), settings.all());
        if (rates.value() == null) {
            return design;
        }
        // A sheet with parts has its rates as parameters.
        return rates().on(design.model().parameters().contains(Prices.TIMBER) ? design.with(rates.get()) : design);
    }

    Rates rates() {
        Rates priced = study().views().search().rates();
        for (Map.Entry<String, String> rate : rates.or(Map.of()).entrySet()) {
            priced = priced.with(rate.getKey(), rate.getValue(), Notation.UNKNOWN);
        }
        return priced;
    }

    /** What a figure of a design starts from: the usual views, with the study's language and unit for lengths. */
    Study around(Design design) {
        Study usual = Study.of(design);
        return usual.with(usual.views().with(usual.views().search().priced(rates())))
                .with(study().display())
                .with(Translation.LANGUAGE, study().get(Translation.LANGUAGE));
    }

    /** Notes the settings that a switch has turned off, to be told once the command is done. */
    void noteUnused(Design design, List<Variation> variations) {
        warnings.addAll(Usage.unused(
                design,
                Settings.named(settings.all(), design.model()),
                variations.stream().map(Variation::parameter).toList()));
    }

    static Target target(@Nullable String key, Design design) {
        return key == null ? Target.headline(design) : Target.parse(key, design.model());
    }

    Job job() {
        return threads.value() == null ? new Job() : new Job(threads.get());
    }

    <T> T watch(Function<Job, T> work) {
        Job job = job();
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
