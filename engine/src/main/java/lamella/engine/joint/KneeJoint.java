package lamella.engine.joint;

import lamella.engine.api.Internal;
import lamella.engine.model.Option;

/** One finger joint between a corner's two legs, or two with an insert between them. */
@Internal
public enum KneeJoint implements Option {
    SINGLE,
    DOUBLE;

    @Override
    public String label() {
        return this == SINGLE ? "single joint" : "double joint";
    }
}
