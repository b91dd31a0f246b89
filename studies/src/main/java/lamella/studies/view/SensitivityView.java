package lamella.studies.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.BarChart;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.sensitivity.Sobol;
import lamella.studies.sensitivity.Swing;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** The tornado, spider and Sobol charts of a study. */
final class SensitivityView {
    private static final int SWING_POINTS = 41;
    private static final double LABEL_ROOM = 1.5;

    private final Study study;
    private final Sensitivity spec;
    private final Target target;
    private final Display display;
    private final Unit unit;

    SensitivityView(Study study) {
        this.study = study;
        spec = study.views().sensitivity();
        target = spec.target();
        display = study.display();
        unit = display.unit(target.unit());
    }

    /** The microseconds for the whole chart. */
    double effort(Detail detail) {
        return sampleEffort() * size(detail);
    }

    private double sampleEffort() {
        return Usage.effort(List.of(study.design()), spec.inputs())
                * (spec.inputs().size() + 2);
    }

    /** The base samples, or the points for each input, that a level of detail affords. */
    int size(Detail detail) {
        double effort = sampleEffort();
        if (spec.method() != Sensitivity.Method.SOBOL) {
            return detail.affords(effort, detail == Detail.FULL ? 11 : 3, SWING_POINTS) | 1;
        }
        return detail == Detail.FULL
                ? spec.samples()
                : Integer.highestOneBit(detail.affords(effort, 16, spec.samples()));
    }

    Figure figure(Detail detail, Job job) {
        if (spec.method() == Sensitivity.Method.SOBOL) {
            return sobol(spec.sobol(study.design(), size(detail), job));
        }
        List<Swing> swings = spec.swings(study.design(), size(detail), job);
        Reading base = swings.get(0).base();
        if (!base.exists()) {
            throw InputException.of(
                    "the current design gives no result to compare with. {0}", Objects.requireNonNull(base.absence()));
        }
        Figure chart = spec.method() == Sensitivity.Method.TORNADO ? tornado(swings, base) : spider(swings, base);
        return Captions.of(
                        chart,
                        study,
                        Message.of("Sensitivity to one input at a time"),
                        List.of(Message.join(
                                " ",
                                swings.stream()
                                        .map(swing -> swing.message(target, display))
                                        .toList())),
                        List.of(),
                        Members.SINGLE)
                .remarking(
                        target.equals(Target.GOVERNING)
                                ? List.of()
                                : Failures.among(List.of(study.design().evaluate())));
    }

    private Figure tornado(List<Swing> swings, Reading base) {
        double middle = unit.fromEngine(base.y());
        double reach = Math.max(1e-3 * Math.abs(middle), Double.MIN_NORMAL);
        List<BarChart.Row> rows = new ArrayList<>();
        for (Swing swing : swings) {
            Scalar input = swing.input().parameter();
            List<BarChart.Bar> bars = new ArrayList<>();
            for (Reading end : Stream.concat(swing.least().stream(), swing.greatest().stream())
                    .toList()) {
                int style =
                        input instanceof Choice<?> ? 2 : end.x() < swing.base().x() ? 0 : 1;
                if (Math.abs(end.y() - base.y()) > 1e-9 * Math.abs(base.y())) {
                    bars.add(new BarChart.Bar(
                            middle,
                            unit.fromEngine(end.y()),
                            0,
                            style,
                            display.show(input, Double.parseDouble(Numbers.significant(end.x(), 3)))));
                    reach = Math.max(reach, Math.abs(unit.fromEngine(end.y()) - middle));
                }
            }
            bars.sort(Comparator.comparingDouble(bar -> -Math.abs(bar.to() - middle)));
            rows.add(new BarChart.Row(input.label(), bars, false, Text.prose(swing.message(target, display))));
        }
        boolean choices = swings.stream().anyMatch(swing -> swing.input().parameter() instanceof Choice<?>);
        DoubleSummaryStatistics ends = rows.stream()
                .flatMap(row -> row.bars().stream())
                .mapToDouble(BarChart.Bar::to)
                .summaryStatistics();
        ends.accept(middle);
        Span span = new Span(
                ends.getMin() - 0.4 * reach - (middle == 0 && ends.getCount() == 1 ? 1 : 0),
                ends.getMax() + 0.4 * reach);
        return new BarChart(
                axis(span),
                rows,
                List.of("input lowered", "input raised", "other option").subList(0, choices ? 3 : 2),
                OptionalDouble.of(middle),
                target.isUtilisation(),
                table(swings));
    }

