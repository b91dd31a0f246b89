package lamella.studies.importer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Value;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Product;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.fitting.Observations;
import lamella.studies.importer.InputTable.Line;
import lamella.studies.study.PointSet;
import lamella.studies.study.TableMapping.Column;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Target;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/**
 * A table of measurements, as people or testing machines write one, whose columns are matched to some inputs and one output as
 * far as they can be. It can be shown while it is in doubt.
 */
@Internal
public final class MeasuredTable {
    /**
     * What a column can hold.
     *
     * @param input null for an output, and {@code output} null for an input
     * @param names the headings that mean it
     */
    public record Role(
            String key,
            String label,
            Measure unit,
            @Nullable Scalar input,
            @Nullable Target output,
            List<String> names) {}

    /** A column that is read. {@code unit} is what the user has said, in place of the table's; empty if nothing. */
    public record Binding(int column, Role role, String unit, Sign sign) {}

    /** The most points that a chart takes of a table too long for a study. */
    private static final int THINNED = 2000;

    private static final int FIRST_ROWS = 3;

    /** An input that misses its limit by no more than this share of its column is a gauge's noise about 0. */
    private static final double NOISE = 0.002;

    private static final List<String> LABELS = List.of("label", "name", "specimen", "id");
    private static final List<String> FORCES =
            List.of("load", "force", "standardforce", "sila", "kraft", "standardkraft");
    private static final List<String> MOVEMENTS = List.of(
            "extension", "displacement", "deflection", "stroke", "travel", "pomik", "poves", "weg", "durchbiegung");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–]?|n/a|nan");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)((grand |sub)?totals?|sum|mean( value)?|average|avg|median|(max|min)(imum)?|count|variance|c\\.?o?\\.?v"
                    + "|s\\.?d|st(an)?d?(ard)?\\.? ?dev(iation)?|std|coefficient of variation|(5 ?%|5th) ?(fractile|percentile)"
                    + "|skupaj|vsota|povprečje|mediana|(standardni|st\\.) ?odklon|summe|gesamt|mittel(wert)?|standardabweichung)"
                    + "\\.?( ?[\\[(].*[\\])])?:?");

    private final Path file;
    private final Design design;
    private final List<Role> roles;

    /** Those that a column holds only if the user says so. */
    private final List<Role> further;

    private final List<Column> said;
    private final InputTable table;
    private final Survey survey;
    private final List<Binding> bindings = new ArrayList<>();
    private final List<List<Cell>> firstRows = new ArrayList<>();
    private final List<Message> guesses = new ArrayList<>();

    /** With a single input, the table must have it. {@code said} is what the user has said of its columns. */
    public MeasuredTable(Path file, Design design, List<Scalar> inputs, List<Target> outputs, List<Column> said) {
        this.file = file;
        this.design = design;
        this.said = List.copyOf(said);
        roles = roles(design.model(), inputs, outputs);
        further = List.of();
        table = new InputTable(
                file,
                null,
                new HeaderNames() {
                    @Override
                    public String key(Label label) {
                        String name = Spelling.fold(label.name());
                        return named(label.name())
                                .map(Role::key)
                                .orElse(
                                        FORCES.contains(name)
                                                        || MOVEMENTS.contains(name)
                                                        || (!name.isEmpty()
                                                                && said.stream()
                                                                        .anyMatch(column -> Spelling.fold(Label.of(
                                                                                                column.heading(),
                                                                                                known -> false)
                                                                                        .name())
                                                                                .equals(name)))
                                                ? name
                                                : "");
                    }

                    @Override
                    public boolean isQuantity(String key) {
                        return !key.isEmpty()
                                && roles.stream()
                                        .noneMatch(role -> role.key.equals(key) && role.input instanceof Choice<?>);
                    }

                    @Override
                    public boolean mayFollowResults() {
                        return true;
                    }
                },
                "",
                false);
        survey = new Survey(table, Ceiling.TABLE_ROWS, line -> {
            if (firstRows.size() < FIRST_ROWS) {
                firstRows.add(line.row().cells());
            }
        });
        match();
    }

    private MeasuredTable(MeasuredTable read, List<Column> said) {
        file = read.file;
        design = read.design;
        roles = read.roles;
        Model model = design.model();
        further = roles(
                        model,
                        model.parameters().stream()
                                .filter(Scalar.class::isInstance)
                                .map(Scalar.class::cast)
                                .toList(),
                        Target.all(model))
                .stream()
                .filter(role -> roles.stream()
                        .noneMatch(own ->
                                Objects.equals(own.input, role.input) && Objects.equals(own.output, role.output)))
                .toList();
        table = read.table;
        survey = read.survey;
        firstRows.addAll(read.firstRows);
        this.said = List.copyOf(said);
        match();
    }

    /** The same table, not read again, with something else said of its columns. They may now hold any input or output. */
    public MeasuredTable saying(List<Column> other) {
        return new MeasuredTable(this, other);
    }

    /** For the points of a chart: its x, and any of its outputs. */
    public static MeasuredTable of(Path file, Curves curves, Design design, List<Column> said) {
        return new MeasuredTable(
                file,
                design,
                List.of(curves.x().parameter()),
                curves.y().isEmpty()
                        ? Target.all(design.model()).stream()
                                .filter(Target::isUtilisation)
                                .toList()
                        : curves.y(),
                said);
    }

    private static List<Role> roles(Model model, List<Scalar> inputs, List<Target> outputs) {
        List<Role> roles = new ArrayList<>();
        for (Scalar input : inputs) {
            roles.add(new Role(
                    input.key(),
                    input.label(),
                    input instanceof Quantity number ? number.written() : Unit.NONE,
                    input,
                    null,
                    List.of(input.key(), input.label(), inputs.size() == 1 ? "x" : "")));
        }
        for (Target output : outputs) {
            boolean first = output.equals(outputs.get(0));
            String key = inputs.stream().anyMatch(input -> input.key().equals(output.key(model)))
                    ? output.fullKey()
                    : output.key(model);
            roles.add(new Role(
                    key,
                    output.label(),
                    output.output() instanceof Value value ? value.written() : Unit.NONE,
                    null,
                    output,
                    List.of(
                            key,
                            output.fullKey(),
                            output.fullKey().replace("values.", ""),
                            output.label(),
                            first ? "y" : "",
                            first ? "measured" : "")));
        }
        return roles;
    }

    /** By its key before any other name, and last by its symbol if only one has that. */
    private Optional<Role> named(String heading) {
        String name = Spelling.fold(heading);
        List<Role> symbolised = roles.stream()
                .filter(role -> heading.equals(
                        role.input != null
                                ? role.input.symbol()
                                : Objects.requireNonNull(role.output).symbol()))
                .toList();
        return name.isEmpty()
                ? Optional.empty()
                : Spelling.find(heading, roles, Role::key)
                        .or(() -> roles.stream()
                                .filter(role ->
                                        role.names.stream().map(Spelling::fold).anyMatch(name::equals))
                                .findFirst())
                        .or(() -> symbolised.stream()
                                .filter(role -> symbolised.size() == 1)
                                .findFirst());
    }

    private void match() {
        Set<Integer> settled = new HashSet<>();
        for (Column wish : said) {
            List<Integer> found =
                    ColumnFinder.find(table.columns(), wish.heading(), text -> Label.of(text, name -> false));
            if (found.size() != 1) {
                throw table.headerFault(
                        found.isEmpty()
                                ? "{0} is not a column; there are {1}"
                                : "{0} could be several columns; write #2 for the second of {1}",
                        InputException.quote(wish.heading()),
                        columns().map(i -> InputException.quote(heading(i))).collect(Collectors.joining(", ")));
            }
            settled.add(found.get(0));
            bindings.removeIf(other -> other.column == found.get(0));
            if (!wish.key().isEmpty()) {
                Role role = Spelling.find(wish.key(), roles(), Role::key)
                        .or(() -> named(wish.key()))
                        .orElseThrow(() -> Spelling.unknown(
                                wish.key(),
                                roles.stream().map(Role::key).toList(),
                                "something that a column can hold here"));
                bindings.removeIf(other -> isAlike(other.role, role));
                bindings.add(new Binding(found.get(0), role, wish.unit(), wish.sign()));
            }
        }
        List<Binding> chosen = List.copyOf(bindings);
        columns()
                .filter(i -> !settled.contains(i))
                .forEach(i -> named(name(i))
                        .filter(role -> chosen.stream().noneMatch(other -> isAlike(other.role, role)))
                        .ifPresent(role -> bindings.add(new Binding(i, role, "", Sign.SAME))));
        bindings.forEach(bound -> settled.add(bound.column));
        // A machine calls its two channels by words of its own.
        for (Role role : roles) {
            List<String> words = role.unit.dimension().equals(Dimension.FORCE)
                    ? FORCES
                    : role.unit.dimension().equals(Dimension.LENGTH) && role.output != null
                            ? MOVEMENTS
                            : List.<String>of();
            List<Integer> found = columns()
                    .filter(i -> !settled.contains(i) && words.contains(Spelling.fold(name(i))))
                    .toList();
            if (found.size() == 1
                    && bindings.stream().noneMatch(other -> isAlike(other.role, role))
                    && roles.stream()
                                    .filter(other -> other.unit.dimension().equals(role.unit.dimension())
                                            && (other.input == null) == (role.input == null))
                                    .count()
                            == 1) {
                bindings.add(new Binding(found.get(0), role, "", Sign.SAME));
                settled.add(found.get(0));
                guesses.add(Message.quoting(
                        "Took the column {0} as {1}.", InputException.quote(name(found.get(0))), role.key));
            }
        }
        bindings.sort(Comparator.comparing(bound -> bound.role.input == null));
    }

    /** There is one output, and for a chart one input. */
    private boolean isAlike(Role one, Role other) {
        return one.equals(other)
                || ((one.input == null) == (other.input == null)
                        && (one.input == null
                                || roles.stream()
                                                .filter(role -> role.input != null)
                                                .count()
                                        == 1));
    }

    public List<Role> roles() {
        return Stream.concat(roles.stream(), further.stream()).toList();
    }

    public List<Binding> bindings() {
        return List.copyOf(bindings);
    }

    public List<List<Cell>> firstRows() {
        return List.copyOf(firstRows);
    }

    public int width() {
        return table.columns().size();
    }

    /** A heading that means this column alone. */
    public String address(int column) {
        return ColumnFinder.address(table.columns(), column, text -> Label.of(text, name -> false));
    }

    /** The unit in which a column is read; none while that is in doubt. */
    public Optional<String> unit(Binding binding) {
        try {
            return Optional.of(scale(binding, table.columns()).text());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Whether the headings alone say which columns are meant, and nothing speaks for another sign. */
    public boolean isPlain() {
        return guesses.isEmpty()
                && bindings.size() == 2
                && bindings.stream().noneMatch(this::looksTurned)
                && unread().isEmpty()
                && bindings.stream().allMatch(bound -> unit(bound).isPresent());
    }

    /** {@code remarks} is told, in sentences, what was guessed and what was not read. One bad row refuses the whole. */
    public Observations observations(Consumer<Message> remarks) {
        return read(new ArrayList<>(), remarks);
    }

    /** As points of a chart. A long log is thinned evenly, and keeps its extremes. */
    public PointSet points(Consumer<Message> remarks) {
        List<String> labels = new ArrayList<>();
        Observations all = read(labels, remarks);
        int every = all.size() > THINNED ? (all.size() - 1) / THINNED + 1 : 1;
        Set<Integer> kept = new TreeSet<>();
        IntStream.iterate(0, i -> i < all.size(), i -> i + every).forEach(kept::add);
        for (ToDoubleFunction<Integer> figure : List.<ToDoubleFunction<Integer>>of(
                all::measured, i -> all.input(i, 0), i -> -all.measured(i), i -> -all.input(i, 0))) {
            IntStream.range(0, all.size())
                    .boxed()
                    .max(Comparator.comparingDouble(figure))
                    .ifPresent(kept::add);
        }
        if (every > 1) {
            remarks.accept(
                    Message.of("Of {0} rows, one in {1} is kept, and the extremes.", Numbers.count(all.size()), every));
        }
        return new PointSet(
                Opening.stem(file.toString()),
                all.inputs().get(0),
                all.output(),
                kept.stream()
                        .map(i -> new PointSet.Measured(all.input(i, 0), all.measured(i), labels.get(i)))
                        .toList());
    }

    private Observations read(List<String> labels, Consumer<Message> remarks) {
        requireColumns();
        Optional<Integer> label =
                columns().filter(i -> LABELS.contains(Spelling.fold(name(i)))).findFirst();
        Notation notation =
                survey.notation(bindings.stream().map(Binding::column).toList());
        IdentityHashMap<List<ColumnHeading>, List<Scale>> scales = new IdentityHashMap<>();
        List<Quantity> numbers = bindings.stream()
                .map(bound -> Quantity.of(bound.role.key, "", "", bound.role.unit.unit())
                        .signed())
                .toList();
        List<double[]> rows = new ArrayList<>();
        long[] empty = {0};
        long[] noisy = {0};
        table.forEachLine(line -> {
            try {
                table.requireAligned(line);
                line.row().cells().forEach(MeasuredTable::requireSpecimen);
                if (bindings.stream()
                        .anyMatch(bound ->
                                NOTHING.matcher(line.row().text(bound.column)).matches())) {
                    empty[0]++;
                    return;
                }
                List<Scale> units = scales.computeIfAbsent(
                        line.block().columns(),
                        headings -> bindings.stream()
                                .map(bound -> scale(bound, headings))
                                .toList());
                double[] row = new double[bindings.size()];
                Arrays.setAll(row, k -> figure(bindings.get(k), numbers.get(k), units.get(k), line, notation));
                if (Arrays.stream(row).anyMatch(Double::isNaN)) {
                    noisy[0]++;
                } else {
                    rows.add(row);
                    labels.add(label.map(line.row()::text).orElse(""));
                }
            } catch (InputException e) {
                throw table.fault(line, e.message());
            }
        });
        if (rows.isEmpty()) {
            throw table.headerFault("no row has a figure in every column that is read");
        }
        survey.remarks().forEach(remarks);
        guesses.forEach(remarks);
        if (empty[0] > 0) {
            remarks.accept(Message.of("Rows passed over for an empty cell: {0}.", Numbers.count(empty[0])));
        }
        if (noisy[0] > 0) {
            remarks.accept(Message.of(
                    "Rows passed over for a reading about 0 that the model does not allow: {0}.",
                    Numbers.count(noisy[0])));
        }
        bindings.stream()
                .filter(this::looksTurned)
                .forEach(bound -> remarks.accept(Message.quoting(
                        "The column {0} is negative, and {1} is not; its sign may need turning.",
                        InputException.quote(name(bound.column)), bound.role.key)));
        if (!unread().isEmpty()) {
            remarks.accept(Message.quoting("These columns are not read: {0}.", unread()));
        }
        return new Observations(
                bindings.stream()
                        .flatMap(bound -> Stream.ofNullable(bound.role.input))
                        .toList(),
                Objects.requireNonNull(bindings.get(bindings.size() - 1).role.output),
                rows);
    }

    /** NaN for noise beyond a limit. */
    private double figure(Binding bound, Quantity any, Scale scale, Line line, Notation ofText) {
        Cell cell = line.row().cell(bound.column);
        Notation notation = CellNumbers.notation(cell, ofText);
        if (bound.role.input instanceof Choice<?> choice) {
            return choice.read(cell.text(), notation);
        }
        double value = scale.read(any, cell.text(), notation, bound.sign);
        if (bound.role.input instanceof Quantity input && !input.allows(value)) {
            double largest = scale.engine(
                    any,
                    BigDecimal.valueOf(survey.column(bound.column).largest).toPlainString(),
                    Notation.DECIMAL_POINT);
            return input.least() == 0 && value <= 0 && -value <= NOISE * largest && survey.rows() > 1
                    ? Double.NaN
                    : scale.read(input, cell.text(), notation, bound.sign);
        }
        return value;
    }

    private Scale scale(Binding bound, List<ColumnHeading> headings) {
        ColumnHeading heading = bound.column < headings.size() ? headings.get(bound.column) : ColumnHeading.BLANK;
        String unit = bound.unit.isEmpty() ? heading.unit() : bound.unit;
        if (bound.role.unit instanceof Product product
                && List.of(product.plain(), product.symbol()).contains(unit)) {
            return Scale.of(Unit.NONE);
        }
        return bound.unit.isEmpty()
                ? heading.scale(bound.role.unit.unit())
                : new Label(heading.name(), unit).scaleFor(bound.role.unit.unit());
    }

    private void requireColumns() {
        for (Binding one : bindings) {
            bindings.stream()
                    .filter(other -> other.column > one.column && isAlike(one.role, other.role))
                    .findFirst()
                    .ifPresent(other -> {
                        throw table.headerFault(
                                "{0} and {1} could both be meant; keep or rename one",
                                InputException.quote(name(one.column)), InputException.quote(name(other.column)));
                    });
        }
        List<Role> inputs = roles.stream().filter(role -> role.input != null).toList();
        if (bindings.stream().noneMatch(bound -> bound.role.input == null)
                || (inputs.size() == 1 && bindings.size() < 2)) {
            Message y = Message.quoting("a column {0} (or y)", roles.get(inputs.size()).key);
            Message wanted =
                    inputs.size() == 1 ? Message.quoting("a column {0} (or x) and {1}", inputs.get(0).key, y) : y;
            throw table.namesNothing()
                    ? InputException.of("{0}: no row near the top names {1}", file, wanted)
                    : table.headerFault("the points need {0}", wanted);
        }
    }

    /** Whether a column is mostly negative, where the model has a positive figure. */
    private boolean looksTurned(Binding bound) {
        Role role = bound.role;
        Survey.Column column = survey.column(bound.column);
        return bound.sign == Sign.SAME
                && column.hasNegative
                && column.highest < 0.05 * column.largest
                && (role.input != null
                                ? design.get(role.input)
                                : Objects.requireNonNull(role.output)
                                        .reading(design, 0)
                                        .y())
                        > 0;
    }

    private String unread() {
        return columns()
                .filter(i -> survey.column(i).hasNumbers
                        && !LABELS.contains(Spelling.fold(name(i)))
                        && bindings.stream().noneMatch(bound -> bound.column == i))
                .filter(i -> said.stream().noneMatch(wish -> wish.heading().equals(address(i))))
                .map(i -> InputException.quote(name(i)))
                .collect(Collectors.joining(", "));
    }

    /** A spreadsheet's row of means or totals would be drawn as one more measurement. */
    private static void requireSpecimen(Cell cell) {
        if (cell instanceof Cell.Words words
                && !CellNumbers.isNumber(cell)
                && STATISTIC.matcher(words.text()).matches()) {
            throw InputException.of(
                    "{0} is a sum or a statistic, and no measured point; remove the row",
                    InputException.quote(cell.text()));
        }
    }

    private Stream<Integer> columns() {
        return IntStream.range(0, width()).boxed();
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }

    private String heading(int column) {
        return table.columns().get(column).written();
    }
}
