package lamella.studies.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.importer.InputTable.Line;
import lamella.studies.importer.InputTable.Stretch;
import lamella.studies.importer.MappedTable.Binding;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.sweep.Usage;
import lamella.studies.table.Cell;

/** Turns the rows of a sound table into designs, and into the cells that are written back. Safe on any thread. */
final class RowReader {
    private final MappedTable mapped;
    private final List<Binding> bindings;
    private final Notation notation;
    /** Those of the first header, under whose headings all rows are written. */
    private final List<Scale> firstScales;

    private final int[] unitColumns;
    private final int[] bindingOf;
    private final boolean[] naming;

    RowReader(MappedTable mapped) {
        this.mapped = mapped;
        bindings = mapped.bindings();
        Notation stated = mapped.request.mapping().decimal();
        notation = stated == Notation.UNKNOWN
                ? mapped.survey.notation(bindings.stream().map(Binding::column).toList())
                : stated;
        firstScales = scales(mapped.survey.blocks().iterator().next());
        unitColumns = bindings.stream()
                .mapToInt(binding -> mapped.unitColumn(binding.column()))
                .toArray();
        bindingOf = new int[mapped.width()];
        naming = new boolean[mapped.width()];
        for (int column = 0; column < mapped.width(); column++) {
            bindingOf[column] = bindings.stream().map(Binding::column).toList().indexOf(column);
            ColumnHeading heading = mapped.table.columns().get(column);
            naming[column] = mapped.doubts(column).isNaming()
                    && heading.unit().isEmpty()
                    && !heading.name().matches("(?i)[xyz]|.*(station| at).*");
        }
    }

    List<Scale> scales(Stretch block) {
        return bindings.stream().map(binding -> mapped.scale(binding, block)).toList();
    }

    /** A column's heading in the results, which must read back in the unit that was used, wherever that was stated. */
    String heading(int column) {
        ColumnHeading heading = mapped.table.columns().get(column);
        if (bindingOf[column] < 0) {
            return mapped.heading(column);
        }
        Scale scale = firstScales.get(bindingOf[column]);
        Optional<Scale> shown = heading.unit().isEmpty()
                ? Optional.of(
                        Scale.of(Scale.unitOf(bindings.get(bindingOf[column]).parameter())))
                : Scale.parse(heading.unit(), scale.unit());
        return shown.filter(scale::isSameAs).isPresent()
                ? mapped.heading(column)
                : heading.name() + (scale.text().isEmpty() ? "" : " [" + scale.text() + "]");
    }

    Design design(Line line, List<Scale> scales) {
        mapped.table.requireAligned(line);
        Design design = mapped.request.base();
        for (int i = 0; i < bindings.size(); i++) {
            Binding binding = bindings.get(i);
            Cell cell = line.row().cell(binding.column());
            if (cell.equals(CellNumbers.UNCALCULATED)) {
                throw InputException.of(
                        "{0}: its formula has not been calculated; open the workbook in a spreadsheet, recalculate it and save it",
                        binding.parameter().key());
            } else if (!cell.equals(Cell.EMPTY)) {
                try {
                    design = scales.get(i)
                            .set(
                                    design,
                                    binding.parameter(),
                                    text(line, i),
                                    CellNumbers.notation(cell, notation),
                                    binding.sign());
                } catch (InputException e) {
                    throw InputException.of("{0}{1}", e.message(), advice(binding, e.reason()));
                }
            }
        }
        for (Binding binding : bindings) {
            Parameter parameter = binding.parameter();
            if (line.row().cell(binding.column()).equals(Cell.EMPTY) && design.uses(parameter)) {
                throw InputException.of(
                        "{0}: the cell is empty; give a value ({1})", parameter.key(), parameter.limits());
            }
        }
        for (Parameter parameter : design.model().parameters()) {
            if (parameter instanceof Choice<?> choice
                    && design.refusal(choice, design.option(choice)).isPresent()) {
                Usage.requireNoConflict(design, List.of());
            }
        }
        return design;
    }

