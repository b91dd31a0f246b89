package lamella.studies.view;

import java.util.List;
import lamella.engine.model.Design;
import lamella.engine.model.Note;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.studies.chart.Ruler;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Surface;

/**
 * The remark under a figure whose designs break a detailing rule. A utilisation below 1 does not show that, and an
 * exported figure has no verdict beside it. Each method gives one remark or none.
 */
final class BrokenRules {
    private BrokenRules() {}

    static List<String> among(List<Result> results) {
        List<Result> breaking = results.stream().filter(Result::breaksRule).toList();
        if (breaking.isEmpty()) {
            return List.of();
        }
        return remark(
                results.size() == 1
                        ? "This design breaks a detailing rule. "
                        : share(breaking.size(), results.size(), ""),
                breaking.get(0));
    }

    static List<String> along(List<Curves.Curve> curves, Scalar x, Ruler ruler) {
        int shown = 0;
        int breaking = 0;
        int first = Integer.MAX_VALUE;
        int last = -1;
        Design example = null;
        for (Curves.Curve curve : curves) {
            for (int i = 0; i < curve.readings().size(); i++) {
                Reading reading = curve.readings().get(i);
                shown += reading.exists() ? 1 : 0;
                if (reading.breaksRule()) {
                    breaking++;
                    first = Math.min(first, i);
                    last = Math.max(last, i);
                    example = example == null ? curve.member().design().with(x, reading.x()) : example;
                }
            }
        }
        if (example == null) {
            return List.of();
        }
        // The stretch reaches to the nearest points that keep the rules, so that it holds every design that does not.
        List<Reading> points = curves.get(0).readings();
        String from = first == 0
                ? ""
                : ruler.axis().show(ruler.position(points.get(first - 1).x()));
        String to = last + 1 == points.size()
                ? ""
                : ruler.axis().show(ruler.position(points.get(last + 1).x()));
        return remark(share(breaking, shown, ruler.isSmooth() ? stretch(from, to) : ""), example.evaluate());
    }

    static List<String> on(Surface map) {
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
        return remark(share(breaking, shown, ""), example.evaluate());
    }

    private static String stretch(String from, String to) {
        if (from.isEmpty()) {
            return to.isEmpty() ? "" : " below " + to;
        }
        return to.isEmpty() ? " above " + from : " between " + from + " and " + to;
    }

    private static String share(int breaking, int shown, String where) {
        return (breaking == shown ? "All these designs" : "Some designs" + where)
                + " break a detailing rule. For example: ";
    }

    private static List<String> remark(String opening, Result example) {
        return example.notes().stream()
                .filter(Note::breaksRule)
                .limit(1)
                .map(rule -> opening + rule.text())
                .toList();
    }
}
