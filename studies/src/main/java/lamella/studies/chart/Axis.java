package lamella.studies.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Amount;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import org.jspecify.annotations.Nullable;

/**
 * An axis in the units shown. One with categories has them at 0, 1, 2 and so on.
 *
 * @param unit the symbol that follows a number read off it
 */
public record Axis(Text title, String unit, Span span, List<String> categories, boolean logarithmic, boolean inverted) {
    public static Axis numbers(String label, String symbol, String unit, Span span) {
        return numbers(Text.heading(label, symbol, unit), unit, span);
    }

    public static Axis numbers(Text title, String unit, Span span) {
        return new Axis(title, unit, span, List.of(), false, false);
    }

    static Axis categories(String label, List<String> names) {
        return new Axis(Text.prose(label), "", new Span(-0.5, names.size() - 0.5), names, false, false);
    }

    /** Round ends that hold these numbers with a little room, and 0 too unless they lie far from it. */
    public static Span around(DoubleSummaryStatistics numbers) {
        if (numbers.getCount() == 0) {
            return new Span(0, 1);
        }
        double low = numbers.getMin() > 0 && numbers.getMin() < 0.6 * numbers.getMax() ? 0 : numbers.getMin();
        double high = numbers.getMax() < 0 && numbers.getMax() > 0.6 * numbers.getMin() ? 0 : numbers.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > 1e-6 * size ? 0.04 * (high - low) : size > 1e-200 ? 0.1 * size : 1;
        double step = step((high - low + 2 * room) / 14);
        return new Span(
                low == 0 && high > 0 ? 0 : Math.floor((low - room) / step) * step,
                high == 0 && low < 0 ? 0 : Math.ceil((high + room) / step) * step);
    }

    /** From 0 to a little above the limit. Curves that run away are cut off at 2, unless hardly any part would be left. */
    public static Span utilisations(DoubleSummaryStatistics numbers) {
        double top = numbers.getCount() == 0 ? 0 : Math.min(numbers.getMax() * 1.03, Math.max(2, 2 * numbers.getMin()));
        return new Span(0, Math.max(1.2, Math.ceil(top * 5) / 5));
    }

    /** The least of 1, 2 or 5 times a power of ten that is at least this. */
    static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    public Axis invert() {
        return new Axis(title, unit, span, categories, logarithmic, true);
    }

    Axis inLogarithms() {
        return new Axis(title, unit, span, categories, true, inverted);
    }

    /** With an author's label and unit. A label gets the unit after it, unless it ends in a bracket or in the unit. */
    @Internal
    public Axis styled(AxisStyle style) {
        String shown = style.unit().isEmpty() || hasCategories()
                ? unit
                : Amount.find(style.unit()).orElseThrow().symbol();
        double factor = factor(style);
        String suffix = shown.isEmpty() ? "" : " [" + shown + "]";
        String label = style.label().strip();
        Text name = title;
        if (!label.isEmpty()) {
            name = Text.authored(label)
                    .plus(label.matches("(?s).*(]|[ /(]" + Pattern.quote(shown) + "\\)?)") ? "" : suffix);
        } else if (!shown.equals(unit)) {
            name = Text.worded(translator -> withoutUnit(title.in(translator))).plus(suffix);
        }
        return new Axis(
                name,
                shown,
                new Span(factor * span.from(), factor * span.to()),
                categories,
                logarithmic,
                inverted != style.reversed());
    }

    /** In logarithms, if an author asks for that, from a round figure below the least of these that is above 0. */
    Axis scaled(AxisStyle style, Supplier<DoubleStream> figures) {
        if (!style.logarithmic() || hasCategories()) {
            return this;
        } else if (span.to() <= 0) {
            throw InputException.of("a logarithmic axis needs figures above 0");
        }
        double least = Math.max(
                1e-9 * span.to(),
                figures.get()
                        .filter(figure -> figure > 0 && figure < span.to())
                        .min()
                        .orElse(span.to() / 10));
        Span positive = span.from() > 0 ? span : new Span(step(least / 2.6), span.to());
        return new Axis(title, unit, positive, categories, true, inverted);
    }

