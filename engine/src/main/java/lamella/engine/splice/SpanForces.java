package lamella.engine.splice;

import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** The forces along a beam under one combination. Sagging is positive. */
record SpanForces(String combination, double kMod, double load, double reaction, double clamping) {
    private static final String STATICS = "Beam theory";
    private static final Term REACTION_FACTOR =
            new Term("Reaction coefficient of the supports", "k_R", Unit.NONE, STATICS);
    private static final Term CLAMPING_FACTOR =
            new Term("Clamping coefficient of the supports", "k_0", Unit.NONE, STATICS);
    private static final Formula REACTION = Formula.define("Reaction at x = 0", "R = k_R * q_d * l", Unit.KN, STATICS);
    private static final Formula CLAMPING =
            Formula.define("Clamping moment at x = 0", "M_0 = k_0 * q_d * l^2", Unit.KNM, STATICS);
    private static final Formula MOMENT =
            Formula.define("Moment at the joint", "M = R * x_j - M_0 - q_d * x_j^2 / 2", Unit.KNM, STATICS);
    private static final Formula SHEAR =
            Formula.define("Shear force at the joint", "V = R - q_d * x_j", Unit.KN, STATICS);

    static SpanForces of(
            Recorder working, Combination combination, Supports supports, double span, double dead, double live) {
        double load = combination.load(working, dead, live);
        return new SpanForces(
                combination.name(),
                combination.kMod(),
                load,
                REACTION.of(working, REACTION_FACTOR.is(working, supports.reaction), load, span),
                CLAMPING.of(working, CLAMPING_FACTOR.is(working, supports.clamping), load, span));
    }

    double moment(Recorder working, double x) {
        return MOMENT.of(working, reaction, x, clamping, load);
    }

    double shear(Recorder working, double x) {
        return SHEAR.of(working, reaction, load, x);
    }
}
