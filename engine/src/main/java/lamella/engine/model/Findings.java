package lamella.engine.model;

import lamella.engine.api.Internal;

/** Where a rule that makes checks of its own enters them. */
@Internal
public interface Findings {
    void topic(String title);

    void topic(Check check, String caption);

    void check(Check check, double utilisation);

    void value(Value value, double figure);
}