    private Text withoutUnit(Text words) {
        return new Text(words.runs().stream()
                .map(run -> new Text.Run(run.text().replace(" [" + unit + "]", ""), run.face(), run.subscript()))
                .toList());
    }

    /** What turns a number on this axis into one in the author's unit. */
    double factor(AxisStyle style) {
        return style.unit().isEmpty() || hasCategories() ? 1 : 1 / new Amount(1, style.unit()).in(unit);
    }

    boolean hasCategories() {
        return !categories.isEmpty();
    }

    /** A position on the axis, in words. */
    public String show(double value) {
        if (hasCategories()) {
            return categories.get((int) Math.max(0, Math.min(categories.size() - 1, Math.round(value))));
        }
        return Numbers.significant(value, 4) + (unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
    }

    Axis framed(@Nullable Span other) {
        boolean usable = other != null
                && !hasCategories()
                && other.length() > 1e-9 * Math.abs(other.to())
                && (!logarithmic || other.from() > 0);
        return other != null && usable ? new Axis(title, unit, other, categories, logarithmic, inverted) : this;
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double fraction(double value) {
        double along = logarithmic
                ? Math.log(Math.max(value, Double.MIN_NORMAL) / span.from()) / Math.log(span.to() / span.from())
                : (value - span.from()) / span.length();
        return inverted ? 1 - along : along;
    }

    double value(double fraction) {
        double along = inverted ? 1 - fraction : fraction;
        return logarithmic
                ? span.from() * Math.pow(span.to() / span.from(), along)
                : span.from() + along * span.length();
    }

    /** About this many round values. */
    List<Double> ticks(double wanted) {
        if (hasCategories()) {
            return IntStream.range(0, categories.size())
                    .mapToObj(i -> (double) i)
                    .toList();
        }
        double decades = logarithmic ? Math.log10(span.to() / span.from()) : 0;
        if (decades >= 1) {
            List<Integer> leads = decades <= 4 && decades * 3 <= wanted * 1.3 ? List.of(1, 2, 5) : List.of(1);
            int every = (int) Math.ceil(decades / wanted);
            return IntStream.rangeClosed(
                            (int) Math.floor(Math.log10(span.from())), (int) Math.ceil(Math.log10(span.to())))
                    .filter(power -> power % every == 0)
                    .boxed()
                    .flatMap(power -> leads.stream().map(lead -> lead * Math.pow(10, power)))
                    .filter(span::contains)
                    .toList();
        }
        double step = step(span.length() / Math.max(2, wanted));
        double first = Math.ceil(span.from() / step - 1e-9);
        return IntStream.range(0, 100)
                .mapToObj(i -> (first + i) * step + 0.0)
                .filter(span::contains)
                .toList();
    }

    /** Ticks that are evenly spaced all get the same number of decimals. Of two neighbours, one needs them all. */
    Text tickLabel(double tick, List<Double> ticks, Translator translator) {
        if (hasCategories()) {
            return Text.prose(show(tick)).in(translator);
        }
        BigDecimal figure = rounded(tick);
        double largest = Math.max(Math.abs(span.from()), Math.abs(span.to()));
        if (tick != 0 && (largest > 1e6 || largest < 1e-4)) {
            return Text.plain(translator.figures(inPowersOfTen(figure)).replace('-', '−'));
        }
        int decimals = logarithmic || tick == 0
                ? figure.scale()
                : ticks.stream()
                        .limit(2)
                        .mapToInt(other -> rounded(other).scale())
                        .max()
                        .orElse(0);
        return Text.plain(translator
                .figures(figure.setScale(Math.max(0, decimals), RoundingMode.HALF_UP)
                        .toPlainString())
                .replace('-', '−'));
    }

    private static BigDecimal rounded(double tick) {
        return BigDecimal.valueOf(tick).round(new MathContext(12)).stripTrailingZeros();
    }

    private static String inPowersOfTen(BigDecimal figure) {
        int power = figure.precision() - figure.scale() - 1;
        String lead = figure.movePointLeft(power).stripTrailingZeros().toPlainString();
        StringBuilder text = new StringBuilder(lead.equals("1") ? "10" : lead + "·10");
        Integer.toString(power)
                .chars()
                .forEach(digit -> text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return text.toString();
    }
}
