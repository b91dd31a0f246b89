package lamella.app.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Note;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Verdicts;

final class LimitCommand extends SearchingCommand {

    private final Given<String> output = text("--output", "KEY", OUTPUT);
    private final Given<String> level =
            text("--level", "VALUE", "The most that passes: 1 for a check; a value needs one.");

    LimitCommand(Terminal terminal) {
        super(terminal, "Find where a design stops passing as one parameter varies.");
    }

    @Override
    int call() {
        Varied varied = varied(views -> List.of(views.curves().x()));
        if (varied.variations().size() > 1) {
            throw new InputException("limit varies one parameter, not "
                    + varied.variations().size() + "; sweep and optimise take several");
        }
        Map<Map<Scalar, Double>, Design> designs = designs(varied);
        Design design = designs.values().iterator().next();
        Variation variation = varied.variations().get(0);
        Target target = target(output.value(), design);
        String key = target.key(design.model());
        if (target.isIndex()) {
            throw new InputException(
                    key + " is no check, and more of it is better; optimise takes a floor on it, with --least-index");
        } else if (level.value() == null && !target.isUtilisation()) {
            throw new InputException(key + " is a value and has no limit of its own; give one with --level");
        }
        double most = level.value() == null
                ? 1
                : Quantity.of("level", "", "", target.unit()).signed().read(level.value(), Notation.UNKNOWN);
        Scalar parameter = variation.parameter();
        if (isTable()) {
            print(
                    List.of(key + " passes at " + parameter.key(), "governed by", ""),
                    watch(job -> designs.entrySet().stream()
                            .map(row -> {
                                Limits limits = Limits.find(row.getValue(), variation, target, most, job);
                                return new Row(
                                        row.getKey(),
                                        cells(row.getValue(), parameter, limits),
                                        json(row.getValue(), parameter, key, limits));
                            })
                            .toList()));
            return 0;
        }
        Limits found = watch(job -> Limits.find(design, variation, target, most, job));
        if (json.isOn()) {
            terminal.print(json(design, parameter, key, found));
            return 0;
        }
        for (Limits.Limit limit : found.limits()) {
            terminal.out()
                    .println(key + " passes at " + parameter.key() + " = "
                            + shown(parameter, limit)
                            + (found.limits().size() > 1 || !found.gaps().isEmpty() ? " and just " : " and ")
                            + side(limit));
            brokenRules(design, parameter, limit)
                    .forEach(rule -> terminal.out().println("  Rule broken there: " + rule));
            failure(design, parameter, limit)
                    .ifPresent(verdict -> terminal.out().println("  The whole design does not pass there. " + verdict));
        }
        if (found.limits().isEmpty()) {
            terminal.out()
                    .println("No limit in " + variation.text() + ": " + key
                            + (!found.anyPasses()
                                    ? " passes nowhere"
                                    : found.anyFails()
                                            ? " passes on one side of a gap and FAILS on the other"
                                            : " passes wherever it has a result"));
        }
        found.gaps()
                .forEach(gap -> terminal.out()
                        .println("No result from " + Display.MM.show(parameter, gap.from()) + " to "
                                + Display.MM.show(parameter, gap.to()) + ". " + gap.reason()));
        return 0;
    }

    private static Json.Members json(Design design, Scalar parameter, String key, Limits found) {
        return Json.object()
                .put("model", design.model().key())
                .put("parameter", parameter.key())
                .put("output", key)
                .put(
                        "limits",
                        Json.list(
                                found.limits(),
                                limit -> Json.of(parameter, limit.value())
                                        .put("passes", side(limit))
                                        .put(
                                                "design-passes",
                                                failure(design, parameter, limit)
                                                        .isEmpty())
                                        .put(
                                                "broken-rules",
                                                Json.list(brokenRules(design, parameter, limit), Json::of))))
                .put("any-passes", found.anyPasses())
                .put("any-fails", found.anyFails())
                .put(
                        "gaps",
                        Json.list(
                                found.gaps(),
                                gap -> Json.object()
                                        .put("from", Json.of(parameter, gap.from()))
                                        .put("to", Json.of(parameter, gap.to()))
                                        .put("reason", gap.reason())));
    }

    /** Its limits, the check that governs at the first, and what else a reader must know. */
    private static List<String> cells(Design design, Scalar parameter, Limits found) {
        if (found.limits().isEmpty()) {
            return List.of(
                    !found.anyPasses()
                            ? "passes nowhere"
                            : found.anyFails() ? "passes on one side of a gap" : "passes wherever it has a result",
                    "",
                    "");
        }
        Limits.Limit first = found.limits().get(0);
        return List.of(
                found.limits().stream()
                        .map(limit -> shown(parameter, limit) + " and " + side(limit))
                        .collect(Collectors.joining("; ")),
                design.with(parameter, first.value())
                        .evaluate()
                        .governing()
                        .map(Check::key)
                        .orElse(""),
                found.limits().stream()
                        .flatMap(limit -> Stream.concat(
                                brokenRules(design, parameter, limit).stream(),
                                failure(design, parameter, limit).stream()))
                        .distinct()
                        .collect(Collectors.joining(" ")));
    }

    private static String shown(Scalar parameter, Limits.Limit limit) {
        return parameter instanceof Quantity quantity ? limit.show(quantity.unit()) : parameter.write(limit.value());
    }

    private static List<String> brokenRules(Design design, Scalar parameter, Limits.Limit limit) {
        return design.with(parameter, limit.value()).evaluate().notes().stream()
                .filter(Note::breaksRule)
                .map(Note::text)
                .toList();
    }

    /** The limit of one check or of a value says nothing of the other checks. */
    private static Optional<String> failure(Design design, Scalar parameter, Limits.Limit limit) {
        return Optional.of(design.with(parameter, limit.value()).evaluate())
                .filter(result -> result.status() == Status.FAIL || Verdicts.isUncovered(result))
                .map(result -> Verdicts.line(result, Display.MM).english());
    }

    private static String side(Limits.Limit limit) {
        return limit.passesAbove() ? "above" : "below";
    }
}
