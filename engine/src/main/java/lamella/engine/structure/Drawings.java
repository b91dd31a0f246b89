package lamella.engine.structure;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Tag;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The drawings of a sheet's structure: itself, each case's loads, and the results drawn on it. */
public final class Drawings {
    /** What there is to draw of one design. Without an analysis, it is only the structure. */
    public record Design(
            Structure structure,
            @Nullable Analysis analysis,
            @Nullable Verification verification,
            @Nullable Unsound problem,
            DoubleFunction<Tag> length) {}

    private record Entry(Drawing drawing, boolean isResult, BiFunction<Design, Picture, List<Element>> make) {}

    /** A member's own checks under its heading. They are made when first read, since all of them would cost more than the design. */
    private static final class Readout extends AbstractList<Message> {
        private final Message heading;
        private final Verification verification;
        private final int member;

        Readout(Message heading, Verification verification, int member) {
            this.heading = heading;
            this.verification = verification;
            this.member = member;
        }

        @Override
        public int size() {
            return 1 + verification.ofMember(member).size();
        }

        @Override
        public Message get(int line) {
            if (line == 0) {
                return heading;
            }
            Map.Entry<Failure, Verification.Finding> check =
                    List.copyOf(verification.ofMember(member).entrySet()).get(line - 1);
            return Message.of(
                    "{0} {1}",
                    check.getKey()
                            .label(verification
                                    .analysis
                                    .axes
                                    .get(member)
                                    .member
                                    .name()
                                    .word()),
                    Numbers.utilisation(check.getValue().utilisation(), 3));
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /** The labels that are made of parts, by their English. */
    public final Map<String, Message> labels = new HashMap<>();

    /** A sheet has envelopes if it {@code combines} its cases, and utilisations if it {@code verifies}. */
    public Drawings(List<String> cases, boolean combines, boolean verifies) {
        entries.add(new Entry(Drawing.of("structure", "Structure"), false, Drawings::structure));
        if (verifies) {
            result(Drawing.of("utilisation", "Utilisation").costly(), Results::utilisation);
        }
        if (combines) {
            result(
                    Drawing.diagram("moment", "Moments, envelope").costly(),
                    results ->
                            results.diagram(Effect.MOMENT, Loads.of(Loads.Kind.LEAST), Loads.of(Loads.Kind.GREATEST)));
            result(
                    Drawing.diagram("shear", "Shear forces, envelope").costly(),
                    results ->
                            results.diagram(Effect.SHEAR, Loads.of(Loads.Kind.LEAST), Loads.of(Loads.Kind.GREATEST)));
            result(
                    Drawing.diagram("axial", "Axial forces, envelope").costly(),
                    results ->
                            results.diagram(Effect.AXIAL, Loads.of(Loads.Kind.LEAST), Loads.of(Loads.Kind.GREATEST)));
        }
        if (!cases.isEmpty()) {
            result(Drawing.diagram("buckled", "Buckled shape").costly(), results -> results.buckled(combines));
        }
        for (int i = 0; i < cases.size(); i++) {
            int place = i;
            Message name = Name.said(cases.get(i));
            String key = Spelling.fold(cases.get(i))
                    + (cases.subList(0, i).stream()
                                    .anyMatch(other -> Spelling.fold(other).equals(Spelling.fold(name.english())))
                            ? "-" + i
                            : "");
            Loads alone = new Loads(
                    Loads.Kind.SUM,
                    IntStream.range(0, cases.size())
                            .mapToDouble(other -> other == place ? 1 : 0)
                            .toArray());
            entries.add(new Entry(
                    diagram("loads-" + key, Message.of("Case {0}: loads", name)),
                    false,
                    (design, picture) -> loads(design, picture, place)));
            result(
                    diagram("moment-" + key, Message.of("Case {0}: moments", name))
                            .costly(),
                    results -> results.diagram(Effect.MOMENT, alone, alone));
            result(
                    diagram("shear-" + key, Message.of("Case {0}: shear forces", name))
                            .costly(),
                    results -> results.diagram(Effect.SHEAR, alone, alone));
            result(
                    diagram("axial-" + key, Message.of("Case {0}: axial forces", name))
                            .costly(),
                    results -> results.diagram(Effect.AXIAL, alone, alone));
            result(
                    diagram("deflected-" + key, Message.of("Case {0}: deflected shape", name))
                            .costly(),
                    results -> results.deflected(alone));
        }
    }

    public List<Drawing> all() {
        return entries.stream().map(Entry::drawing).toList();
    }

    /** Where there is no result, its drawing shows the structure. */
    public void offer(Sheet sheet, Design design) {
        Picture picture = new Picture(design.structure);
        for (Entry entry : entries) {
            sheet.drawing(
                    entry.drawing,
                    () -> entry.isResult && (design.problem != null || design.analysis == null)
                            ? structure(design, picture)
                            : entry.make.apply(design, picture));
        }
    }

    private void result(Drawing drawing, Function<Results, List<Element>> make) {
        entries.add(new Entry(
                drawing,
                true,
                (design, picture) -> joined(
                        make.apply(new Results(Objects.requireNonNull(design.analysis), design.verification, picture)),
                        targets(design, picture))));
    }

    @SuppressWarnings("PiecedText") // their parts are kept
    private Drawing diagram(String key, Message label) {
        labels.put(label.english(), label);
        return Drawing.diagram(key, label.english());
    }

    private static List<Element> structure(Design design, Picture picture) {
        Response motion = design.problem == null ? null : design.problem.motion;
        return Stream.of(
                        picture.bodies(),
                        motion == null
                                ? List.<Element>of()
                                : Results.shape(new Solution(motion, null, 0), picture, Element.Pen.JOINT),
                        picture.fittings(true),
                        picture.names(),
                        picture.dimensions(design.length),
                        targets(design, picture))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Element> loads(Design design, Picture picture, int ofCase) {
        Structure.Case shown = design.structure.cases().get(ofCase);
        List<Element> weight = new ArrayList<>(List.of(new Element.Target(shown.line(), List.of(), List.of())));
        if (shown.weight()) {
            weight.add(new Element.Legend(Message.of("With the timber's own weight, at 5 kN/m³."), false));
        }
        return Stream.of(
                        picture.bodies(),
                        picture.fittings(true),
                        picture.loads(ofCase),
                        weight,
                        targets(design, picture))
                .flatMap(List::stream)
                .toList();
    }

    /** Each member, to be pointed at for its checks and lit up from its line. */
    private static List<Element> targets(Design design, Picture picture) {
        List<Element> targets = new ArrayList<>();
        for (int i = 0; i < picture.axes.size(); i++) {
            Axis axis = picture.axes.get(i);
            if (axis == null) {
                continue;
            }
            Message heading = Message.join(
                    ", ",
                    List.of(
                            axis.member.name().said(),
                            Picture.section(axis.member),
                            Message.of(Unit.M.show(axis.length, 4))));
            Verification verification = design.problem == null ? design.verification : null;
            targets.add(new Element.Target(
                    axis.member.line(),
                    picture.outline(axis, 0, axis.length),
                    verification == null || !verification.verified.get(i)
                            ? List.of(heading)
                            : new Readout(heading, verification, i)));
        }
        return targets;
    }

    private static List<Element> joined(List<Element> one, List<Element> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
