package lamella.studies.view;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Profile;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Trace;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.study.Pin;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Usage;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Job;

/** The chart of one profile, for the design or for a family of them. */
final class ProfilesView {
    /** Landmarks stand on peaks, and their labels above them. */
    private static final double HEADROOM = 1.08;

    private final Study study;
    private final Profile profile;
    private final Optional<Abscissa.Ratio> ratio;
    private final boolean upright;
    private final Unit along;
    private final Unit unit;
    private final List<Series> series = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    ProfilesView(Study study) {
        this.study = study;
        profile = Spelling.pick(
                study.views().profile(),
                study.model().profiles(),
                Profile::key,
                Message.quoting("a profile of {0}", study.model().key()));
        FigureStyle style = Styles.of(study.views(), View.PROFILES);
        // The limit of a utilisation is a level line.
        upright = profile.layout() == Profile.Layout.OVER_DEPTH
                || (style.manner().upright() && profile.layout() != Profile.Layout.UTILISATION);
        ratio = Abscissa.Ratio.of(style.ratio(), "x", profile.position().unit(), study.design());
        if (upright && ratio.isPresent()) {
            throw InputException.of("ratio: this profile runs over the depth, and its x axis is no position");
        }
        along = (upright ? style.y() : style.x())
                .unit(
                        ratio.isPresent()
                                ? Unit.NONE
                                : study.display().unit(profile.position().unit()));
        // The limit stands at 1, so a utilisation in percent is left to the axis.
        unit = profile.layout() == Profile.Layout.UTILISATION
                ? Unit.NONE
                : (upright ? style.x() : style.y())
                        .unit(study.display().unit(profile.quantity().unit()));
    }

    Figure figure(Job job) {
        List<Pin> pins = Ghosts.drawn(study);
        Members family = study.views().compared();
        List<Members.Member> members = family.about(study.design(), study.display());
        Usage.require(members.stream().map(Members.Member::design).toList(), profile);
        List<Design> designs = Stream.concat(
                        members.stream().map(Members.Member::design),
                        pins.stream().map(Pin::design))
                .toList();
        List<Result> results = job.map(
                designs.size(),
                Usage.effort(designs, List.of()),
                i -> designs.get(i).evaluate(Set.of(profile)));
        for (int pin = 0; pin < pins.size(); pin++) {
            List<Trace> traces = results.get(members.size() + pin).profiles().getOrDefault(profile, List.of());
            for (int i = 0; i < traces.size(); i++) {
                series.add(new Series(
                        Text.name(pins.get(pin).name()),
                        i,
                        Series.Kind.GHOST,
                        readings(traces.get(i), pins.get(pin).design())));
            }
        }
        List<Message> remarks = new ArrayList<>(BrokenRules.among(results.subList(0, members.size())));
        int style = 0;
        for (int i = 0; i < members.size(); i++) {
            Message name = members.get(i).title();
            List<Trace> traces = results.get(i).profiles().getOrDefault(profile, List.of());
            if (traces.isEmpty()) {
                remarks.add(Message.of(
                        "{0} {1}",
                        name.isEmpty() ? Message.of("No result.") : Message.of("No result for {0}.", name),
                        results.get(i).status() == Status.INVALID
                                ? results.get(i).notes().get(0).message()
                                : "Its settings do not give this profile."));
            }
            for (Trace trace : traces) {

                add(
                        traces.size() == 1 && !name.isEmpty() ? name : Message.join(", ", List.of(name, trace.name())),
                        style++,
                        trace,
                        members.get(i).design());
            }
        }
        return Captions.of(chart(), study, Message.of(profile.label()), remarks, List.of(), family)
                .remarking(Ghosts.remark(study))
                .remarking(Failures.among(results.subList(0, members.size())));
    }

    private void add(Message name, int style, Trace trace, Design design) {
        series.add(new Series(Text.prose(name), style, Series.Kind.CURVE, readings(trace, design)));
        for (Trace.Landmark landmark : trace.landmarks()) {
            Reading at = reading(position(landmark.position(), design), landmark.value());
            String figure = profile.layout() == Profile.Layout.UTILISATION
                    ? Numbers.utilisation(landmark.value(), 2)
                    : unit.show(landmark.value(), 4);
            markers.add(new Marker(
                    Marker.Kind.LANDMARK,
                    at.x(),
                    at.y(),
                    Text.prose(Message.of(
                            "{0}: {1} at {2}",
                            landmark.label(), figure, along.show(position(landmark.position(), design), 3))),
                    style));
        }
        trace.samples()
                .forEach(sample -> rows.add(List.of(
                        Cell.of(name.english()),
                        Cell.of(sample.position(), profile.position().unit()),
                        Cell.of(sample.value(), profile.quantity().unit()))));
    }

    private double position(double position, Design design) {
        return ratio.map(by -> by.of(position, design)).orElse(position);
    }

    private List<Reading> readings(Trace trace, Design design) {
        return trace.samples().stream()
                .map(sample -> reading(position(sample.position(), design), sample.value()))
                .toList();
    }

    private Reading reading(double position, double value) {
        return upright
                ? new Reading(unit.fromEngine(value), along.fromEngine(position), null)
                : new Reading(along.fromEngine(position), unit.fromEngine(value), null);
    }

    private Figure chart() {
        List<Reading> all =
                series.stream().flatMap(one -> one.readings().stream()).toList();
        DoubleSummaryStatistics positions =
                all.stream().mapToDouble(upright ? Reading::y : Reading::x).summaryStatistics();
        DoubleSummaryStatistics values =
                all.stream().mapToDouble(upright ? Reading::x : Reading::y).summaryStatistics();
        values.accept(0);
        if (!markers.isEmpty() && profile.layout() != Profile.Layout.UTILISATION) {
            values.accept(values.getMax() * HEADROOM);
        }
        Span reach = positions.getMax() > positions.getMin()
                ? new Span(positions.getMin(), positions.getMax())
                : Axis.around(positions);
        Axis position = ratio.map(by -> Axis.numbers(
                        by.title(profile.position().symbol(), profile.position().label())
                                .plus(along == Unit.NONE ? "" : " [%]"),
                        along.symbol(),
                        reach))
                .orElseGet(() -> Axis.numbers(
                        profile.position().label(), profile.position().symbol(), along.symbol(), reach));
        Axis quantity = Axis.numbers(
                profile.quantity().label(),
                profile.quantity().symbol(),
                unit.symbol(),
                profile.layout() == Profile.Layout.UTILISATION ? Axis.utilisations(values) : Axis.around(values));
        Table data = Table.of(
                List.of(
                        "curve",
                        Table.heading(
                                profile.position().label(), profile.position().unit()),
                        Table.heading(
                                profile.quantity().label(), profile.quantity().unit())),
                rows);
        LineChart.Mode mode = upright
                ? LineChart.Mode.UPRIGHT
                : profile.layout() == Profile.Layout.UTILISATION ? LineChart.Mode.LIMITED : LineChart.Mode.PLAIN;
        Axis vertical = upright
                ? profile.layout() == Profile.Layout.OVER_DEPTH ? position.invert() : position
                : profile.layout() == Profile.Layout.DOWNWARD ? quantity.invert() : quantity;
        return new LineChart(
                upright ? quantity : position,
                vertical,
                series,
                markers,
                List.of(),
                mode,
                data,
                point -> Optional.empty());
    }
}
