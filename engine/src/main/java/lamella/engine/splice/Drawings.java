package lamella.engine.splice;

import static lamella.engine.splice.Inputs.AXIAL;
import static lamella.engine.splice.Inputs.HEIGHT;
import static lamella.engine.splice.Inputs.MOMENT;
import static lamella.engine.splice.Inputs.POSITION;
import static lamella.engine.splice.Inputs.SHEAR;
import static lamella.engine.splice.Inputs.SPAN;
import static lamella.engine.splice.Inputs.SUPPORTS;
import static lamella.engine.splice.Inputs.WIDTH;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Dimension;
import lamella.engine.sketch.Element.Fill;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;

/** The spliced beam in elevation and section. */
final class Drawings {
    static final Drawing BEAM = Drawing.of("beam", "Beam");
    static final Drawing SECTION = Drawing.of("section", "Section");
    private static final double LAMELLA = 40;
    private static final int MOST_LAMELLAS = 100;

    private Drawings() {}

    static void offer(Sheet sheet, boolean given) {
        if (sheet.wantsFigures()) {
            sheet.drawing(BEAM, () -> given ? cutOut(sheet) : beam(sheet));
            sheet.drawing(SECTION, () -> section(sheet));
        }
    }

    private static List<Element> beam(Sheet sheet) {
        double span = sheet.get(SPAN);
        double height = sheet.get(HEIGHT);
        double joint = sheet.get(POSITION);
        Point left = new Point(0, 0);
        Point right = new Point(span, 0);
        List<Element> parts = pieces(sheet, span, joint);
        Supports supports = sheet.get(SUPPORTS);
        parts.add(
                supports == Supports.SIMPLE
                        ? new Element.Support(Bearing.PIN, left)
                        : new Element.Wall(left, height, Element.Side.LEFT));
        if (supports == Supports.FIXED) {
            parts.add(new Element.Wall(right, height, Element.Side.RIGHT));
        } else if (supports != Supports.CANTILEVER) {
            parts.add(new Element.Support(Bearing.ROLLER, right));
        }
        parts.add(new Element.LineLoad(
                left.plus(0, height),
                right.plus(0, height),
                List.of(sheet.tag(LineLoads.DEAD), sheet.tag(LineLoads.LIVE))));
        parts.add(new Dimension(left, left.plus(joint, 0), -2, sheet.tag(POSITION)));
        parts.add(new Dimension(left, right, -3, sheet.tag(SPAN)));
        return parts;
    }
    /** With given forces only the wood beside the joint is known. */
    private static List<Element> cutOut(Sheet sheet) {
        double height = sheet.get(HEIGHT);
        List<Element> parts = pieces(sheet, 3 * height, 1.5 * height);
        parts.add(new Element.Force(new Point(1.5 * height, height), -90, sheet.tag(SHEAR)));
        parts.add(new Element.Reading(new Point(1.5 * height, 0), Side.BELOW, sheet.tag(MOMENT)));
        return parts;
    }

    private static List<Element> pieces(Sheet sheet, double length, double joint) {
        double height = sheet.get(HEIGHT);
        double axial = sheet.get(AXIAL);
        List<Element> parts = new ArrayList<>(List.of(
                Element.rectangle(Fill.TIMBER, 0, 0, joint, height),
                Element.rectangle(Fill.OTHER_TIMBER, joint, 0, length - joint, height),
                Element.line(Pen.JOINT, new Point(joint, 0), new Point(joint, height)),
                new Dimension(new Point(0, 0), new Point(0, height), 1, sheet.tag(HEIGHT))));
        if (axial != 0) {
            Point end = new Point(length, height / 2);
            // A pulling arrow would lie on the beam.
            parts.add(
                    axial < 0
                            ? new Element.Force(end, 180, sheet.tag(AXIAL))
                            : new Element.Reading(end, Side.RIGHT, sheet.tag(AXIAL)));
        }
        return parts;
    }

    private static List<Element> section(Sheet sheet) {
        double width = sheet.get(WIDTH);
        double height = sheet.get(HEIGHT);
        List<Element> parts = new ArrayList<>(List.of(Element.rectangle(Fill.TIMBER, 0, 0, width, height)));
        for (int i = 1; i * LAMELLA < height && height <= MOST_LAMELLAS * LAMELLA; i++) {
            parts.add(Element.line(Pen.GRAIN, new Point(0, i * LAMELLA), new Point(width, i * LAMELLA)));
        }
        parts.add(new Dimension(new Point(0, 0), new Point(width, 0), -1, sheet.tag(WIDTH)));
        parts.add(new Element.Reading(new Point(width, height / 2), Side.RIGHT, sheet.tag(AXIAL)));
        parts.add(new Dimension(new Point(0, 0), new Point(0, height), 1, sheet.tag(HEIGHT)));
        return parts;
    }
}
