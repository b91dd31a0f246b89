package lamella.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Notation;
import lamella.studies.study.Settings;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;

/** A command that seeks an answer: once, or for each combination of some values, as in a span table. */
abstract class SearchingCommand extends VaryingCommand {
    /** An answer in one line of a table, and in full. */
    record Row(Map<Scalar, Double> each, List<String> cells, Json.Members json) {}

    private final List<List<String>> each = new ArrayList<>();
    private final List<List<String>> forAll = new ArrayList<>();

    SearchingCommand(Terminal terminal, String description) {
        super(terminal, description);
        listing("--each", each, "As --vary: one answer for each combination of these, as in a span table.");
        listing("--for-all", forAll, "As --vary: a design passes only if it passes for every combination of these.");
    }

    private static List<Variation> read(List<List<String>> groups, Design design) {
        return groups.stream()
                .flatMap(group -> Settings.rejoined(group, design.model()).stream())
                .map(text -> Variation.parse(text, design, Notation.UNKNOWN))
                .toList();
    }

    @Override
    final List<Variation> others(Design design) {
        return Stream.concat(read(each, design).stream(), read(forAll, design).stream())
                .toList();
    }

    final boolean isTable() {
        return !each.isEmpty();
    }

    /** The designs to answer for, by their values of {@code --each}. Without that option there is one. */
    final Map<Map<Scalar, Double>, Design> designs(Varied varied) {
        Design design = varied.design();
        Usage.require(
                List.of(design),
                Stream.concat(
                                others(design).stream(),
                                varied.variations().stream().map(one -> one.resolved(design)))
                        .toList(),
                List.of());
        Map<Map<Scalar, Double>, Design> designs = new LinkedHashMap<>();
        for (Map<Scalar, Double> combination : Combinations.of(read(each, design), design)) {
            designs.put(combination, Combinations.forAll(read(forAll, design), Combinations.at(combination, design)));
        }
        return designs;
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
