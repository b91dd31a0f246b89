package lamella.studies.probability;

import lamella.engine.api.Internal;
import lamella.engine.model.Actual.Load;
import org.jspecify.annotations.Nullable;

/**
 * The variables of the notional index, as multiples of characteristic values. They follow Köhler, Hingorani and Sørensen's study
 * of 2021 for CEN/TC 250/SC 10, read second-hand; the divisors of snow and wind are derived from it.
 */
@Internal
@SuppressWarnings("ImmutableEnumChecker") // a distribution never changes
public enum Variable {
    SOLID_STRENGTH("strength", "Strength of the timber", null, ofFractile(0.20)),
    /** LVL is assumed to scatter as glulam does. */
    GLULAM_STRENGTH("strength", "Strength of the timber", null, ofFractile(0.15)),
    RESISTANCE_MODEL("resistance-model", "Model of the resistance", null, of(Law.LOGNORMAL, 1, 0.10)),
    EFFECT_MODEL("effect-model", "Model of the load effect", null, of(Law.LOGNORMAL, 1, 0.10)),
    PERMANENT("permanent-load", "Permanent load", Load.PERMANENT, of(Law.NORMAL, 1, 0.10)),
    IMPOSED("imposed-load", "Imposed load", Load.IMPOSED, of(Law.GUMBEL, 1 / 1.35, 0.26)),
    IMPOSED_MODEL("imposed-model", "Model of the imposed load", Load.IMPOSED, of(Law.LOGNORMAL, 1, 0.10)),
    SNOW("snow", "Snow", Load.SNOW, of(Law.GUMBEL, 1 / 0.822, 0.20)),
    SNOW_MODEL("snow-model", "Model of the snow", Load.SNOW, of(Law.LOGNORMAL, 0.81, 0.26)),
    WIND("wind", "Wind", Load.WIND, of(Law.GUMBEL, 1 / 1.084, 0.14)),
    WIND_MODEL("wind-model", "Model of the wind", Load.WIND, of(Law.LOGNORMAL, 0.97, 0.26));

    private final String key;
    private final String label;
    private final @Nullable Load load;
    private final Distribution distribution;

    Variable(String key, String label, @Nullable Load load, Distribution distribution) {
        this.key = key;
        this.label = label;
        this.load = load;
        this.distribution = distribution;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The load that it multiplies; null for one that acts on the resistance. */
    public @Nullable Load load() {
        return load;
    }

    public Distribution distribution() {
        return distribution;
    }

    private static Distribution of(Law law, double mean, double spread) {
        return new Distribution(law, mean, spread * mean);
    }

    /** The lognormal law whose 5 % fractile is 1. */
    private static Distribution ofFractile(double spread) {
        return of(Law.LOGNORMAL, 1 / of(Law.LOGNORMAL, 1, spread).at(-Normal.index(0.05)), spread);
    }
}
