package lamella.engine.eurocode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Actual;
import lamella.engine.model.Listing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Makes an annex's load combinations. Those most likely to govern come first. */
@SuppressWarnings("EnumOrdinal") // ordinals only index a cache
final class Combinations {
    /** The variable action other than wind. */
    enum Action {
        IMPOSED,
        SNOW,
        HIGH_SNOW
    }

    static final String FULL = "Dead and variable load";

    /** By annex, service class, duration, action and wind. Lists are immutable, so threads need no lock. */
    private record Made(List<Combination> combinations) {}

    private static final @Nullable Made[] MADE = new Made[PartialFactors.Source.values().length * 3 * 5 * 3 * 2];

    private Combinations() {}

    static List<Combination> of(Sheet sheet, Action action, boolean wind) {
        PartialFactors.Source source = sheet.get(PartialFactors.SOURCE);
        ServiceClass service = sheet.get(ServiceClass.PARAMETER);
        LoadDuration duration = sheet.get(LoadDuration.PARAMETER);
        Actual actual = sheet.actual();
        if (actual != null) {
            return inState(
                    make(annex(sheet, action != Action.IMPOSED), service, duration, action, wind), actual, action);
        }
        int place = (((source.ordinal() * 3 + service.ordinal()) * 5 + duration.ordinal()) * 3 + action.ordinal()) * 2
                + (wind ? 1 : 0);
        Made made = MADE[place];
        if (source == PartialFactors.Source.GIVEN) {
            made = new Made(make(annex(sheet, action != Action.IMPOSED), service, duration, action, wind));
        } else if (made == null) {
            made = new Made(make(source.annex, service, duration, action, wind));
            MADE[place] = made;
        }
        if (sheet.recording()) {
            sheet.list(listing(made.combinations, source, wind));
        }
        return made.combinations;
    }

    private static List<Combination> inState(List<Combination> unfactored, Actual actual, Action action) {
        List<Combination> all = new ArrayList<>(unfactored.size());
        for (Combination by : unfactored) {
            all.add(new Combination(
                    by.name(),
                    by.gammaG() * actual.permanent(),
                    by.gammaQ() * (action == Action.IMPOSED ? actual.imposed() : actual.snow()),
                    by.kMod(),
                    by.gammaW() * actual.wind()));
        }
        return all;
    }

    static Combination deadAlone(double dead, Annex annex, ServiceClass service) {
        return new Combination(
                "Dead load alone", Math.max(dead, annex.leadingDead()), 0, LoadDuration.PERMANENT.kMod(service));
    }

    /** The chosen annex, or the factors that are given; 1 in an actual state. Only with {@code roof} are those of wind read. */
    static Annex annex(Sheet sheet, boolean roof) {
        Annex annex = chosen(sheet, roof);
        return sheet.actual() == null ? annex : annex.withLoads(1, 0, 1, annex.psi0(), annex.wind());
    }

    private static Annex chosen(Sheet sheet, boolean roof) {
        if (sheet.get(PartialFactors.SOURCE) != PartialFactors.Source.GIVEN) {
            return sheet.get(PartialFactors.SOURCE).annex;
        }
        double psi0 = sheet.get(PartialFactors.PSI0);

        return Annex.RECOMMENDED.withLoads(
                sheet.get(PartialFactors.DEAD_LOAD),
                sheet.get(PartialFactors.LEADING_DEAD_LOAD),
                sheet.get(PartialFactors.LIVE_LOAD),
                new Annex.Psi0(
                        psi0,
                        psi0,
                        Math.max(psi0, Annex.RECOMMENDED.psi0().highSnow()),
                        roof ? sheet.get(PartialFactors.WIND_PSI0) : 0),
                roof ? sheet.get(PartialFactors.WIND_DURATION) : Annex.WindDuration.SHORT);
    }

    private static List<Combination> make(
            Annex annex, ServiceClass service, LoadDuration duration, Action action, boolean wind) {
        double leading = annex.variable();
        double beside = leading
                * switch (action) {
                    case IMPOSED -> annex.psi0().imposed();
                    case SNOW -> annex.psi0().snow();
                    case HIGH_SNOW -> annex.psi0().highSnow();
                };
        double someWind = leading * annex.psi0().wind();
        double kMod = duration.kMod(service);
        double windMod = annex.wind().kMod(service);
        // The shortest action in a combination sets its k_mod: EN 1995-1-1 3.1.3(2).
        double bothMod = Math.max(kMod, windMod);
        double dead = annex.dead();
        double heavy = annex.leadingDead();
        List<Combination> all = new ArrayList<>();
        all.add(new Combination(FULL, dead, leading, kMod));
        all.add(deadAlone(dead, annex, service));
        if (heavy > 0) {
            all.add(new Combination("Dead load leading", heavy, beside, kMod));
        }
        if (wind) {
            Stream.of(
                            new Combination("Snow leading, with wind", dead, leading, bothMod, someWind),
                            new Combination("Wind leading, with snow", dead, beside, bothMod, leading),
                            new Combination("Dead load and wind", dead, 0, windMod, leading),
                            new Combination("Dead load leading, with snow and wind", heavy, beside, bothMod, someWind),
                            new Combination("Dead load leading, with wind", heavy, 0, windMod, someWind),
                            new Combination(
                                    "Snow leading, with wind and least dead load", 1, leading, bothMod, someWind),
                            new Combination("Wind leading, with snow and least dead load", 1, beside, bothMod, leading),
                            new Combination("Wind against the least dead load", 1, 0, windMod, leading))
                    .filter(combination -> combination.gammaG() > 0 && combination.gammaW() > 0)
                    .forEach(all::add);
        }
        return List.copyOf(all);
    }

    private static Listing listing(List<Combination> all, PartialFactors.Source source, boolean wind) {
        List<String> symbols = wind ? List.of("γ_G", "γ_Q", "k_mod", "γ_W") : List.of("γ_G", "γ_Q", "k_mod");
        return new Listing(
                "Load combinations",
                Message.of(
                        "EN 1990 6.4.3.2, with the factors of {0}. Those on variable loads include any ψ_0. k_mod is that of the shortest load, by EN 1995-1-1 table 3.1.",
                        switch (source) {
                            case CODE -> "table A1.2(B)";
                            case GIVEN -> "the inputs";
                            case DE -> "the German annex";
                            case NO -> "the Norwegian annex";
                        }),
                List.of("Combination"),
                symbols.stream()
                        .map(symbol -> new Listing.Column(symbol, Unit.NONE))
                        .toList(),
                all.stream()
                        .map(by -> Listing.Row.of(
                                List.of(by.name()),
                                "",
                                Arrays.copyOf(
                                        new double[] {by.gammaG(), by.gammaQ(), by.kMod(), by.gammaW()},
                                        symbols.size())))
                        .toList());
    }
}
