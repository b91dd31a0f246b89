package lamella.studies.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.quantity.Unit;
import lamella.studies.table.Cell;

/**
 * The rows that head a block of figures: a row of names, with captions, further names and units above and below it.
 *
 * @param row the row of names
 * @param below how many of the rows below it belong to the header
 * @param titles the rows above that say nothing of single columns
 */
record Header(TableRow row, List<ColumnHeading> columns, int below, List<TableRow> titles) {
    /** What a row of units holds for a column that has none. */
    static final String NO_UNIT = "(?i)[-–—/]?|text|unitless|units?:?|enot[ae]|einheit(en)?";

    private static final int MOST_ROWS = 3;
    private static final Pattern MISSING = Pattern.compile("(?i)#.*|n/?a|nan|null|none|-?inf(inity)?|\\?+");
    private static final Pattern BRACKETED = Pattern.compile("[\\[(].*[\\])]");
    private static final Pattern ANNOUNCING = Pattern.compile("(?i)\\b(in|units?|enot[ae]|einheit(en)?)\\b|[\\[(]");
    /** "Units: kN, m" and "Results (kN, m)" are titles, although their commas may have parted them into cells. */
    private static final Pattern LEGEND =
            Pattern.compile("(?i)(units?|enot[ae]|einheit(en)?)\\W+\\w.*|.*[\\[(][^\\])]*");

    private static final Pattern WORD =
            Pattern.compile("(?<![\\d.]\\h?|[\\p{L}/·*-])\\p{L}[\\p{L}²³/·*.-]*+[23]?+(?!\\d)");
    private static final Pattern SPELT =
            Pattern.compile("[mc]?m[²³234]?|N|deg|°|%|kg|.{2,}(?<!^(?i:mm|m[234]|min|in|s|nm|mn))|Nm|MN");

    /** Reads the header whose names stand in {@code row}, given the rows around it that hold no figures. */
    static Header of(List<TableRow> above, TableRow row, List<TableRow> after, HeaderNames names) {
        int top = above.size();
        while (top > 0 && above.size() - top < MOST_ROWS && isCaptions(above.get(top - 1))) {
            top--;
        }
        int below = 0;
        for (int i = 0; i < Math.min(MOST_ROWS, after.size()) && !after.get(i).hasNumber(); i++) {
            TableRow own = without(after.get(i), i == 0 ? row : after.get(i - 1));
            if (holdsNames(own, names) || holdsUnits(own) || (i == below && onlyUnderKnown(own, row, names))) {
                below = i + 1;
            }
        }
        List<TableRow> stack = Stream.of(above.subList(top, above.size()), List.of(row), after.subList(0, below))
                .flatMap(List::stream)
                .toList();
        int anchor = above.size() - top;
        List<TableRow> titles = List.copyOf(above.subList(0, top));
        List<Boolean> ofUnits = IntStream.range(0, stack.size())
                .mapToObj(i -> {
                    TableRow own = i > anchor ? without(stack.get(i), stack.get(i - 1)) : stack.get(i);
                    return i != anchor
                            && !holdsNames(own, names)
                            && (holdsUnits(own) || (i > anchor && i == stack.size() - 1));
                })
                .toList();
        List<String> inTitles = Stream.concat(
                        titles.stream(),
                        stack.subList(0, anchor).stream().flatMap(captions -> phrases(captions, names)))
                .flatMap(Header::mentions)
                .distinct()
                .toList();
        int width = Stream.concat(Stream.of(row), stack.stream().filter(other -> holdsNames(other, names)))
                .mapToInt(other -> other.cells().size())
                .max()
                .orElse(0);
        Stack rows = new Stack(stack, ofUnits, anchor, inTitles, names);
        return new Header(row, IntStream.range(0, width).mapToObj(rows::heading).toList(), below, titles);
    }

