package lamella.engine.mechanics;

import static lamella.engine.mechanics.DeflectionInputs.CASE;
import static lamella.engine.mechanics.DeflectionInputs.FORCE;
import static lamella.engine.mechanics.DeflectionInputs.HEIGHT;
import static lamella.engine.mechanics.DeflectionInputs.LOAD;
import static lamella.engine.mechanics.DeflectionInputs.MATERIAL;
import static lamella.engine.mechanics.DeflectionInputs.SPAN;
import static lamella.engine.mechanics.DeflectionInputs.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lamella.engine.model.Drawing;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Point;

/** The deflection lines, and the beam with its load. */
final class DeflectionFigures {
    static final Profile LINES = Profile.of(
            "deflection",
            "Deflection lines",
            Profile.ALONG,
            new Profile.Scale("w", "Deflection", Unit.MM),
            Profile.Layout.DOWNWARD);
    static final Profile ROTATIONS = Profile.along(
            "rotation",
            "Rotation of the sections and of the axis",
            new Profile.Scale("φ", "Rotation", Unit.DEGREE),
            Profile.Layout.UPWARD);
    static final Drawing BEAM = Drawing.of("beam", "Beam");

    private DeflectionFigures() {}

    static void offer(Sheet sheet, double bernoulli, double timoshenko) {
        if (!sheet.wantsFigures()) {
            return;
        }
        BeamCase beam = sheet.get(CASE);
        double span = sheet.get(SPAN);
        DoubleUnaryOperator bending = x -> bernoulli * beam.bending(x / span) / beam.bending(beam.peak());
        DoubleUnaryOperator shear = x -> (timoshenko - bernoulli) * beam.shear(x / span) / beam.shear(beam.peak());
        sheet.profile(
                LINES,
                () -> List.of(
                        new Trace(
                                "Timoshenko",
                                Trace.sample(0, span, 80, x -> bending.applyAsDouble(x) + shear.applyAsDouble(x))),
                        new Trace("Bernoulli", Trace.sample(0, span, 80, bending)),
                        new Trace("Shear alone", Trace.sample(0, span, 80, shear))));
        double bent = bernoulli / beam.bending(beam.peak()) / span;
        double sheared = (timoshenko - bernoulli) / beam.shear(beam.peak()) / span;
        sheet.profile(
                ROTATIONS,
                () -> List.of(
                        angles("sections, and Bernoulli's axis", span, s -> bent * beam.rotation(s)),
                        angles(
                                "Timoshenko's axis",
                                span,
                                s -> bent * beam.rotation(s) + sheared * beam.shearSlope(s))));
        sheet.drawing(BEAM, () -> beam(sheet));
    }

    /** Sampled on both sides of midspan, where a force puts a kink in the axis. */
    private static Trace angles(String name, double span, DoubleUnaryOperator slope) {
        DoubleUnaryOperator angle = x -> Math.toDegrees(Math.atan(slope.applyAsDouble(x / span)));
        List<Trace.Sample> samples = Trace.sample(0, span / 2, 40, angle);
        samples.addAll(Trace.sample(span / 2 * (1 + 1e-9), span, 40, angle));
        return new Trace(name, samples);
    }

    private static List<Element> beam(Sheet sheet) {
        BeamCase beam = sheet.get(CASE);
        double span = sheet.get(SPAN);
        double height = sheet.get(HEIGHT);
        Point left = new Point(0, 0);
        Point right = new Point(span, 0);
        List<Element> parts = new ArrayList<>(List.of(Element.rectangle(
                sheet.get(MATERIAL) == DeflectionInputs.Material.TIMBER ? Element.Fill.TIMBER : Element.Fill.CONCRETE,
                0,
                0,
                span,
                height)));
        parts.addAll(
                beam.isCantilever()
                        ? List.of(new Element.Wall(left, height, Element.Side.LEFT))
                        : List.of(new Element.Support(Bearing.PIN, left), new Element.Support(Bearing.ROLLER, right)));
        parts.add(
                beam.isUniform()
                        ? new Element.LineLoad(left.plus(0, height), right.plus(0, height), List.of(sheet.tag(LOAD)))
                        : new Element.Force(new Point(beam.peak() * span, height), -90, sheet.tag(FORCE)));
        parts.add(new Element.Dimension(left, right, -2, sheet.tag(SPAN)));
        parts.add(new Element.Dimension(right, right.plus(0, height), -1, sheet.tag(HEIGHT)));
        parts.add(new Element.Reading(left.between(right, 0.5), Element.Side.BELOW, sheet.tag(WIDTH)));
        return parts;
    }
}
