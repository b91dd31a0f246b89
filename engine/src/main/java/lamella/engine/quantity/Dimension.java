package lamella.engine.quantity;

import java.util.Objects;
import lamella.engine.api.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The powers of length, mass, time and money in a quantity. An angle is a pure number. Powers are rounded, so
 * that a cube root, cubed, compares equal.
 */
public record Dimension(
        double length, double mass, double time, @Internal double money) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0);
    public static final Dimension MASS = new Dimension(0, 1, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1);
    public static final Dimension FORCE = new Dimension(1, 1, -2);

    @Internal
    public Dimension {
        money = tidy(money);
        length = tidy(length);
        mass = tidy(mass);
        time = tidy(time);
    }

    public Dimension(double length, double mass, double time) {
        this(length, mass, time, 0);
    }

    public Dimension times(Dimension other) {
        return new Dimension(length + other.length, mass + other.mass, time + other.time, money + other.money);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(double exponent) {
        return new Dimension(length * exponent, mass * exponent, time * exponent, money * exponent);
    }

    /** Written out, since linking a record's own takes longer than reading a sheet does. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && length == that.length
                && mass == that.mass
                && time == that.time
                && money == that.money;
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, mass, time, money);
    }

    /** Snaps to the nearest fraction with a small denominator, where that is all but exact. */
    private static double tidy(double power) {
        double fraction = Math.rint(power * 2520) / 2520;
        return (Math.abs(fraction - power) < 1e-8 ? fraction : Math.rint(power * 1e9) / 1e9) + 0.0;
    }
}
