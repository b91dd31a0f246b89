package lamella.studies.study;

import lamella.engine.api.Internal;
import lamella.engine.model.Option;

/** The ways of looking at a study. */
public enum View implements Option {
    CURVES,
    PROFILES,
    MAP,
    SENSITIVITY,
    OPTIMISE,
    DRAWING,
    WORKING,
    @Internal
    DESIGN_CHART,
    @Internal
    FIT,
    @Internal
    RELIABILITY,
    @Internal
    COMBINED;

    @Override
    public String label() {
        return name().charAt(0) + key().substring(1).replace('-', ' ');
    }
}
