package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.model.Actual;
import lamella.engine.model.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The annex's factors for any mix of actions.
 *
 * @param dead γ_G beside a leading variable action
 * @param leadingDead γ_G of a second combination in which every variable action has its ψ_0, or 0 for none
 * @param actual a state whose multiples of the loads the design combinations take; the factors are then 1
 */
@Internal
public record ActionFactors(
        double dead,
        double leadingDead,
        double variable,
        ServiceClass service,
        Action imposed,
        Action snow,
        Action wind,
        @Nullable Actual actual) {
    /** What a variable action takes. It {@code lasts} if its duration is long or permanent. */
    public record Action(double psi0, double psi2, double kMod, boolean lasts) {}

    /** That of dwellings and offices, EN 1990 table A1.1. */
    private static final double IMPOSED_PSI2 = 0.3;

    /** With {@code wind}, the model declares {@link PartialFactors#windParameters} as well as the floor's. */
    public static ActionFactors of(Sheet sheet, boolean wind, boolean highSite) {
        Annex annex = Combinations.annex(sheet, wind);
        ServiceClass service = sheet.get(ServiceClass.PARAMETER);
        LoadDuration duration = sheet.get(LoadDuration.PARAMETER);
        return new ActionFactors(
                annex.dead(),
                annex.leadingDead(),
                annex.variable(),
                service,
                new Action(annex.psi0().imposed(), IMPOSED_PSI2, duration.kMod(service), duration.lasts()),
                new Action(
                        highSite ? annex.psi0().highSnow() : annex.psi0().snow(),
                        Math.max(annex.snowPsi2(), highSite ? PartialFactors.HIGH_SITE_PSI2 : 0),
                        LoadDuration.SHORT.kMod(service),
                        false),
                new Action(annex.psi0().wind(), 0, annex.wind().kMod(service), false),
                sheet.actual());
    }

    /** An action with another duration or other ψ, where these are not null or NaN. */
    public Action changed(Action usual, @Nullable LoadDuration duration, double psi0, double psi2) {
        return new Action(
                Double.isNaN(psi0) ? usual.psi0 : psi0,
                Double.isNaN(psi2) ? usual.psi2 : psi2,
                duration == null ? usual.kMod : duration.kMod(service),
                duration == null ? usual.lasts : duration.lasts());
    }

    public double kDef() {
        return service.kDef;
    }
}
