package lamella.studies.sweep;

import org.jspecify.annotations.Nullable;

/**
 * A target's figure {@code y} where a parameter is {@code x}, or the reason why there is none.
 *
 * @param breaksRule whether there is a figure, and its design breaks a detailing rule
 */
public record Reading(double x, double y, @Nullable String gap, boolean breaksRule) {
    public Reading(double x, double y, @Nullable String gap) {
        this(x, y, gap, false);
    }

    public boolean exists() {
        return gap == null;
    }
}
