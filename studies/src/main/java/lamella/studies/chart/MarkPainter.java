package lamella.studies.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.text.Message;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.FigureStyle.LegendPlace;
import lamella.studies.figure.FigureStyle.Part;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Reading;

/** Paints what stands on the curves of a line chart: the current design, points, limits, names and notes. */
record MarkPainter(Canvas canvas, LineChart chart, Plot plot, Pens pens, Labels labels) {
    private static final int MOST_LABELS = 60;
    private static final double GLYPH = 10;

    void paint() {
        List<Marker> visible = Stream.concat(chart.markers().stream(), peaks())
                .filter(marker -> plot.shows(marker.x(), marker.y()))
                .filter(marker ->
                        marker.kind() != Marker.Kind.CURRENT || canvas.style().shows(Part.CURRENT_DESIGN))
                .map(one -> new Marker(one.kind(), one.x(), one.y(), canvas.said(one.label()), one.style()))
                .toList();
        for (Marker marker : visible) {
            labels.reserve(at(marker).getX(), at(marker).getY(), marker.kind() == Marker.Kind.CURRENT ? 7 : 3.5);
        }
        Glyphs.current(
                canvas,
                visible.stream()
                        .filter(marker -> marker.kind() == Marker.Kind.CURRENT)
                        .map(this::at)
                        .toList());
        paintPoints();
        visible.stream()
                .filter(MarkPainter::isOnCurve)
                .forEach(marker -> canvas.fill(
                        Glyphs.shape(0, at(marker).getX(), at(marker).getY(), 2.8), pens.colour(marker.style())));
        List<Marker> labelled = visible.stream()
                .filter(marker -> !marker.label().isEmpty()
                        && (!isOnCurve(marker) || canvas.style().shows(Part.LIMIT_LABELS)))
                .limit(MOST_LABELS)
                .toList();
        boolean named = canvas.style().legend() == LegendPlace.ON_CURVES;
        if (!labelled.isEmpty() || named || !canvas.style().notes().isEmpty()) {
            avoidLines();
        }
        paintLimits(labelled.stream()
                .filter(marker -> marker.kind() == Marker.Kind.CROSSING)
                .toList());
        plot.paintNotes(canvas, labels);
        chart.series().stream().filter(one -> named && Pens.isLine(one)).forEach(this::paintName);
        for (Marker marker : labelled.stream()
                .filter(one -> one.kind() != Marker.Kind.CROSSING)
                .toList()) {
            double clear = rises(marker) ? -3 * Math.PI / 4 : -Math.PI / 4;
            labels.write(
                    canvas,
                    marker.label(),
                    at(marker),
                    isOnCurve(marker) ? clear : clear + Math.PI,
                    isOnCurve(marker)
                            ? pens.textColour(marker.style())
                            : canvas.palette().ink());
        }
    }

    /** Where an author asks for them: the furthest point on either side of 0, of each curve that has no landmarks of its own. */
    private Stream<Marker> peaks() {
        boolean upright = chart.mode() == LineChart.Mode.UPRIGHT;
        ToDoubleFunction<Reading> figure = upright ? Reading::x : Reading::y;
        return chart.series().stream()
                .filter(one -> canvas.style().manner().peaks() && Pens.isLine(one))
                .filter(one -> chart.markers().stream()
                        .noneMatch(own -> own.kind() == Marker.Kind.LANDMARK && own.style() == one.style()))
                .flatMap(one -> {
                    double largest = one.readings().stream()
                            .filter(Reading::exists)
                            .mapToDouble(at -> Math.abs(figure.applyAsDouble(at)))
                            .max()
                            .orElse(0);
                    return Stream.of(1, -1)
                            .flatMap(side -> one.readings().stream()
                                    .filter(at -> at.exists() && side * figure.applyAsDouble(at) > 1e-3 * largest)
                                    .max(Comparator.comparingDouble(at -> side * figure.applyAsDouble(at)))
                                    .stream())
                            .map(at -> new Marker(
                                    Marker.Kind.LANDMARK,
                                    at.x(),
                                    at.y(),
                                    Text.prose(Message.of(
                                            "{0} at {1}",
                                            upright ? plot.showX(at.x()) : plot.showY(at.y()),
                                            upright ? plot.showY(at.y()) : plot.showX(at.x()))),
                                    one.style()));
                });
    }

    private static boolean isOnCurve(Marker marker) {
        return marker.kind() == Marker.Kind.CROSSING || marker.kind() == Marker.Kind.LANDMARK;
    }

    private Point2D at(Marker marker) {
        return new Point2D.Double(plot.px(marker.x()), plot.py(marker.y()));
    }

    /** Over the ring of the current design, which often stands on one of them. */
    private void paintPoints() {
        for (Series one : chart.series()) {
            for (Reading point : one.isPoints() ? one.readings() : List.<Reading>of()) {
                if (plot.shows(point)) {
                    pens.paintPoint(one, plot.px(point.x()), plot.py(point.y()));
                    labels.reserve(plot.px(point.x()), plot.py(point.y()), 4);
                }
            }
        }
    }

