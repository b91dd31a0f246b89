package lamella.engine.composite;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Loading;
import lamella.engine.interaction.Newmark;
import lamella.engine.interaction.Reported;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Part;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A method that follows the beam along its length, so that each figure is the worst of all positions. */
final class ResponseAnalysis implements Analysis {
    private static final Term SHRINKAGE =
            new Term("Deflection from shrinkage", "w_sh", Unit.MM, Response.CLAUSE).by(Method.IN_USE);

    /** The method, with the symbol and the figure of the joint's stiffness in it. */
    record Joint(String method, String symbol, double stiffness) {}

    private final Floor floor;
    private final Layers layers;
    private final Function<Loading, Response> solution;
    private final Joint joint;
    private final @Nullable StrutAndTie frame;
    private final Map<Load, Response> solved = new HashMap<>();

    /** Newmark's solution for a smeared joint. */
    ResponseAnalysis(Floor floor, Layers layers, Newmark theory, Joint joint) {
        this(floor, layers, loading -> floor.respond(theory.under(loading)), null, joint);
    }

    ResponseAnalysis(Floor floor, Layers layers, StrutAndTie frame, Joint joint) {
        this(floor, layers, frame::respond, frame, joint);
    }

    private ResponseAnalysis(
            Floor floor,
            Layers layers,
            Function<Loading, Response> solution,
            @Nullable StrutAndTie frame,
            Joint joint) {
        this.joint = joint;
        this.floor = floor;
        this.layers = layers;
        this.solution = solution;
        this.frame = frame;
    }

    @Override
    public Optional<StrutAndTie> frame() {
        return Optional.ofNullable(frame);
    }

    @Override
    public Response under(Load load) {
        return solved.computeIfAbsent(load, unused -> solution.apply(load.on(floor.span())));
    }

    @Override
    public Stresses stresses(Recorder working, Load load, ToDoubleFunction<Stresses> severity) {
        return stresses(working, load, severity, x -> true);
    }

    @Override
    public Stresses stresses(Recorder working, Load load, ToDoubleFunction<Stresses> severity, DoublePredicate among) {
        return under(working, load, "q_d")
                .peak(cut -> frame == null || among.test(cut.x())
                        ? severity.applyAsDouble(cut.stresses())
                        : Double.NEGATIVE_INFINITY)
                .stresses(working, layers);
    }

    @Override
    public double shearStress(Recorder working, Load load) {
        return worseShear(under(working, load, "q_d").peak(cut -> webShear(worseShear(cut))))
                .shearStress(working, layers, layers.bottom());
    }

    @Override
    public double fastenerForce(Recorder working, Load load) {
        return under(working, load, "q_d").peak(cut -> Math.abs(cut.force())).force(working);
    }

    @Override
    public double deflection(Recorder working, Load load, Part part) {
        return new Term(part.label, part.symbol, Unit.MM, Response.CLAUSE)
                .by(Method.IN_USE)
                .is(working, under(working, load, "p").peak(Cut::sag).sag());
    }

    @Override
    public double shrinkageDeflection(Recorder working, double strain) {
        return SHRINKAGE.is(
                working,
                under(working, Load.shrinking(strain), "").peak(Cut::sag).sag());
    }

    @Override
    public double slip(Recorder working, Load load) {
        return Reported.largestSlip(working, List.of(under(working, load, "")));
    }

    @Override
    public double stiffness(Recorder working) {
        Load unit = floor.load(1, 0);
        under(working, unit, "");
        return Reported.equivalentStiffness(
                working,
                GammaAnalysis.deflection(Recorder.NONE, unit, Part.INSTANT, floor.span(), 1),
                deflection(Recorder.NONE, unit, Part.INSTANT));
    }

    /** The response, with its method and inputs entered for the figures that are read from it. The load's symbol may be empty. */
    private Response under(Recorder working, Load load, String symbol) {
        if (working.recording()) {
            Map<String, Double> inputs = new LinkedHashMap<>(Map.of(joint.symbol, joint.stiffness));
            inputs.put("l", floor.span());
            if (!symbol.isEmpty()) {
                inputs.put(symbol, load.total());
            }
            if (load.shrinkage() != 0) {
                inputs.put("Δε", load.shrinkage());
            }
            layers.solvedBy(
                    working,
                    new Method(Message.of(joint.method), List.copyOf(inputs.keySet())),
                    inputs.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        return under(load);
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
