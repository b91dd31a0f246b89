package lamella.studies.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.importer.InputTable.Line;
import lamella.studies.sweep.Verdicts;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Job;

/** A table with a design in each row. Columns that name a parameter set it; the others are kept as they are. */
public final class CheckedTable {
    /**
     * One row, checked.
     *
     * @param cells the user's cells, then those added
     * @param result none for a bad row, whose {@code problem} names file, line and key
     * @param sheet empty in a text file
     */
    public record Checked(
            long number,
            List<Cell> cells,
            Optional<Result> result,
            Message fault,
            String sheet,
            Optional<SecondOpinion> secondOpinion) {
        /** The fault in English. */
        public String problem() {
            return fault.english();
        }
    }

    private record Waiting(Line line, List<Scale> scales) {}

    private static final int BLOCK = 256;

    private final MappedTable mapped;
    private final RowReader reader;
    private final ResultColumns results;
    private final Provenance provenance;
    private final List<String> places = new ArrayList<>();
    private final List<String> header;
    private final List<Cell> sources;
    private final List<Message> withoutEffect;
    private final Map<Integer, String> uncheckedForces = new TreeMap<>();

    /** Refuses a table that is in doubt. */
    public CheckedTable(MappedTable mapped, boolean secondOpinion) {
        Refusals.requireNone(mapped);
        this.mapped = mapped;
        reader = new RowReader(mapped);
        results = new ResultColumns(mapped.model(), secondOpinion);
        provenance = new Provenance(mapped);
        sources = List.of(Cell.of(provenance.fromTable()), Cell.of(provenance.fromElsewhere()));
        withoutEffect = provenance.withoutEffect();
        provenance.uncheckedForces().forEach(column -> uncheckedForces.put(column, mapped.address(column)));
        places.addAll(mapped.table.sheetCount() > 1 ? List.of("sheet") : List.of());
        places.addAll(mapped.survey.hasTitledBlocks() ? List.of("block") : List.of());
        List<String> all = new ArrayList<>(places);
        IntStream.range(0, mapped.width()).mapToObj(reader::heading).forEach(all::add);
        all.addAll(results.header());
        header = List.copyOf(all);
    }

    public long rows() {
        return mapped.survey.rows();
    }

    public List<String> header() {
        return header;
    }

    /** How many columns come before the results: the sheet and the block, where there are several, and the user's own. */
    public int ownColumns() {
        return places.size() + mapped.width();
    }

    /** Which columns were read and which only kept, so that a column that was not understood cannot pass unseen. */
    public Message told() {
        return provenance.told();
    }

    /** The same in English. */
    public String account() {
        return told().english();
    }

    public Provenance provenance() {
        return provenance;
    }

    /** The checked rows, for export. */
    public Table table(Job job) {
        return new Table(header, sink -> run(job, row -> sink.accept(row.cells())));
    }

    /** Checks the rows on every core, and gives them in order. */
    public void run(Job job, Consumer<Checked> sink) {
        job.expect(rows());
        List<Waiting> block = new ArrayList<>();
        double effort = 20 + mapped.model().effort(mapped.request.base());
        Runnable flush = () -> {
            job.map(block.size(), effort, i -> check(block.get(i))).forEach(sink);
            job.advance(block.size());
            block.clear();
        };
        Map<List<ColumnHeading>, List<Scale>> known = new HashMap<>();
        mapped.table.forEachLine(line -> {
            Waiting last = block.isEmpty() ? null : block.get(block.size() - 1);
            block.add(new Waiting(
                    line,
                    last != null && last.line.block().equals(line.block())
                            ? last.scales
                            : known.computeIfAbsent(line.block().columns(), unused -> reader.scales(line.block()))));
            if (block.size() == BLOCK) {
                flush.run();
            }
        });
        flush.run();
    }

    private Checked check(Waiting waiting) {
        Line line = waiting.line;
        String sheet = line.block().source().sheet();
        long number = line.row().number();
        List<Cell> cells = new ArrayList<>(header.size());
        places.forEach(place -> cells.add(
                Cell.of(place.equals("sheet") ? sheet : line.block().header().title())));
        try {
            Design design = reader.design(line, waiting.scales);
            Result result = design.evaluate();
            Optional<SecondOpinion> second = results.secondOpinion() ? design.secondOpinion() : Optional.empty();
            reader.addCells(line, waiting.scales, true, cells);
            results.addVerdict(result, cells);
            List<String> notes = new ArrayList<>();
            withoutEffect.forEach(warning -> notes.add(warning + "."));
            notes.addAll(reader.idleForces(line, design));
            result.notes().forEach(note -> notes.add(note.text()));
            cells.add(Cell.of(String.join(" ", notes)));
            cells.add(Cell.of(String.join(" ", unchecked(result, line.row()))));
            cells.addAll(sources);
            second.ifPresent(opinion -> cells.addAll(List.of(
                    Cell.of(opinion.method().key()),
                    Cell.of(opinion.result().status().key()),
                    opinion.result().checks().isEmpty()
                            ? Cell.EMPTY
                            : Cell.of(opinion.result().utilisation().orElseThrow()))));
            return new Checked(number, filled(cells), Optional.of(result), Message.EMPTY, sheet, second);
        } catch (InputException e) {
            reader.addCells(line, waiting.scales, false, cells);
            cells.add(Cell.of("error"));
            filled(cells).set(header.lastIndexOf("notes"), Cell.of("Row " + number + ": " + e.reason()));
            return new Checked(
                    number,
                    cells,
                    Optional.empty(),
                    mapped.table.fault(line, e.message()).message(),
                    sheet,
                    Optional.empty());
        }
    }

    /** What a row was not checked for, a sentence each: the model's own list, and the row's other forces. */
    public List<String> unchecked(Checked row) {
        List<Cell> own = row.cells().subList(places.size(), ownColumns());
        return row.result()
                .map(result -> unchecked(result, new TableRow(row.number(), own, own.size())))
                .orElse(List.of());
    }

    private List<String> unchecked(Result result, TableRow row) {
        List<String> sentences = new ArrayList<>(Verdicts.unchecked(result));
        uncheckedForces.forEach((column, heading) -> {
            if (!CellNumbers.isZero(row.cell(column))) {
                sentences.add(heading + " is not 0, and is not checked.");
            }
        });
        return sentences;
    }

    private List<Cell> filled(List<Cell> cells) {
        cells.addAll(Collections.nCopies(header.size() - cells.size(), Cell.EMPTY));
        return cells;
    }
}
