package lamella.engine.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lamella.engine.api.Internal;

/** A unit as people write it. The engine itself works in N and mm, with degrees, s, Hz, kg, kg/m, kg/m², kg/m³, m/s and m/s². */
public enum Unit implements Measure {
    NONE("", Kind.NUMBER, 0),
    PERCENT("%", Kind.NUMBER, -2),
    DEGREE("°", Kind.ANGLE, 0),
    MM("mm", Kind.LENGTH, 0),
    CM("cm", Kind.LENGTH, 1),
    M("m", Kind.LENGTH, 3),
    PER_MM("/mm", Kind.CURVATURE, 0),
    PER_M("/m", Kind.CURVATURE, -3),
    MM2("mm²", Kind.AREA, 0),
    CM2("cm²", Kind.AREA, 2),
    M2("m²", Kind.AREA, 6),
    MM3("mm³", Kind.VOLUME, 0),
    CM3("cm³", Kind.VOLUME, 3),
    M3("m³", Kind.VOLUME, 9),
    MM4("mm⁴", Kind.INERTIA, 0),
    CM4("cm⁴", Kind.INERTIA, 4),
    M4("m⁴", Kind.INERTIA, 12),
    N("N", Kind.FORCE, 0),
    KN("kN", Kind.FORCE, 3),
    MN("MN", Kind.FORCE, 6),
    NMM("Nmm", Kind.MOMENT, 0),
    NM("Nm", Kind.MOMENT, 3),
    KNCM("kNcm", Kind.MOMENT, 4),
    KNM("kNm", Kind.MOMENT, 6),
    N_PER_MM("N/mm", Kind.LINE_FORCE, 0),
    N_PER_M("N/m", Kind.LINE_FORCE, -3),
    KN_PER_M("kN/m", Kind.LINE_FORCE, 0),
    KN_PER_CM("kN/cm", Kind.LINE_FORCE, 2),
    KN_PER_MM("kN/mm", Kind.LINE_FORCE, 3),
    MPA("MPa", Kind.STRESS, 0),
    N_PER_MM2("N/mm²", Kind.STRESS, 0),
    GPA("GPa", Kind.STRESS, 3),
    KN_PER_CM2("kN/cm²", Kind.STRESS, 1),
    KN_PER_M2("kN/m²", Kind.STRESS, -3),
    KPA("kPa", Kind.STRESS, -3),
    N_PER_M2("N/m²", Kind.STRESS, -6),
    PA("Pa", Kind.STRESS, -6),
    NMM2("Nmm²", Kind.STIFFNESS, 0),
    KNM2("kNm²", Kind.STIFFNESS, 9),
    MNM2("MNm²", Kind.STIFFNESS, 12),
    N_PER_MM3("N/mm³", Kind.UNIT_WEIGHT, 0),
    KN_PER_M3("kN/m³", Kind.UNIT_WEIGHT, -6),
    KG("kg", Kind.MASS, 0),
    KG_PER_M3("kg/m³", Kind.DENSITY, 0),
    M_PER_S("m/s", Kind.SPEED, 0),
    MM_PER_S("mm/s", Kind.SPEED, -3),
    M_PER_S2("m/s²", Kind.ACCELERATION, 0),
    S("s", Kind.TIME, 0),
    MIN("min", Kind.TIME, 1),
    HZ("Hz", Kind.FREQUENCY, 0),
    KG_PER_M("kg/m", Kind.LINE_MASS, 0),
    KG_PER_M2("kg/m²", Kind.AREA_MASS, 0),
    NMM2_PER_MM("Nmm²/mm", Kind.PLATE_STIFFNESS, 0),
    KNM2_PER_M("kNm²/m", Kind.PLATE_STIFFNESS, 6),
    RAD_PER_S("rad/s", Kind.CIRCULAR_FREQUENCY, 0),
    NMM_PER_RAD("Nmm/rad", Kind.ROTATIONAL_STIFFNESS, 0),
    KNM_PER_RAD("kNm/rad", Kind.ROTATIONAL_STIFFNESS, 6),
    EUR("EUR", Kind.MONEY, 0),
    EUR_PER_M("EUR/m", Kind.LINE_PRICE, 0),
    EUR_PER_M2("EUR/m²", Kind.AREA_PRICE, 0),
    EUR_PER_M3("EUR/m³", Kind.VOLUME_PRICE, 0),
    EUR_PER_KG("EUR/kg", Kind.MASS_PRICE, 0);

