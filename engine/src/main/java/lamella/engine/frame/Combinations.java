package lamella.engine.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.load.Roof;
import lamella.engine.model.Sheet;

/** Every combination of EN 1990 (6.10) for the frame: 4 without wind and 116 with it. */
final class Combinations {
    /** A combination with its utilisation. */
    record Worst(LoadCombination combination, double utilisation) {}

    private static final double WIND_PSI = 0.6;
    /** Those most likely to govern come first, which shortens a search. */
    private final LoadFactors[] factors;

    private final int cases;

    Combinations(Sheet sheet, JointedGlulam glulam, int cases) {
        this.cases = cases;
        boolean din = glulam.byDin();
        double dead = din ? 1 : PartialFactors.of(sheet, PartialFactors.DEAD_LOAD);
        double leading = din ? 1 : PartialFactors.of(sheet, PartialFactors.LIVE_LOAD);
        double snowMod = glulam.kMod(sheet, sheet.get(LoadDuration.PARAMETER));
        LoadFactors snowAlone = new LoadFactors(dead, leading, 0, snowMod);
        LoadFactors deadAlone = new LoadFactors(dead, 0, 0, glulam.kMod(sheet, LoadDuration.PERMANENT));
        double windMod = glulam.kMod(sheet, LoadDuration.SHORT);
        if (cases == LoadCases.FIRST_WIND) {
            factors = new LoadFactors[] {snowAlone, deadAlone};
        } else if (din) {
            factors =
                    new LoadFactors[] {new LoadFactors(1, 1, 1, 1), snowAlone, new LoadFactors(1, 0, 1, 1), deadAlone};
        } else {
            double withSnow = leading * (Roof.isHighSite(sheet) ? 0.7 : 0.5);
            double withWind = leading * WIND_PSI;
            // The shortest action in a combination sets its k_mod: EN 1995-1-1 3.1.3(2).
            double bothMod = Math.max(snowMod, windMod);
            factors = new LoadFactors[] {
                snowAlone,
                new LoadFactors(dead, leading, withWind, bothMod),
                new LoadFactors(dead, withSnow, leading, bothMod),
                deadAlone,
                new LoadFactors(dead, 0, leading, windMod),
                new LoadFactors(1, leading, withWind, bothMod),
                new LoadFactors(1, withSnow, leading, bothMod),
                new LoadFactors(1, 0, leading, windMod)
            };
        }
    }

    List<LoadCombination> all() {
        List<LoadCombination> all = new ArrayList<>();
        for (LoadFactors by : factors) {
            for (int snow = 0; snow < by.snowCases(); snow++) {
                for (int wind = 0; wind < windCases(by); wind++) {
                    all.add(combination(by, snow, wind));
                }
            }
        }
        return all;
    }
    /** The largest design value of a force, or with a sign of −1 the smallest. */
    double extreme(double[] force, int sign) {
        double snow = force[strongestSnow(force, sign)];
        double wind = force[strongestWind(force, sign)];
        double most = Double.NEGATIVE_INFINITY;
        for (LoadFactors by : factors) {
            most = Math.max(most, sign * by.sum(force[LoadCases.DEAD], snow, wind));
        }
        return sign * most;
    }
    /** The largest ratio of two design forces, the second of which is positive in every combination. */
    double largestRatio(double[] above, double[] below) {
        // Dinkelbach's iteration: the combination that most exceeds a trial ratio gives a better one.
        double ratio = above[LoadCases.DEAD] / below[LoadCases.DEAD];
        double[] excess = new double[cases];
        while (true) {
            for (int i = 0; i < cases; i++) {
                excess[i] = above[i] - ratio * below[i];
            }
            int snow = strongestSnow(excess, 1);
            int wind = strongestWind(excess, 1);
            double better = ratio;
            for (LoadFactors by : factors) {
                better = Math.max(
                        better,
                        by.sum(above[LoadCases.DEAD], above[snow], above[wind])
                                / by.sum(below[LoadCases.DEAD], below[snow], below[wind]));
            }
            if (!(better > ratio)) {
                return ratio;
            }
            ratio = better;
        }
    }
    /** The combination in which a force of either sign is largest against its k_mod. */
    LoadCombination worstFor(double[] force) {
        LoadCombination worst = combination(factors[0], 0, 0);
        double most = -1;
        for (int sign = -1; sign <= 1; sign += 2) {
            int snow = strongestSnow(force, sign);
            int wind = strongestWind(force, sign);
            for (LoadFactors by : factors) {
                double size = sign * by.sum(force[LoadCases.DEAD], force[snow], force[wind]);
                if (size > most * by.kMod()) {
                    most = size / by.kMod();
                    worst = new LoadCombination(by, snow, wind);
                }
            }
        }
        return worst;
    }
    /** Starts a search for the combination with the largest utilisation above a floor. */
    Search search(double floor, ToDoubleFunction<LoadCombination> utilisation) {
        return new Search(floor, utilisation);
    }
    /** Branch and bound: a utilisation is worked out only where a linear bound says that it could govern. */
    final class Search {
        private final ToDoubleFunction<LoadCombination> utilisation;
        /** For each set of factors, a bit for every pair of snow and wind cases that has been worked out. */
        private final long[] tried = new long[factors.length];

