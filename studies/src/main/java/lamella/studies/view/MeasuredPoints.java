package lamella.studies.view;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Series;
import lamella.studies.figure.FigureStyle;
import lamella.studies.study.PointSet;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Reading;

/** Published and measured points among a chart's curves. */
final class MeasuredPoints {
    private static final int MOST_NAMED = 5;

    private MeasuredPoints() {}

    /** The place of the curve that a set names, or of the only one of its output; else −1. Nearness proves nothing. */
    static int owner(PointSet set, List<Curves.Curve> curves) {
        List<Integer> alike = IntStream.range(0, curves.size())
                .filter(i -> curves.get(i).target().equals(set.y()))
                .filter(i -> set.curve().isEmpty()
                        || FigureStyle.isSameName(
                                set.curve(), curves.get(i).member().name()))
                .boxed()
                .toList();
        return alike.size() == 1 ? alike.get(0) : -1;
    }

    static Stream<Reading> among(List<Series> series) {
        return series.stream().filter(Series::isPoints).flatMap(one -> one.readings().stream());
    }

    /** The remark on points that the x axis does not reach, if there are any. */
    static List<Message> beyond(List<Series> series, Axis axis) {
        List<Reading> missing =
                among(series).filter(point -> !axis.span().contains(point.x())).toList();
        List<String> places = Stream.concat(
                        missing.stream().limit(MOST_NAMED).map(point -> axis.show(point.x())),
                        Stream.of("…").filter(more -> missing.size() > MOST_NAMED))
                .toList();
        return missing.isEmpty()
                ? List.of()
                : List.of(Message.of(
                        "Points outside the chart, and not drawn: {0}, at {1}.",
                        missing.size(), Message.join(", ", places)));
    }
}
