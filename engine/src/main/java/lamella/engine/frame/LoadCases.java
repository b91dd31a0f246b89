package lamella.engine.frame;

import static lamella.engine.frame.Outputs.DEAD_MOMENT;
import static lamella.engine.frame.Outputs.SNOW_AXIAL;
import static lamella.engine.frame.Outputs.SNOW_MOMENT;
import static lamella.engine.frame.Outputs.SNOW_SHEAR;
import static lamella.engine.frame.Outputs.UNEVEN_MOMENT;
import static lamella.engine.frame.Outputs.WALL_MOMENT;

import lamella.engine.load.LineLoads;
import lamella.engine.load.Roof;
import lamella.engine.model.Sheet;
import lamella.engine.sketch.Point;
import org.jspecify.annotations.Nullable;

/**
 * The characteristic load cases, solved by statics for the left half of the frame. Each case comes with its mirror
 * image, so that the left half stands for both.
 */
final class LoadCases {
    static final int DEAD = 0;
    static final int FIRST_SNOW = 1;
    static final int FIRST_WIND = 4;

    /** The loads on one half. What the total holds beyond those on the two members acts at the knee. */
    private record Half(MemberForces column, MemberForces rafter, Cladding.Resultant total) {
        Half inAll(Cladding.Resultant real) {
            return new Half(column, rafter, real);
        }
    }

    private record Solution(MemberForces column, MemberForces rafter, double footInward, double footUp) {}

    final MemberCases column;
    final MemberCases rafter;

    /** The reactions at the foot in each case. */
    final double[] footUp;

    final double[] footInward;

    private final Frame frame;
    private final Point knee;
    private final Point ridge;
    private final boolean normal;

