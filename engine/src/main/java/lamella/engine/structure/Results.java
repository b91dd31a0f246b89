package lamella.engine.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Draws results on a structure: diagrams of its forces, its deflected and its buckled shape, and its utilisation. */
final class Results {
    /** {@code middle} is that of the length between two nodes in which it lies. */
    private record Peak(Scan.Site site, double middle, double value) {}

    /** Of the structure's size: the largest ordinate of a diagram, and the largest movement of a shape. */
    private static final double ORDINATE = 0.11;

    private static final double MOVEMENT = 0.06;
    private static final int MOST_LABELS = 16;
    private static final int STEPS = 16;

    private final Analysis analysis;
    private final @Nullable Verification verification;
    private final Picture picture;

    Results(Analysis analysis, @Nullable Verification verification, Picture picture) {
        this.analysis = analysis;
        this.verification = verification;
        this.picture = picture;
    }

    /** A moment is drawn on the side that it stretches; a positive shear or axial force to the member's left. */
    List<Element> diagram(Effect effect, Loads least, Loads greatest) {
        ToDoubleFunction<Scan.Site> low = site -> Math.min(
                0,
                least.kind().isEnvelope()
                        ? -analysis.size(effect, site, least)
                        : analysis.extreme(solution -> solution.of(effect, site), least)
                                .value());
        ToDoubleFunction<Scan.Site> high = site -> Math.max(
                0,
                greatest.kind().isEnvelope()
                        ? analysis.size(effect, site, greatest)
                        : analysis.extreme(solution -> solution.of(effect, site), greatest)
                                .value());
        List<Peak> peaks = new ArrayList<>();
        for (int member = 0; member < analysis.axes.size(); member++) {
            Axis axis = analysis.axes.get(member);
            int parts = axis.isBowed && axis.joints.length == 2 ? 2 : 1;
            for (int i = 0; i < parts * (axis.joints.length - 1); i++) {
                Scan<Scan.Site> scan = new Scan<>(site -> site);
                scan.add(
                        member,
                        axis,
                        analysis.breaks(member),
                        parts == 1 ? axis.joints[i] : i * axis.length / 2,
                        parts == 1 ? axis.joints[i + 1] : (i + 1) * axis.length / 2);
                Scan.Peak<Scan.Site> top = scan.peak(high);
                Scan.Peak<Scan.Site> bottom = scan.peak(site -> -low.applyAsDouble(site));
                double middle = parts == 1 ? (axis.joints[i] + axis.joints[i + 1]) / 2 : axis.length / 2;
                peaks.addAll(List.of(
                        new Peak(top.at(), middle, top.value()), new Peak(bottom.at(), middle, -bottom.value())));
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -Math.abs(peak.value)));
        double most = Math.abs(peaks.get(0).value);
        List<Element> elements = new ArrayList<>();
        // Under a newton, or a newton metre, there is only rounding noise.
        if (most < (effect == Effect.MOMENT ? 1e3 : 1)) {
            return framed(elements, Message.of("It is 0 throughout."));
        }
        boolean lattice =
                analysis.axes.stream().filter(axis -> axis.member.isBar()).count() > 2;
        double room = lattice
                ? 0.22
                        * analysis.axes.stream()
                                .mapToDouble(axis -> axis.length / (axis.joints.length - 1))
                                .average()
                                .orElseThrow()
                : ORDINATE * picture.size;
        double scale = (effect == Effect.MOMENT ? -1 : 1) * Math.min(room, ORDINATE * picture.size) / most;
        // The forces in a truss's chords are drawn outside it, where the web leaves room.
        boolean chords = lattice && effect == Effect.AXIAL;
        ToDoubleBiFunction<Integer, Integer> way =
                (member, sign) -> chords && !analysis.axes.get(member).member.isBar()
                        ? sign * picture.outward(analysis.axes.get(member))
                        : 1;
        for (int member = 0; member < analysis.axes.size(); member++) {
            elements.addAll(band(member, high, scale * way.applyAsDouble(member, 1), Element.Fill.TENSION));
            elements.addAll(band(member, low, scale * way.applyAsDouble(member, -1), Element.Fill.COMPRESSION));
        }
        List<Element> labels = new ArrayList<>();
        List<Point> taken = new ArrayList<>();
        Set<Double> written = new HashSet<>();
        for (Peak peak : peaks) {
            Axis axis = analysis.axes.get(peak.site.member());
            // A bar's force is much the same all along, and its ends are crowded.
            Picture.Along at = Picture.along(
                    axis,
                    chords || (axis.member.isBar() && effect == Effect.AXIAL) ? peak.middle : peak.site.position(),
                    peak.site.after());
            Point tip =
                    at.left(scale * peak.value * way.applyAsDouble(peak.site.member(), (int) Math.signum(peak.value)));
            if (Math.abs(peak.value) > 0.08 * most
                    && labels.size() < MOST_LABELS
                    && taken.stream()
                            .allMatch(other ->
                                    Axis.distance(other.x() - tip.x(), other.y() - tip.y()) > 0.03 * picture.size)
                    && (written.add(Numbers.rounded(peak.value, 2)) || !lattice)) {
                taken.add(tip);
                labels.add(new Element.Reading(
                        tip,
                        chords && axis.member.isBar() ? Element.Side.ON : side(at.point(), tip),
                        new Tag("", Numbers.rounded(peak.value, 3), effect == Effect.MOMENT ? Unit.KNM : Unit.KN)));
            }
        }
        elements.addAll(labels);
        return framed(
                elements,
                least.kind().isEnvelope()
                        ? (effect == Effect.AXIAL
                                ? Message.of("Of all design combinations and patterns; tension is positive.")
                                : Message.of("Of all design combinations and patterns."))
                        : effect == Effect.AXIAL
                                ? Message.of("Characteristic values; tension is positive.")
                                : Message.of("Characteristic values."));
    }

