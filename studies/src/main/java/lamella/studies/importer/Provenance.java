package lamella.studies.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.importer.MappedTable.Binding;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.sweep.Usage;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/** Where each input of a checked table came from, and what of the table was not used. */
public final class Provenance {
    public enum Source implements Option {
        TABLE,
        SETTING,
        DEFAULT
    }

    /**
     * One input of every row.
     *
     * @param text the column's heading, or the value that every row takes
     * @param unit that of the column
     */
    public record Input(Parameter parameter, Source source, String text, String unit, Sign sign) {
        Message described() {
            if (source != Source.TABLE) {
                return Message.verbatim(parameter.key() + "=" + text);
            }
            Message how = Message.join(
                    ", ",
                    List.of(
                            Message.verbatim(
                                    text.equals(parameter.key()) || text.equals(Table.heading(parameter)) ? "" : text),
                            text.contains(unit)
                                            || unit.equals(
                                                    Scale.unitOf(parameter).plain())
                                    ? Message.EMPTY
                                    : Message.quoting("in {0}", unit),
                            sign == Sign.SAME ? Message.EMPTY : Message.of(sign.label())));
            return Message.quoting(how.isEmpty() ? "{0}" : "{0} ({1})", parameter.key(), how);
        }
    }

    private final MappedTable mapped;
    private final List<Input> inputs = new ArrayList<>();

    Provenance(MappedTable mapped) {
        this.mapped = mapped;
        Design base = mapped.request.base();
        Design defaults = base.model().defaults();
        for (Binding binding : mapped.bindings()) {
            inputs.add(new Input(
                    binding.parameter(),
                    Source.TABLE,
                    mapped.address(binding.column()),
                    mapped.unit(binding).orElseThrow(),
                    binding.sign()));
        }
        for (Parameter parameter : base.model().parameters()) {
            if (!mapped.read().contains(parameter) && mapped.isUsed(parameter)) {
                boolean set = mapped.request.given().contains(parameter)
                        || !base.text(parameter).equals(defaults.text(parameter));
                inputs.add(new Input(
                        parameter, set ? Source.SETTING : Source.DEFAULT, base.text(parameter), "", Sign.SAME));
            }
        }
    }

    /** Every parameter that has a column or is in use in some row. */
    public List<Input> inputs() {
        return List.copyOf(inputs);
    }

    /** The headings of the columns that are kept unread. */
    public List<String> unread() {
        return mapped.unread().stream()
                .map(mapped::heading)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** What had to be chosen, passed over or left unchecked, a sentence each. */
    public List<String> remarks() {
        return noticed().stream().map(Message::english).toList();
    }

    private List<Message> noticed() {
        List<Message> remarks = new ArrayList<>();
        Message otherForces = listed(inputs.stream()
                .filter(input -> input.source != Source.TABLE && ParameterNames.isForce(input.parameter)));
        if (!otherForces.isEmpty() && mapped.read().stream().anyMatch(ParameterNames::isForce)) {
            remarks.add(Message.of("Forces that are not from the table: {0}.", otherForces));
        } else if (!otherForces.isEmpty()
                && ParameterNames.forces(mapped.model()).stream().allMatch(mapped::isUsed)) {
            remarks.add(Message.of("No force is from the table: {0}.", otherForces));
        }
        List<Quantity> read = ParameterNames.forces(mapped.model()).stream()
                .filter(mapped.read()::contains)
                .toList();
        if (!read.isEmpty()) {
            remarks.add(conventions(read));
        }
        withoutEffect().forEach(warning -> remarks.add(Message.of("Without effect: {0}.", warning)));
        mapped.read().stream()
                .filter(mapped.request.given()::contains)
                .forEach(parameter -> remarks.add(
                        Message.quoting("The table's {0} takes the place of the setting.", parameter.key())));
        String unchecked = uncheckedForces().stream()
                .map(column -> InputException.quote(mapped.address(column)))
                .collect(Collectors.joining(", "));
        if (!unchecked.isEmpty()) {
            remarks.add(Message.quoting("These forces are not 0, and are not checked: {0}.", unchecked));
        }
        remarks.addAll(mapped.survey.remarks());
        return remarks;
    }

    /** All of it in one paragraph, but for the values of the defaults. */
    Message told() {
        String kept = unread().stream().map(InputException::quote).collect(Collectors.joining(", "));
        Message settings = listed(from(Source.SETTING));
        return Message.join(
                " ",
                List.of(
                        Message.quoting(
                                kept.isEmpty()
                                        ? "Read {0} from the table."
                                        : "Read {0} from the table; kept {1} unread.",
                                listed(from(Source.TABLE)),
                                kept),
                        Message.of(
                                settings.isEmpty()
                                        ? "All other inputs are defaults."
                                        : "From the settings: {0}; all other inputs are defaults.",
                                settings),
                        Message.join(" ", noticed())));
    }

    /** The settings of the base design, each with where the rows took it from. */
    public Table settings() {
        Table all = Table.settings(mapped.request.base());
        return new Table(Stream.concat(all.header().stream(), Stream.of("from")).toList(), sink -> {
            all.rows().forEach(row -> {
                Optional<Input> input = inputs.stream()
                        .filter(one -> one.parameter.key().equals(row.get(0).text()))
                        .findFirst();
                List<Cell> cells = new ArrayList<>(row);
                input.filter(one -> one.source == Source.TABLE).ifPresent(one -> {
                    cells.set(
                            1, Cell.of("column " + one.text + (one.sign == Sign.SAME ? "" : ", " + one.sign.label())));
                    cells.set(2, Cell.of(one.unit));
                    cells.set(3, Cell.of(one.parameter.label()));
                });
                cells.add(Cell.of(input.map(one -> one.source.key()).orElse("")));
                sink.accept(cells);
            });
            remarks().forEach(remark -> sink.accept(List.of(Cell.of("remark"), Cell.of(remark))));
        });
    }

    String fromTable() {
        return listed(from(Source.TABLE)).english();
    }

    String fromElsewhere() {
        String settings = listed(from(Source.SETTING)).english();
        String defaults = listed(from(Source.DEFAULT)).english();
        return ((settings.isEmpty() ? "" : "Settings: " + settings + ". ")
                        + (defaults.isEmpty() ? "" : "Defaults: " + defaults + "."))
                .strip();
    }

    List<Message> withoutEffect() {
        return Usage.idle(
                mapped.switched.get(0),
                mapped.read().stream()
                        .filter(parameter -> !mapped.isUsed(parameter))
                        .toList(),
                List.of());
    }

    /** The unread columns of internal forces, such as torsion and weak-axis bending. */
    List<Integer> uncheckedForces() {
        return mapped.unread().stream()
                .filter(column -> mapped.read().stream().anyMatch(ParameterNames::isForce)
                        && mapped.survey.column(column).hasNonZero
                        && mapped.doubts(column).isInternalForce())
                .toList();
    }

    static Message conventions(Collection<Quantity> forces) {
        return Message.join(
                " ",
                forces.stream()
                        .collect(Collectors.groupingBy(
                                Quantity::signConvention,
                                LinkedHashMap::new,
                                Collectors.mapping(Quantity::key, Collectors.joining(", "))))
                        .entrySet()
                        .stream()
                        .map(same -> Message.of(
                                "{0} ({1}).",
                                same.getKey().replaceFirst("\\.$", ""), Message.verbatim(same.getValue())))
                        .toList());
    }

    private Stream<Input> from(Source source) {
        return inputs.stream().filter(input -> input.source == source);
    }

    private static Message listed(Stream<Input> some) {
        return Message.join(", ", some.map(Input::described).toList());
    }
}
