package lamella.engine.layered;

import java.util.function.Function;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;

/** A method that follows the beam along its length, where the γ method has one section. */
interface BeamMethod {
    /** What a response is wanted for, which sets the slip modulus. */
    enum State {
        ULTIMATE,
        SERVICE,
        LASTING
    }

    /** The responses of the beam with these layers and this joint stiffness, for any load. */
    Function<Spans.Load, Response> beam(State state, Layers layers, double joint, Capacity capacity);

    /** The length of joint that one fastener serves. */
    double spacing();

    /** The method, as the working names it. */
    String method();

    /** Whether stresses and nail forces stop at their strengths. */
    boolean yields();

    /** The modulus times the strains of a cut, with their working. */
    Stresses stresses(Recorder working, Cut cut);

    double bendingRatio(Recorder working, Capacity capacity, Cut cut);

    double nailRatio(Recorder working, Capacity capacity, Cut cut);
}
