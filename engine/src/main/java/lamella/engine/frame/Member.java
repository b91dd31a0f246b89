package lamella.engine.frame;

/**
 * The column or the rafter. Positions run along its axis from its hinge to the knee E.
 *
 * @param cos of the axis's angle to the horizontal, as is {@code sin}
 * @param taper the slope of each face against the axis
 * @param reach how far from E, along the axis, the joint meets the inner face
 */
record Member(
        boolean isColumn,
        double length,
        double cos,
        double sin,
        double hingeDepth,
        double taper,
        double reach,
        double jointDepth,
        double inertia) {
    double depthAt(double x) {
        return hingeDepth + 2 * taper * x;
    }

    String name() {
        return isColumn ? "Column" : "Rafter";
    }
}
