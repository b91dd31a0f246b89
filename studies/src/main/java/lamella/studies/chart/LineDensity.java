package lamella.studies.chart;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Palette;

/**
 * The lines between two parallel axes. Tens of thousands are too many to stroke, so they are counted into an image, and
 * lines that share both ends are drawn once.
 */
final class LineDensity {
    /** Line ends snap to this many levels of an axis. */
    private static final int LEVELS = 160;

    /** Each layer counts in its own bits of a long, enough for a line between every pair of levels. */
    private static final int BITS = 16;

    private static final int SHADES = 40;
    private static final int PRINTED_PIXELS_A_UNIT = 3;

    /** For each pair of levels, one more than the highest layer with a line between them, or 0. */
    private final byte[] pairs = new byte[LEVELS * LEVELS];

    /** The ends are fractions of the two axes. A line's layer is 0, 1 or 2, and a higher one covers a lower. */
    LineDensity(float[] left, float[] right, IntUnaryOperator layer) {
        for (int i = 0; i < left.length; i++) {
            int pair = Math.round(left[i] * (LEVELS - 1)) * LEVELS + Math.round(right[i] * (LEVELS - 1));
            pairs[pair] = (byte) Math.max(pairs[pair], layer.applyAsInt(i) + 1);
        }
    }

    void paint(Canvas canvas, Rectangle2D area, List<Color> layers) {
        int fineness = canvas.look().captioned() ? PRINTED_PIXELS_A_UNIT : 1;
        int width = fineness * (int) Math.max(1, Math.min(800, area.getWidth()));
        int height = fineness * (int) Math.max(2, Math.min(900, area.getHeight()));
        AffineTransform placing =
                new AffineTransform(area.getWidth() / width, 0, 0, area.getHeight() / height, area.getX(), area.getY());
        canvas.graphics()
                .drawImage(
                        image(
                                width,
                                height,
                                (fineness + 1) / 2,
                                layers,
                                canvas.palette().paper()),
                        placing,
                        null);
    }

    private BufferedImage image(int width, int height, int thickness, List<Color> layers, Color paper) {
        int[] drawn =
                IntStream.range(0, pairs.length).filter(pair -> pairs[pair] > 0).toArray();
        // Rows are counted in 65536ths, so that following a line takes no floating point.
        double scale = 65536.0 * (height - thickness) / (LEVELS - 1);
        int[] lows = new int[drawn.length];
        int[] slopes = new int[drawn.length];
        long[] weights = new long[drawn.length];
        for (int line = 0; line < drawn.length; line++) {
            int start = drawn[line] / LEVELS;
            slopes[line] = (int) ((drawn[line] % LEVELS - start) * scale / width);
            lows[line] = (int) (start * scale) + 32768 + Math.min(0, slopes[line]);
            weights[line] = 1L << (BITS * (pairs[drawn[line]] - 1));
        }
        int[][] shades = layers.stream().map(colour -> shades(paper, colour)).toArray(int[][]::new);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        long[] changes = new long[height + 1];
        for (int column = 0; column < width; column++) {
            // A steep line covers several rows of a column: the count rises at the first and falls after the last.
            Arrays.fill(changes, 0);
            for (int line = 0; line < drawn.length; line++) {
                int low = lows[line] + slopes[line] * column;
                changes[low >> 16] += weights[line];
                changes[((low + Math.abs(slopes[line])) >> 16) + thickness] -= weights[line];
            }
            long counts = 0;
            for (int row = 0; row < height; row++) {
                counts += changes[row];
                int layer = counts >> (2 * BITS) != 0 ? 2 : counts >> BITS != 0 ? 1 : 0;
                pixels[(height - 1 - row) * width + column] =
                        shades[layer][(int) Math.min(SHADES - 1, counts >> (BITS * layer))];
            }
        }
        return image;
    }

    /** The colour of a pixel by the number of lines through it. */
    private static int[] shades(Color paper, Color colour) {
        return IntStream.range(0, SHADES)
                .map(lines -> Palette.mix(paper, colour, lines == 0 ? 0 : 1 - 0.62 * Math.pow(0.86, lines))
                        .getRGB())
                .toArray();
    }
}
