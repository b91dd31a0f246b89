package lamella.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Notation;
import lamella.studies.study.Settings;
import lamella.studies.sweep.Variation;

/** A command that gives one answer, or one for each combination of some values, as in a span table. */
abstract class TabularCommand extends VaryingCommand {
    /** An answer in one line of a table, and in full. */
    record Row(Map<Scalar, Double> each, List<String> cells, Json.Members json) {}

    private final List<List<String>> each = new ArrayList<>();

    TabularCommand(Terminal terminal, String description, boolean varies) {
        super(terminal, description, varies);
        listing(
                "--each",
                each,
                "One answer for each combination of these, as in a span table: key=from:to:count or key=120/140/180.");
    }

    static List<String> words(List<List<String>> groups, Model model) {
        return groups.stream()
                .flatMap(group -> Settings.rejoined(group, model).stream())
                .toList();
    }

    static List<Variation> read(List<List<String>> groups, Design design) {
        return words(groups, design.model()).stream()
                .map(text -> Variation.parse(text, design, Notation.UNKNOWN))
                .toList();
    }

    @Override
    List<Variation> others(Design design) {
        return read(each, design);
    }

    final boolean isTable() {
        return !each.isEmpty();
    }

    final void print(List<String> headings, List<Row> rows) {
        if (json.isOn()) {
            terminal.print(Json.object().put("rows", Json.list(rows, row -> {
                Json.Members values = Json.object();
                row.each.forEach((parameter, value) -> values.put(parameter.key(), Json.of(parameter, value)));
                return row.json.put("each", values);
            })));
            return;
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(Stream.concat(rows.get(0).each.keySet().stream().map(Scalar::key), headings.stream())
                .toList());
        rows.forEach(row -> lines.add(Stream.concat(
                        row.each.entrySet().stream().map(one -> one.getKey().write(one.getValue())), row.cells.stream())
                .toList()));
        terminal.columns(lines);
    }
}
