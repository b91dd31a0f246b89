package lamella.studies.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.ForAll;
import lamella.engine.model.Scalar;
import lamella.studies.work.Ceiling;

/** Every combination of some parameters' values, as for the rows of a span table. */
@Internal
public final class Combinations {
    private static final int VALUES_OF_A_RANGE = 11;

    private Combinations() {}

    /** The first parameter changes slowest. With none there is one combination, which is empty. */
    public static List<Map<Scalar, Double>> of(List<Variation> variations, Design design) {
        List<Map<Scalar, Double>> all = List.of(Map.of());
        for (Variation variation : variations) {
            Variation counted = variation.resolved(design).counted(VALUES_OF_A_RANGE);
            Ceiling.COMBINATIONS.require((double) all.size() * counted.count());
            all = all.stream()
                    .flatMap(start -> counted.values().stream().map(value -> {
                        Map<Scalar, Double> longer = new LinkedHashMap<>(start);
                        longer.put(counted.parameter(), value);
                        return longer;
                    }))
                    .toList();
        }
        return all;
    }

    public static Design at(Map<Scalar, Double> combination, Design design) {
        Design moved = design;
        for (Map.Entry<Scalar, Double> setting : combination.entrySet()) {
            moved = moved.with(setting.getKey(), setting.getValue());
        }
        return moved;
    }

    /** The design, which now passes only if it does for every combination of these. */
    public static Design forAll(List<Variation> variations, Design design) {
        return variations.isEmpty() ? design : ForAll.of(design, of(variations, design));
    }
}
