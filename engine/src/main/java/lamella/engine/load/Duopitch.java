package lamella.engine.load;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Term;
import lamella.engine.model.Listing;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The external pressure coefficients of EN 1991-1-4 for a building with a duopitch roof. */
@Internal
public final class Duopitch {
    /** A pressure coefficient c_pe,10 in the three rows of its table. */
    public record Coefficient(String label, String clause, double first, double second, double third) {
        /** At a place between the rows, which are 0, 1 and 2. */
        public double at(double row) {
            return row <= 1 ? first + row * (second - first) : second + (row - 1) * (third - second);
        }

        /** As a step of the working. */
        public Term term(String symbol) {
            return new Term(label, symbol, Unit.NONE, "EN 1991-1-4 7.2")
                    .marked(clause.endsWith("recalled") ? Basis.RECALLED : Basis.READ);
        }

        /** The same figure, entered in the working's table of coefficients. */
        public double at(Sheet sheet, double row) {
            double value = at(row);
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

    private static final String WALLS = "table 7.1";
    private static final String ROOFS = "table 7.4a";
    private static final String GABLE_WALLS = "table 7.1, recalled";
    private static final String GABLE_ROOFS = "table 7.4b, recalled";
    // At h/d = 0.25, 1 and 5.
    public static final Coefficient D = new Coefficient("Windward wall, zone D", WALLS, 0.7, 0.8, 0.8);
    public static final Coefficient E = new Coefficient("Leeward wall, zone E", WALLS, -0.3, -0.5, -0.7);
    public static final Coefficient CORRELATION =
            new Coefficient("Factor for the lack of correlation between the walls", "7.2.2(3)", 0.85, 0.85, 1);
    // At slopes of 5°, 15° and 30°. The table has no pressure for zone I at 5°, and signs may not be mixed on a slope.
    public static final Coefficient G_SUCTION =
            new Coefficient("Windward eaves, suction, zone G", ROOFS, -1.2, -0.8, -0.5);
    public static final Coefficient H_SUCTION =
            new Coefficient("Windward slope, suction, zone H", ROOFS, -0.6, -0.3, -0.2);
    public static final Coefficient G_PRESSURE =
            new Coefficient("Windward eaves, pressure, zone G", ROOFS, 0, 0.2, 0.7);
    public static final Coefficient H_PRESSURE =
            new Coefficient("Windward slope, pressure, zone H", ROOFS, 0, 0.2, 0.4);
    public static final Coefficient J_SUCTION =
            new Coefficient("Behind the ridge, suction, zone J", ROOFS, -0.6, -1.0, -0.5);
    public static final Coefficient I_SUCTION =
            new Coefficient("Leeward slope, suction, zone I", ROOFS, -0.6, -0.4, -0.4);
    public static final Coefficient J_PRESSURE =
            new Coefficient("Behind the ridge, pressure, zone J", ROOFS, 0.2, 0, 0);
    public static final Coefficient I_PRESSURE = new Coefficient("Leeward slope, pressure, zone I", ROOFS, 0, 0, 0);
    public static final Coefficient B =
            new Coefficient("Along the ridge: walls near the gable, zone B", GABLE_WALLS, -0.8, -0.8, -0.8);
    public static final Coefficient C =
            new Coefficient("Along the ridge: walls further back, zone C", GABLE_WALLS, -0.5, -0.5, -0.5);
    public static final Coefficient H_ALONG =
            new Coefficient("Along the ridge: roof near the gable, zone H", GABLE_ROOFS, -0.7, -0.6, -0.8);
    public static final Coefficient I_ALONG =
            new Coefficient("Along the ridge: roof further back, zone I", GABLE_ROOFS, -0.6, -0.5, -0.5);

    private static final Remark OFF_TABLE = Remark.of(
            "The roof slopes at {}, outside the 5° to 30° of the wind table used here; its nearest row is taken.",
            Unit.DEGREE);

    private Duopitch() {}

    /** The place in the walls' table of a building with this height over its depth. */
    public static double wallRow(double ratio) {
        return row(ratio, 0.25, 1, 5);
    }

    /** The place in the roof's table of this slope in degrees. One beyond the table is noted. */
    public static double roofRow(Sheet sheet, double slope) {
        if (slope < 5 || slope > 30) {
            sheet.note(OFF_TABLE, slope);
        }
        return row(slope, 5, 15, 30);
    }

    private static double row(double argument, double first, double second, double third) {
        return argument <= second
                ? Math.max(0, (argument - first) / (second - first))
                : Math.min(2, 1 + (argument - second) / (third - second));
    }
}
