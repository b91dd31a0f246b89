package lamella.app.cli;

import java.util.List;
import java.util.Optional;
import lamella.engine.formula.Step;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.studies.sweep.Usage;
import lamella.studies.typeset.WorkingFigure;
import picocli.CommandLine;

@CommandLine.Command(description = "Check one design. Exits with 1 if it fails or is invalid.")
final class CheckCommand extends DesignCommand {
    @CommandLine.Option(
            names = "--explain",
            description = "Print the working: each formula with its numbers and its clause.")
    boolean explain;

    @CommandLine.Option(
            names = "--strict",
            description = "Exit with 1 also on a broken detailing rule or a failing second opinion.")
    boolean strict;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Design design = design();
        Usage.requireNoConflict(design, List.of());
        noteUnused(design, List.of());
        Result result = explain ? design.explain() : design.evaluate();
        Optional<SecondOpinion> second = result.status() == Status.INVALID ? Optional.empty() : design.secondOpinion();
        if (json) {
            terminal.print(
                    explain
                            ? Results.json(result, second)
                                    .put("working", Json.list(result.working(), CheckCommand::json))
                            : Results.json(result, second));
        } else {
            Results.print(result, second, terminal);
            result.working().forEach(this::print);
        }
        boolean doubtful = result.breaksRule()
                || second.filter(one -> one.contradicts(result)).isPresent();
        return result.status() == Status.FAIL || result.status() == Status.INVALID || (strict && doubtful) ? 1 : 0;
    }

    private void print(Working group) {
        terminal.out().println("\nWorking: " + WorkingFigure.title(group) + " (numbers in N and mm)");
        String topic = "";
        for (Working.Line line : group.lines()) {
            if (!line.topic().equals(topic) && !line.topic().isEmpty()) {
                terminal.out().println("  " + line.topic());
            }
            topic = line.topic();
            terminal.out()
                    .println("    " + line.step().term().label() + " ["
                            + line.step().term().clause() + "]\n      "
                            + line.step().text());
        }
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
                    return json.put(
                                    "result",
                                    Double.isFinite(step.result())
                                            ? Json.of(step.result(), step.term().unit())
                                            : Json.NULL)
                            .put("clause", step.term().clause());
                }));
    }
}
