package lamella.engine.composite;

import java.util.List;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.LayerDrawings;
import lamella.engine.interaction.StressBlock;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Parameter;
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

/** The drawings that need only the inputs, so that an invalid design has them too. */
record Drawings(Sheet sheet, LayerDrawings views, Spacing spacing, Inputs.Kind kind) {
    /** More connectors than this would merge into a block, and are left out. */
    private static final int MOST_CONNECTORS = 250;

    static void offer(Sheet sheet) {
        Drawings sketches = of(sheet);
        sheet.drawing(LayerDrawings.SECTION, sketches::section);
        sheet.drawing(LayerDrawings.ELEVATION, sketches::elevation);
        sheet.drawing(Outputs.DETAIL, sketches::detail);
    }

    static List<Element> section(Sheet sheet, StressBlock block) {
        Drawings sketches = of(sheet);
        List<Element> elements = sketches.section();
        elements.addAll(sketches.views.stresses(block));
        return elements;
    }

    private static Drawings of(Sheet sheet) {
        LayerDrawings views = new LayerDrawings(
                Fill.CONCRETE,
                sheet.tag(Inputs.SLAB_WIDTH),
                sheet.tag(Inputs.SLAB_HEIGHT),
                sheet.tag(Inputs.WEB_WIDTH),
                sheet.tag(Inputs.WEB_HEIGHT),
                sheet.get(Inputs.INTERLAYER));
        return new Drawings(sheet, views, Spacing.of(sheet, Recorder.NONE), sheet.get(Inputs.CONNECTOR));
    }

    private List<Element> section() {
        List<Element> elements = views.section();
        double width = Notch.width(sheet, Recorder.NONE);
        elements.add(connector(0, width));
        if (kind == Inputs.Kind.NOTCH) {
            elements.add(new Element.Reading(
                    new Point(0, views.joint() - sheet.get(Inputs.NOTCH_DEPTH)),
                    Side.BELOW,
                    new Tag(Inputs.NOTCH_WIDTH.symbol(), width, Unit.MM, Inputs.NOTCH_WIDTH.key())));
        }
        return elements;
    }

    private List<Element> elevation() {
        double span = sheet.get(Inputs.SPAN);
        double depth = views.depth();
        List<Element> elements = views.side(0, span);
        for (double x : spacing.shown(sheet, MOST_CONNECTORS)) {
            elements.add(connector(x, sheet.get(Inputs.NOTCH_LENGTH)));
        }
        elements.add(new Element.Support(Bearing.PIN, new Point(0, 0)));
        elements.add(new Element.Support(Bearing.ROLLER, new Point(span, 0)));
        elements.add(new Dimension(new Point(0, 0), new Point(span, 0), -2, sheet.tag(Inputs.SPAN)));
        if (sheet.get(Inputs.SHAPE) == Inputs.Shape.UNIFORM) {
            elements.add(new Element.LineLoad(
                    new Point(0, depth),
                    new Point(span, depth),
                    List.of(sheet.tag(LineLoads.DEAD), sheet.tag(LineLoads.LIVE))));
        } else {
            // Both forces hold both loads; each label answers to one of the two sliders.
            double force = (sheet.get(LineLoads.DEAD) + sheet.get(LineLoads.LIVE)) * span / 2;
            elements.add(new Element.Force(
                    new Point(span / 3, depth), -90, new Tag("P", force, Unit.KN, LineLoads.DEAD.key())));
            elements.add(new Element.Force(
                    new Point(2 * span / 3, depth), -90, new Tag("P", force, Unit.KN, LineLoads.LIVE.key())));
        }
        elements.add(new Element.Reading(
                new Point(span / 2, 0),
                Side.BELOW,
                new Tag("n", spacing.count(), Unit.NONE, counting().key())));
        return elements;
    }

