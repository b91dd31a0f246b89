package lamella.engine.calc;

import java.util.Objects;
import lamella.engine.formula.Recorder;
import org.jspecify.annotations.Nullable;

/**
 * What an instruction does to up to three numbers. A condition is 1 or 0, or NaN where it compares one; NaN passes
 * through everything but the branch that is not taken.
 */
enum Op {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    /** The operand that is further from 0. */
    LARGER,
    NEGATE,
    SQRT,
    ABS,
    EXP,
    LN,
    FLOOR,
    CEIL,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    LESS,
    AT_MOST,
    EQUAL,
    AND,
    OR,
    NOT,
    IS_NAN,
    SELECT,
    BUCKLING,
    LATERAL,
    SIZE,
    INTEGRAL,
    LARGEST,
    SOLVE;

    /** Rounding noise is no difference, so that 3 · 0.1 m is at most 0.3 m and has a floor of 300 mm. */
    private static final double NOISE = 1e-13;

    double apply(double a, double b, double c, Timber.@Nullable Chosen timber) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LARGER -> Math.abs(b) > Math.abs(a) ? b : a;
            case NEGATE -> -a;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case FLOOR -> isSame(a, Math.rint(a)) ? Math.rint(a) : Math.floor(a);
            case CEIL -> isSame(a, Math.rint(a)) ? Math.rint(a) : Math.ceil(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case LESS -> compare(a, b, false);
            case AT_MOST -> compare(a, b, true);
            case EQUAL -> truth(isSame(a, b), a, b);
            case AND -> a == 1 ? b : a;
            case OR -> a == 0 ? b : a;
            case NOT -> 1 - a;
            case IS_NAN -> Double.isNaN(a) ? 1 : 0;
            case SELECT -> select(a, b, c);
            case BUCKLING, LATERAL, SIZE -> Objects.requireNonNull(timber).rule(this, Recorder.NONE, a);
            case INTEGRAL, LARGEST, SOLVE -> throw new IllegalStateException(this + " needs its loop");
        };
    }

    static double compare(double a, double b, boolean orEqual) {
        return truth(isSame(a, b) ? orEqual : a < b, a, b);
    }

    static double select(double condition, double then, double otherwise) {
        return condition == 1 ? then : condition == 0 ? otherwise : Double.NaN;
    }

    private static boolean isSame(double a, double b) {
        return a == b || Math.abs(a - b) <= NOISE * Math.min(Math.abs(a), Math.abs(b));
    }

    private static double truth(boolean holds, double a, double b) {
        return holds ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }
}
