package lamella.engine.frame;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Finger-jointed frame corner. */
public final class FrameJoint {
    public static final Model MODEL = Model.named("frame-joint", "Finger-jointed frame corner")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private FrameJoint() {}
}
