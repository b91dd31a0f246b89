package lamella.studies.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamella.engine.text.Message;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.FigureStyle.LegendPlace;
import lamella.studies.figure.FigureStyle.Part;
import lamella.studies.figure.Text;

/** A chart's entries: in rows above or below it, in a column beside it, or in a corner of its plot. */
final class Legend {
    /** Paints an entry's sample, centred on a point. */
    @FunctionalInterface
    interface Swatch {
        void paint(double x, double y);
    }

    private record Entry(Text name, Swatch swatch) {
        double width() {
            return SWATCH + 2 + name.width(Canvas.SMALL);
        }
    }

    private static final double ROW = 19;
    private static final double TIGHT_ROW = 14.8;
    private static final double SWATCH = 26;
    private static final double GAP = 14;
    private static final double PADDING = 4;
    private static final List<LegendPlace> CORNERS =
            List.of(LegendPlace.TOP_RIGHT, LegendPlace.TOP_LEFT, LegendPlace.BOTTOM_RIGHT, LegendPlace.BOTTOM_LEFT);

    private final Canvas canvas;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> obvious = new ArrayList<>();
    /** The next to go where room is short. */
    private final List<Entry> plain = new ArrayList<>();

    private LegendPlace place;
    private int keyStart = -1;

    Legend(Canvas canvas) {
        this.canvas = canvas;
        place = canvas.style().legend();
    }

    void add(Text words, Swatch swatch) {
        Text name = canvas.said(words);
        if (!name.isEmpty() && entries.stream().noneMatch(entry -> entry.name.equals(name))) {
            entries.add(new Entry(name, swatch));
        }
    }

    void addLine(Text name, Color colour, Stroke stroke) {
        add(name, (x, y) -> canvas.stroke(new Line2D.Double(x - 11, y, x + 11, y), colour, stroke));
    }

    /** A line that goes without saying where room is short. */
    void addObviousLine(Text name, Color colour, Stroke stroke) {
        int before = entries.size();
        addLine(name, colour, stroke);
        obvious.addAll(entries.subList(before, entries.size()));
    }

    void addPatch(Text name, Color colour) {
        add(name, (x, y) -> canvas.fill(new Rectangle2D.Double(x - 8, y - 6, 16, 12), colour));
    }

    /** {@code besideACheck} is whether the figure shows a check of its own. */
    void addCross(boolean besideACheck) {
        add(
                besideACheck ? Text.prose("another check fails") : Text.prose("the design fails"),
                (x, y) -> CurvePainter.cross(canvas, x + 3, y));
    }

    void addHatch(Text name) {
        add(name, (x, y) -> {
            Rectangle2D box = new Rectangle2D.Double(x - 9, y - 6, 18, 12);
            canvas.hatch(box, canvas.palette().muted());
            canvas.stroke(box, canvas.palette().muted(), Canvas.solid(0.6));
        });
    }

    /** What is added from here on explains the marks, and moves to a new row together if there is room. */
    void startKey() {
        keyStart = entries.size();
    }

    void addCurrent() {
        if (canvas.style().shows(Part.CURRENT_DESIGN)) {
            add(Text.prose("current design"), (x, y) -> Glyphs.current(canvas, x + 3, y));
            plain.add(entries.get(entries.size() - 1));
        }
    }

    /** On a small page, moves a legend of several rows into a corner of the plot that {@code isFree}, or else shortens it. */
    void saveRoom(Rectangle2D area, Rectangle2D plot, Predicate<Rectangle2D> isFree) {
        if (place == LegendPlace.AUTOMATIC && isTight(area) && rows(area).size() > 1) {
            place = CORNERS.stream()
                    .filter(corner ->
                            entries.size() * TIGHT_ROW < 0.6 * plot.getHeight() && isFree.test(box(corner, plot)))
                    .findFirst()
                    .orElse(place);
        }
        if (place == LegendPlace.AUTOMATIC && isTight(area) && rows(area).size() > 2) {
            entries.removeAll(obvious);
            keyStart = -1;
        }
        if (place == LegendPlace.AUTOMATIC && isTight(area) && rows(area).size() > 2) {
            entries.removeAll(plain);
        }
    }

