package lamella.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.joint.ForceSource;
import lamella.engine.model.Choice;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Fill;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import lamella.engine.text.Message;

/** N, V, M and the deflected shape, drawn on the whole frame for one load case or for the envelope. */
record Diagrams(Sheet sheet, Knee knee, LoadCases cases, List<LoadCombination> all) {
    private static final LoadCase ENVELOPE = new LoadCase("envelope", "All design combinations", -1);

    static final Choice<LoadCase> SHOWN = Choice.of(
                    "diagram-case",
                    "Diagrams show",
                    Stream.concat(Stream.of(ENVELOPE), LoadCase.ALL.stream()).toList(),
                    ENVELOPE)
            .help(
                    "The load case of the diagrams on the frame; it changes no result. W1 to W10 have a pressure inside, and W11 to W20 a suction, where all wind cases are taken.")
            .when(ForceSource.FROM_LOADS);
    static final Drawing MOMENTS = diagram("moment-diagram", "Bending moment, on the side in tension");
    static final Drawing AXIAL = diagram("axial-diagram", "Axial force, compression outside");
    static final Drawing SHEAR = diagram("shear-diagram", "Shear force");
    static final Drawing DEFLECTED = diagram("deflected-shape", "Deflected shape");

    private static final int INTERVALS = 48;

    /** The largest ordinate as a share of the span. */
    private static final double ORDINATE = 0.06;

    private static final double CLEAR = 0.02;

    private interface Force {
        double at(MemberCases side, MemberForces forces, double x);
    }

    static void offer(Sheet sheet, Knee knee, LoadCases cases, List<LoadCombination> all) {
        Diagrams diagrams = new Diagrams(sheet, knee, cases, all);
        sheet.drawing(MOMENTS, () -> diagrams.draw("M", Unit.KNM, (side, forces, x) -> forces.moment(x)));
        sheet.drawing(AXIAL, () -> diagrams.draw("N", Unit.KN, (side, forces, x) -> forces.axial(x)));
        sheet.drawing(
                SHEAR,
                () -> diagrams.draw(
                        "V",
                        Unit.KN,
                        (side, forces, x) -> side.member.isColumn() ? forces.shear(x) : -forces.shear(x)));
        sheet.drawing(DEFLECTED, diagrams::deflected);
    }

    /**
     * The movements of the left half's axis from foot to ridge, in a sum of load cases. The strains of each half are
     * added up from its foot, and each then turns about that until the two meet at the ridge.
     */
    static List<Point> movements(Knee knee, LoadCases cases, int... loadCases) {
        List<Point> near = strained(knee, cases, loadCases);
        List<Point> far = strained(
                knee,
                cases,
                IntStream.of(loadCases).map(i -> LoadCase.ALL.get(i).mirror()).toArray());
        Point ridge = knee.frame().ridge();
        Point nearEnd = near.get(2 * INTERVALS);
        Point farEnd = far.get(2 * INTERVALS);
        double turn = ((nearEnd.x() + farEnd.x()) / ridge.y() + (farEnd.y() - nearEnd.y()) / ridge.x()) / 2;
        return IntStream.rangeClosed(0, 2 * INTERVALS)
                .mapToObj(i -> near.get(i)
                        .plus(
                                -turn * axis(knee.frame(), i).y(),
                                turn * axis(knee.frame(), i).x()))
                .toList();
    }

