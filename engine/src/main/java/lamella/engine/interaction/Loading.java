package lamella.engine.interaction;

import java.util.List;

/**
 * The actions on a simply supported beam. An inner support or a clamp is one of its forces.
 *
 * @param shrinkage by how much more the top layer would shorten than the bottom one, if it were free
 */
public record Loading(double length, double uniform, List<Force> forces, List<Patch> patches, double shrinkage) {
    /** A downward force. */
    public record Force(double size, double position) {}

    /** A line load from a position to the right end. */
    public record Patch(double size, double from) {}

    /** A moment, its slope, and its second integral: the deflection of a beam of unit stiffness. */
    record Effect(double moment, double shear, double bent) {
        Effect plus(Effect other, double factor) {
            return new Effect(moment + factor * other.moment, shear + factor * other.shear, bent + factor * other.bent);
        }
    }

    /** The effects of unit loads. A force stands, and a patch begins, right of x and {@code rest} from the right end. */
    interface Influence {
        Effect uniform(double x);

        Effect force(double rest, double x);

        Effect patch(double rest, double x);
    }

    private record Statics(double length) implements Influence {
        @Override
        public Effect uniform(double x) {
            double moment = x * (length - x) / 2;
            return new Effect(moment, length / 2 - x, moment * (length * length + 2 * moment) / 12);
        }

        @Override
        public Effect force(double rest, double x) {
            return unloaded(rest / length, rest * rest, x);
        }

        @Override
        public Effect patch(double rest, double x) {
            return unloaded(rest * rest / (2 * length), rest * rest / 2, x);
        }

        private Effect unloaded(double reaction, double spread, double x) {
            return new Effect(reaction * x, reaction, reaction * x * (length * length - spread - x * x) / 6);
        }
    }

    public double moment(double x) {
        return statics(x).moment;
    }

    /** Just right of a force that stands at x. */
    public double shear(double x) {
        return statics(x).shear;
    }

    Effect statics(double x) {
        return sum(new Statics(length), x);
    }

    Effect unitUniform(double x) {
        return new Statics(length).uniform(x);
    }

    /** Summed in plain numbers, and with one call for each load, so that the JIT need make no objects. */
    Effect sum(Influence unit, double x) {
        Effect whole = unit.uniform(x);
        double moment = uniform * whole.moment;
        double shear = uniform * whole.shear;
        double bent = uniform * whole.bent;
        for (int i = 0; i < forces.size(); i++) {
            Force force = forces.get(i);
            boolean before = x < force.position; // beyond it, the beam is seen from its other end
            Effect effect = unit.force(before ? length - force.position : force.position, before ? x : length - x);
            moment += force.size * effect.moment;
            shear += force.size * (before ? effect.shear : -effect.shear);
            bent += force.size * effect.bent;
        }
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            boolean before = x < patch.from; // within it, it is the whole load less a patch from the other end
            Effect effect = unit.patch(before ? length - patch.from : patch.from, before ? x : length - x);
            moment += patch.size * (before ? effect.moment : whole.moment - effect.moment);
            shear += patch.size * (before ? effect.shear : whole.shear + effect.shear);
            bent += patch.size * (before ? effect.bent : whole.bent - effect.bent);
        }
        return new Effect(moment + 0.0, shear + 0.0, bent + 0.0);
    }
}
