package lamella.engine.mechanics;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Stresses in a section. */
public final class SectionStress {
    public static final Model MODEL = Model.named("section-stress", "Stresses in a section")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private SectionStress() {}
}
