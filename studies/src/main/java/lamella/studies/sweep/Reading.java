package lamella.studies.sweep;

import org.jspecify.annotations.Nullable;

/** A target's figure {@code y} where a parameter is {@code x}, or the reason why there is none. */
public record Reading(double x, double y, @Nullable String gap) {
    public boolean exists() {
        return gap == null;
    }
}
