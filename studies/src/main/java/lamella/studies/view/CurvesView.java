package lamella.studies.view;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.chart.Ruler;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.study.Pin;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** The chart of a study's curves. */
final class CurvesView {
    private static final int MOST_GAP_REMARKS = 2;
    private static final double CHEAP_MICROSECONDS = 500;
    private static final int MOST_AGREEMENTS = 3;

    private final Study study;
    private final Design design;
    private final Curves spec;
    private final Ruler ruler;
    private final Abscissa abscissa;
    private final Unit unit;

    CurvesView(Study study) {
        this.study = study;
        design = study.design();
        spec = study.views().curves();
        ruler = new Ruler(spec.x().resolved(design), study.display());
        abscissa = Abscissa.of(ruler, Styles.of(study.views(), View.CURVES), design);
        unit = spec.relative() && !spec.reference().isEmpty()
                ? Unit.PERCENT
                : spec.y().isEmpty()
                        ? Unit.NONE
                        : study.display().unit(spec.y().get(0).unit());
    }

    Figure figure(Detail detail, Job job) {
        boolean few = study.views().get(Views.NEAR)
                && spec.y().isEmpty()
                && spec.members().equals(Members.SINGLE);
        List<Curves.Curve> all =
                (few ? NearChecks.withGoverning(spec, design) : spec).compute(design, study.display(), detail, job);
        List<Curves.Curve> curves =
                few ? NearChecks.among(all, design.get(spec.x().parameter())) : all;
        List<Integer> styles = few
                ? NearChecks.styles(curves, design.model())
                : IntStream.range(0, curves.size()).boxed().toList();
        List<Series> series = new ArrayList<>();
        for (Pin pin : Ghosts.drawn(study)) {
            List<Curves.Curve> ghosts = Ghosts.of(pin, few ? spec.withY(List.of(Target.GOVERNING)) : spec, detail, job);
            for (int i = 0; i < ghosts.size(); i++) {
                series.add(new Series(
                        Text.name(pin.name()),
                        few ? Series.ENVELOPE : i,
                        Series.Kind.GHOST,
                        shown(ghosts.get(i).readings(), ghosts.get(i).member().design())));
            }
        }
        List<Marker> markers = new ArrayList<>(current(curves));
        for (int i = 0; i < curves.size(); i++) {
            Curves.Curve curve = curves.get(i);
            List<Reading> readings = shown(curve.readings(), curve.member().design());
            series.add(new Series(
                    name(curve), styles.get(i), ruler.isSmooth() ? Series.Kind.CURVE : Series.Kind.STEPS, readings));
            if (!spec.reference().isEmpty() && ruler.isSmooth()) {
                markers.addAll(agreements(readings, i));
            }
            for (Limits.Limit limit : curve.limits()) {
                markers.add(new Marker(
                        Marker.Kind.CROSSING,
                        abscissa.position(limit.value(), curve.member().design()),
                        1,
                        Text.prose(abscissa.show(limit, curve.member().design())),
                        styles.get(i)));
            }
        }
        addPoints(few ? all : curves, few, series, markers);
        List<Design> designs =
                curves.stream().map(curve -> curve.member().design()).distinct().toList();
        Design first = designs.isEmpty() ? design : designs.get(0);
        Axis across = abscissa.axis(designs.isEmpty() ? List.of(design) : designs);
        // Where each curve has a ratio of its own, no band holds for all.
        boolean shared = across.span().equals(abscissa.axis(List.of(first)).span())
                && designs.stream()
                                .map(one -> abscissa.position(ruler.variation().to(), one))
                                .distinct()
                                .count()
                        < 2;
        BrokenRules.Along rules =
                new BrokenRules.Along(curves, ruler, detail == Detail.FULL || spec.effort(design) < CHEAP_MICROSECONDS);
        Function<List<Span>, List<Span>> placed = spans -> spans.stream()
                .filter(span -> shared)
                .map(span -> abscissa.place(span, first))
                .toList();
        LineChart chart = new LineChart(
                across,
                yAxis(series, markers),
                series,
                markers,
                placed.apply(commonGaps(curves)),
                spec.hasLimit() ? LineChart.Mode.LIMITED : LineChart.Mode.PLAIN,
                table(few && all.size() > 1 ? all.subList(1, all.size()) : all),
                point -> Optional.of(design.with(spec.x().parameter(), abscissa.value(point.getX(), design))),
                placed.apply(rules.shared()));
        List<Message> remarks = Stream.of(rules.remark(), MeasuredPoints.beyond(series, across), gapRemarks(curves))
                .flatMap(List::stream)
                .toList();
        Message subject = Message.of(
                spec.reference().isEmpty() ? "{0} against {1}" : "{0} against {1}, as its difference from one curve",
                AxisTitles.named(spec.y()),
                abscissa.name());
        return Captions.of(chart, study, Message.EMPTY, subject, remarks, List.of(spec.x()), spec.members())
                .remarking(Ghosts.remark(study))
                .remarking(
                        showsAllChecks()
                                        || !ruler.isSmooth()
                                        || !Styles.of(study.views()).shows(FigureStyle.Part.LIMIT_LABELS)
                                        || !rules.exact()
                                ? List.of()
                                : Failures.limits(spec, curves, abscissa));
    }

