package lamella.engine.frame;

import java.util.function.DoubleUnaryOperator;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * Compression and bending along both members, on the full section and grade. The lamellas follow the outer face, so the
 * inner one is sawn across them: a closing moment presses it, and a sagging one stretches it.
 *
 * <p>The search runs in ξ, from 0 at the hinge to 1 at the knee, in which 1/h is linear. Under a uniform load M/h² is
 * then a parabola in ξ however strong the taper, so that a few stations and parabolic steps find its peak.
 *
 * @param sawn whether the check is that of the inner face, weakened by k_m,α
 */
record MemberBending(Knee knee, LoadCases cases, Combinations combinations, boolean sawn) {
    private static final int INTERVALS = 6;
    /** A parabola's peak exceeds its largest value at the stations by at most 2 / INTERVALS², or 5.6 %. */
    private static final double BETWEEN_STATIONS = 1.08;

    private static final int PARABOLIC_STEPS = 3;
    private static final Term PLACE =
            new Term("Most utilised section, from the hinge", "x", Unit.M, "Search along the member");
    private static final Formula DEPTH = Formula.define("Depth there", "h_x = h_0 + 2 * t * x", Unit.MM, "Geometry");
    private static final Formula CUT =
            Formula.define("Angle of the sawn inner face to the grain", "α_t = 2 * atan(t)", Unit.DEGREE, "Geometry");
    private static final Formula ON_SAWN_FACE = Formula.define(
            "Bending stress, raised for the sawn face", "σ_m = abs(M) / (k_m,α * W)", Unit.MPA, "EN 1995-1-1 (6.38)");

    private static final Section.Rule SECTION = Section.FULL.at("h_x");
    /** The utilisation per N/h in compression and in tension, and per M/h²; the last is negative for sagging. */
    private record Weights(double compression, double tension, double bending) {}

    private record Peak(double xi, double utilisation) {}

    MemberBending atSawnFace() {
        return new MemberBending(knee, cases, combinations, true);
    }

    /** Takes bounds on the members' slenderness over all combinations. */
    void check(Sheet sheet, double columnBound, double rafterBound) {
        Check check = sawn ? FrameKeys.SAWN_FACE : FrameKeys.MEMBER_BENDING;
        MemberCases where = cases.column;
        double worstFace = face(where.member, false);
        Combinations.Worst worst = search(where, worstFace, columnBound, -1);
        for (int other = 1; other < 4; other++) {
            MemberCases side = other % 2 == 0 ? cases.column : cases.rafter;
            double face = face(side.member, other >= 2);
            Combinations.Worst found =
                    search(side, face, side.member.isColumn() ? columnBound : rafterBound, worst.utilisation());
            if (found.utilisation() > worst.utilisation()) {
                worst = found;
                where = side;
                worstFace = face;
            }
        }
        LoadCombination by = worst.combination();
        by.head(sheet, check, where.member);
        double x = PLACE.is(sheet, position(where.member, peak(where, worstFace, by).xi));
        sheet.check(check, utilisation(sheet, where, by, x));
    }
    /** The utilisation of one section in one combination. */
    private double utilisation(Recorder working, MemberCases side, LoadCombination by, double x) {
        double[] axials = new double[cases.count()];
        double[] moments = new double[cases.count()];
        for (int i = 0; i < axials.length; i++) {
            axials[i] = side.forces[i].axial(x);
            moments[i] = side.forces[i].moment(x);
        }
        Section section = SECTION.of(
                working, knee.frame().width(), DEPTH.of(working, side.member.hingeDepth(), side.member.taper(), x));
        double moment = by.of(working, moments, "Moment", "M", Unit.KNM);
        double bending = sawn
                ? ON_SAWN_FACE.of(working, moment, sawnFace(working, side.member, moment < 0), section.modulus())
                : section.bending(working, moment);
        double axial = by.of(working, axials, "Axial force", "N", Unit.KN);
        Resistance member = knee.glulam().member(working, by.kMod());
        if (axial < 0) {
            return member.withTension(working, section.tension(working, axial), bending);
        }
        return member.withBuckling(
                working,
                section.compression(working, axial),
                member.buckling(working, slenderness(working, side, by)),
                bending);
    }
    /** The utilisation along a member in one combination, as a function of x. */
    DoubleUnaryOperator along(MemberCases side, LoadCombination by) {
        MemberForces forces = side.under(by);
        double slenderness = slenderness(Recorder.NONE, side, by);
        Weights closing = weights(face(side.member, false), by.kMod(), slenderness);
        Weights sagging = weights(face(side.member, true), by.kMod(), slenderness);
        return x -> {
            double moment = forces.moment(x);
            return weighted(moment < 0 ? sagging : closing, forces.axial(x), moment, 1 / side.member.depthAt(x));
        };
    }

