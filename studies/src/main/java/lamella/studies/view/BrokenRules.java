package lamella.studies.view;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Note;
import lamella.engine.model.Result;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Ruler;
import lamella.studies.figure.Span;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.Target;

/**
 * The remark under a figure whose designs break a detailing rule. A utilisation below 1 does not show that, and an
 * exported figure has no verdict beside it. Each method gives one remark or none.
 */
final class BrokenRules {
    private static final Message THIS = Message.of("This design breaks a detailing rule.");
    private static final Message SOME = Message.of("Some designs break a detailing rule.");
    private static final Message ALL = Message.of("All these designs break a detailing rule.");

    private BrokenRules() {}

    static List<Message> among(List<Result> results) {
        List<Result> breaking = results.stream().filter(Result::breaksRule).toList();
        if (breaking.isEmpty()) {
            return List.of();
        }
        return remark(results.size() == 1 ? THIS : breaking.size() == results.size() ? ALL : SOME, breaking.get(0));
    }

    /**
     * The broken rules along a chart's curves.
     *
     * @param exact whether to find each edge between the plotted points, which takes further designs
     */
    record Along(List<Curves.Curve> curves, Ruler ruler, boolean exact) {
        private static final int HALVINGS = 20;

        /** The stretches of the axis in which every curve that exists breaks a rule. */
        List<Span> shared() {
            return stretches(true);
        }

        List<Message> remark() {
            List<Span> any = stretches(false);
            if (any.isEmpty()) {
                return List.of();
            }
            Axis axis = ruler.axis();
            double from = any.get(0).from();
            double to = any.get(any.size() - 1).to();
            Design example = curves.stream()
                    .flatMap(curve -> curve.readings().stream()
                            .filter(Reading::breaksRule)
                            .map(reading -> curve.member()
                                    .design()
                                    .with(ruler.variation().parameter(), reading.x())))
                    .findFirst()
                    .orElseThrow();
            Message opening = curves.stream()
                            .allMatch(curve -> curve.readings().stream()
                                    .allMatch(reading -> reading.breaksRule() || !reading.exists()))
                    ? ALL
                    : !ruler.isSmooth()
                            ? SOME
                            : within(
                                    from > axis.span().from() ? axis.show(from) : "",
                                    to < axis.span().to() ? axis.show(to) : "");
            return BrokenRules.remark(opening, example.evaluate());
        }

        private List<Span> stretches(boolean ofAll) {
            List<Reading> points = curves.isEmpty() ? List.of() : curves.get(0).readings();
            Span whole = ruler.axis().span();
            List<Span> spans = new ArrayList<>();
            int start = 0;
            for (int i = 0; i <= points.size(); i++) {
                int at = i;
                if (i == points.size() || !breaks(curve -> curve.readings().get(at), ofAll)) {
                    if (i > start) {
                        spans.add(new Span(
                                start == 0
                                        ? whole.from()
                                        : edge(
                                                points.get(start).x(),
                                                points.get(start - 1).x(),
                                                ofAll),
                                i == points.size()
                                        ? whole.to()
                                        : edge(
                                                points.get(i - 1).x(),
                                                points.get(i).x(),
                                                ofAll)));
                    }
                    start = i + 1;
                }
            }
            return spans;
        }

        private boolean breaks(Function<Curves.Curve, Reading> reader, boolean ofAll) {
            boolean any = false;
            for (Curves.Curve curve : curves) {
                Reading reading = reader.apply(curve);
                if (ofAll && reading.exists() && !reading.breaksRule()) {
                    return false;
                }
                any |= reading.breaksRule();
            }
            return any;
        }

        /** Found by halving, and in haste taken at the point that keeps the rules; halfway between separate designs. */
        private double edge(double breaking, double keeping, boolean ofAll) {
            if (!ruler.isSmooth()) {
                return (ruler.position(breaking) + ruler.position(keeping)) / 2;
            }
            IdentityHashMap<Curves.Curve, Evaluator> evaluators = new IdentityHashMap<>();
            double bad = breaking;
            double good = keeping;
            for (int i = 0; i < HALVINGS && exact; i++) {
                double middle = (bad + good) / 2;
                Function<Curves.Curve, Reading> there = curve -> {
                    Evaluator evaluator = evaluators.computeIfAbsent(
                            curve, own -> Target.evaluator(own.member().design(), List.of(own.target())));
                    evaluator.set(ruler.variation().parameter(), middle);
                    return curve.target().reading(evaluator, evaluator.run(), middle);
                };
                if (breaks(there, ofAll)) {
                    bad = middle;
                } else {
                    good = middle;
                }
            }
            return ruler.position(good);
        }
    }

    static List<Message> on(Surface map) {
        int columns = map.x().count();
        int shown = 0;
        int breaking = 0;
        int first = -1;
        for (int cell = 0; cell < map.grid().size(); cell++) {
            shown += map.exists(cell) ? 1 : 0;
            if (map.breaksRule(cell)) {
                breaking++;
                first = first < 0 ? cell : first;
            }
        }
        if (breaking == 0) {
            return List.of();
        }
        Design example = map.grid()
                .design()
                .with(map.x().parameter(), map.x().at(first % columns))
                .with(map.y().parameter(), map.y().at(first / columns));
        return remark(breaking == shown ? ALL : SOME, example.evaluate());
    }

    private static Message within(String from, String to) {
        if (from.isEmpty()) {
            return to.isEmpty() ? SOME : Message.of("Some designs below {0} break a detailing rule.", to);
        }
        return to.isEmpty()
                ? Message.of("Some designs above {0} break a detailing rule.", from)
                : Message.of("Some designs between {0} and {1} break a detailing rule.", from, to);
    }

    private static List<Message> remark(Message opening, Result example) {
        return example.notes().stream()
                .filter(Note::breaksRule)
                .limit(1)
                .map(rule -> Message.of(
                        "{0} {1}",
                        opening,
                        opening.equals(THIS) ? rule.message() : Message.of("For example: {0}", rule.message())))
                .toList();
    }
}
