package lamella.engine.frame;

import lamella.engine.eurocode.Combination;

/**
 * The forces along a member, from those at its hinge and the loads on it. Compression is positive, as is the moment
 * that closes the knee; the shear is that moment's slope. Loads across the member are positive inward.
 *
 * @param alongRise how fast the load along the member grows with x, as {@code acrossRise} does for that across it
 * @param nearHinge a further load across the member, from x = 0 to {@code hingeZone}
 * @param nearKnee a further load across the member, from x = {@code kneeZone} on
 */
record MemberForces(
        double hingeAxial,
        double hingeShear,
        double along,
        double alongRise,
        double across,
        double acrossRise,
        double nearHinge,
        double nearKnee,
        double hingeZone,
        double kneeZone) {
    /** Under a weight per length of axis that grows evenly from the hinge. */
    static MemberForces weight(Member member, double atHinge, double rise) {
        double downhill = member.isColumn() ? -member.sin() : member.sin();
        return new MemberForces(
                0, 0, atHinge * downhill, rise * downhill, atHinge * member.cos(), rise * member.cos(), 0, 0, 0, 0);
    }
    /** Under a load normal to the axis, or else a horizontal one per height. */
    static MemberForces wall(Member column, double load, boolean normal) {
        return normal
                ? new MemberForces(0, 0, 0, 0, load, 0, 0, 0, 0, 0)
                : new MemberForces(
                        0, 0, load * column.sin() * column.cos(), 0, load * column.sin() * column.sin(), 0, 0, 0, 0, 0);
    }
    /** Under wind on a slope, whose edge zone lies at the eaves to windward and at the ridge to leeward. */
    static MemberForces roof(Member rafter, Wind.Slope slope, boolean windward, double zoneOnPlan) {
        double zone = Math.min(rafter.length(), zoneOnPlan / rafter.cos());
        double extra = slope.edge() - slope.field();
        return new MemberForces(
                0, 0, 0, 0, slope.field(), 0, windward ? 0 : extra, windward ? extra : 0, zone, rafter.length() - zone);
    }
    /** The factored sum of three load cases. Only the wind has edge zones. */
    static MemberForces sum(Combination by, MemberForces dead, MemberForces snow, MemberForces wind) {
        return new MemberForces(
                by.of(dead.hingeAxial, snow.hingeAxial, wind.hingeAxial),
                by.of(dead.hingeShear, snow.hingeShear, wind.hingeShear),
                by.of(dead.along, snow.along, wind.along),
                by.of(dead.alongRise, snow.alongRise, wind.alongRise),
                by.of(dead.across, snow.across, wind.across),
                by.of(dead.acrossRise, snow.acrossRise, wind.acrossRise),
                by.gammaW() * wind.nearHinge,
                by.gammaW() * wind.nearKnee,
                wind.hingeZone,
                wind.kneeZone);
    }

    /** With no load along it: the forces that follow from a push inward and one upward on its lower end. */
    static MemberForces pushed(Member member, double inward, double up) {
        return weight(member, 0, 0).carrying(member, inward, up);
    }

    /** These loads with the forces at the hinge: for the column the foot's reactions, for the rafter the opposite of the ridge's. */
    MemberForces carrying(Member member, double inward, double up) {
        double shear = inward * member.sin() - up * member.cos();
        return withHinge(inward * member.cos() + up * member.sin(), member.isColumn() ? shear : -shear);
    }

    private MemberForces withHinge(double axial, double shear) {
        return new MemberForces(
                axial, shear, along, alongRise, across, acrossRise, nearHinge, nearKnee, hingeZone, kneeZone);
    }

    double axial(double x) {
        return hingeAxial + x * (along + x * alongRise / 2);
    }

    double shear(double x) {
        return hingeShear
                + x * (across + x * acrossRise / 2)
                + nearHinge * (x - past(x, hingeZone))
                + nearKnee * past(x, kneeZone);
    }

    double moment(double x) {
        double pastHingeZone = past(x, hingeZone);
        double inKneeZone = past(x, kneeZone);
        return x * (hingeShear + x * ((across + nearHinge) / 2 + x * acrossRise * (1.0 / 6)))
                + (nearKnee * inKneeZone * inKneeZone - nearHinge * pastHingeZone * pastHingeZone) / 2;
    }

    private static double past(double x, double start) {
        return x > start ? x - start : 0;
    }
}