    /** The end of the beam from the side, with its first two connectors. */
    private List<Element> detail() {
        boolean notched = kind == Inputs.Kind.NOTCH;
        double length = notched ? sheet.get(Inputs.NOTCH_LENGTH) : 0;
        double apart = spacing.closest();
        double front = notched ? Math.max(0, Notch.front(sheet, spacing)) : Math.max(apart, views.depth()) / 2;
        double first = front + length / 2;
        double end = first + apart + length / 2 + (notched ? views.depth() / 2 : front);
        List<Element> elements = views.side(0, end);
        elements.add(connector(first, length));
        elements.add(connector(first + apart, length));
        elements.addAll(views.heights(0));
        elements.add(new Dimension(
                new Point(first, views.depth()),
                new Point(first + apart, views.depth()),
                1,
                hasGivenSpacing() ? sheet.tag(Inputs.SPACING) : new Tag("s_min", apart, Unit.MM, Inputs.COUNT.key())));
        if (views.gap() > 0) {
            elements.add(new Dimension(
                    new Point(end, views.joint()),
                    new Point(end, views.joint() + views.gap()),
                    -2,
                    sheet.tag(Inputs.INTERLAYER)));
        }
        if (notched) {
            elements.addAll(notchDimensions(front, length));
        } else if (kind == Inputs.Kind.DOWEL) {
            elements.addAll(dowelDimensions(first, end));
        }
        return elements;
    }

    private List<Element> notchDimensions(double front, double length) {
        double floor = views.joint() - sheet.get(Inputs.NOTCH_DEPTH);
        double second = front + spacing.closest();
        return List.of(
                new Dimension(
                        new Point(0, 0),
                        new Point(front, 0),
                        -1,
                        new Tag(Inputs.END_LENGTH.symbol(), front, Unit.MM, Inputs.END_LENGTH.key())),
                new Dimension(
                        new Point(second, floor),
                        new Point(second + length, floor),
                        -1,
                        sheet.tag(Inputs.NOTCH_LENGTH)),
                new Dimension(
                        new Point(front + length, floor),
                        new Point(front + length, views.joint()),
                        -1,
                        sheet.tag(Inputs.NOTCH_DEPTH)),
                Element.line(Pen.GHOST, new Point(front, floor), new Point(front, 0)));
    }

    private List<Element> dowelDimensions(double first, double end) {
        double slab = views.joint() + views.gap();
        double tip = views.joint() - sheet.get(Inputs.IN_TIMBER);
        return List.of(
                new Dimension(new Point(end, tip), new Point(end, views.joint()), -1, sheet.tag(Inputs.IN_TIMBER)),
                new Dimension(
                        new Point(end, slab),
                        new Point(end, slab + sheet.get(Inputs.IN_CONCRETE)),
                        -3,
                        sheet.tag(Inputs.IN_CONCRETE)),
                new Element.Reading(new Point(first, tip), Side.BELOW, sheet.tag(Inputs.DIAMETER)));
    }

    /** A notch of this size in the plane of the drawing, a dowel, or a plain line for a connector of unknown shape. */
    private Element connector(double x, double notchSize) {
        double slab = views.joint() + views.gap();
        double depth = sheet.get(Inputs.NOTCH_DEPTH);
        return switch (kind) {
            case NOTCH ->
                Element.rectangle(
                        Fill.CONCRETE, x - notchSize / 2, views.joint() - depth, notchSize, depth + views.gap());
            case DOWEL ->
                LayerDrawings.pin(
                        x,
                        views.joint() - sheet.get(Inputs.IN_TIMBER),
                        slab + sheet.get(Inputs.IN_CONCRETE),
                        sheet.get(Inputs.DIAMETER));
            case GIVEN, TEST ->
                Element.line(Pen.STEEL, new Point(x, 0.7 * views.joint()), new Point(x, (slab + views.depth()) / 2));
        };
    }

    /** The parameter that the number of connectors answers to. */
    private Parameter counting() {
        if (hasGivenSpacing()) {
            return Inputs.SPACING_RATIO;
        }
        return isFrame() && sheet.get(Inputs.LAYOUT) == Inputs.Layout.LISTED ? Inputs.POSITIONS : Inputs.COUNT;
    }

    private boolean isFrame() {
        return !spacing.positions().isEmpty();
    }

    private boolean hasGivenSpacing() {
        return !isFrame() && sheet.get(Inputs.SPACING_RULE) == Inputs.SpacingRule.GIVEN;
    }
}
