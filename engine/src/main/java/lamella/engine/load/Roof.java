package lamella.engine.load;

import java.util.List;
import java.util.Locale;
import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Listing;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Tag;

/** The dead load and snow on a roof whose beams or frames stand at equal spacing. */
public final class Roof {
    /** The snow zones of the Slovene and the German annex to EN 1991-1-3, or a ground snow load from elsewhere. */
    public enum SnowZone implements Option {
        A1(0.651, 728),
        A2(1.293, 728),
        A3(1.935, 728),
        A4(2.577, 728),
        M1(0.289, 452),
        GIVEN(0, 0),
        D1(1, 0.19, 0.91, 0.65),
        D1A(1.25, 0.19, 0.91, 0.65),
        D2(1, 0.25, 1.91, 0.85),
        D2A(1.25, 0.25, 1.91, 0.85),
        D3(1, 0.31, 2.91, 1.10);

        private final double factor;
        private final double base;
        private final double rise;
        private final double least;
        private final double doublingAltitude;

        /** A Slovene zone, by its load at sea level and the altitude at which that doubles. */
        SnowZone(double kilopascals, double metres) {
            this(0, kilopascals, 0, 0, metres);
        }

        /** A German zone, by the figures of its formula in kN/m². */
        SnowZone(double factor, double base, double rise, double least) {
            this(factor, base, rise, least, 0);
        }

        SnowZone(double factor, double base, double rise, double least, double metres) {
            this.factor = factor;
            this.base = Unit.KN_PER_M2.toEngine(base);
            this.rise = Unit.KN_PER_M2.toEngine(rise);
            this.least = Unit.KN_PER_M2.toEngine(least);
            doublingAltitude = Unit.M.toEngine(metres);
        }

