package lamella.engine.formula;

import lamella.engine.api.Internal;

/** How far a rule can be trusted. All but {@link #READ} are marked wherever the rule shows. */
@Internal
public enum Basis {
    /** Printed in the source that it cites, or plain mechanics. */
    READ("", ""),
    RECALLED("recalled", "Recalled: printed in no source at hand, and not verified against its standard."),
    FITTED("fitted", "Fitted: chosen to meet published results, and not itself printed there."),
    DERIVED("derived", "Derived: worked out or reconstructed for Lamella, and not printed in this form in a source.");

    private final String mark;
    private final String meaning;

    Basis(String mark, String meaning) {
        this.mark = mark;
        this.meaning = meaning;
    }

    public String mark() {
        return mark;
    }

    public String meaning() {
        return meaning;
    }
}
