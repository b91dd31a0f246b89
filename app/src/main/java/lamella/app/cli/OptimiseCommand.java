package lamella.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.export.Export;
import lamella.studies.optimise.Candidate;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.optimise.Shortlist;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Verdicts;
import lamella.studies.view.OptimiseView;

final class OptimiseCommand extends SearchingCommand {
    private static final int MOST_PRINTED = 40;
    private final Words minimise = listed(
            "--minimise --minimize", "KEY", "volume, mass, depth, fastener-count, cost, carbon, or any other output.");
    private final Words maximise = listed("--maximise --maximize", "KEY", "An output to make as large as possible.");
    private final Given<String> target =
            text("--target", "N", "The highest utilisation allowed, such as 0.9. Default: 1.");
    private final Given<String> leastIndex =
            text("--least-index", "N", "The lowest notional reliability index allowed, such as 3.8.");
    private final Flag allowRuleBreaks = flag("--allow-rule-breaks", "Accept designs that break a detailing rule.");

    private final Given<Path> out = option(
            "--out", "FILE", Path.class, "Write the candidates (.csv, .xlsx) or their chart (.svg, .pdf, .png).");
    private final ExportOptions options = new ExportOptions(this);
    private final LanguageOption language = new LanguageOption(this);

    OptimiseCommand(Terminal terminal) {
        super(terminal, "Find the best passing design, or with two objectives the Pareto front.");
    }

    @Override
    int call() {
        Varied varied = varied(views -> views.search().variables());
        Search saved = study().views().search();
        boolean asSaved =
                isOfStudy() && minimise.all().isEmpty() && maximise.all().isEmpty();
        Design design = varied.design();
        Map<Map<Scalar, Double>, Design> designs = designs(varied);
        Export export = options.export();
        if (out.value() != null) {
            requireWritable(out.value());
        }
        Rates priced = rates();
        Search search = new Search(
                varied.variations(),
                asSaved
                        ? saved.objectives()
                        : Stream.concat(
                                        minimise.all().stream().map(key -> Objective.parse(key, design.model())),
                                        maximise.all().stream()
                                                .map(key -> Objective.parse(key, design.model())
                                                        .maximising(true)))
                                .toList(),
                allowRuleBreaks.isOn() || (asSaved && saved.allowRuleBreaks()),
                priced,
                Quantity.of("target", "", "", Unit.NONE)
                        .atMost(1)
                        .read(target.or(Unit.NONE.exact(saved.target())), Notation.UNKNOWN),
                Quantity.of("least-index", "", "", Unit.NONE)
                        .signed()
                        .read(leastIndex.or(Unit.NONE.exact(saved.leastIndex())), Notation.UNKNOWN));
        if (isTable()) {
            return tabulate(search, designs);
        }
        Outcome outcome = watch(job -> search.run(designs.values().iterator().next(), job));
        if (out.value() != null) {
            Study study = language.applied(around(design));
            export.write(OptimiseView.figure(study, outcome), study, out.value());
        }
        if (json.isOn()) {
            terminal.print(json(outcome));
        } else {
            print(outcome);
        }
        return 0;
    }

    private int tabulate(Search search, Map<Map<Scalar, Double>, Design> designs) {
        if (out.value() != null) {
            throw new InputException(
                    "--out draws one search; for a chart or a workbook of each answer, give a study a design-chart section and use run");
        }
        print(
                List.of("best", ""),
                watch(job -> designs.entrySet().stream()
                        .map(row -> {
                            Outcome outcome = search.varying(Usage.inUse(row.getValue(), search.variables()))
                                    .run(row.getValue(), job);
                            return new Row(
                                    row.getKey(),
                                    List.of(
                                            outcome.best()
                                                    .map(best -> OptimiseView.describe(outcome, best, Display.MM))
                                                    .orElse("none passes"),
                                            outcome.exhaustive() ? "" : "not every design was tried"),
                                    json(outcome));
                        })
                        .toList()));
        return 0;
    }

