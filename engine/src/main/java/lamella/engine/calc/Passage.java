package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

/** A stretch of one line of a sheet, which knows its place so that every fault can name it. */
record Passage(int number, String line, int from, int to) {
    static Passage of(int number, String line) {
        return new Passage(number, line, 0, line.length()).part(0, line.length());
    }

    String text() {
        return line.substring(from, to);
    }

    String quoted() {
        return InputException.quote(text());
    }

    boolean matches(String pattern) {
        return text().matches(pattern);
    }

    boolean isEmpty() {
        return from == to;
    }

    /** Between two places of the line, without the spaces around it. */
    Passage part(int start, int end) {
        int first = start;
        int last = end;
        while (first < last && line.charAt(first) == ' ') {
            first++;
        }
        while (last > first && line.charAt(last - 1) == ' ') {
            last--;
        }
        return new Passage(number, line, first, last);
    }

    Passage through(Passage last) {
        return new Passage(number, line, from, last.to);
    }

    /** The place of a sign in the line, or this passage's end where it has none. */
    private int find(char sign) {
        int at = line.indexOf(sign, from);
        return at < 0 ? to : Math.min(at, to);
    }

    boolean has(char sign) {
        return find(sign) < to;
    }

    Passage before(char sign) {
        return part(from, find(sign));
    }

    /** Empty where there is no such sign. */
    Passage after(char sign) {
        return part(Math.min(to, find(sign) + 1), to);
    }

    List<Passage> split(char sign) {
        List<Passage> parts = new ArrayList<>(List.of(before(sign)));
        for (Passage rest = this; rest.has(sign); ) {
            rest = rest.after(sign);
            parts.add(rest.before(sign));
        }
        return parts;
    }

    /** What stands between the commas that are neither in brackets nor in a subscript. */
    List<Passage> items() {
        List<Passage> items = new ArrayList<>();
        int start = from;
        int depth = 0;
        boolean subscript = false;
        for (int i = from; i < to; i++) {
            char letter = line.charAt(i);
            boolean joins = letter == ',' && i + 1 < to && Character.isLetterOrDigit(line.charAt(i + 1));
            subscript = letter == '_' || (subscript && (joins || Character.isLetterOrDigit(letter)));
            depth += "([{".indexOf(letter) >= 0 ? 1 : ")]}".indexOf(letter) >= 0 ? -1 : 0;
            if (letter == ',' && depth == 0 && !subscript) {
                if (i > from
                        && Character.isDigit(line.charAt(i - 1))
                        && joins
                        && Character.isDigit(line.charAt(i + 1))) {
                    throw part(i - 1, i + 2).refusal(Lexer.AMBIGUOUS_COMMA);
                }
                items.add(part(start, i));
                start = i + 1;
            }
        }
        items.add(part(start, to));
        return items;
    }

    /** The place of a sign that stands in no brackets, or this passage's end. */
    private int findOutside(char sign) {
        int at = from;
        for (int depth = 0; at < to && (depth > 0 || line.charAt(at) != sign); at++) {
            depth += line.charAt(at) == '(' ? 1 : line.charAt(at) == ')' ? -1 : 0;
        }
        return at;
    }

    boolean hasOutside(char sign) {
        return findOutside(sign) < to;
    }

    Passage beforeOutside(char sign) {
        return part(from, findOutside(sign));
    }

    Passage afterOutside(char sign) {
        return part(Math.min(to, findOutside(sign) + 1), to);
    }

    /** Its first word, and what follows that. */
    Passage word() {
        return before(' ');
    }

    Passage rest() {
        return after(' ');
    }

    /** The formula as people write it, for a sentence. */
    String prose() {
        return text().replaceAll("[\\[\\]{}]", "")
                .replace("<=", "≤")
                .replace(">=", "≥")
                .replace("!=", "≠")
                .replace("==", "=")
                .replace(" * ", " · ");
    }

    Refusal refusal(String template, Object... arguments) {
        return refusal(Message.quoting(template, arguments));
    }

    Refusal refusal(Message reason) {
        return new Refusal(new Fault(number, from + 1, Math.max(1, to - from), reason));
    }

    /** Places the fault of a reader that knows nothing of sheets. */
    <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text());
        } catch (InputException e) {
            throw refusal(e.message());
        }
    }
}
