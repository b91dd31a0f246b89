package lamella.studies.importer;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import lamella.engine.quantity.Notation;
import lamella.studies.table.Cell;
import org.jspecify.annotations.Nullable;

/** Tells the numbers among a table's cells from its words. */
final class CellNumbers {
    /** Stands for a formula that no spreadsheet has worked out, and so may be any number. */
    static final Cell UNCALCULATED = Cell.of("#FORMULA WITHOUT A SAVED RESULT");

    private static final int LONGEST = 100;
    /** Leading zeros and very long digits mark a name, which must stay as it is written. */
    private static final Pattern PLAIN = Pattern.compile("[+−-]?(0|[1-9]\\d{0,14})([.,]\\d{1,20})?([eE][+-]\\d{1,2})?");

    private CellNumbers() {}

    /** Without the marks that Robot puts behind the extremes of a column. */
    static String unmarked(String text) {
        return text.endsWith(">>") || text.endsWith("<<") ? Label.tidy(text.substring(0, text.length() - 2)) : text;
    }

    /** Whether a cell holds a number, with or without a unit. */
    static boolean isNumber(Cell cell) {
        if (cell instanceof Cell.Amount) {
            return true;
        }
        String text = unmarked(cell.text());
        int end = digitsEnd(text);
        return end > 0 && (end == text.length() || Scale.looksLikeUnit(Label.tidy(text.substring(end))));
    }

    /** Where the number ends that a text starts with; 0 if it starts with none. */
    static int digitsEnd(String text) {
        int end = 0;
        for (int i = 0; i < text.length() && text.length() <= LONGEST; i++) {
            char letter = text.charAt(i);
            boolean exponent = (letter == 'e' || letter == 'E') && end == i && i > 0;
            if (letter >= '0' && letter <= '9') {
                end = i + 1;
            } else if (!exponent && "+-−–.,'’".indexOf(letter) < 0 && !Character.isSpaceChar(letter)) {
                break;
            }
        }
        return end > 0 && text.startsWith(".", end) ? end + 1 : end;
    }

    /** Whether a cell could be written as a number with nothing lost. */
    static boolean isPlain(Cell cell) {
        return cell instanceof Cell.Amount
                || PLAIN.matcher(unmarked(cell.text())).matches();
    }

    /** Nearly every cell is digits with one decimal mark that can be read one way only; those need no patterns. */
    static @Nullable BigDecimal simple(String text, Notation notation) {
        int start = text.startsWith("-") ? 1 : 0;
        int mark = -1;
        long digits = 0;
        for (int i = start; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + letter - '0';
            } else if (mark < 0 && i > start && (letter == '.' || letter == ',')) {
                mark = i;
            } else {
                return null;
            }
        }
        int decimals = mark < 0 ? 0 : text.length() - mark - 1;
        boolean clear = mark < 0
                || (decimals > 0 && decimals != 3)
                || notation == (text.charAt(mark) == '.' ? Notation.DECIMAL_POINT : Notation.DECIMAL_COMMA);
        return clear && text.length() > start && text.length() < 18
                ? BigDecimal.valueOf(start > 0 ? -digits : digits, decimals)
                : null;
    }

    static boolean isZero(Cell cell) {
        String text = cell.text();
        for (int i = 0, end = digitsEnd(text); i < end && Character.toLowerCase(text.charAt(i)) != 'e'; i++) {
            if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
                return false;
            }
        }
        return !cell.equals(UNCALCULATED);
    }

    /** A cell that is already a number needs no decimal mark. */
    static Notation notation(Cell cell, Notation ofText) {
        return cell instanceof Cell.Amount ? Notation.DECIMAL_POINT : ofText;
    }
}
