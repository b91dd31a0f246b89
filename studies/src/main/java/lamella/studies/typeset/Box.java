package lamella.studies.typeset;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Text;

/** A typeset piece of a formula. It reaches {@code up} and {@code down} from the axis that fraction bars lie on. */
record Box(double width, double up, double down, Ink ink) {
    /** Paints a box with its left end at x and its axis at y. */
    @FunctionalInterface
    interface Ink {
        void paint(Canvas canvas, double x, double y, Color colour);
    }

    static Box text(Text text, double size) {
        boolean subscripted = text.runs().stream().anyMatch(Text.Run::subscript);
        return new Box(
                text.width(size),
                size * 0.55,
                size * (subscripted ? 0.75 : 0.55),
                (canvas, x, y, colour) -> canvas.text(text, x, y, size, colour, Canvas.LEFT));
    }

    static Box text(String words, double size) {
        return text(Text.plain(words), size);
    }

    static Box row(List<Box> parts) {
        return new Box(
                parts.stream().mapToDouble(Box::width).sum(),
                parts.stream().mapToDouble(Box::up).max().orElse(0),
                parts.stream().mapToDouble(Box::down).max().orElse(0),
                (canvas, x, y, colour) -> {
                    double at = x;
                    for (Box part : parts) {
                        part.ink.paint(canvas, at, y, colour);
                        at += part.width;
                    }
                });
    }

    static Box fraction(Box above, Box below) {
        double width = Math.max(above.width, below.width) + 6;
        return new Box(width + 2, above.height() + 2.5, below.height() + 2.5, (canvas, x, y, colour) -> {
            above.ink.paint(canvas, x + 1 + (width - above.width) / 2, y - 2.5 - above.down, colour);
            below.ink.paint(canvas, x + 1 + (width - below.width) / 2, y + 2.5 + below.up, colour);
            canvas.line(x + 1, y, x + 1 + width, y, colour, 0.8);
        });
    }

    /** An integral sign that reaches this far up and down, with its two limits. */
    static Box integral(Box from, Box to, double reach) {
        return new Box(
                14 + Math.max(from.width - 3, to.width),
                reach + to.up - 2,
                reach + from.down - 2,
                (canvas, x, y, colour) -> {
                    canvas.stroke(
                            new CubicCurve2D.Double(
                                    x + 1,
                                    y + reach - 1,
                                    x + 9,
                                    y + reach + 7,
                                    x + 3,
                                    y - reach - 7,
                                    x + 11,
                                    y - reach + 1),
                            colour,
                            Canvas.solid(1));
                    to.ink.paint(canvas, x + 12.5, y - reach + 2, colour);
                    from.ink.paint(canvas, x + 9.5, y + reach - 2, colour);
                });
    }

    double height() {
        return up + down;
    }

    Box raisedTo(Box exponent) {
        double rise = Math.max(up * 0.8, up - exponent.up);
        return new Box(width + exponent.width + 1, Math.max(up, rise + exponent.up), down, (canvas, x, y, colour) -> {
            ink.paint(canvas, x, y, colour);
            exponent.ink.paint(canvas, x + width + 1, y - rise, colour);
        });
    }

    Box rooted() {
        double top = up + 2.5;
        return new Box(width + 14, top + 1, down, (canvas, x, y, colour) -> {
            double hook = y + down - Math.min(7, height() * 0.45);
            canvas.stroke(
                    Canvas.path(
                            x + 1, hook + 1.5, x + 3, hook, x + 6, y + down, x + 10, y - top, x + 13 + width, y - top),
                    colour,
                    Canvas.solid(0.9));
            ink.paint(canvas, x + 12, y, colour);
        });
    }

    /** In round brackets: the font's own for a single line, drawn ones to fit anything taller. */
    Box bracketed(double size) {
        if (height() < size * 1.8) {
            return row(List.of(text("(", size), this, text(")", size)));
        }
        return new Box(width + 16, up + 1, down + 1, (canvas, x, y, colour) -> {
            double middle = y + (down - up) / 2;
            canvas.stroke(
                    new QuadCurve2D.Double(x + 7, y - up, x - 2, middle, x + 7, y + down), colour, Canvas.solid(0.9));
            canvas.stroke(
                    new QuadCurve2D.Double(x + width + 9, y - up, x + width + 18, middle, x + width + 9, y + down),
                    colour,
                    Canvas.solid(0.9));
            ink.paint(canvas, x + 8, y, colour);
        });
    }

    /** Between upright bars, with feet at the top (−1), at the bottom (1) or nowhere (0). */
    Box barred(int feet) {
        return new Box(width + 12, up + 1, down + 1, (canvas, x, y, colour) -> {
            double foot = feet < 0 ? y - up : y + down;
            double other = feet < 0 ? y + down : y - up;
            canvas.stroke(
                    Canvas.path(x + 2, other, x + 2, foot, x + 2 + 3 * Math.abs(feet), foot),
                    colour,
                    Canvas.solid(0.9));
            canvas.stroke(
                    Canvas.path(x + width + 10, other, x + width + 10, foot, x + width + 10 - 3 * Math.abs(feet), foot),
                    colour,
                    Canvas.solid(0.9));
            ink.paint(canvas, x + 6, y, colour);
        });
    }

    Box highlighted() {
        return new Box(width, up, down, (canvas, x, y, colour) -> {
            canvas.fill(
                    new RoundRectangle2D.Double(x - 1.5, y - up - 1, width + 3, height() + 2, 4, 4),
                    canvas.palette().highlight());
            ink.paint(canvas, x, y, colour);
        });
    }

    /** Shrunk, if need be, to a width. */
    Box within(double most) {
        double scale = most / width;
        return scale >= 1
                ? this
                : new Box(most, up * scale, down * scale, (canvas, x, y, colour) -> {
                    AffineTransform before = canvas.graphics().getTransform();
                    canvas.graphics().translate(x, y);
                    canvas.graphics().scale(scale, scale);
                    ink.paint(canvas, 0, 0, colour);
                    canvas.graphics().setTransform(before);
                });
    }
}