    private record Stack(
            List<TableRow> rows, List<Boolean> ofUnits, int anchor, List<String> inTitles, HeaderNames names) {
        ColumnHeading heading(int column) {
            List<String> units = new ArrayList<>();
            List<Integer> named = new ArrayList<>();
            String beside = "";
            for (int i = 0; i < rows.size(); i++) {
                String text = rows.get(i).text(column);
                boolean merged = i > 0 && text.equals(rows.get(i - 1).text(column)) && !ofUnits.get(i - 1);
                if (text.isEmpty() && ofUnits.get(i)) {
                    beside = bare(rows.get(i).text(start(rows.get(i), column)));
                } else if (ofUnits.get(i)
                        && !isEchoed(i, column)
                        && names.label(bare(text)).unit().isEmpty()) {
                    units.add(bare(text));
                } else if (BRACKETED.matcher(text).matches()) {
                    units.add(bare(text));
                } else if (!text.isEmpty() && !merged && !(ofUnits.get(i) && isEchoed(i, column))) {
                    named.add(i);
                }
            }
            int chosen = nameRow(named, column);
            String text = chosen < 0 ? "" : rows.get(chosen).text(column);
            Label label = names.label(text);
            units.add(0, label.unit());
            named.stream()
                    .filter(i -> i > chosen)
                    .forEach(
                            i -> units.add(names.label(rows.get(i).text(column)).unit()));
            units.removeIf(unit -> unit.matches(NO_UNIT));
            ColumnHeading.Caption caption = caption(chosen < 0 ? anchor : chosen, column);
            // Some programs centre "Forces [MN]" over its columns.
            Stream<String> inCaptions = IntStream.range(0, anchor)
                    .mapToObj(rows::get)
                    .flatMap(row -> row.cells().stream())
                    .map(cell -> names.label(cell.text()))
                    .filter(other -> !other.name().isEmpty() && names.key(other).isEmpty() && isForce(other.unit()))
                    .map(Label::unit);
            return new ColumnHeading(
                    Label.oneLine(text),
                    label.name(),
                    List.copyOf(units),
                    caption,
                    beside.matches(NO_UNIT) ? "" : beside,
                    Stream.concat(inTitles.stream(), inCaptions).distinct().toList());
        }

        /** Whether a cell in a row of units is only the heading, merged down or up into it. */
        private boolean isEchoed(int row, int column) {
            int towards = row < anchor ? row + 1 : row - 1;
            return !ofUnits.get(towards)
                    && !isSpeltAsUnit(rows.get(row).text(column))
                    && rows.get(row).cell(column).equals(rows.get(towards).cell(column));
        }

        /** The lowest name, unless a known one above it heads this column alone. */
        private int nameRow(List<Integer> named, int column) {
            int lowest = named.isEmpty() ? -1 : named.get(named.size() - 1);
            for (int n = named.size() - 1; n >= 0; n--) {
                TableRow row = rows.get(named.get(n));
                boolean spans = (column > 0 && row.cell(column - 1).equals(row.cell(column)))
                        || row.cell(column + 1).equals(row.cell(column))
                        || (row.text(column + 1).isEmpty()
                                && !rows.get(lowest).text(column + 1).isEmpty());
                if (!names.key(row.cell(column)).isEmpty() && (n == named.size() - 1 || !spans)) {
                    return named.get(n);
                }
            }
            return named.contains(anchor)
                            && lowest > anchor
                            && names.key(rows.get(anchor).cell(column)).isEmpty()
                            && !holdsNames(rows.get(lowest), names)
                    ? anchor
                    : lowest;
        }

        /** The nearest cell above the name that has a unit, or else the nearest of all. */
        private ColumnHeading.Caption caption(int nameRow, int column) {
            ColumnHeading.Caption nearest = ColumnHeading.Caption.NONE;
            for (int i = nameRow - 1; i >= 0; i--) {
                int start = start(rows.get(i), column);
                Label label = names.label(rows.get(i).text(start));
                boolean ownColumn =
                        start < column && rows.get(nameRow).text(start).isEmpty();
                if (label.name().isEmpty()
                        || ownColumn
                        || (ofUnits.get(i) && label.unit().isEmpty())) {
                    continue;
                } else if (!label.unit().isEmpty()) {
                    return new ColumnHeading.Caption(label, start == column);
                }
                nearest = nearest.equals(ColumnHeading.Caption.NONE)
                        ? new ColumnHeading.Caption(label, start == column)
                        : nearest;
            }
            return nearest;
        }

        private static int start(TableRow row, int column) {
            int start = column;
            while (start > 0 && row.text(start).isEmpty()) {
                start--;
            }
            return start;
        }
    }

