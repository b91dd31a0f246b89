package lamella.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.fitting.Fit;
import lamella.studies.fitting.Fitted;
import lamella.studies.fitting.Observations;
import lamella.studies.importer.MeasuredTable;
import lamella.studies.importer.TableRequest;
import lamella.studies.study.Settings;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.view.FitKind;
import lamella.studies.work.Job;

final class FitCommand extends TabularCommand {
    static final String COLUMN =
            "Say what a column of the measurements holds. =-KEY turns its sign, =|KEY| takes its size, and KEY[unit] gives its unit.";

    private final List<List<String>> free = new ArrayList<>();
    private final List<List<String>> against = new ArrayList<>();
    private final List<List<String>> vary = new ArrayList<>();
    private final List<List<String>> ranges = new ArrayList<>();
    private final Given<String> output =
            text("--output", "KEY", "The output that was measured. Default: the one that the table names.");
    private final Words columns = repeated("--column", "HEADING=KEY", COLUMN);

    FitCommand(Terminal terminal) {
        super(
                terminal,
                "Find the values of some parameters by least squares. Name a table of measurements after the model, or give --against; a study brings its own fit.",
                false);
        listing("--free", "KEY", "a parameter", free, "The parameters to find. They start from their settings.");
        listing(
                "--against",
                "key=value",
                "a setting, as key=value",
                against,
                "Fit to the same model under these settings, in place of a table.");
        listing("--vary", vary, "With --against, what differs from point to point: key=from:to:count or key=a,b,c.");
        listing(
                "--range",
                "KEY=FROM:TO",
                "a range, as key=from:to",
                ranges,
                "Use only the points within these ranges of an input or the output.");
    }

    @Override
    int call() {
        Optional<Path> table = settings.all().stream()
                .findFirst()
                .filter(word -> !word.contains("=") || Files.isRegularFile(Path.of(word)))
                .map(Path::of);
        table.ifPresent(file -> settings.all().remove(0));
        if (table.isPresent() && !(against.isEmpty() && vary.isEmpty())) {
            throw new InputException("give a table, or --against with --vary, and not both");
        }
        boolean saved = table.isEmpty() && against.isEmpty();
        if (saved && !isOfStudy()) {
            throw new InputException("name a table of measurements after the model, or give --against and --vary");
        }
        Design design = saved ? FitKind.specimen(study().with(design())) : design();
        Fit own = isOfStudy() ? FitKind.of(study().views()) : Fit.NONE;
        List<Quantity> freed = free.isEmpty()
                ? own.free()
                : free.stream()
                        .flatMap(List::stream)
                        .flatMap(word -> Stream.of(word.split(",")))
                        .map(key -> Fitted.free(key, design.model()))
                        .toList();
        if (freed.isEmpty()) {
            throw new InputException("say which parameters to find with --free");
        }
        List<Variation> each =
                !isTable() && saved ? Stream.ofNullable(own.each()).toList() : others(design);
        Usage.require(
                List.of(design),
                Stream.concat(each.stream(), read(vary, design).stream()).toList(),
                List.of());
        Usage.requireNoConflict(design, each);
        BiFunction<Design, Job, Observations> source = table.isPresent()
                ? measured(table.get(), design)
                : saved
                        ? (about, job) -> FitKind.data(study(), about, job)
                                .select(ranges.isEmpty() ? own.ranges() : List.of(), true)
                        : computed(design);
        Map<Map<Scalar, Double>, Fitted> fits = new LinkedHashMap<>();
        for (Map<Scalar, Double> values : Combinations.of(each, design)) {
            Design about = Combinations.at(values, design);
            fits.put(
                    values,
                    watch(job ->
                            new Fitted(about, freed, selected(source.apply(about, job), values, design.model()), job)));
        }
        if (each.isEmpty()) {
            print(design.model(), fits.values().iterator().next());
        } else {
            print(
                    Stream.concat(freed.stream().flatMap(one -> Stream.of(one.key(), "95 % interval")), Stream.of(""))
                            .toList(),
                    fits.entrySet().stream()
                            .map(row ->
                                    new Row(row.getKey(), cells(row.getValue()), json(design.model(), row.getValue())))
                            .toList());
        }
        return fits.values().stream().allMatch(Fitted::converged) ? 0 : 1;
    }

    /** Where the table has a column of what --each goes through, each fit takes its own rows. */
    private Observations selected(Observations all, Map<Scalar, Double> values, Model model) {
        return all.select(
                Stream.concat(
                                words(ranges, model).stream()
                                        .map(text -> Observations.Range.parse(
                                                text, all.inputs(), all.output(), model, Notation.UNKNOWN)),
                                values.entrySet().stream()
                                        .map(one ->
                                                new Observations.Range(one.getKey(), one.getValue(), one.getValue())))
                        .toList(),
                true);
    }

