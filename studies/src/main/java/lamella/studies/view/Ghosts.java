package lamella.studies.view;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import lamella.engine.quantity.InputException;
import lamella.studies.study.Pin;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Display;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** The curves of pinned designs. No slider moves them, so the latest are kept for as long as their pin exists. */
final class Ghosts {
    private record Computed(Curves spec, List<Curves.Curve> curves) {}

    private static final Map<Pin, Map<Detail, Computed>> KEPT = Collections.synchronizedMap(new WeakHashMap<>());

    private Ghosts() {}

    /** None where the pinned design's switches rule these curves out. */
    static List<Curves.Curve> of(Pin pin, Curves spec, Detail detail, Job job) {
        Map<Detail, Computed> kept = KEPT.computeIfAbsent(pin, unused -> new ConcurrentHashMap<>());
        Computed latest = kept.get(detail);
        if (latest == null || !latest.spec.equals(spec)) {
            latest = new Computed(spec, compute(pin, spec, detail, job));
            kept.put(detail, latest);
        }
        return latest.curves;
    }

    private static List<Curves.Curve> compute(Pin pin, Curves spec, Detail detail, Job job) {
        try {
            spec.validate(pin.design());
        } catch (InputException switchedOff) {
            return List.of();
        }
        return spec.compute(pin.design(), Display.MM, detail, job);
    }
}
