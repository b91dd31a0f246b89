package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** A utilisation: it passes up to and including 1. */
public final class Check extends Output {
    private Check(Heading heading) {
        super(heading);
    }

    public static Check of(String key, String label) {
        return new Check(Heading.of(key, "η", label));
    }

    public Check when(Condition condition) {
        return new Check(heading.when(condition));
    }

    Check headed(Heading other) {
        return new Check(other);
    }

    @Override
    public Unit unit() {
        return Unit.NONE;
    }

    @Internal
    @Override
    public String measure() {
        return "Utilisation";
    }
}
