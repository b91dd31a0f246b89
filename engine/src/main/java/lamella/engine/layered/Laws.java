package lamella.engine.layered;

/**
 * The material laws of the nonlinear analysis. The joint's are for each unit of length.
 *
 * @param slipStiffness up to {@code slipStrength}
 * @param upliftStiffness up to {@code upliftStrength}, while the layers are apart
 * @param contactStiffness while they touch
 */
record Laws(
        YieldingLayer top,
        YieldingLayer bottom,
        double slipStiffness,
        double slipStrength,
        double upliftStiffness,
        double upliftStrength,
        double contactStiffness) {
    /** In mm. Smaller gaps are ripples of the contact spring beside a support, and are reported as closed. */
    static final double CLOSED = 1e-3;

    /** The part of an uplift that can be claimed. */
    static double gap(double uplift) {
        return uplift > CLOSED ? uplift : 0;
    }

    YieldingLayer layer(int index) {
        return index == 0 ? top : bottom;
    }

    /** The same stiffnesses with no yielding. */
    Laws linear() {
        double never = Double.POSITIVE_INFINITY;
        return new Laws(
                new YieldingLayer(top.layer(), never),
                new YieldingLayer(bottom.layer(), never),
                slipStiffness,
                never,
                upliftStiffness,
                never,
                contactStiffness);
    }

    boolean canYield() {
        return Math.min(Math.min(top.strength(), bottom.strength()), slipStrength) < Double.POSITIVE_INFINITY;
    }

    double flow(double slip) {
        return Math.max(-slipStrength, Math.min(slipStrength, slipStiffness * slip));
    }

    double pull(double uplift) {
        return uplift > 0 ? Math.min(upliftStrength, upliftStiffness * uplift) : contactStiffness * uplift;
    }
}
