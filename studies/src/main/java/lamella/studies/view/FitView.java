package lamella.studies.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.AnswerChart;
import lamella.studies.chart.Axis;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Ruler;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.fitting.Fit;
import lamella.studies.fitting.Fitted;
import lamella.studies.fitting.Observations;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Job;

/** Draws one fit: the points, the fitted curve with its band, the residuals, and each value with its interval. */
final class FitView {
    private static final int CURVE_POINTS = 81;

    /** More are drawn as dots. */
    private static final int MOST_MARKS = 80;

    private final Study study;
    private final Fit fit;
    private final Job job;
    private final Design specimen;
    private final Observations all;
    private final Scalar x;
    private final Ruler ruler;
    private final Unit unit;

    FitView(Study study, Fit fit, Job job) {
        this.study = study;
        this.fit = fit;
        this.job = job;
        specimen = FitKind.specimen(study);
        all = FitKind.data(study, specimen, job);
        x = all.inputs().get(0);
        List<Double> places = IntStream.range(0, all.size())
                .mapToObj(i -> all.input(i, 0))
                .distinct()
                .sorted()
                .toList();
        boolean smooth = x instanceof Quantity number && !number.isWhole() && places.size() > 1;
        Variation.Kind kind = fit.vary() != null && fit.vary().kind() == Variation.Kind.LOGARITHMIC
                ? Variation.Kind.LOGARITHMIC
                : Variation.Kind.EVEN;
        ruler = new Ruler(
                smooth
                        ? Variation.range(
                                (Quantity) x, kind, places.get(0), places.get(places.size() - 1), CURVE_POINTS)
                        : Variation.listed(x, places),
                study.display());
        unit = study.display().unit(all.output().unit());
    }

    Figure figure() {
        Observations used = all.select(fit.ranges(), true);
        Observations unused = all.select(fit.ranges(), false);
        Text name = fit.isOfPoints()
                ? Text.name(FitKind.points(study).orElseThrow().name())
                : Text.prose(against(specimen, fit, study.display()));
        List<Series> series = new ArrayList<>(List.of(points(name, used, used::measured)));
        if (unused.size() > 0) {
            series.add(new Series(
                    Text.prose("outside the range"), 7, Series.Kind.CLOUD, readings(unused, unused::measured)));
        }
        if (fit.free().isEmpty()) {
            return captioned(
                    new AnswerChart(
                            List.of(Text.prose("Choose the parameters to fit.")),
                            List.of(),
                            chart(series, Table.of(List.of(), List.of()), ruler.axis()),
                            Optional.empty(),
                            List.of()),
                    List.of());
        }
        Fitted fitted = new Fitted(specimen, fit.free(), used, job);
        series.addAll(curve(fitted));
        Series residuals = points(Text.EMPTY, used, fitted::residual);
        double largest = Math.max(
                residuals.readings().stream()
                        .mapToDouble(at -> Math.abs(at.y()))
                        .max()
                        .orElse(0),
                1e-6
                        * series.get(0).readings().stream()
                                .mapToDouble(at -> Math.abs(at.y()))
                                .max()
                                .orElse(0));
        Axis across = across(ruler.axis());
        LineChart lower = new LineChart(
                across,
                Axis.numbers(
                        "Residual",
                        "",
                        unit.symbol(),
                        Axis.around(
                                DoubleStream.of(-1.15 * largest, 1.15 * largest).summaryStatistics())),
                List.of(residuals),
                List.of(),
                List.of(),
                LineChart.Mode.PLAIN,
                Table.of(List.of(), List.of()),
                at -> Optional.empty());
        List<Text> details = new ArrayList<>(
                fitted.warnings().stream().map(Text::prose).map(Text::bold).toList());
        details.add(Text.prose(Message.of(
                "Points: {0}. Standard deviation of the residuals: {1}.",
                Numbers.count(used.size()), unit.show(fitted.scatter(), 3))));
        return captioned(
                new AnswerChart(
                        fitted.findings().stream()
                                .map(found -> Text.prose(sentence(found, study.display())))
                                .toList(),
                        details,
                        chart(series, table(fitted), across),
                        Optional.of(lower),
                        rows(fitted)),
                List.of(
                        fit.isOfPoints()
                                ? Message.of(
                                        "The intervals and the band take the model as right, and the errors of the points as independent and alike. A pattern in the residuals says that they are not.")
                                : computed()));
    }

    static Message computed() {
        return Message.of(
                "The points are computed, so an interval shows only how far the two calculations differ in shape.");
    }

    /** The other settings, in words. */
    static Message against(Design design, Fit fit, Display display) {
        Design other = design.with(fit.against());
        return Message.join(
                ", ",
                fit.against().keySet().stream()
                        .map(design.model()::parameter)
                        .map(set -> set instanceof Scalar scalar
                                ? display.named(scalar, other.get(scalar))
                                : display.told(other, set))
                        .toList());
    }

    private static Message sentence(Fitted.Finding found, Display display) {
        Message name = AxisTitles.withSymbol(
                found.parameter().label(), found.parameter().symbol());
        return Double.isNaN(found.deviation())
                ? Message.of("{0} = {1}, with no interval", name, show(found, found.value(), display))
                : Message.of(
                        "{0} = {1}; 95 % interval from {2} to {3}",
                        name,
                        show(found, found.value(), display),
                        show(found, found.low(), display),
                        show(found, found.high(), display));
    }

