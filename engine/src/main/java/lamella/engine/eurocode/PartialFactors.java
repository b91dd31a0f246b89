package lamella.engine.eurocode;

import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The partial factors: the recommended ones, or those of another national annex. */
public final class PartialFactors {
    /** Where the factors come from. */
    public enum Source implements Option {
        CODE,
        GIVEN
    }

    public static final Choice<Source> SOURCE = Choice.of("factors", "Partial factors", Source.CODE)
            .help("The recommended values of EN 1990 and EN 1995-1-1, or those of a national annex.");
    public static final Quantity MATERIAL = given("material-factor", "γ_M", "Material factor", 1.3, "For the timber.");
    public static final Quantity CONNECTION =
            given("connection-factor", "γ_M,c", "Connection factor", 1.3, "For fasteners.");
    public static final Quantity DEAD_LOAD =
            given("dead-load-factor", "γ_G", "Dead load factor", 1.35, "For permanent loads.");
    public static final Quantity LIVE_LOAD =
            given("live-load-factor", "γ_Q", "Variable load factor", 1.5, "For live load, snow and wind.");

    private static final Term GAMMA_M = new Term("Material factor", "γ_M", Unit.NONE, "EN 1995-1-1 table 2.3");

    private PartialFactors() {}

    public static double material(Sheet sheet, Family family) {
        if (sheet.get(SOURCE) == Source.GIVEN) {
            return sheet.get(MATERIAL);
        }
        return GAMMA_M.is(sheet, family == Family.SOLID ? 1.3 : family == Family.GLULAM ? 1.25 : 1.2);
    }

    /** One of the connection, dead load and live load factors, whose defaults are the recommended values. */
    public static double of(Sheet sheet, Quantity factor) {
        return sheet.get(SOURCE) == Source.GIVEN ? sheet.get(factor) : factor.initial();
    }

    private static Quantity given(String key, String symbol, String label, double recommended, String help) {
        return Quantity.of(key, symbol, label, Unit.NONE)
                .slider(1, 2, recommended)
                .help(help)
                .when(SOURCE.is(Source.GIVEN));
    }
}
