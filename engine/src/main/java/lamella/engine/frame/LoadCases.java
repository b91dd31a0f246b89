package lamella.engine.frame;

import static lamella.engine.frame.FrameKeys.DEAD_MOMENT;
import static lamella.engine.frame.FrameKeys.SNOW_AXIAL;
import static lamella.engine.frame.FrameKeys.SNOW_MOMENT;
import static lamella.engine.frame.FrameKeys.SNOW_SHEAR;
import static lamella.engine.frame.FrameKeys.UNEVEN_MOMENT;
import static lamella.engine.frame.FrameKeys.WALL_MOMENT;

import java.util.List;
import lamella.engine.formula.Term;
import lamella.engine.load.LineLoads;
import lamella.engine.load.Roof;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Point;

/**
 * The characteristic load cases, solved by statics for the left half of the frame. Each case comes with its mirror
 * image, so that the left half stands for both.
 */
final class LoadCases {
    static final int DEAD = 0;
    static final int FIRST_SNOW = 1;
    static final int FIRST_WIND = 4;
    private static final List<String> NAMES = List.of(
            "dead load",
            "full snow",
            "snow halved on this side",
            "snow halved on the far side",
            "wind from this side, suction on both slopes",
            "wind from the far side, suction on both slopes",
            "wind from this side, suction on the windward slope only",
            "wind from the far side, suction on the windward slope only",
            "wind from this side, suction on the leeward slope only",
            "wind from the far side, suction on the leeward slope only",
            "wind from this side, no suction on the roof",
            "wind from the far side, no suction on the roof");
    private static final Term SELF_WEIGHT =
            new Term("Unit weight of the members", "γ_t", Unit.KN_PER_M3, "EN 1991-1-1 annex A");
    /** The loads on one half, with their resultant and its moment about the foot, positive towards the middle. */
    private record Half(MemberForces column, MemberForces rafter, double inward, double down, double turning) {}

    private record Solution(MemberForces column, MemberForces rafter) {}

    final MemberCases column;
    final MemberCases rafter;
    private final Frame frame;
    private final Point knee;
    private final Point ridge;
    /** Solves the cases and reports their forces at the knee. */
    LoadCases(Sheet sheet, Frame frame) {
        this.frame = frame;
        knee = frame.knee();
        ridge = frame.ridge();
        sheet.topic("Dead load and snow");
        double roofing = Roof.dead(sheet);
        double weight = SELF_WEIGHT.is(sheet, LineLoads.TIMBER_WEIGHT) * frame.width();
        double snow = Roof.snow(sheet, frame.roofSlope()) * frame.rafter().cos();
        Wind wind = Wind.on(sheet, frame);
        int count = wind == null ? FIRST_WIND : NAMES.size();
        column = new MemberCases(frame.column(), count);
        rafter = new MemberCases(frame.rafter(), count);
        Half dead = half(ownWeight(frame.column(), weight, 0), ownWeight(frame.rafter(), weight, roofing));
        Half fullSnow = half(0, MemberForces.weight(frame.rafter(), snow, 0));
        Half halfSnow = half(0, MemberForces.weight(frame.rafter(), snow / 2, 0));
        enter(DEAD, dead, dead);
        enter(FIRST_SNOW, fullSnow, fullSnow);
        enter(FIRST_SNOW + 1, halfSnow, fullSnow);
        enter(FIRST_SNOW + 2, fullSnow, halfSnow);
        if (wind != null) {
            enterWind(wind);
        }
        sheet.value(DEAD_MOMENT, column.moment[DEAD]);
        sheet.value(SNOW_MOMENT, column.moment[FIRST_SNOW]);
        sheet.value(SNOW_AXIAL, rafter.axial[FIRST_SNOW]);
        sheet.value(SNOW_SHEAR, column.shear[FIRST_SNOW]);
        sheet.value(UNEVEN_MOMENT, Math.max(column.moment[FIRST_SNOW + 1], column.moment[FIRST_SNOW + 2]));
        if (sheet.wants(WALL_MOMENT)) {
            sheet.value(WALL_MOMENT, wind == null ? 0 : wallMoment(wind));
        }
    }

    static String name(int loadCase) {
        return NAMES.get(loadCase);
    }

    int count() {
        return column.moment.length;
    }

    private void enterWind(Wind wind) {
        Half[] windward = {underWind(wind, wind.windwardSuction(), true), underWind(wind, wind.windwardPressure(), true)
        };
        Half[] leeward = {underWind(wind, wind.leewardSuction(), false), underWind(wind, wind.leewardPressure(), false)
        };
        int next = FIRST_WIND;
        for (Half front : windward) {
            for (Half back : leeward) {
                enter(next++, front, back);
                enter(next++, back, front);
            }
        }
    }

    private Half underWind(Wind wind, Wind.Slope slope, boolean windward) {
        return half(
                windward ? wind.windwardWall() : wind.leewardWall(),
                MemberForces.roof(frame.rafter(), slope, windward, wind.zone()));
    }

    private double wallMoment(Wind wind) {
        MemberForces unloaded = MemberForces.weight(frame.rafter(), 0, 0);
        Half front = half(wind.windwardWall(), unloaded);
        Half back = half(wind.leewardWall(), unloaded);
        double length = frame.column().length();
        return Math.max(
                Math.abs(solve(front, back).column.moment(length)),
                Math.abs(solve(back, front).column.moment(length)));
    }

    private static MemberForces ownWeight(Member member, double perDepth, double added) {
        return MemberForces.weight(member, added + perDepth * member.hingeDepth(), 2 * perDepth * member.taper());
    }

    private Half half(double wall, MemberForces onRafter) {
        return half(MemberForces.wall(frame.column(), wall), onRafter);
    }
    /** With no force at its hinge, a member's forces at the knee are the resultant of its loads. */
    private Half half(MemberForces onColumn, MemberForces onRafter) {
        Member post = frame.column();
        Member beam = frame.rafter();
        double postAxial = onColumn.axial(post.length());
        double postShear = onColumn.shear(post.length());
        double beamAxial = onRafter.axial(beam.length());
        double beamShear = onRafter.shear(beam.length());
        double inward = beamShear * beam.sin() - beamAxial * beam.cos();
        double down = beamShear * beam.cos() + beamAxial * beam.sin();
        double turning = onRafter.moment(beam.length())
                + down * knee.x()
                + inward * knee.y()
                + postShear * post.length()
                - onColumn.moment(post.length());
        return new Half(
                onColumn,
                onRafter,
                inward + postAxial * post.cos() + postShear * post.sin(),
                down + postShear * post.cos() - postAxial * post.sin(),
                turning);
    }
    /** The moments of both halves about their feet give the thrust and the lift at the ridge hinge. */
    private Solution solve(Half near, Half far) {
        Member post = frame.column();
        Member beam = frame.rafter();
        double thrust = (near.turning + far.turning) / (2 * ridge.y());
        double lift = (near.turning - far.turning) / (2 * ridge.x());
        double footInward = thrust - near.inward;
        double footUp = near.down - lift;
        return new Solution(
                near.column.withHinge(
                        footInward * post.cos() + footUp * post.sin(), footInward * post.sin() - footUp * post.cos()),
                near.rafter.withHinge(
                        thrust * beam.cos() - lift * beam.sin(), -thrust * beam.sin() - lift * beam.cos()));
    }

    private void enter(int loadCase, Half near, Half far) {
        Solution solution = solve(near, far);
        column.enter(loadCase, solution.column);
        rafter.enter(loadCase, solution.rafter);
    }
}