    /** The cells of a row of captions that may be pieces of a title: "Hall 2, forces in MN, m" is three. */
    private static Stream<TableRow> phrases(TableRow captions, HeaderNames names) {
        return IntStream.range(0, captions.cells().size())
                .filter(i -> names.key(captions.cell(i)).isEmpty()
                        && ((i == 0 && !holdsUnits(captions))
                                || (names.label(captions.text(i)).unit().isEmpty()
                                        && !Scale.looksLikeUnit(bare(captions.text(i))))))
                .mapToObj(i -> new TableRow(0, List.of(captions.cell(i)), 1));
    }

    /** The last title, which tells one block of a file from the next. */
    String title() {
        return titles.isEmpty()
                ? ""
                : Label.oneLine(titles.get(titles.size() - 1).text(0));
    }

    /** The units that a row of words names: "All forces in MN", "Units: kN, m". "An 18 m span" names none. */
    static Stream<String> mentions(TableRow row) {
        String text =
                String.join(" ", row.cells().stream().distinct().map(Cell::text).toList());
        Matcher announced = ANNOUNCING.matcher(text);
        int from = announced.find() ? announced.end() : text.length();
        return WORD.matcher(text)
                .results()
                .filter(word -> word.start() >= from || (word.group().length() > 1 && isForce(word.group())))
                .map(word -> word.group().replaceFirst("[.-]+$", ""))
                .filter(Header::isSpeltAsUnit);
    }

    /** Some units are also words or symbols, and count only in their proper case: m but not M, mm but not M2. */
    static boolean isSpeltAsUnit(String text) {
        return Scale.looksLikeUnit(text) && SPELT.matcher(text).matches();
    }

    static boolean holdsUnits(TableRow row) {
        return !row.hasNumber()
                && row.cells().stream()
                        .map(Cell::text)
                        .anyMatch(text -> isSpeltAsUnit(bare(text))
                                || (BRACKETED.matcher(text).matches()
                                        && (text.startsWith("[") || Scale.isKnown(bare(text)))));
    }

    private static boolean isForce(String unit) {
        return Stream.of(Unit.N, Unit.NMM)
                .anyMatch(kind -> Scale.parse(unit, kind).isPresent());
    }

    private static boolean holdsNames(TableRow row, HeaderNames names) {
        return row.cells().stream().anyMatch(cell -> !names.key(cell).isEmpty() && !isSpeltAsUnit(cell.text()));
    }

    private static boolean isCaptions(TableRow row) {
        return !row.hasNumber()
                && !LEGEND.matcher(row.text(0)).matches()
                && (!row.isLone() || row.text(0).isEmpty() || holdsUnits(row));
    }

    /** Words under quantities and nothing else, not even a name for the row, can only be their units. */
    private static boolean onlyUnderKnown(TableRow row, TableRow header, HeaderNames names) {
        return IntStream.range(0, row.cells().size())
                .allMatch(i -> row.text(i).matches(NO_UNIT)
                        || (names.isQuantity(names.key(header.cell(i)))
                                && !MISSING.matcher(row.text(i)).matches()));
    }

    /** Without the cells that were merged down from the row above. */
    private static TableRow without(TableRow row, TableRow above) {
        return new TableRow(
                row.number(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(i -> row.cell(i).equals(above.cell(i)) && !isSpeltAsUnit(row.text(i))
                                ? Cell.EMPTY
                                : row.cell(i))
                        .toList(),
                row.width());
    }

    private static String bare(String unit) {
        return Label.tidy(unit.replaceAll("[\\[\\]()]", ""));
    }
}
