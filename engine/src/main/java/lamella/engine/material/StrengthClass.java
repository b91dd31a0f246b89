package lamella.engine.material;

import lamella.engine.api.Internal;

/** Characteristic properties of a timber, in N/mm² and kg/m³. */
public record StrengthClass(
        String name,
        Family family,
        double fm,
        double ft0,
        double ft90,
        double fc0,
        double fc90,
        double fv,
        double e0Mean,
        double e005,
        double gMean,
        double rhoK,
        double rhoMean) {

    /** The mean density as a multiple of the characteristic one, where a table gives none. */
    public static final double MEAN_TO_CHARACTERISTIC_DENSITY = 1.1;

    /** The numbers, in the order of this record. */
    @Internal
    public double[] figures() {
        return new double[] {fm, ft0, ft90, fc0, fc90, fv, e0Mean, e005, gMean, rhoK, rhoMean};
    }
}
