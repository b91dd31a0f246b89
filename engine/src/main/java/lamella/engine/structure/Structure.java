package lamella.engine.structure;

import java.util.List;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.material.StrengthClass;
import org.jspecify.annotations.Nullable;

/** A plane structure as it is described. Nodes, members and cases are known by their places here, and keep their sheet's line. */
public record Structure(List<Node> nodes, List<Member> members, List<Case> cases, List<Load> loads) {
    /** The stiffness of what is held, or joined rigidly. */
    public static final double RIGID = Double.POSITIVE_INFINITY;

    /** The ways in which a node moves. */
    public enum Way {
        RIGHT,
        UP,
        TURN
    }

    /** The stiffness of a support in each way: 0 where it is free. */
    public record Support(double right, double up, double turn, int line) {
        public static final Support NONE = new Support(0, 0, 0, 0);

        /** By the place of the way among {@link Way}. */
        double stiffness(int way) {
            return way == 0 ? right : way == 1 ? up : turn;
        }

        boolean holds() {
            return right > 0 || up > 0 || turn > 0;
        }
    }

    public record Node(Name name, double x, double y, Support support, int line) {}

    public sealed interface Section {}

    /** Its depth runs straight from the member's start to its end. */
    public record Rectangle(double width, double firstDepth, double lastDepth, StrengthClass timber)
            implements Section {
        double depth(double share) {
            return firstDepth + (lastDepth - firstDepth) * share;
        }

        boolean tapers() {
            return firstDepth != lastDepth;
        }
    }

    /** EA, EI and GA_s. With no EI it is a bar, and a GA_s of {@link #RIGID} has no shear deformation. */
    public record Stiffnesses(double axial, double bending, double shear) implements Section {}

    /** How far a member leaves its chord: an arc to the left of its direction, a parabola upward. */
    public record Bow(boolean isArc, double rise) {
        public static final Bow NONE = new Bow(true, 0);
    }

    /**
     * What only the checks need of a member.
     *
     * @param held the spacing at which it is held sideways; NaN where only its ends are
     * @param bucklingLength in the plane; NaN where it is left to the analysis
     * @param exposed whether fire reaches all of its four sides
     */
    public record Bracing(double held, double bucklingLength, boolean exposed) {
        public static final Bracing NONE = new Bracing(Double.NaN, Double.NaN, false);
    }

    /**
     * A member, continuous through its inner nodes.
     *
     * @param joints for each node the stiffness in turning of the part beyond it, or at the last of the part before it
     * @param slip the stiffness along the member of the joint at each end
     * @param tilt how far its section is turned about its axis
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Member(
            Name name,
            int[] nodes,
            Section section,
            boolean isBar,
            double[] joints,
            double slip,
            Bow bow,
            double tilt,
            Bracing bracing,
            int line) {
        Member with(Section other) {
            return new Member(name, nodes, other, isBar, joints, slip, bow, tilt, bracing, line);
        }
    }

    public enum Kind {
        PERMANENT,
        IMPOSED,
        SNOW,
        WIND
    }

    /**
     * A load case.
     *
     * @param whole whether its loads act only all together, as those of any but an imposed case do
     * @param weight whether the weight of every rectangle is among them
     * @param duration null for that of its kind, as NaN is for a ψ
     */
    public record Case(
            String name,
            Kind kind,
            boolean whole,
            boolean weight,
            @Nullable LoadDuration duration,
            double psi0,
            double psi2,
            int line) {}

    public enum Direction {
        DOWN,
        PLAN,
        RIGHT,
        NORMAL,
        TURN,
        SINK
    }

    /**
     * A line load from one position on a member to another, or a point load, whose two positions and sizes are the same.
     *
     * @param member −1 for a load on {@code node}
     * @param to NaN for the member's end
     */
    public record Load(
            int ofCase,
            int member,
            int node,
            boolean isPoint,
            Direction direction,
            double from,
            double to,
            double first,
            double last,
            int line) {
        /** The part of a line load between two positions within it. */
        Load between(double start, double end) {
            double slope = (last - first) / (to - from);
            return new Load(
                    ofCase,
                    member,
                    node,
                    false,
                    direction,
                    start,
                    end,
                    first + slope * (start - from),
                    first + slope * (end - from),
                    line);
        }

        Load placed(double start, double end) {
            return new Load(ofCase, member, node, isPoint, direction, start, end, first, last, line);
        }

        Load times(double factor) {
            return new Load(ofCase, member, node, isPoint, direction, from, to, factor * first, factor * last, line);
        }
    }
}
