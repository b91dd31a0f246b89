package lamella.studies.chart;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lamella.engine.model.Design;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Reading;

/** Reads a line chart under the pointer. Only computed points are read out, never interpolated ones. */
record LineProbe(LineChart chart, Plot plot, Pens pens) {
    private static final int MOST_LINES = 14;
    private static final double REACH = 9;

    Probe probe() {
        return plot.new Zoomable() {
            @Override
            public Optional<Readout> readout(double x, double y) {
                return plot.area.contains(x, y) ? point(x, y).or(() -> curves(x, y)) : Optional.empty();
            }

            @Override
            public Optional<Design> design(double x, double y) {
                return plot.area.contains(x, y)
                        ? chart.designs().apply(new Point2D.Double(plot.xAt(x), plot.yAt(y)))
                        : Optional.empty();
            }
        };
    }

    /** A separate point that the pointer is on. */
    private Optional<Probe.Readout> point(double x, double y) {
        for (Series series : chart.series()) {
            for (Reading reading : series.isPoints() ? series.readings() : List.<Reading>of()) {
                if (at(reading).distance(x, y) < REACH) {
                    return Optional.of(new Probe.Readout(
                            at(reading),
                            List.of(
                                    pens.name(series).bold(),
                                    Text.prose(Message.of(
                                            "{0}, {1}", plot.showX(reading.x()), plot.showY(reading.y()))))));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Probe.Readout> curves(double x, double y) {
        boolean upright = chart.mode() == LineChart.Mode.UPRIGHT;
        List<Text> lines = new ArrayList<>();
        Reading closest = null;
        for (Series series : chart.series()) {
            boolean curve = series.kind() == Series.Kind.CURVE || series.kind() == Series.Kind.STEPS;
            Reading nearest = series.readings().stream()
                    .filter(reading -> curve)
                    .min(Comparator.comparingDouble(reading -> Math.abs(
                            upright ? at(reading).getY() - y : at(reading).getX() - x)))
                    .orElse(null);
            if (nearest != null) {
                lines.add(pens.name(series)
                        .plus(series.name().isEmpty() ? "" : ": ")
                        .plus(figure(nearest, upright))
                        .plus(nearest.breaksRule() ? Text.prose(Message.of(", {0}", "breaks a rule")) : Text.EMPTY));
                boolean better = closest == null
                        || (nearest.exists()
                                && (!closest.exists()
                                        || at(nearest).distance(x, y)
                                                < at(closest).distance(x, y)));
                closest = better ? nearest : closest;
            }
        }
        if (closest == null) {
            return Optional.empty();
        }
        lines.add(
                0,
                Text.prose(upright ? plot.showY(closest.y()) : plot.showX(closest.x()))
                        .bold());
        Point2D anchor =
                closest.exists() && plot.shows(closest.x(), closest.y()) ? at(closest) : new Point2D.Double(x, y);
        return Optional.of(new Probe.Readout(anchor, lines.subList(0, Math.min(MOST_LINES, lines.size()))));
    }

    private Text figure(Reading reading, boolean upright) {
        if (reading.absence() != null) {
            return Text.prose(reading.absence());
        } else if (chart.mode() == LineChart.Mode.LIMITED) {
            return Text.prose(
                    Message.join(" ", List.of(Numbers.utilisation(reading.y(), 3), reading.y() > 1 ? "fails" : "")));
        }
        return Text.prose(upright ? plot.showX(reading.x()) : plot.showY(reading.y()));
    }

    private Point2D at(Reading reading) {
        return new Point2D.Double(plot.px(reading.x()), plot.py(reading.y()));
    }
}
