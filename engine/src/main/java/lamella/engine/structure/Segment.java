package lamella.engine.structure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A length of a member, as an element by the force method: its inner forces follow from those at its start by statics, and
 * its flexibility by virtual work. That is exact where it is straight and prismatic, whatever its loads.
 *
 * <p>It works in the axes of its chord. A triple is a force along the chord, one to its left and an anticlockwise moment
 * about the start, or the movements that belong to those.
 */
final class Segment {
    /** Gauss's rule of three points, from 0 to 1. */
    static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** A point of the axis, with its unit tangent. */
    record Place(double x, double y, double along, double across) {
        double axial(double[] triple) {
            return -triple[0] * along - triple[1] * across;
        }

        double shear(double[] triple) {
            return triple[1] * along - triple[0] * across;
        }

        double moment(double[] triple) {
            return x * triple[1] - y * triple[0] - triple[2];
        }

        /** Adds the virtual work of the three unit forces on a stretch, a slip across and a kink here. */
        void work(double stretch, double slip, double kink, double[] into, int at) {
            into[at] += -along * stretch - across * slip - y * kink;
            into[at + 1] += -across * stretch + along * slip + x * kink;
            into[at + 2] -= kink;
        }
    }

    /** The stiffness in turning and along the member of the joint at one end. */
    record Joint(double turn, double slip) {
        static final Joint RIGID = new Joint(Structure.RIGID, Structure.RIGID);
    }

    final Axis axis;
    final Axis.Cut from;
    final Axis.Cut to;
    final int start;
    final int end;
    final Joint first;
    final Joint last;
    final double length;
    final double chord;
    final double cos;
    final double sin;

    /** The forces at its start from the movement of that against its end, row by row. */
    final double[] stiffness = new double[9];

    /** The inverse of that for the section alone, without the joints. */
    final double[] flexibility = new double[9];

    private final Mesh.Variant variant;

    /** 1 / EA, 1 / GA_s and 1 / EI at its start, and how much of its depth there it gains over each millimetre. */
    private final double stretching;

    private final double shearing;
    private final double bending;
    private final double flare;

    private final double @Nullable [] tangents;

    /** For each hinge, the forces at the start that a unit moment in it would leave. */
    private final double[] released = new double[6];

    private final double[] unreleased;

    Segment(Axis axis, Axis.Cut from, Axis.Cut to, int start, int end, Joint first, Joint last, Mesh.Variant variant) {
        this.axis = axis;
        this.from = from;
        this.to = to;
        this.start = start;
        this.end = end;
        this.first = first;
        this.last = last;
        this.variant = variant;
        length = to.position() - from.position();
        chord = Axis.distance(to.x() - from.x(), to.y() - from.y());
        cos = (to.x() - from.x()) / chord;
        sin = (to.y() - from.y()) / chord;
        double bearing = axis.isBowed ? Math.atan2(sin, cos) : 0;
        tangents = !axis.isBowed
                ? null
                : new double[] {
                    Math.cos(from.angle() - bearing),
                    Math.sin(from.angle() - bearing),
                    Math.cos(to.angle() - bearing),
                    Math.sin(to.angle() - bearing)
                };
        if (axis.member.section() instanceof Structure.Rectangle timber) {
            double depth = axis.depth(from.position());
            double area = variant.timber() * timber.width() * depth;
            double side = variant.isWeak() ? timber.width() : depth;
            stretching = 1 / (timber.timber().e0Mean() * area);
            shearing = 1.2 / (timber.timber().gMean() * area);
            bending = 12 * stretching / (side * side);
            flare = timber.tapers() ? (timber.lastDepth() - timber.firstDepth()) / (axis.length * depth) : 0;
        } else {
            Structure.Stiffnesses given = (Structure.Stiffnesses) axis.member.section();
            stretching = 1 / given.axial();
            shearing = 1 / given.shear();
            bending = given.bending() == 0 ? 0 : 1 / given.bending();
            flare = 0;
        }
        if (tangents == null && flare == 0) {
            // A bar's bending is settled by statics, so any flexibility will do.
            double turning = length * (bending > 0 ? bending : stretching / (length * length));
            flexibility[0] = length * stretching;
            flexibility[4] = length * (shearing + turning * length / 3);
            flexibility[5] = -turning * length / 2;
            flexibility[7] = flexibility[5];
            flexibility[8] = turning;
        } else {
            for (int g = 0; g < POINTS.length; g++) {
                double t = POINTS[g] * length;
                double weight = WEIGHTS[g] * length;
                addFlexibility(
                        place(t), weight * stretching(t), weight * shearing(t), weight * bending(t), flexibility);
            }
        }
        double[] whole = flexibility.clone();
        for (int i = 0; i < 2; i++) {
            Joint joint = i == 0 ? first : last;
            if (joint.slip != Structure.RIGID || (joint.turn != 0 && joint.turn != Structure.RIGID)) {
                addFlexibility(place(i * length), 1 / joint.slip, 0, joint.turn == 0 ? 0 : 1 / joint.turn, whole);
            }
        }
        invert(whole, stiffness);
        unreleased = first.turn == 0 || last.turn == 0 ? stiffness.clone() : stiffness;
        for (int i = 0; i < 2; i++) {
            if ((i == 0 ? first : last).turn == 0) {
                release(i);
            }
        }
    }

