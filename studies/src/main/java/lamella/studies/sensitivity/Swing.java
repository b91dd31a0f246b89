package lamella.studies.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Scan;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/**
 * What one input does to a target on its own.
 *
 * @param base the design itself
 * @param tenPercentMore the target's relative change for 10 % more of the input, where that means anything
 * @param elasticity the same for a very small change, divided by that change: d ln y / d ln x
 */
public record Swing(
        Variation input,
        Reading base,
        List<Reading> readings,
        OptionalDouble tenPercentMore,
        OptionalDouble elasticity) {
    private static final double SMALL_STEP = 1e-4;

    static Swing of(Design design, Variation input, Target target, Job job) {
        Reading base = target.reading(design, design.get(input.parameter()));
        OptionalDouble up = change(design, input, target, base, SMALL_STEP);
        OptionalDouble down = change(design, input, target, base, -SMALL_STEP);
        OptionalDouble elasticity = DoubleStream.concat(
                        up.stream(), down.stream().map(change -> -change))
                .map(change -> change / SMALL_STEP)
                .average();
        return new Swing(
                input,
                base,
                Scan.of(design, input, List.of(target), job).get(0),
                change(design, input, target, base, 0.1),
                elasticity);
    }

    private static OptionalDouble change(Design design, Variation input, Target target, Reading base, double share) {
        double moved = base.x() * (1 + share);
        if (!input.isContinuous()
                || !base.exists()
                || base.x() == 0
                || base.y() == 0
                || !((Quantity) input.parameter()).allows(moved)) {
            return OptionalDouble.empty();
        }
        Reading reading = target.reading(design.with(input.parameter(), moved), moved);
        return reading.exists()
                ? OptionalDouble.of((reading.y() - base.y()) / Math.abs(base.y()))
                : OptionalDouble.empty();
    }

    /** The lowest reading anywhere in the range, which need not be at an end. */
    public Optional<Reading> least() {
        return readings.stream().filter(Reading::exists).min(Comparator.comparingDouble(Reading::y));
    }

    public Optional<Reading> greatest() {
        return readings.stream().filter(Reading::exists).max(Comparator.comparingDouble(Reading::y));
    }

    public double width() {
        return greatest().map(Reading::y).orElse(0.0) - least().map(Reading::y).orElse(0.0);
    }

    public List<Reading> invalid() {
        return readings.stream().filter(reading -> !reading.exists()).toList();
    }

    /** The effect in plain words: "10 % more height lowers the utilisation by 18 %." */
    public String sentence(Target target, Display display) {
        return message(target, display).english();
    }

    /** The same, in its parts. */
    @Internal
    public Message message(Target target, Display display) {
        List<Reading> invalid = invalid();
        return Message.join(
                " ",
                List.of(
                        effect(target, display),
                        invalid.isEmpty()
                                ? Message.EMPTY
                                : Message.counted(
                                        invalid.size(),
                                        "{0} of its {1} values give no result: {2}",
                                        invalid.size(),
                                        readings.size(),
                                        Objects.requireNonNull(invalid.get(0).absence()))));
    }

    private Message effect(Target target, Display display) {
        String name = Display.inSentence(input.parameter().label());
        Message what = target.output() == null
                ? Message.of("utilisation")
                : Message.of(target.isUtilisation() ? "{0} utilisation" : "{0}", Display.inSentence(target.label()));
        if (tenPercentMore.isPresent()) {
            double change = tenPercentMore.getAsDouble();
            return Message.of(
                    Math.abs(change) < 5e-5
                            ? "10 % more {0} does not change the {1}."
                            : change < 0
                                    ? "10 % more {0} lowers the {1} by {2}."
                                    : "10 % more {0} raises the {1} by {2}.",
                    name,
                    what,
                    Unit.PERCENT.show(Math.abs(change), 2));
        } else if (width() == 0) {
            return invalid().size() == readings.size()
                    ? Message.of("{0}:", input.parameter().label())
                    : Message.of("Changing {0} does not change the {1}.", name, what);
        }
        return Message.of(
                "Changing {0} takes the {1} from {2} to {3}.",
                name,
                what,
                end(least().orElseThrow(), target, display),
                end(greatest().orElseThrow(), target, display));
    }

    private Message end(Reading reading, Target target, Display display) {
        String figure =
                target.isUtilisation() ? Numbers.utilisation(reading.y(), 2) : display.show(reading.y(), target.unit());
        return Message.of("{0} ({1})", figure, display.show(input.parameter(), reading.x()));
    }
}
