package lamella.studies.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.studies.chart.Series;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;

/** Of the curves of all checks, the few that a designer needs: the governing utilisation, and the checks that set it or soon will. */
final class NearChecks {
    /** The share of the governing utilisation from which a check is near it. */
    private static final double NEAR = 0.7;

    private NearChecks() {}

    /** The same curves, with the governing utilisation before the checks. */
    static Curves withGoverning(Curves spec, Design design) {
        List<Design> along = Usage.switched(List.of(design), List.of(spec.x()));
        return spec.withY(Stream.concat(
                        Stream.of(Target.GOVERNING),
                        design.model().checks().stream()
                                .filter(check -> along.stream().anyMatch(one -> one.uses(check)))
                                .map(Target::new))
                .toList());
    }

    /** The first curve governs. The checks are compared with it where the design stands, and wherever it starts to fail. */
    static List<Curves.Curve> among(List<Curves.Curve> curves, double current) {
        Curves.Curve governing = curves.get(0);
        List<Reading> along = governing.readings();
        List<Integer> places = Stream.concat(
                        Stream.of(current), governing.limits().stream().map(Limits.Limit::value))
                .flatMap(x -> IntStream.range(0, along.size())
                        .filter(i -> along.get(i).exists() && along.get(i).y() > 0)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> Math.abs(along.get(i).x() - x)))
                        .stream())
                .toList();
        ToDoubleFunction<Curves.Curve> share = curve -> places.stream()
                .mapToDouble(i -> curve.readings().get(i).exists()
                        ? curve.readings().get(i).y() / along.get(i).y()
                        : 0)
                .max()
                .orElse(0);
        List<Curves.Curve> near = curves.stream()
                .skip(1)
                .filter(curve -> share.applyAsDouble(curve) >= NEAR)
                .sorted(Comparator.comparingDouble(share).reversed())
                .limit(Views.FEW_CHECKS - 1)
                .toList();
        // Only the whole design's limits are labelled.
        return Stream.concat(
                        Stream.of(governing),
                        curves.stream()
                                .filter(curve -> near.stream()
                                        .anyMatch(one -> one.target().equals(curve.target())))
                                .map(curve -> new Curves.Curve(
                                        curve.member(), curve.target(), curve.readings(), List.of(), curve.gaps())))
                .toList();
    }

    /** A style for each of those curves. A check keeps its colour while others come and go, unless one of them has it. */
    static List<Integer> styles(List<Curves.Curve> near, Model model) {
        List<Integer> styles = new ArrayList<>(List.of(Series.ENVELOPE));
        for (Curves.Curve curve : near.subList(1, near.size())) {
            int style = model.checks().indexOf(curve.target().output()) % Series.ENVELOPE;
            while (styles.contains(style)) {
                style = (style + 1) % Series.ENVELOPE;
            }
            styles.add(style);
        }
        return styles;
    }
}
