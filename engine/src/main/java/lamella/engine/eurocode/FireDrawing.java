package lamella.engine.eurocode;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.model.Drawing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The section that a fire leaves, within the one that was built. */
@Internal
public final class FireDrawing {
    public static final Drawing SECTION = Drawing.diagram("fire", "Section in fire");

    private FireDrawing() {}

    /** What stands in its place until a fire is checked. */
    public static void offerNone(Sheet sheet) {
        sheet.drawing(
                SECTION,
                () -> List.of(new Element.Caption(
                        new Point(0, 0), Element.Side.ON, "Give a time in fire to see the section that is left.")));
    }

    public static void offer(Sheet sheet, Fire.Sides sides, double width, double depth, FireSection left) {
        if (sheet.wantsFigures()) {
            sheet.drawing(SECTION, () -> elements(sides == Fire.Sides.FOUR, width, depth, left));
        }
    }

    private static List<Element> elements(boolean allRound, double width, double depth, FireSection left) {
        Point origin = new Point(0, 0);
        List<Element> parts = new ArrayList<>(List.of(
                Element.rectangle(Element.Fill.ZONE, 0, 0, width, depth),
                new Element.Dimension(origin, new Point(width, 0), -2, new Tag("b", width, Unit.MM)),
                new Element.Dimension(origin, new Point(0, depth), 1, new Tag("h", depth, Unit.MM))));
        if (!allRound) {
            parts.add(Element.rectangle(Element.Fill.CONCRETE, -width / 8, depth, 1.25 * width, depth / 16));
        }
        if (left.isBurnt()) {
            parts.add(new Element.Caption(
                    new Point(width, depth / 2), Element.Side.RIGHT, "The section has burnt away."));
            return parts;
        }
        double lost = (width - left.width()) / 2;
        parts.addAll(List.of(
                Element.rectangle(Element.Fill.TIMBER, lost, lost, left.width(), left.depth()),
                new Element.Dimension(
                        new Point(lost, 0), new Point(width - lost, 0), -1, new Tag("b_fi", left.width(), Unit.MM)),
                new Element.Dimension(
                        new Point(width, lost),
                        new Point(width, lost + left.depth()),
                        -1,
                        new Tag("h_fi", left.depth(), Unit.MM))));
        return parts;
    }
}
