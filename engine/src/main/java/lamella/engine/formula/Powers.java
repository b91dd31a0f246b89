package lamella.engine.formula;

/**
 * Fractional powers, remembered. One costs far more than a product, and a sweep asks for the same few again and again:
 * each nail diameter comes back in every row of the grid. Each thread has its own table, so that random samples, which
 * keep replacing entries, make no garbage and do not slow the other cores. A remembered result is the very one that would
 * be computed.
 */
final class Powers {
    private static final int BITS = 13;

    /** Base, exponent and power, one after the other. */
    private static final ThreadLocal<double[]> KNOWN = ThreadLocal.withInitial(() -> new double[3 << BITS]);

    private Powers() {}

    static double pow(double base, double exponent) {
        if (!(base > 0)) { // 0 marks an empty place, and equals −0, which has other powers
            return Math.pow(base, exponent);
        }
        long hash =
                (Double.doubleToRawLongBits(base) + 31 * Double.doubleToRawLongBits(exponent)) * 0x9E3779B97F4A7C15L;
        int place = 3 * (int) (hash >>> (Long.SIZE - BITS));
        double[] known = KNOWN.get();
        if (known[place] != base || known[place + 1] != exponent) {
            known[place] = base;
            known[place + 1] = exponent;
            known[place + 2] = Math.pow(base, exponent);
        }
        return known[place + 2];
    }
}
