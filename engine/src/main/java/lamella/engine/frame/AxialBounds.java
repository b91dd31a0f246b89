package lamella.engine.frame;

import java.util.Arrays;
import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Recorder;

/**
 * The most that a member's axial force can count for under each set of load factors, which lets a search pass over the
 * combinations whose moment is too small.
 *
 * @param slenderness that under equal mean forces in the two members
 * @param buckling a compression that, at that slenderness, is at least as severe as any that occurs at its own
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
record AxialBounds(double slenderness, double[] buckling, double[] compression, double[] tension) {
    /**
     * λ² grows no faster than the other member's mean force over this one's, and the allowance for buckling no faster
     * than λ². What is left is the largest force over the mean one, which is at most 2.
     */
    static AxialBounds of(Knee knee, Combinations combinations, MemberCases own, MemberCases other) {
        Combinations.Envelope[] ends = {
            combinations.envelope(own.hingeAxial),
            combinations.envelope(own.axial),
            combinations.envelope(other.hingeAxial),
            combinations.envelope(other.axial)
        };
        double[] difference = new double[own.axial.length];
        Arrays.setAll(difference, i -> own.axial[i] - own.hingeAxial[i]);
        Combinations.Envelope apart = combinations.envelope(difference);
        int count = combinations.sets.length;
        AxialBounds bounds = new AxialBounds(
                knee.slenderness(Recorder.NONE, own.member, 1, 1),
                new double[count],
                new double[count],
                new double[count]);
        for (int set = 0; set < count; set++) {
            Combination by = combinations.sets[set];
            double atHinge = Math.max(0, ends[0].extreme(by, 1));
            double atKnee = Math.max(0, ends[1].extreme(by, 1));
            double least = ends[0].extreme(by, -1) + ends[1].extreme(by, -1);
            double overMean =
                    least > 0 ? Math.min(2, 1 + Math.max(apart.extreme(by, 1), -apart.extreme(by, -1)) / least) : 2;
            bounds.buckling[set] = overMean
                    / 2
                    * Math.max(
                            atHinge + atKnee,
                            Math.max(0, ends[2].extreme(by, 1)) + Math.max(0, ends[3].extreme(by, 1)));
            bounds.compression[set] = Math.max(atHinge, atKnee);
            bounds.tension[set] = Math.max(0, -Math.min(ends[0].extreme(by, -1), ends[1].extreme(by, -1)));
        }
        return bounds;
    }
}