    private static List<Point> strained(Knee knee, LoadCases cases, int... loadCases) {
        List<Point> moved = new ArrayList<>(List.of(new Point(0, 0)));
        double rotation = 0;
        for (int i = 0; i < 2 * INTERVALS; i++) {
            MemberCases side = i < INTERVALS ? cases.column : cases.rafter;
            Member member = side.member;
            double step = member.length() / INTERVALS;
            double x = step * (i < INTERVALS ? i + 0.5 : 2 * INTERVALS - i - 0.5);
            double depth = member.depthAt(x);
            double area = knee.frame().width() * depth;
            double bend = 0;
            double stretch = 0;
            double slide = 0;
            for (int loadCase : loadCases) {
                MemberForces forces = side.forces[loadCase];
                bend -= step * 12 * forces.moment(x) / (knee.glulam().modulus() * area * depth * depth);
                stretch -= step * forces.axial(x) / (knee.glulam().modulus() * area);
                slide += (member.isColumn() ? step : -step)
                        * forces.shear(x)
                        / (knee.glulam().shearModulus() * Movements.SHEAR_AREA * area);
            }
            double across = slide + step * (rotation + bend / 2);
            rotation += bend;
            moved.add(moved.get(i)
                    .plus(
                            stretch * member.cos() - across * member.sin(),
                            stretch * member.sin() + across * member.cos()));
        }
        return moved;
    }

    private static Point axis(Frame frame, int station) {
        return station <= INTERVALS
                ? new Point(0, 0).between(frame.knee(), (double) station / INTERVALS)
                : frame.knee().between(frame.ridge(), (double) station / INTERVALS - 1);
    }

    private List<Element> deflected() {
        boolean checked = sheet.get(SHOWN).equals(ENVELOPE);
        int[] left = checked ? new int[] {LoadCases.DEAD, LoadCases.FIRST_SNOW} : new int[] {shown()};
        List<Element> parts =
                bare(Pen.GHOST, checked ? Message.of("Dead load and full snow, characteristic") : caption());
        if (shown() >= cases.count()) {
            return parts;
        }
        List<List<Point>> halves = List.of(
                movements(knee, cases, left),
                movements(
                        knee,
                        cases,
                        IntStream.of(left)
                                .map(i -> LoadCase.ALL.get(i).mirror())
                                .toArray()));
        double scale = scale(halves.stream()
                .flatMap(List::stream)
                .mapToDouble(moved -> Math.hypot(moved.x(), moved.y()))
                .max()
                .orElseThrow());
        for (int half = 0; half < 2; half++) {
            List<Point> line = new ArrayList<>();
            for (int i = 0; i <= 2 * INTERVALS; i++) {
                Point moved = halves.get(half).get(i);
                line.add(placed(axis(knee.frame(), i).plus(scale * moved.x(), scale * moved.y()), half));
            }
            parts.add(new Element.Line(Pen.TENSION, line));
            parts.add(new Element.Reading(
                    line.get(INTERVALS),
                    half == 0 ? Side.LEFT : Side.RIGHT,
                    new Tag(
                            "u",
                            (1 - 2 * half) * halves.get(half).get(INTERVALS).x(),
                            Unit.MM)));
            if (half == 0) {
                parts.add(new Element.Reading(
                        new Point(
                                knee.frame().ridge().x(),
                                Math.max(
                                                knee.frame().ridge().y(),
                                                line.get(2 * INTERVALS).y())
                                        + CLEAR * knee.frame().span()),
                        Side.ABOVE,
                        new Tag("w", -halves.get(0).get(2 * INTERVALS).y(), Unit.MM)));
            }
        }
        return parts;
    }

    private List<Element> draw(String symbol, Unit unit, Force force) {
        List<Element> parts = new ArrayList<>();
        if (shown() < cases.count()) {
            // The four members, each with its two lines.
            double[][][] ordinates = new double[4][][];
            Arrays.setAll(ordinates, i -> ordinates(i % 2 == 0 ? cases.column : cases.rafter, i / 2, force));
            double largest = Stream.of(ordinates)
                    .flatMap(Stream::of)
                    .flatMapToDouble(DoubleStream::of)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            for (int i = 0; i < ordinates.length; i++) {
                for (double[] line : ordinates[i]) {
                    plot(
                            parts,
                            i % 2 == 0 ? cases.column.member : cases.rafter.member,
                            i / 2,
                            line,
                            largest,
                            new Tag(symbol, 0, unit));
                }
            }
        }
        parts.addAll(bare(Pen.OUTLINE, caption()));
        return parts;
    }

