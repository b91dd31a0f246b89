package lamella.studies.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.LaterKeys;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.importer.InputTable.Stretch;
import lamella.studies.importer.MappedTable.Binding;
import lamella.studies.study.TableMapping;
import lamella.studies.sweep.Usage;
import lamella.studies.table.Cell;

/** The rule of tables: a number that looks meant for the model is used as meant, or the table is refused. */
final class Refusals {
    private static final String CHOOSE = "Choose above each such column what it sets, or \"Not read\".";

    private final MappedTable mapped;
    private final TableRequest request;
    /** Unread, not dismissed by the user, and not one of Lamella's own results. */
    private final List<Integer> open;
    /** Set by neither the table nor the user. */
    private final List<Parameter> unset;

    private Refusals(MappedTable mapped) {
        this.mapped = mapped;
        request = mapped.request;
        List<String> results = Stream.<Output>concat(mapped.model().checks().stream(), mapped.model().values().stream())
                .map(Output::key)
                .toList();
        open = mapped.unread().stream()
                .filter(column -> !mapped.dismissed.contains(column) && !results.contains(name(column)))
                .toList();
        unset = mapped.model().parameters().stream()
                .filter(parameter ->
                        !mapped.read().contains(parameter) && !request.given().contains(parameter))
                .toList();
    }

    /** Throws the first doubt, with what would settle it. */
    static void requireNone(MappedTable mapped) {
        Refusals refusals = new Refusals(mapped);
        refusals.requireBound();
        refusals.requireUnits();
        refusals.requireNoUnitElsewhere();
        refusals.requireEffect();
        refusals.requireForces();
        refusals.requireMainAxis();
        refusals.requireNoLookalike();
        refusals.requireLoads();
        refusals.requireNoSection();
        refusals.requireNoSettingInTitles();
        if (mapped.bindings().isEmpty()) {
            String key = mapped.model().key();
            throw mapped.table.headerFault(
                    "no row near the top names a parameter of {0}, such as {1}{2}",
                    key,
                    mapped.model().leading().stream().limit(3).map(Scalar::key).collect(Collectors.joining(", ")),
                    mapped.request.advice(
                            "; `lamella models " + key + "` lists them, and --column HEADING=KEY maps any heading",
                            ". Choose above each column what it sets."));
        }
    }

    private void requireBound() {
        for (TableMapping.Column wish : request.mapping().columns()) {
            if (request.front() == TableRequest.Front.COMMAND_LINE
                    && !wish.key().isEmpty()
                    && mapped.find(wish.heading()).isEmpty()) {
                List<String> headings = IntStream.range(0, mapped.width())
                        .mapToObj(mapped::address)
                        .toList();
                throw fault(Spelling.unknown(wish.heading(), headings, "a column of the table")
                        .message());
            }
        }
        Map<Parameter, Binding> seen = new HashMap<>();
        for (Binding binding : mapped.bindings()) {
            Binding other = seen.put(binding.parameter(), binding);
            if (other != null) {
                throw fault(
                        "{0} has two columns, {1} and {2}{3}",
                        binding.parameter().key(),
                        quoted(other.column()),
                        quoted(binding.column()),
                        request.advice(
                                "; name the one to read, as in " + option(other.column(), binding.parameter()),
                                ". Choose \"Not read\" above one."));
            } else if (binding.sign() != TableMapping.Sign.SAME && !(binding.parameter() instanceof Quantity)) {
                throw fault(
                        "{0} is not a number, and has no sign to turn",
                        binding.parameter().key());
            }
        }
    }

    private void requireUnits() {
        for (Stretch block : mapped.survey.blocks()) {
            for (Binding binding : mapped.bindings()) {
                try {
                    mapped.scale(binding, block);
                } catch (InputException e) {
                    throw mapped.table.fault(block, e.message());
                }
            }
        }
        for (Binding binding : mapped.bindings()) {
            String first = CellNumbers.unmarked(mapped.survey.column(binding.column()).first);
            String unit = Label.tidy(first.substring(CellNumbers.digitsEnd(first)));
            if (binding.parameter() instanceof Quantity quantity && Scale.looksLikeUnit(unit) && !Scale.isKnown(unit)) {
                throw fault(
                        "{0}: {1} has a unit that Lamella does not know; {2}",
                        quantity.key(), InputException.quote(first), Scale.allowed(quantity.unit()));
            }
        }
    }

