package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.model.Remark;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Product;
import lamella.engine.text.Message;

/** A sentence about a design, with the registers of the figures that it quotes. It {@code isOwn} where the sheet wrote it. */
record Sentence(Remark remark, List<Integer> registers, List<Measure> units, boolean isOwn) {
    private static final Pattern QUOTE = Pattern.compile("\\{([^{}]*)}");

    static Sentence of(Message sentence) {
        return new Sentence(Remark.of(sentence, false), List.of(), List.of(), false);
    }

    /** A user's sentence, in which a symbol in braces stands for its figure. Anything else in braces stays as it is. */
    static Sentence read(String sentence, boolean breaksRule, Scope scope) {
        List<Measure> units = new ArrayList<>();
        List<Integer> registers = new ArrayList<>();
        String template = QUOTE.matcher(sentence).replaceAll(quote -> {
            Symbol symbol = scope.quoted(quote.group(1).strip());
            if (symbol == null) {
                return Matcher.quoteReplacement(quote.group().replace("{}", "{ }"));
            }
            units.add(symbol.unit());
            registers.add(symbol.register());
            return symbol.unit() instanceof Product product ? product.attach("{}") : "{}";
        });
        return new Sentence(
                new Remark(
                        template, breaksRule, units.stream().map(Measure::unit).toList()),
                registers,
                units,
                true);
    }

    double[] figures(double[] values) {
        double[] figures = new double[registers.size()];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = Units.outward(values[registers.get(i)], units.get(i));
        }
        return figures;
    }
}
