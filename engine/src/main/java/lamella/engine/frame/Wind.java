package lamella.engine.frame;

import java.util.List;
import lamella.engine.formula.Formula;
import lamella.engine.load.Duopitch;
import lamella.engine.load.Roof;
import lamella.engine.load.WindPressure;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Point;
import org.jspecify.annotations.Nullable;

/**
 * Wind on a building with a duopitch roof, by EN 1991-1-4, as line loads on one inner frame. Pressure is positive.
 *
 * @param zone the width on plan of the edge zones G and J
 * @param along wind along the ridge, in as many cases as are taken
 * @param inside the pressures inside, each of which goes with every case outside
 */
record Wind(
        double windwardWall,
        double leewardWall,
        Slope windwardSuction,
        Slope windwardPressure,
        Slope leewardSuction,
        Slope leewardPressure,
        double zone,
        List<Along> along,
        List<Double> inside) {

    /** Wind along the ridge, which loads both walls and both slopes alike. */
    record Along(double wall, double roof) {}

    enum Direction implements Option {
        NORMAL,
        HORIZONTAL;

        @Override
        public String label() {
            return this == NORMAL ? "normal to the column" : "horizontally";
        }
    }

    enum Cases implements Option {
        FULL,
        ACROSS;

        @Override
        public String label() {
            return this == FULL ? "across, along and inside" : "across the ridge only";
        }
    }

    /** The load on one slope: on its edge zone (G at the windward eaves, J behind the ridge) and on the rest (H, I). */
    record Slope(double edge, double field) {}

    static final Quantity BUILDING_LENGTH = Quantity.of("building-length", "B", "Building length", Unit.M)
            .slider(10, 100, 42)
            .help("The length along the ridge, which limits the width of the roof's edge zones.");
    static final Choice<Cases> CASES = Choice.of("wind-cases", "Wind cases", Cases.FULL)
            .help(
                    "Full adds wind along the ridge, and takes every case with a pressure and a suction inside the building.");

    static final Choice<Direction> ON_WALLS = Choice.of("wall-wind", "Wind on the walls acts", Direction.NORMAL)
            .help(
                    "Normal to the column, wind also lifts the strip of the plan that a leaning column covers. Horizontally, it does not.");

    /** The coefficients c_pi of EN 1991-1-4 7.2.9(6), for a building whose openings are not known. */
    static final List<Double> INSIDE = List.of(0.2, -0.3);

    private static final Formula RIDGE = Formula.define("Height of the ridge", "z = H + f", Unit.M, "Geometry");
    private static final Formula ON_FRAME = Formula.define(
            "Wind on one frame for a coefficient of 1", "w = q_p * e", Unit.KN_PER_M, "EN 1991-1-4 (5.1)");
    private static final Formula ZONE = Formula.define(
            "Width of the edge zones G and J", "e_z = min(B, 2 * z) / 10", Unit.M, "EN 1991-1-4 figure 7.8");

    private static final Remark TOO_HIGH =
            Remark.of("The ridge is {} high; EN 1991-1-4 gives wind up to {}.", Unit.M, Unit.M);

    /** Works out the wind and reports its peak pressure. Null where there is none. */
    static @Nullable Wind on(Sheet sheet, Frame frame) {
        double speed = sheet.get(WindPressure.SPEED);
        if (speed == 0) {

            sheet.value(Outputs.PEAK_PRESSURE, 0);
            return null;
        }
        Point ridge = frame.ridge();
        if (ridge.y() > WindPressure.HIGHEST) {
            sheet.invalid(TOO_HIGH, ridge.y(), WindPressure.HIGHEST);
            return null;
        }
        double roof = Duopitch.roofRow(sheet, frame.roofSlope());
        sheet.topic("Wind");
        RIDGE.of(sheet, frame.knee().y(), ridge.y() - frame.knee().y());
        double peak = WindPressure.peak(sheet, sheet, ridge.y());
        sheet.value(Outputs.PEAK_PRESSURE, peak);
        double load = ON_FRAME.of(sheet, peak, sheet.get(Roof.SPACING));
        double wall = Duopitch.wallRow(ridge.y() / (2 * ridge.x()));
        boolean full = sheet.get(CASES) == Cases.FULL;
        double onWalls = load * Duopitch.CORRELATION.at(sheet, wall);
        return new Wind(
                onWalls * Duopitch.D.at(sheet, wall),
                onWalls * Duopitch.E.at(sheet, wall),
                new Slope(load * Duopitch.G_SUCTION.at(sheet, roof), load * Duopitch.H_SUCTION.at(sheet, roof)),
                new Slope(load * Duopitch.G_PRESSURE.at(sheet, roof), load * Duopitch.H_PRESSURE.at(sheet, roof)),
                new Slope(load * Duopitch.J_SUCTION.at(sheet, roof), load * Duopitch.I_SUCTION.at(sheet, roof)),
                new Slope(load * Duopitch.J_PRESSURE.at(sheet, roof), load * Duopitch.I_PRESSURE.at(sheet, roof)),
                ZONE.of(sheet, sheet.get(BUILDING_LENGTH), ridge.y()),
                full
                        ? List.of(
                                new Along(load * Duopitch.B.at(sheet, 0), load * Duopitch.H_ALONG.at(sheet, roof)),
                                new Along(load * Duopitch.C.at(sheet, 0), load * Duopitch.I_ALONG.at(sheet, roof)))
                        : List.of(),
                full ? List.of(load * INSIDE.get(0), load * INSIDE.get(1)) : List.of(0.0));
    }

    int cases() {
        return (8 + along.size()) * inside.size();
    }
}
