package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.material.StrengthClass;

/**
 * One state that a member may really be in, for its reliability. A model that is given one takes these multiples of the
 * characteristic values in place of every partial factor.
 *
 * @param strength on the timber's strengths and E_0,05
 * @param connection in place of γ_M of fasteners
 */
@Internal
public record Actual(double strength, double permanent, double imposed, double snow, double wind, double connection) {
    /** The kinds of load. */
    public enum Load {
        PERMANENT,
        IMPOSED,
        SNOW,
        WIND
    }

    public double of(Load load) {
        return switch (load) {
            case PERMANENT -> permanent;
            case IMPOSED -> imposed;
            case SNOW -> snow;
            case WIND -> wind;
        };
    }

    public StrengthClass of(StrengthClass timber) {
        return new StrengthClass(
                timber.name(),
                timber.family(),
                strength * timber.fm(),
                strength * timber.ft0(),
                strength * timber.ft90(),
                strength * timber.fc0(),
                strength * timber.fc90(),
                strength * timber.fv(),
                timber.e0Mean(),
                strength * timber.e005(),
                timber.gMean(),
                timber.rhoK(),
                timber.rhoMean());
    }
}
