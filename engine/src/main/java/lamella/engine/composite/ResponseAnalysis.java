package lamella.engine.composite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Loading;
import lamella.engine.interaction.Newmark;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** A method that follows the beam along its length, so that each figure is the worst of all positions. */
final class ResponseAnalysis implements Analysis {
    private static final Term SHRINKAGE = new Term("Deflection from shrinkage", "w_sh", Unit.MM, Response.CLAUSE);

    private final Floor floor;
    private final Layers layers;
    private final Function<Loading, Response> solution;
    private final @Nullable Frame frame;
    private final Map<Load, Response> solved = new HashMap<>();

    /** Newmark's solution for a smeared joint. */
    ResponseAnalysis(Floor floor, Layers layers, Newmark theory) {
        this(floor, layers, loading -> floor.respond(theory.under(loading)), null);
    }

    ResponseAnalysis(Floor floor, Layers layers, Frame frame) {
        this(floor, layers, frame::respond, frame);
    }

    private ResponseAnalysis(Floor floor, Layers layers, Function<Loading, Response> solution, @Nullable Frame frame) {
        this.floor = floor;
        this.layers = layers;
        this.solution = solution;
        this.frame = frame;
    }

    @Override
    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    @Override
    public Response under(Load load) {
        return solved.computeIfAbsent(load, unused -> solution.apply(load.on(floor.span())));
    }

    @Override
    public Stresses stresses(Recorder working, Load load, ToDoubleFunction<Stresses> severity) {
        return under(load).peak(cut -> severity.applyAsDouble(cut.stresses())).stresses(working, layers);
    }

    @Override
    public double shearStress(Recorder working, Load load) {
        return worseShear(under(load).peak(cut -> webShear(worseShear(cut))))
                .shearStress(working, layers, layers.bottom());
    }

    @Override
    public double fastenerForce(Recorder working, Load load) {
        return under(load).peak(cut -> Math.abs(cut.force())).force(working);
    }

    @Override
    public double deflection(Recorder working, Load load, Part part) {
        return new Term(part.label, part.symbol, Unit.MM, Response.CLAUSE)
                .is(working, under(load).peak(Cut::sag).sag());
    }

    @Override
    public double shrinkageDeflection(Recorder working, double strain) {
        return SHRINKAGE.is(
                working, under(Load.shrinking(strain)).peak(Cut::sag).sag());
    }

    @Override
    public double slip(Recorder working, Load load) {
        return Reported.largestSlip(working, List.of(under(load)));
    }

    @Override
    public double stiffness(Recorder working) {
        Load unit = floor.load(1, 0);
        return Reported.equivalentStiffness(
                working,
                GammaAnalysis.deflection(Recorder.NONE, unit, Part.INSTANT, floor.span(), 1),
                deflection(Recorder.NONE, unit, Part.INSTANT));
    }

    /** Between two connectors the chords carry all the shear; at one, its force enters the web. The worse counts. */
    private Cut worseShear(Cut cut) {
        if (frame == null) {
            return cut;
        }
        Cut between = cut.withoutFlow();
        return webShear(between) > webShear(cut) ? between : cut;
    }

    private double webShear(Cut cut) {
        return cut.shearStress(Recorder.NONE, layers, layers.bottom());
    }
}
