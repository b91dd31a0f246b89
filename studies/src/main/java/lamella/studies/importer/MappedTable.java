package lamella.studies.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.importer.InputTable.Stretch;
import lamella.studies.study.TableMapping;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/**
 * A table whose columns are matched to a model's parameters as far as they can be. It can be shown while it is in
 * doubt; a {@link CheckedTable} takes it only once it is not.
 */
public final class MappedTable {
    /**
     * A column that sets a parameter.
     *
     * @param unit what the user has said, in place of the table's; empty if nothing
     */
    public record Binding(int column, Parameter parameter, String unit, Sign sign) {}

    private static final int FIRST_ROWS = 5;
    private static final int MOST_SWITCHINGS = 5000;

    final TableRequest request;
    final InputTable table;
    final Survey survey;
    final ParameterNames names;
    /** The columns that the user has said are not to be read. */
    final Set<Integer> dismissed = new HashSet<>();
    /** The base design under each setting of the choices that the rows make. */
    final List<Design> switched;

    private final List<Binding> bindings;
    private final List<List<Cell>> firstRows = new ArrayList<>();
    private final int width;

    public MappedTable(TableRequest request) {
        this.request = request;
        names = new ParameterNames(model(), request.mapping());
        table = new InputTable(request.file(), request.encoding(), names, request.sheet(), false);
        List<Binding> choices = match(table.columns().size()).stream()
                .filter(binding -> binding.parameter instanceof Choice<?>)
                .toList();
        Set<List<String>> chosen = new LinkedHashSet<>();
        survey = new Survey(table, Ceiling.TABLE_ROWS, line -> {
            if (firstRows.size() < FIRST_ROWS) {
                firstRows.add(line.row().cells());
            }
            if (chosen.size() < MOST_SWITCHINGS && (chosen.isEmpty() || !choices.isEmpty())) {
                chosen.add(choices.stream()
                        .map(choice -> line.row().text(choice.column))
                        .toList());
            }
        });
        width = ResultColumns.earlier(model(), table.columns());
        bindings = match(width);
        switched = chosen.stream()
                .map(texts -> switched(choices, texts))
                .distinct()
                .toList();
    }

    private List<Binding> match(int columns) {
        List<Binding> all = new ArrayList<>();
        Set<Integer> said = new HashSet<>();
        for (TableMapping.Column wish : request.mapping().columns()) {
            for (int column : find(wish.heading())) {
                said.add(column);
                // What was said of "M [kNm]" must not give its unit to another file's "M [MNm]".
                boolean itsUnit = table.columns().get(column).unit().isEmpty()
                        || wish.heading().startsWith("#")
                        || Spelling.fold(wish.heading()).equals(Spelling.fold(heading(column)));
                if (wish.key().isEmpty()) {
                    dismissed.add(column);
                } else {
                    all.add(new Binding(
                            column, model().parameter(wish.key()), itsUnit ? wish.unit() : "", wish.sign()));
                }
            }
        }
        Set<Parameter> taken =
                new HashSet<>(all.stream().map(Binding::parameter).toList());
        for (int column = 0; column < columns; column++) {
            List<Parameter> meant = names.meant(table.columns().get(column).label());
            if (!said.contains(column) && meant.size() == 1 && !taken.contains(meant.get(0))) {
                all.add(new Binding(column, meant.get(0), "", Sign.SAME));
            }
        }
        all.sort(Comparator.comparingInt(Binding::column));
        return List.copyOf(all);
    }

    private Design switched(List<Binding> choices, List<String> texts) {
        Design design = request.base();
        for (int i = 0; i < texts.size(); i++) {
            try {
                design = design.with(choices.get(i).parameter, texts.get(i), Notation.UNKNOWN);
            } catch (InputException bad) {
                // its row reports it
            }
        }
        return design;
    }

    /** The columns of a heading, with or without its unit; "#3" is the third. */
    public List<Integer> find(String heading) {
        return ColumnFinder.find(table.columns(), heading, names::label);
    }

    /** A heading that {@link #find} takes for this column alone. */
    public String address(int column) {
        return ColumnFinder.address(table.columns(), column, names::label);
    }

    /** The heading as the user wrote it, with any unit from the rows around it. */
    public String heading(int column) {
        return table.columns().get(column).written();
    }

    /** How many columns are the user's: the results of an earlier run make way. */
    public int width() {
        return width;
    }

    public List<Binding> bindings() {
        return bindings;
    }

    public List<List<Cell>> firstRows() {
        return List.copyOf(firstRows);
    }

    /** Whether the user has said that a column is not to be read. */
    public boolean isDismissed(int column) {
        return dismissed.contains(column);
    }

    /** The base design with the switches flipped that leave a column of forces without effect. */
    public Design withForcesInUse() {
        Design design = request.base();
        for (Parameter parameter : read()) {
            design = ParameterNames.isForce(parameter) && !isUsed(parameter) ? design.using(parameter) : design;
        }
        return design;
    }

    /** The unit in which a column is read; none while that is in doubt. */
    public Optional<String> unit(Binding binding) {
        try {
            return Optional.of(scale(binding, survey.blocks().iterator().next()).text());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    Scale scale(Binding binding, Stretch block) {
        ColumnHeading heading =
                binding.column < block.columns().size() ? block.columns().get(binding.column) : ColumnHeading.BLANK;
        Unit own = Scale.unitOf(binding.parameter);
        return !binding.unit.isEmpty()
                        && heading.unit()
                                .equals(table.columns().get(binding.column).unit())
                ? new Label(heading.name(), binding.unit).scaleFor(own)
                : heading.scale(own);
    }

    /** The column beside this one that gives each row's unit; −1 if there is none. */
    int unitColumn(int column) {
        return column + 1 < width && isOfUnits(column + 1) && Scale.looksLikeUnit(survey.column(column + 1).first)
                ? column + 1
                : -1;
    }

    boolean isOfUnits(int column) {
        return table.columns().get(column).name().matches("(?i)(.*[ _-])?(units?|enota|einheit)");
    }

    List<Integer> unread() {
        return IntStream.range(0, width)
                .filter(column -> bindings.stream()
                        .noneMatch(binding -> binding.column == column || unitColumn(binding.column) == column))
                .boxed()
                .toList();
    }

    Collection<Parameter> read() {
        return bindings.stream().map(Binding::parameter).toList();
    }

    boolean isUsed(Parameter parameter) {
        return switched.stream().anyMatch(design -> design.uses(parameter));
    }

    Doubts doubts(int column) {
        return new Doubts(table.columns().get(column), survey.column(column));
    }

    Model model() {
        return request.base().model();
    }
}
