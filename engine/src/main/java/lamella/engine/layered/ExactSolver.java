package lamella.engine.layered;

import java.util.function.Function;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Newmark;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.interaction.Theory;

/** Linear layers and a linear joint, solved in closed form. */
record ExactSolver(Assembly member, double spacing) implements BeamMethod {
    @Override
    public Function<Spans.Load, Response> beam(State state, Layers layers, double joint, Capacity capacity) {
        Theory theory = new Newmark(Recorder.NONE, layers, joint, spacing);
        return load -> member.spans().respond(theory, load);
    }

    @Override
    public String method() {
        return Newmark.METHOD;
    }

    @Override
    public boolean yields() {
        return false;
    }

    @Override
    public Stresses stresses(Recorder working, Cut cut) {
        return cut.stresses(working, member.layers());
    }

    @Override
    public double bendingRatio(Recorder working, Capacity capacity, Cut cut) {
        return capacity.bendingRatio(working, stresses(working, cut));
    }

    @Override
    public double nailRatio(Recorder working, Capacity capacity, Cut cut) {
        return capacity.nailRatio(working, cut.force(working));
    }
}
