package lamella.engine.frame;

import java.util.List;
import lamella.engine.formula.Formula;
import lamella.engine.load.Roof;
import lamella.engine.load.WindPressure;
import lamella.engine.model.Choice;
import lamella.engine.model.Listing;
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
    /** A pressure coefficient c_pe,10 in the three rows of its table. */
    private record Coefficient(String label, String clause, double first, double second, double third) {
        /** At a place between the rows, which are 0, 1 and 2. */
        double at(Sheet sheet, double row) {
            double value = row <= 1 ? first + row * (second - first) : second + (row - 1) * (third - second);
            if (sheet.recording()) {
                sheet.list(new Listing(
                        "Pressure coefficients",
                        "By EN 1991-1-4, interpolated for the ridge's height over the span and for the roof's slope. The walls' factor applies to wind across the ridge.",
                        List.of("Surface", "Source"),
                        List.of(new Listing.Column("c_pe", Unit.NONE)),
                        List.of(Listing.Row.of(List.of(label, clause), "", value))));
            }
            return value;
        }
    }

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

    private static final String WALLS = "table 7.1";
    private static final String ROOFS = "table 7.4a";
    private static final String GABLE_WALLS = "table 7.1, recalled";
    private static final String GABLE_ROOFS = "table 7.4b, recalled";
    // At h/d = 0.25, 1 and 5.
    private static final Coefficient D = new Coefficient("Windward wall, zone D", WALLS, 0.7, 0.8, 0.8);
    private static final Coefficient E = new Coefficient("Leeward wall, zone E", WALLS, -0.3, -0.5, -0.7);
    private static final Coefficient CORRELATION =
            new Coefficient("Factor for the lack of correlation between the walls", "7.2.2(3)", 0.85, 0.85, 1);
    // At slopes of 5°, 15° and 30°. The table has no pressure for zone I at 5°, and signs may not be mixed on a slope.
    private static final Coefficient G_SUCTION =
            new Coefficient("Windward eaves, suction, zone G", ROOFS, -1.2, -0.8, -0.5);
    private static final Coefficient H_SUCTION =
            new Coefficient("Windward slope, suction, zone H", ROOFS, -0.6, -0.3, -0.2);
    private static final Coefficient G_PRESSURE =
            new Coefficient("Windward eaves, pressure, zone G", ROOFS, 0, 0.2, 0.7);
    private static final Coefficient H_PRESSURE =
            new Coefficient("Windward slope, pressure, zone H", ROOFS, 0, 0.2, 0.4);
    private static final Coefficient J_SUCTION =
            new Coefficient("Behind the ridge, suction, zone J", ROOFS, -0.6, -1.0, -0.5);
    private static final Coefficient I_SUCTION =
            new Coefficient("Leeward slope, suction, zone I", ROOFS, -0.6, -0.4, -0.4);
    private static final Coefficient J_PRESSURE =
            new Coefficient("Behind the ridge, pressure, zone J", ROOFS, 0.2, 0, 0);
    private static final Coefficient I_PRESSURE = new Coefficient("Leeward slope, pressure, zone I", ROOFS, 0, 0, 0);
    private static final Coefficient B =
            new Coefficient("Along the ridge: walls near the gable, zone B", GABLE_WALLS, -0.8, -0.8, -0.8);
    private static final Coefficient C =
            new Coefficient("Along the ridge: walls further back, zone C", GABLE_WALLS, -0.5, -0.5, -0.5);
    private static final Coefficient H_ALONG =
            new Coefficient("Along the ridge: roof near the gable, zone H", GABLE_ROOFS, -0.7, -0.6, -0.8);
    private static final Coefficient I_ALONG =
            new Coefficient("Along the ridge: roof further back, zone I", GABLE_ROOFS, -0.6, -0.5, -0.5);

    private static final Formula RIDGE = Formula.define("Height of the ridge", "z = H + f", Unit.M, "Geometry");
    private static final Formula ON_FRAME = Formula.define(
            "Wind on one frame for a coefficient of 1", "w = q_p * e", Unit.KN_PER_M, "EN 1991-1-4 (5.1)");
    private static final Formula ZONE = Formula.define(
            "Width of the edge zones G and J", "e_z = min(B, 2 * z) / 10", Unit.M, "EN 1991-1-4 figure 7.8");

    private static final Remark TOO_HIGH =
            Remark.of("The ridge is {} high; EN 1991-1-4 gives wind up to {}.", Unit.M, Unit.M);
    private static final Remark OFF_TABLE = Remark.of(
            "The roof slopes at {}, outside the 5° to 30° of the wind table used here; its nearest row is taken.",
            Unit.DEGREE);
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
        if (frame.roofSlope() < 5 || frame.roofSlope() > 30) {
            sheet.note(OFF_TABLE, frame.roofSlope());
        }
        sheet.topic("Wind");
        RIDGE.of(sheet, frame.knee().y(), ridge.y() - frame.knee().y());
        double peak = WindPressure.peak(sheet, sheet, ridge.y());
        sheet.value(Outputs.PEAK_PRESSURE, peak);
        double load = ON_FRAME.of(sheet, peak, sheet.get(Roof.SPACING));
        double wall = row(ridge.y() / (2 * ridge.x()), 0.25, 1, 5);
        double roof = row(frame.roofSlope(), 5, 15, 30);
        boolean full = sheet.get(CASES) == Cases.FULL;
        double onWalls = load * CORRELATION.at(sheet, wall);
        return new Wind(
                onWalls * D.at(sheet, wall),
                onWalls * E.at(sheet, wall),
                new Slope(load * G_SUCTION.at(sheet, roof), load * H_SUCTION.at(sheet, roof)),
                new Slope(load * G_PRESSURE.at(sheet, roof), load * H_PRESSURE.at(sheet, roof)),
                new Slope(load * J_SUCTION.at(sheet, roof), load * I_SUCTION.at(sheet, roof)),
                new Slope(load * J_PRESSURE.at(sheet, roof), load * I_PRESSURE.at(sheet, roof)),
                ZONE.of(sheet, sheet.get(BUILDING_LENGTH), ridge.y()),
                full
                        ? List.of(
                                new Along(load * B.at(sheet, 0), load * H_ALONG.at(sheet, roof)),
                                new Along(load * C.at(sheet, 0), load * I_ALONG.at(sheet, roof)))
                        : List.of(),
                full ? List.of(load * INSIDE.get(0), load * INSIDE.get(1)) : List.of(0.0));
    }

    int cases() {
        return (8 + along.size()) * inside.size();
    }

    private static double row(double argument, double first, double second, double third) {
        return argument <= second
                ? Math.max(0, (argument - first) / (second - first))
                : Math.min(2, 1 + (argument - second) / (third - second));
    }
}
