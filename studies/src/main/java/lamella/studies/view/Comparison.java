package lamella.studies.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.study.Pin;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;

/** A study's design beside its pinned ones: the verdict, the settings that differ, the checks, the costs and the values. */
@Internal
public final class Comparison {
    /** One cell for each design, the current one first. */
    public record Row(Text name, List<Message> cells, List<Boolean> failing) {}

    private final List<Result> results;
    private final List<Row> rows = new ArrayList<>();

    private Comparison(Study study) {
        results = Stream.concat(Stream.of(study.design()), study.pins().stream().map(Pin::design))
                .map(Design::evaluate)
                .toList();
    }

    public static List<Row> of(Study study) {
        Comparison all = new Comparison(study);
        Model model = study.model();
        Display display = study.display();
        all.add(
                Text.prose("Verdict").bold(),
                result ->
                        Message.join(", ", List.of(result.status().key(), result.breaksRule() ? "breaks a rule" : "")),
                result -> result.status() == Status.FAIL);
        for (Parameter parameter : model.inputs()) {
            Function<Result, Message> setting = result ->
                    result.design().uses(parameter) ? display.told(result.design(), parameter) : Message.EMPTY;
            if (all.results.stream().map(setting).distinct().count() > 1) {
                all.add(Text.heading(parameter.label(), parameter.symbol(), "").bold(), setting, result -> false);
            }
        }
        model.checks()
                .forEach(check -> all.add(
                        Text.heading(check.label(), check.symbol(), ""),
                        result -> Optional.ofNullable(result.checks().get(check))
                                .map(figure -> Message.join(
                                        "  ", List.of(figure > 1 ? "fails" : "", Numbers.utilisation(figure, 3))))
                                .orElse(Message.EMPTY),
                        result -> result.checks().getOrDefault(check, 0.0) > 1));
        model.values().stream()
                .filter(study::lists)
                .forEach(value -> all.add(
                        Text.heading(value.label(), value.symbol(), ""),
                        result -> Optional.ofNullable(result.values().get(value))
                                .map(figure -> Message.of(display.show(figure, value.unit())))
                                .orElse(Message.EMPTY),
                        result -> false));
        return List.copyOf(all.rows);
    }

    private void add(Text name, Function<Result, Message> cell, Predicate<Result> fails) {
        List<Message> cells = results.stream().map(cell).toList();
        if (!cells.stream().allMatch(Message::isEmpty)) {
            rows.add(new Row(name, cells, results.stream().map(fails::test).toList()));
        }
    }
}
