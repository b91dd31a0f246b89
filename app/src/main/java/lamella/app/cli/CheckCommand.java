package lamella.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Design;
import lamella.engine.model.Listing;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.document.WorkingParts;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Verdicts;

final class CheckCommand extends DesignCommand {
    private final Flag explain = flag("--explain", "Print the working: each formula with its numbers and its clause.");
    private final Flag strict =
            flag("--strict", "Exit with 1 also on a warning, a broken detailing rule or a failing second opinion.");

    CheckCommand(Terminal terminal) {
        super(terminal, "Check one design. Exits with 1 if it fails, is invalid, or none of its checks applies.");
    }

    @Override
    int call() {
        Design design = design();
        Usage.requireNoConflict(design, List.of());
        noteUnused(design, List.of());
        Result result = explain.isOn() ? design.explain() : design.evaluate();
        Optional<SecondOpinion> second = result.status() == Status.INVALID ? Optional.empty() : design.secondOpinion();
        if (json.isOn()) {
            terminal.print(
                    explain.isOn()
                            ? Results.json(result, second)
                                    .put("working", Json.list(result.working(), CheckCommand::json))
                                    .put("tables", Json.list(result.listings(), CheckCommand::json))
                            : Results.json(result, second));
        } else {
            Results.print(result, second, terminal);
            result.listings().forEach(this::print);
            result.working().forEach(this::print);
            if (!result.working().isEmpty()) {
                terminal.out().println("\n" + Message.join("\n", WorkingParts.key(result)));
            }
        }
        boolean doubtful = result.breaksRule()
                || !result.warnings().isEmpty()
                || second.filter(one -> one.contradicts(result)).isPresent();
        return result.status() == Status.FAIL
                        || result.status() == Status.INVALID
                        || Verdicts.isUncovered(result)
                        || (strict.isOn() && doubtful)
                ? 1
                : 0;
    }

    private void print(Listing listing) {
        terminal.out().println("\n" + listing.title());
        terminal.columns(Stream.concat(
                        Stream.of(headings(listing)),
                        listing.cells().stream()
                                .map(row -> row.stream().map(Message::english).toList()))
                .map(row -> Stream.concat(Stream.of(""), row.stream()).toList())
                .toList());
        if (!listing.note().isEmpty()) {
            terminal.out().println("  " + listing.note());
        }
    }

    private void print(Working group) {
        terminal.out().println("\nWorking: " + WorkingParts.title(group));
        String topic = "";
        Message remark = Message.EMPTY;
        for (Working.Line line : group.lines()) {
            if (!line.topic().equals(topic) && !line.topic().isEmpty()) {
                terminal.out().println("  " + line.topic());
            }
            topic = line.topic();
            Step step = line.step();
            terminal.out()
                    .println(
                            line.restated()
                                    ? "    From above: " + step.text()
                                    : caption(step.term()) + "      " + step.text());
            if (!step.remark().isEmpty() && !step.remark().equals(remark)) {
                terminal.out().println("      " + step.remark());
            }
            remark = step.remark();
        }
        if (!group.others().isEmpty()) {
            terminal.out().println("  " + WorkingParts.others(group));
        }
    }

    /** A sheet's line may have neither a label nor a clause. */
    private static String caption(Term term) {
        String caption = (term.label() + (term.clause().isEmpty() ? "" : " [" + term.citation() + "]")).strip();
        return caption.isEmpty() ? "" : "    " + caption + "\n";
    }

    private static List<String> headings(Listing listing) {
        return Stream.concat(
                        listing.headings().stream(),
                        listing.columns().stream()
                                .map(column -> column.symbol()
                                        + (column.unit() == Unit.NONE
                                                ? ""
                                                : " [" + column.unit().symbol() + "]")))
                .toList();
    }

    private static Json json(Listing listing) {
        return Json.object()
                .put("title", listing.title())
                .put("note", listing.note().english())
                .put("columns", Json.list(headings(listing), Json::of))
                .put(
                        "rows",
                        Json.list(
                                listing.rows(),
                                row -> Json.list(
                                        Stream.concat(
                                                        row.words().stream()
                                                                .map(Message::english)
                                                                .map(Json::of),
                                                        IntStream.range(
                                                                        0,
                                                                        row.figures()
                                                                                .size())
                                                                .mapToObj(i -> row.figures()
                                                                                .get(i)
                                                                                .isNaN()
                                                                        ? Json.NULL
                                                                        : Json.of(listing.columns()
                                                                                .get(i)
                                                                                .unit()
                                                                                .fromEngine(row.figures()
                                                                                        .get(i)))))
                                                .toList(),
                                        cell -> cell)));
    }

    private static Json json(Working group) {
        return Json.object()
                .put(
                        "check",
                        group.check() == null
                                ? Json.NULL
                                : Json.of(group.check().key()))
                .put("steps", Json.list(group.lines(), line -> {
                    Step step = line.step();
                    Json.Members json = Json.object()
                            .put("topic", line.topic())
                            .put("label", step.term().label())
                            .put("symbol", step.term().symbol());
                    Optional.ofNullable(step.formula()).ifPresent(formula -> json.put("formula", formula.text()));
                    step.withNumbers().ifPresent(numbers -> json.put("numbers", numbers.text()));
                    step.withUnits().ifPresent(numbers -> json.put("numbers-with-units", numbers.prose()));
                    if (!step.remark().isEmpty()) {
                        json.put("method", step.remark().english());
                    }
                    if (step.term().basis() != Basis.READ) {
                        json.put("basis", step.term().basis().mark());
                    }
                    return json.put(
                                    "result",
                                    Double.isFinite(step.result()) ? Json.of(step.result(), step.measure()) : Json.NULL)
                            .put("clause", step.term().clause());
                }));
    }
}
