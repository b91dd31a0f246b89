package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Second-order analyses with the imperfections of EN 1995-1-1 5.4.4, and the design stiffness of 2.2.2. The structure leans
 * by φ, and is bowed in the shape in which it buckles, as steeply as a sine of e = 0.0025 l. Both are taken either way.
 */
final class Imperfect {
    private static final double LEAN = 0.005;
    private static final double LEAN_HEIGHT = 5000;
    private static final double STEEPEST_BOW = 0.0025 * Math.PI;

    final List<Solution> solutions = new ArrayList<>();

    /** Whether some combination lies past the critical load. */
    boolean buckles;

    private final Analysis analysis;
    private final Sway sway;
    private final double lean;
    private final List<LoadCombination> combinations = new ArrayList<>();

    Imperfect(Analysis analysis, double gammaM) {
        this.analysis = analysis;
        sway = new Sway(analysis.mesh(new Mesh.Variant(1 / gammaM, 1 / gammaM, false, true)));
        DoubleSummaryStatistics heights = analysis.axes.stream()
                .flatMap(axis -> axis.cuts.stream())
                .mapToDouble(Axis.Cut::y)
                .summaryStatistics();
        lean = LEAN * Math.min(1, Math.sqrt(LEAN_HEIGHT / (heights.getMax() - heights.getMin())));
    }

    void add(LoadCombination combination) {
        double[] axial = analysis.axial(combination.factors(), new BitSet());
        double softening = sway.softening(axial);
        double[] mode = sway.mode(axial, softening);
        int count = sway.mesh.segments.size();
        double[] bow = new double[3 * count];
        double[] leaning = new double[3 * count];
        double steepest = 0;
        double together = 0;
        for (int s = 0; s < count; s++) {
            Segment segment = sway.mesh.segments.get(s);
            double[] turns = sway.turns(s, mode);
            System.arraycopy(turns, 0, bow, 3 * s, 3);
            steepest = Math.max(steepest, Math.abs(turns[0]));
            leaning[3 * s] = lean * segment.sin * segment.sin;
            together -= leaning[3 * s] * turns[0] * segment.chord * (axial[2 * s] + axial[2 * s + 1]);
        }
        double scale = softening <= Sway.LEAST_SOFTENING || steepest == 0
                ? 0
                : Math.copySign(STEEPEST_BOW / steepest, together);
        for (int way : new int[] {1, -1}) {
            double[] imperfection = new double[3 * count];
            Arrays.setAll(imperfection, i -> way * (leaning[i] + scale * bow[i]));
            Solution solution = analysis.secondOrder(combination.factors(), sway, imperfection);
            buckles |= solution == null;
            if (solution != null) {
                solutions.add(solution);
                combinations.add(combination);
            }
        }
    }

    /** Each solution on its own. */
    List<Station.Choice> choices() {
        List<Station.Choice> choices = new ArrayList<>();
        for (LoadCombination combination : combinations) {
            double[] alone = new double[combinations.size()];
            alone[choices.size()] = 1;
            choices.add(new Station.Choice(combination.with(alone), new int[0], Double.NaN));
        }
        return choices;
    }
}
