package lamella.studies.view;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Part;
import lamella.engine.model.Script;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Coordinates;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.chart.ParallelChart;
import lamella.studies.chart.Series;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Candidate;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Shortlist;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.work.Job;

/** The charts of a search. */
public final class OptimiseView {
    private OptimiseView() {}

    /** What a search comes down to: its shortlist, but the Pareto front of one scheme, and the cloud where nothing qualifies. */
    @Internal
    public static Figure answer(Study study, Outcome outcome, Job job) {
        return hasShortlist(outcome) ? shortlist(study, Shortlist.of(outcome, job)) : figure(study, outcome);
    }

    @Internal
    public static boolean hasShortlist(Outcome outcome) {
        return outcome.best().isPresent()
                && (outcome.search().objectives().size() == 1
                        || Shortlist.scheme(outcome).isPresent());
    }

    /** With what the sheet itself says that each scheme leaves out. A part's many assumptions are in the report. */
    @Internal
    public static Figure shortlist(Study study, Shortlist list) {
        Outcome outcome = list.outcome();
        List<Message> remarks = new ArrayList<>(List.of(Message.join(" ", outcome.sentences())));
        List<Part> parts = study.model().script().map(Script::parts).orElse(List.of());
        List<Message> omitted = list.options().stream()
                .flatMap(option -> option.result().stream())
                .flatMap(result -> result.assumptions().stream())
                .filter(sentence -> !parts.isEmpty()
                        && parts.stream().noneMatch(part -> sentence.english().startsWith(part.label() + ": ")))
                .collect(Collectors.groupingBy(sentence -> sentence, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder())) // what holds for all comes first
                .map(Map.Entry::getKey)
                .toList();
        remarks.addAll(omitted.isEmpty() ? List.of() : List.of(Message.join(" ", omitted)));
        return Captions.of(
                new ShortlistFigure(list, study.display()),
                study.with(outcome.design()),
                list.isOfSchemes()
                        ? Message.of("The best design of each scheme, subject to a qualified engineer's review")
                        : Message.of("The best design and the next best"),
                remarks,
                outcome.axes(),
                Members.SINGLE);
    }

    /** The Pareto front for two objectives, and parallel coordinates for one. */
    public static Figure figure(Study study, Outcome outcome) {
        return outcome.search().objectives().size() == 2
                ? front(study, outcome)
                : parallel(
                        study,
                        new Coordinates(outcome, study.display()),
                        Map.of(),
                        outcome.candidates().isEmpty() ? -1 : 0);
    }

    public static Figure parallel(Study study, Coordinates coordinates, Map<Integer, Span> brushes, int chosen) {
        return captioned(
                new ParallelChart(coordinates, brushes, chosen),
                study,
                coordinates.outcome(),
                "One line for each design tried");
    }

    /** The first objective against the second, or against the utilisation where there is only one. */
    public static Figure front(Study study, Outcome outcome) {
        Display display = study.display();
        List<Objective> objectives = outcome.search().objectives();
        boolean two = objectives.size() == 2;
        Objective second = two ? objectives.get(1) : new Objective(Objective.Kind.OUTPUT, Target.GOVERNING);
        Function<Candidate, Reading> place = candidate -> new Reading(
                display.unit(objectives.get(0).unit()).fromEngine(candidate.objective(0)),
                two ? display.unit(second.unit()).fromEngine(candidate.objective(1)) : candidate.utilisation(),
                null);
        List<Candidate> acceptable =
                outcome.candidates().stream().filter(Candidate::acceptable).toList();
        List<Reading> cloud = acceptable.stream().map(place).toList();
        List<Reading> front = outcome.front().stream().map(place).toList();
        List<Reading> framed = front.size() > 2 ? front : cloud;
        Axis x = axis(objectives.get(0), display, framed.stream().mapToDouble(Reading::x));
        Axis y = axis(second, display, framed.stream().mapToDouble(Reading::y));
        List<Series> series = List.of(
                new Series(Text.prose("acceptable"), 5, Series.Kind.CLOUD, cloud),
                new Series(Text.prose(two ? "Pareto front" : "optimum"), 1, Series.Kind.STEPS, front));
        Function<Point2D, Optional<Design>> nearest = point -> (two ? outcome.front() : acceptable)
                .stream()
                        .min(Comparator.comparingDouble(candidate -> Math.hypot(
                                (place.apply(candidate).x() - point.getX())
                                        / x.span().length(),
                                (place.apply(candidate).y() - point.getY())
                                        / y.span().length())))
                        .map(outcome::design);
        OptionalDouble across =
                objectives.get(0).of(study.design(), outcome.search().rates());
        OptionalDouble up = second.of(study.design(), outcome.search().rates());
        List<Marker> current = across.isEmpty() || up.isEmpty()
                ? List.of()
                : List.of(new Marker(
                        Marker.Kind.CURRENT,
                        display.unit(objectives.get(0).unit()).fromEngine(across.getAsDouble()),
                        display.unit(second.unit()).fromEngine(up.getAsDouble()),
                        Text.EMPTY,
                        0));
        LineChart chart = new LineChart(
                x, y, series, current, List.of(), LineChart.Mode.PLAIN, outcome.table(outcome.candidates()), nearest);
        return captioned(chart, study, outcome, "One dot for each acceptable design");
    }

    /** The optimum or the nearest miss in a line: "h = 1360 mm, GL28h: timber volume 9.2 m³". */
    public static String describe(Outcome outcome, Candidate candidate, Display display) {
        return description(outcome, candidate, display).english();
    }

    private static Message description(Outcome outcome, Candidate candidate, Display display) {
        List<Objective> objectives = outcome.search().objectives();
        List<Message> settings = Optimum.sizes(outcome.design(candidate), outcome.axes(), display);
        List<Message> figures = new ArrayList<>();
        for (int i = 0; i < objectives.size(); i++) {
            figures.add(Message.of(
                    "{0} {1}",
                    Display.inSentence(objectives.get(i).label()),
                    objectives.get(i).show(candidate.objective(i), display)));
        }
        candidate
                .governing()
                .ifPresent(check -> figures.add(Message.of(
                        "η = {0} ({1})",
                        Numbers.utilisation(candidate.utilisation(), 3), Display.inSentence(check.label()))));
        return Message.of("{0}: {1}", Message.join("; ", settings), Message.join(", ", figures));
    }

    private static Axis axis(Objective objective, Display display, DoubleStream figures) {
        return Axis.numbers(
                objective.label(), "", objective.unitName(display), Axis.around(figures.summaryStatistics()));
    }

    private static Figure captioned(Figure chart, Study study, Outcome outcome, String kind) {
        List<Message> remarks = new ArrayList<>(List.of(Message.join(" ", outcome.sentences())));
        if (outcome.search().objectives().size() == 1) {
            outcome.best()
                    .ifPresent(
                            best -> remarks.add(Message.of("Best: {0}.", description(outcome, best, study.display()))));
        }
        outcome.nearestMiss()
                .ifPresent(miss ->
                        remarks.add(Message.of("Nearest miss: {0}.", description(outcome, miss, study.display()))));
        return Captions.of(
                chart, study.with(outcome.design()), Message.of(kind), remarks, outcome.axes(), Members.SINGLE);
    }
}