    /** A sentence for each force that a row gives and its own switches turn off. */
    List<String> idleForces(Line line, Design design) {
        List<Parameter> idle = new ArrayList<>();
        for (Binding binding : bindings) {
            if (ParameterNames.isForce(binding.parameter())
                    && !design.uses(binding.parameter())
                    && !line.row().cell(binding.column()).equals(Cell.EMPTY)) {
                idle.add(binding.parameter());
            }
        }
        return idle.isEmpty()
                ? List.of()
                : Usage.unused(design, idle, List.of()).stream()
                        .map(why -> why + ".")
                        .toList();
    }

    /** The user's cells, with their own signs. Numbers become real numbers, and an option its key. */
    void addCells(Line line, List<Scale> scales, boolean sound, List<Cell> cells) {
        for (int column = 0; column < bindingOf.length; column++) {
            Cell cell = line.row().cell(column);
            int i = bindingOf[column];
            try {
                cells.add(
                        cell.equals(Cell.EMPTY)
                                ? cell
                                : i < 0 ? kept(line, column) : understood(line, i, scales.get(i), sound));
            } catch (InputException unreadable) {
                cells.add(cell);
            }
        }
    }

    private Cell understood(Line line, int i, Scale scale, boolean sound) {
        Binding binding = bindings.get(i);
        Cell cell = line.row().cell(binding.column());
        Notation mark = CellNumbers.notation(cell, notation);
        if (binding.parameter() instanceof Quantity quantity) {
            BigDecimal simple = scale.equals(firstScales.get(i)) ? CellNumbers.simple(cell.text(), mark) : null;
            if (simple != null) {
                return Cell.of(simple.doubleValue());
            }
            return unitColumns[i] >= 0 ? cell : firstScales.get(i).show(scale.engine(quantity, cell.text(), mark));
        }
        return sound
                ? Cell.of(scale.set(mapped.request.base(), binding.parameter(), cell.text(), mark, Sign.SAME)
                        .text(binding.parameter()))
                : cell;
    }

    private Cell kept(Line line, int column) {
        Cell cell = line.row().cell(column);
        List<ColumnHeading> headings = line.block().columns();
        String unit = column < headings.size()
                        && !headings.get(column).equals(mapped.table.columns().get(column))
                ? headings.get(column).unit()
                : "";
        if (!unit.isEmpty() && !unit.equals(mapped.table.columns().get(column).unit())) {
            return Cell.of(cell.text() + " " + unit);
        }
        Survey.Column all = mapped.survey.column(column);
        String text = CellNumbers.unmarked(cell.text());
        // Members 1.1 and 1.10 are two.
        if (cell instanceof Cell.Amount
                || !all.isPlain
                || (naming[column] && !text.chars().allMatch(Character::isDigit))) {
            return cell;
        }
        Notation mark = all.notation == Notation.UNKNOWN ? notation : all.notation;
        BigDecimal simple = CellNumbers.simple(text, mark);
        return Cell.of(simple == null ? mark.read(text, Unit.NONE) : simple.doubleValue());
    }

    private String text(Line line, int i) {
        String text = line.row().text(bindings.get(i).column());
        return unitColumns[i] < 0 ? text : text + " " + line.row().text(unitColumns[i]);
    }

    private Message advice(Binding binding, String reason) {
        String heading = mapped.table.columns().get(binding.column()).name();
        String key = binding.parameter().key();
        if (reason.contains(" is ambiguous")) {
            return mapped.request.advice(
                    "; or state the mark with --decimal comma or --decimal point",
                    "; or choose the decimal mark below");
        }
        return ParameterNames.isForce(binding.parameter())
                        && binding.sign() == Sign.SAME
                        && reason.contains(" is not allowed")
                ? mapped.request.advice(
                        " --column '" + heading + "=-" + key + "' turns the sign, and =|" + key + "| takes the size.",
                        " The chooser above the column can turn its sign.")
                : Message.EMPTY;
    }
}