    /** Numbers run as their change in percent; options, which have no such measure, stand above the design. */
    private Figure spider(List<Swing> swings, Reading base) {
        List<Series> series = new ArrayList<>();
        List<Marker> markers =
                new ArrayList<>(List.of(new Marker(Marker.Kind.CURRENT, 0, unit.fromEngine(base.y()), Text.EMPTY, 0)));
        for (Variation input : spec.inputs()) {
            Swing swing = swings.stream()
                    .filter(one -> one.input().parameter().equals(input.parameter()))
                    .findFirst()
                    .orElseThrow();
            double own = swing.base().x();
            boolean measured = input.parameter() instanceof Quantity && own != 0;
            List<Reading> readings = measured
                    ? swing.readings()
                    : Stream.concat(swing.least().stream(), swing.greatest().stream())
                            .distinct()
                            .toList();
            series.add(new Series(
                    Text.prose(input.parameter().label()),
                    series.size(),
                    !measured ? Series.Kind.POINTS : input.isContinuous() ? Series.Kind.CURVE : Series.Kind.STEPS,
                    readings.stream()
                            .map(reading -> new Reading(
                                    measured ? 100 * (reading.x() - own) / Math.abs(own) : 0,
                                    unit.fromEngine(reading.y()),
                                    reading.absence(),
                                    false,
                                    null,
                                    false))
                            .toList()));
            readings.stream()
                    .filter(reading -> !measured)
                    .forEach(reading -> markers.add(new Marker(
                            Marker.Kind.LABEL,
                            0,
                            unit.fromEngine(reading.y()),
                            Text.prose(display.named(input.parameter(), reading.x())),
                            -1)));
        }
        List<Reading> all =
                series.stream().flatMap(one -> one.readings().stream()).toList();
        Axis change = Axis.numbers(
                "Change of the input",
                "",
                "%",
                Axis.around(all.stream().mapToDouble(Reading::x).summaryStatistics()));
        Span span = Axis.around(
                all.stream().filter(Reading::exists).mapToDouble(Reading::y).summaryStatistics());
        return new LineChart(
                change,
                axis(span),
                series,
                markers,
                List.of(),
                target.isUtilisation() ? LineChart.Mode.LIMITED : LineChart.Mode.PLAIN,
                table(swings),
                point -> Optional.empty());
    }

    private Axis axis(Span span) {
        return Axis.numbers(AxisTitles.of(List.of(target), unit.symbol()), unit.symbol(), span);
    }

    private Table table(List<Swing> swings) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Swing swing : swings) {
            Scalar input = swing.input().parameter();
            swing.readings()
                    .forEach(reading -> rows.add(List.of(
                            Cell.of(Table.heading(input)),
                            Cell.of(input, reading.x()),
                            reading.exists() ? Cell.of(reading.y(), target.unit()) : Cell.EMPTY,
                            Cell.of(Objects.requireNonNullElse(reading.gap(), "")))));
        }
        return Table.of(
                List.of("input", "value", Table.heading(target.key(study.model()), target.unit()), "reason"), rows);
    }

    private Figure sobol(Sobol sobol) {
        List<BarChart.Row> rows = new ArrayList<>();
        List<List<Cell>> cells = new ArrayList<>();
        List<Integer> order = IntStream.range(0, sobol.indices().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -sobol.indices().get(i).total().value()))
                .toList();
        for (int i : order) {
            Sobol.Indices indices = sobol.indices().get(i);
            Scalar input = spec.inputs().get(i).parameter();
            List<BarChart.Bar> bars = List.of(bar(indices.first(), 0), bar(indices.total(), 1));
            rows.add(new BarChart.Row(
                    input.label(),
                    bars,
                    true,
                    Text.prose(Message.of(
                            "{0}: first order {1}, total {2}",
                            input.label(), bars.get(0).label(), bars.get(1).label()))));
            cells.add(List.of(
                    Cell.of(input.key()),
                    Cell.of(indices.first().value()),
                    Cell.of(indices.first().margin()),
                    Cell.of(indices.total().value()),
                    Cell.of(indices.total().margin())));
        }
        List<Message> remarks = new ArrayList<>(sobol.messages());
        remarks.add(Message.of(
                "From {0} base samples, with 95 % intervals. Each input is uniform: {1}.",
                Numbers.count(sobol.samples()),
                Message.join(
                        "; ",
                        spec.inputs().stream()
                                .map(input -> range(input.resolved(study.design())))
                                .toList())));
        Table data = Table.of(List.of("input", "first", "first ±95 %", "total", "total ±95 %"), cells);
        double longest = rows.stream()
                .flatMap(row -> row.bars().stream())
                .mapToDouble(BarChart.Bar::to)
                .max()
                .orElse(1);
        Figure chart = rows.isEmpty()
                ? new Notice("There are too few valid samples for indices.")
                : new BarChart(
                        Axis.numbers("Share of the variance", "", "", new Span(0, Math.max(0.5, LABEL_ROOM * longest))),
                        rows,
                        List.of("first order: alone", "total: with interactions"),
                        OptionalDouble.empty(),
                        false,
                        data);
        return Captions.of(
                chart,
                study,
                Message.of(
                        target.output() instanceof Check
                                ? "Sobol indices of the utilisation: {0}"
                                : "Sobol indices of the {0}",
                        Display.inSentence(target.label())),
                remarks,
                spec.inputs(),
                Members.SINGLE);
    }

    private Message range(Variation input) {
        Scalar parameter = input.parameter();
        String name = Display.inSentence(parameter.label());
        if (input.kind() == Variation.Kind.LISTED) {
            return Message.of("{0} among {1}", name, input.count());
        }
        Message range = Message.of(
                "{0} {1}",
                name,
                Message.of("{0} to {1}", display.show(parameter, input.from()), display.show(parameter, input.to())));
        return input.kind() == Variation.Kind.LOGARITHMIC ? Message.of("{0} in its logarithm", range) : range;
    }

    private static BarChart.Bar bar(Sobol.Estimate estimate, int style) {
        return new BarChart.Bar(0, estimate.value(), estimate.margin(), style, estimate.show());
    }
}