    private BiFunction<Design, Job, Observations> measured(Path file, Design design) {
        List<Target> outputs = output.value() != null
                ? List.of(target(output.value(), design))
                : Stream.concat(Stream.of(Target.headline(design)), Target.all(design.model()).stream())
                        .distinct()
                        .toList();
        List<Scalar> inputs = design.model().parameters().stream()
                .filter(Scalar.class::isInstance)
                .map(Scalar.class::cast)
                .toList();
        Observations data = new MeasuredTable(
                        file,
                        design,
                        inputs,
                        outputs,
                        columns.all().stream().map(TableRequest::column).toList())
                .observations(terminal.err()::println);
        warnings.addAll(Usage.unused(design, Settings.named(settings.all(), design.model()), data.inputs()));
        return (about, job) -> data;
    }

    private BiFunction<Design, Job, Observations> computed(Design design) {
        if (vary.isEmpty()) {
            throw new InputException(
                    "say what differs from point to point with --vary, as in --vary key=from:to:count");
        }
        return (about, job) -> Observations.of(
                Settings.apply(about, words(against, design.model())),
                read(vary, about),
                target(output.value(), design),
                job);
    }

    private void print(Model model, Fitted fitted) {
        if (json.isOn()) {
            terminal.print(json(model, fitted));
            return;
        }
        List<List<String>> lines =
                new ArrayList<>(List.of(List.of("parameter", "value", "deviation", "95 % interval")));
        for (Fitted.Finding found : fitted.findings()) {
            Measure unit = found.parameter().written();
            lines.add(List.of(
                    found.parameter().key(),
                    unit.show(found.value(), 6),
                    Double.isNaN(found.deviation()) ? "none" : unit.show(found.deviation(), 3),
                    interval(found)));
        }
        terminal.columns(lines);
        Target measured = fitted.data().output();
        terminal.out()
                .println(Numbers.count(fitted.data().size()) + " points of " + measured.key(model)
                        + ". The residuals have a standard deviation of "
                        + measured.unit().show(fitted.scatter(), 3) + ", and a sum of squares of "
                        + Numbers.significant(sumOfSquares(fitted), 6) + ".");
        fitted.warnings().forEach(terminal.out()::println);
    }

    private static List<String> cells(Fitted fitted) {
        return Stream.concat(
                        fitted.findings().stream()
                                .flatMap(found ->
                                        Stream.of(found.parameter().written().show(found.value(), 5), interval(found))),
                        Stream.of(Message.join(" ", fitted.warnings()).english()))
                .toList();
    }

    private static String interval(Fitted.Finding found) {
        Measure unit = found.parameter().written();
        return Double.isNaN(found.deviation())
                ? "none"
                : unit.show(found.low(), 5) + " to " + unit.show(found.high(), 5);
    }

    /** In the square of the output's own unit. */
    private static double sumOfSquares(Fitted fitted) {
        return fitted.sumOfSquares() * Math.pow(fitted.data().output().unit().fromEngine(1), 2);
    }

    private static Json.Members json(Model model, Fitted fitted) {
        Json.Members parameters = Json.object();
        List<Fitted.Finding> findings = fitted.findings();
        for (Fitted.Finding found : findings) {
            Unit unit = found.parameter().unit();
            Json.Members correlations = Json.object();
            findings.stream()
                    .filter(other -> !other.equals(found))
                    .forEach(other -> correlations.put(
                            other.parameter().key(),
                            fitted.correlation(findings.indexOf(found), findings.indexOf(other))));
            parameters.put(
                    found.parameter().key(),
                    Json.of(found.parameter(), found.value())
                            .put("deviation", unit.fromEngine(found.deviation()))
                            .put(
                                    "interval",
                                    Double.isNaN(found.deviation())
                                            ? Json.NULL
                                            : Json.list(
                                                    List.of(found.low(), found.high()),
                                                    end -> Json.of(unit.fromEngine(end))))
                            .put("on-limit", found.isOnLimit())
                            .put("correlations", correlations));
        }
        return Json.object()
                .put("model", model.key())
                .put("output", fitted.data().output().key(model))
                .put("parameters", parameters)
                .put("residual-sum-of-squares", sumOfSquares(fitted))
                .put(
                        "residual-deviation",
                        Json.of(fitted.scatter(), fitted.data().output().unit()))
                .put("points", fitted.data().size())
                .put("converged", fitted.converged())
                .put("warnings", Json.list(fitted.warnings(), warning -> Json.of(warning.english())));
    }
}
