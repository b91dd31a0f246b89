package lamella.studies.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lamella.studies.figure.Span;
import lamella.studies.optimise.Candidate;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Outcome;
import lamella.studies.sweep.Display;

/** The candidates of a search as positions on parallel axes, and the test of a candidate against brushes on them. */
public final class Coordinates {
    private final Outcome outcome;
    private final List<Axis> axes = new ArrayList<>();
    private final List<float[]> fractions = new ArrayList<>();

    public Coordinates(Outcome outcome, Display display) {
        this.outcome = outcome;
        for (int i = 0; i < outcome.axes().size(); i++) {
            Ruler ruler = new Ruler(outcome.axes().get(i), display);
            int variable = i;
            add(ruler.axis(), candidate -> ruler.position(candidate.input(variable)));
        }
        for (int i = 0; i < outcome.search().objectives().size(); i++) {
            Objective objective = outcome.search().objectives().get(i);
            int index = i;
            ToDoubleFunction<Candidate> figure =
                    candidate -> display.unit(objective.unit()).fromEngine(candidate.objective(index));
            add(
                    Axis.numbers(
                            objective.label(),
                            "",
                            objective.unitName(display),
                            Axis.around(outcome.candidates().stream()
                                    .mapToDouble(figure)
                                    .summaryStatistics())),
                    figure);
        }
        if (!outcome.design().model().checks().isEmpty()) {
            double top = Math.max(
                    2,
                    Math.ceil(outcome.nearestMiss().map(Candidate::utilisation).orElse(0.0) * 1.5));
            add(Axis.numbers("Utilisation", "η", "", new Span(0, top)), Candidate::utilisation);
        }
    }

    private void add(Axis axis, ToDoubleFunction<Candidate> position) {
        float[] along = new float[outcome.candidates().size()];
        for (int i = 0; i < along.length; i++) {
            along[i] = (float) Math.max(
                    0,
                    Math.min(
                            1,
                            axis.fraction(
                                    position.applyAsDouble(outcome.candidates().get(i)))));
        }
        axes.add(axis);
        fractions.add(along);
    }

    public Outcome outcome() {
        return outcome;
    }

    List<Axis> axes() {
        return Collections.unmodifiableList(axes);
    }

    /** The candidates, by index, that lie within every brush. A brush is a stretch from 0 to 1 of an axis. */
    public BitSet within(Map<Integer, Span> brushes) {
        BitSet chosen = new BitSet();
        chosen.set(0, outcome.candidates().size());
        brushes.forEach((axis, brush) -> {
            float[] along = fractions.get(axis);
            for (int i = 0; i < along.length; i++) {
                if (along[i] < brush.from() || along[i] > brush.to()) {
                    chosen.clear(i);
                }
            }
        });
        return chosen;
    }

    float[] fractions(int axis) {
        return fractions.get(axis);
    }
}
