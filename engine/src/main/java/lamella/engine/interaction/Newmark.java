package lamella.engine.interaction;

import java.util.function.DoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Loading.Effect;
import lamella.engine.quantity.Unit;

/**
 * Newmark's exact solution for linear layers and a linear joint with one common deflection.
 *
 * <p>The layer force obeys N″ − α² N = −k r M / EI_0 + k Δε and vanishes at the ends. With D the solution of
 * D″ − α² D = −q that vanishes there too, U = (M − D) / α² gives N = k r U / EI_0 and adds (1 / EI_0 − 1 / EI_∞) U to
 * the deflection under full bond.
 */
public final class Newmark implements Theory {
    /** The method, as the working names it. */
    @Internal
    public static final String METHOD =
            "Newmark's equation for the force in the layers, N″ − k (1 / E_1 A_1 + 1 / E_2 A_2 + r² / EI_0) N = k (Δε − r M / EI_0), solved in closed form along the beam.";

    private static final Formula ALPHA = Formula.define(
            "Bond parameter",
            "α = sqrt(k * (1 / (E_1 * A_1) + 1 / (E_2 * A_2) + r^2 / EI_0))",
            Unit.PER_M,
            "Newmark's equation");
    /** Below this αl, U is within 10⁻⁷ of its limit and M − D would lose its digits. */
    private static final double LEAST_BOND = 1e-3;

    private final Layers layers;
    private final double joint;
    private final double spacing;
    private final double noBond;
    private final double fullBond;
    private final double bond;

    /** For a joint of stiffness k for each unit of length, whose fasteners each serve {@code spacing}. */
    public Newmark(Recorder working, Layers layers, double joint, double spacing) {
        this.layers = layers;
        this.joint = joint;
        this.spacing = spacing;
        noBond = layers.noBond(working);
        fullBond = layers.fullBond(Recorder.NONE);
        bond = ALPHA.of(
                working,
                joint,
                layers.top().modulus(),
                layers.top().area(),
                layers.bottom().modulus(),
                layers.bottom().area(),
                layers.lever(),
                noBond);
    }

    @Override
    public DoubleFunction<Cut> under(Loading loading) {
        Decay decay = Decay.of(Math.max(bond, LEAST_BOND / loading.length()), loading.length());
        return x -> cut(loading, decay, x);
    }

    private Cut cut(Loading loading, Decay decay, double x) {
        double alphaSquared = decay.alpha * decay.alpha;
        double coupling = layers.lever() / noBond;
        Effect statics = loading.statics(x);
        Effect bonded = statics.plus(loading.sum(decay, x), -1);
        double axial = joint * coupling * bonded.moment() / alphaSquared;
        double slip = coupling * bonded.shear() / alphaSquared;
        double deflection = statics.bent() / fullBond + (1 / noBond - 1 / fullBond) * bonded.moment() / alphaSquared;
        if (loading.shrinkage() != 0) {
            Effect shape = decay.uniform(x);
            axial -= joint * loading.shrinkage() * shape.moment();
            slip -= loading.shrinkage() * shape.shear();
            deflection += joint
                    * coupling
                    * loading.shrinkage()
                    * (loading.unitUniform(x).moment() - shape.moment())
                    / alphaSquared;
        }
        Stresses stresses = Stresses.sharing(layers, axial, statics.moment() - axial * layers.lever());
        return new Cut(
                x,
                deflection,
                slip,
                0,
                statics.moment(),
                statics.shear(),
                axial,
                joint * slip,
                joint * slip * spacing,
                0,
                stresses);
    }

    /** D for unit loads. The hyperbolic functions are written in decaying exponentials, which cannot overflow. */
    private record Decay(double alpha, double length, double overSpan) implements Loading.Influence {
        static Decay of(double alpha, double length) {
            return new Decay(alpha, length, rise(alpha * length));
        }

        @Override
        public Effect uniform(double x) {
            double left = rise(alpha * x);
            double right = rise(alpha * (length - x));
            double scale = alpha * (2 - overSpan);
            return new Effect(left * right / (alpha * scale), (right - left) / scale, 0);
        }

        @Override
        public Effect force(double rest, double x) {
            return unloaded(rise(2 * alpha * rest), rest, x);
        }

        @Override
        public Effect patch(double rest, double x) {
            double loaded = rise(alpha * rest);
            return unloaded(loaded * loaded / alpha, rest, x);
        }

        private Effect unloaded(double size, double rest, double x) {
            double near = rise(2 * alpha * x);
            double scale = size * Math.exp(-alpha * Math.max(0, length - rest - x)) / (2 * overSpan * (2 - overSpan));
            return new Effect(scale * near / alpha, scale * (2 - near), 0);
        }

        /** 1 − e^−z, by the slower function only where the subtraction would lose digits. */
        private static double rise(double z) {
            return z > 0.25 ? 1 - Math.exp(-z) : -Math.expm1(-z);
        }
    }
}
