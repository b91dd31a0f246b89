package lamella.studies.probability;

import java.util.SplittableRandom;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/** A law with a mean and a standard deviation. */
@Internal
public final class Distribution {
    private static final double LEAST_WEIBULL_SPREAD = 1e-4;
    private static final double MOST_WEIBULL_SPREAD = 100;

    private final Law law;
    private final double mean;
    private final double deviation;

    /** Of the variable, or of its logarithm where the law is lognormal or Weibull's. */
    private final double location;

    private final double scale;

    public Distribution(Law law, double mean, double deviation) {
        this.law = law;
        this.mean = mean;
        this.deviation = deviation;
        double spread = deviation / mean;
        if ((law == Law.LOGNORMAL || law == Law.WEIBULL) && !(mean > 0)) {
            throw InputException.of("the mean of a {0} law must be above 0", Message.of(law.label()));
        } else if (!(deviation > 0 && deviation < 1e150)) {
            throw InputException.of("the deviation must be above 0");
        } else if (law == Law.WEIBULL && !(spread >= LEAST_WEIBULL_SPREAD && spread <= MOST_WEIBULL_SPREAD)) {
            throw InputException.of("the deviation of a Weibull law must be from 0.01 % to 100 times its mean");
        }
        scale = switch (law) {
            case NORMAL -> deviation;
            case LOGNORMAL -> Math.sqrt(Math.log1p(spread * spread));
            case GUMBEL -> deviation * Math.sqrt(6) / Math.PI;
            case WEIBULL ->
                new BrentSolver(1e-14)
                        .solve(
                                500,
                                inverse -> Gamma.logGamma(1 + 2 * inverse)
                                        - 2 * Gamma.logGamma(1 + inverse)
                                        - Math.log1p(spread * spread),
                                LEAST_WEIBULL_SPREAD / 2,
                                20);
            case UNIFORM -> deviation * Math.sqrt(12);
        };
        location = switch (law) {
            case NORMAL -> mean;
            case LOGNORMAL -> Math.log(mean) - scale * scale / 2;
            case GUMBEL -> mean - Gamma.GAMMA * scale;
            case WEIBULL -> Math.log(mean) - Gamma.logGamma(1 + scale);
            case UNIFORM -> mean - scale / 2;
        };
    }

    public Law law() {
        return law;
    }

    public double mean() {
        return mean;
    }

    public double deviation() {
        return deviation;
    }

    /** The value that is as likely to be undercut as {@code u} is of a standard normal variable. */
    public double at(double u) {
        return switch (law) {
            case NORMAL -> location + scale * u;
            case LOGNORMAL -> Math.exp(location + scale * u);
            case GUMBEL -> location - scale * Math.log(hazard(u));
            case WEIBULL -> Math.exp(location + scale * Math.log(hazard(-u)));
            case UNIFORM -> location + scale * Normal.below(u);
        };
    }

    /** Draws values, each law by its own shortest way. */
    public void draw(SplittableRandom random, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = law == Law.UNIFORM
                    ? random.nextDouble()
                    : law == Law.NORMAL || law == Law.LOGNORMAL ? random.nextGaussian() : random.nextExponential();
        }
        if (law == Law.GUMBEL || law == Law.WEIBULL) {
            for (int i = 0; i < count; i++) {
                into[i] = Math.log(into[i]);
            }
        }
        double factor = law == Law.GUMBEL ? -scale : scale;
        for (int i = 0; i < count; i++) {
            into[i] = location + factor * into[i];
        }
        if (law == Law.LOGNORMAL || law == Law.WEIBULL) {
            for (int i = 0; i < count; i++) {
                into[i] = Math.exp(into[i]);
            }
        }
    }

    /** −ln Φ(u), with its digits in both tails. */
    private static double hazard(double u) {
        return Math.max(
                Double.MIN_NORMAL,
                u > 0 ? -Math.log1p(-Normal.below(-u)) : -Math.log(Math.max(Double.MIN_NORMAL, Normal.below(u))));
    }
}
