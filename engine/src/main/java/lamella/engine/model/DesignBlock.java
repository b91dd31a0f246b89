package lamella.engine.model;

import lamella.engine.api.Internal;

/**
 * Runs many designs at once, with the same figures as its {@link Evaluator} gives one by one. The designs differ in
 * the parameters that are given as columns; all others are as the evaluator has them. The arrays that it returns are
 * reused.
 */
@Internal
public interface DesignBlock {
    /** The most designs in one run. */
    int capacity();

    boolean takesColumn(Scalar parameter);

    /** Gives a parameter its value in each design, until it is set again. All columns are set before the first run. */
    void set(Scalar parameter, double[] column);

    void run(int designs);

    /** Each design's largest utilisation: NaN where it is invalid, and below 0 where no check applies. */
    double[] utilisations();

    /** 1 for each valid design that breaks a detailing rule, and 0 for each that does not. */
    double[] brokenRules();

    /** An output of each valid design; NaN where it does not apply. */
    void read(Output output, double[] into);

    /** The kind of reason why a design is invalid. */
    Remark cause(int design);
}
