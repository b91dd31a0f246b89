package lamella.studies.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * Where a target crosses a level as one parameter varies, and where the method ends. A scan brackets each change and
 * chords close on it. Every other step is a bisection, which also holds at a jump or at the edge of a gap.
 */
public record Limits(List<Limit> limits, List<Gap> gaps, boolean anyPasses, boolean anyFails) {
    /** The last value that passes. For a choice, "above" means the options that come after it. */
    public record Limit(double value, boolean passesAbove) {
        /** Rounded for reading toward the side that passes, so that the figure shown can be used. */
        public String show(Unit unit) {
            MathContext safely = new MathContext(4, passesAbove ? RoundingMode.CEILING : RoundingMode.FLOOR);
            double tidied = new BigDecimal(unit.fromEngine(value), new MathContext(9))
                    .round(safely)
                    .doubleValue();
            return unit.attach(Numbers.significant(tidied, 4));
        }
    }

    /** A stretch in which the target has no figure. */
    public record Gap(
            double from,
            double to,
            @Internal Message why,
            @Internal @Nullable Remark cause) {
        @Internal
        public Gap {}

        public Gap(double from, double to, String reason) {
            this(from, to, Message.of(reason), null);
        }

        public String reason() {
            return why.english();
        }
    }

    private enum Side {
        PASSES,
        FAILS,
        NONE
    }

    private static final int SCAN_POINTS = 2001;
    private static final int WALK_POINTS = 41;
    private static final double CHORD_MARGIN = 1e-3;
    private static final double SLOW_MICROSECONDS = 500;

    public static Limits find(Design design, Variation variation, Target target, double level, Job job) {
        Usage.require(List.of(design), List.of(variation), List.of(target));
        Variation axis = variation.resolved(design);
        int points = Detail.FULL.affords(Usage.effort(List.of(design), List.of(axis)), 101, SCAN_POINTS);
        if (axis.isContinuous() && axis.kind() != Variation.Kind.LISTED) {
            axis = Variation.range((Quantity) axis.parameter(), axis.kind(), axis.from(), axis.to(), points);
        }
        Ceiling.CURVE_POINTS.require(axis.count());
        job.expect(axis.count());
        return among(Scan.of(design, axis, List.of(target), job).get(0), design, axis, target, level);
    }

    /**
     * The least or the greatest value at which the whole design passes.
     *
     * @param beyond the check that fails just past it; null at the end of the range or of the method
     */
    @Internal
    public record Extreme(double value, @Nullable Check beyond) {}

    /** Walks in from one end of the range, and stops at the first value that passes. It tries every size of a list. */
    @Internal
    public static Optional<Extreme> extreme(Design design, Variation variation, boolean least) {
        Variation axis = variation.resolved(design);
        boolean smooth = axis.isContinuous() && axis.kind() != Variation.Kind.LISTED && axis.count() == 0;
        List<Double> values = axis.counted(WALK_POINTS).values().stream()
                .sorted(least ? Comparator.<Double>naturalOrder() : Comparator.<Double>reverseOrder())
                .toList();
        Evaluator evaluator = Target.leanEvaluator(design, List.of(Target.GOVERNING));
        DoubleFunction<Reading> curve = x -> {
            evaluator.set(axis.parameter(), x);
            return Target.GOVERNING.reading(evaluator, evaluator.run(), x);
        };
        Reading before = null;
        for (double value : values) {
            Reading next = curve.apply(value);
            if (side(next, 1) == Side.PASSES) {
                List<Reading> edge = before == null
                        ? List.of(next, next)
                        : smooth ? closeIn(next, before, curve, 1, precision(design)) : List.of(next, before);
                return Optional.of(new Extreme(
                        edge.get(0).x(),
                        side(curve.apply(edge.get(1).x()), 1) == Side.FAILS ? evaluator.governing() : null));
            }
            before = next;
        }
        return Optional.empty();
    }

    private static double precision(Design design) {
        return design.model().effort(design) > SLOW_MICROSECONDS ? 1e-6 : 1e-13;
    }

    /** Refines the changes among a scan's readings. */
    static Limits among(List<Reading> scan, Design design, Variation axis, Target target, double level) {
        Evaluator evaluator = Target.leanEvaluator(design, List.of(target));
        DoubleFunction<Reading> curve = x -> {
            evaluator.set(axis.parameter(), x);
            return target.reading(evaluator, evaluator.run(), x);
        };
        double precision = precision(design);
        List<Reading> readings = new ArrayList<>();
        for (Reading next : scan) {
            while (axis.isContinuous()
                    && !readings.isEmpty()
                    && side(readings.get(readings.size() - 1), level) != side(next, level)) {
                readings.addAll(closeIn(readings.get(readings.size() - 1), next, curve, level, precision));
            }
            readings.add(next);
        }
        List<Limit> limits = new ArrayList<>();
        for (int i = 1; i < readings.size(); i++) {
            Reading before = readings.get(i - 1);
            Reading after = readings.get(i);
            if (before.exists() && after.exists() && side(before, level) != side(after, level)) {
                boolean above = side(after, level) == Side.PASSES;
                limits.add(new Limit((above ? after : before).x(), above));
            }
        }
        return new Limits(
                List.copyOf(limits),
                gaps(readings),
                readings.stream().anyMatch(reading -> side(reading, level) == Side.PASSES),
                readings.stream().anyMatch(reading -> side(reading, level) == Side.FAILS));
    }

    /** The stretches without a figure, each with the reason found in its middle. */
    static List<Gap> gaps(List<Reading> readings) {
        List<Gap> gaps = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < readings.size(); i++) {
            if (readings.get(i).exists()) {
                start = i + 1;
            } else if (i + 1 == readings.size() || readings.get(i + 1).exists()) {
                Reading middle = readings.get((start + i) / 2);
                gaps.add(new Gap(
                        readings.get(start).x(),
                        readings.get(i).x(),
                        Objects.requireNonNull(middle.absence()),
                        middle.cause()));
            }
        }
        return List.copyOf(gaps);
    }

    /** The last reading on the side of {@code first}, and the next one, which is not. */
    private static List<Reading> closeIn(
            Reading first, Reading last, DoubleFunction<Reading> curve, double level, double precision) {
        Reading low = first;
        Reading high = last;
        double enough = Math.max(precision * Math.max(Math.abs(first.x()), Math.abs(last.x())), Double.MIN_NORMAL);
        for (int step = 0; Math.abs(high.x() - low.x()) > enough; step++) {
            double gap = high.x() - low.x();
            // A smooth curve crosses the level nearly where its chord does, so probe on each side of that.
            double chord = (level - low.y()) / (high.y() - low.y());
            double margin = Math.max(CHORD_MARGIN, 0.4 * enough / Math.abs(gap));
            double from = low.x();
            for (double share : step % 2 == 0 && low.exists() && high.exists()
                    ? List.of(chord - margin, chord + margin)
                    : List.of(0.5)) {
                double x = from + gap * share;
                if (Math.min(low.x(), high.x()) < x && x < Math.max(low.x(), high.x())) {
                    Reading probe = curve.apply(x);
                    if (side(probe, level) == side(first, level)) {
                        low = probe;
                    } else {
                        high = probe;
                    }
                }
            }
        }
        return List.of(low, high);
    }

    private static Side side(Reading reading, double level) {
        return !reading.exists() ? Side.NONE : reading.y() <= level ? Side.PASSES : Side.FAILS;
    }
}