    private Combinations.Worst search(MemberCases side, double face, double mostSlender, double floor) {
        Combinations.Search search = combinations.search(floor, trial -> peak(side, face, trial).utilisation);
        Weights weights = weights(face, 1, mostSlender);
        double[] bound = new double[cases.count()];
        for (int station = INTERVALS; station >= 0; station--) {
            double x = position(side.member, (double) station / INTERVALS);
            double inverse = 1 / side.member.depthAt(x);
            double perAxial = BETWEEN_STATIONS * weights.compression * inverse;
            double perMoment = BETWEEN_STATIONS * weights.bending * inverse * inverse;
            for (int i = 0; i < bound.length; i++) {
                bound[i] = perAxial * side.forces[i].axial(x) + perMoment * side.forces[i].moment(x);
            }
            search.consider(bound);
        }
        return search.worst();
    }

    private Peak peak(MemberCases side, double face, LoadCombination by) {
        Member member = side.member;
        MemberForces forces = side.under(by);
        Weights weights = weights(face, by.kMod(), slenderness(Recorder.NONE, side, by));
        double best = 0;
        double most = at(member, forces, weights, 0);
        for (int station = 1; station <= INTERVALS; station++) {
            double xi = (double) station / INTERVALS;
            double found = at(member, forces, weights, xi);
            if (found > most) {
                best = xi;
                most = found;
            }
        }
        double step = 1.0 / INTERVALS;
        for (int round = 0; round < PARABOLIC_STEPS; round++) {
            step /= 4;
            double middle = Math.max(step, Math.min(1 - step, best));
            double before = at(member, forces, weights, middle - step);
            double after = at(member, forces, weights, middle + step);
            double bend = before + after - 2 * (middle == best ? most : at(member, forces, weights, middle));
            double vertex = Math.max(0, Math.min(1, middle + step * (before - after) / (2 * bend)));
            double found = bend < 0 ? at(member, forces, weights, vertex) : most;
            if (!(found > most)) {
                break;
            }
            best = vertex;
            most = found;
        }
        return new Peak(best, most);
    }

    /** What a moment counts for: 1, or 1 / k_m,α on the sawn face, and negative for a sagging moment. */
    private double face(Member member, boolean sagging) {
        double raised = sawn ? 1 / sawnFace(Recorder.NONE, member, sagging) : 1;
        return sagging ? -raised : raised;
    }

    private double sawnFace(Recorder working, Member member, boolean sagging) {
        return knee.glulam().sawnFace(working, CUT.of(working, member.taper()), sagging);
    }

    private double slenderness(Recorder working, MemberCases side, LoadCombination by) {
        return knee.slenderness(
                working,
                side.member,
                by.of(working, cases.column.meanAxial, "Mean force in the column", "N_m,c", Unit.KN),
                by.of(working, cases.rafter.meanAxial, "Mean force in the rafter", "N_m,r", Unit.KN));
    }
    /** Both codes' checks are linear in the stresses, so unit forces on a section of unit depth give the weights. */
    private Weights weights(double face, double kMod, double slenderness) {
        Recorder quiet = Recorder.NONE;
        Resistance member = knee.glulam().member(quiet, kMod);
        Section unit = SECTION.of(quiet, knee.frame().width(), 1);
        return new Weights(
                member.withBuckling(quiet, unit.compression(quiet, 1), member.buckling(quiet, slenderness), 0),
                member.withTension(quiet, unit.tension(quiet, 1), 0),
                face * member.withTension(quiet, 0, unit.bending(quiet, 1)));
    }

    private static double at(Member member, MemberForces forces, Weights weights, double xi) {
        double x = position(member, xi);
        return weighted(weights, forces.axial(x), forces.moment(x), 1 / member.depthAt(x));
    }

    private static double weighted(Weights weights, double axial, double moment, double inverseDepth) {
        return ((axial < 0 ? -weights.tension : weights.compression) * axial + weights.bending * moment * inverseDepth)
                * inverseDepth;
    }

    private static double position(Member member, double xi) {
        double hinge = xi * member.hingeDepth();
        return member.length() * hinge / (hinge + (1 - xi) * member.depthAt(member.length()));
    }
}
