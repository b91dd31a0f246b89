package lamella.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * The early parts of a calculation, kept from one design of a sweep to the next. A part holds until one of the inputs
 * changes that had been read by its end, so it can never be stale.
 */
final class Checkpoints {
    private static final int MOST = 4;

    private final Object[] parts = new Object[MOST];
    private final long[] restsOn = new long[MOST];
    private final boolean[] brokeRule = new boolean[MOST];
    private int sound;
    private int next;

    /** A bit for each input that this run has read. Inputs beyond the 64th share bits, which only keeps less. */
    long read;

    void start() {
        next = 0;
        read = 0;
    }

    void forget() {
        sound = 0;
    }

    void changed(int input) {
        sound = untouchedBy(input);
    }

    /** How many of the parts would outlast a change of an input. */
    int untouchedBy(int input) {
        int count = sound;
        while (count > 0 && (restsOn[count - 1] & 1L << input) != 0) {
            count--;
        }
        return count;
    }

    @Nullable
    Object resume(Sheet sheet) {
        if (next >= sound) {
            return null;
        }
        read |= restsOn[next];
        sheet.breaksRule |= brokeRule[next];
        return parts[next++];
    }

    void keep(Object part, boolean breaksRule) {
        parts[next] = part;
        restsOn[next] = read;
        brokeRule[next] = breaksRule;
        sound = ++next;
    }
}
