package lamella.studies.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Text;

/** Entries that flow in rows above a chart. */
final class Legend {
    /** Paints an entry's sample, centred on a point. */
    @FunctionalInterface
    interface Swatch {
        void paint(double x, double y);
    }

    private record Entry(Text name, Swatch swatch) {}

    private static final double ROW = 19;
    private static final double SWATCH = 26;
    private static final double GAP = 14;

    private final Canvas canvas;
    private final List<Entry> entries = new ArrayList<>();
    private int keyStart = -1;

    Legend(Canvas canvas) {
        this.canvas = canvas;
    }

    void add(Text name, Swatch swatch) {
        if (!name.isEmpty() && entries.stream().noneMatch(entry -> entry.name.equals(name))) {
            entries.add(new Entry(name, swatch));
        }
    }

    void addLine(Text name, Color colour, Stroke stroke) {
        add(name, (x, y) -> canvas.stroke(new Line2D.Double(x - 11, y, x + 11, y), colour, stroke));
    }

    void addPatch(Text name, Color colour) {
        add(name, (x, y) -> canvas.fill(new Rectangle2D.Double(x - 8, y - 6, 16, 12), colour));
    }

    void addHatch(Text name) {
        add(name, (x, y) -> {
            Rectangle2D box = new Rectangle2D.Double(x - 9, y - 6, 18, 12);
            canvas.hatch(box, canvas.palette().muted());
            canvas.stroke(box, canvas.palette().muted(), Canvas.solid(0.6));
        });
    }

    /** What is added from here on explains the marks, and moves to a new row together if it must. */
    void startKey() {
        keyStart = entries.size();
    }

    void addCurrent() {
        add(Text.plain("current design"), (x, y) -> Glyphs.current(canvas, x + 3, y));
    }

    /** Paints at the top of the area, and returns what is left of it. */
    Rectangle2D paint(Rectangle2D area) {
        double x = area.getX();
        double y = area.getY() + ROW / 2;
        for (int i = 0; i < entries.size(); i++) {
            Text name = entries.get(i)
                    .name
                    .wrap(Canvas.SMALL, area.getWidth() - SWATCH - 12, 1)
                    .get(0);
            double width = SWATCH + 2 + name.width(Canvas.SMALL);
            double needed = i != keyStart
                    ? width
                    : entries.subList(i, entries.size()).stream()
                                    .mapToDouble(entry -> SWATCH + 2 + entry.name.width(Canvas.SMALL) + GAP)
                                    .sum()
                            - GAP;
            if (x > area.getX() && x + needed > area.getMaxX()) {
                x = area.getX();
                y += ROW;
                if (y > area.getY() + area.getHeight() * 0.4) {
                    canvas.text(
                            Text.plain("and " + (entries.size() - i) + " more"),
                            x,
                            y,
                            Canvas.SMALL,
                            canvas.palette().muted(),
                            Canvas.LEFT);
                    break;
                }
            }
            entries.get(i).swatch.paint(x + SWATCH / 2 - 2, y);
            canvas.text(name, x + SWATCH + 2, y, Canvas.SMALL, canvas.palette().ink(), Canvas.LEFT);
            x += width + GAP;
        }
        return entries.isEmpty() ? area : Canvas.inset(area, y + ROW / 2 + 3 - area.getY(), 0, 0, 0);
    }
}
