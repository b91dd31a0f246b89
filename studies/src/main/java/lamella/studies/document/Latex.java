package lamella.studies.document;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.formula.Step;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Face;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** Text and formulas as LaTeX, with amsmath and siunitx. Whatever a user has written stays text. */
public final class Latex implements MathWriter<String> {
    private static final double LINE = 84;
    private static final Pattern AMOUNT = Pattern.compile(
            "(−?\\d+(?:[.,]\\d+)?(?:e-?\\d+)?)(?: ?(°|%)| ([a-zA-Z/]{1,6}[²³⁴]?(?:/[a-z]{1,2}[²³⁴]?)?))?");
    private static final Map<Integer, String> MATHS = table(
            "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho"
                    + " σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma"
                    + " Υ Upsilon Φ Phi Ψ Psi Ω Omega ℓ ell ≤ leq ≥ geq ≈ approx ≠ neq ∞ infty ∥ parallel ⊥ perp → rightarrow ← leftarrow √ surd ∑ Sigma"
                    + " ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor ⋅ cdot ∅ emptyset ⌀ oslash");
    private static final Map<Integer, String> SPECIALS = table(
            "\\ textbackslash ^ textasciicircum ~ textasciitilde < textless > textgreater | textbar \" textquotedbl ` textasciigrave"
                    + " … dots – textendash — textemdash − textminus ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright"
                    + " „ quotedblbase • textbullet € texteuro ‰ textperthousand");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ";

    /** The Greek letters that TeX has no command for, each followed by the Latin one that looks the same. */
    private static final String LOOKALIKES = "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧX";

    private static final Map<Integer, String> ACCENTS = table(
            "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r \u030B H \u030C v \u0323 d"
                    + " \u0326 textcommabelow \u0327 c \u0328 k");

    private Latex() {}

    /** Steps as one align* environment. */
    public static String equations(List<Step> steps, Translator translator) {
        EquationLines<String> formulas = new EquationLines<>(new Latex(), translator);
        return steps.stream()
                .map(step -> formulas.symbol(step.term().symbol()) + " &"
                        + String.join(" \\\\\n  &\\quad ", formulas.lines(step, LINE))
                                .replace("&\\quad  =", "& ="))
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
    }

    public static String text(Text text) {
        StringBuilder latex = new StringBuilder();
        for (Text.Run run : text.runs()) {
            String words = escape(run.text());
            latex.append(
                    run.subscript()
                            ? "\\textsubscript{" + words + "}"
                            : run.face() == Face.ITALIC
                                    ? "\\textit{" + words + "}"
                                    : run.face() == Face.BOLD ? "\\textbf{" + words + "}" : words);
        }
        return latex.toString();
    }

    /** As {@link #text}, but a lone number with its unit goes through siunitx. */
    public static String cell(Text text) {
        Matcher amount = AMOUNT.matcher(text.toString());
        String unit = amount.matches()
                ? amount.group(2) != null ? amount.group(2) : amount.group(3) != null ? amount.group(3) : ""
                : "?";
        if (unit.equals("?")
                || !(unit.isEmpty() || Unit.isKnown(unit))
                || text.runs().get(0).face() != Face.REGULAR) {
            return text(text);
        }
        return new Latex().number(amount.group(1).replace('−', '-'), unit);
    }

