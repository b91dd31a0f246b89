package lamella.studies.export;

import java.awt.Graphics;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Paints nothing, and notes where the ink of each piece of text would lie. */
final class TextBoxes extends DefaultGraphics2D {
    private record Piece(String text, Shape box, Rectangle2D bounds) {}

    /** Italics and subscripts reach a little into their neighbours' boxes by design. */
    private static final double KERNING = 1;

    private final List<Piece> pieces = new ArrayList<>();

    private final List<StringBuilder> lines = new ArrayList<>();
    private double end = Double.NaN;
    private float size;

    TextBoxes() {
        super(false);
        gc = new GraphicContext();
    }

    @Override
    public void drawString(String text, float x, float y) {
        Rectangle2D ink =
                getFont().createGlyphVector(getFontRenderContext(), text).getVisualBounds();
        double side = Math.min(KERNING, ink.getWidth() / 3);
        Shape box = getTransform()
                .createTransformedShape(new Rectangle2D.Double(
                        x + ink.getX() + side, y + ink.getY(), ink.getWidth() - 2 * side, ink.getHeight()));
        if (!(Math.abs(x - end) < 0.01)) {
            lines.add(new StringBuilder());
            size = 0;
        }
        lines.get(lines.size() - 1)
                .append(getFont().getSize2D() < size ? "_" : "")
                .append(text);
        size = getFont().getSize2D();
        end = x + getFont().getStringBounds(text, getFontRenderContext()).getWidth();
        pieces.add(new Piece(text, box, box.getBounds2D()));
    }

    /** The runs of each line joined again, with subscripts after underscores. */
    List<String> lines() {
        return lines.stream().map(StringBuilder::toString).toList();
    }

    boolean has(String text) {
        return pieces.stream().anyMatch(piece -> piece.text.equals(text));
    }

    List<String> faults(double width, double height) {
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece one = pieces.get(i);
            if (!one.bounds.isEmpty() && !new Rectangle2D.Double(0, 0, width, height).contains(one.bounds)) {
                faults.add("\"" + one.text + "\" leaves the page");
            }
            for (Piece other : pieces.subList(i + 1, pieces.size())) {
                if (one.bounds.intersects(other.bounds)) {
                    Area shared = new Area(one.box);
                    shared.intersect(new Area(other.box));
                    faults.addAll(
                            shared.isEmpty()
                                    ? List.of()
                                    : List.of("\"" + one.text + "\" overlaps \"" + other.text + "\""));
                }
            }
        }
        return faults;
    }

    @Override
    public void draw(Shape shape) {}

    @Override
    public void fill(Shape shape) {}

    @Override
    public boolean drawImage(Image image, AffineTransform placing, ImageObserver observer) {
        return true;
    }

    @Override
    public Graphics create() {
        return this;
    }
}
