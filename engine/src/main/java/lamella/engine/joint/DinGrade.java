package lamella.engine.joint;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Listing;
import lamella.engine.model.Option;
import lamella.engine.quantity.Unit;

/** The glulam grades of DIN 1052:1988 with their permissible stresses, from Krištof's table 13. */
enum DinGrade implements Option, Resistance {
    S10(11, 8.5, 8.5),
    S13(14, 10.5, 11);
    /** Recalled, as are the shear modulus and ω. Both grades have the same moduli. */
    static final double MODULUS = 11_000;

    static final double SHEAR_MODULUS = 500;
    private static final double ACROSS_GRAIN = 2.5;
    private static final double SHEAR = 1.2;
    /** At λ = 30, 40 … 100. */
    private static final double[] OMEGA_S10 = {1, 1.03, 1.11, 1.25, 1.45, 1.75, 2.22, 2.74};

    private static final double[] OMEGA_S13 = {1, 1.03, 1.13, 1.28, 1.51, 1.92, 2.43, 3.00};
    private static final Term OMEGA = new Term("Buckling number", "ω", Unit.NONE, "DIN 1052:1988 table 10")
            .marked(Basis.RECALLED)
            .by(
                    "Interpolated between the rows at 30, 40 … 100; beyond, it grows with the square of the slenderness.",
                    "λ");
    private static final Formula OPENING = Formula.define(
                    "Utilisation", "η = k_α * (σ_t / σ_Z∥ + σ_m / σ_B) / k_o", Unit.NONE, "German practice")
            .marked(Basis.RECALLED);
    private static final Formula COLUMN =
            Formula.define("Utilisation", "η = ω * σ_c / σ_D∥ + σ_m / σ_B", Unit.NONE, "DIN 1052:1988 9.4");
    private static final Formula COMPRESSED =
            Formula.define("Utilisation", "η = σ_c / σ_D∥ + σ_m / σ_B", Unit.NONE, "Krištof (4.40)");
    private static final Formula STRETCHED = COMPRESSED.as("Utilisation", "σ_c", "σ_t", "σ_D∥", "σ_Z∥");
    private static final Formula BENT = Formula.define("Utilisation", "η = σ_m / σ_B", Unit.NONE, "Krištof (4.40)");
    private static final Formula SHEARED = Formula.define("Utilisation", "η = τ / τ_Q", Unit.NONE, "Krištof 4.2.2");
    private static final Formula ANGLE = Formula.define(
                    "Permissible stress along the grain over that at α",
                    "k_α = σ_D∥ / (σ_D∥ - (σ_D∥ - σ_D⊥) * sin(α))",
                    Unit.NONE,
                    "Krištof (4.28)")
            .marked(Basis.DERIVED);
    private static final Formula CORNER = Formula.define(
                    "Utilisation", "η = k_α * (ω * σ_c / σ_D∥ + σ_m / σ_B)", Unit.NONE, "Krištof (4.28)")
            .marked(Basis.DERIVED);
    private final double inBending;
    private final double inTension;
    private final double inCompression;

    DinGrade(double inBending, double inTension, double inCompression) {
        this.inBending = inBending;
        this.inTension = inTension;
        this.inCompression = inCompression;
    }

    @Override
    public String key() {
        return name();
    }

    @Override
    public double buckling(Recorder working, double slenderness) {
        double[] table = this == S10 ? OMEGA_S10 : OMEGA_S13;
        if (slenderness >= 100) {
            return OMEGA.from(
                    working, table[table.length - 1] * (slenderness / 100) * (slenderness / 100), slenderness);
        }
        double place = Math.max(0, (slenderness - 30) / 10);
        int row = Math.min((int) place, table.length - 2);
        return OMEGA.from(working, table[row] + (place - row) * (table[row + 1] - table[row]), slenderness);
    }

    @Override
    public double withBuckling(Recorder working, double compression, double buckling, double bending) {
        return COLUMN.of(working, buckling, compression, inCompression, bending, inBending);
    }

    @Override
    public double withCompression(Recorder working, double compression, double bending) {
        return COMPRESSED.of(working, compression, inCompression, bending, inBending);
    }

    @Override
    public double withTension(Recorder working, double tension, double bending) {
        return tension == 0
                ? BENT.of(working, bending, inBending)
                : STRETCHED.of(working, tension, inTension, bending, inBending);
    }

    @Override
    public double inShear(Recorder working, double shear) {
        return SHEARED.of(working, shear, SHEAR);
    }

    @Override
    public double angleFactor(Recorder working, double alpha, double shearFactor) {
        return ANGLE.of(working, inCompression, ACROSS_GRAIN, alpha);
    }

    @Override
    public double inCorner(Recorder working, double angleFactor, double compression, double buckling, double bending) {
        return CORNER.of(working, angleFactor, buckling, compression, inCompression, bending, inBending);
    }

    @Override
    public double inSplice(Recorder working, double compression, double slenderness, double bending) {
        return withBuckling(working, compression, buckling(working, slenderness), bending);
    }

    @Override
    public double opening(Recorder working, double angleFactor, double tension, double bending, double share) {
        return OPENING.of(working, angleFactor, tension, inTension, bending, inBending, share);
    }

    Listing listing() {
        return new Listing(
                "Properties of the timber",
                "Permissible stresses of DIN 1052:1988, from Krištof's table 13. The two moduli are recalled.",
                List.of("Grade"),
                Stream.of("σ_B", "σ_Z∥", "σ_D∥", "σ_D⊥", "τ_Q", "E_0,mean", "G_mean")
                        .map(symbol -> new Listing.Column(symbol, Unit.MPA))
                        .toList(),
                List.of(Listing.Row.of(
                        List.of(name()),
                        "",
                        inBending,
                        inTension,
                        inCompression,
                        ACROSS_GRAIN,
                        SHEAR,
                        MODULUS,
                        SHEAR_MODULUS)));
    }
}
