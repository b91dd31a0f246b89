package lamella.engine.tapered;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;

/** The tapered beam's diagrams, along its whole length. */
final class Profiles {
    static final Profile STRESS = Profile.along(
            "stress",
            "Design stress on the edges",
            new Profile.Scale("σ_m", "Edge stress", Unit.MPA),
            Profile.Layout.UPWARD);
    static final Profile MOMENT = Profile.along(
            "moment",
            "Design bending moment",
            new Profile.Scale("M", "Bending moment", Unit.KNM),
            Profile.Layout.DOWNWARD);
    static final Profile SHEAR = Profile.along(
            "shear", "Design shear force", new Profile.Scale("V", "Shear force", Unit.KN), Profile.Layout.UPWARD);
    static final Profile UTILISATION = Profile.along(
            "utilisation",
            "Utilisation of the edges",
            new Profile.Scale("η", "Utilisation", Unit.NONE),
            Profile.Layout.UTILISATION);
    static final Profile DEFLECTION = Profile.along(
            "deflection",
            "Deflection at service load",
            new Profile.Scale("w", "Deflection", Unit.MM),
            Profile.Layout.DOWNWARD);
    private static final String CRITICAL = "critical section";

    private Profiles() {}

    static void offerForces(Sheet sheet, Shape shape, List<StrengthChecks> all) {
        if (!sheet.wantsFigures()) {
            return;
        }
        StrengthChecks full = all.get(0);
        double critical = shape.critical();

        DoubleUnaryOperator sloping = x -> all.stream()
                .mapToDouble(checks -> checks.slopingEdgeAt(x))
                .max()
                .orElseThrow();
        sheet.profile(
                STRESS,
                () -> List.of(trace("", shape, full::stressAt).marked(CRITICAL, critical, full.stressAt(critical))));
        sheet.profile(MOMENT, () -> List.of(trace("", shape, x -> full.load() * shape.momentAt(x))));
        sheet.profile(SHEAR, () -> List.of(shear(shape, full.load())));
        sheet.profile(
                UTILISATION,
                () -> List.of(
                        trace("Sloping edge", shape, sloping)
                                .marked(CRITICAL, critical, sloping.applyAsDouble(critical)),
                        trace(
                                "Straight edge",
                                shape,
                                x -> all.stream()
                                        .mapToDouble(checks -> checks.straightEdgeAt(x))
                                        .max()
                                        .orElseThrow())));
    }
    /** Takes the line loads that would deflect the beam as far, at once and after creep. */
    static void offerDeflection(Sheet sheet, Sag sag, double instant, double afterCreep) {
        sheet.profile(
                DEFLECTION,
                () -> List.of(
                        trace(
                                "Instantaneous",
                                sag.shape(),
                                x -> instant * sag.at(x).total()),
                        trace(
                                "Bending alone",
                                sag.shape(),
                                x -> instant * sag.at(x).bending()),
                        trace(
                                "After creep",
                                sag.shape(),
                                x -> afterCreep * sag.at(x).total())));
    }

    private static Trace shear(Shape shape, double load) {
        double left = shape.overhang();
        double right = shape.length() - left;
        double inside = load * shape.shearAt(left);
        return new Trace(
                "",
                List.of(
                        new Trace.Sample(0, 0),
                        new Trace.Sample(left, -load * left),
                        new Trace.Sample(left, inside),
                        new Trace.Sample(right, -inside),
                        new Trace.Sample(right, load * left),
                        new Trace.Sample(shape.length(), 0)));
    }
    /** With samples on the supports and at the apex, where the lines have kinks. */
    private static Trace trace(String name, Shape shape, DoubleUnaryOperator function) {
        double left = shape.overhang();
        double right = shape.length() - left;
        List<Trace.Sample> samples = new ArrayList<>(Trace.sample(left, right, 160, function));
        if (left > 0) {
            samples.addAll(0, Trace.sample(0, left, 20, function).subList(0, 20));
            samples.addAll(Trace.sample(right, shape.length(), 20, function).subList(1, 21));
        }
        return new Trace(name, samples);
    }
}
