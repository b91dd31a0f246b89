package lamella.studies.reliability;

import java.util.List;
import java.util.OptionalDouble;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.probability.Distribution;
import lamella.studies.probability.Law;

/**
 * An input with a law of its own, in the engine's units.
 *
 * @param mean empty where the design's setting is the mean
 * @param isRelative whether the deviation is a share of the mean
 */
@Internal
public record RandomInput(Quantity parameter, Law law, OptionalDouble mean, double deviation, boolean isRelative) {
    /** Reads KEY=LAW:MEAN:DEVIATION or KEY=LAW:DEVIATION. The deviation may be a percentage of the mean. */
    public static RandomInput parse(String text, Design design, Notation notation) {
        String[] sides = text.split("=", 2);
        String[] parts = sides[sides.length - 1].split(":", -1);
        if (sides.length < 2 || parts.length < 2 || parts.length > 3) {
            throw InputException.of(
                    "{0} is not a random input; write KEY=LAW:MEAN:DEVIATION, or KEY=LAW:10% to take the setting as the mean",
                    InputException.quote(text));
        }
        if (!(design.model().parameter(sides[0].strip()) instanceof Quantity parameter) || parameter.isWhole()) {
            throw InputException.of(
                    "{0} is a choice, a count or a list, and cannot follow a law; --each goes through its values",
                    sides[0].strip());
        }
        Quantity any = Quantity.in(parameter.key(), "", "", parameter.written()).signed();
        String spread = parts[parts.length - 1].strip();
        boolean relative = spread.endsWith("%");
        RandomInput input = new RandomInput(
                parameter,
                Spelling.pick(
                        parts[0].strip(),
                        List.of(Law.values()),
                        Law::key,
                        Message.quoting("a law for {0}", parameter.key())),
                parts.length == 3 ? OptionalDouble.of(any.read(parts[1], notation)) : OptionalDouble.empty(),
                (relative ? Quantity.of(parameter.key(), "", "", Unit.PERCENT).signed() : any).read(spread, notation),
                relative);
        // One that follows the setting is judged when it is used, so that a study opens wherever its sliders stand.
        if (input.mean.isPresent() || !(input.deviation > 0)) {
            input.distribution(design);
        }
        return input;
    }

    /** Text that {@link #parse} reads back. */
    public String text() {
        return parameter.key() + "=" + law.key() + (mean.isPresent() ? ":" + parameter.write(mean.getAsDouble()) : "")
                + ":" + spread();
    }

    /** The deviation as it is written. */
    public String spread() {
        return isRelative
                ? Unit.PERCENT.exact(deviation) + "%"
                : parameter.unit().exact(deviation)
                        + (parameter.unit() == Unit.PERCENT
                                ? ""
                                : (" " + parameter.unit().plain()).stripTrailing());
    }

    public Distribution distribution(Design design) {
        double centre = mean.orElse(design.get(parameter));
        try {
            return new Distribution(law, centre, isRelative ? deviation * Math.abs(centre) : deviation);
        } catch (InputException e) {
            throw InputException.of(
                    "{0}: a mean of {1} with a deviation of {2} is not allowed; {3}",
                    parameter.key(), parameter.said(centre), spread(), e.message());
        }
    }
}
