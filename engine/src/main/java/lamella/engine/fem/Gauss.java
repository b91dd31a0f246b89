package lamella.engine.fem;

import lamella.engine.api.Internal;

/** The Gauss-Legendre rule of eight points on −1 to 1, exact for a polynomial of degree 15. */
@Internal
public final class Gauss {
    public static final int POINTS = 8;

    // They stand in pairs about the middle.
    private static final double[] OFFSETS = {
        0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };
    private static final double[] WEIGHTS = {
        0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763
    };

    private Gauss() {}

    public static double point(int i) {
        return i % 2 == 0 ? -OFFSETS[i / 2] : OFFSETS[i / 2];
    }

    public static double weight(int i) {
        return WEIGHTS[i / 2];
    }
}
