package lamella.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lamella.engine.calc.Calc;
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

/** Every model. A new one is a package or a sheet, and a line here. */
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
            new Entry("corner-capacity", () -> CornerCapacity.MODEL),
            shipped("joist"),
            shipped("column"),
            shipped("curved-beam", Catalogue::asInReleaseTwo),
            shipped("mono-pitch-beam"),
            shipped("dowel-joint"),
            shipped("continuous-beam"),
            shipped("truss"),
            shipped("arch"),
            shipped("portal-frame"),
            shipped("purlin"),
            shipped("clt-floor"),
            shipped("plate-joint"));

    private static final Map<String, Model> SHIPPED = new ConcurrentHashMap<>();

    private Catalogue() {}

    public static List<Model> models() {
        return ENTRIES.stream().map(entry -> entry.model.get()).toList();
    }

    public static Model model(String key) {
        return Spelling.pick(key, ENTRIES, Entry::key, "a model").model.get();
    }

    /**
     * The model of a user's sheet. One text under one name always gives the same model. A fault throws an
     * {@link InputException} with the name, the line and the column.
     */
    public static Model sheet(String name, String text) {
        return Calc.read(name.endsWith(Calc.ENDING) ? name : name + Calc.ENDING, text, Catalogue::model)
                .model(name);
    }

    /** The curved beam had neither restraints nor a bearing. */
    private static Model asInReleaseTwo(Model curved) {
        return curved.amended(builder -> builder.formerly(
                        2,
                        curved.parameter("restraint-spacing"),
                        "0 m",
                        "Lateral buckling is not checked, because the restraint spacing is 0.")
                .formerly(
                        2,
                        curved.parameter("bearing-length"),
                        "0 mm",
                        "Bearing is not checked, because the bearing length is 0."));
    }

    private static Entry shipped(String key) {
        return shipped(key, model -> model);
    }

    /** {@code past} declares what studies of earlier formats take. */
    private static Entry shipped(String key, UnaryOperator<Model> past) {
        return new Entry(key, () -> {
            Model known = SHIPPED.get(key);
            if (known == null) {
                try (InputStream in = Objects.requireNonNull(Calc.class.getResourceAsStream(key + Calc.ENDING))) {
                    known = Calc.read(key, new String(in.readAllBytes(), StandardCharsets.UTF_8), Catalogue::model)
                            .model(key);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                SHIPPED.putIfAbsent(key, past.apply(known));
            }
            return Objects.requireNonNull(SHIPPED.get(key));
        });
    }
}