    /** Where a difference changes its sign, between the plotted points; none if it only wavers about zero. */
    private List<Marker> agreements(List<Reading> readings, int style) {
        List<Marker> zeros = new ArrayList<>();
        for (int i = 1; i < readings.size(); i++) {
            Reading a = readings.get(i - 1);
            Reading b = readings.get(i);
            if (a.exists() && b.exists() && a.y() * b.y() < 0) {
                double x = a.x() + (b.x() - a.x()) * a.y() / (a.y() - b.y());
                zeros.add(new Marker(Marker.Kind.CROSSING, x, 0, Text.prose(abscissa.roughly(x)), style));
            }
        }
        return zeros.size() > MOST_AGREEMENTS ? List.of() : zeros;
    }

    private List<Reading> shown(List<Reading> readings, Design of) {
        return readings.stream()
                .map(reading -> new Reading(
                        abscissa.position(reading.x(), of),
                        unit.fromEngine(reading.y()),
                        reading.absence(),
                        reading.breaksRule(),
                        null,
                        reading.designFails() && !showsAllChecks()))
                .toList();
    }

    private boolean showsAllChecks() {
        return spec.reference().isEmpty() && (spec.y().isEmpty() || spec.y().contains(Target.GOVERNING));
    }

    private Text name(Curves.Curve curve) {
        Message member = curve.member().title();
        if (spec.y().size() == 1 && !member.isEmpty()) {
            return Text.prose(member);
        }
        String label = curve.target().label();
        return member.isEmpty()
                ? Text.prose(label)
                : Text.prose(Message.of("{0}, {1}", member, Display.inSentence(label)));
    }

    /** The design itself; among variants, which may all differ from it, each of them at the design's x. */
    private List<Marker> current(List<Curves.Curve> curves) {
        double x = design.get(spec.x().parameter());
        List<Reading> readings = new ArrayList<>();
        if (spec.members().variants().isEmpty() && spec.reference().isEmpty()) {
            (spec.y().isEmpty() ? List.of(Target.GOVERNING) : spec.y())
                    .forEach(target -> readings.addAll(shown(List.of(target.reading(design, x)), design)));
        } else {
            curves.stream()
                    .filter(curve -> spec.members().variation() == null
                            || curve.member().design().equals(design))
                    .forEach(curve -> readings.addAll(
                            shown(List.of(reading(curve, x)), curve.member().design())));
        }
        return readings.stream()
                .filter(Reading::exists)
                .map(reading -> new Marker(Marker.Kind.CURRENT, reading.x(), reading.y(), Text.EMPTY, 0))
                .toList();
    }

    private Reading reading(Curves.Curve curve, double x) {
        Function<Members.Member, Reading> read =
                member -> curve.target().reading(member.design().with(spec.x().parameter(), x), x);
        Reading own = read.apply(curve.member());
        if (spec.reference().isEmpty()) {
            return own;
        }
        Members.Member reference = spec.members().about(design, study.display()).get(spec.referenceIndex(design));
        return spec.difference(own, read.apply(reference));
    }

    private void addPoints(List<Curves.Curve> curves, boolean few, List<Series> series, List<Marker> markers) {
        List<String> names =
                study.points().stream().map(PointSet::name).distinct().toList();
        for (PointSet set : study.points()) {
            if (spec.reference().isEmpty()
                    && set.x().equals(spec.x().parameter())
                    && curves.stream().anyMatch(curve -> curve.target().equals(set.y()))) {
                int owner = MeasuredPoints.owner(set, curves);
                List<Reading> readings = shown(
                        set.points().stream()
                                .map(point -> new Reading(point.x(), point.y(), null))
                                .toList(),
                        owner < 0 ? design : curves.get(owner).member().design());
                series.add(
                        owner < 0 || few || curves.size() == 1
                                ? new Series(
                                        Text.name(set.name()), names.indexOf(set.name()), Series.Kind.POINTS, readings)
                                : new Series(Text.name(set.name()), owner, Series.Kind.MARKS, readings));
                for (int i = 0; i < readings.size(); i++) {
                    markers.add(new Marker(
                            Marker.Kind.LABEL,
                            readings.get(i).x(),
                            readings.get(i).y(),
                            Text.name(set.points().get(i).label()),
                            -1));
                }
            }
        }
    }