    /** The largest positive and the largest negative value at each station. */
    private double[][] ordinates(MemberCases side, int half, Force force) {
        List<MemberForces> states = shown() < 0
                ? all.stream().map(side::under).toList()
                : List.of(side.forces[half == 0 ? shown() : sheet.get(SHOWN).mirror()]);
        double[][] lines = new double[2][INTERVALS + 1];
        for (MemberForces forces : states) {
            for (int i = 0; i <= INTERVALS; i++) {
                double value = force.at(side, forces, side.member.length() * i / INTERVALS);
                lines[0][i] = Math.max(lines[0][i], value);
                lines[1][i] = Math.min(lines[1][i], value);
            }
        }
        return lines;
    }

    private void plot(List<Element> parts, Member member, int half, double[] line, double largest, Tag tag) {
        int peak = IntStream.rangeClosed(0, INTERVALS)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(line[i])))
                .orElseThrow();
        if (Math.abs(line[peak]) <= 1e-9 * largest) {
            return;
        }
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i <= INTERVALS; i++) {
            double out = scale(largest) * line[i];
            corners.add(placed(
                    Outline.onFace(knee.frame(), member, member.length() * i / INTERVALS, 0)
                            .plus(-out * member.sin(), out * member.cos()),
                    half));
        }
        // A label stands clear of the diagram, and on a rafter away from its ends, where it would meet its neighbours.
        double clear = scale(largest) * line[peak]
                + Math.copySign(member.isColumn() ? 0 : CLEAR * knee.frame().span(), line[peak]);
        double along = member.length()
                * (member.isColumn() ? peak : Math.max(INTERVALS / 5, Math.min(INTERVALS * 5 / 6, peak)))
                / INTERVALS;
        Point atPeak = placed(
                Outline.onFace(knee.frame(), member, along, 0).plus(-clear * member.sin(), clear * member.cos()), half);
        corners.add(placed(knee.frame().knee(), half));
        corners.add(placed(Outline.onFace(knee.frame(), member, 0, 0), half));
        boolean outside = line[peak] > 0;
        parts.add(new Element.Area(outside ? Fill.COMPRESSION : Fill.TENSION, corners));
        if (Math.abs(line[peak]) > 0.02 * largest && (half == 0 || shown() >= 0)) {
            Side beside = member.isColumn()
                    ? outside == (half == 0) ? Side.LEFT : Side.RIGHT
                    : outside ? Side.ABOVE : Side.BELOW;
            parts.add(new Element.Reading(atPeak, beside, new Tag(tag.symbol(), line[peak], tag.unit())));
        }
    }

    /** The frame's axes with its hinges, over a caption. */
    private List<Element> bare(Pen pen, Message caption) {
        Frame frame = knee.frame();
        Point foot = new Point(0, 0);
        return new ArrayList<>(List.of(
                Element.line(pen, foot, frame.knee(), frame.ridge(), placed(frame.knee(), 1), placed(foot, 1)),
                new Element.Support(Element.Bearing.PIN, foot),
                new Element.Support(Element.Bearing.PIN, placed(foot, 1)),
                new Element.Support(Element.Bearing.HINGE, frame.ridge()),
                new Element.Caption(new Point(frame.ridge().x(), 0), Side.BELOW, caption)));
    }

    private Message caption() {
        LoadCase shown = sheet.get(SHOWN);
        return shown() < 0
                ? Message.of(shown.description())
                : Message.of(
                        shown() < cases.count() ? "{0}, characteristic" : "This design has no load case {0}",
                        shown.label());
    }

    /** The load case's place, or −1 for the envelope. */
    private int shown() {
        return LoadCase.ALL.indexOf(sheet.get(SHOWN));
    }

    private double scale(double largest) {
        return largest > 0 ? ORDINATE * knee.frame().span() / largest : 0;
    }

    private Point placed(Point point, int half) {
        return half == 0 ? point : new Point(knee.frame().span() - point.x(), point.y());
    }

    private static Drawing diagram(String key, String label) {
        return Drawing.diagram(key, label).when(ForceSource.FROM_LOADS);
    }
}
