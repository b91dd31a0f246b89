package lamella.studies.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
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
import lamella.studies.study.Styles;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variant;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Draws the first free parameter of a fit that is made anew for each value of another, beside the rules that it could replace. */
final class RefitView {
    /** A fit, or why there is none. */
    private record Attempt(Optional<Fitted> fitted, Message trouble) {
        Optional<Fitted.Finding> first() {
            return fitted.filter(Fitted::converged)
                    .map(found -> found.findings().get(0));
        }
    }

    /** About how many runs of the model one fit takes. */
    private static final int RUNS = 300;

    private final Study study;
    private final Fit fit;
    private final Variation each;
    private final Quantity shown;

    RefitView(Study study, Fit fit, Variation each) {
        this.study = study;
        this.fit = fit;
        this.each = each;
        shown = fit.free().get(0);
    }

    static Variation axis(Variation each, Design design, Detail detail) {
        Variation axis = each.resolved(design)
                .counted(detail.affords(RUNS * design.model().effort(design), 5, 41));
        Ceiling.CURVE_POINTS.require(axis.count());
        return axis;
    }

    Figure figure(Detail detail, Job job) {
        Design design = study.design();
        List<Variation> varied =
                Stream.concat(Stream.of(each), Stream.ofNullable(fit.vary())).toList();
        Usage.require(List.of(design), varied, List.of());
        if (fit.free().contains(each.parameter())) {
            throw InputException.of(
                    "{0} is free, so the fit cannot be made for each value of it",
                    each.parameter().key());
        }
        Variation axis = axis(each, design, detail);
        Ruler ruler = new Ruler(axis, study.display());
        Abscissa abscissa = Abscissa.of(ruler, Styles.of(study.views()), design);
        List<Design> designs = axis.values().stream()
                .map(value -> design.with(axis.parameter(), value))
                .toList();
        List<Attempt> attempts =
                job.map(designs.size(), RUNS * design.model().effort(design), i -> attempt(designs.get(i), job));
        if (attempts.stream().allMatch(attempt -> attempt.fitted.isEmpty())) {
            throw new InputException(attempts.get(0).trouble);
        }
        Unit unit = study.display().unit(shown);
        Function<IntToDoubleFunction, List<Reading>> along = figure -> IntStream.range(0, axis.count())
                .mapToObj(i -> new Reading(
                        abscissa.position(axis.at(i), design), unit.fromEngine(figure.applyAsDouble(i)), null))
                .toList();
        List<IntToDoubleFunction> columns = new ArrayList<>(Stream.<ToDoubleFunction<Fitted.Finding>>of(
                        Fitted.Finding::value, Fitted.Finding::low, Fitted.Finding::high)
                .<IntToDoubleFunction>map(part ->
                        i -> attempts.get(i).first().map(part::applyAsDouble).orElse(Double.NaN))
                .toList());
        List<Series> series =
                new ArrayList<>(List.of(line(Text.prose("fitted"), 0, along.apply(columns.get(0)), ruler)));
        if (ruler.isSmooth()) {
            series.add(FitView.band(along.apply(columns.get(1)), along.apply(columns.get(2))));
        }
        for (int v = 0; v < fit.beside().size(); v++) {
            Variant variant = fit.beside().get(v);
            Target rule = Target.parse("values." + shown.key(), design.model());
            double[] figures = designs.stream()
                    .map(one -> rule.reading(one.with(variant.settings()), 0))
                    .mapToDouble(at -> at.exists() ? at.y() : Double.NaN)
                    .toArray();
            columns.add(i -> figures[i]);
            series.add(line(Text.name(variant.name()), v + 1, along.apply(i -> figures[i]), ruler));
        }
        Span heights = Axis.around(series.stream()
                .flatMap(one -> one.readings().stream())
                .filter(Reading::exists)
                .mapToDouble(Reading::y)
                .summaryStatistics());
        LineChart chart = new LineChart(
                abscissa.axis(List.of(design)),
                Axis.numbers(shown.label(), shown.symbol(), unit.symbol(), heights),
                series,
                List.of(),
                List.of(),
                LineChart.Mode.PLAIN,
                table(axis, columns),
                at -> Optional.of(design.with(axis.parameter(), abscissa.value(at.getX(), design))));
        Observations data = attempts.stream()
                .flatMap(attempt -> attempt.fitted.stream())
                .findFirst()
                .orElseThrow()
                .data();
        List<Message> remarks = new ArrayList<>(attempts.stream()
                .map(Attempt::trouble)
                .filter(trouble -> !trouble.isEmpty())
                .distinct()
                .limit(2)
                .toList());
        if (!fit.isOfPoints()) {
            Scalar over = data.inputs().get(0);
            remarks.add(Message.of(
                    "At each point, {0} is fitted to that of {1}, as {2} runs from {3} to {4}.",
                    Display.inSentence(data.output().label()),
                    FitView.against(design, fit, study.display()),
                    Display.inSentence(over.label()),
                    study.display().show(over, data.input(0, 0)),
                    study.display().show(over, data.input(data.size() - 1, 0))));
            remarks.add(FitView.computed());
        }
        return Captions.of(
                chart,
                study,
                Message.EMPTY,
                Message.of(
                        "{0} against {1}, fitted by least squares",
                        AxisTitles.withSymbol(shown.label(), shown.symbol()), abscissa.name()),
                remarks,
                Stream.concat(
                                varied.stream(),
                                fit.free().stream().map(one -> Variation.listed(one, List.of(design.get(one)))))
                        .toList(),
                Members.SINGLE);
    }

    private Attempt attempt(Design design, Job job) {
        try {
            Fitted fitted = new Fitted(
                    design, fit.free(), FitKind.data(study, design, job).select(fit.ranges(), true), job);
            return new Attempt(
                    Optional.of(fitted), fitted.warnings().stream().findFirst().orElse(Message.EMPTY));
        } catch (InputException e) {
            return new Attempt(Optional.empty(), e.message());
        }
    }

    private static Series line(Text name, int style, List<Reading> readings, Ruler ruler) {
        return new Series(
                name,
                style,
                ruler.isSmooth() ? Series.Kind.CURVE : Series.Kind.STEPS,
                readings.stream()
                        .map(at -> Double.isNaN(at.y()) ? new Reading(at.x(), 0, "no result") : at)
                        .toList());
    }

    private Table table(Variation axis, List<IntToDoubleFunction> columns) {
        return Table.of(
                Stream.concat(
                                Stream.of(Table.heading(axis.parameter())),
                                Stream.concat(
                                                Stream.of(shown.key(), "95 % from", "95 % to"),
                                                fit.beside().stream().map(Variant::name))
                                        .map(name -> Table.heading(name, shown.unit())))
                        .toList(),
                IntStream.range(0, axis.count())
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(Cell.of(axis.parameter(), axis.at(i))),
                                        columns.stream()
                                                .map(column -> column.applyAsDouble(i))
                                                .map(figure -> Double.isNaN(figure)
                                                        ? Cell.EMPTY
                                                        : Cell.of(figure, shown.unit())))
                                .toList())
                        .toList());
    }
}
