package lamella.studies.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Listing;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Text;

/** A table of the working: words to the left, figures to the right, each under its symbol and unit. */
final class ListingBlocks {
    private static final double SIZE = Canvas.FINE;
    private static final double LINE = SIZE * 1.3;
    private static final double GAP = 12;

    /** A table of no more rows than this stays on one page. */
    private static final int SHORT = 12;

    private ListingBlocks() {}

    static List<Block> of(Listing listing, double width) {
        int words = listing.headings().size();
        List<List<Text>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        listing.headings().stream()
                                .map(heading -> Text.plain(heading).bold()),
                        listing.columns().stream().map(column -> Text.symbol(column.symbol())))
                .toList());
        if (listing.columns().stream().anyMatch(column -> column.unit() != Unit.NONE)) {
            rows.add(Stream.concat(
                            Collections.nCopies(words, Text.EMPTY).stream(),
                            listing.columns().stream()
                                    .map(column -> Text.plain(column.unit().symbol())))
                    .toList());
        }
        int head = rows.size();
        listing.cells()
                .forEach(cells -> rows.add(cells.stream().map(Text::prose).toList()));
        double[] widths = new double[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> GAP
                        + rows.stream()
                                .mapToDouble(row -> row.get(column).width(SIZE))
                                .max()
                                .orElseThrow());
        // Figures never wrap, so the words share what they leave; spare room goes between the columns.
        double ofWords = Arrays.stream(widths, 0, words).sum();
        double spare = width - Arrays.stream(widths).sum();
        Arrays.setAll(
                widths,
                column -> spare >= 0
                        ? widths[column] + Math.min(3 * GAP, spare / widths.length)
                        : column < words ? widths[column] * Math.max(0.3, 1 + spare / ofWords) : widths[column]);
        List<Block> blocks = new ArrayList<>(List.of(WorkingFigure.caption(listing.title(), width)));
        for (int i = 0; i < rows.size(); i++) {
            blocks.add(row(
                    rows.get(i),
                    widths,
                    words,
                    i == head - 1 || i == rows.size() - 1,
                    i + 1 < rows.size() && (rows.size() <= SHORT || i < head + 2 || i + 3 >= rows.size())));
        }
        blocks.add(Block.space(3));
        if (!listing.note().isEmpty()) {
            blocks.addAll(Block.paragraph(Text.prose(listing.note()), SIZE, width));
        }
        return blocks;
    }

    private static Block row(List<Text> cells, double[] widths, int words, boolean ruled, boolean keep) {
        List<List<Text>> lines = IntStream.range(0, widths.length)
                .mapToObj(i -> i < words ? cells.get(i).wrap(SIZE, widths[i] - GAP + 1) : List.of(cells.get(i)))
                .toList();
        double height = LINE * lines.stream().mapToInt(List::size).max().orElseThrow() + (ruled ? 3 : 0);
        return new Block(height, keep, (canvas, x, y) -> {
            double at = x;
            for (int i = 0; i < widths.length; i++) {
                for (int line = 0; line < lines.get(i).size(); line++) {
                    canvas.text(
                            lines.get(i).get(line),
                            i < words ? at : at + widths[i],
                            y + LINE * (line + 0.5),
                            SIZE,
                            canvas.palette().ink(),
                            i < words ? Canvas.LEFT : Canvas.RIGHT);
                }
                at += widths[i];
            }
            if (ruled) {
                canvas.line(
                        x, y + height - 1, at, y + height - 1, canvas.palette().muted(), 0.5);
            }
        });
    }
}
