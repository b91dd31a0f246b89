package lamella.studies.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.studies.sweep.Variation;
import org.jspecify.annotations.Nullable;

/** A valid design that the optimiser tried. Inputs and objectives are in the search's order and the engine's units. */
public final class Candidate {
    /** By the objectives in turn, then the more reserve, then the earlier: a total order, so ties never depend on threads. */
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::first)
            .thenComparingDouble(Candidate::last)
            .thenComparingDouble(Candidate::utilisation)
            .thenComparingLong(Candidate::index);

    private final Search search;
    private final long index;
    private final double[] inputs;
    private final double[] objectives;
    private final double utilisation;
    private final @Nullable Check governing;
    private final boolean breaksRule;

    /** How far its index lies below the least one; 0 if it does not, or if its utilisation rules it out already. */
    final double shortfall;

    /** How far the second opinion lies past the target; 0 if it does not, or was not asked. */
    private final double secondExcess;

    /** Whether the model has a second opinion that there was no time to ask. */
    private final boolean unasked;

    Candidate(
            Search search,
            long index,
            double[] inputs,
            double[] objectives,
            double utilisation,
            @Nullable Check governing,
            boolean breaksRule,
            double shortfall) {
        this.shortfall = shortfall;
        this.search = search;
        this.index = index;
        this.inputs = inputs.clone();
        this.objectives = objectives;
        this.utilisation = utilisation;
        this.governing = governing;
        this.breaksRule = breaksRule;
        secondExcess = 0;
        unasked = false;
    }

    private Candidate(Candidate first, double secondExcess, boolean unasked) {
        search = first.search;
        shortfall = first.shortfall;
        index = first.index;
        inputs = first.inputs;
        objectives = first.objectives;
        utilisation = first.utilisation;
        governing = first.governing;
        breaksRule = first.breaksRule;
        this.secondExcess = secondExcess;
        this.unasked = unasked;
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

    /** Whether it keeps to the target, and to the detailing rules unless the search allows otherwise. */
    public boolean acceptable() {
        return excess() == 0 && (search.allowRuleBreaks() || !breaksRule);
    }

    /** A word or two for tables. */
    public String verdict() {
        if (excess() > 0) {
            return utilisation > 1
                    ? "fails"
                    : shortfall > 0
                            ? "below the least index"
                            : isRefuted() ? "refused by the second opinion" : "over the target";
        }
        return breaksRule ? "breaks a rule" : governing == null ? "computed" : unasked ? "unconfirmed" : "passes";
    }

    Design in(Design base, List<Variation> axes) {
        Design applied = base;
        for (int i = 0; i < axes.size(); i++) {
            applied = applied.with(axes.get(i).parameter(), inputs[i]);
        }
        return applied;
    }

    Candidate refuted(double excess) {
        return new Candidate(this, excess, false);
    }

    Candidate unasked() {
        return new Candidate(this, 0, true);
    }

    List<Double> inputs() {
        return Arrays.stream(inputs).boxed().toList();
    }

    boolean isConfirmed() {
        return !unasked && !isRefuted();
    }

    boolean isRefuted() {
        return secondExcess > 0;
    }

    /** How far it lies past the target, by either method. One that only misses the index is nearer than any other. */
    double excess() {
        return Math.max(Math.max(secondExcess, 1e-15 * shortfall), utilisation - search.target());
    }

    long index() {
        return index;
    }

    /** The first objective, turned so that less is better. */
    double first() {
        return tied(0);
    }

    double last() {
        return tied(objectives.length - 1);
    }

    /** To 12 digits, so that 120 × 200 and 160 × 150 tie as they should. */
    private double tied(int objective) {
        double figure =
                search.objectives().get(objective).maximised() ? 0 - objectives[objective] : objectives[objective];
        return Double.longBitsToDouble((Double.doubleToLongBits(figure) + 0x800) & ~0xFFFL);
    }
}
