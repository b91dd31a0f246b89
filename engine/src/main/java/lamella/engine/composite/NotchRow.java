package lamella.engine.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Layers;
import lamella.engine.model.Quantity;

/**
 * The places of the connectors of a smeared joint, and the forces that they take when each acts in its place.
 *
 * @param first the distance of the end connectors from the supports
 * @param ratio the widest spacing over the closest
 * @param uniform whether the load is, and not at the third points
 */
record NotchRow(double span, double first, double closest, double ratio, boolean uniform) {
    static final int MOST = 500;

    static final String METHOD =
            "Each notch in its place, as a spring between the layers: between two notches the slip changes by the difference of the layers' strains, which gives one equation for each.";

    /** From the quantities and the switches of a design. */
    static NotchRow of(ToDoubleFunction<Quantity> input, boolean notched, Inputs.SpacingRule rule, Inputs.Shape shape) {
        double span = input.applyAsDouble(Inputs.SPAN);
        boolean given = rule == Inputs.SpacingRule.GIVEN;
        double closest = given ? input.applyAsDouble(Inputs.SPACING) : span / input.applyAsDouble(Inputs.COUNT);
        double notch = input.applyAsDouble(Inputs.END_LENGTH) + input.applyAsDouble(Inputs.NOTCH_LENGTH) / 2;
        return new NotchRow(
                span,
                !notched ? closest / 2 : given ? notch : Math.max(notch, closest / 2),
                closest,
                given ? input.applyAsDouble(Inputs.SPACING_RATIO) : 1,
                shape == Inputs.Shape.UNIFORM);
    }

    /** The spacing at a position as a multiple of the closest: it widens as the shear falls, up to its limit. */
    double widening(double x) {
        double fromMiddle = Math.abs(1 - 2 * x / span);
        return 1 / Math.max(uniform ? fromMiddle : fromMiddle > 1.0 / 3 - 1e-9 ? 1 : 0, 1 / ratio);
    }

    /** From both ends towards the middle, as many as fit. Past {@link #MOST} the list stops short. */
    List<Double> positions() {
        List<Double> positions = new ArrayList<>();
        double slack = 1e-9 * span;
        double x = first;
        for (; span - 2 * x >= closest - slack && positions.size() <= MOST; x += closest * widening(x)) {
            positions.add(x);
        }
        int half = positions.size();
        if (half > 0 && x <= span / 2 + slack) {
            positions.add(span / 2);
        }
        for (int i = half - 1; i >= 0; i--) {
            positions.add(span - positions.get(i));
        }
        return positions;
    }

    /**
     * The largest force on any connector of a symmetric row. With N_j the layers' force past connector j, d_j the
     * distance to the next and c = 1/EA_1 + 1/EA_2 + r²/EI_0, slip gives
     * (N_j+1 − 2 N_j + N_j−1) / K = (c N_j + Δε) d_j − r ∫M / EI_0.
     */
    static double largestForce(List<Double> positions, double span, Layers layers, double modulus, Load load) {
        double coupling = layers.lever() / layers.noBond(Recorder.NONE);
        double compliance =
                1 / layers.top().axialStiffness() + 1 / layers.bottom().axialStiffness() + layers.lever() * coupling;
        int half = positions.size() / 2;
        double[] carry = new double[half + 1];
        double[] axial = new double[half + 1];
        // Thomas's algorithm over the left half. The last stretch reaches to midspan, where the slip is 0.
        for (int j = 1; j <= half; j++) {
            double from = positions.get(j - 1);
            double to = j < half ? positions.get(j) : span / 2;
            double pivot = (j < half ? 2 : 1) + modulus * compliance * (to - from) - carry[j - 1];
            carry[j] = 1 / pivot;
            axial[j] = (modulus
                                    * (coupling * (load.momentArea(span, to) - load.momentArea(span, from))
                                            - load.shrinkage() * (to - from))
                            + axial[j - 1])
                    / pivot;
        }
        double largest = 0;
        for (int j = half - 1; j >= 0; j--) {
            axial[j] += carry[j] * axial[j + 1];
            largest = Math.max(largest, Math.abs(axial[j + 1] - axial[j]));
        }
        return largest;
    }
}
