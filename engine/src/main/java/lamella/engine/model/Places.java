package lamella.engine.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each of a model's parameters, checks or values stands in its list. */
final class Places {
    /** Immutable, so threads may pass one to each other with no lock. */
    record Place(Places among, int slot) {}

    private final String model;
    private final Map<Declared, Place> places = new HashMap<>();

    Places(String model, List<? extends Declared> all) {
        this.model = model;
        for (int slot = 0; slot < all.size(); slot++) {
            places.put(all.get(slot), new Place(this, slot));
        }
    }

    /** Every reading of an input in a sweep comes here, so a declaration remembers the last place at which it was found. */
    int of(Declared declared) {
        Place last = declared.lastPlace;
        return last != null && last.among == this ? last.slot : find(declared);
    }

    private int find(Declared declared) {
        Place place = places.get(declared);
        if (place == null) {
            throw new IllegalArgumentException(model + " does not declare " + declared.key());
        }
        declared.lastPlace = place;
        return place.slot;
    }
}
