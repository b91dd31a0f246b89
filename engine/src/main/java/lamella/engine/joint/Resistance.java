package lamella.engine.joint;

import lamella.engine.api.Internal;
import lamella.engine.formula.Recorder;

/** What a code lets one glulam carry under one load duration. Stresses are positive. */
public sealed interface Resistance permits DesignStrengths, DinGrade {
    /** The allowance for buckling at a slenderness λ: k_c, or DIN's ω. */
    double buckling(Recorder working, double slenderness);
    /** The utilisation under compression and bending, with the allowance that {@link #buckling} gave. */
    double withBuckling(Recorder working, double compression, double buckling, double bending);
    /** The utilisation under compression and bending of a section that does not buckle. */
    double withCompression(Recorder working, double compression, double bending);

    double withTension(Recorder working, double tension, double bending);

    double inShear(Recorder working, double shear);
    /** k_α, the compression strength along the grain over that at α to it. Only the Eurocode uses the factor on shear. */
    double angleFactor(Recorder working, double alpha, double shearFactor);
    /** The utilisation at the inner corner of a knee: that of {@link #withBuckling}, times k_α. */
    double inCorner(Recorder working, double angleFactor, double compression, double buckling, double bending);

    /** The utilisation of a straight joint under compression and bending, in a member of slenderness λ. */
    @Internal
    double inSplice(Recorder working, double compression, double slenderness, double bending);

    /** The utilisation of a knee that opens, of which a {@code share} of the closing resistance is allowed. */
    @Internal
    double opening(Recorder working, double angleFactor, double tension, double bending, double share);
}
