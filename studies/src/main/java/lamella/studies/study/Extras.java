package lamella.studies.study;

import java.util.HashMap;
import java.util.Map;
import lamella.engine.api.Internal;

/** The values of those {@link Extra}s that differ from their usual ones. Immutable. */
@Internal
public final class Extras {
    public static final Extras NONE = new Extras(Map.of());

    private final Map<Extra<?>, Object> values;

    private Extras(Map<Extra<?>, Object> values) {
        this.values = Map.copyOf(values);
    }

    @SuppressWarnings("unchecked") // Only with() stores a value, and it takes the extra's own type.
    public <T> T get(Extra<T> extra) {
        return (T) values.getOrDefault(extra, extra.usual());
    }

    public <T> Extras with(Extra<T> extra, T value) {
        Map<Extra<?>, Object> changed = new HashMap<>(values);
        changed.put(extra, value);
        changed.remove(extra, extra.usual());
        return new Extras(changed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Extras extras && values.equals(extras.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
