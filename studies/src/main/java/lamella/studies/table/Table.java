package lamella.studies.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Unit;

/** Figures for export. The rows are produced as they are written, so a table of any length takes no memory. */
public record Table(List<String> header, Rows rows) {
    @FunctionalInterface
    public interface Rows {
        void forEach(Consumer<List<Cell>> sink);
    }

    public static Table of(List<String> header, List<List<Cell>> rows) {
        return new Table(header, rows::forEach);
    }

    /** A column's heading: "height [mm]". */
    public static String heading(String name, Unit unit) {
        return unit == Unit.NONE ? name : name + " [" + unit.plain() + "]";
    }

    public static String heading(Parameter parameter) {
        return heading(parameter.key(), parameter instanceof Quantity quantity ? quantity.unit() : Unit.NONE);
    }

    /** Every setting of a design. */
    public static Table settings(Design design) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(List.of(
                Cell.of("model"),
                Cell.of(design.model().key()),
                Cell.EMPTY,
                Cell.of(design.model().title())));
        for (Parameter parameter : design.model().inputs()) {
            Cell value = parameter instanceof Scalar scalar
                    ? Cell.of(scalar, design.get(scalar))
                    : Cell.of(design.text(parameter));
            rows.add(List.of(
                    Cell.of(parameter.key()),
                    value,
                    Cell.of(
                            parameter instanceof Quantity quantity
                                    ? quantity.unit().plain()
                                    : ""),
                    Cell.of(parameter.label() + (design.uses(parameter) ? "" : " (not in use)"))));
        }
        return of(List.of("setting", "value", "unit", "meaning"), rows);
    }
}
