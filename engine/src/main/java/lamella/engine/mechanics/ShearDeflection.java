package lamella.engine.mechanics;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Shear deformation of a beam. */
public final class ShearDeflection {
    public static final Model MODEL = Model.named("shear-deflection", "Shear deformation of a beam")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private ShearDeflection() {}
}
