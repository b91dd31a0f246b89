package lamella.engine.interaction;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.model.Drawing;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Fill;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The parts that the drawings of both two-layer beams share. The underside of the beam is at y = 0. */
public record LayerDrawings(Fill topFill, Tag topWidth, Tag topHeight, Tag bottomWidth, Tag bottomHeight, double gap) {
    public static final Drawing SECTION = Drawing.of("section", "Section and stress at design load");
    public static final Drawing ELEVATION = Drawing.of("elevation", "Elevation");

    /** The height of the bottom layer's upper face. */
    public double joint() {
        return bottomHeight.value();
    }

    public double depth() {
        return joint() + gap + topHeight.value();
    }

    /** The dimensioned section, centred on x = 0. */
    public List<Element> section() {
        double top = topWidth.value() / 2;
        double bottom = bottomWidth.value() / 2;
        List<Element> elements = layers(-top, top, -bottom, bottom);
        elements.add(new Element.Dimension(new Point(-top, depth()), new Point(top, depth()), 1, topWidth));
        elements.add(new Element.Dimension(new Point(-bottom, 0), new Point(bottom, 0), -1, bottomWidth));
        elements.addAll(heights(-Math.max(top, bottom)));
        return elements;
    }

    /** Both layers from the side. */
    public List<Element> side(double from, double to) {
        return layers(from, to, from, to);
    }

    /** The layers' heights, dimensioned to the left of x. */
    public List<Element> heights(double x) {
        return List.of(
                new Element.Dimension(new Point(x, 0), new Point(x, joint()), 1, bottomHeight),
                new Element.Dimension(new Point(x, joint() + gap), new Point(x, depth()), 1, topHeight));
    }

    /** The stress block, right of the section, with tension to the right of its axis. */
    public List<Element> stresses(StressBlock block) {
        double widest = Math.max(topWidth.value(), bottomWidth.value());
        double reach = 0.25 * Math.max(depth(), 0.6 * widest);
        double axis = widest / 2 + 1.5 * reach;
        double scale = block.largest() > 1e-9 ? reach / block.largest() : 0;
        List<Element> elements = new ArrayList<>();
        for (List<Trace.Sample> line : List.of(block.top(), block.bottom())) {
            for (double sign : new double[] {-1, 1}) {
                List<Trace.Sample> part = line.stream()
                        .filter(corner -> corner.value() * sign >= 0)
                        .toList();
                if (part.stream().anyMatch(corner -> corner.value() != 0)) {
                    elements.add(new Element.Area(
                            sign > 0 ? Fill.TENSION : Fill.COMPRESSION,
                            StressBlock.closed(part).stream()
                                    .map(corner ->
                                            new Point(axis + scale * corner.value(), depth() - corner.position()))
                                    .toList()));
                }
            }
        }
        elements.add(Element.line(Pen.OUTLINE, new Point(axis, 0), new Point(axis, depth())));
        elements.add(new Element.Reading(
                new Point(axis, depth()),
                Side.ABOVE,
                new Tag("σ", block.top().get(0).value(), Unit.MPA)));
        elements.add(new Element.Reading(
                new Point(axis, 0),
                Side.BELOW,
                new Tag("σ", block.bottom().get(block.bottom().size() - 1).value(), Unit.MPA)));
        return elements;
    }

    /** A nail or dowel to scale. */
    public static Element pin(double x, double from, double to, double diameter) {
        return Element.rectangle(Fill.STEEL, x - diameter / 2, from, diameter, to - from);
    }

    private List<Element> layers(double topLeft, double topRight, double bottomLeft, double bottomRight) {
        List<Element> elements = new ArrayList<>();
        elements.add(Element.rectangle(Fill.TIMBER, bottomLeft, 0, bottomRight - bottomLeft, joint()));
        if (gap > 0) {
            elements.add(Element.rectangle(Fill.OTHER_TIMBER, topLeft, joint(), topRight - topLeft, gap));
        }
        elements.add(Element.rectangle(topFill, topLeft, joint() + gap, topRight - topLeft, topHeight.value()));
        return elements;
    }
}
