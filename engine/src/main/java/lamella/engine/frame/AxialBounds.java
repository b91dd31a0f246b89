package lamella.engine.frame;

import java.util.Arrays;
import lamella.engine.eurocode.Combination;

/**
 * The most that a member's axial force can count for under each set of load factors, which lets a search pass over the
 * combinations whose moment is too small.
 *
 * @param buckling a compression that, at the slenderness under equal mean forces in the two members, is at least as
 *     severe as any that occurs at its own
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
record AxialBounds(double[] buckling, double[] compression, double[] tension) {
    /** A member's axial force at its two ends, and their difference. */
    record Ends(CombinationSearch.Envelope hinge, CombinationSearch.Envelope knee, CombinationSearch.Envelope apart) {
        static Ends of(CombinationSearch combinations, MemberCases member) {
            double[] difference = new double[member.axial.length];
            Arrays.setAll(difference, i -> member.axial[i] - member.hingeAxial[i]);
            return new Ends(
                    combinations.envelope(member.hingeAxial),
                    combinations.envelope(member.axial),
                    combinations.envelope(difference));
        }
    }

    /**
     * λ² grows no faster than the other member's mean force over this one's, and the allowance for buckling no faster
     * than λ². What is left is the largest force over the mean one, which is at most 2.
     */
    static AxialBounds of(CombinationSearch combinations, Ends own, Ends other) {
        int count = combinations.sets.length;
        AxialBounds bounds = new AxialBounds(new double[count], new double[count], new double[count]);
        for (int set = 0; set < count; set++) {
            Combination by = combinations.sets[set];
            double atHinge = Math.max(0, own.hinge.extreme(by, 1));
            double atKnee = Math.max(0, own.knee.extreme(by, 1));
            double least = own.hinge.extreme(by, -1) + own.knee.extreme(by, -1);
            double overMean = least > 0
                    ? Math.min(2, 1 + Math.max(own.apart.extreme(by, 1), -own.apart.extreme(by, -1)) / least)
                    : 2;
            bounds.buckling[set] = overMean
                    / 2
                    * Math.max(
                            atHinge + atKnee,
                            Math.max(0, other.hinge.extreme(by, 1)) + Math.max(0, other.knee.extreme(by, 1)));
            bounds.compression[set] = Math.max(atHinge, atKnee);
            bounds.tension[set] = Math.max(0, -Math.min(own.hinge.extreme(by, -1), own.knee.extreme(by, -1)));
        }
        return bounds;
    }
}
