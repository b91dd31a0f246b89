package lamella.studies.typeset;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamella.studies.document.ColumnWidths;
import lamella.studies.document.Part;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** The rows of tables. */
final class GridBlocks {
    private static final double SIZE = 12;
    private static final double LINE = SIZE * Canvas.LEADING;
    private static final double GUTTER = 28;
    private static final double HANDWRITING = 26;

    /** A table of no more rows than this stays on one page. */
    private static final int SHORT = 12;

    private GridBlocks() {}

    static List<Block> of(Part.Grid grid, double width) {
        if (grid.kind() == Part.Grid.Kind.PAIRS) {
            return pairs(grid.rows(), width);
        }
        List<Double> widths = ColumnWidths.widths(grid, Canvas.FINE, width);
        List<Block> blocks = new ArrayList<>(grid.kind() == Part.Grid.Kind.FORM ? List.of(Block.space(8)) : List.of());
        int count = grid.rows().size();
        for (int i = 0; i < count; i++) {
            boolean form = grid.kind() == Part.Grid.Kind.FORM && i >= grid.head();
            blocks.add(row(
                            grid.rows().get(i),
                            widths,
                            grid.words(),
                            form ? HANDWRITING : 0,
                            form || i == grid.head() - 1 || i == count - 1,
                            i + 1 < count && (count <= SHORT || i < grid.head() + 2 || i + 3 >= count))
                    .scaled(Math.min(1, width / ColumnWidths.sum(widths))));
        }
        blocks.add(Block.space(3));
        return blocks;
    }

    private static Block row(
            List<Text> cells, List<Double> widths, int words, double least, boolean ruled, boolean keep) {
        double line = Canvas.FINE * 1.3;
        List<List<Text>> lines = IntStream.range(0, widths.size())
                .mapToObj(i -> cells.get(i).width(Canvas.FINE) <= widths.get(i) - ColumnWidths.GAP + 1
                        ? List.of(cells.get(i))
                        : cells.get(i).wrap(Canvas.FINE, widths.get(i) - ColumnWidths.GAP + 1, 40))
                .toList();
        double written = line * lines.stream().mapToInt(List::size).max().orElseThrow() + (ruled ? 3 : 0);
        double height = Math.max(least, written);
        return new Block(height, keep, (canvas, x, y) -> {
            double at = x;
            for (int i = 0; i < widths.size(); i++) {
                for (int row = 0; row < lines.get(i).size(); row++) {
                    canvas.text(
                            lines.get(i).get(row),
                            i < words ? at : at + widths.get(i),
                            y + height - written + line * (row + 0.5),
                            Canvas.FINE,
                            canvas.palette().ink(),
                            i < words ? Canvas.LEFT : Canvas.RIGHT);
                }
                at += widths.get(i);
            }
            if (ruled) {
                canvas.line(
                        x, y + height - 1, at, y + height - 1, canvas.palette().muted(), 0.5);
            }
        });
    }

    /** Names and values, two entries to a row. */
    private static List<Block> pairs(List<List<Text>> entries, double width) {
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
        rows.add(Block.space(4));
        return rows;
    }

    private static Block entry(List<Text> pair, double width) {
        double valueWidth = Math.min(width * 0.62, pair.get(1).width(SIZE) + 6);
        List<Text> names = pair.get(0).wrap(SIZE, width - valueWidth - 6);
        List<Text> values = pair.get(1).wrap(SIZE, valueWidth, 40);
        return new Block(Math.max(names.size(), values.size()) * LINE + 4, false, (canvas, x, y) -> {
            canvas.lines(names, x, y + 2, SIZE, canvas.palette().ink(), Canvas.LEFT);
            canvas.lines(values, x + width, y + 2, SIZE, canvas.palette().ink(), Canvas.RIGHT);
        });
    }

    /** Kept with the next, so that all the checks stand on one page. */
    static Block check(Part.Checks.Check check, double width, Translator translator) {
        List<Text> name = check.name().wrap(SIZE, width * 0.47);
        double height = LINE * Math.max(1, name.size()) + 5;
        double verdicts = Math.max(60, Text.prose("fails").in(translator).bold().width(SIZE) + 12);
        return new Block(height, true, (canvas, x, y) -> {
            Palette palette = canvas.palette();
            Color colour = check.utilisation() > 1 ? palette.alarm() : palette.ink();
            double middle = y + height / 2;
            double bar = x + width * 0.48;
            double one = width * 0.25;
            canvas.lines(name, x, y + 2.5, SIZE, palette.ink(), Canvas.LEFT);
            canvas.fill(new Rectangle2D.Double(bar, middle - 4, one, 8), palette.grid());
            canvas.fill(
                    new Rectangle2D.Double(bar, middle - 4, one * Math.min(1.25, check.utilisation()), 8),
                    check.utilisation() > 1 ? colour : palette.series(0));
            canvas.line(bar + one, middle - 7, bar + one, middle + 7, palette.ink(), 1);
            canvas.text(check.figure().bold(), x + width - verdicts, middle, SIZE, colour, Canvas.RIGHT);
            canvas.text(check.verdict(), x + width, middle, SIZE, colour, Canvas.RIGHT);
        });
    }
}