    /** With digits enough to tell the ends of the interval apart. */
    static String show(Fitted.Finding found, double figure, Display display) {
        double digits = Double.isNaN(found.deviation())
                ? 4
                : Math.ceil(Math.log10(Math.abs(found.value()) / found.deviation())) + 1;
        Measure measure = found.parameter().written() instanceof Unit own
                ? display.unit(own)
                : found.parameter().written();
        return Double.isNaN(figure)
                ? "–"
                : measure.show(figure, (int) Math.max(3, Math.min(6, Double.isNaN(digits) ? 3 : digits)));
    }

    private Figure captioned(AnswerChart shown, List<Message> remarks) {
        List<Variation> varied = Stream.concat(
                        Stream.of(ruler.variation()),
                        fit.free().stream().map(one -> Variation.listed(one, List.of(specimen.get(one)))))
                .toList();
        return Captions.of(
                shown,
                study.with(specimen),
                Message.EMPTY,
                Message.of(
                        "{0} against {1}, fitted by least squares",
                        AxisTitles.named(List.of(all.output())), Display.inSentence(x.label())),
                remarks,
                varied,
                Members.SINGLE);
    }

    /** With room for the outermost points. */
    private static Axis across(Axis tight) {
        double room = tight.categories().isEmpty() && !tight.logarithmic()
                ? 0.03 * tight.span().length()
                : 0;
        return new Axis(
                tight.title(),
                tight.unit(),
                new Span(tight.span().from() - room, tight.span().to() + room),
                tight.categories(),
                tight.logarithmic(),
                false);
    }

    private LineChart chart(List<Series> series, Table table, Axis across) {
        // A curve that runs away beyond the range must not flatten the points.
        DoubleSummaryStatistics heights = series.stream()
                .filter(one -> one.kind() == Series.Kind.POINTS
                        || one.kind() == Series.Kind.CLOUD
                        || fit.ranges().isEmpty())
                .flatMap(one -> one.readings().stream())
                .filter(Reading::exists)
                .mapToDouble(Reading::y)
                .summaryStatistics();
        return new LineChart(
                across,
                Axis.numbers(AxisTitles.of(List.of(all.output()), unit.symbol()), unit.symbol(), Axis.around(heights)),
                series,
                List.of(),
                List.of(),
                LineChart.Mode.PLAIN,
                table,
                at -> Optional.empty());
    }

    private Series points(Text name, Observations some, IntToDoubleFunction height) {
        boolean few = all.size() <= MOST_MARKS;
        return new Series(name, few ? 0 : 1, few ? Series.Kind.POINTS : Series.Kind.CLOUD, readings(some, height));
    }

    private List<Reading> readings(Observations some, IntToDoubleFunction height) {
        return IntStream.range(0, some.size())
                .mapToObj(i ->
                        new Reading(ruler.position(some.input(i, 0)), unit.fromEngine(height.applyAsDouble(i)), null))
                .toList();
    }

    private List<Series> curve(Fitted fitted) {
        Observations along = new Observations(
                List.of(x),
                all.output(),
                ruler.variation().values().stream()
                        .map(place -> new double[] {place, 0})
                        .toList());
        List<Fitted.Prediction> predicted = fitted.predict(along);
        List<Reading> line = readings(along, i -> predicted.get(i).value()).stream()
                .map(at -> Double.isNaN(at.y()) ? new Reading(at.x(), 0, "no result") : at)
                .toList();
        Series curve =
                new Series(Text.prose("fitted"), 0, ruler.isSmooth() ? Series.Kind.CURVE : Series.Kind.STEPS, line);
        return ruler.isSmooth()
                ? List.of(
                        curve,
                        band(
                                readings(
                                        along,
                                        i -> predicted.get(i).value()
                                                - predicted.get(i).margin()),
                                readings(
                                        along,
                                        i -> predicted.get(i).value()
                                                + predicted.get(i).margin())))
                : List.of(curve);
    }

    /** Places with no figure are bridged. */
    static Series band(List<Reading> lower, List<Reading> upper) {
        List<Reading> outline = new ArrayList<>(upper);
        Collections.reverse(outline);
        outline.addAll(lower);
        outline.removeIf(at -> Double.isNaN(at.y()));
        return new Series(Text.prose("95 % band"), 0, Series.Kind.AREA, outline);
    }

    private List<List<Text>> rows(Fitted fitted) {
        return Stream.concat(
                        Stream.of(List.of(
                                Text.prose("Parameter"),
                                Text.prose("Fitted value"),
                                Text.prose("Deviation"),
                                Text.prose("95 % from"),
                                Text.prose("95 % to"))),
                        fitted.findings().stream()
                                .map(found -> Stream.concat(
                                                Stream.of(found.parameter().label()),
                                                DoubleStream.of(
                                                                found.value(),
                                                                found.deviation(),
                                                                found.low(),
                                                                found.high())
                                                        .mapToObj(figure -> show(found, figure, study.display())))
                                        .map(Text::prose)
                                        .toList()))
                .toList();
    }

    private Table table(Fitted fitted) {
        Observations used = fitted.data();
        Unit own = used.output().unit();
        return new Table(
                List.of(
                        Table.heading(x),
                        Table.heading(used.output().key(study.model()), own),
                        Table.heading("fitted", own),
                        Table.heading("residual", own),
                        Table.heading("95 % margin", own)),
                sink -> {
                    List<Fitted.Prediction> predicted = fitted.predict(used);
                    for (int i = 0; i < used.size(); i++) {
                        sink.accept(List.of(
                                Cell.of(x, used.input(i, 0)),
                                Cell.of(used.measured(i), own),
                                Cell.of(predicted.get(i).value(), own),
                                Cell.of(fitted.residual(i), own),
                                Cell.of(predicted.get(i).margin(), own)));
                    }
                });
    }
}