    private void avoidLines() {
        double level = plot.py(chart.mode() == LineChart.Mode.LIMITED ? 1 : 0);
        labels.avoid(plot.area.getX(), level, plot.area.getMaxX(), level);
        for (Series one : chart.series()) {
            for (int i = 1;
                    Pens.isLine(one)
                            && !chart.x().hasCategories()
                            && i < one.readings().size();
                    i++) {
                Reading a = one.readings().get(i - 1);
                Reading b = one.readings().get(i);
                if (a.exists() && b.exists()) {
                    labels.avoid(plot.px(a.x()), plot.py(a.y()), plot.px(b.x()), plot.py(b.y()));
                }
            }
        }
    }

    /**
     * Each limit hangs from its crossing by a plumb line, so no two leaders can cross. Where labels on both sides would
     * shut one in, all reach the same way, as the rungs of a ladder.
     */
    private void paintLimits(List<Marker> crossings) {
        boolean several = chart.series().stream().filter(Pens::isLine).count() > 1;
        ToDoubleFunction<Marker> width = marker -> Labels.width(marker.label().bold()) + (several ? GLYPH : 0);
        int side = IntStream.of(0, -1, 1)
                .filter(way -> {
                    Labels trial = labels.trial();
                    return ordered(crossings, way).stream()
                            .allMatch(marker -> trial.hang(width.applyAsDouble(marker), at(marker), !rises(marker), way)
                                    .isPresent());
                })
                .findFirst()
                .orElse(0);
        List<Marker> shutIn = new ArrayList<>();
        for (Marker marker : ordered(crossings, side)) {
            labels.hang(width.applyAsDouble(marker), at(marker), !rises(marker), side)
                    .ifPresentOrElse(box -> paintLimit(marker, box, several), () -> shutIn.add(marker));
        }
        shutIn.forEach(marker ->
                labels.write(canvas, marker.label().bold(), at(marker), Math.PI / 2, pens.textColour(marker.style())));
    }

    /** Those nearest the side to which their labels reach go first, and the later ones hang below them. */
    private List<Marker> ordered(List<Marker> crossings, int side) {
        return crossings.stream()
                .sorted(Comparator.comparingDouble(marker -> (side == 0 ? rises(marker) : side > 0)
                        ? -at(marker).getX()
                        : at(marker).getX()))
                .toList();
    }

    private void paintLimit(Marker marker, Rectangle2D box, boolean withGlyph) {
        Color colour = pens.textColour(marker.style());
        Point2D point = at(marker);
        canvas.line(
                point.getX(),
                point.getY(),
                point.getX(),
                box.getCenterY() + Math.copySign(5, box.getCenterY() - point.getY()),
                colour,
                0.7);
        if (labels.crossesLine(Canvas.inset(box, 2, 1, 2, 1))) {
            canvas.fill(Canvas.inset(box, 1, 1, 1, 1), canvas.palette().paper());
        }
        if (withGlyph) {
            canvas.fill(
                    Glyphs.shape(marker.style(), box.getX() + 6, box.getCenterY(), 2.8), pens.colour(marker.style()));
        }
        canvas.text(marker.label().bold(), box.getMaxX() - 3, box.getCenterY(), Canvas.SMALL, colour, Canvas.RIGHT);
    }

    /** A curve is named where it stands clearest of the others. */
    private void paintName(Series one) {
        boolean upright = chart.mode() == LineChart.Mode.UPRIGHT;
        List<Reading> places = chart.x().hasCategories()
                ? one.readings().stream().filter(plot::shows).toList()
                : plot.spread(one.readings(), 12, 0.5, upright);
        double width = Labels.width(pens.name(one));
        Optional<Point2D> best = places.stream()
                .<Point2D>map(place -> new Point2D.Double(plot.px(place.x()), plot.py(place.y())))
                .min(Comparator.comparingDouble(point ->
                        labels.crowding(new Rectangle2D.Double(point.getX() - width / 2, point.getY() - 22, width, 44))
                                - point.getX() / 100));
        best.filter(point -> !one.name().isEmpty())
                .ifPresent(point ->
                        labels.write(canvas, pens.name(one), point, -Math.PI / 2, pens.textColour(one.style())));
    }

    /** Whether the marker's curve climbs there, which decides on which side a label is clear of it. */
    private boolean rises(Marker marker) {
        List<Reading> readings = chart.series().stream()
                .filter(one -> one.style() == marker.style() && Pens.isLine(one))
                .findFirst()
                .map(Series::readings)
                .orElse(List.of());
        for (int i = 1; i < readings.size(); i++) {
            Reading a = readings.get(i - 1);
            Reading b = readings.get(i);
            if ((a.x() - marker.x()) * (b.x() - marker.x()) <= 0) {
                return (b.y() - a.y()) * (b.x() - a.x()) > 0 != chart.y().inverted();
            }
        }
        return false;
    }
}