    /** Paints if its place is outside the plot, and returns what is left of the area. */
    Rectangle2D paint(Rectangle2D area) {
        if (entries.isEmpty() || place == LegendPlace.NONE || CORNERS.contains(place)) {
            return area;
        } else if (place == LegendPlace.RIGHT) {
            double width = Math.min(0.4 * area.getWidth(), widest());
            paintColumn(
                    new Rectangle2D.Double(area.getMaxX() - width, area.getY() + 5, width, area.getHeight() - 5),
                    row(area));
            return Canvas.inset(area, 0, width, 0, 0);
        }
        List<List<Entry>> rows = rows(area);
        double row = row(area);
        int most = (int) Math.max(1, area.getHeight() * 0.4 / row);
        double height = Math.min(rows.size(), most + 1) * row + 3;
        double top = place == LegendPlace.BELOW ? area.getMaxY() - height + 3 : area.getY();
        for (int i = 0; i < Math.min(rows.size(), most + 1); i++) {
            double x = area.getX();
            if (i == most && rows.size() > most + 1) {
                paintRest(
                        rows.subList(i, rows.size()).stream()
                                .mapToInt(List::size)
                                .sum(),
                        x,
                        top + (i + 0.5) * row);
                break;
            }
            for (Entry entry : rows.get(i)) {
                paint(entry, x, top + (i + 0.5) * row, area.getWidth());
                x += entry.width() + gap(area);
            }
        }
        return place == LegendPlace.BELOW ? Canvas.inset(area, 0, 0, height, 0) : Canvas.inset(area, height, 0, 0, 0);
    }

    /** Its place within the plot, if it has one there. */
    Optional<Rectangle2D> inside(Rectangle2D plot) {
        return CORNERS.contains(place) && !entries.isEmpty() ? Optional.of(box(place, plot)) : Optional.empty();
    }

    void paintInside(Rectangle2D plot) {
        inside(plot).ifPresent(box -> {
            canvas.fill(box, canvas.palette().paper());
            canvas.stroke(box, canvas.palette().grid(), Canvas.solid(0.8));
            paintColumn(Canvas.inset(box, PADDING, PADDING, PADDING - 0.1, PADDING), TIGHT_ROW);
        });
    }

    private Rectangle2D box(LegendPlace corner, Rectangle2D plot) {
        double width = Math.min(plot.getWidth() - 10, widest() + 2 * PADDING);
        double height = Math.min(plot.getHeight() - 10, entries.size() * TIGHT_ROW + 2 * PADDING);
        boolean left = corner == LegendPlace.TOP_LEFT || corner == LegendPlace.BOTTOM_LEFT;
        boolean top = corner == LegendPlace.TOP_LEFT || corner == LegendPlace.TOP_RIGHT;
        return new Rectangle2D.Double(
                left ? plot.getX() + 5 : plot.getMaxX() - 5 - width,
                top ? plot.getY() + 5 : plot.getMaxY() - 5 - height,
                width,
                height);
    }

    private void paintColumn(Rectangle2D box, double row) {
        int room = (int) (box.getHeight() / row);
        for (int i = 0; i < Math.min(room, entries.size()); i++) {
            double y = box.getY() + (i + 0.5) * row;
            if (i == room - 1 && entries.size() > room) {
                paintRest(entries.size() - i, box.getX(), y);
            } else {
                paint(entries.get(i), box.getX(), y, box.getWidth());
            }
        }
    }

    private void paint(Entry entry, double x, double y, double room) {
        entry.swatch.paint(x + SWATCH / 2 - 2, y);
        Text name = entry.width() <= room + 0.01
                ? entry.name
                : entry.name.wrap(Canvas.SMALL, room - SWATCH - 2, 1).get(0);
        canvas.text(name, x + SWATCH + 2, y, Canvas.SMALL, canvas.palette().ink(), Canvas.LEFT);
    }

    private void paintRest(int count, double x, double y) {
        canvas.text(
                canvas.said(Text.prose(Message.of("and {0} more", count))),
                x,
                y,
                Canvas.SMALL,
                canvas.palette().muted(),
                Canvas.LEFT);
    }

    /** The key gets a row of its own only where that costs no further row. */
    private List<List<Entry>> rows(Rectangle2D area) {
        List<List<Entry>> flowing = flow(entries, area);
        List<List<Entry>> parted = keyStart < 0
                ? flowing
                : Stream.of(entries.subList(0, keyStart), entries.subList(keyStart, entries.size()))
                        .flatMap(some -> flow(some, area).stream())
                        .toList();
        return parted.size() <= flowing.size() ? parted : flowing;
    }

    private List<List<Entry>> flow(List<Entry> some, Rectangle2D area) {
        List<List<Entry>> rows = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (Entry entry : some) {
            double width = entry.width();
            if (x + width > area.getWidth()) {
                rows.add(new ArrayList<>());
                x = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            x += width + gap(area);
        }
        return rows;
    }

    private double widest() {
        return entries.stream().mapToDouble(Entry::width).max().orElse(0);
    }

    private boolean isTight(Rectangle2D area) {
        return canvas.look().captioned() && area.getHeight() < 350 && area.getWidth() < 560;
    }

    private double row(Rectangle2D area) {
        return isTight(area) ? TIGHT_ROW : ROW;
    }

    private double gap(Rectangle2D area) {
        return isTight(area) ? GAP * 0.7 : GAP;
    }
}