    private void print(Outcome outcome) {
        List<Candidate> front = outcome.front();
        if (outcome.best().isPresent() && Shortlist.scheme(outcome).isPresent()) {
            printSchemes(watch(job -> Shortlist.of(outcome, job)));
        }
        if (front.size() != 1) {
            terminal.out().println(outcome.verdict());
        }
        if (front.size() > 1) {
            int every = 1 + (front.size() - 1) / MOST_PRINTED;
            Results.section(
                    terminal,
                    "Pareto front of " + front.size() + " designs"
                            + (every > 1 ? ", one in " + every + " shown; --json or --out gives all" : ""),
                    IntStream.range(0, front.size())
                            .filter(i -> i % every == 0 || i == front.size() - 1)
                            .mapToObj(i -> List.of("  " + OptimiseView.describe(outcome, front.get(i), Display.MM)))
                            .toList());
            Results.section(
                    terminal,
                    "Assumed or not checked, in the first of them",
                    outcome.design(front.get(0)).evaluate().unchecked().stream()
                            .map(sentence -> List.of("  " + sentence))
                            .toList());
            return;
        }
        outcome.best().or(outcome::nearestMiss).ifPresent(candidate -> {
            terminal.out()
                    .println((candidate.acceptable() ? "Best: " : "Nearest miss: ")
                            + OptimiseView.describe(outcome, candidate, Display.MM));
            Design design = outcome.design(candidate);
            if (candidate.acceptable()) {
                Optimum optimum = Optimum.of(outcome, candidate, Display.MM);
                terminal.out().println(optimum.against(outcome.design(), Display.MM));
                optimum.obstacles().forEach(terminal.out()::println);
                terminal.out().println(outcome.verdict());
            }
            terminal.out()
                    .println("Settings: "
                            + outcome.axes().stream()
                                    .filter(axis -> design.uses(axis.parameter()))
                                    .map(axis -> axis.parameter().key() + "="
                                            + design.text(axis.parameter()).replace(" ", ""))
                                    .collect(Collectors.joining(" "))
                            + "\n");
            Results.print(design.evaluate(), design.secondOpinion(), terminal);
        });
    }

    private void printSchemes(Shortlist list) {
        Results.section(
                terminal,
                "The best of each scheme",
                list.options().stream()
                        .map(option -> Stream.of(
                                        Stream.of("  " + option.name().english()),
                                        IntStream.range(0, list.measures().size())
                                                .mapToObj(m ->
                                                        option.figures().get(m).isPresent()
                                                                ? list.measures()
                                                                        .get(m)
                                                                        .show(
                                                                                option.figures()
                                                                                        .get(m)
                                                                                        .getAsDouble(),
                                                                                Display.MM)
                                                                : ""),
                                        Stream.of(option.result()
                                                .map(result -> Verdicts.line(result, Display.MM)
                                                        .english())
                                                .orElse("none passes")))
                                .flatMap(cells -> cells)
                                .toList())
                        .toList());
        terminal.out().println();
    }

    private static Json.Members json(Outcome outcome) {
        Json.Members json = Json.object()
                .put("model", outcome.design().model().key())
                .put("best", outcome.best().map(best -> json(outcome, best)).orElse(Json.NULL))
                .put("target", outcome.search().target())
                .put("least-index", outcome.search().leastIndex())
                .put("exhaustive", outcome.exhaustive())
                .put("message", outcome.verdict())
                .put("designs", outcome.tried())
                .put("acceptable", outcome.acceptable())
                .put("invalid", outcome.invalidCount())
                .put("invalid-reasons", Json.counts(outcome.invalid()));
        outcome.best().map(best -> Optimum.of(outcome, best, Display.MM)).ifPresent(optimum -> {
            optimum.saving(outcome.design()).ifPresent(saving -> json.put("saving", saving));
            json.put("obstacles", Json.list(optimum.obstacles(), obstacle -> Json.of(obstacle.english())));
        });
        outcome.nearestMiss().ifPresent(miss -> json.put("nearest-miss", json(outcome, miss)));
        return outcome.search().objectives().size() == 1
                ? json
                : json.put("front", Json.list(outcome.front(), candidate -> json(outcome, candidate)));
    }

    private static Json json(Outcome outcome, Candidate candidate) {
        Json.Members inputs = Json.object();
        IntStream.range(0, outcome.axes().size())
                .forEach(i -> inputs.put(
                        outcome.axes().get(i).parameter().key(),
                        Json.of(outcome.axes().get(i).parameter(), candidate.input(i))));
        Json.Members objectives = Json.object();
        for (int i = 0; i < outcome.search().objectives().size(); i++) {
            Objective objective = outcome.search().objectives().get(i);
            objectives.put(
                    objective.key(outcome.design().model()),
                    Json.of(candidate.objective(i), objective.unit()).put("unit", objective.plainUnit()));
        }
        Design design = outcome.design(candidate);
        return Results.json(design.evaluate(), design.secondOpinion())
                .put("inputs", inputs)
                .put("objectives", objectives);
    }
}
