package lamella.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/**
 * The sizes in which a quantity can be bought or built, in the engine's units.
 *
 * @param start the size from which the steps run both ways
 */
public record Stock(
        String label,
        ToDoubleFunction<Design> step,
        List<Double> listed,
        @Internal double start) {
    public static final Stock ANY = new Stock("any size", design -> 0, List.of());

    /** How the label of a sheet's stock starts. */
    @Internal
    public static final String STEPS = "steps of ";

    @Internal
    public Stock {}

    public Stock(String label, ToDoubleFunction<Design> step, List<Double> listed) {
        this(label, step, listed, 0);
    }

    /** The label, to be translated. */
    @Internal
    public Message said() {
        return label.startsWith(STEPS)
                ? Message.of("steps of {0}", label.substring(STEPS.length()))
                : Message.of(label);
    }

    public static Stock multiplesOf(double step, String label) {
        return new Stock(label, design -> step, List.of());
    }

    /** Multiples of another parameter, such as the lamella thickness. */
    public static Stock multiplesOf(Quantity step, String label) {
        return new Stock(label, design -> design.get(step), List.of());
    }

    public static Stock listed(String label, double... sizes) {
        return new Stock(label, design -> 0, Arrays.stream(sizes).boxed().toList());
    }

    /** The sizes in a range, both ends included; none where any size can be had. */
    public DoubleStream between(Design design, double from, double to) {
        double unit = step.applyAsDouble(design);
        if (unit <= 0) {
            return listed.stream().mapToDouble(Double::doubleValue).filter(size -> size >= from && size <= to);
        }
        return LongStream.rangeClosed(
                        (long) Math.ceil((from - start) / unit - 1e-9), (long) Math.floor((to - start) / unit + 1e-9))
                .mapToDouble(count -> start + count * unit);
    }
}
