package lamella.studies.chart;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.Target;

/** Reads a map under the pointer, by running the very design that a click there would choose. */
record MapProbe(Surface surface, Plot plot, Ruler x, Ruler y, Text name) {
    Probe probe() {
        return plot.new Zoomable() {
            @Override
            public Optional<Design> design(double px, double py) {
                return !plot.area.contains(px, py)
                        ? Optional.empty()
                        : surface.searches().isPresent()
                                ? found(px, py).map(Surface.Found::design)
                                : Optional.of(surface.grid()
                                        .design()
                                        .with(surface.x().parameter(), x.value(plot.xAt(px)))
                                        .with(surface.y().parameter(), y.value(plot.yAt(py))));
            }

            @Override
            public Optional<Readout> readout(double px, double py) {
                return design(px, py)
                        .map(design -> new Readout(new Point2D.Double(px, py), lines(design, found(px, py))));
            }
        };
    }

    /** The nearest cell, where each is a search. */
    private Optional<Surface.Found> found(double px, double py) {
        return surface.searches()
                .flatMap(searches ->
                        searches.cells().get(surface.cell(nearest(x, plot.xAt(px)), nearest(y, plot.yAt(py)))));
    }

    private static int nearest(Ruler ruler, double position) {
        List<Double> values = ruler.variation().values();
        return values.indexOf(Collections.min(
                values, Comparator.comparingDouble(value -> Math.abs(ruler.position(value) - position))));
    }

    private List<Text> lines(Design design, Optional<Surface.Found> found) {
        Display display = x.display();
        List<Text> lines = new ArrayList<>();
        lines.add(Text.prose(Message.join(
                        ", ",
                        Stream.of(surface.x().parameter(), surface.y().parameter())
                                .map(parameter -> display.named(parameter, design.get(parameter)))
                                .toList()))
                .bold());
        Target target = surface.target();
        if (found.isPresent()) {
            lines.add(name.plus(": ")
                    .plus(Text.prose(Numbers.significant(
                            display.unit(target.unit()).fromEngine(found.get().figure()), 4))));
            Stream.ofNullable(found.get().governing()).forEach(check -> lines.add(Text.prose(check.label())));
            return lines;
        }
        Evaluator evaluator = Target.evaluator(design, List.of(target));
        Status status = evaluator.run();
        Reading reading = target.reading(evaluator, status, 0);
        if (reading.absence() != null) {
            lines.add(Text.prose(reading.absence()));
        } else if (target.output() != null) {
            lines.add(Text.prose(Message.of("{0}: {1}", target.label(), display.show(reading.y(), target.unit()))));
        }
        if (Target.GOVERNING.isIn(evaluator, status)) {
            lines.add(Text.prose(Message.join(
                    "; ",
                    List.of(
                            Message.of(
                                    "{0} {1}: {2}",
                                    Numbers.utilisation(evaluator.utilisation(), 3),
                                    status == Status.PASS ? "passes" : "fails",
                                    Display.inSentence(evaluator.governing().label())),
                            evaluator.breaksRule() ? "breaks a detailing rule" : ""))));
        }
        return lines;
    }
}
