package lamella.engine.composite;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;

/** One method's view of the beam, for one set of moduli. */
interface Analysis {
    /** The parts of a deflection, by their names in the working. */
    enum Part {
        INSTANT("Deflection", "w_inst"),
        LASTING("Deflection under the lasting load", "w_qp"),
        PASSING("Deflection under the rest of the live load", "w_r"),
        WET("Deflection of the composite section under that weight", "w_s"),
        BARE("Deflection of the bare web", "w_2");

        final String label;
        final String symbol;

        Part(String label, String symbol) {
            this.label = label;
            this.symbol = symbol;
        }
    }

    Response under(Load load);

    /** At the section where they are most severe. */
    Stresses stresses(Recorder working, Load load, ToDoubleFunction<Stresses> severity);

    /** The same among some positions. A smeared joint has no places, and takes all. */
    default Stresses stresses(Recorder working, Load load, ToDoubleFunction<Stresses> severity, DoublePredicate among) {
        return stresses(working, load, severity);
    }

    /** The largest in the web. */
    double shearStress(Recorder working, Load load);

    /** The largest on any connector. */
    double fastenerForce(Recorder working, Load load);

    /** The largest under a load with no shrinkage. */
    double deflection(Recorder working, Load load, Part part);

    double shrinkageDeflection(Recorder working, double strain);

    double slip(Recorder working, Load load);

    /** The constant stiffness that gives this beam's deflection under a load of its shape. */
    double stiffness(Recorder working);

    /** Of the strut-and-tie method. */
    default Optional<StrutAndTie> frame() {
        return Optional.empty();
    }
}
