package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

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

    static final String AMBIGUOUS_COMMA =
            "a comma between two digits is ambiguous; write a point for a decimal mark, or put a space after the comma between arguments";

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern BRACKETED = Pattern.compile("\\(\\p{L}[\\p{L}\\d]*\\)(?=_[\\p{L}\\d])");
    private static final Pattern OPERAND = Pattern.compile(" *(?!(and|or)\\b)[\\p{L}\\d(\\[{.]");

    private final Passage source;
    private final String line;
    private final List<Token> tokens = new ArrayList<>();
    private final Predicate<String> known;
    private int at;

    private Lexer(Passage source, Predicate<String> known) {
        this.known = known;
        this.source = source;
        line = source.line();
        at = source.from();
    }

    /** {@code known} says which symbols there are, which alone tells l* from l times something. */
    static List<Token> tokens(Passage formula, Predicate<String> known) {
        Lexer lexer = new Lexer(formula, known);
        while (lexer.at < formula.to()) {
            lexer.next();
        }
        lexer.add(Kind.END, "", lexer.at);
        return lexer.tokens;
    }

    /** The one symbol that a passage holds. */
    static String symbol(Passage passage) {
        List<Token> tokens = tokens(passage, name -> true);
        if (tokens.size() != 2 || tokens.get(0).kind != Kind.NAME) {
            throw passage.refusal(
                    "{0}; write a letter, then letters or digits, then perhaps a subscript, as in f_c,90,d",
                    passage.isEmpty()
                            ? Message.of("a symbol is missing")
                            : Message.quoting("{0} is not a symbol", passage.quoted()));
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
                .replace('′', '\'')
                .replace('’', '\'')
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
        } else if (Character.isLetter(first)
                || (first == '('
                        && BRACKETED.matcher(line).region(at, source.to()).lookingAt())) {
            name(start);
        } else if (first == '[' || first == '{') {
            char closing = first == '[' ? ']' : '}';
            at = line.indexOf(closing, at) + 1;
            if (at == 0 || at > source.to()) {
                throw source.part(start, source.to()).refusal("this {0} is never closed; add {1}", first, closing);
            }
            add(
                    first == '[' ? Kind.UNIT : Kind.KEY,
                    line.substring(start + 1, at - 1).strip(),
                    start);
        } else if (first == '°') {
            at++;
            add(Kind.UNIT, "°", start);
        } else if (RAISED.indexOf(first) >= 0 || first == '⁻') {
            exponent(start);
        } else {
            sign(start, first);
        }
    }

    private void sign(int start, char first) {
        if (first == ',' && start > source.from() && isDigit(peek(-1)) && isDigit(peek(1))) {
            throw source.part(start - 1, start + 2).refusal(AMBIGUOUS_COMMA);
        }
        at += "<>=!".indexOf(first) >= 0 && peek(1) == '=' ? 2 : 1;
        String sign = TYPESET.getOrDefault(first, line.substring(start, at));
        if ("+-*/^(),<>=".indexOf(sign.charAt(0)) < 0 && !sign.equals("!=")) {
            Passage place = source.part(start, at);
            throw place.refusal(
                    "{0} has no meaning in a formula; {1}",
                    InputException.quote(Character.toString(line.codePointAt(start))),
                    Message.of(
                            switch (first) {
                                case ';' -> "part arguments with a comma and a space";
                                case '&', '!' -> "write and, or, not";
                                case '%' -> "write a percentage as 5 [%]";
                                case '_' -> "a subscript follows its letter directly, as in f_m,d";
                                default -> "the signs are + - * / ^ ( ) < <= > >= == !=";
                            }));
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
            throw source.part(start, at).refusal("{0} is too large a number", InputException.quote(text));
        }
        add(Kind.NUMBER, text, start);
    }

    private void name(int start) {
        at += peek(0) == '(' ? line.indexOf(')', at) + 1 - at : 0;
        word();
        primes();
        at += peek(0) == '*' && peek(1) == '_' ? 1 : 0;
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
            throw place.refusal(
                    read.contains(",")
                            ? "{0} cannot be read, since a comma within a subscript belongs to it; put a space after the comma between arguments"
                            : "{0} cannot be read; a symbol has one subscript, whose parts are joined by commas, as in f_c,90,d",
                    place.quoted());
        }
        primes();
        star(start);
        Bound.NAME_CHARACTERS.require(at - start, source.part(start, at));
        add(Kind.NAME, spelled(line.substring(start, at)), start);
    }

    private void exponent(int start) {
        boolean negative = peek(0) == '⁻';
        at += negative ? 1 : 0;
        StringBuilder number = new StringBuilder();
        for (; RAISED.indexOf(peek(0)) >= 0; at++) {
            number.append(RAISED.indexOf(peek(0)));
        }
        if (number.isEmpty() || number.length() > 3) {
            throw source.part(start, at).refusal("a raised exponent has one to three digits; write any other with ^");
        }
        add(Kind.SIGN, "^", start);
        if (negative) {
            add(Kind.SIGN, "-", start);
        }
        add(Kind.NUMBER, number.toString(), start);
    }

    private void primes() {
        while ("'′’".indexOf(peek(0)) >= 0) {
            at++;
        }
    }

    /** A star belongs to the symbol if there is such a symbol, and no operand follows that it could multiply. */
    private void star(int start) {
        String plain = spelled(line.substring(start, at));
        if (peek(0) != '*'
                || !known.test(plain + "*")
                || OPERAND.matcher(line).region(at + 1, source.to()).lookingAt()) {
            return;
        } else if ("+-−".indexOf(peek(1)) >= 0 && known.test(plain)) {
            throw source.part(start, at + 2)
                    .refusal("this can be read with {0} or with {0}*; put spaces around the operator", plain);
        }
        at++;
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