    List<Element> deflected(Loads loads) {
        List<Solution> parts = IntStream.range(0, analysis.actions.size())
                .filter(i -> loads.factors()[analysis.actions.get(i).ofCase()] != 0)
                .mapToObj(i -> analysis.solution(i, false))
                .toList();
        Function<Scan.Site, Point> move = site -> new Point(
                parts.stream().mapToDouble(one -> one.sideways(site)).sum(),
                -parts.stream()
                        .mapToDouble(one -> one.of(Effect.DEFLECTION, site))
                        .sum());
        Scan<Scan.Site> scan = new Scan<>(site -> site);
        IntStream.range(0, analysis.axes.size())
                .forEach(i -> scan.add(i, analysis.axes.get(i), analysis.breaks(i), 0, analysis.length(i)));
        Scan.Peak<Scan.Site> most = scan.peak(
                site -> Axis.distance(move.apply(site).x(), move.apply(site).y()));
        List<Element> elements = new ArrayList<>(picture.lines(Element.Pen.GHOST));
        elements.addAll(picture.fittings(false));
        if (most.value() < 1e-9) {
            elements.add(new Element.Legend(Message.of("It is 0 throughout."), false));
            return elements;
        }
        double scale = Numbers.rounded(MOVEMENT * picture.size / most.value(), 1);
        elements.addAll(shape(move, scale, picture, Element.Pen.COMPRESSION));
        Point from = Picture.along(
                        analysis.axes.get(most.at().member()), most.at().position(), true)
                .point();
        Point to = from.plus(
                scale * move.apply(most.at()).x(), scale * move.apply(most.at()).y());
        elements.add(new Element.Support(Element.Bearing.DOT, to));
        elements.add(new Element.Reading(to, side(from, to), new Tag("u", Numbers.rounded(most.value(), 3), Unit.MM)));
        elements.add(new Element.Legend(
                Message.of("Instantaneous movements, drawn {0} times as large.", Numbers.significant(scale, 2)),
                false));
        return elements;
    }

