package lamella.studies.figure;

/** A stretch of an axis. */
public record Span(double from, double to) {
    public double length() {
        return to - from;
    }

    public boolean contains(double value) {
        double slack = 1e-9 * Math.abs(length());
        return value >= from - slack && value <= to + slack;
    }
}