    /** Null where the frame is given by its axes, which then take all the loads. */
    private final @Nullable Cladding cladding;
    /** Solves the cases and reports their forces at the knee. */
    LoadCases(Sheet sheet, Frame frame) {
        this.frame = frame;
        knee = frame.knee();
        ridge = frame.ridge();
        normal = sheet.get(Wind.ON_WALLS) == Wind.Direction.NORMAL;
        cladding = sheet.get(Inputs.GEOMETRY) == Inputs.Geometry.OUTLINE ? Cladding.of(frame) : null;
        sheet.topic("Dead load and snow");
        double roofing = Roof.dead(sheet);
        double weight = LineLoads.timberWeight(sheet) * frame.width();
        double snow = Roof.snow(sheet, frame.roofSlope());
        Wind wind = Wind.on(sheet, frame);
        int count = wind == null ? FIRST_WIND : FIRST_WIND + wind.cases();
        footUp = new double[count];
        footInward = new double[count];
        column = new MemberCases(frame.column(), count);
        rafter = new MemberCases(frame.rafter(), count);
        Half dead = underDeadLoad(weight, roofing);
        Half fullSnow = underSnow(snow);
        Half halfSnow = underSnow(snow / 2);
        enter(DEAD, dead, dead);
        enter(FIRST_SNOW, fullSnow, fullSnow);
        enter(FIRST_SNOW + 1, halfSnow, fullSnow);
        enter(FIRST_SNOW + 2, fullSnow, halfSnow);
        if (wind != null) {
            enterWind(wind);
        }
        if (sheet.recording()) {
            LoadTables.list(sheet, this, wind);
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

    int count() {
        return column.moment.length;
    }

    /** The member's moments at the knee. They differ between the two only by what acts on the corner itself. */
    double[] moments(MemberCases side) {
        return loadsCorner() ? side.moment : column.moment;
    }

    boolean loadsCorner() {
        return cladding != null;
    }

    private Half underDeadLoad(double weight, double roofing) {
        Member rafter = frame.rafter();
        MemberForces column = ownWeight(frame.column(), weight, 0);
        if (cladding == null) {
            return half(column, ownWeight(rafter, weight, roofing));
        }
        double onPlan = roofing * Math.hypot(1, cladding.fall());
        return half(column, ownWeight(rafter, weight, onPlan * rafter.cos()))
                .inAll(half(column, ownWeight(rafter, weight, 0)).total.plus(cladding.weight(onPlan)));
    }

    private Half underSnow(double onPlan) {
        Half onAxes = half(
                0, MemberForces.weight(frame.rafter(), onPlan * frame.rafter().cos(), 0));
        return cladding == null ? onAxes : onAxes.inAll(cladding.weight(onPlan));
    }

    private void enterWind(Wind wind) {
        int next = FIRST_WIND;
        for (double inside : wind.inside()) {
            Half[] windward = {
                underWind(wind.windwardWall(), wind.windwardSuction(), true, wind, inside),
                underWind(wind.windwardWall(), wind.windwardPressure(), true, wind, inside)
            };
            Half[] leeward = {
                underWind(wind.leewardWall(), wind.leewardSuction(), false, wind, inside),
                underWind(wind.leewardWall(), wind.leewardPressure(), false, wind, inside)
            };
            for (Half front : windward) {
                for (Half back : leeward) {
                    enter(next++, front, back);
                    enter(next++, back, front);
                }
            }
            for (Wind.Along along : wind.along()) {
                Half either = underWind(along.wall(), new Wind.Slope(along.roof(), along.roof()), true, wind, inside);
                enter(next++, either, either);
            }
        }
    }

    private Half underWind(double wall, Wind.Slope slope, boolean windward, Wind wind, double inside) {
        Wind.Slope net = new Wind.Slope(slope.edge() - inside, slope.field() - inside);
        double strip =
                cladding != null && windward ? knee.x() - cladding.eaves().x() : 0;
        Half onAxes =
                half(wall - inside, MemberForces.roof(frame.rafter(), net, windward, Math.max(0, wind.zone() - strip)));
        return cladding == null
                ? onAxes
                : onAxes.inAll(cladding.onWall(wall - inside).plus(cladding.onRoof(net, windward, wind.zone())));
    }

    private double wallMoment(Wind wind) {
        Wind.Slope unloaded = new Wind.Slope(0, 0);
        Half front = underWind(wind.windwardWall(), unloaded, true, wind, 0);
        Half back = underWind(wind.leewardWall(), unloaded, false, wind, 0);
        double length = frame.column().length();
        return Math.max(
                Math.abs(solve(front, back).column.moment(length)),
                Math.abs(solve(back, front).column.moment(length)));
    }

    private static MemberForces ownWeight(Member member, double perDepth, double added) {
        return MemberForces.weight(member, added + perDepth * member.hingeDepth(), 2 * perDepth * member.taper());
    }

    private Half half(double wall, MemberForces onRafter) {
        return half(MemberForces.wall(frame.column(), wall, normal), onRafter);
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
                new Cladding.Resultant(
                        inward + postAxial * post.cos() + postShear * post.sin(),
                        down + postShear * post.cos() - postAxial * post.sin(),
                        turning));
    }
    /** The moments of both halves about their feet give the thrust and the lift at the ridge hinge. */
    private Solution solve(Half near, Half far) {
        double thrust = (near.total.turning() + far.total.turning()) / (2 * ridge.y());
        double lift = (near.total.turning() - far.total.turning()) / (2 * ridge.x());
        double inward = thrust - near.total.inward();
        double up = near.total.down() - lift;
        return new Solution(
                near.column.carrying(frame.column(), inward, up),
                near.rafter.carrying(frame.rafter(), thrust, -lift),
                inward,
                up);
    }

    private void enter(int loadCase, Half near, Half far) {
        Solution solution = solve(near, far);
        column.enter(loadCase, solution.column);
        rafter.enter(loadCase, solution.rafter);
        footUp[loadCase] = solution.footUp;
        footInward[loadCase] = solution.footInward;
    }
}
