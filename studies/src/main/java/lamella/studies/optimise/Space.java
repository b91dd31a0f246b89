package lamella.studies.optimise;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Status;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import org.jspecify.annotations.Nullable;

/** A search about one design, with its variations resolved. */
record Space(Design design, Search search, List<Variation> axes, List<ToDoubleFunction<Evaluator>> readers) {
    Space(Design design, Search search) {
        this(
                design,
                search,
                search.variables().stream()
                        .map(variable -> variable.resolved(design))
                        .toList(),
                search.objectives().stream()
                        .map(objective -> objective.reader(design.model(), search.rates()))
                        .toList());
    }

    /** The number of designs; infinite where any range is continuous. */
    double size() {
        return axes.stream()
                .mapToDouble(axis -> axis.count() > 0 ? axis.count() : Double.POSITIVE_INFINITY)
                .reduce(1, (a, b) -> a * b);
    }

    double effort() {
        return Usage.effort(List.of(design), axes);
    }

    Design design(Candidate candidate) {
        return candidate.in(design, axes);
    }

    List<Target> targets() {
        return search.objectives().stream()
                .flatMap(objective -> objective.needs(design.model()).stream())
                .toList();
    }

    /** The candidate that a finished run makes; null where it is invalid, no check covers it, or it lacks an objective. */
    @Nullable
    Candidate judge(long index, double[] inputs, Evaluator evaluator, Status status) {
        if (status == Status.COMPUTED && !design.model().checks().isEmpty()) {
            return null;
        }
        double[] figures = new double[search.objectives().size()];
        for (int i = 0; i < figures.length; i++) {
            Objective objective = search.objectives().get(i);
            if (!objective.target().isIn(evaluator, status)) {
                return null;
            }
            figures[i] = readers.get(i).applyAsDouble(evaluator);
        }
        boolean checked = status != Status.COMPUTED;
        return new Candidate(
                search,
                index,
                inputs,
                figures,
                evaluator.utilisation(),
                checked ? evaluator.governing() : null,
                evaluator.breaksRule());
    }
}
