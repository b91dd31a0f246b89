package lamella.engine.tapered;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Double-tapered roof beam. */
public final class TaperedBeam {
    public static final Model MODEL = Model.named("tapered-beam", "Double-tapered roof beam")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private TaperedBeam() {}
}
