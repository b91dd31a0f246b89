package lamella.engine.eurocode;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.model.Actual;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The partial factors: the recommended ones, or those of another national annex. */
public final class PartialFactors {
    /** Where the factors come from. */
    public enum Source implements Option {
        CODE(Annex.RECOMMENDED),
        GIVEN(Annex.RECOMMENDED),
        DE(Annex.GERMAN),
        NO(Annex.NORWEGIAN);

        @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
        final Annex annex;

        Source(Annex annex) {
            this.annex = annex;
        }

        @Override
        public String label() {
            return this == CODE || this == GIVEN ? key() : annex.name();
        }
    }

    public static final Choice<Source> SOURCE = Choice.of("factors", "Partial factors", Source.CODE)
            .help(
                    "The recommended values of EN 1990 and EN 1995-1-1, those of the German or the Norwegian annex, or your own.");
    public static final Quantity MATERIAL = given("material-factor", "γ_M", "Material factor", 1.3, "For the timber.");
    public static final Quantity CONNECTION =
            given("connection-factor", "γ_M,c", "Connection factor", 1.3, "For fasteners.");
    public static final Quantity DEAD_LOAD =
            given("dead-load-factor", "γ_G", "Dead load factor", 1.35, "For permanent loads.");
    public static final Quantity LIVE_LOAD =
            given("live-load-factor", "γ_Q", "Variable load factor", 1.5, "For live load, snow and wind.");

    static final Quantity LEADING_DEAD_LOAD = given(
                    "second-dead-load-factor",
                    "γ_G,a",
                    "Dead load factor, second combination",
                    1,
                    "For EN 1990 (6.10a), in which every variable load has its ψ_0; 0 where the annex has (6.10) alone.")
            .atLeast(0)
            .slider(0, 2, 0);
    static final Quantity PSI0 =
            share("psi0", "ψ_0", "Combination factor", 0.7, "For the live load in the second combination.");
    static final Quantity WIND_PSI0 =
            share("wind-psi0", "ψ_0,W", "Combination factor of wind", 0.6, "For wind where it does not lead.");
    static final Choice<Annex.WindDuration> WIND_DURATION = Choice.of(
                    "wind-duration", "Duration of wind", Annex.WindDuration.SHORT)
            .help("The load duration class that sets k_mod in a combination with wind.")
            .when(SOURCE.is(Source.GIVEN));

    private static final Term GAMMA_M = new Term("Material factor", "γ_M", Unit.NONE, "");
    private static final Term GAMMA_C = GAMMA_M.named("Connection factor", "γ_M,c");
    private static final Remark LASTING_SNOW = Remark.of(
            "The annex takes ψ_2 = {} for snow at this site; with {} the final deflection reads too low.",
            Unit.NONE,
            Unit.NONE);
    private static final Remark FACTORS_ONLY =
            Remark.of("The national annex brings its factors, and not all of its rules.");
    static final double HIGH_SITE_PSI2 = 0.2;

    private PartialFactors() {}

    /** The load factors that {@link Combination#ofFloor} reads. */
    @Internal
    public static Parameter[] floorParameters() {
        return new Parameter[] {DEAD_LOAD, LIVE_LOAD, LEADING_DEAD_LOAD, PSI0};
    }

    /** The load factors that {@link Combination#ofRoof} reads. */
    @Internal
    public static Parameter[] roofParameters() {
        return new Parameter[] {
            DEAD_LOAD,
            LIVE_LOAD,
            LEADING_DEAD_LOAD,
            PSI0.byDefault(0.5).help("For snow where it does not lead. Above 1000 m at least 0.7 is taken."),
            WIND_PSI0,
            WIND_DURATION
        };
    }

    /** What wind adds to the factors of a floor. */
    @Internal
    public static List<Parameter> windParameters() {
        return List.of(WIND_PSI0, WIND_DURATION);
    }

    public static double material(Sheet sheet, Family family) {
        if (sheet.actual() != null) {
            return 1;
        }
        Source source = sheet.get(SOURCE);
        noteAnnex(sheet);
        return source == Source.GIVEN
                ? sheet.get(MATERIAL)
                : cited(
                        sheet,
                        GAMMA_M,
                        source.annex,
                        family == Family.LVL ? source.annex.lvlBasis() : Basis.READ,
                        source.annex.material().of(family));
    }

    /** One of the connection, dead load and live load factors. Any other given factor has its default in every annex. */
    public static double of(Sheet sheet, Quantity factor) {
        Source source = sheet.get(SOURCE);
        Actual actual = sheet.actual();
        if (actual != null) {
            return factor.equals(DEAD_LOAD)
                    ? actual.permanent()
                    : factor.equals(LIVE_LOAD) ? actual.imposed() : actual.connection();
        } else if (source == Source.GIVEN) {
            return sheet.get(factor);
        } else if (factor.equals(CONNECTION)) {
            return cited(sheet, GAMMA_C, source.annex, source.annex.connectionBasis(), source.annex.connection());
        }
        return factor.equals(DEAD_LOAD)
                ? source.annex.dead()
                : factor.equals(LIVE_LOAD) ? source.annex.variable() : factor.initial();
    }

    /** Says what the choice of an annex does not bring. */
    @Internal
    public static void noteAnnex(Sheet sheet) {
        if (isAnnex(sheet.get(SOURCE))) {
            sheet.unchecked(FACTORS_ONLY);
        }
    }

    /** Notes a ψ_2 below that which snow has, above 1000 m or in the annex. */
    @Internal
    public static void noteLastingSnow(Sheet sheet, boolean highSite) {
        noteLastingSnow(sheet, highSite, sheet.get(Deflections.PSI2));
    }

    @Internal
    public static void noteLastingSnow(Sheet sheet, boolean highSite, double psi2) {
        double least =
                Math.max(highSite ? HIGH_SITE_PSI2 : 0, sheet.get(SOURCE).annex.snowPsi2());
        if (psi2 < least) {
            sheet.note(LASTING_SNOW, least, psi2);
        }
    }

    private static boolean isAnnex(Source source) {
        return source != Source.CODE && source != Source.GIVEN;
    }

    static double cited(Sheet sheet, Term term, Annex annex, Basis basis, double value) {
        return sheet.recording()
                ? new Term(term.label(), term.symbol(), term.unit(), annex.name())
                        .marked(basis)
                        .is(sheet, value)
                : value;
    }

    private static Quantity share(String key, String symbol, String label, double usual, String help) {
        return given(key, symbol, label, usual, help).atLeast(0).atMost(1).slider(0, 1, usual);
    }

    private static Quantity given(String key, String symbol, String label, double recommended, String help) {
        return Quantity.of(key, symbol, label, Unit.NONE)
                .slider(1, 2, recommended)
                .help(help)
                .when(SOURCE.is(Source.GIVEN));
    }
}
