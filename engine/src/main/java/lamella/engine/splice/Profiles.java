package lamella.engine.splice;

import static lamella.engine.splice.Inputs.HEIGHT;
import static lamella.engine.splice.Inputs.POSITION;
import static lamella.engine.splice.Inputs.SPAN;
import static lamella.engine.splice.Inputs.SUPPORTS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.ForceSource;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;

/** The spliced beam's diagrams. */
final class Profiles {
    static final Profile UTILISATION = along(
            "utilisation",
            "Utilisation, wherever the joint is put",
            "η",
            "Utilisation",
            Unit.NONE,
            Profile.Layout.UTILISATION);
    static final Profile MOMENTS =
            along("moment", "Design bending moment", "M", "Bending moment", Unit.KNM, Profile.Layout.DOWNWARD);
    static final Profile SHEARS =
            along("shear", "Design shear force", "V", "Shear force", Unit.KN, Profile.Layout.UPWARD);
    static final Profile DEFLECTIONS =
            along("deflection", "Deflection at service load", "w", "Deflection", Unit.MM, Profile.Layout.DOWNWARD);
    static final Profile STRESSES = Profile.of(
            "stress",
            "Design stress in the joint",
            Profile.BELOW_TOP,
            new Profile.Scale("σ", "Stress, tension positive", Unit.MPA),
            Profile.Layout.OVER_DEPTH);
    private static final int INTERVALS = 240;

    private Profiles() {}

    static void offerForces(Sheet sheet, LoadedBeam beam, Splice splice, List<SpanForces> all) {
        SpanForces full = all.get(0);
        Recorder quiet = Recorder.NONE;
        sheet.profile(MOMENTS, () -> List.of(withJoint(sheet, "", x -> full.moment(quiet, x))));
        sheet.profile(SHEARS, () -> List.of(withJoint(sheet, "", x -> full.shear(quiet, x))));
        Function<SpanForces, DoubleUnaryOperator> bending =
                forces -> x -> splice.inBending(quiet, forces.kMod(), forces.moment(quiet, x));
        Function<SpanForces, DoubleUnaryOperator> shear =
                forces -> x -> splice.inShear(quiet, forces.kMod(), forces.shear(quiet, x));
        Function<SpanForces, DoubleUnaryOperator> member =
                forces -> x -> beam.inBending(quiet, forces.kMod(), forces.moment(quiet, x));
        sheet.profile(
                UTILISATION,
                () -> List.of(
                        withJoint(sheet, "Joint in bending", worst(bending, all)),
                        trace(sheet, "Joint in shear", worst(shear, all)),
                        trace(sheet, "Full section in bending", worst(member, all))));
    }

    static void offerDeflections(Sheet sheet, double instant, double afterCreep) {
        Supports supports = sheet.get(SUPPORTS);
        DoubleUnaryOperator shape = x -> supports.deflectionAt(x / sheet.get(SPAN)) / supports.deflection;
        sheet.profile(
                DEFLECTIONS,
                () -> List.of(
                        trace(sheet, "Instantaneous", shape.andThen(w -> w * instant)),
                        trace(sheet, "After creep", shape.andThen(w -> w * afterCreep))));
    }
    /** The bending stress is that of the bottom edge. */
    static void offerStresses(Sheet sheet, double axial, double bending) {
        double height = sheet.get(HEIGHT);
        sheet.profile(
                STRESSES,
                () -> List.of(new Trace("", Trace.sample(0, height, 20, z -> axial + bending * (2 * z / height - 1)))));
    }

    private static DoubleUnaryOperator worst(Function<SpanForces, DoubleUnaryOperator> check, List<SpanForces> all) {
        return x -> all.stream()
                .mapToDouble(forces -> check.apply(forces).applyAsDouble(x))
                .max()
                .orElseThrow();
    }

    private static Trace trace(Sheet sheet, String name, DoubleUnaryOperator function) {
        return new Trace(name, Trace.sample(0, sheet.get(SPAN), INTERVALS, function));
    }

    private static Trace withJoint(Sheet sheet, String name, DoubleUnaryOperator function) {
        double joint = sheet.get(POSITION);
        return trace(sheet, name, function).marked("joint", joint, function.applyAsDouble(joint));
    }

    private static Profile along(
            String key, String title, String symbol, String label, Unit unit, Profile.Layout layout) {
        return Profile.along(key, title, new Profile.Scale(symbol, label, unit), layout)
                .when(ForceSource.FROM_LOADS);
    }
}
