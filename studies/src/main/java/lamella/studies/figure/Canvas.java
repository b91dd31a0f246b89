package lamella.studies.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.studies.language.Translator;

/** Drawing in the program's manner. One unit is a pixel of the window at its normal size; pages scale that. */
public final class Canvas {
    public static final double TEXT = 13;
    public static final double SMALL = 11.5;
    public static final double FINE = 10.5;
    static final double TITLE = 16;

    /** The distance between lines, as a multiple of their size. */
    public static final double LEADING = 1.38;

    /** How much of a text's width lies left of its point. */
    public static final double LEFT = 0;

    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    private final Graphics2D graphics;
    private final Look look;

    private final FigureStyle style;
    private final Translator translator;

    public Canvas(Graphics2D graphics, Look look) {
        this(graphics, look, FigureStyle.USUAL, Translator.ENGLISH);
    }

    private Canvas(Graphics2D graphics, Look look, FigureStyle style, Translator translator) {
        this.translator = translator;
        this.style = style;
        this.graphics = graphics;
        this.look = look;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Paints a figure on blank paper of this size. */
    public Probe paint(Figure figure, double width, double height) {
        // The paper needs no smoothing, which is slow over so large an area.
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        fill(new Rectangle2D.Double(0, 0, width + 2, height + 2), palette().paper());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        return figure.paint(this, new Rectangle2D.Double(0, 0, width, height));
    }

    /** The same paper, for a figure that its author has styled. Greys need white paper, so the dark theme keeps its colours. */
    Canvas styled(FigureStyle own) {
        Palette palette = own.greyscale() && look.palette() != Palette.DARK ? Palette.GREY : look.palette();
        return new Canvas(
                graphics,
                new Look(
                        palette,
                        look.captioned(),
                        look.framing(),
                        look.lit(),
                        // A language has put its own marks, and only it can tell its clauses from its figures.
                        (look.decimalComma() || own.decimalComma())
                                && !translator.language().hasDecimalComma()),
                own,
                translator);
    }

    /** The same paper, for a chart beside the one that is styled and zoomed. It may share that one's x axis. */
    @Internal
    public Canvas beside(boolean sharesX) {
        return new Canvas(
                graphics,
                new Look(
                        look.palette(),
                        look.captioned(),
                        new Framing(sharesX ? look.framing().x() : null, null),
                        look.lit(),
                        look.decimalComma()),
                sharesX ? FigureStyle.USUAL.withAxes(style.x(), FigureStyle.USUAL.y()) : FigureStyle.USUAL,
                translator);
    }

    /** The same paper, for a figure in a study's language. */
    Canvas in(Translator other) {
        return new Canvas(graphics, look, style, other);
    }

    @Internal
    public Translator translator() {
        return translator;
    }

    /** A text in the figure's language, which it must be in before it is measured. */
    @Internal
    public Text said(Text text) {
        return text.in(translator);
    }

    @Internal
    public FigureStyle style() {
        return style;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public Look look() {
        return look;
    }

    public Palette palette() {
        return look.palette();
    }

    public static BasicStroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    }

    public static BasicStroke dashed(double width, float... pattern) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 4, pattern, 0);
    }

    public static Rectangle2D inset(Rectangle2D area, double top, double right, double bottom, double left) {
        return new Rectangle2D.Double(
                area.getX() + left,
                area.getY() + top,
                Math.max(1, area.getWidth() - left - right),
                Math.max(1, area.getHeight() - top - bottom));
    }

    /** A path through x, y pairs. */
    public static Path2D path(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        return path;
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void stroke(Shape shape, Color colour, Stroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    public void line(double x1, double y1, double x2, double y2, Color colour, double width) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, solid(width));
    }

    public void clipped(Shape clip, Runnable painting) {
        Shape before = graphics.getClip();
        graphics.clip(clip);
        painting.run();
        graphics.setClip(before);
    }

    public void hatch(Shape region, Color colour) {
        Rectangle2D box = region.getBounds2D();
        Path2D lines = new Path2D.Double();
        for (double sum = Math.floor((box.getMinX() + box.getMinY()) / 9) * 9;
                sum < box.getMaxX() + box.getMaxY();
                sum += 9) {
            lines.moveTo(sum - box.getMaxY(), box.getMaxY());
            lines.lineTo(sum - box.getMinY(), box.getMinY());
        }
        clipped(region, () -> stroke(lines, colour, solid(0.8)));
    }

    /** Writes one line, whose capitals are centred on {@code y}. */
    public void text(Text text, double x, double y, double size, Color colour, double alignment) {
        double at = alignment == LEFT ? x : x - text.width(size) * alignment;
        graphics.setColor(colour);
        for (Text.Run run : (look.decimalComma() ? text.withDecimalComma() : text).runs()) {
            if (!run.text().isBlank()) {
                graphics.setFont(run.font(size));
                graphics.drawString(run.text(), (float) at, (float) (y + size * (run.subscript() ? 0.58 : 0.36)));
            }
            at += run.width(size);
        }
    }

    /** Writes a line that reads upward, centred on the point. */
    public void upwardText(Text text, double x, double y, double size, Color colour) {
        turnedText(text, x, y, -Math.PI / 2, size, colour, CENTRE);
    }

    public void turnedText(Text text, double x, double y, double radians, double size, Color colour, double alignment) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(radians, x, y);
        text(text, x, y, size, colour, alignment);
        graphics.setTransform(before);
    }

    /** Writes lines downward from {@code top}, and returns their height. */
    public double lines(List<Text> lines, double x, double top, double size, Color colour, double alignment) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, top + (i + 0.5) * size * LEADING, size, colour, alignment);
        }
        return lines.size() * size * LEADING;
    }

    /** Writes a small label on a patch of paper, so that it can be read over lines. */
    public void label(Text text, Rectangle2D box, Color colour) {
        fill(
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5),
                palette().paper());
        text(text, box.getCenterX(), box.getCenterY(), SMALL, colour, CENTRE);
    }
}
