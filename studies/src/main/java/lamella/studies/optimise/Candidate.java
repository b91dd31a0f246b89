package lamella.studies.optimise;

import java.util.Comparator;
import java.util.Optional;
import lamella.engine.model.Check;
import org.jspecify.annotations.Nullable;

/** A valid design that the optimiser tried. Inputs and objectives are in the search's order and the engine's units. */
public final class Candidate {
    /** By the objectives in turn, then the more reserve, then the earlier: a total order, so ties never depend on threads. */
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::first)
            .thenComparingDouble(Candidate::last)
            .thenComparingDouble(Candidate::utilisation)
            .thenComparingLong(Candidate::index);

    private final long index;
    private final double[] inputs;
    private final double[] objectives;
    private final double utilisation;
    private final @Nullable Check governing;
    private final boolean breaksRule;
    private final boolean acceptable;

    Candidate(
            long index,
            double[] inputs,
            double[] objectives,
            double utilisation,
            @Nullable Check governing,
            boolean breaksRule,
            boolean acceptable) {
        this.index = index;
        this.inputs = inputs.clone();
        this.objectives = objectives;
        this.utilisation = utilisation;
        this.governing = governing;
        this.breaksRule = breaksRule;
        this.acceptable = acceptable;
    }

    public double input(int variable) {
        return inputs[variable];
    }

    public double objective(int objective) {
        return objectives[objective];
    }

    /** 0 where the model has no checks. */
    public double utilisation() {
        return utilisation;
    }

    public Optional<Check> governing() {
        return Optional.ofNullable(governing);
    }

    public boolean breaksRule() {
        return breaksRule;
    }

    /** Whether it passes, and keeps the detailing rules unless the search allows otherwise. */
    public boolean acceptable() {
        return acceptable;
    }

    /** A word or two for tables. */
    public String verdict() {
        return utilisation > 1 ? "fails" : breaksRule ? "breaks a rule" : governing == null ? "computed" : "passes";
    }

    long index() {
        return index;
    }

    /** To 12 digits, so that 120 × 200 and 160 × 150 tie as they should. */
    double first() {
        return tied(objectives[0]);
    }

    double last() {
        return tied(objectives[objectives.length - 1]);
    }

    private static double tied(double figure) {
        return Double.longBitsToDouble((Double.doubleToLongBits(figure) + 0x800) & ~0xFFFL);
    }
}
