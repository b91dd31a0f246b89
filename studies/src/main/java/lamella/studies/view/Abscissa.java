package lamella.studies.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Ruler;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Limits;

/** The x axis of a chart of curves: the varied parameter, or its ratio to another, which each curve takes from its own design. */
record Abscissa(Ruler ruler, Optional<Ratio> ratio, Unit unit) {
    /** The varied quantity over another, or if {@code inverse} under it. */
    record Ratio(Quantity other, boolean inverse) {
        /** Reads "height/span", of which one is {@code varied}. */
        static Optional<Ratio> of(String text, String varied, Unit unit, Design design) {
            if (text.isBlank()) {
                return Optional.empty();
            }
            List<String> keys =
                    Stream.of(text.split("/", -1)).map(String::strip).toList();
            if (keys.size() != 2 || keys.indexOf(varied) < 0 || keys.get(0).equals(keys.get(1))) {
                throw InputException.of(
                        "ratio: {0} is not allowed; write {1}/KEY or KEY/{1}, with another parameter's key",
                        InputException.quote(text), varied);
            }
            boolean inverse = keys.get(1).equals(varied);
            if (design.model().parameter(keys.get(inverse ? 0 : 1)) instanceof Quantity other
                    && other.unit().alike().contains(unit)) {
                return Optional.of(new Ratio(other, inverse));
            }
            throw InputException.of(
                    "ratio: {0} and {1} are of different kinds, and have no plain ratio", keys.get(0), keys.get(1));
        }

        double of(double value, Design design) {
            double ratio = inverse ? design.get(other) / value : value / design.get(other);
            if (!Double.isFinite(ratio) || design.get(other) == 0) {
                throw InputException.of("ratio: it is not defined where {0} or the x axis is 0", other.key());
            }
            return ratio;
        }

        Message name(String symbol, String label) {
            Message own = symbol.isEmpty() ? Message.of(label) : Message.verbatim(symbol);
            Message second = other.symbol().isEmpty() ? Message.of(other.label()) : Message.verbatim(other.symbol());
            return Message.of("{0} {1} / {2}", "ratio", inverse ? second : own, inverse ? own : second);
        }

        Text title(String symbol, String label) {
            Text own = symbol.isEmpty() ? Text.prose(label) : Text.symbol(symbol);
            Text second = other.symbol().isEmpty() ? Text.prose(other.label()) : Text.symbol(other.symbol());
            return Text.prose("Ratio ").plus(inverse ? second : own).plus(" / ").plus(inverse ? own : second);
        }
    }

    static Abscissa of(Ruler ruler, FigureStyle style, Design design) {
        Scalar x = ruler.variation().parameter();
        Unit shown = ruler.display().unit(x);
        if (!style.ratio().isBlank() && !(x instanceof Quantity)) {
            throw InputException.of("ratio: {0} is a choice, and has no ratio", x.key());
        }
        Optional<Ratio> ratio = Ratio.of(style.ratio(), x.key(), shown, design);
        Unit own = ratio.isPresent() ? Unit.NONE : shown;
        return new Abscissa(ruler, ratio, style.x().unit(own));
    }

    /** What the axis shows, in English, for a sentence that is translated whole. */
    Message name() {
        Scalar x = ruler.variation().parameter();
        return ratio.map(by -> by.name(x.symbol(), x.label()))
                .orElseGet(() -> Message.of(Display.inSentence(x.label())));
    }

    double position(double value, Design design) {
        return ratio.isPresent() ? ratio.get().of(value, design) : ruler.position(value);
    }

    /** A stretch of the plain axis, on this one. */
    Span place(Span span, Design design) {
        Unit own = ruler.display().unit(ruler.variation().parameter());
        double a = ratio.map(by -> by.of(own.toEngine(span.from()), design)).orElse(span.from());
        double b = ratio.map(by -> by.of(own.toEngine(span.to()), design)).orElse(span.to());
        return new Span(Math.min(a, b), Math.max(a, b));
    }

    double value(double position, Design design) {
        return ruler.value(ratio.map(by ->
                        ruler.position(by.inverse ? design.get(by.other) / position : design.get(by.other) * position))
                .filter(Double::isFinite)
                .orElse(position));
    }

    /** Wide enough for every curve. */
    Axis axis(List<Design> designs) {
        Axis plain = ruler.axis();
        return ratio.map(by -> {
                    DoubleSummaryStatistics ends = designs.stream()
                            .flatMapToDouble(design -> DoubleStream.of(
                                            ruler.variation().from(),
                                            ruler.variation().to())
                                    .map(end -> by.of(end, design)))
                            .summaryStatistics();
                    Scalar x = ruler.variation().parameter();
                    Span span =
                            ends.getMax() > ends.getMin() ? new Span(ends.getMin(), ends.getMax()) : Axis.around(ends);
                    return new Axis(
                            by.title(x.symbol(), x.label()),
                            "",
                            span,
                            List.of(),
                            plain.logarithmic() && span.from() > 0,
                            false);
                })
                .orElse(plain);
    }

    /** In the unit of the axis, rounded toward the side that passes. */
    String show(Limits.Limit limit, Design design) {
        return ratio.map(by -> new Limits.Limit(by.of(limit.value(), design), limit.passesAbove() != by.inverse))
                .orElse(limit)
                .show(unit);
    }

    /** A place on the axis, to three digits. */
    String roughly(double position) {
        Unit own = ratio.isPresent()
                ? Unit.NONE
                : ruler.display().unit(ruler.variation().parameter());
        return unit.show(own.toEngine(new BigDecimal(position, new MathContext(3))), 3);
    }
}