    /** A sheet named "Forces in MN", or a column of units that stands beside no force, is never read as their unit. */
    private void requireNoUnitElsewhere() {
        List<String> mentioned = Stream.concat(
                        mapped.survey.sheets().stream(),
                        IntStream.range(0, mapped.width())
                                .filter(column -> mapped.isOfUnits(column) && open.contains(column))
                                .mapToObj(column -> "units " + mapped.survey.column(column).first))
                .flatMap(text -> Header.mentions(new TableRow(0, List.of(Cell.of(text)), 1)))
                .toList();
        for (Binding binding : mapped.bindings()) {
            ColumnHeading heading = mapped.table.columns().get(binding.column());
            if (Doubts.isAction(binding.parameter())
                    && binding.unit().isEmpty()
                    && heading.unit().isEmpty()
                    && mapped.unitColumn(binding.column()) < 0) {
                try {
                    heading.requireUndoubted(mentioned, Scale.unitOf(binding.parameter()));
                } catch (InputException e) {
                    throw fault(e.message());
                }
            }
        }
    }

    private void requireEffect() {
        List<Parameter> idle = mapped.read().stream()
                .filter(parameter -> !mapped.isUsed(parameter))
                .toList();
        Optional<Parameter> force =
                idle.stream().filter(ParameterNames::isForce).findFirst();
        if (!idle.isEmpty()
                && (force.isPresent() || idle.size() == mapped.read().size())) {
            Message why = whyIdle(force.orElse(idle.get(0)));
            throw fault(
                    force.isPresent()
                            ? "a column of forces would have no effect: {0}"
                            : "no column has any effect: {0}",
                    why);
        }
    }

    private void requireForces() {
        List<Quantity> forces = ParameterNames.forces(mapped.model());
        List<Quantity> missing = forces.stream().filter(unset::contains).toList();
        boolean none = missing.size() == forces.size();
        boolean allNeeded = forces.stream().allMatch(mapped::isUsed);
        Map<Integer, List<String>> doubts = new TreeMap<>();
        List<String> options = new ArrayList<>();
        List<Integer> left = new ArrayList<>(open);
        List<Quantity> named = new ArrayList<>();
        for (Quantity force : missing) {
            List<Integer> candidates = open.stream()
                    .filter(column -> mapped.isUsed(force)
                            ? mapped.doubts(column).couldBe(force, none && allNeeded)
                                    && (allNeeded || isStated(column, force))
                            : forces.stream()
                                            .filter(other -> !mapped.isUsed(other))
                                            .allMatch(unset::contains)
                                    && mapped.doubts(column).isNamedAs(force))
                    .sorted(Comparator.comparing((Integer column) -> !left.contains(column))
                            .thenComparing(column -> !meant(column).contains(force))
                            .thenComparing(column -> !mapped.doubts(column).isNamedAs(force))
                            .thenComparing(column -> -mapped.survey.column(column).largest))
                    .toList();
            if (!candidates.isEmpty()) {
                int column = candidates.get(0);
                named.add(force);
                doubts.computeIfAbsent(column, unused -> new ArrayList<>()).add(force.key());
                if (left.remove((Integer) column) || meant(column).contains(force)) {
                    options.add(option(column, force));
                }
            }
        }
        if (!doubts.isEmpty()) {
            Optional<Quantity> idle =
                    named.stream().filter(force -> !mapped.isUsed(force)).findFirst();
            throw fault(
                    "a force would not come from the table, although a column that is not read looks like it: {0}. {1}{2} {3}",
                    Message.join(
                            "; ",
                            doubts.entrySet().stream()
                                    .map(doubt -> Message.quoting(
                                            "{0} could be {1}",
                                            quoted(doubt.getKey()), Message.either(doubt.getValue())))
                                    .toList()),
                    request.advice(
                            "Settle it with " + String.join(" ", options)
                                    + " (=-KEY turns the sign); or give the force as a setting, or pass a column over with --keep.",
                            CHOOSE),
                    idle.map(force -> Message.of(" Besides, {0}.", whyIdle(force)))
                            .orElse(Message.EMPTY),
                    Provenance.conventions(named));
        }
    }

