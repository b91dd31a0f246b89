package lamella.studies.document;

import java.util.Arrays;
import java.util.List;
import lamella.studies.figure.Text;

/**
 * The widths of a table's columns. Figures never wrap, so the words share what they leave; spare room goes between the
 * columns. Where even the longest words would not fit, the widths come to more than was offered, and the table must shrink.
 */
public final class ColumnWidths {
    public static final double GAP = 12;

    private ColumnWidths() {}

    /** In the units of the canvas, for text of this size. */
    public static List<Double> widths(Part.Grid grid, double size, double width) {
        double[] full = new double[grid.columns()];
        double[] least = new double[grid.columns()];
        for (List<Text> row : grid.rows()) {
            for (int i = 0; i < full.length; i++) {
                double whole = row.get(i).width(size);
                full[i] = Math.max(full[i], GAP + whole);
                least[i] = Math.max(
                        least[i],
                        GAP
                                + (i < grid.words() || whole > width / 5
                                        ? Math.min(whole, Math.max(7 * size, longestWord(row.get(i), size, width)))
                                        : whole));
            }
        }
        double spare = width - Arrays.stream(full).sum();
        double give = Arrays.stream(full).sum() - Arrays.stream(least).sum();
        boolean filled = grid.kind() != Part.Grid.Kind.FIGURES;
        Arrays.setAll(
                full,
                i -> spare >= 0
                        ? full[i] + Math.min(filled ? width : 3 * GAP, spare / full.length)
                        : full[i] - (full[i] - least[i]) * Math.min(1, -spare / Math.max(1, give)));
        return Arrays.stream(full).boxed().toList();
    }

    public static double sum(List<Double> widths) {
        return widths.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double longestWord(Text text, double size, double width) {
        return Math.min(
                width / 3,
                Arrays.stream(text.toString().split(" ", -1))
                        .mapToDouble(word -> Text.plain(word).bold().width(size))
                        .max()
                        .orElse(0));
    }
}
