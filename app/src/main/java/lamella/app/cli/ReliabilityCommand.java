package lamella.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.studies.probability.Normal;
import lamella.studies.reliability.Assessment;
import lamella.studies.reliability.Correlation;
import lamella.studies.reliability.Estimate;
import lamella.studies.reliability.RandomInput;
import lamella.studies.reliability.Reliability;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.view.ReliabilityKind;
import lamella.studies.work.Detail;

final class ReliabilityCommand extends TabularCommand {
    private final List<List<String>> random = new ArrayList<>();
    private final List<List<String>> correlate = new ArrayList<>();
    private final Given<String> output = text("--output", "KEY", "The only check whose failure counts. Default: any.");
    private final Given<Long> samples = option("--samples", "N", long.class, "Take exactly this many plain samples.");

    ReliabilityCommand(Terminal terminal) {
        super(
                terminal,
                "Find the notional chance that a member fails within 50 years; or, with --random, the chance that a check is missed.",
                false);
        listing(
                "--random",
                "KEY=LAW:MEAN:DEVIATION",
                "an input and its law, as key=normal:10%",
                random,
                "Inputs with laws: normal, lognormal, gumbel, weibull or uniform. The deviation may be a percentage, and KEY=LAW:10%% takes the setting as the mean.");
        listing(
                "--correlate",
                "A,B=0.5",
                "two random inputs, as a,b=0.5",
                correlate,
                "Correlations of the random inputs themselves.");
    }

    @Override
    int call() {
        Design design = design();
        Reliability question = question(design);
        List<Variation> each = others(design);
        Usage.require(List.of(design), each, List.of());
        Usage.requireNoConflict(design, each);
        noteUnused(design, each);
        for (RandomInput input : question.inputs()) {
            if (input.mean().isPresent()
                    && each.stream().anyMatch(one -> one.parameter().equals(input.parameter()))) {
                throw new InputException(input.parameter().key()
                        + " has a mean of its own, so --each cannot move it; leave the mean out of its law");
            }
        }
        List<Map<Scalar, Double>> combinations = Combinations.of(each, design);
        if (!isTable()) {
            print(design, watch(job -> question.assess(design, Detail.FULL, job)));
            return 0;
        }
        List<Assessment> answers = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        List<Row> rows = watch(job -> combinations.stream()
                .map(values -> {
                    try {
                        Assessment found = question.assess(Combinations.at(values, design), Detail.FULL, job);
                        answers.add(found);
                        return new Row(
                                values,
                                List.of(
                                        found.result().english(),
                                        found.weakest()
                                                .map(way -> way.check().key())
                                                .orElse("")),
                                json(design, found));
                    } catch (InputException e) {
                        refusals.add(e);
                        return new Row(
                                values,
                                List.of("no answer", e.reason()),
                                Json.object()
                                        .put("probability", Json.NULL)
                                        .put("index", Json.NULL)
                                        .put("reason", e.reason()));
                    }
                })
                .toList());
        if (answers.isEmpty()) {
            throw refusals.get(0);
        } else if (!json.isOn()) {
            terminal.out().println(answers.get(0).heading());
        }
        print(List.of("probability and index", "weakest check"), rows);
        if (!json.isOn()) {
            answers.stream()
                    .flatMap(found -> found.remarks().stream())
                    .distinct()
                    .forEach(terminal.out()::println);
        }
        return 0;
    }

    /** A study's own question stands where the command line has no random input. */
    private Reliability question(Design design) {
        Model model = design.model();
        Reliability saved =
                isOfStudy() && random.isEmpty() ? ReliabilityKind.of(study().views()) : Reliability.NOTIONAL;
        if (samples.or(1L) < 1) {
            throw new InputException("samples: " + samples.get() + " is not allowed; it must be at least 1");
        }
        return new Reliability(
                random.isEmpty()
                        ? saved.inputs()
                        : words(random, model).stream()
                                .map(text -> RandomInput.parse(text, design, Notation.UNKNOWN))
                                .toList(),
                correlate.isEmpty()
                        ? saved.correlations()
                        : words(correlate, model).stream()
                                .map(text -> Correlation.parse(text, model, Notation.UNKNOWN))
                                .toList(),
                output.value() == null ? saved.check() : Reliability.check(output.get(), model),
                samples.or(saved.samples()));
    }

