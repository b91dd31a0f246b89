package lamella.engine.sketch;

/** A point of a drawing: x to the right, y up. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point a distance away, in a direction counted in degrees anticlockwise from the x axis. */
    public Point towards(double degrees, double distance) {
        return plus(distance * Math.cos(Math.toRadians(degrees)), distance * Math.sin(Math.toRadians(degrees)));
    }

    /** The point a fraction of the way to another. */
    public Point between(Point other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
