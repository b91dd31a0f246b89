package lamella.studies.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.table.Cell;

/**
 * The governing row of each group of a checked table. A row that could not be checked governs over all that could,
 * since nothing shows that it passes. A row with no name belongs to the last one that has, as frame programs print them.
 */
public final class Governing implements Consumer<CheckedTable.Checked> {
    private static final int MOST_GROUPS = 50_000;

    private static final Pattern DITTO = Pattern.compile("[-–—\"”“〃/|]*");
    private static final Comparator<CheckedTable.Checked> SEVERITY = Comparator.comparingInt(Governing::rank)
            .thenComparingDouble(row ->
                    row.result().map(result -> result.utilisation().orElse(0)).orElse(0.0));

    private final int column;
    private final Map<String, CheckedTable.Checked> worst = new LinkedHashMap<>();
    private Cell name = Cell.EMPTY;
    private String sheet = "";

    /** Groups by the column of a heading, with or without its unit. */
    public Governing(CheckedTable batch, String heading) {
        List<String> own = batch.header().subList(0, batch.ownColumns());
        column = IntStream.range(0, own.size())
                .filter(i -> Spelling.fold(Label.of(own.get(i), name -> false).name())
                        .equals(Spelling.fold(heading)))
                .findFirst()
                .orElseGet(() -> own.indexOf(Spelling.pick(heading, own, name -> name, "a column of the table")));
    }

    @Override
    public void accept(CheckedTable.Checked row) {
        if (!DITTO.matcher(row.cells().get(column).text()).matches()) {
            name = row.cells().get(column);
            sheet = row.sheet();
        } else if (name.equals(Cell.EMPTY) || !sheet.equals(row.sheet())) {
            throw InputException.of("row {0} names no group, and no row above it does; fill in its cell", row.number());
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        cells.set(column, name);
        worst.merge(
                name.text(),
                new CheckedTable.Checked(
                        row.number(), cells, row.result(), row.fault(), row.sheet(), row.secondOpinion()),
                (old, other) -> SEVERITY.compare(other, old) > 0 ? other : old);
        if (worst.size() > MOST_GROUPS) {
            throw InputException.of("too many groups; the limit is {0}", Message.of(Numbers.count(MOST_GROUPS)));
        }
    }

    /** In the order in which the groups first appear. */
    public List<CheckedTable.Checked> rows() {
        return List.copyOf(worst.values());
    }

    /** Among rows that pass, one with a broken rule or a failing second opinion must not hide behind a higher figure. */
    private static int rank(CheckedTable.Checked row) {
        return row.result()
                .map(result -> switch (result.status()) {
                    case INVALID -> 4;
                    case FAIL -> 3;
                    case COMPUTED -> 2;
                    case PASS ->
                        result.breaksRule()
                                        || row.secondOpinion()
                                                .filter(second -> second.contradicts(result))
                                                .isPresent()
                                ? 1
                                : 0;
                })
                .orElse(5);
    }
}
