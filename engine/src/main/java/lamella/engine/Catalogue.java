package lamella.engine;

import java.util.List;
import java.util.function.Supplier;
import lamella.engine.composite.CompositeBeam;
import lamella.engine.corner.CornerCapacity;
import lamella.engine.frame.FrameJoint;
import lamella.engine.layered.LayeredBeam;
import lamella.engine.mechanics.SectionStress;
import lamella.engine.mechanics.ShearDeflection;
import lamella.engine.model.Model;
import lamella.engine.quantity.Spelling;
import lamella.engine.splice.SplicedBeam;
import lamella.engine.tapered.TaperedBeam;

/** Every model. A new one is a package and a line here. */
public final class Catalogue {
    /** A model is declared only when it is asked for, so that a command pays for no other. */
    private record Entry(String key, Supplier<Model> model) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("frame-joint", () -> FrameJoint.MODEL),
            new Entry("spliced-beam", () -> SplicedBeam.MODEL),
            new Entry("layered-beam", () -> LayeredBeam.MODEL),
            new Entry("tapered-beam", () -> TaperedBeam.MODEL),
            new Entry("composite-beam", () -> CompositeBeam.MODEL),
            new Entry("shear-deflection", () -> ShearDeflection.MODEL),
            new Entry("section-stress", () -> SectionStress.MODEL),
            new Entry("corner-capacity", () -> CornerCapacity.MODEL));

    private Catalogue() {}

    public static List<Model> models() {
        return ENTRIES.stream().map(entry -> entry.model.get()).toList();
    }

    public static Model model(String key) {
        return Spelling.pick(key, ENTRIES, Entry::key, "a model").model.get();
    }
}