    /** What is measured, with its powers of length, mass and time, and the size of its engine unit in N, mm and s. */
    private enum Kind {
        NUMBER("Ratio", 0, 0, 0, 1),
        ANGLE("Angle", 0, 0, 0, 1),
        LENGTH("Length", 1, 0, 0, 1),
        CURVATURE("Curvature", -1, 0, 0, 1),
        AREA("Area", 2, 0, 0, 1),
        VOLUME("Volume", 3, 0, 0, 1),
        INERTIA("Second moment of area", 4, 0, 0, 1),
        FORCE("Force", 1, 1, -2, 1),
        MOMENT("Moment", 2, 1, -2, 1),
        LINE_FORCE("Line load", 0, 1, -2, 1),
        STRESS("Stress", -1, 1, -2, 1),
        STIFFNESS("Bending stiffness", 3, 1, -2, 1),
        PLATE_STIFFNESS("Bending stiffness of a plate", 2, 1, -2, 1),
        UNIT_WEIGHT("Unit weight", -2, 1, -2, 1),
        MASS("Mass", 0, 1, 0, 1e-3),
        LINE_MASS("Mass over length", -1, 1, 0, 1e-6),
        AREA_MASS("Mass over area", -2, 1, 0, 1e-9),
        DENSITY("Density", -3, 1, 0, 1e-12),
        SPEED("Speed", 1, 0, -1, 1e3),
        ACCELERATION("Acceleration", 1, 0, -2, 1e3),
        TIME("Time", 0, 0, 1, 1),
        FREQUENCY("Frequency", 0, 0, -1, 1),
        CIRCULAR_FREQUENCY("Circular frequency", 0, 0, -1, 1),
        ROTATIONAL_STIFFNESS("Rotational stiffness", 2, 1, -2, 1),
        MONEY("Price", 0, 0, 0, 1),
        LINE_PRICE("Price over length", -1, 0, 0, 1e-3),
        AREA_PRICE("Price over area", -2, 0, 0, 1e-6),
        VOLUME_PRICE("Price over volume", -3, 0, 0, 1e-9),
        MASS_PRICE("Price over mass", 0, -1, 0, 1e3);

        private final String measure;
        private final int length;
        private final int mass;
        private final int time;
        private final double coherent;

        Kind(String measure, int length, int mass, int time, double coherent) {
            this.measure = measure;
            this.length = length;
            this.mass = mass;
            this.time = time;
            this.coherent = coherent;
        }
    }

    private static final Pattern FILLERS = Pattern.compile("[\\h·⋅*^]");

    private final String symbol;
    private final String plain;
    private final Kind kind;
    private final int exponent;
    private final double power;

    Unit(String symbol, Kind kind, int exponent) {
        this.symbol = symbol;
        this.plain = ascii(symbol);
        this.kind = kind;
        this.exponent = exponent;
        this.power = Math.pow(kind == Kind.TIME ? 60 : 10, Math.abs(exponent));
    }

    /** As typeset: kN/m². */
    @Override
    public String symbol() {
        return symbol;
    }

    /** In ASCII, for JSON and files: kN/m2. */
    @Override
    public String plain() {
        return plain;
    }

    @Override
    public Dimension dimension() {
        return new Dimension(kind.length, kind.mass, kind.time, symbol.startsWith("EUR") ? 1 : 0);
    }

    /** What units of this kind measure: "Stress". */
    @Internal
    public String measure() {
        return kind.measure;
    }

    /**
     * The factor that takes an engine value of this kind to N, mm, s and the tonne that goes with them, in which any
     * formula holds. It is 1 but for masses, speeds and accelerations. Angles stay in degrees.
     */
    @Internal
    @Override
    public double coherence() {
        return kind.coherent;
    }

    @Override
    public double toEngine(double number) {
        return exponent >= 0 ? number * power : number / power;
    }

    /** Shifts the decimal point, so that 0.83 kN/m² comes back as 0.83 and not as 0.8299999999999999. */
    public double toEngine(BigDecimal number) {
        return (this == MIN ? number.multiply(BigDecimal.valueOf(power)) : number.scaleByPowerOfTen(exponent))
                .doubleValue();
    }

    @Override
    public double fromEngine(double value) {
        return exponent >= 0 ? value / power : value * power;
    }

    /** The shortest number in this unit that reads back as exactly this engine value. */
    public String exact(double value) {
        for (int digits = 1; this == MIN && digits < 20; digits++) {
            BigDecimal minutes = BigDecimal.valueOf(value).divide(BigDecimal.valueOf(power), new MathContext(digits));
            if (digits == 19 || toEngine(minutes) == value) {
                return Numbers.text(minutes);
            }
        }
        return Numbers.text(BigDecimal.valueOf(value).scaleByPowerOfTen(-exponent));
    }

    /** An engine value in this unit, rounded for reading. */
    @Override
    public String show(double value, int digits) {
        return attach(Numbers.significant(fromEngine(value), digits));
    }

    /** The number followed by this unit. */
    @Override
    public String attach(String number) {
        return this == NONE || this == DEGREE ? number + symbol : number + " " + symbol;
    }

    /** The unit of this kind that the engine computes in. */
    public Unit engineUnit() {
        return exponent == 0
                ? this
                : alike().stream()
                        .filter(unit -> unit.exponent == 0)
                        .findFirst()
                        .orElseThrow();
    }

    /** Every unit that measures the same thing, this one included. */
    public List<Unit> alike() {
        return Arrays.stream(values()).filter(unit -> unit.kind == kind).toList();
    }

    /** The unit of this kind that the text names, whatever its letter case and spaces; but mN is no MN, nor m·m a mm. */
    public Optional<Unit> alike(String text) {
        String wanted = ascii(FILLERS.matcher(text).replaceAll("")).toLowerCase(Locale.ROOT);
        for (Unit unit : values()) {
            if (unit.kind == kind
                    && (unit.plain.equalsIgnoreCase(wanted) || (unit == DEGREE && wanted.matches("degrees?")))) {
                boolean other = !unit.plain.equals(text)
                        && Product.read(text)
                                .filter(written -> !written.isSameAs(unit))
                                .isPresent();
                return other ? Optional.empty() : Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** Whether the text names a unit of any kind. */
    public static boolean isKnown(String text) {
        return Arrays.stream(values()).anyMatch(unit -> unit.alike(text).isPresent());
    }

    static String ascii(String text) {
        return text.replace("€", "EUR")
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4')
                .replace("°", "deg")
                .replace("º", "deg");
    }
}
