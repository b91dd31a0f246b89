package lamella.studies.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Works out the expression of gettext's header Plural-Forms, such as "nplurals=2; plural=(n != 1);". */
final class PluralRule {
    private static final Pattern TOKEN = Pattern.compile("\\d+|[<>=!]=|&&|\\|\\||\\S");

    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS =
            List.of(List.of("||"), List.of("&&"), List.of("==", "!="), List.of("<", "<=", ">", ">="), List.of("%"));

    private final Deque<String> tokens;
    private final long count;

    private PluralRule(String expression, long count) {
        this.count = count;
        tokens = new ArrayDeque<>(TOKEN.matcher(expression + ";")
                .results()
                .map(MatchResult::group)
                .toList());
    }

    /** The number of the form that goes with a count. */
    static int form(String header, long count) {
        return (int) new PluralRule(header.replaceFirst(".*\\bplural=", ""), count).choice();
    }

    private long choice() {
        long condition = operation(0);
        if (!tokens.element().equals("?")) {
            return condition;
        }
        tokens.remove();
        long yes = choice();
        tokens.remove();
        long no = choice();
        return condition != 0 ? yes : no;
    }

    private long operation(int level) {
        if (level == OPERATORS.size()) {
            return operand();
        }
        long left = operation(level + 1);
        while (OPERATORS.get(level).contains(tokens.element())) {
            String operator = tokens.remove();
            long right = operation(level + 1);
            left = operator.equals("%") ? left % right : holds(left, operator, right) ? 1 : 0;
        }
        return left;
    }

    private long operand() {
        String token = tokens.remove();
        if (!token.equals("(")) {
            return token.equals("n") ? count : Long.parseLong(token);
        }
        long inside = choice();
        tokens.remove();
        return inside;
    }

    private static boolean holds(long left, String operator, long right) {
        return switch (operator) {
            case "||" -> left != 0 || right != 0;
            case "&&" -> left != 0 && right != 0;
            case "==" -> left == right;
            case "!=" -> left != right;
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            default -> left >= right;
        };
    }
}
