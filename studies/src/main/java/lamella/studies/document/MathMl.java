package lamella.studies.document;

import static lamella.studies.document.Xml.element;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.formula.Step;
import lamella.studies.language.Translator;

/** Formulas as MathML, which Word turns into an equation of its own when it is pasted as text. */
public final class MathMl implements MathWriter<String> {
    private static final double LINE = 72;

    private final Translator translator;

    private MathMl(Translator translator) {
        this.translator = translator;
    }

    public static String equations(List<Step> steps, Translator translator) {
        EquationLines<String> formulas = new EquationLines<>(new MathMl(translator), translator);
        List<List<String>> rows = steps.stream()
                .flatMap(step -> {
                    List<String> lines = formulas.lines(step, LINE);
                    return IntStream.range(0, lines.size())
                            .mapToObj(i ->
                                    List.of(i == 0 ? formulas.symbol(step.term().symbol()) : "", lines.get(i)));
                })
                .toList();
        String body = rows.size() == 1
                ? String.join("", rows.get(0))
                : rows.stream()
                        .map(row -> element("mtr", element("mtd", row.toArray(String[]::new))))
                        .collect(Collectors.joining("", "<mtable columnalign=\"left\">", "</mtable>"));
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" display=\"block\">" + body + "</math>";
    }

    @Override
    public String number(String digits, String unit) {
        String[] parts = translator.figures(digits).replace('-', '−').split("[eE]", 2);
        return element(
                "mrow",
                element("mn", parts[0]),
                parts.length == 1 ? "" : sign('·') + power(element("mn", "10"), element("mn", parts[1])),
                unit.isEmpty() ? "" : words((unit.equals("°") ? "" : " ") + unit));
    }

    @Override
    public String symbol(String letters, boolean barred, String subscript) {
        String plain = "<mi mathvariant=\"italic\">" + Xml.escape(letters.equals("l") ? "ℓ" : letters) + "</mi>";
        String base = barred ? element("mover", plain, element("mo", "¯")) : plain;
        return subscript.isEmpty() ? base : element("msub", base, words(subscript));
    }

    @Override
    public String sign(char sign) {
        return element("mo", sign == '·' ? "⋅" : String.valueOf(sign));
    }

    @Override
    public String words(String words) {
        return element("mtext", Xml.escape(words).replace(' ', '\u00A0'));
    }

    @Override
    public String row(List<String> parts) {
        return element("mrow", String.join("", parts));
    }

    @Override
    public String fraction(String above, String below) {
        return element("mfrac", above, below);
    }

    @Override
    public String power(String base, String exponent) {
        return element("msup", base, exponent);
    }

    @Override
    public String root(String inside) {
        return element("msqrt", inside);
    }

    @Override
    public String fenced(char open, String inside, char close) {
        return element("mrow", sign(open), inside, sign(close));
    }

    @Override
    public String integral(String from, String to, String body) {
        return element("mrow", element("msubsup", element("mo", "∫"), from, to), body);
    }
}
