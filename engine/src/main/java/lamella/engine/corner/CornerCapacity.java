package lamella.engine.corner;

import lamella.engine.model.Model;
import lamella.engine.model.Remark;

/** Test capacity of a frame corner. */
public final class CornerCapacity {
    public static final Model MODEL = Model.named("corner-capacity", "Test capacity of a frame corner")
            .solvedBy(sheet -> sheet.invalid(Remark.of("Not written yet.")));

    private CornerCapacity() {}
}
