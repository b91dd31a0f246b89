package lamella.studies.sweep;

import java.util.List;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** What a map plots: a target over two parameters, coloured by its size or by the check that governs. */
public record Plane(Variation x, Variation y, Target target, boolean byGoverning) {
    private static final int SIDE = 200;
    private static final int LONGEST_SIDE = 1000;

    /** How many values a continuous axis gets. */
    public int side(Design design, Detail detail) {
        return (int) Math.sqrt(detail.affords(
                Usage.effort(List.of(design), List.of(x, y)) * Target.runs(List.of(target), design),
                detail == Detail.FULL ? 21 * 21 : 9,
                SIDE * SIDE));
    }

    public Surface compute(Design design, Detail detail, Job job) {
        requireTwo();
        Usage.require(List.of(design), List.of(x, y), List.of(target));
        return new Surface(grid(design, detail), target, job);
    }

    public Grid grid(Design design, Detail detail) {
        requireTwo();
        int side = side(design, detail);
        return new Grid(design, List.of(axis(y, design, side, detail), axis(x, design, side, detail)), side);
    }

    private void requireTwo() {
        if (x.parameter().equals(y.parameter())) {
            throw InputException.of(
                    "a map needs two different parameters, and both axes are {0}",
                    x.parameter().key());
        }
    }

    private static Variation axis(Variation variation, Design design, int side, Detail detail) {
        Variation axis = variation.resolved(design);
        if (axis.isContinuous()
                && axis.kind() != Variation.Kind.LISTED
                && axis.count() > side
                && detail != Detail.FULL) {
            return Variation.range((Quantity) axis.parameter(), axis.kind(), axis.from(), axis.to(), side);
        } else if (axis.count() > LONGEST_SIDE) {
            throw InputException.of(
                    "{0}: {1} values are too many for a map; the limit is {2}",
                    axis.parameter().key(), axis.count(), LONGEST_SIDE);
        }
        return axis;
    }
}
