package lamella.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.quantity.Unit;

/**
 * One check along one member, on the full section and grade, for the moments of one sign. The lamellas follow the outer
 * face, so the inner one is sawn across them: a closing moment presses it, and a sagging one stretches it.
 *
 * <p>The search runs in ξ, from 0 at the hinge to 1 at the knee, in which 1/h is linear. Under a uniform load M/h² is
 * then a parabola in ξ however strong the taper, so that a few stations and parabolic steps find its peak.
 */
final class MemberCheck {
    enum Kind {
        BENDING,
        SAWN_FACE,
        LATERAL
    }

    record Peak(double xi, double utilisation) {}

    /** A section's moments in every load case, with the most that they close and sag against their k_mod. */
    record Station(double depth, CombinationSearch.Envelope moments, double closing, double sagging) {
        static List<Station> along(MemberCases side, CombinationSearch combinations) {
            List<Station> stations = new ArrayList<>();
            for (int station = INTERVALS; station >= 0; station--) {
                double x = side.member.position((double) station / INTERVALS);
                double[] moments = new double[side.forces.length];
                for (int i = 0; station > 0 && i < moments.length; i++) {
                    moments[i] = side.forces[i].moment(x);
                }
                CombinationSearch.Envelope envelope = combinations.envelope(moments);
                stations.add(new Station(
                        side.member.depthAt(x),
                        envelope,
                        combinations.reach(envelope, 1),
                        combinations.reach(envelope, -1)));
            }
            return stations;
        }
    }

    private static final int INTERVALS = 6;

    /** A parabola's peak exceeds its largest value at the stations by at most 2 / INTERVALS², or 5.6 %. */
    private static final double BETWEEN_STATIONS = 1.08;

    private static final int PARABOLIC_STEPS = 3;

    private static final String FREE_BODY = "Statics";
    private static final Term PLACE =
            new Term("Most utilised section, from the hinge", "x", Unit.M, "Search along the member");
    private static final Term MOMENT = new Term("Moment there", "M", Unit.KNM, FREE_BODY)
            .by(
                    "From the free body between the hinge and x: the hinge's shear times x, plus the load times x² / 2, plus what the taper's weight and the wind's edge zone add.",
                    "x",
                    "V_h",
                    "p");
    private static final Term AXIAL = new Term("Axial force there", "N", Unit.KN, FREE_BODY)
            .by("From the same free body; it runs almost evenly from the hinge to the knee.", "x", "N_h", "N_i");
    private static final Formula DEPTH = Formula.define("Depth there", "h_x = h_h + 2 * t * x", Unit.MM, "Geometry");
    private static final Formula CUT =
            Formula.define("Angle of the sawn inner face to the grain", "α_t = 2 * atan(t)", Unit.DEGREE, "Geometry");
    private static final Formula ON_SAWN_FACE = Formula.define(
            "Bending stress, raised for the sawn face", "σ_m = abs(M) / (k_m,α * W)", Unit.MPA, "EN 1995-1-1 (6.38)");
    private static final Section.Rule SECTION = Section.FULL.at("h_x");

    final MemberCases side;
    private final Kind kind;
    private final Knee knee;
    private final LoadCases cases;
    private final Member member;
    private final int sign;
    private final double spacing;
    private final double unbraced;

    /** At k_mod = 1 and on a section of unit depth, the utilisation under a unit moment and under a unit tension. */
    private final double perMoment;

    private final double perTension;
    private final Section unit;

