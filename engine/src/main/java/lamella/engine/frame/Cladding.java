package lamella.engine.frame;

import lamella.engine.sketch.Point;

/**
 * The plumb wall and the roof's face of half a frame, on which the loads really act.
 *
 * @param eaves where the two meet
 * @param middle the x of the ridge
 * @param fall the tangent of the roof's slope
 */
record Cladding(Point eaves, double middle, double fall) {
    /** A load's components, and its moment about the foot, positive towards the middle. */
    record Resultant(double inward, double down, double turning) {
        Resultant plus(Resultant other) {
            return new Resultant(inward + other.inward, down + other.down, turning + other.turning);
        }
    }

    static Cladding of(Frame frame) {
        return new Cladding(Outline.eaves(frame), frame.ridge().x(), Math.tan(Math.toRadians(frame.roofSlope())));
    }

    /** Of a vertical load for each length on plan. */
    Resultant weight(double load) {
        double down = load * (middle - eaves.x());
        return new Resultant(0, down, down * (middle + eaves.x()) / 2);
    }

    Resultant onWall(double pressure) {
        return new Resultant(pressure * eaves.y(), 0, pressure * eaves.y() * eaves.y() / 2);
    }

    /** The edge zone lies at the eaves to windward, and at the ridge to leeward. */
    Resultant onRoof(Wind.Slope slope, boolean windward, double zone) {
        double width = Math.min(zone, middle - eaves.x());
        double from = windward ? eaves.x() : middle - width;
        return pressed(slope.field(), eaves.x(), middle)
                .plus(pressed(slope.edge() - slope.field(), from, from + width));
    }

    private Resultant pressed(double pressure, double from, double to) {
        double down = pressure * (to - from);
        double x = (from + to) / 2;
        return new Resultant(down * fall, down, down * (x + fall * (eaves.y() + fall * (x - eaves.x()))));
    }
}
