package lamella.engine.joint;

import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Unit;

/** The checks of EN 1995-1-1 for a glulam section. */
record DesignStrengths(Strengths strengths, double bendingSize, double tensionSize, double crackFactor)
        implements Resistance {
    private static final double STOCKY = 0.3;
    private static final Formula RELATIVE = Formula.define(
            "Relative slenderness", "λ_rel = λ / π * sqrt(f_c,0,k / E_0.05)", Unit.NONE, "EN 1995-1-1 (6.21)");
    private static final Formula AUXILIARY = Formula.define(
            "Auxiliary factor",
            "k = 0.5 * (1 + 0.1 * (λ_rel - 0.3) + λ_rel^2)",
            Unit.NONE,
            "EN 1995-1-1 (6.27), (6.29)");
    private static final Formula INSTABILITY =
            Formula.define("Buckling factor", "k_c = 1 / (k + sqrt(k^2 - λ_rel^2))", Unit.NONE, "EN 1995-1-1 (6.25)");
    private static final Term NO_BUCKLING = new Term("Buckling factor", "k_c", Unit.NONE, "EN 1995-1-1 6.3.2(2)");
    private static final Formula COLUMN =
            Formula.define("Utilisation", "η = σ_c / (k_c * f_c,0,d) + σ_m / f_m,d", Unit.NONE, "EN 1995-1-1 (6.23)");
    private static final Formula COMPRESSED =
            Formula.define("Utilisation", "η = (σ_c / f_c,0,d)^2 + σ_m / f_m,d", Unit.NONE, "EN 1995-1-1 (6.19)");
    private static final Formula STRETCHED =
            Formula.define("Utilisation", "η = σ_t / f_t,0,d + σ_m / f_m,d", Unit.NONE, "EN 1995-1-1 (6.17)");
    private static final Formula SHEARED =
            Formula.define("Utilisation", "η = τ / (k_cr * f_v,d)", Unit.NONE, "EN 1995-1-1 (6.13)");
    // k_mod and γ_M cancel in the ratio, so that one k_α serves every combination.
    private static final Formula ANGLE = Formula.define(
            "Strength along the grain over that at α",
            "k_α = sqrt((f_c,0,k * sin(α)^2 / (2 * f_c,90,k))^2 + (f_c,0,k * sin(α) * cos(α) / (n * f_v,k))^2 + cos(α)^4)",
            Unit.NONE,
            "Krištof (4.7)");
    private static final Formula CORNER = Formula.define(
            "Utilisation", "η = k_α * (σ_c / (k_c * f_c,0,d) + σ_m / f_m,d)", Unit.NONE, "Krištof (4.2)");

    @Override
    public double buckling(Recorder working, double slenderness) {
        double relative = RELATIVE.of(
                working,
                slenderness,
                strengths.timber().fc0(),
                strengths.timber().e005());
        return relative <= STOCKY
                ? NO_BUCKLING.is(working, 1)
                : INSTABILITY.of(working, AUXILIARY.of(working, relative), relative);
    }

    @Override
    public double withBuckling(Recorder working, double compression, double buckling, double bending) {
        return COLUMN.of(
                working,
                compression,
                buckling,
                strengths.compression(working),
                bending,
                strengths.bending(working, bendingSize));
    }

    @Override
    public double withCompression(Recorder working, double compression, double bending) {
        return COMPRESSED.of(
                working, compression, strengths.compression(working), bending, strengths.bending(working, bendingSize));
    }

    @Override
    public double withTension(Recorder working, double tension, double bending) {
        return STRETCHED.of(
                working,
                tension,
                strengths.tension(working, tensionSize),
                bending,
                strengths.bending(working, bendingSize));
    }

    @Override
    public double inShear(Recorder working, double shear) {
        return SHEARED.of(working, shear, crackFactor, strengths.shear(working));
    }

    @Override
    public double angleFactor(Recorder working, double alpha, double shearFactor) {
        StrengthClass timber = strengths.timber();
        return ANGLE.of(working, timber.fc0(), alpha, timber.fc90(), shearFactor, timber.fv());
    }

    @Override
    public double inCorner(Recorder working, double angleFactor, double compression, double buckling, double bending) {
        return CORNER.of(
                working,
                angleFactor,
                compression,
                buckling,
                strengths.compression(working),
                bending,
                strengths.bending(working, bendingSize));
    }
}
