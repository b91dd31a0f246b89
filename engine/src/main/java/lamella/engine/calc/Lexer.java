package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lamella.engine.quantity.InputException;

/** Cuts a formula into its words. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        UNIT,
        KEY,
        SIGN,
        END
    }

    /** A name's text has its Greek letters, and a sign's is in ASCII. */
    record Token(Kind kind, String text, Passage place) {
        boolean is(String sign) {
            return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(sign);
        }
    }

    private static final List<String> GREEK = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");
    private static final String LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final Map<Character, String> TYPESET =
            Map.of('−', "-", '–', "-", '×', "*", '·', "*", '⋅', "*", '≤', "<=", '≥', ">=", '≠', "!=");

    private final Passage source;
    private final String line;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(Passage source) {
        this.source = source;
        line = source.line();
        at = source.from();
    }

    static List<Token> tokens(Passage formula) {
        Lexer lexer = new Lexer(formula);
        while (lexer.at < formula.to()) {
            lexer.next();
        }
        lexer.add(Kind.END, "", lexer.at);
        return lexer.tokens;
    }

    /** The one symbol that a passage holds. */
    static String symbol(Passage passage) {
        List<Token> tokens = tokens(passage);
        if (tokens.size() != 2 || tokens.get(0).kind != Kind.NAME) {
            throw passage.refusal((passage.isEmpty() ? "a symbol is missing" : passage.quoted() + " is not a symbol")
                    + "; write a letter, then letters or digits, then perhaps a subscript, as in f_c,90,d");
        }
        return tokens.get(0).text;
    }

    /** With sigma as σ and Delta as Δ, in the subscript too, and one form of each letter that has two. */
    static String spelled(String name) {
        StringBuilder spelled = new StringBuilder();
        for (int start = 0, end; start < name.length(); start = end) {
            end = start;
            while (end < name.length() && Character.isLetter(name.charAt(end))) {
                end++;
            }
            end = Math.max(end, start + 1);
            String word = name.substring(start, end);
            int letter = GREEK.indexOf(Character.toLowerCase(word.charAt(0)) + word.substring(1));
            if (letter < 0) {
                spelled.append(word);
            } else {
                spelled.append(
                        Character.isUpperCase(word.charAt(0))
                                ? Character.toUpperCase(LETTERS.charAt(letter))
                                : LETTERS.charAt(letter));
            }
        }
        return spelled.toString()
                .replace('µ', 'μ')
                .replace('ϕ', 'φ')
                .replace('ϵ', 'ε')
                .replace('ℓ', 'l')
                .replace('.', ',');
    }

    /** With σ as sigma, as it can be typed. */
    static String inLatin(String name) {
        return name.chars()
                .mapToObj(letter ->
                        LETTERS.indexOf(letter) < 0 ? Character.toString(letter) : GREEK.get(LETTERS.indexOf(letter)))
                .collect(Collectors.joining());
    }

    private void next() {
        int start = at;
        char first = peek(0);
        if (first == ' ') {
            at++;
        } else if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            number(start);
        } else if (Character.isLetter(first)) {
            name(start);
        } else if (first == '[' || first == '{') {
            char closing = first == '[' ? ']' : '}';
            at = line.indexOf(closing, at) + 1;
            if (at == 0 || at > source.to()) {
                throw source.part(start, source.to()).refusal("this " + first + " is never closed; add " + closing);
            }
            add(
                    first == '[' ? Kind.UNIT : Kind.KEY,
                    line.substring(start + 1, at - 1).strip(),
                    start);
        } else if (first == '°') {
            at++;
            add(Kind.UNIT, "°", start);
        } else if ("²³⁴".indexOf(first) >= 0) {
            at++;
            add(Kind.SIGN, "^", start);
            add(Kind.NUMBER, String.valueOf(2 + "²³⁴".indexOf(first)), start);
        } else {
            sign(start, first);
        }
    }

    private void sign(int start, char first) {
        if (first == ',' && start > source.from() && isDigit(peek(-1)) && isDigit(peek(1))) {
            throw source.part(start - 1, start + 2)
                    .refusal(
                            "a comma between two digits is ambiguous; write a point for a decimal mark, or put a space after the comma between arguments");
        }
        at += "<>=!".indexOf(first) >= 0 && peek(1) == '=' ? 2 : 1;
        String sign = TYPESET.getOrDefault(first, line.substring(start, at));
        if ("+-*/^(),<>=".indexOf(sign.charAt(0)) < 0 && !sign.equals("!=")) {
            Passage place = source.part(start, at);
            throw place.refusal(
                    InputException.quote(Character.toString(line.codePointAt(start))) + " has no meaning in a formula"
                            + switch (first) {
                                case ';' -> "; part arguments with a comma and a space";
                                case '&', '!' -> "; write and, or, not";
                                case '%' -> "; write a percentage as 5 [%]";
                                case '_' -> "; a subscript follows its letter directly, as in f_m,d";
                                default -> "; the signs are + - * / ^ ( ) < <= > >= == !=";
                            });
        }
        add(Kind.SIGN, sign, start);
    }

    private void number(int start) {
        digits();
        if (peek(0) == '.') {
            at++;
            digits();
        }
        int signed = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + signed))) {
            at += 1 + signed;
            digits();
        }
        String text = line.substring(start, at);
        if (Double.isInfinite(Double.parseDouble(text))) {
            throw source.part(start, at).refusal(InputException.quote(text) + " is too large a number");
        }
        add(Kind.NUMBER, text, start);
    }

    private void name(int start) {
        word();
        if (peek(0) == '_' && isWord(peek(1))) {
            do {
                at++;
                word();
            } while ((peek(0) == ',' && isWord(peek(1))) || (peek(0) == '.' && isDigit(peek(1))));
        }
        if (peek(0) == '_') {
            String read = line.substring(start, at);
            at++;
            word();
            Passage place = source.part(start, at);
            throw place.refusal(place.quoted() + " cannot be read"
                    + (read.contains(",")
                            ? ", since a comma within a subscript belongs to it; put a space after the comma between arguments"
                            : "; a symbol has one subscript, whose parts are joined by commas, as in f_c,90,d"));
        }
        Bound.NAME_CHARACTERS.require(at - start, source.part(start, at));
        add(Kind.NAME, spelled(line.substring(start, at)), start);
    }

    private void digits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    private void word() {
        while (isWord(peek(0))) {
            at++;
        }
    }

    private char peek(int ahead) {
        return at + ahead < source.to() ? line.charAt(at + ahead) : '\0';
    }

    private void add(Kind kind, String text, int start) {
        tokens.add(new Token(kind, text, source.part(start, at)));
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private static boolean isWord(char letter) {
        return isDigit(letter) || Character.isLetter(letter);
    }
}
