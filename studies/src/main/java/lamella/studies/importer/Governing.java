package lamella.studies.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;

/**
 * The governing row of each group of a checked table. A row that could not be checked governs over all that could,
 * since nothing shows that it passes.
 */
public final class Governing implements Consumer<CheckedTable.Checked> {
    private static final int MOST_GROUPS = 50_000;

    private final int column;
    private final Map<String, CheckedTable.Checked> worst = new LinkedHashMap<>();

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
        worst.merge(row.cells().get(column).text(), row, (old, other) -> severity(other) > severity(old) ? other : old);
        if (worst.size() > MOST_GROUPS) {
            throw new InputException("too many groups; the limit is " + Numbers.count(MOST_GROUPS));
        }
    }

    /** In the order in which the groups first appear. */
    public List<CheckedTable.Checked> rows() {
        return List.copyOf(worst.values());
    }

    private static double severity(CheckedTable.Checked row) {
        return row.result()
                .map(result -> result.status() == Status.INVALID
                        ? Double.MAX_VALUE
                        : result.utilisation().orElse(0))
                .orElse(Double.POSITIVE_INFINITY);
    }
}
