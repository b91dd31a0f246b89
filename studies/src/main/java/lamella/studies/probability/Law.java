package lamella.studies.probability;

import lamella.engine.api.Internal;
import lamella.engine.model.Option;

/** The laws that a random variable can follow. */
@Internal
public enum Law implements Option {
    NORMAL,
    LOGNORMAL,
    /** Of maxima. */
    GUMBEL,
    /** With two parameters. */
    WEIBULL,
    UNIFORM;

    @Override
    public String label() {
        return switch (this) {
            case NORMAL -> "normal";
            case LOGNORMAL -> "lognormal";
            case GUMBEL -> "Gumbel";
            case WEIBULL -> "Weibull";
            case UNIFORM -> "uniform (rectangular)";
        };
    }
}
