package lamella.studies.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.chart.AnswerChart;
import lamella.studies.chart.Axis;
import lamella.studies.chart.BarChart;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.reliability.Assessment;
import lamella.studies.reliability.Estimate;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/** Draws an {@link Assessment}: the utilisation's histogram with its failing tail, and the variables that decide it. */
final class ReliabilityView {
    /** Hundredths to a bar, each a divisor of 100, so that a bar ends at the limit. */
    private static final int[] WIDTHS = {1, 2, 4, 5, 10};

    private static final int MOST_BARS = 45;
    private static final int MOST_VARIABLES = 10;

    private ReliabilityView() {}

    static Figure figure(Study study, Assessment found) {
        AnswerChart shown = new AnswerChart(
                List.of(Text.prose(Message.of("{0}: {1}", found.heading(), found.result()))),
                List.of(Text.prose(found.interval())),
                histogram(found),
                found.weakest().map(way -> influences(found, way)),
                variables(found));
        return Captions.of(shown, study, Message.EMPTY, found.heading(), found.remarks(), List.of(), Members.SINGLE);
    }

    /** On a logarithmic scale, since the tail would not show on any other. */
    private static LineChart histogram(Assessment found) {
        Estimate estimate = found.estimate();
        List<Double> bins = estimate.bins();
        double least = Math.pow(10, Math.floor(Math.log10(Math.max(1e-14, Math.min(0.01, estimate.high() / 100)))));
        int last = IntStream.range(0, bins.size() - 1)
                .filter(i -> bins.get(i) > least / 3)
                .max()
                .orElse(0);
        int reach = Math.max(last + 1, (int) (1.15 * Estimate.BINS_TO_ONE));
        int width = IntStream.of(WIDTHS)
                .filter(some -> reach / some <= MOST_BARS)
                .findFirst()
                .orElse(10);
        int bars = (reach + width - 1) / width;
        IntToDoubleFunction edge = bar -> (double) bar * width / Estimate.BINS_TO_ONE;
        List<Reading> holding = new ArrayList<>();
        List<Reading> failing = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        for (int bar = 0; bar < bars; bar++) {
            double share = bins.subList(bar * width, (bar + 1) * width).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            double from = edge.applyAsDouble(bar) + 0.0006 * width;
            double to = edge.applyAsDouble(bar + 1) - 0.0006 * width;
            double top = Math.max(share, least / 2);
            Collections.addAll(
                    bar * width < Estimate.BINS_TO_ONE ? holding : failing,
                    new Reading(from, least / 2, null),
                    new Reading(from, top, null),
                    new Reading(to, top, null),
                    new Reading(to, least / 2, null));
            rows.add(List.of(Cell.of(edge.applyAsDouble(bar)), Cell.of(edge.applyAsDouble(bar + 1)), Cell.of(share)));
        }
        rows.add(List.of(
                Cell.of(edge.applyAsDouble(bars)),
                Cell.EMPTY,
                Cell.of(bins.subList(bars * width, bins.size()).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())));
        rows.add(List.of(Cell.of("invalid"), Cell.EMPTY, Cell.of(estimate.invalidShare())));
        boolean notional = found.question().isNotional();
        return new LineChart(
                Axis.numbers(
                        notional
                                ? Text.prose("Actual load effect over actual resistance")
                                : Text.heading("Utilisation", "η", ""),
                        "",
                        new Span(0, edge.applyAsDouble(bars))),
                new Axis(Text.prose("Probability"), "", new Span(least, 1), List.of(), true, false),
                List.of(
                        new Series(
                                notional ? Text.prose("the member holds") : Text.prose("the checks pass"),
                                0,
                                Series.Kind.AREA,
                                holding),
                        new Series(
                                notional ? Text.prose("the member fails") : Text.prose("a check is missed"),
                                -1,
                                Series.Kind.AREA,
                                failing)),
                List.of(),
                List.of(),
                LineChart.Mode.PLAIN,
                Table.of(List.of("utilisation from", "utilisation to", "probability"), rows),
                at -> Optional.empty());
    }

    private static Figure influences(Assessment found, Assessment.Way way) {
        List<BarChart.Row> rows = IntStream.range(0, found.sources().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Math.rint(1e4 * way.influences().get(i))))
                .limit(MOST_VARIABLES)
                .map(i -> new BarChart.Row(
                        found.sources().get(i).label(),
                        List.of(new BarChart.Bar(
                                0,
                                100 * way.influences().get(i),
                                0,
                                0,
                                percent(way.influences().get(i)))),
                        false,
                        Text.EMPTY))
                .toList();
        return new BarChart(
                Axis.numbers(
                        Text.prose(Message.of(
                                "Influence on the weakest check, {0} [%]",
                                Display.inSentence(way.check().label()))),
                        "%",
                        new Span(0, 100)),
                rows,
                List.of(),
                OptionalDouble.empty(),
                false,
                Table.of(List.of(), List.of()));
    }

    private static List<List<Text>> variables(Assessment found) {
        List<List<Text>> rows = new ArrayList<>(List.of(List.of(
                found.question().isNotional()
                        ? Text.prose("Variable, over its characteristic value")
                        : Text.prose("Variable"),
                Text.prose("Law"),
                Text.prose("Mean"),
                Text.prose("Deviation"),
                Text.prose("Design point"),
                Text.prose("Influence"))));
        for (int i = 0; i < found.sources().size(); i++) {
            int place = i;
            Assessment.Source source = found.sources().get(i);
            rows.add(Stream.of(
                            source.label(),
                            source.distribution().law().label(),
                            source.unit().show(source.distribution().mean(), 3),
                            source.unit().show(source.distribution().deviation(), 3),
                            found.weakest()
                                    .map(way ->
                                            source.unit().show(way.designPoint().get(place), 3))
                                    .orElse("–"),
                            found.weakest()
                                    .map(way -> percent(way.influences().get(place)))
                                    .orElse("–"))
                    .map(Text::prose)
                    .toList());
        }
        return rows;
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 0) + " %";
    }
}
