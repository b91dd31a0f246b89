package lamella.engine.layered;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Nailed two-layer beam. */
public final class LayeredBeam {
    public static final Model MODEL = Model.named("layered-beam", "Nailed two-layer beam")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private LayeredBeam() {}
}
