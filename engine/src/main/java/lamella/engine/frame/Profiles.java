package lamella.engine.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.Section;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;

/** The frame's diagrams. Its axis is developed: up the column from the foot, then along the rafter to the ridge. */
final class Profiles {
    private static final Profile.Scale DEVELOPED = new Profile.Scale("s", "Along the axis, from foot to ridge", Unit.M);
    static final Profile MOMENTS = developed(
            "moment",
            "Design moment over all combinations",
            "M",
            "Moment, closing positive",
            Unit.KNM,
            Profile.Layout.UPWARD);
    static final Profile AXIAL_FORCES = developed(
            "axial",
            "Design axial force over all combinations",
            "N",
            "Axial force, compression positive",
            Unit.KN,
            Profile.Layout.UPWARD);
    static final Profile SHEAR_FORCES = developed(
            "shear", "Design shear force over all combinations", "V", "Shear force", Unit.KN, Profile.Layout.UPWARD);
    static final Profile UTILISATION = developed(
            "utilisation",
            "Members in compression and bending, worst combination",
            "η",
            "Utilisation",
            Unit.NONE,
            Profile.Layout.UTILISATION);
    static final Profile STRESSES = Profile.of(
            "stress",
            "Design stress at the joint",
            new Profile.Scale("z", "Depth below the outer face", Unit.MM),
            new Profile.Scale("σ", "Stress, tension positive", Unit.MPA),
            Profile.Layout.OVER_DEPTH);
    private static final int INTERVALS = 60;
    /** A quantity along a member in one combination, as a function of the distance from the hinge. */
    private interface Diagram {
        DoubleUnaryOperator of(MemberCases side, LoadCombination by);
    }

    private Profiles() {}

    static void offerStresses(Sheet sheet, Knee knee, Knee.Forces column, Knee.Forces rafter) {
        if (sheet.wantsFigures()) {
            sheet.profile(
                    STRESSES,
                    () -> List.of(
                            stresses(knee, knee.frame().column(), column),
                            stresses(knee, knee.frame().rafter(), rafter)));
        }
    }

    static void offerEnvelopes(Sheet sheet, Knee knee, LoadCases cases, List<LoadCombination> all) {
        sheet.profile(MOMENTS, () -> bounds(cases, all, (side, by) -> side.under(by)::moment));
        sheet.profile(AXIAL_FORCES, () -> bounds(cases, all, (side, by) -> side.under(by)::axial));
        // The rafter's own x runs against the developed axis.
        sheet.profile(
                SHEAR_FORCES,
                () -> bounds(cases, all, (side, by) -> {
                    MemberForces forces = side.under(by);
                    return x -> side.member.isColumn() ? forces.shear(x) : -forces.shear(x);
                }));
        double spacing = sheet.get(Inputs.RESTRAINTS);
        sheet.profile(UTILISATION, () -> {
            List<Trace> traces = new ArrayList<>();
            if (!knee.glulam().byDin()) {
                traces.add(envelope(
                        "Sawn inner face",
                        cases,
                        all,
                        check(MemberCheck.Kind.SAWN_FACE, knee, cases, spacing),
                        Math::max));
            }
            traces.add(envelope(
                    traces.isEmpty() ? "" : "Without k_m,α",
                    cases,
                    all,
                    check(MemberCheck.Kind.BENDING, knee, cases, spacing),
                    Math::max));
            if (!knee.glulam().byDin() && spacing > 0) {
                traces.add(envelope(
                        "Lateral buckling",
                        cases,
                        all,
                        check(MemberCheck.Kind.LATERAL, knee, cases, spacing),
                        Math::max));
            }
            traces.set(0, withKnee(traces.get(0)));
            return traces;
        });
    }

    private static Diagram check(MemberCheck.Kind kind, Knee knee, LoadCases cases, double spacing) {
        return (side, by) -> {
            DoubleUnaryOperator closing = new MemberCheck(kind, knee, cases, side, 1, spacing).along(by);
            DoubleUnaryOperator sagging = new MemberCheck(kind, knee, cases, side, -1, spacing).along(by);
            MemberForces forces = side.under(by);
            return x -> (forces.moment(x) < 0 ? sagging : closing).applyAsDouble(x);
        };
    }

    private static Trace stresses(Knee knee, Member member, Knee.Forces forces) {
        Section section = knee.section(Recorder.NONE, member);
        double compression = forces.axial() / section.area();
        double bending =
                Knee.jointMoment(Recorder.NONE, knee.frame(), forces.moment(), forces.shear()) / section.modulus();
        return new Trace(
                member.name(),
                Trace.sample(
                        0, member.jointDepth(), 20, z -> bending * (1 - 2 * z / member.jointDepth()) - compression));
    }

    private static List<Trace> bounds(LoadCases cases, List<LoadCombination> all, Diagram diagram) {
        return List.of(
                withKnee(envelope("Largest", cases, all, diagram, Math::max)),
                envelope("Smallest", cases, all, diagram, Math::min));
    }

    private static Trace envelope(
            String name, LoadCases cases, List<LoadCombination> all, Diagram diagram, DoubleBinaryOperator extreme) {
        double knee = cases.column.member.length();
        double ridge = knee + cases.rafter.member.length();
        List<Trace.Sample> samples =
                new ArrayList<>(Trace.sample(0, knee, INTERVALS, over(cases.column, all, diagram, extreme)));
        samples.addAll(Trace.sample(
                knee,
                ridge,
                2 * INTERVALS,
                over(cases.rafter, all, diagram, extreme).compose(s -> ridge - s)));
        return new Trace(name, samples);
    }

    private static DoubleUnaryOperator over(
            MemberCases side, List<LoadCombination> all, Diagram diagram, DoubleBinaryOperator extreme) {
        List<DoubleUnaryOperator> lines =
                all.stream().map(by -> diagram.of(side, by)).toList();
        return x -> lines.stream()
                .mapToDouble(line -> line.applyAsDouble(x))
                .reduce(extreme)
                .orElseThrow();
    }

    private static Trace withKnee(Trace trace) {
        Trace.Sample knee = trace.samples().get(INTERVALS);
        return trace.marked("knee", knee.position(), knee.value());
    }

    private static Profile developed(
            String key, String title, String symbol, String label, Unit unit, Profile.Layout layout) {
        return Profile.of(key, title, DEVELOPED, new Profile.Scale(symbol, label, unit), layout)
                .when(ForceSource.FROM_LOADS);
    }
}
