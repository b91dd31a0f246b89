package lamella.app.cli;

import java.util.List;
import java.util.Optional;
import lamella.engine.eurocode.Grade;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.studies.sweep.Verdicts;

/** A design's result, as text and as JSON. */
final class Results {
    private Results() {}

    static Json.Members json(Result result) {
        Json.Members json = Json.object()
                .put("model", result.design().model().key())
                .put("status", result.status().key());
        result.governing()
                .ifPresent(check -> json.put("utilisation", result.utilisation().orElseThrow())
                        .put("governing", check.key()));
        Json.Members checks = Json.object();
        result.checks().forEach((check, utilisation) -> checks.put(check.key(), utilisation.doubleValue()));
        Json.Members values = Json.object();
        result.values().forEach((value, figure) -> values.put(value.key(), Json.of(figure, value.written())));
        json.put("checks", checks)
                .put("values", values)
                .put(
                        "notes",
                        Json.list(
                                result.notes(),
                                note -> Json.object().put("text", note.text()).put("breaks-rule", note.breaksRule())));
        json.put("warnings", Json.list(result.warnings(), warning -> Json.of(warning.text())));
        json.put("unchecked", Json.list(Verdicts.unchecked(result), Json::of));
        edition(result.design()).ifPresent(edition -> json.put("tables", edition));
        return json;
    }

    static Json.Members json(Result result, Optional<SecondOpinion> opinion) {
        Json.Members json = json(result);
        opinion.ifPresent(second -> {
            Json.Members other = Json.object()
                    .put("method", second.method().key())
                    .put("status", second.result().status().key());
            second.result()
                    .governing()
                    .ifPresent(check -> other.put(
                                    "utilisation", second.result().utilisation().orElseThrow())
                            .put("governing", check.key()));
            json.put("second-opinion", other);
        });
        return json;
    }

    static void print(Result result, Optional<SecondOpinion> opinion, Terminal terminal) {
        String verdict = result.governing()
                .map(check -> Numbers.utilisation(result.utilisation().orElseThrow(), 3)
                        + (result.status() == Status.PASS ? " passes" : " FAILS") + ", governed by " + check.key())
                .orElse(
                        Verdicts.isUncovered(result)
                                ? "NOT CHECKED, since no check applies with these settings"
                                : result.status().key());
        terminal.out()
                .println(result.design().model().key() + ": " + verdict
                        + (result.breaksRule() ? "; BREAKS A DETAILING RULE" : "")
                        + (opinion.filter(second -> second.contradicts(result)).isPresent()
                                ? "; FAILS BY THE SECOND OPINION"
                                : ""));
        opinion.map(Verdicts::of).ifPresent(terminal.out()::println);
        edition(result.design()).ifPresent(edition -> terminal.out().println("Strength tables: " + edition));
        section(
                terminal,
                "Warnings",
                result.warnings().stream()
                        .map(warning -> List.of("  " + warning.text()))
                        .toList());
        section(
                terminal,
                "Checks",
                result.checks().entrySet().stream()
                        .map(check -> List.of(
                                "  " + check.getKey().key(),
                                Numbers.utilisation(check.getValue(), 3),
                                check.getValue() > 1 ? "FAILS" : "",
                                check.getKey().label()))
                        .toList());
        section(
                terminal,
                "Values",
                result.values().entrySet().stream()
                        .map(value -> List.of(
                                "  " + value.getKey().key(),
                                value.getKey().written().show(value.getValue(), 5),
                                value.getKey().label()))
                        .toList());
        section(
                terminal,
                "Notes",
                result.notes().stream()
                        .map(note -> List.of((note.breaksRule() ? "  Rule broken: " : "  ") + note.text()))
                        .toList());
        section(
                terminal,
                "Assumed or not checked",
                result.unchecked().stream()
                        .map(sentence -> List.of("  " + sentence))
                        .toList());
    }

    static void section(Terminal terminal, String title, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            terminal.out().println("\n" + title);
            terminal.columns(rows);
        }
    }

    /** The same grade has different values in the two editions, so a result names its own. */
    private static Optional<String> edition(Design design) {
        return design.model().parameters().contains(Grade.TABLES) && design.uses(Grade.TABLES)
                ? Optional.of(design.option(Grade.TABLES).label())
                : Optional.empty();
    }
}
