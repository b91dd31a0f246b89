package lamella.studies.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;
import lamella.studies.importer.InputTable.Line;
import lamella.studies.importer.InputTable.Stretch;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/** What one reading of all a table's rows shows, before any work is spent on them. */
final class Survey {
    /** What the cells of one column have in common. */
    static final class Column {
        boolean hasNumbers;
        boolean isPlain = true;
        boolean hasNonZero;
        boolean hasNegative;
        /** Roughly the largest size, to tell the main axis from the others. */
        double largest;

        /** Roughly the largest figure, or 0. */
        double highest;

        Notation notation = Notation.UNKNOWN;
        /** The first cell that is not empty. */
        String first = "";

        private void add(Cell cell) {
            if (cell.equals(Cell.EMPTY)) {
                return;
            }
            first = first.isEmpty() ? cell.text() : first;
            boolean number = CellNumbers.isNumber(cell);
            boolean unknown = cell.equals(CellNumbers.UNCALCULATED);
            hasNumbers |= number || unknown;
            isPlain =
                    isPlain && (number ? CellNumbers.isPlain(cell) : cell.text().matches("[-–]|n/a"));
            hasNonZero = hasNonZero || unknown || (number && !CellNumbers.isZero(cell));
            BigDecimal simple = CellNumbers.simple(cell.text().replace(',', '.'), Notation.DECIMAL_POINT);
            largest = Math.max(largest, simple == null ? 0 : Math.abs(simple.doubleValue()));
            highest = Math.max(highest, simple == null ? 0 : simple.doubleValue());
            hasNegative |= cell instanceof Cell.Amount amount
                    ? amount.value() < 0
                    : number && cell.text().startsWith("-");
            if (cell instanceof Cell.Words words && number && mayShowMore(words.text())) {
                notation = notation.and(Notation.shownBy(CellNumbers.unmarked(words.text())));
            }
        }

        private boolean mayShowMore(String text) {
            return notation == Notation.UNKNOWN
                    || (notation != Notation.EITHER
                            && text.indexOf(notation == Notation.DECIMAL_POINT ? ',' : '.') >= 0);
        }
    }

    private static final int MOST_TITLES = 100;

    private final InputTable table;
    private final List<Column> columns = new ArrayList<>();
    private final Map<List<ColumnHeading>, Stretch> blocks = new LinkedHashMap<>();
    private final Set<TableRow> titles = new LinkedHashSet<>();
    private final Set<String> sheets = new LinkedHashSet<>();
    private @Nullable Stretch last;
    private long rows;
    private long headers;
    private boolean titled;

    /** Refuses a table with no rows or too many. {@code also} sees each line. */
    Survey(InputTable table, Ceiling most, Consumer<Line> also) {
        this.table = table;
        table.forEachLine(line -> {
            if (++rows > most.most()) {
                throw most.passed();
            }
            add(line);
            also.accept(line);
        });
        if (rows == 0) {
            throw table.headerFault("there are no rows below the header");
        }
        while (columns.size() < table.columns().size()) {
            columns.add(new Column());
        }
    }

    @SuppressWarnings("ReferenceEquality") // the lines of a block share it
    private void add(Line line) {
        Stretch block = line.block();
        if (block != last) {
            boolean repeated = last != null && last.source().equals(block.source());
            headers += repeated ? 1 : 0;
            titled |= repeated && !block.header().title().isEmpty();
            sheets.add(block.source().sheet());
            blocks.putIfAbsent(block.columns(), block);
            block.header().titles().stream()
                    .takeWhile(title -> titles.size() < MOST_TITLES)
                    .forEach(titles::add);
            last = block;
        }
        List<Cell> cells = line.row().cells();
        for (int i = 0; i < Math.min(cells.size(), table.columns().size()); i++) {
            if (i == columns.size()) {
                columns.add(new Column());
            }
            columns.get(i).add(cells.get(i));
        }
    }

    long rows() {
        return rows;
    }

    Column column(int index) {
        return columns.get(index);
    }

    /** One block for each different header. */
    Collection<Stretch> blocks() {
        return blocks.values();
    }

    /** The first rows that were passed over as titles. */
    Collection<TableRow> titles() {
        return titles;
    }

    /** The names of the sheets that were read. */
    Collection<String> sheets() {
        return sheets;
    }

    /** Whether titles part the rows of a sheet into blocks. */
    boolean hasTitledBlocks() {
        return titled;
    }

    /** The decimal mark that the text in these columns shows. */
    Notation notation(Collection<Integer> read) {
        return table.notation(read.stream().map(i -> columns.get(i).notation).reduce(Notation.UNKNOWN, Notation::and));
    }

    /** The table's remarks, with what stood between its rows. */
    List<Message> remarks() {
        List<Message> remarks = new ArrayList<>(table.remarks());
        Header first = blocks().iterator().next().header();
        if (!first.titles().isEmpty()) {
            remarks.add(Message.of(
                    "Passed over what stands above the header in row {0}.",
                    first.row().number()));
        }
        if (headers > 0) {
            remarks.add(Message.of(
                    headers == 1
                            ? "Passed over a repeated header and any title above it."
                            : "Passed over {0} repeated headers and any titles above them.",
                    headers));
        }
        return remarks;
    }
}