    Place place(double t) {
        double[] ends = tangents;
        if (ends == null) {
            return new Place(t, 0, 1, 0);
        }
        double u = t / length;
        double a = u * (1 - u) * (1 - u) * length;
        double b = u * u * (u - 1) * length;
        double da = (1 - u) * (1 - 3 * u);
        double db = u * (3 * u - 2);
        double along = da * ends[0] + db * ends[2] + 6 * u * (1 - u) * chord / length;
        double across = da * ends[1] + db * ends[3];
        double size = Axis.distance(along, across);
        return new Place(
                a * ends[0] + b * ends[2] + u * u * (3 - 2 * u) * chord,
                a * ends[1] + b * ends[3],
                along / size,
                across / size);
    }

    private double stretching(double t) {
        return flare == 0 ? stretching : stretching / (1 + flare * t);
    }

    double shearing(double t) {
        return flare == 0 ? shearing : shearing / (1 + flare * t);
    }

    double bending(double t) {
        double deeper = 1 + flare * t;
        return flare == 0 ? bending : bending / (variant.isWeak() ? deeper : deeper * deeper * deeper);
    }

    /** Adds what lies of a load before t to a triple. A point load at t itself counts only {@code after} it. */
    void add(Structure.Load load, double t, boolean after, double[] triple) {
        double a = load.from() - from.position();
        if (load.isPoint()) {
            if (a < t || (after && a == t)) {
                push(load.direction(), place(a), load.first(), false, triple);
            }
            return;
        }
        double reach = Math.min(t, load.to() - from.position()) - a;
        double slope = load.last() == load.first() ? 0 : (load.last() - load.first()) / (load.to() - load.from());
        if (tangents == null && slope == 0 && reach > 0) {
            push(load.direction(), new Place(a + reach / 2, 0, 1, 0), reach * load.first(), true, triple);
            return;
        }
        for (int g = 0; reach > 0 && g < POINTS.length; g++) {
            push(
                    load.direction(),
                    place(a + POINTS[g] * reach),
                    WEIGHTS[g] * reach * (load.first() + slope * POINTS[g] * reach),
                    true,
                    triple);
        }
    }

    /** The forces at its start that hold it still under these loads. {@code sum} becomes their resultant. */
    double[] hold(List<Structure.Load> loads, double[] sum) {
        double[] gap = new double[3];
        for (Structure.Load load : loads) {
            strain(load, length, gap);
            add(load, length, true, sum);
        }
        Place far = place(length);
        far.work(far.axial(sum) / last.slip, 0, last.turn == 0 ? 0 : far.moment(sum) / last.turn, gap, 0);
        double[] forces = new double[3];
        for (int i = 0; i < 3; i++) {
            forces[i] = -(unreleased[3 * i] * gap[0] + unreleased[3 * i + 1] * gap[1] + unreleased[3 * i + 2] * gap[2]);
        }
        for (int i = 0; i < 2; i++) {
            double moment = i == 0 ? -forces[2] : far.moment(forces) + far.moment(sum);
            for (int k = 0; k < 3; k++) {
                forces[k] -= released[3 * i + k] * moment;
            }
        }
        return forces;
    }

