package lamella.engine.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import lamella.engine.api.Internal;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    /** Figures this close, relatively, differ by rounding alone. */
    @Internal
    public static final double NOISE = 1e-13;

    private Numbers() {}

    /** A utilisation that rounding alone has put above 1 or below 0 is 1 or 0. */
    @Internal
    public static double settled(double utilisation) {
        return utilisation > 1 && utilisation <= 1 + NOISE
                ? 1
                : utilisation < 0 && utilisation >= -NOISE ? 0 : utilisation;
    }

    /** Rounded to significant digits, with no trailing zeros. Whole numbers below a million keep all their digits. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "∞";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int whole = exact.precision() - exact.scale();
        return text(exact.round(new MathContext(whole > digits && whole <= 6 ? whole : digits, RoundingMode.HALF_UP)));
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A utilisation, with more decimals where rounding would make a failing one read as 1. */
    public static String utilisation(double value, int decimals) {
        if (value >= 1000) {
            return significant(value, 3);
        }
        int places = decimals;
        while (value > 1 && places < 16 && Double.parseDouble(fixed(value, places)) <= 1) {
            places++;
        }
        return fixed(value, places);
    }

    /** A count with its thousands set apart: 27 000 000. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count).replace(',', ' ');
    }

    /** The number with that many significant digits that lies nearest. */
    public static double rounded(double value, int digits) {
        return value == 0 ? 0 : rounded(value, digits, Math.abs(value));
    }

    /** A computed value without its rounding noise: 1.2 for 1.2000000000000002. {@code size} is that of its operands. */
    public static double tidy(double value, double size) {
        double near = rounded(value, 11, size);
        return Math.abs(near - value) <= 16 * Math.ulp(size) ? near : value;
    }

    /** Powers of ten are exact up to 10²², so the result is the double that its decimals would be read as. */
    private static double rounded(double value, int digits, double size) {
        double decimals = digits - 1 - Math.floor(Math.log10(size));
        if (!(Math.abs(decimals) <= 22)) {
            return value;
        }
        double power = Math.pow(10, Math.abs(decimals));
        return (decimals >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power) + 0.0;
    }

    static String text(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (bare.signum() == 0 || (exponent >= -4 && exponent < 7)) {
            return bare.toPlainString();
        }
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
