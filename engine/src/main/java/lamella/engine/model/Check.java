package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** A utilisation: it passes up to and including 1. */
public final class Check extends Output {
    private final boolean isInFire;

    private Check(Naming naming, boolean isInFire) {
        super(naming);
        this.isInFire = isInFire;
    }

    public static Check of(String key, String label) {
        return new Check(Naming.of(key, "η", label), false);
    }

    public Check when(Condition condition) {
        return new Check(naming.when(condition), isInFire);
    }

    Check named(Naming other) {
        return new Check(other, isInFire);
    }

    /** The same check, known to be made on what a fire leaves. */
    @Internal
    public Check inFire() {
        return new Check(naming, true);
    }

    boolean isInFire() {
        return isInFire;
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
