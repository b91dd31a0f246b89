package lamella.studies.optimise;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Parameter;
import lamella.engine.model.Stage;
import lamella.engine.model.Status;
import lamella.studies.probability.NotionalIndex;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import org.jspecify.annotations.Nullable;

/** A search about one design, or about one stage of its parts, with its variations resolved. */
record Space(
        Design design,
        Search search,
        List<Variation> axes,
        List<ToDoubleFunction<Evaluator>> readers,
        @Nullable Stage stage) {
    Space(Design design, Search search) {
        this(design, search, null);
    }

    Space(Design design, Search search, @Nullable Stage stage) {
        this(
                design,
                search,
                search.variables().stream()
                        .map(variable -> variable.resolved(design))
                        .toList(),
                search.objectives().stream()
                        .map(objective -> objective.reader(design.model(), search.rates()))
                        .toList(),
                stage);
    }

    /** The number of designs; infinite where any range is continuous. */
    double size() {
        return axes.stream().mapToDouble(Space::values).reduce(1, (a, b) -> a * b);
    }

    double effort() {
        return stage == null
                ? Usage.effort(List.of(design), axes) * (search.leastIndex() > 0 ? 1 + NotionalIndex.runs(design) : 1)
                : Usage.switched(List.of(design), axes).stream()
                        .mapToDouble(one -> stage.effort(one, this::values))
                        .max()
                        .orElse(1);
    }

    private double values(Parameter parameter) {
        return axes.stream()
                .filter(axis -> axis.parameter().equals(parameter))
                .mapToDouble(Space::values)
                .findFirst()
                .orElse(1);
    }

    private static double values(Variation axis) {
        return axis.count() > 0 ? axis.count() : Double.POSITIVE_INFINITY;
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
        // Another stage may have the checks.
        if (status == Status.COMPUTED
                && stage == null
                && !design.model().checks().isEmpty()) {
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
                evaluator.breaksRule(),
                evaluator.utilisation() > search.target() ? 0 : search.shortfall(evaluator));
    }
}
