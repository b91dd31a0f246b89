package lamella.engine.eurocode;

import lamella.engine.formula.Basis;
import lamella.engine.material.Family;
import lamella.engine.model.Option;
import org.jspecify.annotations.Nullable;

/**
 * The nationally determined parameters, as one row for each annex. Another annex is a row here and its name in
 * {@link PartialFactors.Source}.
 *
 * @param lvlBasis how far γ_M for LVL is confirmed, as {@code connectionBasis} is for connections
 * @param cracks k_cr, or with {@code cracksAsStrength} the product k_cr f_v,k; null where the user sets it
 * @param dead γ_G beside a leading variable action
 * @param leadingDead γ_G of a second combination in which every variable action has its ψ_0, or 0 for none
 * @param snowPsi2 the least ψ_2 for snow at any altitude
 * @param creepsInBuckling whether a lasting load on damp timber lowers the modulus in buckling
 */
record Annex(
        String name,
        ByFamily material,
        double connection,
        Basis lvlBasis,
        Basis connectionBasis,
        @Nullable ByFamily cracks,
        boolean cracksAsStrength,
        double dead,
        double leadingDead,
        double variable,
        Psi0 psi0,
        WindDuration wind,
        double snowPsi2,
        boolean creepsInBuckling) {

    record ByFamily(double solid, double glulam, double lvl) {
        double of(Family family) {
            return family == Family.SOLID ? solid : family == Family.GLULAM ? glulam : lvl;
        }
    }

    /** Snow has one ψ_0 up to 1000 m and one above. */
    record Psi0(double imposed, double snow, double highSnow, double wind) {}

    /** The k_mod of wind is the mean of those of two classes. */
    enum WindDuration implements Option {
        SHORT(LoadDuration.SHORT, LoadDuration.SHORT),
        MEAN(LoadDuration.SHORT, LoadDuration.INSTANTANEOUS),
        INSTANTANEOUS(LoadDuration.INSTANTANEOUS, LoadDuration.INSTANTANEOUS);

        private final LoadDuration longer;
        private final LoadDuration shorter;

        WindDuration(LoadDuration longer, LoadDuration shorter) {
            this.longer = longer;
            this.shorter = shorter;
        }

        double kMod(ServiceClass service) {
            return (longer.kMod(service) + shorter.kMod(service)) / 2;
        }

        @Override
        public String label() {
            return this == MEAN ? "mean of short and instantaneous" : key();
        }
    }

    private static final Psi0 RECOMMENDED_PSI0 = new Psi0(0.7, 0.5, 0.7, 0.6);

    static final Annex RECOMMENDED = new Annex(
            "EN 1995-1-1 table 2.3",
            new ByFamily(1.3, 1.25, 1.2),
            1.3,
            Basis.READ,
            Basis.READ,
            null,
            false,
            1.35,
            0,
            1.5,
            RECOMMENDED_PSI0,
            WindDuration.SHORT,
            0,
            false);
    static final Annex GERMAN = new Annex(
            "German annex",
            new ByFamily(1.3, 1.3, 1.3),
            1.3,
            Basis.RECALLED,
            Basis.RECALLED,
            new ByFamily(2.0, 2.5, Double.POSITIVE_INFINITY),
            true,
            1.35,
            0,
            1.5,
            RECOMMENDED_PSI0,
            WindDuration.MEAN,
            0,
            true);
    static final Annex NORWEGIAN = new Annex(
            "Norwegian annex",
            new ByFamily(1.25, 1.15, 1.15),
            1.3,
            Basis.RECALLED,
            Basis.READ,
            new ByFamily(0.67, 0.8, 1),
            false,
            1.2,
            1.35,
            1.5,
            new Psi0(0.7, 0.7, 0.7, 0.6),
            WindDuration.INSTANTANEOUS,
            0.2,
            false);

    /** This row with the user's own load factors. */
    Annex withLoads(double ownDead, double ownLeadingDead, double ownVariable, Psi0 ownPsi0, WindDuration ownWind) {
        return new Annex(
                name,
                material,
                connection,
                lvlBasis,
                connectionBasis,
                cracks,
                cracksAsStrength,
                ownDead,
                ownLeadingDead,
                ownVariable,
                ownPsi0,
                ownWind,
                snowPsi2,
                creepsInBuckling);
    }
}