    /** Programs differ in which axis is the strong one, so a symbol is not trusted beside a larger force of its kind. */
    private void requireMainAxis() {
        for (Binding binding : mapped.bindings()) {
            if (binding.parameter() instanceof Quantity force
                    && force.forceSymbols().stream().anyMatch(name(binding.column())::equalsIgnoreCase)
                    && request.mapping().columns().stream()
                            .noneMatch(wish -> mapped.find(wish.heading()).contains(binding.column()))) {
                for (int column : open) {
                    if (mapped.doubts(column).outweighs(mapped.doubts(binding.column()), force)) {
                        throw fault(
                                "{0} is not read, but is larger than {1}, and could be {2} in its place. {3}",
                                quoted(column), quoted(binding.column()), force.key(), settle(column, force));
                    }
                }
            }
        }
    }

    /** The rule on forces, for the loads and for the forces of a sheet that names no symbols. */
    private void requireLoads() {
        List<Parameter> actions = mapped.model().parameters().stream()
                .filter(parameter ->
                        Doubts.isAction(parameter) && !ParameterNames.isForce(parameter) && mapped.isUsed(parameter))
                .toList();
        boolean allDefaults = unset.containsAll(actions)
                && ParameterNames.forces(mapped.model()).isEmpty();
        for (int column : open) {
            Doubts doubts = mapped.doubts(column);
            List<String> defaults = actions.stream()
                    .filter(action -> unset.contains(action)
                            && (doubts.holds(Scale.unitOf(action)) || (allDefaults && doubts.holdsActions())))
                    // A load that the model gained later, and that is off, must not refuse a table that used to be
                    // read.
                    .filter(action ->
                            !(((Scalar) action).initial() == 0 && LaterKeys.isLater(mapped.model(), action.key())))
                    .map(Parameter::key)
                    .toList();
            if (!defaults.isEmpty()) {
                throw fault(
                        "{0} looks like a load or a force, but is not read, while {1} would not come from the table. {2}",
                        quoted(column),
                        Message.each(defaults),
                        request.advice(
                                "Settle it with --column " + shell(mapped.address(column) + "=KEY") + " or --keep "
                                        + shell(mapped.address(column)) + ", or give those as settings",
                                CHOOSE));
            }
        }
    }

    private void requireNoSection() {
        List<String> sides = unset.stream()
                .map(Parameter::key)
                .filter(List.of("width", "height")::contains)
                .toList();
        for (int column : open) {
            if (!sides.isEmpty() && mapped.doubts(column).holdsSections()) {
                throw fault(
                        "{0} gives a section, such as {1}, but is not read. {2}",
                        quoted(column),
                        InputException.quote(mapped.survey.column(column).first),
                        request.advice(
                                "Give " + String.join(" and ", sides)
                                        + " as columns or settings, or pass it over with --keep "
                                        + shell(mapped.address(column)),
                                "Give its sides columns, or set their sliders and choose \"Not read\" above it."));
            }
        }
    }

    /** Where the model works out its own forces, a column of any numbers is not taken for one. */
    private boolean isStated(int column, Quantity force) {
        return mapped.doubts(column).isNamedAs(force)
                || Scale.parse(mapped.table.columns().get(column).unit(), force.unit())
                        .isPresent();
    }

