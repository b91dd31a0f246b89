package lamella.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sheet's text with one slip in one line. It knows only how lines and words look, and nothing of what they mean. */
record Mutant(int line, String change, String text) {
    /** What stands before a formula: a word with a colon, {@code when}, or a name with its equals sign. */
    private static final Pattern HEAD = Pattern.compile(
            " *+(?:(?:check +\\S+|rule|valid) *:|when |(?!(?:title|source|unchecked|note|input|choice|use|extend)\\b)[^=#|]+=)");

    /** Units and keys, which stay; else a number, a name, or an operator. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\[[^]]*]|\\{[^}]*}|\\d+(?:\\.\\d+)?(?:e-?\\d+)?|\\p{L}(?:[\\p{L}\\d_]|,(?! )|-(?=\\p{L}))*|[<>=!]=|[-+*/<>]");

    /** Two plain arguments in a row. */
    private static final Pattern NEIGHBOURS = Pattern.compile("(?<=\\(|, )([^ ()]+), (?=([^ ()]+?)(?:, |\\)))");

    private static final Map<String, String> SLIPS = Map.ofEntries(
            Map.entry("+", "-"),
            Map.entry("-", "+"),
            Map.entry("*", "/"),
            Map.entry("/", "*"),
            Map.entry("<", ">"),
            Map.entry(">", "<"),
            Map.entry("<=", ">"),
            Map.entry(">=", "<"),
            Map.entry("==", "!="),
            Map.entry("!=", "=="),
            Map.entry("and", "or"),
            Map.entry("or", "and"),
            Map.entry("min", "max"),
            Map.entry("max", "min"),
            Map.entry("sin", "tan"),
            Map.entry("cos", "sin"),
            Map.entry("tan", "sin"),
            Map.entry("abs", ""),
            Map.entry("b", "h"),
            Map.entry("h", "b"),
            Map.entry("E_0,05", "E_0,mean"),
            Map.entry("ρ_k", "ρ_mean"),
            Map.entry("γ_M", "γ_M,c"),
            Map.entry("γ_M,c", "γ_M"));

    static List<Mutant> of(String sheet) {
        List<String> lines = sheet.lines().toList();
        List<Mutant> mutants = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher head = HEAD.matcher(line);
            if (!head.lookingAt()) {
                continue;
            }
            int end = line.split("[|#]", 2)[0].length();
            for (Matcher pair = NEIGHBOURS.matcher(line).region(head.end(), end); pair.find(); ) {
                mutants.add(of(lines, i, pair.start(), pair.end(2), pair.group(2) + ", " + pair.group(1)));
            }
            for (Matcher token = TOKEN.matcher(line).region(head.end(), end); token.find(); ) {
                for (String slip : slips(token.group())) {
                    mutants.add(of(lines, i, token.start(), token.end(), slip));
                }
            }
        }
        return mutants;
    }

    private static Mutant of(List<String> lines, int index, int from, int to, String slip) {
        String line = lines.get(index);
        List<String> changed = new ArrayList<>(lines);
        changed.set(index, line.substring(0, from) + slip + line.substring(to));
        return new Mutant(
                index + 1,
                "column %d, %s for %s".formatted(from + 1, slip.isEmpty() ? "nothing" : slip, line.substring(from, to)),
                String.join("\n", changed));
    }

    private static List<String> slips(String token) {
        List<String> slips = new ArrayList<>();
        if (SLIPS.containsKey(token)) {
            slips.add(SLIPS.get(token));
        }
        if (Character.isDigit(token.charAt(0))) {
            BigDecimal number = new BigDecimal(token);
            for (String factor : number.signum() == 0 ? List.<String>of() : List.of("0.9", "1.1")) {
                slips.add(number.multiply(new BigDecimal(factor))
                        .stripTrailingZeros()
                        .toPlainString());
            }
        } else if (token.matches("[kψ]_.*")) {
            slips.add("1");
        } else if (token.matches("\\p{L}.*[_,]d")) {
            slips.add(token.replaceFirst("d$", "k"));
        }
        return slips;
    }
}
