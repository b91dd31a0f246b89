package lamella.studies.probability;

import lamella.engine.api.Internal;
import org.hipparchus.special.Erf;

/** The standard normal law, exact far into its lower tail. */
@Internal
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Normal() {}

    /** Φ(u). */
    public static double below(double u) {
        return Erf.erfc(-u / ROOT_TWO) / 2;
    }

    public static double density(double u) {
        return Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
    }

    /** β = −Φ⁻¹(p); infinite at 0 and at 1. */
    public static double index(double probability) {
        if (!(probability > 1e-300 && probability < 1e-6)) {
            return ROOT_TWO * Erf.erfcInv(2 * Math.min(1, probability));
        }
        // The library takes 1 − 2p, which loses a small p.
        double index = Math.sqrt(-2 * Math.log(probability)) - 0.3;
        for (int i = 0; i < 5; i++) {
            double tail = below(-index);
            index += Math.log(tail / probability) * tail / density(index);
        }
        return index;
    }
}