    public static String escape(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Latex::escape)
                .collect(Collectors.joining())
                .replace("--", "-{}-")
                .replace("--", "-{}-")
                .replace(",,", ",{},")
                .replace("''", "'{}'");
    }

    private static String escape(int letter) {
        String own = Character.toString(letter);
        if ("#$%&_{}".contains(own)) {
            return "\\" + own;
        } else if (letter == '[' || letter == ']' || letter == '*') {
            return "{" + own + "}"; // after \\ or \item these would start an argument
        } else if (SPECIALS.containsKey(letter)) {
            return SPECIALS.get(letter) + "{}";
        } else if (MATHS.containsKey(letter)) {
            return "\\ensuremath{" + MATHS.get(letter) + "}";
        } else if (SUPERSCRIPTS.contains(own)) {
            return "\\textsuperscript{" + (letter == '⁻' ? "\\textminus" : String.valueOf(SUPERSCRIPTS.indexOf(letter)))
                    + "}";
        } else if (SUBSCRIPTS.contains(own)) {
            return "\\textsubscript{" + escape(Normalizer.normalize(own, Normalizer.Form.NFKC)) + "}";
        } else if (letter == 'ο') {
            return "\\ensuremath{o}";
        } else if (letter > 127 && LOOKALIKES.contains(own)) {
            return String.valueOf(LOOKALIKES.charAt(LOOKALIKES.indexOf(letter) + 1));
        } else if (letter == '′') {
            return "\\ensuremath{'}";
        } else if (letter == '\u0304' || letter == '\u0305') {
            return "\\llap{\\={}}";
        } else if (Character.isSpaceChar(letter) || Character.isISOControl(letter)) {
            return letter == '\u00A0' ? "~" : " ";
        }
        // The T1 fonts have the Latin alphabets of Europe, but for these few letters.
        return letter < 0x180 && !"ĦħĸĿŀŉŦŧſ".contains(own) ? own : accented(letter);
    }

    /** A Latin or Greek letter as its base under its accents. */
    private static String accented(int letter) {
        int[] parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        String unknown = "\\unknownletter{%04X}".formatted(letter);
        if (parts[0] == letter) {
            return unknown;
        }
        String written = escape(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            if (!ACCENTS.containsKey(parts[i]) || written.contains("unknownletter")) {
                return unknown;
            }
            written = written.startsWith("\\ensuremath")
                    ? "\\ensuremath{" + (parts[i] == 0x308 ? "\\ddot" : "\\acute") + "{" + written + "}}"
                    : ACCENTS.get(parts[i]) + "{" + written + "}";
        }
        return written;
    }

    @Override
    public String number(String digits, String unit) {
        if (unit.equals("°")) {
            return digits.contains("e") ? "\\SI{" + digits + "}{\\degree}" : "\\ang{" + digits + "}";
        }
        String literal = unit.replace("%", "\\percent")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("⁴", "^4");
        return unit.isEmpty()
                ? "\\num{" + digits + "}"
                : "\\SI{" + digits + "}{" + (literal.startsWith("/") ? "1" : "") + literal + "}";
    }

    @Override
    public String symbol(String letters, boolean barred, String subscript) {
        String bare = letters.replace("′", "");
        String base = bare.matches(".*[a-zA-Z]{2}.*")
                ? "\\mathit{" + maths(bare) + "}"
                : maths(bare.equals("l") ? "ℓ" : bare);
        return (barred ? "\\bar{" + base + "}" : base)
                + "'".repeat(letters.length() - bare.length())
                + (subscript.isEmpty() ? "" : "_{\\mathrm{" + maths(subscript) + "}}");
    }

    private static String maths(String letters) {
        return letters.codePoints()
                .mapToObj(letter -> MATHS.containsKey(letter)
                        ? MATHS.get(letter) + " "
                        : letter < 128 && (Character.isLetterOrDigit(letter) || letter == ',' || letter == '.')
                                ? Character.toString(letter)
                                : "\\text{" + escape(letter) + "}")
                .collect(Collectors.joining())
                .stripTrailing();
    }

    @Override
    public String sign(char sign) {
        return switch (sign) {
            case '·' -> " \\cdot ";
            case '−' -> " - ";
            case '≤' -> " \\leq ";
            case ';' -> ";\\ ";
            case '(' -> "\\Bigl(";
            case ')' -> "\\Bigr)";
            default -> " " + sign + " ";
        };
    }

    @Override
    public String words(String words) {
        return words.matches("min|max|sin|cos|tan|sinh|cosh|tanh|ln|exp")
                ? "\\" + words + " "
                : words.equals("*") ? "*" : "\\text{" + escape(words) + "}";
    }

    @Override
    public String row(List<String> parts) {
        return String.join("", parts);
    }

    @Override
    public String fraction(String above, String below) {
        return "\\frac{" + above + "}{" + below + "}";
    }

    @Override
    public String power(String base, String exponent) {
        return "{" + base + "}^{" + exponent + "}";
    }

    @Override
    public String root(String inside) {
        return "\\sqrt{" + inside + "}";
    }

    @Override
    public String fenced(char open, String inside, char close) {
        return "\\left" + MATHS.getOrDefault((int) open, String.valueOf(open)) + " " + inside + " \\right"
                + MATHS.getOrDefault((int) close, String.valueOf(close)) + " ";
    }

    @Override
    public String integral(String from, String to, String body) {
        return "\\int_{" + from + "}^{" + to + "} " + body;
    }

    /** From a list of letters, each followed by the name of its command. */
    private static Map<Integer, String> table(String pairs) {
        Map<Integer, String> table = new HashMap<>();
        String[] words = pairs.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i].codePointAt(0), "\\" + words[i + 1]);
        }
        return Map.copyOf(table);
    }
}
