package lamella.studies.reliability;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Quantity;
import lamella.engine.model.Status;
import org.jspecify.annotations.Nullable;

/** Tries a design's checks, partial factors and all, with other values of some inputs. */
final class CheckTrials implements Problem.Trials {
    private static final int CAPACITY = 64;

    private final List<Quantity> inputs;
    private final @Nullable Check only;
    private final Evaluator evaluator;
    private final @Nullable DesignBlock block;
    private final double[] utilisations;

    /** Failure is of {@code only} that check, or with null of any. */
    CheckTrials(Design design, List<Quantity> inputs, @Nullable Check only) {
        this.inputs = inputs;
        this.only = only;
        evaluator = new Evaluator(design, List.of());
        // A block keeps the evaluator's settings, so it has one of its own.
        block = new Evaluator(design, List.of())
                .block(List.copyOf(inputs))
                .filter(columns -> inputs.stream().allMatch(columns::takesColumn))
                .orElse(null);
        utilisations = new double[capacity()];
    }

    boolean runsInBlocks() {
        return block != null;
    }

    @Override
    public int capacity() {
        return block == null ? CAPACITY : block.capacity();
    }

    @Override
    public double[] run(double[][] values, int count) {
        if (block != null && count > 1) {
            runBlock(block, values, count);
        }
        for (int k = 0; (block == null || count == 1) && k < count; k++) {
            int trial = k;
            utilisations[k] = one(i -> values[i][trial], only);
        }
        return utilisations;
    }

    @Override
    public double single(double[] values, Check check) {
        return one(i -> values[i], check);
    }

    private void runBlock(DesignBlock columns, double[][] values, int count) {
        for (int i = 0; i < values.length; i++) {
            columns.set(inputs.get(i), values[i]);
        }
        columns.run(count);
        double[] largest = columns.utilisations();
        if (only == null) {
            System.arraycopy(largest, 0, utilisations, 0, count);
        } else {
            columns.read(only, utilisations);
            for (int k = 0; k < count; k++) {
                utilisations[k] =
                        Double.isNaN(largest[k]) ? Double.NaN : Double.isNaN(utilisations[k]) ? 0 : utilisations[k];
            }
        }
        for (int k = 0; k < count; k++) {
            // A design that no check covers does not pass.
            utilisations[k] = utilisations[k] < 0 ? Double.NaN : utilisations[k];
        }
        for (int i = 0; i < values.length; i++) {
            refuseOutside(inputs.get(i), values[i], count);
        }
    }

    private void refuseOutside(Quantity input, double[] values, int count) {
        for (int k = 0; (input.least() > -Double.MAX_VALUE || input.most() < Double.MAX_VALUE) && k < count; k++) {
            if (!input.allows(values[k])) {
                utilisations[k] = Double.NaN;
            }
        }
    }

    private double one(IntToDoubleFunction values, @Nullable Check check) {
        for (int i = 0; i < inputs.size(); i++) {
            if (!inputs.get(i).allows(values.applyAsDouble(i))) {
                return Double.NaN;
            }
            evaluator.set(inputs.get(i), values.applyAsDouble(i));
        }
        Status status = evaluator.run();
        if (check != null) {
            return status == Status.INVALID ? Double.NaN : evaluator.has(check) ? evaluator.get(check) : 0;
        }
        return status == Status.PASS || status == Status.FAIL ? evaluator.utilisation() : Double.NaN;
    }
}
