package lamella.studies.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import lamella.engine.model.Choice;
import lamella.engine.model.Scalar;
import lamella.studies.figure.Span;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;

/** A varied parameter as an axis: it turns the engine's values into positions on the axis and back. */
public record Ruler(Variation variation, Display display) {
    public Axis axis() {
        Scalar parameter = variation.parameter();
        if (parameter instanceof Choice<?>) {
            return Axis.categories(
                    parameter.label(),
                    variation.listed().stream()
                            .map(option -> display.show(parameter, option))
                            .toList());
        }
        double room = variation.from() == variation.to()
                ? Math.max(1, Math.abs(position(variation.to())) / 10)
                : variation.isContinuous() ? 0 : 0.5;
        Axis axis = Axis.numbers(
                parameter.label(),
                parameter.symbol(),
                display.unit(parameter).symbol(),
                new Span(position(variation.from()) - room, position(variation.to()) + room));
        return variation.kind() == Variation.Kind.LOGARITHMIC ? axis.inLogarithms() : axis;
    }

    /** Off the axis for an option that is not listed. */
    public double position(double value) {
        return variation.parameter() instanceof Choice<?>
                ? variation.listed().indexOf(value)
                : display.unit(variation.parameter()).fromEngine(value);
    }

    /** The value at a position: one of the listed ones, or a number of four digits within the range. */
    public double value(double position) {
        if (variation.parameter() instanceof Choice<?>) {
            return variation.at((int) Math.max(0, Math.min(variation.count() - 1, Math.round(position))));
        }
        double value = display.unit(variation.parameter()).toEngine(new BigDecimal(position, new MathContext(4)));
        if (variation.kind() == Variation.Kind.LISTED) {
            return Collections.min(variation.listed(), Comparator.comparingDouble(listed -> Math.abs(listed - value)));
        }
        return Math.max(
                variation.from(), Math.min(variation.to(), variation.isContinuous() ? value : Math.rint(value)));
    }

    /** Whether the values are spread evenly along the axis with others possible between them. */
    public boolean isSmooth() {
        return variation.isContinuous() && variation.kind() != Variation.Kind.LISTED;
    }
}
