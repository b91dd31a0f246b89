package lamella.studies.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * Many frames of figures as SVG, in which all that they share stands once: each letter, each line of text, and each
 * mark that does not move. A frame is a list of the numbers of its marks. Letters are outlines, so no user's text
 * becomes markup.
 */
final class Flipbook {
    /** Coordinates are whole tenths of a unit, and letters are drawn at this size. */
    static final int FINENESS = 10;

    private static final int EM = 200;

    /** A point that lies nearer than this to the line between its neighbours is left out. */
    private static final double STRAIGHT = 1.2;

    private final Map<String, Integer> marks = new LinkedHashMap<>();
    private final Map<String, String> definitions = new LinkedHashMap<>();
    private final Map<List<Object>, String> lines = new HashMap<>();

    /** Paints a frame, and gives its marks in their order. */
    List<Integer> add(Figure figure, Look look, double width, double height) {
        Pen pen = new Pen(new GraphicContext(AffineTransform.getScaleInstance(FINENESS, FINENESS)), new ArrayList<>());
        new Canvas(pen, look).paint(figure, width, height);
        return pen.frame;
    }

    /** The marks of a figure by itself, which are equal for two that look the same. */
    static List<String> look(Figure figure) {
        Flipbook book = of(figure);
        return Stream.concat(book.marks.keySet().stream(), book.definitions.keySet().stream())
                .toList();
    }

    /** The words and numbers that a figure shows. */
    static List<String> words(Figure figure) {
        return of(figure).lines.keySet().stream()
                .map(line -> line.get(1).toString())
                .toList();
    }

    private static Flipbook of(Figure figure) {
        Flipbook book = new Flipbook();
        book.add(
                figure,
                new Look(Palette.LIGHT, false, Framing.AUTOMATIC, ""),
                820,
                figure.height(820).orElse(440));
        return book;
    }

    List<String> marks() {
        return List.copyOf(marks.keySet());
    }

    /** The letters, lines of text and clips that the marks refer to. */
    String definitions() {
        StringBuilder all = new StringBuilder();
        definitions.forEach((element, id) -> all.append(element.replaceFirst("^<\\w+", "$0 id='" + id + "'")));
        return all.toString();
    }

    private String define(String element) {
        return definitions.computeIfAbsent(
                element, fresh -> "d" + Integer.toString(definitions.size(), Character.MAX_RADIX));
    }

    private final class Pen extends AbstractGraphics2D {
        private final List<Integer> frame;

        Pen(GraphicContext state, List<Integer> frame) {
            super(false);
            gc = state;
            this.frame = frame;
        }

        @Override
        public void fill(Shape shape) {
            mark("<path d='" + path(shape, getTransform()) + "'" + ink("fill")
                    + (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD
                            ? " fill-rule='evenodd'/>"
                            : "/>"));
        }

        @Override
        public void draw(Shape shape) {
            BasicStroke stroke = (BasicStroke) getStroke();
            double scale = Math.sqrt(Math.abs(getTransform().getDeterminant()));
            float[] dashes = stroke.getDashArray();
            mark("<path d='" + path(shape, getTransform()) + "'" + ink("stroke") + " stroke-width='"
                    + Math.round(stroke.getLineWidth() * scale) + "'"
                    + (dashes == null
                            ? ""
                            : IntStream.range(0, dashes.length)
                                    .mapToObj(i -> String.valueOf(Math.round(dashes[i] * scale)))
                                    .collect(Collectors.joining(" ", " stroke-dasharray='", "'")))
                    + "/>");
        }

        @Override
        public void drawString(String text, float x, float y) {
            Font font = getFont().deriveFont((float) EM);
            String line = lines.computeIfAbsent(
                    List.of(font, text),
                    key -> line(font.createGlyphVector(new FontRenderContext(null, true, true), text)));
            AffineTransform place = getTransform();
            place.translate(x, y);
            place.scale(getFont().getSize2D() / EM, getFont().getSize2D() / EM);
            mark("<use href='#" + line + "'" + matrix(place) + ink("fill") + "/>");
        }

        private String line(GlyphVector glyphs) {
            StringBuilder letters = new StringBuilder("<g>");
            for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
                float at = (float) glyphs.getGlyphPosition(i).getX();
                String outline = path(glyphs.getGlyphOutline(i, -at, 0), new AffineTransform());
                if (!outline.isEmpty()) {
                    letters.append(
                            "<use href='#" + define("<path d='" + outline + "'/>") + "' x='" + Math.round(at) + "'/>");
                }
            }
            return define(letters + "</g>");
        }