    private void print(Design design, Assessment found) {
        if (json.isOn()) {
            terminal.print(json(design, found));
            return;
        }
        terminal.out().println(found.heading() + ": " + found.result());
        terminal.out().println(found.interval());
        terminal.out().println();
        List<List<String>> checks = new ArrayList<>(List.of(List.of("check", "index by FORM")));
        found.ways()
                .forEach(way -> checks.add(List.of(
                        way.check().key(),
                        Double.isNaN(way.index())
                                ? "no limit found"
                                : Numbers.fixed(way.index(), 3) + (way.converged() ? "" : " (not converged)"))));
        found.leftOut().forEach((check, reason) -> checks.add(List.of(check.key(), "left out: " + reason.label())));
        terminal.columns(checks);
        found.weakest().ifPresent(way -> {
            List<List<String>> lines = new ArrayList<>(List.of(List.of(
                    "variable",
                    "law",
                    "mean",
                    "deviation",
                    "design point",
                    "influence on " + way.check().key())));
            for (int i = 0; i < found.sources().size(); i++) {
                Assessment.Source source = found.sources().get(i);
                lines.add(List.of(
                        source.key(),
                        source.distribution().law().key(),
                        source.unit().show(source.distribution().mean(), 4),
                        source.unit().show(source.distribution().deviation(), 3),
                        source.unit().show(way.designPoint().get(i), 4),
                        Numbers.fixed(100 * way.influences().get(i), 1) + " %"));
            }
            terminal.out().println();
            terminal.columns(lines);
        });
        terminal.out().println();
        found.remarks().forEach(terminal.out()::println);
    }

    private static Json.Members json(Design design, Assessment found) {
        Estimate estimate = found.estimate();
        Json.Members checks = Json.object();
        for (Assessment.Way way : found.ways()) {
            Json.Members influence = Json.object();
            Json.Members point = Json.object();
            for (int i = 0; i < way.influences().size(); i++) {
                Assessment.Source source = found.sources().get(i);
                influence.put(source.key(), way.influences().get(i));
                point.put(source.key(), Json.of(way.designPoint().get(i), source.unit()));
            }
            checks.put(
                    way.check().key(),
                    Json.object()
                            .put("index", way.index())
                            .put("probability", Normal.below(-way.index()))
                            .put("converged", way.converged())
                            .put("influence", influence)
                            .put("design-point", point));
        }
        Json.Members variables = Json.object();
        found.sources()
                .forEach(source -> variables.put(
                        source.key(),
                        Json.object()
                                .put("law", source.distribution().law().key())
                                .put("mean", Json.of(source.distribution().mean(), source.unit()))
                                .put("deviation", Json.of(source.distribution().deviation(), source.unit()))));
        Json.Members leftOut = Json.object();
        found.leftOut().forEach((check, reason) -> leftOut.put(check.key(), reason.key()));
        return Json.object()
                .put("model", design.model().key())
                .put("question", found.question().isNotional() ? "member-fails" : "check-missed")
                .put("probability", estimate.probability())
                .put("interval", Json.list(List.of(estimate.low(), estimate.high()), Json::of))
                .put("index", estimate.index())
                .put(
                        "index-interval",
                        Json.list(List.of(Normal.index(estimate.high()), Normal.index(estimate.low())), Json::of))
                .put("coefficient-of-variation", estimate.spread())
                .put("sampling", estimate.isPlain() ? "plain" : "importance")
                .put("samples", estimate.samples())
                .put("invalid-samples", estimate.invalid())
                .put("checks", checks)
                .put("left-out", leftOut)
                .put("variables", variables)
                .put("notes", Json.list(found.remarks(), remark -> Json.of(remark.english())));
    }
}
