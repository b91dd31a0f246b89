package lamella.studies.probability;

import lamella.engine.api.Internal;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss's rule for the mean of a function of a standard normal variable. */
@Internal
public final class Hermite {
    private final GaussIntegrator rule;

    public Hermite(int points) {
        rule = new GaussIntegratorFactory().hermite(points);
    }

    public double point(int i) {
        return Math.sqrt(2) * rule.getPoint(i);
    }

    public double weight(int i) {
        return rule.getWeight(i) / Math.sqrt(Math.PI);
    }
}
