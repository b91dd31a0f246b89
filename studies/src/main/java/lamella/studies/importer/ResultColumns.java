package lamella.studies.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Model;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.model.Value;
import lamella.engine.quantity.Spelling;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/** The columns that checking adds to a user's table. New ones go at the end, since programs count on the others' places. */
record ResultColumns(Model model, boolean secondOpinion) {
    List<String> header() {
        List<String> header = new ArrayList<>(
                model.checks().isEmpty() ? List.of("status") : List.of("status", "utilisation", "governing"));
        outputs()
                .forEach(output -> header.add(Table.heading(
                        (Spelling.find(output.key(), model.parameters(), Parameter::key)
                                                .isPresent()
                                        ? "result "
                                        : "")
                                + output.key(),
                        output.unit())));
        header.addAll(List.of("breaks-rule", "notes", "unchecked", "from-table", "from-elsewhere"));
        header.addAll(secondOpinion ? List.of("second-method", "second-status", "second-utilisation") : List.of());
        return header;
    }

    /** The status, the utilisations and whether a rule is broken. */
    void addVerdict(Result result, List<Cell> cells) {
        cells.add(Cell.of(result.status().key()));
        if (!model.checks().isEmpty()) {
            cells.add(
                    result.checks().isEmpty()
                            ? Cell.EMPTY
                            : Cell.of(result.utilisation().orElseThrow()));
            cells.add(Cell.of(result.governing().map(Check::key).orElse("")));
        }
        for (Output output : outputs()) {
            Double figure = output instanceof Check check
                    ? result.checks().get(check)
                    : result.values().get((Value) output);
            cells.add(figure == null ? Cell.EMPTY : Cell.of(figure, output.unit()));
        }
        cells.add(Cell.of(result.breaksRule() ? "yes" : "no"));
    }

    /** Where the results of an earlier run, of any release, start among a table's columns; their number if nowhere. */
    static int earlier(Model model, List<ColumnHeading> columns) {
        List<String> texts = columns.stream().map(ColumnHeading::text).toList();
        int start = texts.lastIndexOf("status");
        Set<String> added = new ResultColumns(model, true).header().stream().collect(Collectors.toSet());
        List<String> rest = texts.subList(Math.max(0, start), texts.size());
        return start >= 0
                        && added.containsAll(rest)
                        && Stream.of("breaks-rule", "notes").allMatch(rest::contains)
                ? start
                : texts.size();
    }

    private List<? extends Output> outputs() {
        return model.checks().isEmpty() ? model.values() : model.checks();
    }
}
