package lamella.studies.export;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.typeset.Block;

/** The rows of the report's tables and lists. */
final class ReportRows {
    record Entry(Text name, Text value) {}

    private static final double SIZE = 12;
    private static final double LINE = SIZE * Canvas.LEADING;
    private static final double GUTTER = 28;

    private ReportRows() {}

    static Block subheading(String title) {
        return new Block(
                24,
                true,
                (canvas, x, y) -> canvas.text(
                        Text.plain(title).bold(),
                        x,
                        y + 14,
                        SIZE,
                        canvas.palette().accent(),
                        Canvas.LEFT));
    }

    /** Names and values, two entries to a row. */
    static List<Block> pairs(List<Entry> entries, double width) {
        double half = (width - GUTTER) / 2;
        List<Block> rows = new ArrayList<>();
        for (int i = 0; i < entries.size(); i += 2) {
            Block left = entry(entries.get(i), half);
            Block right = i + 1 < entries.size() ? entry(entries.get(i + 1), half) : Block.space(0);
            double height = Math.max(left.height(), right.height());
            // No page gets only a row or two of a table.
            boolean keep = i + 2 < entries.size() && (i < 4 || i + 6 >= entries.size());
            rows.add(new Block(height, keep, (canvas, x, y) -> {
                left.ink().paint(canvas, x, y);
                right.ink().paint(canvas, x + half + GUTTER, y);
                canvas.line(
                        x, y + height, x + width, y + height, canvas.palette().grid(), 0.6);
            }));
        }
        return rows;
    }

    private static Block entry(Entry entry, double width) {
        double valueWidth = Math.min(width * 0.62, entry.value.width(SIZE) + 6);
        List<Text> names = entry.name.wrap(SIZE, width - valueWidth - 6);
        List<Text> values = entry.value.wrap(SIZE, valueWidth, 40);
        return new Block(Math.max(names.size(), values.size()) * LINE + 4, false, (canvas, x, y) -> {
            canvas.lines(names, x, y + 2, SIZE, canvas.palette().ink(), Canvas.LEFT);
            canvas.lines(values, x + width, y + 2, SIZE, canvas.palette().ink(), Canvas.RIGHT);
        });
    }

    /** Kept with the next, so that all the checks stand on one page. */
    static Block check(String label, double utilisation, double width) {
        return new Block(LINE + 5, true, (canvas, x, y) -> {
            Palette palette = canvas.palette();
            Color colour = utilisation > 1 ? palette.alarm() : palette.ink();
            double middle = y + (LINE + 5) / 2;
            double bar = x + width * 0.48;
            double one = width * 0.25;
            canvas.text(Text.prose(label), x, middle, SIZE, palette.ink(), Canvas.LEFT);
            canvas.fill(new Rectangle2D.Double(bar, middle - 4, one, 8), palette.grid());
            canvas.fill(
                    new Rectangle2D.Double(bar, middle - 4, one * Math.min(1.25, utilisation), 8),
                    utilisation > 1 ? colour : palette.series(0));
            canvas.line(bar + one, middle - 7, bar + one, middle + 7, palette.ink(), 1);
            canvas.text(
                    Text.plain(Numbers.utilisation(utilisation, 3)).bold(),
                    x + width - 60,
                    middle,
                    SIZE,
                    colour,
                    Canvas.RIGHT);
            canvas.text(
                    Text.plain(utilisation > 1 ? "fails" : "passes"), x + width, middle, SIZE, colour, Canvas.RIGHT);
        });
    }

    static Block bullet(Text text, double width) {
        List<Text> lines = text.wrap(SIZE, width - 14);
        return new Block(lines.size() * LINE + 4, false, (canvas, x, y) -> {
            canvas.lines(List.of(Text.plain("•")), x, y, SIZE, canvas.palette().ink(), Canvas.LEFT);
            canvas.lines(lines, x + 14, y, SIZE, canvas.palette().ink(), Canvas.LEFT);
        });
    }
}
