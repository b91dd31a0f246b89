package lamella.engine.layered;

import java.util.List;
import lamella.engine.interaction.LayerDrawings;
import lamella.engine.interaction.StressBlock;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Sheet;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Dimension;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Point;

/** The drawings of the nailed beam. They need only the inputs, so an invalid design has them too. */
final class Drawings {
    /** More nails than this would merge into a block, and are left out. */
    private static final int MOST_NAILS = 250;

    private Drawings() {}

    static void offer(Sheet sheet) {
        sheet.drawing(LayerDrawings.SECTION, () -> section(sheet));
        sheet.drawing(LayerDrawings.ELEVATION, () -> elevation(sheet));
        sheet.drawing(Outputs.NAILING, () -> nailing(sheet));
    }

    static List<Element> section(Sheet sheet, StressBlock block) {
        List<Element> elements = section(sheet);
        elements.addAll(views(sheet).stresses(block));
        return elements;
    }

    private static LayerDrawings views(Sheet sheet) {
        return new LayerDrawings(
                Element.Fill.OTHER_TIMBER,
                sheet.tag(Inputs.TOP_WIDTH),
                sheet.tag(Inputs.TOP_HEIGHT),
                sheet.tag(Inputs.BOTTOM_WIDTH),
                sheet.tag(Inputs.BOTTOM_HEIGHT),
                0);
    }

    private static List<Element> section(Sheet sheet) {
        LayerDrawings views = views(sheet);
        List<Element> elements = views.section();
        double width = Math.min(sheet.get(Inputs.TOP_WIDTH), sheet.get(Inputs.BOTTOM_WIDTH));
        double rows = sheet.get(Inputs.ROWS);
        for (int row = 1; row <= rows && rows <= MOST_NAILS; row++) {
            elements.add(nail(sheet, views, width * (row / (rows + 1) - 0.5), Math.max(0, tip(sheet, views))));
        }
        return elements;
    }

    private static List<Element> elevation(Sheet sheet) {
        LayerDrawings views = views(sheet);
        Spans spans = Spans.of(sheet);
        double depth = views.depth();
        List<Element> elements = views.side(0, spans.length());
        double spacing = sheet.get(Inputs.SPACING);
        double count = Math.ceil(spans.length() / spacing - 1e-9);
        for (int i = 0; i < count && count <= MOST_NAILS; i++) {
            double x = (spans.length() - (count - 1) * spacing) / 2 + i * spacing;
            elements.add(Element.line(Pen.STEEL, new Point(x, depth), new Point(x, Math.max(0, tip(sheet, views)))));
        }
        if (spans.sags()) {
            for (double x : spans.breaks()) {
                elements.add(new Element.Support(x == 0 ? Bearing.PIN : Bearing.ROLLER, new Point(x, 0)));
            }
        } else {
            elements.add(new Element.Wall(new Point(0, 0), depth, Element.Side.LEFT));
        }
        elements.add(new Element.LineLoad(
                new Point(0, depth),
                new Point(spans.length(), depth),
                List.of(sheet.tag(LineLoads.DEAD), sheet.tag(LineLoads.LIVE))));
        elements.add(new Dimension(new Point(0, 0), new Point(spans.left(), 0), -2, sheet.tag(Inputs.SPAN)));
        if (spans.continuous()) {
            elements.add(new Dimension(
                    new Point(spans.left(), 0), new Point(spans.length(), 0), -2, sheet.tag(Inputs.OTHER_SPAN)));
        }
        if (sheet.get(Inputs.METHOD) == Inputs.Method.GAMMA
                && sheet.get(Inputs.LENGTH_RULE) == Inputs.LengthRule.GIVEN) {
            double middle = spans.continuous() ? spans.left() : spans.sags() ? spans.left() / 2 : 0;
            double half = sheet.get(Inputs.EFFECTIVE_LENGTH) / 2;
            elements.add(new Dimension(
                    new Point(middle - half, 0), new Point(middle + half, 0), -3, sheet.tag(Inputs.EFFECTIVE_LENGTH)));
        }
        return elements;
    }

    /** A short piece of the beam from the side. */
    private static List<Element> nailing(Sheet sheet) {
        LayerDrawings views = views(sheet);
        double spacing = sheet.get(Inputs.SPACING);
        double depth = views.depth();
        int count = (int) Math.min(MOST_NAILS, Math.max(3, Math.ceil(1.5 * depth / spacing)));
        double length = count * spacing;
        double tip = tip(sheet, views);
        double below = Math.min(0, tip);
        List<Element> elements = views.side(0, length);
        for (int i = 0; i < count; i++) {
            elements.add(nail(sheet, views, (i + 0.5) * spacing, tip));
        }
        elements.addAll(views.heights(0));
        elements.add(new Dimension(
                new Point(spacing / 2, depth), new Point(1.5 * spacing, depth), 1, sheet.tag(Inputs.SPACING)));
        if (isNailed(sheet)) {
            elements.add(
                    new Dimension(new Point(length, tip), new Point(length, depth), -1, sheet.tag(Inputs.NAIL_LENGTH)));
            elements.add(new Element.Reading(
                    new Point(length - spacing / 2, depth), Element.Side.ABOVE, sheet.tag(Inputs.DIAMETER)));
        }
        elements.add(new Element.Reading(new Point(length / 2, below), Element.Side.BELOW, sheet.tag(Inputs.ROWS)));
        return elements;
    }

    /** Below 0 where the nails come out; only the nailing detail draws that part. */
    private static double tip(Sheet sheet, LayerDrawings views) {
        return isNailed(sheet) ? views.depth() - sheet.get(Inputs.NAIL_LENGTH) : views.joint() / 2;
    }

    private static boolean isNailed(Sheet sheet) {
        return sheet.get(Inputs.FASTENER_TYPE) == Inputs.FastenerType.NAIL;
    }

    private static Element nail(Sheet sheet, LayerDrawings views, double x, double tip) {
        return isNailed(sheet)
                ? LayerDrawings.pin(x, tip, views.depth(), sheet.get(Inputs.DIAMETER))
                : Element.line(Element.Pen.STEEL, new Point(x, tip), new Point(x, views.depth()));
    }
}