        private LoadCombination worst = combination(factors[0], 0, 0);
        private double most;

        private Search(double floor, ToDoubleFunction<LoadCombination> utilisation) {
            most = floor;
            this.utilisation = utilisation;
        }
        /** Takes each load case's share of a bound on the utilisation at k_mod = 1. */
        void consider(double[] bound) {
            int worstSnow = strongestSnow(bound, 1);
            int worstWind = strongestWind(bound, 1);
            for (int set = 0; set < factors.length; set++) {
                if (attempt(set, worstSnow, worstWind, bound)) {
                    LoadFactors by = factors[set];
                    for (int snow = 0; snow < by.snowCases(); snow++) {
                        for (int wind = 0; wind < windCases(by); wind++) {
                            attempt(set, LoadCases.FIRST_SNOW + snow, firstWind() + wind, bound);
                        }
                    }
                }
            }
        }
        /** Where nothing exceeded the floor, the utilisation is the floor's. */
        Worst worst() {
            return new Worst(worst, most);
        }

        private boolean attempt(int set, int snow, int wind, double[] bound) {
            LoadFactors by = factors[set];
            if (by.sum(bound[LoadCases.DEAD], bound[snow], bound[wind]) <= most * by.kMod()) {
                return false;
            }
            long bit = 1L << ((by.snow() == 0 ? 0 : snow * cases) + (by.wind() == 0 ? 0 : wind));
            if ((tried[set] & bit) == 0) {
                tried[set] |= bit;
                workOut(new LoadCombination(by, snow, wind));
            }
            return true;
        }

        private void workOut(LoadCombination combination) {
            double found = utilisation.applyAsDouble(combination);
            // A result that is no number stands, so that the design ends as invalid.
            if (found > most || Double.isNaN(found)) {
                most = found;
                worst = combination;
            }
        }
    }

    private LoadCombination combination(LoadFactors by, int snow, int wind) {
        return new LoadCombination(by, LoadCases.FIRST_SNOW + snow, firstWind() + wind);
    }

    private int windCases(LoadFactors by) {
        return by.wind() == 0 ? 1 : cases - LoadCases.FIRST_WIND;
    }
    /** Without wind any case will do, since its factor is 0. */
    private int firstWind() {
        return Math.min(LoadCases.FIRST_WIND, cases - 1);
    }

    private int strongestWind(double[] force, int sign) {
        return strongest(force, sign, firstWind(), cases);
    }

    private static int strongestSnow(double[] force, int sign) {
        return strongest(force, sign, LoadCases.FIRST_SNOW, LoadCases.FIRST_WIND);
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
