package lamella.app.view;

import java.util.List;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;

/** The part of a design that decides which controls and options there are, and that no slider changes. */
final class Choices {
    private Choices() {}

    static List<Double> of(Design design) {
        return design.model().parameters().stream()
                .filter(Choice.class::isInstance)
                .map(choice -> design.get((Scalar) choice))
                .toList();
    }
}
