package lamella.engine.load;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The peak velocity pressure of EN 1991-1-4, over flat ground. */
@Internal
public final class WindPressure {
    /** The terrain categories of table 4.1. */
    public enum Terrain implements Option {
        SEA("0", "sea", 3, 1000),
        OPEN("I", "lakes, flat land", 10, 1000),
        FARMLAND("II", "low vegetation", 50, 2000),
        SUBURB("III", "suburbs, forest", 300, 5000),
        CITY("IV", "city", 1000, 10_000);
        private final String category;
        private final String description;
        private final double roughness;
        private final double leastHeight;

        Terrain(String category, String description, double roughness, double leastHeight) {
            this.category = category;
            this.description = description;
            this.roughness = roughness;
            this.leastHeight = leastHeight;
        }

        @Override
        public String key() {
            return category;
        }

        @Override
        @SuppressWarnings("PiecedText") // the labels of options are looked up whole
        public String label() {
            return category + ": " + description;
        }
    }

    public static final Quantity SPEED = Quantity.of("wind-speed", "v_b", "Basic wind speed", Unit.M_PER_S)
            .slider(0, 35, 25)
            .atLeast(0)
            .help("The basic wind velocity of EN 1991-1-4; 0 leaves wind out.");
    public static final Choice<Terrain> TERRAIN =
            Choice.of("terrain", "Terrain", Terrain.SUBURB).help("The terrain category of EN 1991-1-4 table 4.1.");

    /** The code goes no higher. */
    public static final double HIGHEST = 200_000;

    private static final Term ROUGHNESS =
            new Term("Roughness length of the terrain", "z_0", Unit.M, "EN 1991-1-4 table 4.1");
    private static final Term LEAST_HEIGHT = ROUGHNESS.named("Least height in the terrain", "z_min");
    private static final Formula TERRAIN_FACTOR =
            Formula.define("Terrain factor", "k_r = 0.19 * (z_0 / 0.05 [m])^0.07", Unit.NONE, "EN 1991-1-4 (4.5)");
    private static final Formula TURBULENCE = Formula.define(
            "Turbulence intensity at the ridge", "I_v = 1 / ln(max(z, z_min) / z_0)", Unit.NONE, "EN 1991-1-4 (4.7)");
    private static final Formula PEAK = Formula.define(
                    "Peak velocity pressure",
                    "q_p = (1 + 7 * I_v) * 1.25 [kg/m³] / 2 * (k_r * v_b / I_v)^2",
                    Unit.KN_PER_M2,
                    "EN 1991-1-4 (4.3), (4.4), (4.8)")
            .taking(Unit.NONE, Unit.NONE, Unit.M_PER_S);

    private WindPressure() {}

    /** At a height z above the ground. */
    public static double peak(Sheet sheet, Recorder working, double height) {
        Terrain terrain = sheet.get(TERRAIN);
        if (working.recording()) {
            // Krištof prints category III alone.
            Basis basis = terrain == Terrain.SUBURB ? Basis.READ : Basis.RECALLED;
            ROUGHNESS.marked(basis).is(working, terrain.roughness);
            LEAST_HEIGHT.marked(basis).is(working, terrain.leastHeight);
        }
        return PEAK.of(
                working,
                TURBULENCE.of(working, height, terrain.leastHeight, terrain.roughness),
                TERRAIN_FACTOR.of(working, terrain.roughness),
                sheet.get(SPEED));
    }
}
