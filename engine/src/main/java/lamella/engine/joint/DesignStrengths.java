package lamella.engine.joint;

import lamella.engine.eurocode.Buckling;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Unit;

/** The checks of EN 1995-1-1 for a glulam section. */
record DesignStrengths(Strengths strengths, double bendingSize, double tensionSize, double crackFactor, double creep)
        implements Resistance {
    private static final Formula OPENING = Formula.define(
                    "Utilisation", "η = k_α * (σ_t / f_t,0,d + σ_m / f_m,d) / k_o", Unit.NONE, "German practice")
            .marked(Basis.RECALLED);

    // k_mod and γ_M cancel in the ratio, so that one k_α serves every combination.
    private static final Formula ANGLE = Formula.define(
                    "Strength along the grain over that at α",
                    "k_α = sqrt((f_c,0,k * sin(α)^2 / (2 * f_c,90,k))^2 + (f_c,0,k * sin(α) * cos(α) / (n * f_v,k))^2 + cos(α)^4)",
                    Unit.NONE,
                    "Krištof (4.7)")
            .marked(Basis.DERIVED);
    private static final Formula CORNER = Formula.define(
                    "Utilisation", "η = k_α * (σ_c / (k_c * f_c,0,d) + σ_m / f_m,d)", Unit.NONE, "Krištof (4.2)")
            .marked(Basis.DERIVED);

    @Override
    public double buckling(Recorder working, double slenderness) {
        return Buckling.factor(working, strengths.timber(), slenderness, creep);
    }

    @Override
    public double withBuckling(Recorder working, double compression, double buckling, double bending) {
        return SectionChecks.WITH_BUCKLING.of(
                working,
                compression,
                buckling,
                strengths.compression(working),
                bending,
                strengths.bending(working, bendingSize));
    }

    @Override
    public double withCompression(Recorder working, double compression, double bending) {
        return SectionChecks.WITH_COMPRESSION.of(
                working, compression, strengths.compression(working), bending, strengths.bending(working, bendingSize));
    }

    @Override
    public double withTension(Recorder working, double tension, double bending) {
        return tension == 0
                ? SectionChecks.BENDING.of(working, bending, strengths.bending(working, bendingSize))
                : SectionChecks.WITH_TENSION.of(
                        working,
                        tension,
                        strengths.tension(working, tensionSize),
                        bending,
                        strengths.bending(working, bendingSize));
    }

    @Override
    public double inShear(Recorder working, double shear) {
        return SectionChecks.SHEAR.of(working, shear, crackFactor, strengths.shear(working));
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

    @Override
    public double inSplice(Recorder working, double compression, double slenderness, double bending) {
        return Buckling.relative(working, strengths.timber(), slenderness, creep) <= Buckling.STOCKY
                ? withCompression(working, compression, bending)
                : withBuckling(working, compression, buckling(working, slenderness), bending);
    }

    @Override
    public double opening(Recorder working, double angleFactor, double tension, double bending, double share) {
        return OPENING.of(
                working,
                angleFactor,
                tension,
                strengths.tension(working, tensionSize),
                bending,
                strengths.bending(working, bendingSize),
                share);
    }
}