        @Override
        public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try {
                ImageIO.write((BufferedImage) image, "png", png);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            mark(
                    "<image x='%d' y='%d' width='%d' height='%d' preserveAspectRatio='none'%s href='data:image/png;base64,%s'/>"
                            .formatted(
                                    x,
                                    y,
                                    width,
                                    height,
                                    matrix(getTransform()),
                                    Base64.getEncoder().encodeToString(png.toByteArray())));
            return true;
        }

        @Override
        public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
            return drawImage(image, x, y, image.getWidth(null), image.getHeight(null), observer);
        }

        private void mark(String element) {
            Shape clip = getClip();
            String clipped = clip == null
                    ? element
                    : "<g clip-path='url(#"
                            + define("<clipPath><path d='" + path(clip, getTransform()) + "' fill='#000'/></clipPath>")
                            + ")'>" + element + "</g>";
            frame.add(marks.computeIfAbsent(clipped, fresh -> marks.size()));
        }

        private String ink(String use) {
            Color colour = getColor();
            return " %s='#%06x%s'"
                    .formatted(
                            use,
                            colour.getRGB() & 0xFFFFFF,
                            colour.getAlpha() == 255 ? "" : "%02x".formatted(colour.getAlpha()));
        }

        @Override
        public Graphics create() {
            return new Pen((GraphicContext) gc.clone(), frame);
        }

        @Override
        public void dispose() {}

        @Override
        public void drawString(AttributedCharacterIterator text, float x, float y) {
            throw unused();
        }

        @Override
        public void drawRenderedImage(RenderedImage image, AffineTransform place) {
            throw unused();
        }

        @Override
        public void drawRenderableImage(RenderableImage image, AffineTransform place) {
            throw unused();
        }

        @Override
        public GraphicsConfiguration getDeviceConfiguration() {
            throw unused();
        }

        @Override
        public FontMetrics getFontMetrics(Font font) {
            throw unused();
        }

        @Override
        public void copyArea(int x, int y, int width, int height, int right, int down) {
            throw unused();
        }

        @Override
        public void setXORMode(Color colour) {
            throw unused();
        }
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("no figure paints this way");
    }

    private static String matrix(AffineTransform place) {
        double[] entries = new double[6];
        place.getMatrix(entries);
        return Arrays.stream(entries)
                .mapToObj(entry -> Math.abs(entry) < 1e-9 ? "0" : Numbers.significant(entry, 4))
                .collect(Collectors.joining(" ", " transform='matrix(", ")'"));
    }

    private static String path(Shape shape, AffineTransform place) {
        StringBuilder path = new StringBuilder();
        List<Point2D> run = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator steps = shape.getPathIterator(place); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(at);
            int points = kind == PathIterator.SEG_CUBICTO
                    ? 3
                    : kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CLOSE ? 0 : 1;
            if (kind != PathIterator.SEG_LINETO) {
                straighten(run, 0, run.size() - 1, path);
                run.clear();
                path.append("ZMQC".charAt(points));
                IntStream.range(0, 2 * points)
                        .forEach(i -> path.append(i == 0 ? "" : " ").append(Math.round(at[i])));
            }
            run.add(new Point2D.Double(at[Math.max(0, 2 * points - 2)], at[Math.max(1, 2 * points - 1)]));
        }
        straighten(run, 0, run.size() - 1, path);
        return path.toString();
    }

    /** Writes the points after the first that a line needs, by the method of Douglas and Peucker. */
    private static void straighten(List<Point2D> run, int first, int last, StringBuilder path) {
        if (last <= first) {
            return;
        }
        Line2D chord = new Line2D.Double(run.get(first), run.get(last));
        int furthest = IntStream.range(first + 1, last)
                .boxed()
                .max(Comparator.comparingDouble(i -> chord.ptSegDist(run.get(i))))
                .orElse(first);
        if (chord.ptSegDist(run.get(furthest)) > STRAIGHT) {
            straighten(run, first, furthest, path);
            straighten(run, furthest, last, path);
        } else {
            path.append('L').append(Math.round(chord.getX2())).append(' ').append(Math.round(chord.getY2()));
        }
    }
}
