package lamella.engine.formula;

import java.util.Arrays;
import java.util.Set;

/** The functions that formulas may call. Compiled formulas link to these methods, or else to Math's, by name. */
final class Functions {
    static final Set<String> OWN = Set.of("sin", "cos", "tan", "atan", "ln");
    private static final Set<String> MATH = Set.of("sqrt", "abs", "ceil", "floor", "exp", "sinh", "cosh", "tanh");

    private Functions() {}

    static boolean accepts(String name, int arguments) {
        return (name.equals("min") || name.equals("max"))
                ? arguments > 1
                : arguments == 1 && (OWN.contains(name) || MATH.contains(name));
    }

    static double call(String name, double... x) {
        return switch (name) {
            case "min" -> Arrays.stream(x).min().orElseThrow();
            case "max" -> Arrays.stream(x).max().orElseThrow();
            case "sqrt" -> Math.sqrt(x[0]);
            case "abs" -> Math.abs(x[0]);
            case "ceil" -> Math.ceil(x[0]);
            case "floor" -> Math.floor(x[0]);
            case "exp" -> Math.exp(x[0]);
            case "sinh" -> Math.sinh(x[0]);
            case "cosh" -> Math.cosh(x[0]);
            case "tanh" -> Math.tanh(x[0]);
            case "sin" -> sin(x[0]);
            case "cos" -> cos(x[0]);
            case "tan" -> tan(x[0]);
            case "atan" -> atan(x[0]);
            case "asin" -> Math.toDegrees(Math.asin(x[0]));
            case "acos" -> Math.toDegrees(Math.acos(x[0]));
            case "ln" -> ln(x[0]);
            default -> throw new IllegalArgumentException(name);
        };
    }

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    static double atan(double slope) {
        return Math.toDegrees(Math.atan(slope));
    }

    static double ln(double x) {
        return Math.log(x);
    }

    static double squared(double x) {
        return x * x;
    }

    static double cubed(double x) {
        return x * x * x;
    }

    static double fourth(double x) {
        return squared(x * x);
    }

    static double threeHalves(double x) {
        return x * Math.sqrt(x);
    }
}
