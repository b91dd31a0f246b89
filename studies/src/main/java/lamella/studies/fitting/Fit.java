package lamella.studies.fitting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.engine.model.Quantity;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variant;
import lamella.studies.sweep.Variation;
import org.jspecify.annotations.Nullable;

/**
 * What a study fits, and to what: one of its sets of points, or its own model under other settings.
 *
 * @param output null for that of the first set, or the model's headline
 * @param points the name of the set, and {@code curve} that of the curve that it belongs to; both empty for the first
 * @param against the other settings; empty where points are fitted
 * @param vary what differs from one computed point to the next
 * @param each a parameter for each value of which the fit is made anew; the chart then shows the fitted value against it
 * @param beside designs whose value of the same key as the first free parameter that chart shows as well
 */
@Internal
public record Fit(
        List<Quantity> free,
        @Nullable Target output,
        String points,
        String curve,
        List<Observations.Range> ranges,
        Map<String, String> against,
        @Nullable Variation vary,
        @Nullable Variation each,
        List<Variant> beside) {
    public static final Fit NONE = new Fit(List.of(), null, "", "", List.of(), Map.of(), null, null, List.of());

    public Fit {
        free = List.copyOf(free);
        ranges = List.copyOf(ranges);
        against = Collections.unmodifiableMap(new LinkedHashMap<>(against));
        beside = List.copyOf(beside);
    }

    public boolean isOfPoints() {
        return against.isEmpty();
    }

    public Fit freeing(List<Quantity> others) {
        return new Fit(others, output, points, curve, ranges, against, vary, each, beside);
    }

    public Fit within(Target of, List<Observations.Range> others) {
        return new Fit(free, of, points, curve, others, against, vary, each, beside);
    }

    public Fit toPoints(String name, String itsCurve, Target of) {
        return new Fit(free, of, name, itsCurve, List.of(), Map.of(), null, null, List.of());
    }

    public Fit toModel(Map<String, String> settings, Target of, Variation varied, @Nullable Variation repeated) {
        return new Fit(free, of, "", "", List.of(), settings, varied, repeated, repeated == null ? List.of() : beside);
    }
}
