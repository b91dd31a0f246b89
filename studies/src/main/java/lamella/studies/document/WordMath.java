package lamella.studies.document;

import static lamella.studies.document.Xml.element;

import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.formula.Step;
import lamella.studies.language.Translator;

/** Formulas as Word's own equations (Office Math, ECMA-376 part 1, 22.1). */
public final class WordMath implements MathWriter<String> {
    private static final double LINE = 66;
    private static final String FONT = "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";

    private final Translator translator;

    private WordMath(Translator translator) {
        this.translator = translator;
    }

    /** A step as the equations of its lines, each for a paragraph of its own. */
    public static List<String> lines(Step step, Translator translator) {
        EquationLines<String> formulas = new EquationLines<>(new WordMath(translator), translator);
        List<String> lines = formulas.lines(step, LINE);
        // A line that starts with a sign needs something before it, or LibreOffice shows a question mark.
        return IntStream.range(0, lines.size())
                .mapToObj(i -> "<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr>"
                        + element(
                                "m:oMath",
                                i == 0 ? formulas.symbol(step.term().symbol()) : upright("\u2003\u2003"),
                                lines.get(i))
                        + "</m:oMathPara>")
                .toList();
    }

    private static String run(String text) {
        return "<m:r>" + FONT + "<m:t xml:space=\"preserve\">" + Xml.escape(text) + "</m:t></m:r>";
    }

    private static String upright(String text) {
        return "<m:r><m:rPr><m:nor/></m:rPr>" + FONT + "<m:t xml:space=\"preserve\">" + Xml.escape(text)
                + "</m:t></m:r>";
    }

    @Override
    public String number(String digits, String unit) {
        String[] parts = translator.figures(digits).replace('-', '−').split("[eE]", 2);
        return run(parts[0])
                + (parts.length == 1 ? "" : sign('·') + power(run("10"), run(parts[1])))
                + (unit.isEmpty() ? "" : upright((unit.equals("°") ? "" : "\u202F") + unit));
    }

    @Override
    public String symbol(String letters, boolean barred, String subscript) {
        String plain = run(letters.equals("l") ? "ℓ" : letters);
        String base =
                barred ? element("m:bar", "<m:barPr><m:pos m:val=\"top\"/></m:barPr>", element("m:e", plain)) : plain;
        return subscript.isEmpty()
                ? base
                : element("m:sSub", element("m:e", base), element("m:sub", upright(subscript)));
    }

    @Override
    public String sign(char sign) {
        return sign == '(' || sign == ')' || sign == ';'
                ? upright(sign == ';' ? "; " : String.valueOf(sign))
                : run(sign == '·' ? "⋅" : sign == '−' ? "-" : String.valueOf(sign));
    }

    @Override
    public String words(String words) {
        return upright(words);
    }

    @Override
    public String row(List<String> parts) {
        return String.join("", parts);
    }

    @Override
    public String fraction(String above, String below) {
        return element("m:f", element("m:num", above), element("m:den", below));
    }

    @Override
    public String power(String base, String exponent) {
        return element("m:sSup", element("m:e", base), element("m:sup", exponent));
    }

    @Override
    public String root(String inside) {
        return element("m:rad", "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>", element("m:e", inside));
    }

    @Override
    public String fenced(char open, String inside, char close) {
        return element(
                "m:d",
                "<m:dPr><m:begChr m:val=\"" + open + "\"/><m:endChr m:val=\"" + close + "\"/></m:dPr>",
                element("m:e", inside));
    }

    @Override
    public String integral(String from, String to, String body) {
        return element(
                "m:nary",
                "<m:naryPr><m:chr m:val=\"∫\"/><m:limLoc m:val=\"subSup\"/></m:naryPr>",
                element("m:sub", from),
                element("m:sup", to),
                element("m:e", body));
    }
}