    /** Under the design combination with the least critical factor; or, where there are none, under all cases at once. */
    List<Element> buckled(boolean combines) {
        Patterns all = combines ? analysis.patterns(analysis.envelope()) : null;
        LoadCombination loads = all != null
                ? all.compressing(all.softest())
                : new LoadCombination(
                        analysis.actions.stream().mapToDouble(action -> 1).toArray(), 1, false);
        double softening = analysis.softening(loads.factors(), new BitSet());
        List<Element> elements = new ArrayList<>(picture.lines(Element.Pen.GHOST));
        elements.addAll(picture.fittings(false));
        if (softening <= Sway.LEAST_SOFTENING) {
            elements.add(new Element.Legend(Message.of("It does not buckle in its plane."), false));
        } else {
            double[] mode = analysis.sway().mode(analysis.axial(loads.factors(), new BitSet()), softening);
            elements.addAll(shape(
                    new Solution(Response.ofShape(analysis.sway().mesh, mode), null, 0),
                    picture,
                    Element.Pen.COMPRESSION));
            elements.add(new Element.Legend(
                    Message.join(
                            " ",
                            List.of(
                                    Message.of("The critical factor is {0}.", Numbers.significant(1 / softening, 3)),
                                    analysis.loading(loads))),
                    false));
        }
        return elements;
    }

    List<Element> utilisation() {
        List<Element> elements = new ArrayList<>();
        Map<Integer, List<Scan.Peak<Scan.Site>>> along = verification == null ? Map.of() : verification.along();
        for (int member : IntStream.range(0, analysis.axes.size())
                .boxed()
                .sorted(Comparator.comparing(i -> !analysis.axes.get(i).member.isBar()))
                .toList()) {
            Axis axis = analysis.axes.get(member);
            List<Scan.Peak<Scan.Site>> sections = along.getOrDefault(member, List.of());
            for (int i = 1; i < sections.size(); i++) {
                if (sections.get(i).at().position() > sections.get(i - 1).at().position()) {
                    elements.add(new Element.Shade(
                            picture.outline(
                                    axis,
                                    sections.get(i - 1).at().position(),
                                    sections.get(i).at().position()),
                            Math.max(
                                    sections.get(i - 1).value(), sections.get(i).value())));
                }
            }
            List<Point> outline = new ArrayList<>(picture.outline(axis, 0, axis.length));
            outline.add(outline.get(0));
            elements.add(new Element.Line(sections.isEmpty() ? Element.Pen.GHOST : Element.Pen.STEEL, outline));
        }
        elements.addAll(picture.fittings(true));
        Map<Object, Map.Entry<List<?>, Verification.Finding>> worst = new LinkedHashMap<>();
        if (verification != null) {
            verification
                    .findings
                    .entrySet()
                    .forEach(one -> worst.merge(
                            one.getKey().get(0),
                            one,
                            (a, b) -> b.getValue().utilisation() > a.getValue().utilisation() * (1 + 1e-9) ? b : a));
        }
        double governing = worst.values().stream()
                .mapToDouble(one -> one.getValue().utilisation())
                .max()
                .orElse(0);
        for (Map.Entry<List<?>, Verification.Finding> one : worst.values()) {
            Scan.Site site = Objects.requireNonNull(one.getValue().site());
            Axis axis = analysis.axes.get(site.member());
            Picture.Along at = Picture.along(axis, site.position(), site.after());
            double reach = Math.copySign(
                    axis.depth(site.position()) / 2 + 0.012 * picture.size,
                    Math.abs(Math.cos(at.angle())) > 0.3 ? Math.cos(at.angle()) : 1);
            elements.add(Element.line(
                    one.getValue().utilisation() == governing ? Element.Pen.JOINT : Element.Pen.OUTLINE,
                    at.left(-reach),
                    at.left(reach)));
            elements.add(new Element.Caption(
                    at.left(reach),
                    side(at.point(), at.left(reach)),
                    Message.of(
                            "{0} {1}",
                            ((Failure) one.getKey().get(1))
                                    .label(axis.member.name().word()),
                            Numbers.utilisation(one.getValue().utilisation(), 2))));
        }
        elements.add(new Element.Legend(Message.of("The largest utilisation of each section"), true));
        return elements;
    }

