package lamella.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.eurocode.Combination;
import lamella.engine.joint.DesignCode;
import lamella.engine.load.Roof;
import lamella.engine.model.Sheet;

/** Every combination for the frame. By (6.10) there are 4 without wind, 116 with wind across and 284 with all of it. */
final class CombinationSearch {
    /** A combination with its utilisation. */
    record Worst(LoadCombination combination, double utilisation) {}

    /** A force in every load case, with the cases of snow and of wind in which it is largest and least. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
    record Envelope(double[] force, int mostSnow, int leastSnow, int mostWind, int leastWind) {
        /** The largest design value under these factors, or with a sign of −1 the least. */
        double extreme(Combination by, int sign) {
            return by.of(force[LoadCases.DEAD], force[snow(sign)], force[wind(sign)]);
        }

        private int snow(int sign) {
            return sign > 0 ? mostSnow : leastSnow;
        }

        private int wind(int sign) {
            return sign > 0 ? mostWind : leastWind;
        }
    }

    /** What a force must exceed, under the factors in a place of the list, for its utilisation to have a chance of exceeding {@code most}. */
    interface Threshold {
        double of(int set, double most);
    }

    private static final int SNOWS = LoadCases.FIRST_WIND - LoadCases.FIRST_SNOW;
    private static final List<Combination> PERMISSIBLE = List.of(
            new Combination("", 1, 1, 1, 1),
            Combination.UNFACTORED,
            new Combination("", 1, 0, 1, 1),
            new Combination("", 1, 0, 1));

    /** The sets of factors. */
    final Combination[] sets;

    private final double[] perKMod;
    private final int firstWind;
    private final int cases;

    CombinationSearch(Sheet sheet, int cases) {
        this.cases = cases;
        boolean wind = cases > LoadCases.FIRST_WIND;
        // Without wind any case will do, since its factor is 0.
        firstWind = wind ? LoadCases.FIRST_WIND : cases - 1;
        sets = (DesignCode.isDin(sheet)
                        ? PERMISSIBLE.stream()
                                .filter(by -> wind || by.gammaW() == 0)
                                .toList()
                        : Combination.ofRoof(sheet, Roof.isHighSite(sheet), wind))
                .toArray(new Combination[0]);
        perKMod = new double[sets.length];
        Arrays.setAll(perKMod, set -> 1 / sets[set].kMod());
    }

    List<LoadCombination> all() {
        List<LoadCombination> all = new ArrayList<>();
        for (Combination by : sets) {
            for (int snow = 0; snow < snows(by); snow++) {
                for (int wind = 0; wind < winds(by); wind++) {
                    all.add(new LoadCombination(by, LoadCases.FIRST_SNOW + snow, firstWind + wind));
                }
            }
        }
        return all;
    }

    Envelope envelope(double[] force) {
        return new Envelope(
                force,
                strongest(force, 1, LoadCases.FIRST_SNOW, LoadCases.FIRST_WIND),
                strongest(force, -1, LoadCases.FIRST_SNOW, LoadCases.FIRST_WIND),
                strongest(force, 1, firstWind, cases),
                strongest(force, -1, firstWind, cases));
    }

    /** The most that a force, times its sign, comes to against its k_mod. */
    double reach(Envelope envelope, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (int set = 0; set < sets.length; set++) {
            double size = sign * envelope.extreme(sets[set], sign) * perKMod[set];
            if (size > most) {
                most = size;
            }
        }
        return most;
    }

    /** The most that a force that is known for each set comes to against its k_mod. */
    double reach(double[] bySet) {
        double most = 0;
        for (int set = 0; set < sets.length; set++) {
            double size = bySet[set] * perKMod[set];
            if (size > most) {
                most = size;
            }
        }
        return most;
    }

    /** The combination in which a force is largest, or with a sign of −1 least. */
    LoadCombination extreme(double[] force, int sign) {
        Envelope envelope = envelope(force);
        Combination worst = sets[0];
        for (Combination by : sets) {
            worst = sign * envelope.extreme(by, sign) > sign * envelope.extreme(worst, sign) ? by : worst;
        }
        return new LoadCombination(worst, envelope.snow(sign), envelope.wind(sign));
    }

    /** The combination in which a force of either sign is largest against its k_mod, and that ratio. */
    Worst worstFor(double[] force) {
        Envelope envelope = envelope(force);
        int worst = 0;
        int way = 1;
        double most = -1;
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int set = 0; set < sets.length; set++) {
                double size = sign * envelope.extreme(sets[set], sign) / sets[set].kMod();
                if (size > most) {
                    most = size;
                    worst = set;
                    way = sign;
                }
            }
        }
        return new Worst(new LoadCombination(sets[worst], envelope.snow(way), envelope.wind(way)), most);
    }

    /** Starts a search for the combination with the largest utilisation above a floor. */
    Search search(double floor, ToDoubleFunction<LoadCombination> utilisation) {
        return new Search(floor, utilisation);
    }

    /** Branch and bound: a utilisation is worked out only where a force is large enough for it to govern. */
    final class Search {
        private final ToDoubleFunction<LoadCombination> utilisation;

        /** For each set of factors, a bit for every pair of snow and wind cases that has been worked out. */
        private final long[] tried = new long[sets.length];

        private LoadCombination worst = new LoadCombination(sets[0], LoadCases.FIRST_SNOW, firstWind);
        private double most;

        private Search(double floor, ToDoubleFunction<LoadCombination> utilisation) {
            most = floor;
            this.utilisation = utilisation;
        }

        /** Tries each combination in which the force, times its sign, exceeds the threshold. */
        void consider(Envelope envelope, int sign, Threshold threshold) {
            double[] force = envelope.force;
            for (int set = 0; set < sets.length; set++) {
                Combination by = sets[set];
                if (sign * envelope.extreme(by, sign) <= threshold.of(set, most)) {
                    continue;
                }
                workOut(set, envelope.snow(sign), envelope.wind(sign));
                double least = threshold.of(set, most);
                for (int snow = LoadCases.FIRST_SNOW; snow < LoadCases.FIRST_SNOW + snows(by); snow++) {
                    boolean any = sign * by.of(force[LoadCases.DEAD], force[snow], force[envelope.wind(sign)]) > least;
                    for (int wind = firstWind; any && wind < firstWind + winds(by); wind++) {
                        if (sign * by.of(force[LoadCases.DEAD], force[snow], force[wind]) > least) {
                            workOut(set, snow, wind);
                        }
                    }
                }
            }
        }

        double most() {
            return most;
        }

        /** Where nothing exceeded the floor, the utilisation is the floor's. */
        Worst worst() {
            return new Worst(worst, most);
        }

        private void workOut(int set, int snow, int wind) {
            Combination by = sets[set];
            long bit = 1L
                    << ((by.gammaQ() == 0 ? 0 : snow - LoadCases.FIRST_SNOW)
                            + (by.gammaW() == 0 ? 0 : SNOWS * (wind - firstWind)));
            if ((tried[set] & bit) != 0) {
                return;
            }
            tried[set] |= bit;
            LoadCombination combination = new LoadCombination(by, snow, wind);
            double found = utilisation.applyAsDouble(combination);
            // A result that is no number stands, so that the design ends as invalid.
            if (found > most || Double.isNaN(found)) {
                most = found;
                worst = combination;
            }
        }
    }

    private static int snows(Combination by) {
        return by.gammaQ() == 0 ? 1 : SNOWS;
    }

    private int winds(Combination by) {
        return by.gammaW() == 0 ? 1 : cases - firstWind;
    }

    private static int strongest(double[] force, double sign, int from, int to) {
        int best = from;
        double most = sign * force[from];
        for (int i = from + 1; i < to; i++) {
            if (sign * force[i] > most) {
                most = sign * force[i];
                best = i;
            }
        }
        return best;
    }
}