    private void requireNoLookalike() {
        List<Parameter> unread = mapped.model().parameters().stream()
                .filter(parameter -> !mapped.read().contains(parameter))
                .toList();
        for (int column : open) {
            Doubts doubts = mapped.doubts(column);
            doubts.misspelt(meant(column).isEmpty() ? unread : List.of()).ifPresent(parameter -> {
                throw fault(
                        "{0} is not a parameter of {1}; did you mean {2}? {3}",
                        InputException.quote(name(column)),
                        mapped.model().key(),
                        parameter.key(),
                        settle(column, parameter));
            });
            List<Parameter> alike = unset.stream()
                    .filter(parameter -> mapped.isUsed(parameter)
                            && (meant(column).contains(parameter)
                                    || (parameter instanceof Choice<?> choice && doubts.holdsOptionsOf(choice))
                                    || (parameter instanceof Quantity quantity
                                            && doubts.resembles(quantity, mapped.model()))))
                    .toList();
            if (!alike.isEmpty()) {
                throw fault(
                        "{0} is not read, but could be {1}, which would not come from the table. {2}",
                        quoted(column),
                        Message.either(alike.stream().map(Parameter::key).toList()),
                        settle(column, alike.get(0)));
            }
        }
    }

    /** "Height: 1400" above the header is meant for every row. */
    private void requireNoSettingInTitles() {
        for (TableRow title : mapped.survey.titles()) {
            List<String> parts = title.cells().stream()
                    .flatMap(cell -> Stream.of(cell.text().split("[:=;]|, ")))
                    .map(Label::tidy)
                    .filter(part -> !part.isEmpty())
                    .toList();
            for (int i = 0; i + 1 < parts.size(); i++) {
                Label label = mapped.names.label(parts.get(i));
                String value = parts.get(i + 1)
                        + (i + 2 < parts.size() && Header.isSpeltAsUnit(parts.get(i + 2))
                                ? " " + parts.get(i + 2)
                                : "");
                for (Parameter parameter : mapped.names.meant(label)) {
                    if (unset.contains(parameter) && mapped.isUsed(parameter) && differs(label, parameter, value)) {
                        throw fault(
                                "row {0} gives {1} as {2}, but only columns are read. {3}",
                                title.number(),
                                parameter.key(),
                                InputException.quote(value),
                                request.advice(
                                        "Give it a column, or a setting: " + parameter.key() + "=…",
                                        "Give it a column, or set its slider to that value."));
                    }
                }
            }
        }
    }

    private boolean differs(Label label, Parameter parameter, String value) {
        try {
            return !label.apply(request.base(), parameter, value, Notation.UNKNOWN)
                    .equals(request.base());
        } catch (InputException notAValue) {
            return !(parameter instanceof Choice<?>) && CellNumbers.digitsEnd(value) > 0;
        }
    }

    private Message whyIdle(Parameter parameter) {
        Design design = mapped.switched.get(0);
        return Usage.idle(design, List.of(parameter), List.of()).get(0);
    }

    private Message settle(int column, Parameter parameter) {
        return request.advice(
                "Settle it with " + option(column, parameter) + " or --keep " + shell(mapped.address(column)), CHOOSE);
    }

    private String option(int column, Parameter parameter) {
        String name = mapped.find(name(column)).equals(List.of(column)) ? name(column) : mapped.address(column);
        return "--column " + shell(name + "=" + parameter.key());
    }

    private static String shell(String word) {
        return word.matches("[\\w=,.-]+")
                ? word
                : "'" + word.replaceAll("\\p{Cc}", " ").replace("'", "'\\''") + "'";
    }

    private List<Parameter> meant(int column) {
        return mapped.names.meant(mapped.table.columns().get(column).label());
    }

    private String name(int column) {
        return mapped.table.columns().get(column).name();
    }

    private String quoted(int column) {
        return InputException.quote(mapped.address(column));
    }

    private InputException fault(String template, Object... arguments) {
        return fault(Message.quoting(template, arguments));
    }

    private InputException fault(Message reason) {
        return mapped.table.headerFault(reason);
    }
}