    /** A shape that has no size of its own. */
    static List<Element> shape(Solution solution, Picture picture, Element.Pen pen) {
        Function<Scan.Site, Point> move =
                site -> new Point(solution.sideways(site), -solution.of(Effect.DEFLECTION, site));
        double most = IntStream.range(0, picture.axes.size())
                .boxed()
                .flatMap(i -> sites(i, picture))
                .map(move)
                .mapToDouble(one -> Axis.distance(one.x(), one.y()))
                .max()
                .orElse(0);
        return most > 0 ? shape(move, MOVEMENT * picture.size / most, picture, pen) : List.of();
    }

    private static List<Element> shape(
            Function<Scan.Site, Point> move, double scale, Picture picture, Element.Pen pen) {
        return IntStream.range(0, picture.axes.size())
                .<Element>mapToObj(member -> new Element.Line(
                        pen,
                        sites(member, picture)
                                .map(site -> {
                                    Point moved = move.apply(site);
                                    return Picture.along(
                                                    Objects.requireNonNull(picture.axes.get(member)),
                                                    site.position(),
                                                    true)
                                            .point()
                                            .plus(scale * moved.x(), scale * moved.y());
                                })
                                .toList()))
                .toList();
    }

    private static Stream<Scan.Site> sites(int member, Picture picture) {
        Axis axis = Objects.requireNonNull(picture.axes.get(member));
        return sites(member, axis, axis.joints).stream();
    }

    /** Close enough for a smooth line, with both sides of each break. */
    private static List<Scan.Site> sites(int member, Axis axis, double[] breaks) {
        List<Scan.Site> sites = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            int steps = axis.isBowed ? (int) Math.ceil(3 * STEPS * (breaks[i] - breaks[i - 1]) / axis.length) : STEPS;
            for (int k = 0; k <= steps; k++) {
                sites.add(new Scan.Site(
                        member,
                        k == steps ? breaks[i] : breaks[i - 1] + (breaks[i] - breaks[i - 1]) * k / steps,
                        k < steps));
            }
        }
        return sites;
    }

    /** The area between a member's axis and a figure along it; none where that would be too thin to see. */
    private List<Element> band(int member, ToDoubleFunction<Scan.Site> figure, double scale, Element.Fill fill) {
        Axis axis = analysis.axes.get(member);
        List<Point> corners = new ArrayList<>();
        double widest = 0;
        for (Scan.Site site : sites(member, axis, analysis.breaks(member))) {
            Picture.Along at = Picture.along(axis, site.position(), site.after());
            double ordinate = scale * figure.applyAsDouble(site);
            corners.add(at.left(ordinate));
            corners.add(0, at.point());
            widest = Math.max(widest, Math.abs(ordinate));
        }
        return widest > 1e-4 * picture.size ? List.of(new Element.Area(fill, corners)) : List.of();
    }

    private List<Element> framed(List<Element> elements, Message legend) {
        return Stream.of(
                        elements,
                        picture.lines(Element.Pen.OUTLINE),
                        picture.fittings(false),
                        List.<Element>of(new Element.Legend(legend, false)))
                .flatMap(List::stream)
                .toList();
    }

    private static Element.Side side(Point from, Point to) {
        double right = to.x() - from.x();
        double up = to.y() - from.y();
        return Math.abs(right) > 1.5 * Math.abs(up)
                ? (right > 0 ? Element.Side.RIGHT : Element.Side.LEFT)
                : up >= 0 ? Element.Side.ABOVE : Element.Side.BELOW;
    }
}
