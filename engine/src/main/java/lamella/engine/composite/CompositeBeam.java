package lamella.engine.composite;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Timber-concrete floor beam. */
public final class CompositeBeam {
    public static final Model MODEL = Model.named("composite-beam", "Timber-concrete floor beam")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private CompositeBeam() {}
}
