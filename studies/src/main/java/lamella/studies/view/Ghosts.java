package lamella.studies.view;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.study.Pin;
import lamella.studies.study.Study;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Display;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** The curves of pinned designs. No slider moves them, so the latest are kept for as long as their pin exists. */
final class Ghosts {
    private record Computed(Curves spec, List<Curves.Curve> curves) {}

    private static final Map<Pin, Map<Detail, Computed>> KEPT = Collections.synchronizedMap(new WeakHashMap<>());

    private Ghosts() {}

    /** The latest pins, as many as a chart takes curves. */
    static List<Pin> drawn(Study study) {
        List<Pin> pins = study.pins();
        return pins.subList((int) Math.max(0, pins.size() - Ceiling.CURVES.most()), pins.size());
    }

    static List<Message> remark(Study study) {
        return study.pins().size() <= Ceiling.CURVES.most()
                ? List.of()
                : List.of(Message.of(
                        "Only the last {0} of the {1} pinned designs are drawn.",
                        Numbers.count(Ceiling.CURVES.most()),
                        Numbers.count(study.pins().size())));
    }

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
