package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.model.Remark;
import lamella.engine.quantity.Unit;

/** A sentence about a design, with the registers of the figures that it quotes. */
record Message(Remark remark, List<Integer> registers) {
    private static final Pattern QUOTE = Pattern.compile("\\{([^{}]*)}");

    static Message of(String sentence) {
        return new Message(Remark.of(sentence.replace("{}", "{ }")), List.of());
    }

    /** A user's sentence, in which a symbol in braces stands for its figure. Anything else in braces stays as it is. */
    static Message read(String sentence, boolean breaksRule, Scope scope) {
        List<Unit> units = new ArrayList<>();
        List<Integer> registers = new ArrayList<>();
        String template = QUOTE.matcher(sentence).replaceAll(quote -> {
            Symbol symbol = scope.quoted(quote.group(1).strip());
            if (symbol == null) {
                return Matcher.quoteReplacement(quote.group().replace("{}", "{ }"));
            }
            units.add(symbol.unit());
            registers.add(symbol.register());
            return "{}";
        });
        return new Message(new Remark(template, breaksRule, List.copyOf(units)), registers);
    }

    double[] figures(double[] values) {
        double[] figures = new double[registers.size()];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = Units.outward(values[registers.get(i)], remark.units().get(i));
        }
        return figures;
    }
}
