package lamella.engine.eurocode;

import lamella.engine.model.Choice;
import lamella.engine.model.Option;

/** The load-duration classes of EN 1995-1-1 2.3.1.2, with k_mod of table 3.1. */
public enum LoadDuration implements Option {
    PERMANENT(0.6, 0.5),
    LONG(0.7, 0.55),
    MEDIUM(0.8, 0.65),
    SHORT(0.9, 0.7),
    INSTANTANEOUS(1.1, 0.9);

    public static final Choice<LoadDuration> PARAMETER = Choice.of("load-duration", "Load duration", MEDIUM)
            .help("The duration class of the variable load, which sets k_mod.");

    private final double sheltered;
    private final double exposed;

    LoadDuration(double sheltered, double exposed) {
        this.sheltered = sheltered;
        this.exposed = exposed;
    }

    boolean lasts() {
        return this == PERMANENT || this == LONG;
    }

    public double kMod(ServiceClass service) {
        return service == ServiceClass.THREE ? exposed : sheltered;
    }
}
