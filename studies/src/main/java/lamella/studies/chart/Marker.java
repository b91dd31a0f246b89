package lamella.studies.chart;

import lamella.studies.figure.Text;

/** A single labelled point on a chart, in the units shown. */
public record Marker(Kind kind, double x, double y, Text label, int style) {
    public enum Kind {
        /** Where a curve crosses the limit. */
        CROSSING,
        CURRENT,
        /** A label for a point that a series draws. */
        LABEL,
        LANDMARK
    }
}
