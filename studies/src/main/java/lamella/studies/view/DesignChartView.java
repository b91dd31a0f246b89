package lamella.studies.view;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.MapChart;
import lamella.studies.chart.Marker;
import lamella.studies.chart.Ruler;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.optimise.DesignChart;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Search;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Draws a {@link DesignChart}, with the check that governs along each curve and the places where the lowest changes. */
final class DesignChartView {
    /** The least share of a curve on which a check is named. */
    private static final double NAMED_SHARE = 0.15;

    /** Fewer are drawn as marks. */
    private static final int POINTS_OF_A_CURVE = 20;

    private static final int MOST_NAMED_CURVES = 5;

    private final Study study;
    private final DesignChart chart;
    private final Search search;
    private final Unit unit;
    private final Members family;
    private final List<Members.Member> members;
    private final Variation axis;

    DesignChartView(Study study, DesignChart chart, Detail detail) {
        this.study = study;
        this.chart = chart;
        search = study.views().search();
        unit = study.display().unit(chart.answer().unit());
        family = chart.rows(study.design(), search, detail);
        members = family.about(study.design(), study.display());
        axis = chart.axis(study.design(), search, detail);
    }

    /** What the chart or its searches set. */
    static List<Variation> varied(DesignChart chart, Search search) {
        return Stream.of(
                        List.of(chart.x()),
                        chart.forAll(),
                        chart.answer() instanceof DesignChart.Passing passing
                                ? List.of(passing.sought())
                                : search.variables())
                .flatMap(List::stream)
                .toList();
    }

    Figure figure(Job job, Consumer<Supplier<Figure>> soFar) {
        List<Design> designs = members.stream().map(Members.Member::design).toList();
        Usage.require(
                designs,
                chart.answer() instanceof DesignChart.Passing ? varied(chart, search) : List.of(chart.x()),
                List.of());
        return figure(
                chart.points(axis, designs, search, job, known -> soFar.accept(() -> figure(known, false))), true);
    }

    private Figure figure(List<List<Optional<DesignChart.Point>>> points, boolean whole) {
        Text title = Text.prose(
                        chart.answer() instanceof DesignChart.BestOutput best
                                ? Message.of(best.output().label())
                                : name())
                .plus(unitName().isEmpty() ? "" : " [" + unitName() + "]");
        Variation side = chart.isMap() ? family.variation() : null;
        String across = Display.inSentence(axis.parameter().label());
        return Captions.of(
                side == null ? lines(points, title, whole) : map(points, title, side),
                study,
                side == null
                        ? Message.of("{0} against {1}", name(), across)
                        : Message.of(
                                "{0} over {1} and {2}",
                                name(),
                                across,
                                Display.inSentence(side.parameter().label())),
                whole ? remarks(points) : List.of(),
                varied(chart, search),
                family);
    }

    private Figure map(List<List<Optional<DesignChart.Point>>> points, Text title, Variation side) {
        List<Optional<Surface.Found>> cells = points.stream()
                .flatMap(List::stream)
                .map(cell -> cell.map(
                        point -> new Surface.Found(point.y(), point.design(), point.governing(), point.breaksRule())))
                .toList();
        Value answer = Value.of("answer", "", "", chart.answer().unit());
        return new MapChart(
                Surface.searched(new Grid(study.design(), List.of(side, axis), 0), answer, cells, table(points)),
                title,
                false,
                study.display());
    }

