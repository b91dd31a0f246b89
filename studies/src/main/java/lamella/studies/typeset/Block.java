package lamella.studies.typeset;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Text;

/**
 * A strip of a document, laid out for a known width, which no page break divides.
 *
 * @param keepWithNext whether it is a heading, which must not end a page
 */
public record Block(double height, boolean keepWithNext, Ink ink) {
    /** Paints a block from its top left corner. */
    @FunctionalInterface
    public interface Ink {
        void paint(Canvas canvas, double x, double y);
    }

    public static Block space(double height) {
        return new Block(height, false, (canvas, x, y) -> {});
    }

    /** Smaller by a factor, as a table that is too wide for the page must be. */
    Block scaled(double factor) {
        return factor >= 1
                ? this
                : new Block(height * factor, keepWithNext, (canvas, x, y) -> {
                    AffineTransform before = canvas.graphics().getTransform();
                    canvas.graphics().translate(x, y);
                    canvas.graphics().scale(factor, factor);
                    ink.paint(canvas, 0, 0);
                    canvas.graphics().setTransform(before);
                });
    }

    /** A ruled heading with a note at its right. */
    public static Block heading(Text title, Text note, double size, double width) {
        double height = size * 2.7;
        return new Block(height, true, (canvas, x, y) -> {
            canvas.text(
                    title.bold(),
                    x,
                    y + height - size - 6,
                    size,
                    canvas.palette().ink(),
                    Canvas.LEFT);
            canvas.text(
                    note,
                    x + width,
                    y + height - size - 6,
                    Canvas.TEXT,
                    canvas.palette().ink(),
                    Canvas.RIGHT);
            canvas.line(
                    x,
                    y + height - 6,
                    x + width,
                    y + height - 6,
                    canvas.palette().muted(),
                    0.8);
        });
    }

    /** A block for each line, so that a long paragraph can run over a page. */
    public static List<Block> paragraph(Text text, double size, double width) {
        List<Block> lines = new ArrayList<>();
        text.wrap(size, width)
                .forEach(line -> lines.add(new Block(
                        size * Canvas.LEADING,
                        false,
                        (canvas, x, y) -> canvas.lines(
                                List.of(line), x, y, size, canvas.palette().ink(), Canvas.LEFT))));
        lines.add(space(size * 0.45));
        return lines;
    }

    public static Block figure(Figure figure, double width, double height) {
        return new Block(
                height, false, (canvas, x, y) -> figure.paint(canvas, new Rectangle2D.Double(x, y, width, height)));
    }
}
