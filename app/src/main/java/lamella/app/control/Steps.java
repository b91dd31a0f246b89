package lamella.app.control;

import java.math.BigDecimal;
import lamella.app.session.Words;
import lamella.engine.calc.Casual;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;

/** How a quantity's slider moves and how its field reads. */
public final class Steps {
    private Steps() {}

    /** A slider's raw position as a round value of about this many steps over its range. */
    public static double snap(Quantity quantity, double raw, int steps) {
        BigDecimal step = Variation.roundStep(quantity, steps);
        double snapped = step.multiply(BigDecimal.valueOf(Math.round(raw / step.doubleValue())))
                .doubleValue();
        return quantity.allows(snapped)
                ? snapped
                : Math.max(
                        quantity.sliderFrom(),
                        Math.min(quantity.sliderTo(), quantity.isWhole() ? Math.rint(raw) : raw));
    }

    /** As a field shows it: short enough to be seen whole. */
    public static String text(Quantity quantity, double value, Display display) {
        return Words.figures(Numbers.significant(display.unit(quantity).fromEngine(value), 6));
    }

    /** A number, or a piece of arithmetic. Without a unit it is in the one shown beside the field. */
    public static double read(Quantity quantity, String text, Display display) {
        if (Notation.isNumber(text) || !text.strip().matches("=.*|.*\\d.*[-+*/^(×·−].*|.*\\(.*|(?:π|pi).*")) {
            return quantity.read(text, Words.notation(), display.unit(quantity));
        }
        try {
            return quantity.validate(Casual.arithmetic(text.strip().replaceFirst("^=", ""), display.unit(quantity)));
        } catch (InputException e) {
            throw e.reason().startsWith(quantity.key() + ":") ? e : e.at(quantity.key());
        }
    }
}
