package lamella.engine.mechanics;

import static lamella.engine.mechanics.StressInputs.FLANGE_HEIGHT;
import static lamella.engine.mechanics.StressInputs.FLANGE_WIDTH;
import static lamella.engine.mechanics.StressInputs.HEIGHT;
import static lamella.engine.mechanics.StressInputs.LEVEL;
import static lamella.engine.mechanics.StressInputs.TAPER;
import static lamella.engine.mechanics.StressInputs.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Drawing;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Element.Bearing;
import lamella.engine.sketch.Element.Dimension;
import lamella.engine.sketch.Element.Pen;
import lamella.engine.sketch.Element.Side;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;

/** The stresses over the depth, the section, and Mohr's circle. */
final class StressFigures {
    private static final Profile.Scale DOWN = new Profile.Scale("z", "Level below the centroid", Unit.MM);
    static final Profile ALL_STRESSES = Profile.of(
            "stress",
            "Normal, shear and principal stresses",
            DOWN,
            new Profile.Scale("σ", "Stress, tension positive", Unit.MPA),
            Profile.Layout.OVER_DEPTH);
    static final Profile SHEAR_STRESSES = Profile.of(
            "shear",
            "Shear stress over the depth",
            DOWN,
            new Profile.Scale("τ", "Shear stress", Unit.MPA),
            Profile.Layout.OVER_DEPTH);
    static final Drawing SECTION = Drawing.of("section", "Section");
    static final Drawing MOHR = Drawing.of("mohr", "Mohr's circle");
    private static final int INTERVALS = 80;

    private StressFigures() {}

    static void offer(Sheet sheet, TeeSection section, PointStress.Forces forces, PointStress atLevel) {
        double level = sheet.get(LEVEL);
        sheet.profile(
                ALL_STRESSES,
                () -> List.of(
                        trace("Normal σ", section, forces, PointStress::normal),
                        trace("Shear τ", section, forces, PointStress::shear),
                        trace("Major σ_1", section, forces, stress -> stress.major(Recorder.NONE)),
                        trace("Minor σ_2", section, forces, stress -> stress.minor(Recorder.NONE))));
        sheet.profile(
                SHEAR_STRESSES,
                () -> List.of(trace("", section, forces, PointStress::shear).marked("level", level, atLevel.shear())));
        sheet.drawing(MOHR, () -> mohr(atLevel));
        sheet.drawing(Trajectories.DRAWING, () -> Trajectories.of(sheet, section.centroid() + level));
    }

    static List<Element> section(Sheet sheet, TeeSection section) {
        double web = section.webWidth() / 2;
        double flange = section.flangeWidth() / 2;
        double widest = Math.max(web, flange);
        double top = -section.top();
        double junction = -section.junction();
        double bottom = -section.bottom();
        List<Element> parts = new ArrayList<>(
                List.of(Element.rectangle(Element.Fill.TIMBER, -web, bottom, 2 * web, junction - bottom)));
        if (section.flangeHeight() > 0) {
            parts.add(Element.rectangle(Element.Fill.TIMBER, -flange, junction, 2 * flange, top - junction));
            parts.add(new Dimension(new Point(-flange, top), new Point(flange, top), 1, sheet.tag(FLANGE_WIDTH)));
            parts.add(new Dimension(new Point(widest, junction), new Point(widest, top), -2, sheet.tag(FLANGE_HEIGHT)));
        } else {
            parts.add(new Element.Reading(new Point(0, top), Side.ABOVE, sheet.tag(TAPER)));
        }
        double level = -sheet.get(LEVEL);
        parts.addAll(List.of(
                Element.line(Pen.AXIS, new Point(-1.1 * widest, 0), new Point(1.1 * widest, 0)),
                Element.line(Pen.JOINT, new Point(-widest, level), new Point(widest, level)),
                new Element.Support(Bearing.DOT, new Point(0, 0)),
                new Dimension(
                        new Point(widest, Math.min(0, level)),
                        new Point(widest, Math.max(0, level)),
                        -1,
                        sheet.tag(LEVEL)),
                new Dimension(new Point(-widest, bottom), new Point(-widest, top), 1, sheet.tag(HEIGHT)),
                new Dimension(new Point(-web, bottom), new Point(web, bottom), -1, sheet.tag(WIDTH))));
        return parts;
    }
    /** Drawn at a radius of 1, since only the proportions matter. The origin always lies within the circle. */
    private static List<Element> mohr(PointStress stress) {
        double radius = stress.radius(Recorder.NONE);
        Point origin = new Point(0, 0);
        if (radius == 0) {
            return List.of(
                    Element.line(Pen.AXIS, new Point(-1, 0), new Point(1, 0)),
                    Element.line(Pen.AXIS, new Point(0, -1), new Point(0, 1)),
                    new Element.Support(Bearing.DOT, origin),
                    new Element.Caption(origin, Side.ABOVE, "No stress at this level"));
        }
        Point centre = new Point(stress.normal() / 2 / radius, 0);
        Point onSection = new Point(stress.normal() / radius, stress.shear() / radius);
        Point alongBeam = new Point(0, -stress.shear() / radius);
        double twice = 2 * stress.majorAngle(Recorder.NONE);
        return List.of(
                Element.line(Pen.AXIS, centre.plus(-1, 0), centre.plus(1, 0)),
                Element.line(Pen.AXIS, new Point(0, -1.15), new Point(0, 1.15)),
                new Element.Caption(new Point(0, 1.15), Side.ABOVE, "τ"),
                new Element.Line(
                        Pen.OUTLINE,
                        IntStream.rangeClosed(0, 120)
                                .mapToObj(i -> centre.towards(3.0 * i, 1))
                                .toList()),
                Element.line(Pen.JOINT, onSection, alongBeam),
                new Element.Support(Bearing.DOT, onSection),
                new Element.Support(Bearing.DOT, alongBeam),
                new Element.Support(Bearing.DOT, centre.plus(1, 0)),
                new Element.Support(Bearing.DOT, centre.plus(-1, 0)),
                new Element.Angle(centre, Math.min(0, twice), Math.max(0, twice), new Tag("2φ_1", twice, Unit.DEGREE)),
                new Element.Reading(
                        centre.plus(1, 0), Side.RIGHT, new Tag("σ_1", stress.major(Recorder.NONE), Unit.MPA)),
                new Element.Reading(
                        centre.plus(-1, 0), Side.LEFT, new Tag("σ_2", stress.minor(Recorder.NONE), Unit.MPA)),
                new Element.Caption(
                        onSection,
                        stress.normal() < 0 ? Side.LEFT : Side.RIGHT,
                        ("σ = " + Unit.MPA.show(stress.normal(), 3) + ", τ = " + Unit.MPA.show(stress.shear(), 3))
                                .replace('-', '−')));
    }

    private static Trace trace(
            String name, TeeSection section, PointStress.Forces forces, ToDoubleFunction<PointStress> part) {
        List<Trace.Sample> samples = new ArrayList<>();
        if (section.flangeHeight() > 0) {
            samples.addAll(Trace.sample(
                    section.top(),
                    section.junction(),
                    INTERVALS / 2,
                    z -> part.applyAsDouble(PointStress.in(Recorder.NONE, section, forces, z, true))));
        }
        samples.addAll(Trace.sample(
                section.junction(),
                section.bottom(),
                INTERVALS,
                z -> part.applyAsDouble(PointStress.in(Recorder.NONE, section, forces, z, false))));
        return new Trace(name, samples);
    }
}
