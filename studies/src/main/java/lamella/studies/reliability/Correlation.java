package lamella.studies.reliability;

import lamella.engine.api.Internal;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;

/** The correlation of two random inputs themselves. */
@Internal
public record Correlation(Scalar one, Scalar other, double coefficient) {
    /** Reads A,B=0.5. */
    public static Correlation parse(String text, Model model, Notation notation) {
        String[] sides = text.split("=", 2);
        String[] keys = sides[0].split(",", -1);
        if (sides.length < 2 || keys.length != 2) {
            throw InputException.of("{0} is not a correlation; write A,B=0.5", InputException.quote(text));
        }
        Correlation read = new Correlation(
                model.scalar(keys[0].strip()),
                model.scalar(keys[1].strip()),
                Quantity.of(sides[0].strip(), "", "", Unit.NONE).signed().read(sides[1], notation));
        if (read.one.equals(read.other)) {
            throw InputException.of("{0}: a correlation is of two different inputs", read.text());
        } else if (!(Math.abs(read.coefficient) < 1)) {
            throw InputException.of("{0}: a correlation must lie between -1 and 1, and be neither", read.text());
        }
        return read;
    }

    public String text() {
        return one.key() + "," + other.key() + "=" + Unit.NONE.exact(coefficient);
    }
}