    private Axis yAxis(List<Series> series, List<Marker> markers) {
        // Only its two ends are read, so the figures between them are not added up.
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Series one : series) {
            for (Reading reading : one.readings()) {
                if (reading.exists() && !(reading.y() >= range.getMin() && reading.y() <= range.getMax())) {
                    range.accept(reading.y());
                }
            }
        }
        List<Target> y = spec.y();
        boolean utilisation = y.isEmpty() || y.get(0).isUtilisation();
        if (!spec.reference().isEmpty()) {
            range.accept(0);
            return Axis.numbers(
                    AxisTitles.of(y, "")
                            .plus(": ")
                            .plus(Text.prose(Message.of(
                                    "difference from {0}",
                                    spec.members()
                                            .about(design, study.display())
                                            .get(spec.referenceIndex(design))
                                            .title())))
                            .plus(unit == Unit.NONE ? "" : " [" + unit.symbol() + "]"),
                    unit.symbol(),
                    Axis.around(range));
        }
        markers.stream()
                .filter(marker -> marker.kind() == Marker.Kind.CURRENT)
                .forEach(marker -> range.accept(marker.y()));
        Span usual = utilisation ? Axis.utilisations(range) : Axis.around(range);
        DoubleSummaryStatistics measured =
                MeasuredPoints.among(series).mapToDouble(Reading::y).summaryStatistics();
        return Axis.numbers(
                AxisTitles.of(y, unit.symbol()),
                unit.symbol(),
                new Span(
                        measured.getMin() < usual.from() ? Axis.around(range).from() : usual.from(),
                        measured.getMax() > usual.to() ? Axis.around(range).to() : usual.to()));
    }

    /** Where no curve has a figure. */
    private List<Span> commonGaps(List<Curves.Curve> curves) {
        List<Span> gaps = new ArrayList<>();
        List<Reading> along = curves.isEmpty() ? List.of() : curves.get(0).readings();
        Span whole = ruler.axis().span();
        int start = 0;
        for (int i = 0; i <= along.size(); i++) {
            int at = i;
            if (i == along.size()
                    || curves.stream()
                            .anyMatch(curve -> curve.readings().get(at).exists())) {
                if (i > start) {
                    gaps.add(new Span(
                            start == 0 ? whole.from() : edge(along.get(start), along.get(start - 1)),
                            i == along.size() ? whole.to() : edge(along.get(i - 1), along.get(i))));
                }
                start = i + 1;
            }
        }
        return gaps;
    }

    /** A gap reaches the end of a curve, and halfway to a separate design. */
    private double edge(Reading missing, Reading present) {
        double end = ruler.position(present.x());
        return ruler.isSmooth() ? end : (ruler.position(missing.x()) + end) / 2;
    }

    private List<Message> gapRemarks(List<Curves.Curve> curves) {
        Map<Object, Message> byReason = new LinkedHashMap<>();
        Axis axis = ruler.axis();
        for (Curves.Curve curve : curves) {
            for (Limits.Gap gap : curve.gaps()) {
                String from = axis.show(ruler.position(gap.from()));
                String to = axis.show(ruler.position(gap.to()));
                Message whose = curve.member().title();
                Message where = whose.isEmpty()
                        ? Message.of(from.equals(to) ? "No result at {0}." : "No result from {0} to {1}.", from, to)
                        : Message.of(
                                from.equals(to) ? "No result for {0} at {1}." : "No result for {0} from {1} to {2}.",
                                whose,
                                from,
                                to);
                byReason.putIfAbsent(
                        Objects.requireNonNullElse(gap.cause(), gap.reason()), Message.of("{0} {1}", where, gap.why()));
            }
        }
        return byReason.values().stream().limit(MOST_GAP_REMARKS).toList();
    }

    /** In each quantity's own unit, whatever the window shows. */
    private Table table(List<Curves.Curve> curves) {
        Scalar x = spec.x().parameter();
        List<String> header = new ArrayList<>(List.of(Table.heading(x)));
        Function<Curves.Curve, Unit> units =
                curve -> unit == Unit.PERCENT ? unit : curve.target().unit();
        for (Curves.Curve curve : curves) {
            String name = curve.target().key(design.model())
                    + (curve.member().name().isEmpty()
                            ? ""
                            : " (" + curve.member().name() + ")");
            header.add(Table.heading(
                    spec.reference().isEmpty() ? name : name + " less " + spec.reference(), units.apply(curve)));
        }
        return new Table(header, sink -> {
            for (int i = 0; !curves.isEmpty() && i < curves.get(0).readings().size(); i++) {
                List<Cell> row = new ArrayList<>(
                        List.of(Cell.of(x, curves.get(0).readings().get(i).x())));
                for (Curves.Curve curve : curves) {
                    row.add(
                            curve.readings().get(i).exists()
                                    ? Cell.of(curve.readings().get(i).y(), units.apply(curve))
                                    : Cell.EMPTY);
                }
                sink.accept(row);
            }
        });
    }
}
