package lamella.studies.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Step;
import lamella.engine.model.Listing;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.document.Part.Emphasis;
import lamella.studies.figure.Text;

/** The working of a design as parts of a document: its tables, then each check's steps, the governing one first. */
public final class WorkingParts {
    private WorkingParts() {}

    /** Steps whose results differ from those {@code before} are marked as changed. */
    public static List<Part> of(Result result, Result before) {
        if (result.status() == Status.INVALID) {
            return List.of(new Part.Paragraph(
                    Text.prose(Message.of(
                            "There is no working, because the method does not apply. {0}",
                            result.notes().get(0).message())),
                    Emphasis.BODY));
        }
        Map<String, Set<String>> earlier = new HashMap<>();
        before.working()
                .forEach(group -> group.lines()
                        .forEach(line -> earlier.computeIfAbsent(name(line.step()), key -> new HashSet<>())
                                .add(line.step().answer())));
        List<Part> parts = new ArrayList<>();
        if (!result.listings().isEmpty()) {
            parts.add(Part.Heading.of(2, "Tables"));
            result.listings().forEach(listing -> parts.addAll(of(listing)));
        }
        for (Working group : result.working()) {
            parts.add(new Part.Heading(
                    2, Text.prose(result.checks().isEmpty() ? "Values" : title(group)), verdict(group, result)));
            addSteps(
                    group,
                    step -> !earlier.isEmpty()
                            && !earlier.getOrDefault(name(step), Set.of()).contains(step.answer()),
                    parts);
            if (!group.others().isEmpty()) {
                parts.add(new Part.Paragraph(Text.prose(others(group)), Emphasis.FINE));
            }
        }
        parts.add(new Part.Paragraph(Text.prose(Message.join(" ", key(result))), Emphasis.FINE));
        return parts;
    }

    /** The name of a group of steps. */
    public static String title(Working group) {
        return group.check() == null ? "Other values" : group.check().label();
    }

    private static void addSteps(Working group, Predicate<Step> changed, List<Part> parts) {
        Message topic = Message.EMPTY;
        Message remark = Message.EMPTY;
        for (Working.Line line : group.lines()) {
            if (!line.heading().equals(topic) && !line.heading().isEmpty()) {
                parts.add(Part.Heading.of(3, line.heading()));
            }
            topic = line.heading();
            Step step = line.step();
            if (line.restated()) {
                Text figure = Text.symbol(step.term().symbol()).plus(Text.prose(Message.of(" = {0}", step.answer())));
                if (parts.get(parts.size() - 1) instanceof Part.Restated above) {
                    parts.set(
                            parts.size() - 1,
                            new Part.Restated(
                                    above.label(), above.figures().plus(",   ").plus(figure)));
                } else {
                    parts.add(new Part.Restated(Text.prose("From above"), figure));
                }
            } else {
                // Figures read from one solution name its method once.
                parts.add(new Part.Equation(
                        step, step.remark().equals(remark) ? Message.EMPTY : step.remark(), changed.test(step)));
                remark = step.remark();
            }
        }
    }

    /** Words to the left, and figures to the right, each under its symbol and unit. */
    private static List<Part> of(Listing listing) {
        int words = listing.headings().size();
        List<List<Text>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        listing.headings().stream()
                                .map(heading -> Text.prose(heading).bold()),
                        listing.columns().stream().map(column -> Text.symbol(column.symbol())))
                .toList());
        if (listing.columns().stream().anyMatch(column -> column.unit() != Unit.NONE)) {
            rows.add(Stream.concat(
                            Collections.nCopies(words, Text.EMPTY).stream(),
                            listing.columns().stream()
                                    .map(column -> Text.plain(column.unit().symbol())))
                    .toList());
        }
        int head = rows.size();
        listing.cells()
                .forEach(cells -> rows.add(cells.stream().map(Text::prose).toList()));
        List<Part> parts = new ArrayList<>(
                List.of(Part.Heading.of(3, listing.title()), new Part.Grid(rows, head, words, Part.Grid.Kind.FIGURES)));
        if (!listing.note().isEmpty()) {
            parts.add(new Part.Paragraph(Text.prose(listing.note()), Emphasis.FINE));
        }
        return parts;
    }

    /** A sentence on the cases of a check that do not govern it. */
    public static Message others(Working group) {
        return Message.of(
                "Other cases: {0}.",
                Message.join(
                        "; ",
                        group.others().stream()
                                .map(other -> Message.of(
                                        "{0}, η = {1}", other.name(), Numbers.utilisation(other.utilisation(), 3)))
                                .toList()));
    }

    /** How to read the working, with the meaning of each mark in it. */
    public static List<String> key(Result result) {
        return Stream.concat(
                        Stream.of(
                                "Each check is worked for its governing case. A step that several checks use stands under the first of them, and a symbol means the nearest figure above it."),
                        result.working().stream()
                                .flatMap(group -> group.marks().stream())
                                .distinct()
                                .sorted()
                                .map(Basis::meaning))
                .toList();
    }

    private static String name(Step step) {
        return step.term().label() + step.term().symbol();
    }

    private static Text verdict(Working group, Result result) {
        Double utilisation = group.check() == null ? null : result.checks().get(group.check());
        if (utilisation == null) {
            return Text.EMPTY;
        }
        boolean governs = result.governing().equals(Optional.ofNullable(group.check()));
        String verdict = utilisation > 1
                ? governs ? "η = {0} > 1, fails, governs" : "η = {0} > 1, fails"
                : governs ? "η = {0} ≤ 1, passes, governs" : "η = {0} ≤ 1, passes";
        return Text.prose(Message.of(verdict, Numbers.utilisation(utilisation, 3)));
    }
}