    /** {@code sign} is 1 for closing moments and −1 for sagging ones; {@code spacing} is that of the restraints. */
    MemberCheck(Kind kind, Knee knee, LoadCases cases, MemberCases side, int sign, double spacing) {
        Recorder quiet = Recorder.NONE;
        this.kind = kind;
        this.knee = knee;
        this.cases = cases;
        this.side = side;
        this.sign = sign;
        this.spacing = spacing;
        member = side.member;
        unbraced = LateralBuckling.BETWEEN_RESTRAINTS.of(quiet, spacing, member.length());
        unit = SECTION.of(quiet, knee.frame().width(), 1);
        // Both codes' checks are linear in the stresses.
        Resistance resistance = knee.glulam().member(quiet, 1);
        perMoment = resistance.withTension(quiet, 0, unit.bending(quiet, 1))
                / (kind == Kind.SAWN_FACE ? sawnFace(quiet, sign < 0) : 1);
        perTension = resistance.withTension(quiet, unit.tension(quiet, 1), 0);
    }

    /** The most that the axial force can add under each set of load factors, whatever the sign of the moment. */
    double[] direct(AxialBounds axial) {
        double perCompression = kind == Kind.LATERAL
                ? knee.glulam()
                        .sideways(
                                Recorder.NONE,
                                1,
                                0,
                                1,
                                unit.compression(Recorder.NONE, 1),
                                weak(Recorder.NONE, JointedGlulam.LASTING))
                : perCompression(knee.evenSlenderness(member), JointedGlulam.LASTING);
        double[] direct = new double[axial.compression().length];
        Arrays.setAll(
                direct,
                set -> kind == Kind.LATERAL
                        ? perCompression * axial.compression()[set]
                        : Math.max(perCompression * axial.buckling()[set], perTension * axial.tension()[set]));
        return direct;
    }

    /** The combination that governs, if any exceeds the floor. */
    CombinationSearch.Worst search(
            CombinationSearch combinations, List<Station> stations, double[] direct, double floor) {
        CombinationSearch.Search search = combinations.search(floor, trial -> peak(trial).utilisation);
        Combination[] sets = combinations.sets;
        double mostDirect = combinations.reach(direct);
        for (Station station : stations) {
            double inverse = BETWEEN_STATIONS / station.depth;
            double carried = station.depth
                    * station.depth
                    * lateral(Recorder.NONE, station.depth)
                    / (perMoment * BETWEEN_STATIONS);
            if ((sign > 0 ? station.closing : station.sagging)
                    > carried * inBending(search.most(), inverse * mostDirect)) {
                search.consider(
                        station.moments,
                        sign,
                        (set, most) ->
                                carried * sets[set].kMod() * inBending(most, inverse * direct[set] / sets[set].kMod()));
            }
        }
        return search.worst();
    }

    /** What bending must add to the share of the axial force for a utilisation to be reached. */
    private double inBending(double utilisation, double direct) {
        if (kind != Kind.LATERAL) {
            return utilisation - direct;
        }
        return utilisation < direct ? Double.NEGATIVE_INFINITY : Math.min(utilisation, Math.sqrt(utilisation - direct));
    }

    /** The utilisation along the member in one combination, as a function of x. It holds where the moment has this sign. */
    DoubleUnaryOperator along(LoadCombination by) {
        Recorder quiet = Recorder.NONE;
        MemberForces forces = side.under(by);
        if (kind == Kind.LATERAL) {
            double weak = weak(quiet, by.kMod());
            return x -> {
                double depth = member.depthAt(x);
                return knee.glulam()
                        .sideways(
                                quiet,
                                by.kMod(),
                                unit.bending(quiet, Math.max(0, sign * forces.moment(x)) / (depth * depth)),
                                lateral(quiet, depth),
                                unit.compression(quiet, Math.max(0, forces.axial(x)) / depth),
                                weak);
            };
        }
        double scale = 1 / by.kMod();
        double perCompression = perCompression(slenderness(quiet, by), by.kMod());
        return x -> {
            double inverse = 1 / member.depthAt(x);
            double axial = forces.axial(x);
            return scale
                    * inverse
                    * ((axial < 0 ? -perTension : perCompression) * axial
                            + perMoment * inverse * sign * forces.moment(x));
        };
    }