        @Override
        public String key() {
            return this == GIVEN
                    ? "given"
                    : name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    public static final Quantity SPACING = Quantity.of("spacing", "e", "Spacing", Unit.M)
            .slider(1, 8, 4)
            .help("The width of roof that one beam or frame carries.");
    public static final Quantity DEAD = Quantity.of("roof-load", "g_k", "Roof dead load", Unit.KN_PER_M2)
            .slider(0, 3, 1)
            .atLeast(0)
            .help("The characteristic weight of the roofing and purlins.");
    public static final Choice<SnowZone> SNOW_ZONE = Choice.of("snow-zone", "Snow zone", SnowZone.A2)
            .help(
                    "A zone of the Slovene (A1 to M1) or the German annex (D1 to D3) to EN 1991-1-3, or a ground snow load of your own.");
    /** The snow load follows from zone and altitude. */
    public static final Condition ZONED = SNOW_ZONE.is(
            SnowZone.A1,
            SnowZone.A2,
            SnowZone.A3,
            SnowZone.A4,
            SnowZone.M1,
            SnowZone.D1,
            SnowZone.D1A,
            SnowZone.D2,
            SnowZone.D2A,
            SnowZone.D3);

    public static final Quantity ALTITUDE = Quantity.of("altitude", "A", "Altitude", Unit.M)
            .slider(0, 1500, 300)
            .atLeast(0)
            .help("The height of the site above sea level.");
    public static final Quantity GROUND_SNOW = Quantity.of("ground-snow", "s_k", "Ground snow load", Unit.KN_PER_M2)
            .slider(0, 6, 1.5)
            .atLeast(0)
            .help("The characteristic snow load on the ground.")
            .when(SNOW_ZONE.is(SnowZone.GIVEN));
    public static final Value SNOW_LOAD = Value.of("snow-load", "s", "Snow load on plan", Unit.KN_PER_M);
    private static final double HIGH_SITE = 1_000_000;
    private static final double HIGHEST_SITE = 1_500_000;
    private static final Remark ABOVE_SCOPE =
            Remark.of("EN 1991-1-3 covers sites up to {}; at {} the zone's formula is extrapolated.", Unit.M, Unit.M);
    private static final Formula ON_GROUND = Formula.define(
            "Ground snow load", "s_k = s_0 * (1 + (A / A_0)^2)", Unit.KN_PER_M2, "EN 1991-1-3, Slovene annex");
    private static final Formula ON_GERMAN_GROUND = Formula.define(
            "Ground snow load",
            "s_k = k_s * max(s_min, s_0 + s_1 * ((A + 140 [m]) / 760 [m])^2)",
            Unit.KN_PER_M2,
            "EN 1991-1-3, German annex");
    private static final Formula SHAPE = Formula.define(
            "Snow shape coefficient",
            "μ_1 = 0.8 * max(0, min((60° - β) / 30°, 1))",
            Unit.NONE,
            "EN 1991-1-3 table 5.2");
    private static final Formula SNOW =
            Formula.define("Snow load on plan", "s = μ_1 * s_k * e", Unit.KN_PER_M, "EN 1991-1-3 (5.1)");
    private static final Formula ON_AREA =
            Formula.define("Snow load on plan", "s = μ_1 * s_k", Unit.KN_PER_M2, "EN 1991-1-3 (5.1)");
    private static final Formula ROOFING =
            Formula.define("Dead load of the roof", "g_0 = g_k * e", Unit.KN_PER_M, "EN 1991-1-1 5.2");

    private Roof() {}
    /** The roof's weight on one member, without the member's own. */
    public static double dead(Sheet sheet) {
        return ROOFING.of(sheet, sheet.get(DEAD), sheet.get(SPACING));
    }
    /** Works out and reports the snow on one member under a roof of this slope in degrees. */
    public static double snow(Sheet sheet, double slope) {
        return snow(sheet, sheet, slope);
    }

    /** The same, where {@code working} renames symbols on the way to the sheet. */
    @Internal
    public static double snow(Sheet sheet, Recorder working, double slope) {
        double ground = groundSnow(sheet, sheet);
        double snow = SNOW.of(sheet, SHAPE.of(working, slope), ground, sheet.get(SPACING));
        sheet.value(SNOW_LOAD, snow);
        return snow;
    }
    /** Whether the site lies above 1000 m, where EN 1990 table A1.1 has larger ψ factors for snow. */
    public static boolean isHighSite(Sheet sheet) {
        return sheet.get(ALTITUDE) > HIGH_SITE;
    }
    /** The roof's loads as a drawing shows them. */
    public static List<Tag> tags(Sheet sheet) {
        return List.of(
                sheet.tag(DEAD),
                sheet.tag(sheet.get(SNOW_ZONE) == SnowZone.GIVEN ? GROUND_SNOW : ALTITUDE),
                sheet.tag(SPACING));
    }

    /** On each m² of plan, under a roof of this slope in degrees. */
    @Internal
    public static double snowOnArea(Recorder working, double slope, double ground) {
        return ON_AREA.of(working, SHAPE.of(working, slope), ground);
    }

    @Internal
    public static double groundSnow(Sheet sheet, Recorder working) {
        SnowZone zone = sheet.get(SNOW_ZONE);
        if (zone == SnowZone.GIVEN) {
            return sheet.get(GROUND_SNOW);
        }
        double altitude = sheet.get(ALTITUDE);
        if (altitude > HIGHEST_SITE) {
            sheet.note(ABOVE_SCOPE, HIGHEST_SITE, altitude);
        }
        if (sheet.recording()) {
            sheet.list(listing(zone));
        }
        return zone.factor == 0
                ? ON_GROUND.of(working, zone.base, altitude, zone.doublingAltitude)
                : ON_GERMAN_GROUND.of(working, zone.factor, zone.least, zone.base, zone.rise, altitude);
    }

    private static Listing listing(SnowZone zone) {
        Listing.Column base = new Listing.Column("s_0", Unit.KN_PER_M2);
        List<String> name = List.of(zone.key());
        return zone.factor == 0
                ? new Listing(
                        "Snow zone",
                        "",
                        List.of("Zone"),
                        List.of(base, new Listing.Column("A_0", Unit.M)),
                        List.of(Listing.Row.of(name, "", zone.base, zone.doublingAltitude)))
                : new Listing(
                        "Snow zone",
                        "",
                        List.of("Zone"),
                        List.of(
                                new Listing.Column("k_s", Unit.NONE),
                                new Listing.Column("s_min", Unit.KN_PER_M2),
                                base,
                                new Listing.Column("s_1", Unit.KN_PER_M2)),
                        List.of(Listing.Row.of(name, "", zone.factor, zone.least, zone.base, zone.rise)));
    }
}
