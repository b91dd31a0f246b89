package lamella.studies.fitting;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** Values of one output, each with the inputs at which it was measured or computed. All are in the engine's units. */
@Internal
public final class Observations {
    /** A stretch of one input, or with null of the output. */
    public record Range(@Nullable Scalar input, double from, double to) {
        /** Reads KEY=FROM:TO, where the key is one of the inputs or the output. */
        public static Range parse(String text, List<Scalar> inputs, Target output, Model model, Notation notation) {
            String[] parts = text.split("[=:]", -1);
            Optional<Scalar> input =
                    Spelling.find(parts[0].strip(), inputs, Scalar::key).filter(Quantity.class::isInstance);
            if (parts.length != 3
                    || (input.isEmpty()
                            && Spelling.find(parts[0].strip(), List.of(output.key(model), output.fullKey()), key -> key)
                                    .isEmpty())) {
                throw InputException.of(
                        "range: {0} is not allowed; write KEY=FROM:TO, with one of {1}",
                        InputException.quote(text),
                        Stream.concat(inputs.stream().map(Scalar::key), Stream.of(output.key(model)))
                                .collect(Collectors.joining(", ")));
            }
            Quantity any = Quantity.of(
                            "range", "", "", input.map(Display.MM::unit).orElse(output.unit()))
                    .signed();
            double from = any.read(parts[1], notation);
            double to = any.read(parts[2], notation);
            return new Range(input.orElse(null), Math.min(from, to), Math.max(from, to));
        }

        public String text(Target output) {
            Quantity any = Quantity.of("range", "", "", input == null ? output.unit() : Display.MM.unit(input));
            return (input == null ? output.fullKey() : input.key()) + "=" + any.write(from) + ":" + any.write(to);
        }
    }

    private final List<Scalar> inputs;
    private final Target output;
    private final List<double[]> rows;

    /** Each row has the inputs in their order, and then the output. */
    public Observations(List<Scalar> inputs, Target output, List<double[]> rows) {
        this.inputs = List.copyOf(inputs);
        this.output = output;
        this.rows = List.copyOf(rows);
    }

    /** What a design gives for each combination of some values; those without a result are left out. */
    public static Observations of(Design reference, List<Variation> variations, Target output, Job job) {
        Usage.require(List.of(reference), variations, List.of(output));
        List<Map<Scalar, Double>> all = Combinations.of(variations, reference);
        List<Reading> readings = job.map(
                all.size(),
                2 + reference.model().effort(reference),
                i -> output.reading(Combinations.at(all.get(i), reference), 0));
        if (readings.stream().noneMatch(Reading::exists)) {
            throw InputException.of(
                    "against: those settings give no {0}. {1}",
                    output.key(reference.model()),
                    Objects.requireNonNull(readings.get(0).absence()));
        }
        return new Observations(
                variations.stream().map(Variation::parameter).toList(),
                output,
                IntStream.range(0, all.size())
                        .filter(i -> readings.get(i).exists())
                        .mapToObj(i -> DoubleStream.concat(
                                        all.get(i).values().stream().mapToDouble(Double::doubleValue),
                                        DoubleStream.of(readings.get(i).y()))
                                .toArray())
                        .toList());
    }

    public List<Scalar> inputs() {
        return inputs;
    }

    public Target output() {
        return output;
    }

    public int size() {
        return rows.size();
    }

    public double input(int row, int input) {
        return rows.get(row)[input];
    }

    public double measured(int row) {
        return rows.get(row)[inputs.size()];
    }

    /** Those within all of these ranges, or else the others. */
    public Observations select(List<Range> ranges, boolean within) {
        return new Observations(
                inputs,
                output,
                rows.stream()
                        .filter(row -> within
                                == ranges.stream().allMatch(range -> {
                                    int column = range.input == null ? inputs.size() : inputs.indexOf(range.input);
                                    return column < 0 || (row[column] >= range.from && row[column] <= range.to);
                                }))
                        .toList());
    }
}