    /** Works the check at its most utilised section in one combination. */
    double utilisation(Recorder sheet, LoadCombination by) {
        Recorder working = member.named(sheet).renaming("A", "A_x", "h", "h_x", "l", "L_i");
        JointedGlulam glulam = knee.glulam();
        MemberForces forces = side.under(by);
        double x = PLACE.is(working, member.position(peak(by).xi));
        double depth = DEPTH.of(working, member.hingeDepth(), member.taper(), x);
        Section section = SECTION.of(working, knee.frame().width(), depth);
        double moment = MOMENT.from(working, forces.moment(x), x, side.hingeShear(sheet, by), side.across(sheet, by));
        double bending = kind == Kind.SAWN_FACE
                ? ON_SAWN_FACE.of(working, moment, sawnFace(working, moment < 0), section.modulus())
                : section.bending(working, moment);
        double axial = AXIAL.from(working, forces.axial(x), x, side.hingeAxial(sheet, by), side.axial(sheet, by));
        if (kind == Kind.LATERAL) {
            LateralBuckling.BETWEEN_RESTRAINTS.of(working, spacing, member.length());
            double kCrit = lateral(working, depth);
            return axial <= 0
                    ? glulam.sideways(working, by.kMod(), bending, kCrit, 0, 1)
                    : glulam.sideways(
                            working,
                            by.kMod(),
                            bending,
                            kCrit,
                            section.compression(working, axial),
                            weak(working, by.kMod()));
        }
        Resistance resistance = glulam.member(working, by.kMod());
        return axial < 0
                ? resistance.withTension(working, section.tension(working, axial), bending)
                : resistance.withBuckling(
                        working,
                        section.compression(working, axial),
                        resistance.buckling(working, slenderness(sheet, by)),
                        bending);
    }

    private Peak peak(LoadCombination by) {
        DoubleUnaryOperator along = along(by);
        double best = 0;
        double most = along.applyAsDouble(0);
        for (int station = 1; station <= INTERVALS; station++) {
            double xi = (double) station / INTERVALS;
            double found = at(along, xi);
            if (found > most) {
                best = xi;
                most = found;
            }
        }
        double step = 1.0 / INTERVALS;
        for (int round = 0; round < PARABOLIC_STEPS; round++) {
            step /= 4;
            double middle = Math.max(step, Math.min(1 - step, best));
            double before = at(along, middle - step);
            double after = at(along, middle + step);
            double bend = before + after - 2 * (middle == best ? most : at(along, middle));
            double vertex = Math.max(0, Math.min(1, middle + step * (before - after) / (2 * bend)));
            double found = bend < 0 ? at(along, vertex) : most;
            if (!(found > most)) {
                break;
            }
            best = vertex;
            most = found;
        }
        return new Peak(best, most);
    }

    private double at(DoubleUnaryOperator along, double xi) {
        return along.applyAsDouble(member.position(xi));
    }

    private double lateral(Recorder working, double depth) {
        return kind == Kind.LATERAL
                ? LateralBuckling.factor(
                        working, knee.glulam().timber(), knee.frame().width(), depth, unbraced)
                : 1;
    }

    private double sawnFace(Recorder working, boolean sagging) {
        return knee.glulam().sawnFace(working, CUT.of(working, member.taper()), sagging);
    }

    private double slenderness(Recorder working, LoadCombination by) {
        return knee.slenderness(
                working, member, cases.column.meanAxial(working, by), cases.rafter.meanAxial(working, by));
    }

    private double weak(Recorder working, double kMod) {
        JointedGlulam glulam = knee.glulam();
        return LateralBuckling.weakFactor(working, glulam.timber(), knee.frame().width(), unbraced, glulam.creep(kMod));
    }

    /** At k_mod = 1, but with the buckling factor of a combination of this k_mod. */
    private double perCompression(double slenderness, double kMod) {
        Recorder quiet = Recorder.NONE;
        double buckling = knee.glulam().member(quiet, kMod).buckling(quiet, slenderness);
        return knee.glulam().member(quiet, 1).withBuckling(quiet, unit.compression(quiet, 1), buckling, 0);
    }
}
