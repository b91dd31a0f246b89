package lamella.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that a model declares by key: a parameter, a check, a value, a profile or a drawing. */
public abstract sealed class Declared permits Parameter, Output, Profile, Drawing {
    final Naming naming;
    private final Object identity;
    Places.@Nullable Place lastPlace;

    Declared(Naming naming) {
        this.naming = naming;
        identity = naming.identity();
    }

    public final String key() {
        return naming.key();
    }

    /** With its subscript after an underscore, as in {@code f_m,d}; empty where there is none. */
    public final String symbol() {
        return naming.symbol();
    }

    public final String label() {
        return naming.label();
    }

    public final String help() {
        return naming.help();
    }

    /** All of these must hold for it to be in use. */
    public final List<Condition> conditions() {
        return naming.conditions();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Declared declared && identity == declared.identity;
    }

    @Override
    public final int hashCode() {
        return label().hashCode(); // a copy may have another key
    }

    @Override
    public final String toString() {
        return key();
    }
}
