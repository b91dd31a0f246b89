package lamella.engine.calc;

import lamella.engine.quantity.Numbers;

/**
 * What an instruction does to up to three numbers. A condition is 1 or 0, or NaN where it compares one; NaN passes
 * through everything but the branch that is not taken.
 */
enum Op {
    ADD,
    SUBTRACT,
    /** A difference that is 0 where its terms differ by rounding alone. */
    DIFFERENCE,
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
    /** Stands for a {@link Routine}. */
    CALL;

    double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case DIFFERENCE -> isSame(a, b) ? 0 * a : a - b;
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
            case ASIN -> Math.asin(isSame(Math.abs(a), 1) ? Math.signum(a) : a);
            case ACOS -> Math.acos(isSame(Math.abs(a), 1) ? Math.signum(a) : a);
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
            case CALL -> throw new IllegalStateException("a routine runs itself");
        };
    }

    static double compare(double a, double b, boolean orEqual) {
        return truth(isSame(a, b) ? orEqual : a < b, a, b);
    }

    static double select(double condition, double then, double otherwise) {
        return condition == 1 ? then : condition == 0 ? otherwise : Double.NaN;
    }

    /** NaN unless it is a whole number, but for rounding. */
    static double whole(double a) {
        return isSame(a, Math.rint(a)) && Math.abs(a) < 1e9 ? Math.rint(a) : Double.NaN;
    }

    /** Rounding noise is no difference, so that 3 · 0.1 m is at most 0.3 m and has a floor of 300 mm. */
    private static boolean isSame(double a, double b) {
        return a == b || Math.abs(a - b) <= Numbers.NOISE * Math.min(Math.abs(a), Math.abs(b));
    }

    private static double truth(boolean holds, double a, double b) {
        return holds ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }
}
