package lamella.engine.structure;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/**
 * Loads that act together: a whole case, or one stretch or point load of an imposed one.
 *
 * @param isOptional whether it acts or not, whichever is worse
 */
record Action(int ofCase, boolean isOptional, List<Structure.Load> loads) {
    /** In N/mm³: EN 1991-1-1 annex A. */
    private static final double TIMBER_WEIGHT = 5e-6;

    private static final int MOST = 200;

    /** Those of a structure, with every load placed on its member. A load of 0 is left out, and so is an action with no other. */
    static List<Action> of(Structure structure, List<Axis> axes) {
        List<List<Structure.Load>> byCase = new ArrayList<>();
        for (Structure.Case next : structure.cases()) {
            List<Structure.Load> loads = new ArrayList<>();
            for (int i = 0; next.weight() && i < axes.size(); i++) {
                if (axes.get(i).member.section() instanceof Structure.Rectangle timber) {
                    double weight = TIMBER_WEIGHT * timber.width();
                    loads.add(new Structure.Load(
                            byCase.size(),
                            i,
                            -1,
                            false,
                            Structure.Direction.DOWN,
                            0,
                            axes.get(i).length,
                            weight * timber.firstDepth(),
                            weight * timber.lastDepth(),
                            next.line()));
                }
            }
            byCase.add(loads);
        }
        for (Structure.Load written : structure.loads()) {
            Structure.Load load =
                    written.member() < 0 ? held(written, structure) : placed(written, axes.get(written.member()));
            if ((load.first() != 0 || load.last() != 0) && (load.isPoint() || load.to() > load.from())) {
                byCase.get(load.ofCase()).add(load);
            }
        }
        List<Action> actions = new ArrayList<>();
        for (int i = 0; i < byCase.size(); i++) {
            Structure.Case next = structure.cases().get(i);
            boolean imposed = next.kind() == Structure.Kind.IMPOSED;
            if (imposed && !next.whole()) {
                byCase.get(i).forEach(load -> split(load, axes, actions));
            } else if (!byCase.get(i).isEmpty()) {
                actions.add(new Action(i, imposed, byCase.get(i)));
            }
        }
        if (actions.size() > MOST) {
            throw new Unsound(Message.of(
                    "The loads make {0} stretches and cases that act on their own; the limit is {1}. Give an imposed case the option “whole”.",
                    actions.size(), MOST));
        }
        return actions;
    }

    /** Where an optional one acts: its stretch, its point, or its case. */
    Message place(Structure structure, List<Axis> axes) {
        Structure.Load load = loads.get(0);
        if (structure.cases().get(ofCase).whole() || !isOptional) {
            return Name.said(structure.cases().get(ofCase).name());
        } else if (load.member() < 0) {
            return structure.nodes().get(load.node()).name().said();
        }
        Axis axis = axes.get(load.member());
        if (load.isPoint()) {
            return Message.of("{0} at {1}", axis.member.name().said(), Unit.M.show(load.from(), 4));
        }
        int piece = 0;
        while (axis.joints[piece + 1] <= load.from()) {
            piece++;
        }
        return Message.verbatim(
                structure.nodes().get(axis.member.nodes()[piece]).name() + "–"
                        + structure.nodes().get(axis.member.nodes()[piece + 1]).name());
    }

    private static void split(Structure.Load load, List<Axis> axes, List<Action> into) {
        if (load.isPoint()) {
            into.add(new Action(load.ofCase(), true, List.of(load)));
            return;
        }
        double[] joints = axes.get(load.member()).joints;
        for (int i = 1; i < joints.length; i++) {
            double from = Math.max(load.from(), joints[i - 1]);
            double to = Math.min(load.to(), joints[i]);
            if (to > from) {
                into.add(new Action(load.ofCase(), true, List.of(load.between(from, to))));
            }
        }
    }

    private static Structure.Load held(Structure.Load load, Structure structure) {
        Structure.Node node = structure.nodes().get(load.node());
        if (load.direction() == Structure.Direction.SINK && node.support().up() != Structure.RIGID) {
            throw new Unsound(Message.of(
                    "Line {0} lets the node {1} sink, which is not held up and down.",
                    load.line(), node.name().said()));
        }
        return load;
    }

    private static Structure.Load placed(Structure.Load load, Axis axis) {
        double from = axis.within(load.from());
        double to = Double.isNaN(load.to()) ? axis.length : axis.within(load.to());
        if (!(from <= to)) {
            throw new Unsound(
                    from > to
                            ? Message.of("The load on line {0} ends before it starts.", load.line())
                            : Message.of(
                                    "The load on line {0} lies beyond the member {1}, which is {2} long.",
                                    load.line(), axis.member.name().said(), Unit.M.show(axis.length, 6)));
        }
        return load.placed(from, to);
    }
}
