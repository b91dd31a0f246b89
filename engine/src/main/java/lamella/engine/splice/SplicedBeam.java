package lamella.engine.splice;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Finger-jointed straight beam. */
public final class SplicedBeam {
    public static final Model MODEL = Model.named("spliced-beam", "Finger-jointed straight beam")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private SplicedBeam() {}
}
