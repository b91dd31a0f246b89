package lamella.engine.model;

import java.util.List;

/**
 * Where each of a model's parameters, checks or values stands in its list. It is a hash table so sparse that a look-up
 * nearly always ends at its first cell, since every reading of an input in a sweep goes through it.
 */
final class Places {
    private static final int CELLS_EACH = 8;

    private final String model;
    private final Object[] identities;
    private final int[] slots;

    Places(String model, List<? extends Declared> all) {
        this.model = model;
        identities = new Object[Integer.highestOneBit(all.size() + 1) * 2 * CELLS_EACH];
        slots = new int[identities.length];
        for (int slot = 0; slot < all.size(); slot++) {
            int cell = probe(all.get(slot));
            identities[cell] = all.get(slot).identity;
            slots[cell] = slot;
        }
    }

    int of(Declared declared) {
        int cell = declared.hash & (identities.length - 1);
        return slots[identities[cell] == declared.identity ? cell : further(declared)];
    }

    private int further(Declared declared) {
        int cell = probe(declared);
        if (identities[cell] == null) {
            throw new IllegalArgumentException(model + " does not declare " + declared.key());
        }
        return cell;
    }

    private int probe(Declared declared) {
        int cell = declared.hash & (identities.length - 1);
        while (identities[cell] != null && identities[cell] != declared.identity) {
            cell = (cell + 1) & (identities.length - 1);
        }
        return cell;
    }
}