    private Figure lines(List<List<Optional<DesignChart.Point>>> points, Text title, boolean whole) {
        Ruler ruler = new Ruler(axis, study.display());
        List<Marker> markers = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            List<Reading> readings = new ArrayList<>();
            for (int i = 0; i < axis.count(); i++) {
                double x = ruler.position(axis.at(i));
                readings.add(points.get(m)
                        .get(i)
                        .map(point -> new Reading(x, unit.fromEngine(point.y()), null, point.breaksRule()))
                        .orElseGet(
                                () -> new Reading(x, 0, whole ? "No design in the range passes." : "No figure yet.")));
            }
            boolean dense = ruler.isSmooth() && axis.count() >= POINTS_OF_A_CURVE;
            series.add(new Series(
                    Text.prose(members.get(m).title()), m, dense ? Series.Kind.CURVE : Series.Kind.STEPS, readings));
            if (whole && members.size() <= MOST_NAMED_CURVES) {
                nameChecks(points.get(m), readings, m, markers);
            }
        }
        if (whole
                && axis.isContinuous()
                && chart.answer() instanceof DesignChart.BestOutput best
                && !best.output().target().isUtilisation()) {
            markCrossings(series, ruler.axis(), markers);
        }
        Span heights = Axis.around(series.stream()
                .flatMap(one -> one.readings().stream())
                .filter(Reading::exists)
                .mapToDouble(Reading::y)
                .summaryStatistics());
        return new LineChart(
                ruler.axis(),
                Axis.numbers(title, unitName(), heights),
                series,
                markers,
                List.of(),
                LineChart.Mode.PLAIN,
                table(points),
                at -> nearest(at, series, points));
    }

    private Message name() {
        if (chart.answer() instanceof DesignChart.Passing passing) {
            String label = Display.inSentence(passing.sought().parameter().label());
            return passing.least() ? Message.of("Least passing {0}", label) : Message.of("Greatest passing {0}", label);
        }
        return Message.of(
                "{0} of the best design",
                chart.answer() instanceof DesignChart.BestSize size
                        ? size.size().label()
                        : ((DesignChart.BestOutput) chart.answer()).output().label());
    }

    private String unitName() {
        return chart.answer() instanceof DesignChart.BestOutput best
                ? best.output().unitName(study.display())
                : unit.symbol();
    }

    private List<Message> remarks(List<List<Optional<DesignChart.Point>>> all) {
        List<Optional<DesignChart.Point>> points =
                all.stream().flatMap(List::stream).toList();
        List<DesignChart.Point> found =
                points.stream().flatMap(Optional::stream).toList();
        List<Message> remarks = new ArrayList<>();
        if (!(chart.answer() instanceof DesignChart.Passing)) {
            Objective sought = search.objectives().get(0);
            remarks.add(
                    sought.maximised()
                            ? Message.of("The best design has the greatest: {0}.", Display.inSentence(sought.label()))
                            : Message.of("The best design has the least: {0}.", Display.inSentence(sought.label())));
        } else if (found.stream().anyMatch(point -> point.governing() == null)) {
            remarks.add(Message.of(
                    "Some points lie at the end of the range that was searched, and not at a check's limit."));
        }
        if (found.size() < points.size() && !chart.isMap()) {
            remarks.add(Message.of("Where a curve is missing, no design in the range passes."));
        }
        if (found.stream().anyMatch(point -> !point.isProven())) {
            remarks.add(Message.of("Not every design was tried, so a better one may exist."));
        }
        if (found.stream().anyMatch(DesignChart.Point::breaksRule)) {
            remarks.add(Message.of(
                    "Some of these designs break a detailing rule; a table marks them with an exclamation mark."));
        }
        if (!chart.forAll().isEmpty()) {
            remarks.add(Message.of(
                    "Each design passes for all of {0}.",
                    Message.verbatim(
                            chart.forAll().stream().map(Variation::text).collect(Collectors.joining(", ")))));
        }
        return remarks;
    }

    private void nameChecks(
            List<Optional<DesignChart.Point>> points, List<Reading> readings, int style, List<Marker> markers) {
        List<Optional<Check>> checks = points.stream()
                .map(point -> point.map(DesignChart.Point::governing))
                .toList();
        int start = 0;
        for (int i = 1; i <= checks.size(); i++) {
            if (i == checks.size() || !checks.get(i).equals(checks.get(start))) {
                // Each curve's label stands at its own share of the stretch, so that those of close curves stay apart.
                Reading at = readings.get(start + (i - 1 - start) * (1 + style) / (MOST_NAMED_CURVES + 1));
                if (i - start >= Math.max(2, NAMED_SHARE * checks.size())) {
                    checks.get(start)
                            .ifPresent(check -> markers.add(new Marker(
                                    Marker.Kind.LANDMARK,
                                    at.x(),
                                    at.y(),
                                    Text.prose(Display.inSentence(study.model()
                                            .partOf(check)
                                            .map(part -> part.ownLabel(check))
                                            .orElse(check.label()))),
                                    style)));
                }
                start = i;
            }
        }
    }

    /** Where another curve becomes the best, between two points of both. */
    private void markCrossings(List<Series> series, Axis x, List<Marker> markers) {
        double sign = search.objectives().get(0).maximised() ? -1 : 1;
        IntFunction<Optional<Series>> lowest = i -> series.stream()
                .filter(one -> one.readings().get(i).exists())
                .min(Comparator.comparingDouble(
                        one -> sign * one.readings().get(i).y()));
        for (int i = 1; i < series.get(0).readings().size(); i++) {
            Series before = lowest.apply(i - 1).orElse(null);
            Series after = lowest.apply(i).orElse(null);
            if (before != null
                    && after != null
                    && before.style() != after.style()
                    && before.readings().get(i).exists()
                    && after.readings().get(i - 1).exists()) {
                Reading from = before.readings().get(i - 1);
                Reading to = before.readings().get(i);
                double lead = after.readings().get(i - 1).y() - from.y();
                double share = lead / (lead - after.readings().get(i).y() + to.y());
                double place = from.x() + share * (to.x() - from.x());
                markers.add(new Marker(
                        Marker.Kind.LANDMARK,
                        place,
                        from.y() + share * (to.y() - from.y()),
                        Text.prose(
                                Message.of("≈ {0}", x.show(new BigDecimal(place, new MathContext(2)).doubleValue()))),
                        after.style()));
            }
        }
    }

    private static Optional<Design> nearest(
            Point2D at, List<Series> series, List<List<Optional<DesignChart.Point>>> points) {
        List<Reading> first = series.get(0).readings();
        int i = IntStream.range(0, first.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        place -> Math.abs(first.get(place).x() - at.getX())))
                .orElseThrow();
        return series.stream()
                .filter(one -> one.readings().get(i).exists())
                .min(Comparator.comparingDouble(
                        one -> Math.abs(one.readings().get(i).y() - at.getY())))
                .flatMap(one -> points.get(one.style()).get(i))
                .map(DesignChart.Point::design);
    }

    /** A row for each point, with the sizes that the search chose. */
    private Table table(List<List<Optional<DesignChart.Point>>> points) {
        List<Scalar> sizes = chart.answer() instanceof DesignChart.Passing
                ? List.of()
                : search.variables().stream().map(Variation::parameter).toList();
        String key = chart.answer().text().replaceFirst("=.*", "");
        List<String> header = new ArrayList<>(List.of(
                "curve",
                Table.heading(axis.parameter()),
                chart.answer() instanceof DesignChart.BestOutput best
                                && !best.output().plainUnit().isEmpty()
                        ? key + " [" + best.output().plainUnit() + "]"
                        : Table.heading(key, chart.answer().unit()),
                "governing",
                "breaks-rule"));
        sizes.forEach(size -> header.add(Table.heading(size)));
        List<List<Cell>> rows = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            for (int i = 0; i < axis.count(); i++) {
                List<Cell> row =
                        new ArrayList<>(List.of(Cell.of(members.get(m).name()), Cell.of(axis.parameter(), axis.at(i))));
                points.get(m).get(i).ifPresent(point -> {
                    row.add(Cell.of(point.y(), chart.answer().unit()));
                    row.add(
                            point.governing() == null
                                    ? Cell.EMPTY
                                    : Cell.of(point.governing().key()));
                    row.add(Cell.of(point.breaksRule() ? "yes" : "no"));
                    sizes.forEach(size -> row.add(
                            point.design().uses(size)
                                    ? Cell.of(size, point.design().get(size))
                                    : Cell.EMPTY));
                });
                row.addAll(Collections.nCopies(header.size() - row.size(), Cell.EMPTY));
                rows.add(row);
            }
        }
        return Table.of(header, rows);
    }
}
