package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** A utilisation: it passes up to and including 1. */
public final class Check extends Output {
    private Check(Naming naming) {
        super(naming);
    }

    public static Check of(String key, String label) {
        return new Check(Naming.of(key, "η", label));
    }

    public Check when(Condition condition) {
        return new Check(naming.when(condition));
    }

    Check named(Naming other) {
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
