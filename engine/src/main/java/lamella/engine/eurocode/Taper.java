package lamella.engine.eurocode;

import lamella.engine.fem.Gauss;
import lamella.engine.material.StrengthClass;

/** The deflections under 1 N/mm of a simple beam whose depth runs straight, by virtual work. Positions run from its low end. */
record Taper(StrengthClass timber, double span, double width, double first, double last) {
    private static final int MOST_STEPS = 60;

    /** NaN for a beam that ends in a point. */
    double at(double x) {
        return deflection(x, work(0, x, 0), work(x, span, span));
    }

    /** By Newton's method on the slope, which falls all the way from the low end to midspan. */
    double largest() {
        double x = span / 2;
        for (int i = 0; ; i++) {
            double before = work(0, x, 0);
            double beyond = work(x, span, span);
            double shear = span / 2 - x;
            double slope = (beyond - before) / span + shear * shearing(x);
            double step = slope / (curvature(x) + shearing(x) * (1 + shear * rise() / depth(x)));
            if (!(Math.abs(step) > 1e-4 * x) || i == MOST_STEPS) {
                return deflection(x, before, beyond) + slope * step / 2;
            }
            x = Math.max(x / 2, Math.min(span / 2, x + step));
        }
    }

    private double deflection(double x, double before, double beyond) {
        double deflection = ((span - x) * before + x * beyond) / span;
        return deflection > 0 ? deflection : Double.NaN;
    }

    /** That of a unit reaction at one support. The depth at most doubles over a stretch, which leaves the rule ten digits. */
    private double work(double start, double end, double support) {
        double sum = 0;
        for (double from = start, to; from < end && depth(0) > 1e-9 * rise() * span; from = to) {
            to = Math.min(end, from + depth(from) / rise());
            for (int i = 0; i < Gauss.POINTS; i++) {
                double x = from + (to - from) * (1 + Gauss.point(i)) / 2;
                double shear = support == 0 ? span / 2 - x : x - span / 2;
                sum += (to - from) / 2 * Gauss.weight(i) * (curvature(x) * Math.abs(x - support) + shear * shearing(x));
            }
        }
        return sum;
    }

    private double curvature(double x) {
        double depth = depth(x);
        return 6 * x * (span - x) / (timber.e0Mean() * width * depth * depth * depth);
    }

    private double shearing(double x) {
        return 1.2 / (timber.gMean() * width * depth(x));
    }

    private double depth(double x) {
        return Math.min(first, last) + rise() * x;
    }

    private double rise() {
        return Math.abs(last - first) / span;
    }
}
