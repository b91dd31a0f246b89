package lamella.engine.structure;

import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Why a structure has no solution. */
public final class Unsound extends RuntimeException {
    public final transient Message reason;

    /** How a mechanism moves; else null. */
    final transient @Nullable Response motion;

    public Unsound(Message reason) {
        this(reason, null);
    }

    Unsound(Message reason, @Nullable Response motion) {
        super(null, null, false, false);
        this.reason = reason;
        this.motion = motion;
    }

    @Override
    public String getMessage() {
        return reason.english();
    }
}
