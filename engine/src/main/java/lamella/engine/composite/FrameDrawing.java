package lamella.engine.composite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The strut-and-tie model with its displacements at service load, magnified. */
final class FrameDrawing {
    /** The largest deflection is drawn as this share of the span. */
    private static final double DRAWN_SAG = 0.05;
    /** More hinges than this would hide the frame. */
    private static final int MOST_HINGES = 40;

    private FrameDrawing() {}

    static List<Element> of(Sheet sheet, Floor floor, StrutAndTie frame) {
        FrameMesh mesh = frame.mesh();
        double[] state = frame.displacements(floor.service().on(floor.span()));
        int lowest = IntStream.rangeClosed(0, mesh.bays())
                .boxed()
                .max(Comparator.comparingDouble(node -> StrutAndTie.deflection(state, node)))
                .orElseThrow();
        double sag = StrutAndTie.deflection(state, lowest);
        double scale = sag > 1e-9 ? DRAWN_SAG * floor.span() / sag : 0;
        double lever = floor.layers().lever();
        List<Point> slab = new ArrayList<>();
        List<Point> web = new ArrayList<>();
        List<Element> elements = new ArrayList<>();
        for (int node = 0; node <= mesh.bays(); node++) {
            Point sunk = new Point(mesh.x(node), -scale * StrutAndTie.deflection(state, node));
            slab.add(sunk.plus(scale * StrutAndTie.shift(state, node, StrutAndTie.SLAB), lever));
            web.add(sunk.plus(scale * StrutAndTie.shift(state, node, StrutAndTie.WEB), 0));
            if (!mesh.connectors().contains(node)) {
                elements.add(Element.line(Pen.GRAIN, slab.get(node), web.get(node)));
            }
        }
        elements.add(Element.line(Pen.GHOST, new Point(0, lever), new Point(floor.span(), lever)));
        elements.add(new Element.Line(Pen.COMPRESSION, slab));
        elements.add(new Element.Line(Pen.TENSION, web));
        for (int node : mesh.connectors()) {
            Point hinge = new Point(
                    mesh.x(node) + scale * frame.hingeShift(state, node),
                    web.get(node).y() + floor.layers().bottom().height() / 2);
            elements.add(Element.line(Pen.STEEL, slab.get(node), hinge, web.get(node)));
            if (mesh.connectors().size() <= MOST_HINGES) {
                elements.add(new Element.Support(Bearing.HINGE, hinge));
            }
        }
        elements.add(new Element.Support(Bearing.PIN, web.get(0)));
        elements.add(new Element.Support(Bearing.ROLLER, web.get(mesh.bays())));
        elements.add(
                new Element.Dimension(new Point(0, lever), new Point(floor.span(), lever), 1, sheet.tag(Inputs.SPAN)));
        elements.add(new Element.Reading(web.get(lowest), Element.Side.BELOW, new Tag("w", sag, Unit.MM)));
        return elements;
    }
}
