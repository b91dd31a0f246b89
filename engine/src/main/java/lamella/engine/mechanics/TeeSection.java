package lamella.engine.mechanics;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/**
 * A web with a top flange, which for a rectangle has no height. Levels z run down from the centroid.
 *
 * @param centroid its depth below the top
 */
record TeeSection(
        double height,
        double webWidth,
        double flangeWidth,
        double flangeHeight,
        double area,
        double centroid,
        double inertia) {
    private static final String GEOMETRY = "Geometry";
    private static final Formula AREA = Formula.define("Area", "A = b * (h - h_f) + b_f * h_f", Unit.CM2, GEOMETRY);
    private static final Formula CENTROID = Formula.define(
            "Centroid, below the top", "z_c = (b * (h^2 - h_f^2) + b_f * h_f^2) / (2 * A)", Unit.MM, GEOMETRY);
    private static final Formula INERTIA = Formula.define(
            "Second moment of area",
            "I = (b * ((h - z_c)^3 - (h_f - z_c)^3) + b_f * ((h_f - z_c)^3 + z_c^3)) / 3",
            Unit.CM4,
            GEOMETRY);
    private static final Formula RECTANGLE_AREA = Formula.define("Area", "A = b * h", Unit.CM2, GEOMETRY);
    private static final Formula RECTANGLE_CENTROID =
            Formula.define("Centroid, below the top", "z_c = h / 2", Unit.MM, GEOMETRY);
    private static final Formula RECTANGLE_INERTIA =
            Formula.define("Second moment of area", "I = b * h^3 / 12", Unit.CM4, GEOMETRY);
    private static final Formula BELOW =
            Formula.define("First moment of the part below", "S = b * ((h - z_c)^2 - z^2) / 2", Unit.CM3, GEOMETRY);
    private static final Formula ABOVE =
            Formula.define("First moment of the part above", "S = b_f * (z_c^2 - z^2) / 2", Unit.CM3, GEOMETRY);

    static TeeSection rectangle(Recorder working, double height, double width) {
        return new TeeSection(
                height,
                width,
                width,
                0,
                RECTANGLE_AREA.of(working, width, height),
                RECTANGLE_CENTROID.of(working, height),
                RECTANGLE_INERTIA.of(working, width, height));
    }

    static TeeSection flanged(
            Recorder working, double height, double webWidth, double flangeWidth, double flangeHeight) {
        double area = AREA.of(working, webWidth, height, flangeHeight, flangeWidth);
        double centroid = CENTROID.of(working, webWidth, height, flangeHeight, flangeWidth, area);
        return new TeeSection(
                height,
                webWidth,
                flangeWidth,
                flangeHeight,
                area,
                centroid,
                INERTIA.of(working, webWidth, height, centroid, flangeHeight, flangeWidth));
    }

    double top() {
        return -centroid;
    }

    double bottom() {
        return height - centroid;
    }
    /** The level of the flange's underside. */
    double junction() {
        return flangeHeight - centroid;
    }
    /** The junction counts to the narrower part, whose shear stress is the larger. */
    boolean inFlange(double z) {
        return z < junction() || (z == junction() && flangeWidth < webWidth);
    }

    double width(boolean inFlange) {
        return inFlange ? flangeWidth : webWidth;
    }

    double staticMoment(Recorder working, double z, boolean inFlange) {
        return inFlange
                ? ABOVE.of(working, flangeWidth, centroid, z)
                : BELOW.of(working, webWidth, height, centroid, z);
    }
}
