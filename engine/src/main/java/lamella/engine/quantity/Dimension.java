package lamella.engine.quantity;

/**
 * The powers of length, mass and time in a quantity. An angle is a pure number. Powers are rounded, so
 * that a cube root, cubed, compares equal.
 */
public record Dimension(double length, double mass, double time) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0);
    public static final Dimension MASS = new Dimension(0, 1, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1);
    public static final Dimension FORCE = new Dimension(1, 1, -2);

    public Dimension {
        length = tidy(length);
        mass = tidy(mass);
        time = tidy(time);
    }

    public Dimension times(Dimension other) {
        return new Dimension(length + other.length, mass + other.mass, time + other.time);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(double exponent) {
        return new Dimension(length * exponent, mass * exponent, time * exponent);
    }

    /** Snaps to the nearest fraction with a small denominator, where that is all but exact. */
    private static double tidy(double power) {
        double fraction = Math.rint(power * 2520) / 2520;
        return (Math.abs(fraction - power) < 1e-8 ? fraction : Math.rint(power * 1e9) / 1e9) + 0.0;
    }
}
