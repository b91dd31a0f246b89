package lamella.studies.export;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Look;
import lamella.studies.figure.Text;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Writes a vector SVG. Letters are outlines, because word processors and drawing programs would put another font in
 * their place; the same words lie over them as invisible text, to be searched, selected and read aloud.
 */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private static final class Outlining extends SVGGraphics2D {
        Outlining(SVGGeneratorContext context) {
            super(context, false);
        }

        @Override
        public void drawString(String text, float x, float y) {
            Color colour = getColor();
            fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
            setColor(new Color(0, true));
            super.drawString(text, x, y);
            setColor(colour);
        }
    }

    private Svg() {}

    static void write(Figure figure, String title, Page page, Look look, OutputStream out) throws IOException {
        Document document = newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment("Lamella " + Assets.version());
        context.setPrecision(3);
        SVGGraphics2D graphics = new Outlining(context);
        double width = page.width() / page.unit();
        double height = page.height() / page.unit();
        new Canvas(graphics, look).paint(figure, width, height);
        Element root = graphics.getRoot();
        root.setAttribute("width", Numbers.significant(page.width(), 6) + "mm");
        root.setAttribute("height", Numbers.significant(page.height(), 6) + "mm");
        root.setAttribute("viewBox", "0 0 " + Numbers.significant(width, 6) + " " + Numbers.significant(height, 6));
        Element name = document.createElementNS(NAMESPACE, "title");
        name.setTextContent(Text.plain(title).toString());
        root.insertBefore(name, root.getFirstChild());
        StringWriter xml = new StringWriter();
        graphics.stream(root, xml, false, false);
        out.write(xml.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "").getBytes(StandardCharsets.UTF_8));
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
