package lamella.engine.formula;

import org.jspecify.annotations.Nullable;

/**
 * Fractional powers, remembered. One costs far more than a product, and a sweep asks for the same few again
 * and again: each nail diameter comes back in every row of the grid. Entries are immutable, so threads need no lock,
 * and a remembered result is the very one that would be computed.
 */
final class Powers {
    private record Known(double base, double exponent, double power) {}

    private static final int BITS = 15;
    private static final @Nullable Known[] KNOWN = new Known[1 << BITS];

    private Powers() {}

    static double pow(double base, double exponent) {
        long hash =
                (Double.doubleToRawLongBits(base) + 31 * Double.doubleToRawLongBits(exponent)) * 0x9E3779B97F4A7C15L;
        int place = (int) (hash >>> (Long.SIZE - BITS));
        Known known = KNOWN[place];
        return known != null && known.base == base && known.exponent == exponent
                ? known.power
                : compute(base, exponent, place);
    }

    private static double compute(double base, double exponent, int place) {
        double power = Math.pow(base, exponent);
        if (base > 0) { // 0 and −0 compare equal, but have different powers
            KNOWN[place] = new Known(base, exponent, power);
        }
        return power;
    }
}
