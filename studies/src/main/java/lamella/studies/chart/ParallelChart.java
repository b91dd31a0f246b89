package lamella.studies.chart;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Candidate;
import lamella.studies.table.Table;

/**
 * Candidates in parallel coordinates. Tens of thousands of stroked lines would take seconds, so they are counted into
 * an image, and lines that share both ends are drawn once.
 *
 * @param chosen the candidate to pick out, by index, or −1
 */
public record ParallelChart(Coordinates coordinates, Map<Integer, Span> brushes, int chosen) implements Figure {
    /** Where the axes were painted, for brushing. */
    public record Layout(Rectangle2D area, int axes) implements Probe {
        public double x(int axis) {
            return area.getX() + area.getWidth() * axis / (axes - 1);
        }

        public int nearestAxis(double x) {
            return (int) Math.max(0, Math.min(axes - 1, Math.round((x - area.getX()) / area.getWidth() * (axes - 1))));
        }

        public double y(double fraction) {
            return area.getMaxY() - area.getHeight() * fraction;
        }

        public double fraction(double y) {
            return Math.max(0, Math.min(1, (area.getMaxY() - y) / area.getHeight()));
        }
    }

    /** Line ends snap to this many levels of an axis. */
    private static final int LEVELS = 160;

    private static final int MOST_FRONT_LINES = 40;

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Palette palette = canvas.palette();
        List<Color> layers =
                List.of(palette.tint(palette.muted(), 0.22), palette.tint(palette.series(1), 0.55), palette.series(0));
        Legend legend = new Legend(canvas);
        legend.addPatch(Text.plain("acceptable"), layers.get(2));
        legend.addPatch(Text.plain("fails or breaks a rule"), layers.get(1));
        legend.addLine(Text.plain("optimal"), palette.ink(), Canvas.solid(1));
        legend.addLine(Text.plain("chosen"), palette.ink(), Canvas.solid(3));
        List<Axis> axes = coordinates.axes();
        double slot = area.getWidth() / axes.size();
        double side = Math.min(slot / 2, 70);
        Layout layout = new Layout(Canvas.inset(legend.paint(area), 46, side, 8, side), axes.size());
        BitSet within = coordinates.within(brushes);
        Rectangle2D box = layout.area;
        BufferedImage lines = lines(layout, within, layers, palette.paper());
        canvas.graphics()
                .drawImage(
                        lines,
                        new AffineTransform(
                                box.getWidth() / lines.getWidth(),
                                0,
                                0,
                                box.getHeight() / lines.getHeight(),
                                box.getX(),
                                box.getY()),
                        null);
        List<Candidate> candidates = coordinates.outcome().candidates();
        List<Candidate> front = coordinates.outcome().front();
        Set<Candidate> optimal = IntStream.range(0, front.size())
                .filter(i -> i % (1 + front.size() / MOST_FRONT_LINES) == 0)
                .mapToObj(front::get)
                .collect(Collectors.toSet());
        within.stream()
                .filter(i -> optimal.contains(candidates.get(i)))
                .forEach(i -> canvas.stroke(line(layout, i), palette.ink(), Canvas.solid(0.8)));
        if (chosen >= 0) {
            canvas.stroke(line(layout, chosen), palette.paper(), Canvas.solid(5.5));
            canvas.stroke(line(layout, chosen), palette.ink(), Canvas.solid(3));
        }
        IntStream.range(0, axes.size())
                .forEach(axis -> paintAxis(canvas, layout, axis, Math.min(slot, 2 * side + 10) - 6));
        return layout;
    }

    @Override
    public Table data() {
        return coordinates
                .outcome()
                .table(coordinates.within(brushes).stream()
                        .mapToObj(coordinates.outcome().candidates()::get)
                        .toList());
    }

    private Path2D line(Layout layout, int candidate) {
        return Canvas.path(IntStream.range(0, 2 * layout.axes)
                .mapToDouble(
                        i -> i % 2 == 0 ? layout.x(i / 2) : layout.y(coordinates.fractions(i / 2)[candidate]))
                .toArray());
    }

    /** Layer 0 is outside the brushes, 1 is not acceptable, 2 is acceptable; a higher one covers a lower. */
    private BufferedImage lines(Layout layout, BitSet within, List<Color> layers, Color paper) {
        int width = (int) Math.max(layout.axes, Math.min(1600, layout.area.getWidth()));
        int height = (int) Math.max(2, Math.min(900, layout.area.getHeight()));
        List<Candidate> candidates = coordinates.outcome().candidates();
        int[] density = new int[width * height];
        for (int axis = 0; axis + 1 < layout.axes; axis++) {
            float[] left = coordinates.fractions(axis);
            float[] right = coordinates.fractions(axis + 1);
            byte[] pairs = new byte[LEVELS * LEVELS];
            for (int i = 0; i < left.length; i++) {
                int pair = Math.round(left[i] * (LEVELS - 1)) * LEVELS + Math.round(right[i] * (LEVELS - 1));
                pairs[pair] = (byte) Math.max(
                        pairs[pair], !within.get(i) ? 1 : candidates.get(i).acceptable() ? 3 : 2);
            }
            count(pairs, density, width * axis / (layout.axes - 1), width * (axis + 1) / (layout.axes - 1), height);
        }
        return shade(density, width, height, layers, paper);
    }

    /** Each layer counts in its own ten bits of a pixel; a pixel is crossed by fewer lines than that. Columns lie together. */
    private static void count(byte[] pairs, int[] density, int fromColumn, int toColumn, int height) {
        int[] starts = new int[pairs.length];
        int[] slopes = new int[pairs.length];
        int[] weights = new int[pairs.length];
        int lines = 0;
        double scale = 65536.0 * (height - 1) / (LEVELS - 1);
        for (int pair = 0; pair < pairs.length; pair++) {
            if (pairs[pair] > 0) {
                int start = pair / LEVELS;
                starts[lines] = (int) (start * scale) + 32768;
                slopes[lines] = (int) ((pair % LEVELS - start) * scale / (toColumn - fromColumn));
                weights[lines++] = 1 << (10 * (pairs[pair] - 1));
            }
        }
        for (int column = fromColumn; column < toColumn; column++) {
            for (int line = 0; line < lines; line++) {
                density[column * height + ((starts[line] + slopes[line] * (column - fromColumn)) >> 16)] +=
                        weights[line];
            }
        }
    }

    private static BufferedImage shade(int[] density, int width, int height, List<Color> layers, Color paper) {
        int[][] shades = layers.stream()
                .map(colour -> IntStream.range(0, 1024)
                        .map(lines -> Palette.mix(paper, colour, 1 - 0.62 * Math.pow(0.86, lines))
                                .getRGB())
                        .toArray())
                .toArray(int[][]::new);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int column = 0; column < width; column++) {
            for (int row = 0; row < height; row++) {
                int counts = density[column * height + row];
                int layer = counts >> 20 != 0 ? 2 : counts >> 10 != 0 ? 1 : 0;
                pixels[(height - 1 - row) * width + column] =
                        counts == 0 ? paper.getRGB() : shades[layer][(counts >> (10 * layer)) & 1023];
            }
        }
        return image;
    }

    private void paintAxis(Canvas canvas, Layout layout, int index, double titleWidth) {
        Axis axis = coordinates.axes().get(index);
        double x = layout.x(index);
        Color ink = canvas.palette().ink();
        canvas.line(x, layout.area.getY(), x, layout.area.getMaxY(), ink, 1.1);
        List<Text> title = axis.title().wrap(Canvas.SMALL, titleWidth, 2);
        canvas.lines(
                title,
                x,
                layout.area.getY() - 10 - title.size() * Canvas.SMALL * Canvas.LEADING,
                Canvas.SMALL,
                ink,
                Canvas.CENTRE);
        Span brush = brushes.get(index);
        if (brush != null) {
            canvas.stroke(
                    new Rectangle2D.Double(x - 5, layout.y(brush.to()), 10, layout.area.getHeight() * brush.length()),
                    ink,
                    Canvas.solid(2));
        }
        double last = Double.POSITIVE_INFINITY;
        List<Double> ticks = axis.ticks(layout.area.getHeight() / 34);
        for (double tick : ticks) {
            double y = layout.y(axis.fraction(tick));
            if (last - y >= 13) {
                Text label = axis.tickLabel(tick, ticks)
                        .wrap(Canvas.SMALL, Math.max(44, titleWidth / 2 - 6), 1)
                        .get(0);
                double centre = x + (index + 1 == layout.axes ? 1 : -1) * (7 + Labels.width(label) / 2);
                canvas.line(x - 3, y, x + 3, y, ink, 1);
                canvas.label(label, Canvas.inset(Labels.centred(label, centre, y), 2, 0, 2, 0), ink);
                last = y;
            }
        }
    }
}
