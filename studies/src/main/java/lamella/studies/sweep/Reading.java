package lamella.studies.sweep;

import lamella.engine.api.Internal;
import lamella.engine.model.Remark;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A target's figure {@code y} where a parameter is {@code x}, or the reason why there is none.
 *
 * @param breaksRule whether there is a figure, and its design breaks a detailing rule
 * @param cause the kind of reason, where the design is invalid
 * @param designFails whether any check of its design fails, whatever the target is
 */
public record Reading(
        double x,
        double y,
        @Internal @Nullable Message absence,
        boolean breaksRule,
        @Internal @Nullable Remark cause,
        @Internal boolean designFails) {
    @Internal
    public Reading {}

    public Reading(double x, double y, @Nullable String gap, boolean breaksRule) {
        this(x, y, gap == null ? null : Message.of(gap), breaksRule, null, false);
    }

    public Reading(double x, double y, @Nullable String gap) {
        this(x, y, gap, false);
    }

    public @Nullable String gap() {
        return absence == null ? null : absence.english();
    }

    public boolean exists() {
        return absence == null;
    }
}
