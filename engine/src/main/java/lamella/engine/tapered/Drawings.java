package lamella.engine.tapered;

import static lamella.engine.tapered.Inputs.BEARING_LENGTH;
import static lamella.engine.tapered.Inputs.END_HEIGHT;
import static lamella.engine.tapered.Inputs.LAMELLA;
import static lamella.engine.tapered.Inputs.LENGTH;
import static lamella.engine.tapered.Inputs.RESTRAINTS;
import static lamella.engine.tapered.Inputs.SLOPE;
import static lamella.engine.tapered.Inputs.SPAN;
import static lamella.engine.tapered.Inputs.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.load.Roof;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Dimension;
import lamella.engine.sketch.Element.Fill;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The tapered beam whole, its left half in detail, and its section at the apex. */
final class Drawings {
    static final Drawing BEAM = Drawing.of("beam", "Beam");
    static final Drawing DETAILS = Drawing.of("half", "Half beam");
    static final Drawing SECTION = Drawing.of("section", "Apex section");
    /** More lamellas than this would blur, and only every second, third or later glue line is drawn. */
    static final int MOST_LINES = 60;

    private final Sheet sheet;
    private final Shape shape;
    private final double middle;

    private Drawings(Sheet sheet, Shape shape) {
        this.sheet = sheet;
        this.shape = shape;
        middle = shape.length() / 2;
    }

    static void offer(Sheet sheet, Shape shape) {
        if (sheet.wantsFigures()) {
            Drawings drawings = new Drawings(sheet, shape);
            sheet.drawing(BEAM, () -> drawings.screwed(drawings.beam(), true));
            sheet.drawing(DETAILS, () -> drawings.screwed(drawings.half(), false));
            sheet.drawing(SECTION, drawings::section);
        }
    }

    private List<Element> screwed(List<Element> parts, boolean whole) {
        return Stream.concat(parts.stream(), Reinforcement.drawn(sheet, shape, whole).stream())
                .toList();
    }

    private List<Element> beam() {
        double length = shape.length();
        double critical = shape.critical();
        double apex = shape.apexHeight();
        Point left = bottom(shape.overhang());
        Point right = bottom(length - shape.overhang());
        return List.of(
                piece(Fill.TIMBER, 0, length),
                piece(Fill.ZONE, zoneStart(), length - zoneStart()),
                cut(critical),
                cut(length - critical),
                new Element.Support(Bearing.PIN, left),
                new Element.Support(Bearing.ROLLER, right),
                new Element.LineLoad(new Point(0, apex), new Point(length, apex), Roof.tags(sheet)),
                new Dimension(left, right, -2, sheet.tag(SPAN)),
                new Dimension(bottom(0), bottom(length), -3, sheet.tag(LENGTH)),
                new Dimension(bottom(0), top(0), 1, sheet.tag(END_HEIGHT)));
    }

    private List<Element> half() {
        List<Element> parts =
                new ArrayList<>(List.of(piece(Fill.TIMBER, 0, middle), piece(Fill.ZONE, zoneStart(), middle)));
        for (double level : glueLines()) {
            double start = level <= shape.endHeight() ? 0 : (level - shape.endHeight()) / shape.fall();
            parts.add(Element.line(Pen.GRAIN, new Point(start, level), new Point(middle, level)));
        }
        double bearing = sheet.get(BEARING_LENGTH);
        double from = Math.max(0, shape.overhang() - bearing / 2);
        double post = shape.length() / 60;
        parts.addAll(List.of(
                Element.rectangle(Fill.CONCRETE, from, -post, bearing, post),
                new Dimension(new Point(from, -post), new Point(from + bearing, -post), -1, sheet.tag(BEARING_LENGTH)),
                cut(shape.critical()),
                new Element.Caption(bottom(shape.critical()), Side.BELOW, "critical section"),
                new Dimension(
                        new Point(0, -post),
                        new Point(shape.critical(), -post),
                        -2,
                        new Tag("x_cr", shape.critical(), Unit.M)),
                new Element.Caption(bottom((zoneStart() + middle) / 2), Side.BELOW, "apex zone"),
                new Dimension(bottom(0), top(0), 1, sheet.tag(END_HEIGHT)),
                new Dimension(bottom(middle), top(middle), -1, apexTag()),
                new Element.Reading(top(middle / 8), Side.ABOVE, sheet.tag(SLOPE))));
        double spacing = Math.min(sheet.get(RESTRAINTS), shape.span());
        // Half a beam cannot show a longer spacing to scale.
        if (spacing > 0 && spacing <= middle) {
            for (int i = 0; i <= MOST_LINES && i * spacing <= middle; i++) {
                parts.add(new Element.Support(Bearing.DOT, top(middle - i * spacing)));
            }
            parts.add(new Dimension(
                    new Point(middle - spacing, shape.apexHeight()), top(middle), 1, sheet.tag(RESTRAINTS)));
        } else {
            parts.add(new Element.Reading(top(middle), Side.ABOVE, sheet.tag(RESTRAINTS)));
        }
        return parts;
    }

    private List<Element> section() {
        double width = shape.width();
        double apex = shape.apexHeight();
        List<Element> parts = new ArrayList<>(List.of(Element.rectangle(Fill.TIMBER, 0, 0, width, apex)));
        for (double level : glueLines()) {
            parts.add(Element.line(Pen.GRAIN, new Point(0, level), new Point(width, level)));
        }
        parts.addAll(List.of(
                new Dimension(bottom(0), bottom(width), -1, sheet.tag(WIDTH)),
                new Dimension(bottom(0), new Point(0, apex), 1, apexTag()),
                new Element.Reading(new Point(width, apex / 2), Side.RIGHT, sheet.tag(LAMELLA))));
        return parts;
    }

    private double[] glueLines() {
        double lamella = sheet.get(LAMELLA);
        double step = lamella * Math.ceil(shape.apexHeight() / lamella / MOST_LINES);
        return IntStream.rangeClosed(1, MOST_LINES)
                .mapToDouble(i -> i * step)
                .filter(level -> level < shape.apexHeight())
                .toArray();
    }

    private double zoneStart() {
        return Math.max(0, middle - shape.apexHeight() / 2);
    }

    private Element piece(Fill fill, double from, double to) {
        return new Element.Area(fill, List.of(bottom(from), bottom(to), top(to), top(middle), top(from)));
    }

    private Element cut(double x) {
        return Element.line(Pen.JOINT, bottom(x), top(x));
    }

    private Tag apexTag() {
        return new Tag("h_ap", shape.apexHeight(), Unit.MM);
    }

    private Point top(double x) {
        return new Point(x, shape.heightAt(x));
    }

    private static Point bottom(double x) {
        return new Point(x, 0);
    }
}
