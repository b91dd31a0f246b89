package lamella.studies.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Candidate;
import lamella.studies.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Candidates in parallel coordinates. Each axis is a strip that holds its numbers; a line stops at one edge of it and
 * goes on from the other.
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

    private record Tick(double y, Text label) {}

    private record Strip(double left, double right, List<Tick> ticks) {}

    private static final int MOST_FRONT_LINES = 40;
    private static final double TICK = 3;

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Palette palette = canvas.palette();
        List<Color> layers =
                List.of(palette.tint(palette.muted(), 0.22), palette.tint(palette.series(1), 0.55), palette.series(0));
        Legend legend = new Legend(canvas);
        legend.addPatch(Text.prose("acceptable"), layers.get(2));
        legend.addPatch(Text.prose("fails or breaks a rule"), layers.get(1));
        legend.addLine(Text.prose("optimal"), palette.ink(), Canvas.solid(1));
        legend.addLine(Text.prose("chosen"), palette.ink(), Canvas.solid(3));
        List<Axis> axes = coordinates.axes();
        double slot = area.getWidth() / axes.size();
        double side = Math.min(slot / 2, 70);
        Layout layout = new Layout(Canvas.inset(legend.paint(area), 46, side, 8, side), axes.size());
        BitSet within = coordinates.within(brushes);
        List<Strip> strips = IntStream.range(0, axes.size())
                .mapToObj(axis -> strip(canvas, layout, axis, slot))
                .toList();
        List<Candidate> candidates = coordinates.outcome().candidates();
        for (int axis = 0; axis + 1 < axes.size(); axis++) {
            double left = strips.get(axis).right;
            Rectangle2D gap = new Rectangle2D.Double(
                    left, layout.area.getY(), strips.get(axis + 1).left - left, layout.area.getHeight());
            new LineDensity(
                            coordinates.fractions(axis),
                            coordinates.fractions(axis + 1),
                            i -> !within.get(i) ? 0 : candidates.get(i).acceptable() ? 2 : 1)
                    .paint(canvas, gap, layers);
        }
        List<Candidate> front = coordinates.outcome().front();
        Set<Candidate> optimal = IntStream.range(0, front.size())
                .filter(i -> i % (1 + front.size() / MOST_FRONT_LINES) == 0)
                .mapToObj(front::get)
                .collect(Collectors.toSet());
        within.stream()
                .filter(i -> optimal.contains(candidates.get(i)))
                .forEach(i -> canvas.stroke(line(layout, strips, i), palette.ink(), Canvas.solid(0.8)));
        if (chosen >= 0) {
            canvas.stroke(line(layout, strips, chosen), palette.paper(), Canvas.solid(5.5));
            canvas.stroke(line(layout, strips, chosen), palette.ink(), Canvas.solid(3));
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            boolean outer = axis == 0 || axis + 1 == axes.size();
            paintTitle(canvas, layout, axis, (outer ? Math.min(slot, 2 * side + 10) : slot) - 6);
            paintStrip(canvas, layout, strips.get(axis), brushes.get(axis));
        }
        legend.paintInside(layout.area);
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

    private Strip strip(Canvas canvas, Layout layout, int index, double slot) {
        Axis axis = coordinates.axes().get(index);
        List<Double> values = axis.ticks(layout.area.getHeight() / 34);
        List<Tick> ticks = new ArrayList<>();
        double width = 0;
        for (double value : values) {
            double y = layout.y(axis.fraction(value));
            if (ticks.isEmpty() || ticks.get(ticks.size() - 1).y - y >= 13) {
                Text label = axis.tickLabel(value, values, canvas.translator())
                        .wrap(Canvas.SMALL, Math.max(44, slot / 2), 1)
                        .get(0);
                ticks.add(new Tick(y, label));
                width = Math.max(width, label.width(Canvas.SMALL));
            }
        }
        double half = Math.min(width / 2 + 4, 0.45 * slot);
        return new Strip(layout.x(index) - half, layout.x(index) + half, ticks);
    }

    private Path2D line(Layout layout, List<Strip> strips, int candidate) {
        Path2D line = new Path2D.Double();
        for (int axis = 0; axis + 1 < layout.axes; axis++) {
            line.moveTo(strips.get(axis).right, layout.y(coordinates.fractions(axis)[candidate]));
            line.lineTo(strips.get(axis + 1).left, layout.y(coordinates.fractions(axis + 1)[candidate]));
        }
        return line;
    }

    private void paintTitle(Canvas canvas, Layout layout, int axis, double width) {
        List<Text> title = canvas.said(coordinates.axes().get(axis).title()).wrap(Canvas.SMALL, width, 2);
        double top = layout.area.getY() - 10 - title.size() * Canvas.SMALL * Canvas.LEADING;
        canvas.lines(title, layout.x(axis), top, Canvas.SMALL, canvas.palette().ink(), Canvas.CENTRE);
    }

    private static void paintStrip(Canvas canvas, Layout layout, Strip strip, @Nullable Span brush) {
        Palette palette = canvas.palette();
        canvas.fill(stretch(layout, strip, new Span(0, 1)), palette.paper());
        if (brush != null) {
            canvas.fill(stretch(layout, strip, brush), palette.highlight());
        }
        for (double edge : List.of(strip.left, strip.right)) {
            canvas.line(edge, layout.y(0), edge, layout.y(1), palette.ink(), 0.9);
            if (brush != null) {
                canvas.line(edge, layout.y(brush.from()), edge, layout.y(brush.to()), palette.ink(), 3);
            }
        }
        for (Tick tick : strip.ticks) {
            // Outward, where none can be taken for a minus sign.
            canvas.line(strip.left - TICK, tick.y, strip.left, tick.y, palette.ink(), 0.9);
            canvas.line(strip.right, tick.y, strip.right + TICK, tick.y, palette.ink(), 0.9);
            canvas.text(tick.label, (strip.left + strip.right) / 2, tick.y, Canvas.SMALL, palette.ink(), Canvas.CENTRE);
        }
    }

    private static Rectangle2D stretch(Layout layout, Strip strip, Span part) {
        return new Rectangle2D.Double(
                strip.left, layout.y(part.to()), strip.right - strip.left, layout.area.getHeight() * part.length());
    }
}
