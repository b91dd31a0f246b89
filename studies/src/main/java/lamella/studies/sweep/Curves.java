package lamella.studies.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/**
 * What a chart of curves plots.
 *
 * @param y one or more targets of one kind; none means all the checks
 * @param reference the name of the member from which the curves show their difference, or empty
 * @param relative whether that difference is a share of the reference
 */
public record Curves(Variation x, Members members, List<Target> y, String reference, boolean relative) {
    /** One computed curve. Limits are found only for utilisations. */
    public record Curve(
            Members.Member member,
            Target target,
            List<Reading> readings,
            List<Limits.Limit> limits,
            List<Limits.Gap> gaps) {}

    private static final int POINTS = 400;

    /** A check, or a value that is worked out like one to be compared with it. */
    private static boolean isOnUtilisationAxis(Target target) {
        return !(target.output() instanceof Value value) || value.measure().equals("Utilisation");
    }

    public Curves {
        y = List.copyOf(y);
        for (Target target : y) {
            if (!target.unit().alike().contains(y.get(0).unit())
                    || isOnUtilisationAxis(target) != isOnUtilisationAxis(y.get(0))) {
                throw InputException.of(
                        "{0} and {1} are of different kinds and cannot share an axis",
                        target.fullKey(), y.get(0).fullKey());
            }
        }
    }

    public Curves(Variation x, Members members, List<Target> y) {
        this(x, members, y, "", false);
    }

    /** A family that varies the new x parameter gives way to it. */
    public Curves withX(Variation other) {
        Variation family = members.variation();
        return family != null && family.parameter().equals(other.parameter())
                ? new Curves(other, Members.SINGLE, y)
                : new Curves(other, members, y, reference, relative);
    }

    public Curves withMembers(Members others) {
        return new Curves(
                x,
                others,
                y,
                others.variants().stream().anyMatch(variant -> variant.name().equals(reference)) ? reference : "",
                relative);
    }

    public Curves withY(List<Target> others) {
        return new Curves(x, members, others, reference, relative);
    }

    public Curves withReference(String name, boolean asShare) {
        return new Curves(x, members, y, name, asShare);
    }

    /** Whether the curves are utilisations, to be read against the limit 1. */
    public boolean hasLimit() {
        return reference.isEmpty() && (y.isEmpty() || y.get(0).isUtilisation());
    }

    /** Throws an {@link InputException} if these curves cannot be drawn for the design. */
    public void validate(Design design) {
        Variation varied = members.variation();
        Usage.require(members.designs(design), varied == null ? List.of(x) : List.of(x, varied), y);
        Ceiling.CURVE_POINTS.require(x.resolved(design).count());
        if (!reference.isEmpty()) {
            referenceIndex(design);
        }
    }

    /** The microseconds for one point of every curve. */
    public double effort(Design design) {
        return members.designs(design).stream()
                        .mapToDouble(member -> Usage.effort(List.of(member), List.of(x)))
                        .sum()
                * Target.runs(y, design);
    }

    /** How many points each curve gets. Two levels of detail that agree on this give the same curves. */
    public int points(Design design, Detail detail) {

        Variation axis = x.resolved(design);
        if (!axis.isContinuous()
                || axis.kind() == Variation.Kind.LISTED
                || (axis.count() > 0 && detail == Detail.FULL)) {
            return axis.count();
        }
        return detail.affords(effort(design), detail == Detail.FULL ? 41 : 5, axis.count() > 0 ? axis.count() : POINTS);
    }

    public List<Curve> compute(Design design, Display display, Detail detail, Job job) {
        validate(design);
        int points = points(design, detail);
        Variation resolved = x.resolved(design);
        Variation axis = resolved.count() == points
                ? resolved
                : Variation.range((Quantity) x.parameter(), resolved.kind(), resolved.from(), resolved.to(), points);
        boolean exact = reference.isEmpty() && points == points(design, Detail.FULL);
        double level = hasLimit() ? 1 : Double.MAX_VALUE; // values have no limit, but their gaps have edges
        List<Target> targets =
                y.isEmpty() ? design.model().checks().stream().map(Target::new).toList() : y;
        List<Members.Member> family = members.about(design, display);
        job.expect((long) points * family.size());
        List<Curve> curves = new ArrayList<>();
        List<List<List<Reading>>> scans = members.scan(design, axis, targets, job);
        for (int m = 0; m < family.size(); m++) {
            Members.Member member = family.get(m);
            for (int t = 0; t < targets.size(); t++) {
                job.advance(0);
                List<Reading> scan = scans.get(m).get(t);
                Limits found = exact && axis.isContinuous()
                        ? Limits.among(scan, member.design(), axis, targets.get(t), level)
                        : new Limits(List.of(), Limits.gaps(scan), false, false);
                curves.add(new Curve(member, targets.get(t), scan, found.limits(), found.gaps()));
            }
        }
        List<Curve> shown = reference.isEmpty() ? curves : differences(curves, referenceIndex(design), targets.size());
        return targets.size() == 1 ? shown : withoutAbsentTargets(shown);
    }

    /** Where the whole design of a curve starts or stops passing, whatever the curve itself shows. */
    @Internal
    public List<Limits.Limit> wholeLimits(Curve curve) {
        List<Reading> verdicts = curve.readings().stream()
                .filter(Reading::exists)
                .map(reading -> new Reading(reading.x(), reading.designFails() ? 2 : 0, null))
                .toList();
        return Limits.among(
                        verdicts,
                        curve.member().design(),
                        x.resolved(curve.member().design()),
                        Target.GOVERNING,
                        1)
                .limits();
    }

    /** The difference between two readings, as these curves show it. */
    public Reading difference(Reading reading, Reading base) {
        if (!reading.exists() || !base.exists()) {
            return reading.exists() ? base : reading;
        } else if (relative && base.y() == 0) {
            return new Reading(reading.x(), 0, "The reference curve is 0 here, so there is no relative difference.");
        }
        return new Reading(
                reading.x(),
                (reading.y() - base.y()) / (relative ? Math.abs(base.y()) : 1),
                null,
                reading.breaksRule(),
                null,
                reading.designFails());
    }

    /** The place of the reference among the members, whose names are those in mm. */
    public int referenceIndex(Design design) {
        List<String> names = members.about(design, Display.MM).stream()
                .map(Members.Member::name)
                .toList();
        return names.indexOf(Spelling.pick(reference, names, name -> name, "one of the curves"));
    }

    private List<Curve> differences(List<Curve> curves, int baseMember, int targets) {
        List<Curve> differences = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            List<Reading> base = curves.get(baseMember * targets + i % targets).readings();
            List<Reading> readings = IntStream.range(0, base.size())
                    .mapToObj(at -> difference(curve.readings().get(at), base.get(at)))
                    .toList();
            if (i / targets != baseMember) {
                differences.add(new Curve(curve.member(), curve.target(), readings, List.of(), Limits.gaps(readings)));
            }
        }
        return differences;
    }

    /** Checks that a member never has are left out, unless nothing at all is left to carry the reason. */
    private static List<Curve> withoutAbsentTargets(List<Curve> curves) {
        Set<Members.Member> valid =
                curves.stream().filter(Curves::hasAny).map(Curve::member).collect(Collectors.toSet());
        Set<Members.Member> explained = new HashSet<>();
        return curves.stream()
                .filter(curve -> hasAny(curve) || (!valid.contains(curve.member()) && explained.add(curve.member())))
                .toList();
    }

    private static boolean hasAny(Curve curve) {
        return curve.readings().stream().anyMatch(Reading::exists);
    }
}
