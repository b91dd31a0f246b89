package lamella.engine.frame;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/** The factors on dead load, snow and wind, ψ_0 included, and the k_mod that goes with them. */
record LoadFactors(double dead, double snow, double wind, double kMod) {
    static final Formula SUM =
            Formula.define("Design force", "F = γ_G * F_G + γ_S * F_S + γ_W * F_W", Unit.KN, "EN 1990 (6.10)");

    double sum(double ofDead, double ofSnow, double ofWind) {
        return SUM.of(Recorder.NONE, dead, ofDead, snow, ofSnow, wind, ofWind);
    }
    /** How many snow cases these factors tell apart. */
    int snowCases() {
        return snow == 0 ? 1 : LoadCases.FIRST_WIND - LoadCases.FIRST_SNOW;
    }
}
