package lamella.engine.composite;

import java.util.List;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Loading;
import lamella.engine.quantity.Unit;

/**
 * What the beam carries.
 *
 * @param total the whole load divided by the span
 * @param spread the part of that which is uniform; the rest stands at the third points
 */
record Load(double total, double spread, double shrinkage) {
    private static final String STATICS = "Statics";
    private static final Formula UNIFORM_MOMENT =
            Formula.define("Moment at midspan", "M_d = q_d * l^2 / 8", Unit.KNM, STATICS);
    private static final Formula GATHERED_MOMENT =
            Formula.define("Moment at midspan", "M_d = (q_d - p_u) * l^2 / 6 + p_u * l^2 / 8", Unit.KNM, STATICS);
    private static final Formula SHEAR = Formula.define("Shear force", "V_d = q_d * l / 2", Unit.KN, STATICS);

    private static final Term SPREAD =
            new Term("Part of the load that stays uniform: the self-weight", "p_u", Unit.KN_PER_M, STATICS);

    static Load shrinking(double strain) {
        return new Load(0, 0, strain);
    }

    Load withShrinkage(double strain) {
        return new Load(total, spread, strain);
    }

    boolean isUniform() {
        return total == spread;
    }

    double moment(Recorder working, double span) {
        return isUniform()
                ? UNIFORM_MOMENT.of(working, total, span)
                : GATHERED_MOMENT.of(working, total, spread(working), span);
    }

    double spread(Recorder working) {
        return SPREAD.is(working, spread);
    }

    /** The integral of the moment from the support to x, in the left half. */
    double momentArea(double span, double x) {
        double past = Math.max(0, x - span / 3);
        return spread * x * x * (span / 4 - x / 6) + (total - spread) * span / 4 * (x * x - past * past);
    }

    double shear(Recorder working, double span) {
        return SHEAR.of(working, total, span);
    }

    Loading on(double span) {
        double force = (total - spread) * span / 2;
        return new Loading(
                span,
                spread,
                isUniform()
                        ? List.of()
                        : List.of(new Loading.Force(force, span / 3), new Loading.Force(force, 2 * span / 3)),
                List.of(),
                shrinkage);
    }
}
