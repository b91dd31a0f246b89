package lamella.engine.structure;

/**
 * Under what a structure is read.
 *
 * @param factors on each case, for a sum; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Loads(Kind kind, double[] factors) {
    public enum Kind {
        SUM,
        /** A sum, by second-order theory. */
        SECOND,
        GREATEST,
        LEAST,
        /** With each combination scaled by k_mod over its own. */
        SCALED_GREATEST,
        SCALED_LEAST,
        INSTANT,
        FINAL;

        public boolean isEnvelope() {
            return this != SUM && this != SECOND;
        }

        boolean isScaled() {
            return this == SCALED_GREATEST || this == SCALED_LEAST;
        }

        /** 1 where the greatest figure is sought, −1 for the least, and 0 for the greatest in size. */
        int sign() {
            return this == GREATEST || this == SCALED_GREATEST ? 1 : this == LEAST || this == SCALED_LEAST ? -1 : 0;
        }
    }

    public static Loads of(Kind envelope) {
        return new Loads(envelope, new double[0]);
    }
}
