package lamella.studies.document;

import java.util.Set;
import lamella.engine.formula.Expression;

/** Where the exponent of a function's value stands, in every notation. */
public final class Exponents {
    private static final Set<String> ANGULAR = Set.of("sin", "cos", "tan");
    private static final Set<String> CLOSED = Set.of("sqrt", "abs", "ceil", "floor", "min", "max");

    private Exponents() {}

    /** As in tan² α. Only a whole positive one may stand there: tan⁻¹ α is the inverse function. */
    public static boolean standsOnName(Expression.Operation power) {
        return power.left() instanceof Expression.Call call
                && ANGULAR.contains(call.function())
                && power.right() instanceof Expression.Literal exponent
                && exponent.value() >= 1
                && exponent.value() == Math.rint(exponent.value());
    }

    /** The precedence that a base needs to go without brackets. ln(x)² could be read as the logarithm of x². */
    public static int precedenceNeeded(Expression base) {
        return base instanceof Expression.Call call && !CLOSED.contains(call.function()) ? 5 : 4;
    }
}
