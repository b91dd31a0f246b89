package lamella.studies.reliability;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.probability.Distribution;
import lamella.studies.probability.Hermite;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Finds how normal variables must be correlated for the inputs that are made from them to have the correlations asked for. */
final class Nataf {
    private static final int POINTS = 32;

    private Nataf() {}

    /**
     * The matrix that takes independent normal variables to those. It is the symmetric root, so that no input's influence
     * depends on the order in which they are given.
     */
    static double[][] root(List<Quantity> inputs, List<Distribution> laws, List<Correlation> correlations) {
        RealMatrix normal = MatrixUtils.createRealIdentityMatrix(inputs.size());
        Set<Set<Scalar>> seen = new HashSet<>();
        Hermite rule = new Hermite(POINTS);
        for (Correlation pair : correlations) {
            int i = inputs.indexOf(pair.one());
            int k = inputs.indexOf(pair.other());
            if (i < 0 || k < 0) {
                throw InputException.of(
                        "{0}: {1} has no law; give it one first",
                        pair.text(), (i < 0 ? pair.one() : pair.other()).key());
            } else if (!seen.add(Set.of(pair.one(), pair.other()))) {
                throw InputException.of("{0}: this pair is given twice", pair.text());
            }
            UnivariateFunction reached = rho -> correlation(laws.get(i), laws.get(k), rho, rule);
            if (!(pair.coefficient() > reached.value(-1) && pair.coefficient() < reached.value(1))) {
                throw InputException.of(
                        "{0}: no distribution with these two laws has this correlation; it must lie between {1} and {2}",
                        pair.text(),
                        Message.of(Numbers.significant(reached.value(-1), 3)),
                        Message.of(Numbers.significant(reached.value(1), 3)));
            }
            double rho = new BrentSolver(1e-12).solve(200, at -> reached.value(at) - pair.coefficient(), -1, 1);
            normal.setEntry(i, k, rho);
            normal.setEntry(k, i, rho);
        }
        EigenDecompositionSymmetric parts = new EigenDecompositionSymmetric(normal);
        int last = inputs.size() - 1;
        if (!(parts.getEigenvalue(last) > 1e-10)) {
            Predicate<Scalar> involved =
                    input -> Math.abs(parts.getEigenvector(last).getEntry(inputs.indexOf(input))) > 1e-6;
            throw InputException.of(
                    "{0}: these correlations cannot all hold together; make them weaker, or give the pairs that are missing, which count as 0",
                    correlations.stream()
                            .filter(pair -> involved.test(pair.one()) && involved.test(pair.other()))
                            .map(Correlation::text)
                            .collect(Collectors.joining(" ")));
        }
        return parts.getSquareRoot().getData();
    }

    private static double correlation(Distribution one, Distribution other, double rho, Hermite rule) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double first = rule.weight(i) * (one.at(rule.point(i)) - one.mean());
            for (int k = 0; k < POINTS; k++) {
                sum += first
                        * rule.weight(k)
                        * (other.at(rho * rule.point(i) + Math.sqrt(1 - rho * rho) * rule.point(k)) - other.mean());
            }
        }
        return sum / (one.deviation() * other.deviation());
    }
}