    /** Adds the virtual work of the unit forces on the strains that a load causes up to t. */
    void strain(Structure.Load load, double t, double[] gap) {
        double a = load.from() - from.position();
        double b = Math.min(t, load.to() - from.position());
        double[] triple = new double[3];
        if (a == 0
                && b == t
                && tangents == null
                && flare == 0
                && !load.isPoint()
                && load.first() == load.last()
                && load.direction() != Structure.Direction.TURN) {
            // The usual load, even over all of a prism, has a closed form.
            add(load, t, true, triple);
            gap[0] += triple[0] * t * stretching / 2;
            gap[1] += triple[1] * t * (shearing / 2 + t * t * bending / 8);
            gap[2] -= triple[1] * t * t * bending / 6;
            return;
        }
        for (int g = 0; b > a && g < POINTS.length; g++) {
            double at = a + POINTS[g] * (b - a);
            Arrays.fill(triple, 0);
            add(load, at, true, triple);
            strain(triple, at, WEIGHTS[g] * (b - a), gap);
        }
        if (t > b) {
            Arrays.fill(triple, 0);
            add(load, t, true, triple);
            strainBetween(triple, b, t, gap);
        }
    }

    /** The same for forces that act before a stretch. */
    void strainBetween(double[] triple, double a, double b, double[] gap) {
        for (int g = 0; g < POINTS.length; g++) {
            strain(triple, a + POINTS[g] * (b - a), WEIGHTS[g] * (b - a), gap);
        }
    }

    /** The movement of its start against its end, from those of the mesh's points. */
    void gap(double[] moves, double[] into) {
        double x = moves[3 * start] - moves[3 * end];
        double y = moves[3 * start + 1] - moves[3 * end + 1];
        into[0] = cos * x + sin * y;
        into[1] = cos * y - sin * x + chord * moves[3 * end + 2];
        into[2] = moves[3 * start + 2] - moves[3 * end + 2];
    }

    /** The six forces on its two ends, in the structure's axes, that balance a triple at its start. */
    void spread(double along, double across, double moment, double[] into) {
        into[0] = cos * along - sin * across;
        into[1] = sin * along + cos * across;
        into[2] = moment;
        into[3] = -into[0];
        into[4] = -into[1];
        into[5] = chord * across - moment;
    }

    private void strain(double[] triple, double t, double weight, double[] gap) {
        Place at = place(t);
        at.work(
                weight * at.axial(triple) * stretching(t),
                weight * at.shear(triple) * shearing(t),
                weight * at.moment(triple) * bending(t),
                gap,
                0);
    }

    private void push(Structure.Direction direction, Place at, double size, boolean spread, double[] triple) {
        double x;
        double y;
        if (direction == Structure.Direction.TURN) {
            triple[2] += size;
            return;
        } else if (direction == Structure.Direction.NORMAL) {
            x = size * at.across;
            y = -size * at.along;
        } else if (direction == Structure.Direction.RIGHT) {
            x = size * cos;
            y = -size * sin;
        } else {
            double down = direction == Structure.Direction.PLAN && spread
                    ? size * Math.abs(cos * at.along - sin * at.across)
                    : size;
            x = -down * sin;
            y = -down * cos;
        }
        triple[0] += x;
        triple[1] += y;
        triple[2] += at.x * y - at.y * x;
    }

    private static void addFlexibility(Place at, double stretching, double shearing, double bending, double[] into) {
        at.work(-at.along * stretching, -at.across * shearing, -at.y * bending, into, 0);
        at.work(-at.across * stretching, at.along * shearing, at.x * bending, into, 3);
        at.work(0, 0, -bending, into, 6);
    }

    /** Condenses the hinge at the start or the end. */
    private void release(int hinge) {
        double arm = hinge * chord;
        double[] forces = new double[3];
        for (int i = 0; i < 3; i++) {
            forces[i] = arm * stiffness[3 * i + 1] - stiffness[3 * i + 2];
        }
        double moment = arm * forces[1] - forces[2];
        for (int i = 0; i < 3; i++) {
            released[3 * hinge + i] = forces[i] / moment;
            for (int k = 0; k < 3; k++) {
                stiffness[3 * i + k] -= released[3 * hinge + i] * forces[k];
            }
        }
    }

    /** Of a symmetric matrix of three rows. */
    private static void invert(double[] m, double[] into) {
        double a = m[4] * m[8] - m[5] * m[5];
        double b = m[2] * m[5] - m[1] * m[8];
        double c = m[1] * m[5] - m[2] * m[4];
        double scale = 1 / (m[0] * a + m[1] * b + m[2] * c);
        into[0] = a * scale;
        into[1] = b * scale;
        into[2] = c * scale;
        into[4] = (m[0] * m[8] - m[2] * m[2]) * scale;
        into[5] = (m[1] * m[2] - m[0] * m[5]) * scale;
        into[8] = (m[0] * m[4] - m[1] * m[1]) * scale;
        into[3] = into[1];
        into[6] = into[2];
        into[7] = into[5];
    }
}
