package lamella.engine.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Product;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** Reads a {@code table}: a choice whose option sets several symbols. Its rows may be pasted from a spreadsheet. */
final class TableReader {
    private record Column(String symbol, Measure unit, Passage place, List<Typed> cells) {}

    /** The name is the label, and with hyphens for its spaces the key. */
    private record Row(String name) implements Option {
        @Override
        public String key() {
            return name.replaceAll("[^\\p{L}\\d._]+", "-");
        }

        @Override
        public String label() {
            return name;
        }
    }

    static final String FORM = "table KEY: b [mm], h [mm] | label | help";

    private final Draft draft;
    private final Passage key;
    private final Fields fields;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private boolean faulty = true;
    private boolean written;

    TableReader(Draft draft, Passage key, Fields fields) {
        this.draft = draft;
        this.key = key;
        this.fields = fields;
    }

    Passage place() {
        return key;
    }

    void head(Passage headings) {
        Scope scope = draft.scope;
        fields.within(FORM);
        for (Passage heading : headings.items()) {
            String symbol = Lexer.symbol(heading.before('['));
            scope.requireNew(symbol, heading);
            scope.reserve(symbol, heading);
            Measure unit = heading.has('[')
                    ? Units.read(heading.part(heading.line().indexOf('[', heading.from()), heading.to()))
                    : Unit.NONE;
            columns.add(new Column(symbol, unit, heading, new ArrayList<>()));
        }
        String name = Lexer.spelled(Scope.newKey(key, scope.parameters, "a parameter"));
        scope.requireNew(name, key);
        scope.reserve(name, key);
        faulty = false;
    }

    /** {@code typed} is the line with its tabs, which part the cells of a pasted row. */
    void row(Passage line, String typed) {
        if (faulty) {
            return;
        }
        written = true;
        boolean pasted =
                !line.has(':') && typed.substring(line.from(), line.to()).contains("\t");
        List<Passage> cells = new ArrayList<>();
        if (pasted) {
            for (Passage cell : new Passage(line.number(), typed, line.from(), line.to()).split('\t')) {
                cells.add(line.part(cell.from(), cell.to()));
            }
        } else if (line.has(':')) {
            cells.add(line.before(':'));
            cells.addAll(
                    line.has(';') ? line.after(':').split(';') : line.after(':').items());
        }
        if (cells.size() != columns.size() + 1 || cells.get(0).isEmpty()) {
            throw line.refusal(
                    columns.size() == 1
                            ? "a row of {0} has a name, a colon and {1} number; after the last row, write end"
                            : "a row of {0} has a name, a colon and {1} numbers with commas between them; after the last row, write end",
                    key.text(),
                    columns.size());
        }
        if (pasted && rows.isEmpty() && isHeadingRow(cells)) {
            written = false;
            return;
        }
        Row row = new Row(cells.get(0).text());
        Bound.OPTIONS.require(rows.size() + 1, line);
        Bound.NAME_CHARACTERS.require(row.name.length(), cells.get(0));
        if (!Character.isLetterOrDigit(row.name.charAt(0))) {
            throw cells.get(0)
                    .refusal(
                            "{0} is not the name of a row; start it with a letter or a digit",
                            cells.get(0).quoted());
        } else if (rows.stream().anyMatch(other -> Spelling.fold(other.key()).equals(Spelling.fold(row.key())))) {
            throw cells.get(0).refusal("{0} is given twice; give each row a name of its own", row.name);
        }
        List<Typed> figures = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            figures.add(cell(cells.get(i + 1), columns.get(i).unit));
        }
        rows.add(row);
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).cells.add(figures.get(i));
        }
    }

    /** Cells are often copied with their headings. Those must then be the table's own, or the columns could be swapped. */
    private boolean isHeadingRow(List<Passage> cells) {
        if (cells.stream()
                .skip(1)
                .anyMatch(cell ->
                        cell.isEmpty() || !Character.isLetter(cell.text().charAt(0)))) {
            return false;
        }
        for (int i = 0; i < columns.size(); i++) {
            Passage cell = cells.get(i + 1);
            Passage declared = columns.get(i).place;
            if (!cell.text().replace(" ", "").equals(declared.text().replace(" ", ""))
                    && !cell.text().equals(declared.before('[').text())) {
                throw cell.refusal(
                        "the heading {0} is not the table's {1}; make them agree, or remove this row",
                        cell.quoted(), declared.quoted());
            }
        }
        return true;
    }

    private Typed cell(Passage cell, Measure unit) {
        // A spreadsheet may write a decimal comma; one that could also part thousands is refused.
        double value = cell.has(',') && unit instanceof Unit single
                ? cell.read(text -> Notation.UNKNOWN.read(text, single))
                : cell.has(',')
                        ? cell.read(text -> Notation.UNKNOWN.read(text, (Product) unit))
                        : unit.unit().toEngine(BigDecimal.valueOf(Inputs.number(cell, unit)));
        return Typed.number(
                new Syntax(Syntax.Kind.NUMBER, "0", cell, List.of()),
                List.of(),
                draft.scope.program.constant(Units.inward(value, unit)),
                unit.dimension());
    }

    void end() {
        if (faulty || (written && rows.isEmpty())) {
            return;
        } else if (rows.isEmpty()) {
            throw key.refusal("the table has no row; write one such as thin: 20, 61 above its end");
        }
        Scope scope = draft.scope;
        Symbol choice = draft.addOwn(
                Choice.of(key.text(), fields.label(key.text()), rows, rows.get(0))
                        .help(fields.get(2).text()),
                key);
        scope.symbols.put(Lexer.spelled(key.text()), choice);
        scope.named.set(choice.register());
        for (Column column : columns) {
            Syntax at = new Syntax(Syntax.Kind.NAME, column.symbol, column.place, List.of());
            Typed cell = draft.checker
                    .calls
                    .lists
                    .pick(at, choice.register(), column.cells, column.unit.dimension())
                    .naming(choice);
            scope.symbols.put(
                    column.symbol,
                    Symbol.number(
                            column.symbol,
                            "",
                            Symbol.Role.STEP,
                            cell.register(),
                            column.unit,
                            scope.guard(),
                            key.number()));
            draft.add(
                    Statement.Kind.CELL,
                    key,
                    cell,
                    new Term("", column.symbol, column.unit.unit(), "Chosen row"),
                    column.unit,
                    null);
        }
    }
}
