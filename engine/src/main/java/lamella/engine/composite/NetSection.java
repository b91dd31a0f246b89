package lamella.engine.composite;

import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Stresses;
import lamella.engine.quantity.Unit;

/** What a notch leaves of the web. It takes the forces of the whole web, and the notch is taken across all of its width. */
record NetSection(double height, double notch) {
    private static final String CLAUSE = "EN 1995-1-1 5.2";
    private static final Formula AXIAL =
            Formula.define("Axial stress under the notch", "σ_2,n = σ_2 * h_2 / (h_2 - h_N)", Unit.MPA, CLAUSE);

    /** The axial force acts h_N / 2 above the centroid of what is left. */
    private static final Formula BENDING = Formula.define(
                    "Bending stress under the notch",
                    "σ_m,2,n = (σ_m,2 * h_2 - 3 * σ_2 * h_N) * h_2 / (h_2 - h_N)^2",
                    Unit.MPA,
                    CLAUSE)
            .marked(Basis.DERIVED);

    private static final Formula SHEAR = Formula.define(
                    "Shear stress under the notch", "τ_n = τ_d * h_2 / (h_2 - h_N)", Unit.MPA, CLAUSE)
            .marked(Basis.DERIVED);

    /** Gives the web's stresses the symbols that they have here. */
    static Recorder named(Recorder working) {
        return working.renaming("σ_2", "σ_2,n", "σ_m,2", "σ_m,2,n", "τ_d", "τ_n");
    }

    Stresses stresses(Recorder working, Stresses whole) {
        return new Stresses(
                whole.topAxial(),
                whole.topBending(),
                AXIAL.of(working, whole.bottomAxial(), height, notch),
                BENDING.of(working, whole.bottomBending(), height, whole.bottomAxial(), notch));
    }

    double shear(Recorder working, double whole) {
        return SHEAR.of(working, whole, height, notch);
    }
}
