package lamella.engine.frame;

import lamella.engine.formula.Recorder;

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

    double sideArea() {
        return length * depthAt(length / 2);
    }

    /** The x at which 1/h has gone a share ξ of its way from the hinge to the knee. */
    double position(double xi) {
        double hinge = xi * hingeDepth;
        return length * hinge / (hinge + (1 - xi) * depthAt(length));
    }

    /** Gives the symbols that the formulas use for either member their own for this one. */
    Recorder named(Recorder working) {
        return isColumn
                ? working.renaming(
                        "L_i", "L_c", "t", "t_c", "h_i", "h_c", "h_h", "h_f", "N_i", "N_c", "V_i", "V_c", "N_h", "N_f",
                        "V_h", "V_f", "p", "p_c", "N_m", "N_m,c")
                : working.renaming(
                        "L_i", "L_r", "t", "t_r", "h_i", "h_r", "h_h", "h_0", "N_i", "N_r", "V_i", "V_r", "N_h", "N_a",
                        "V_h", "V_a", "p", "p_r", "N_m", "N_m,r");
    }

    String name() {
        return isColumn ? "Column" : "Rafter";
    }
}
