package lamella.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * One line of a profile, in the engine's units. Two samples at one position make a jump.
 *
 * @param name empty where the profile has a single line
 */
public record Trace(String name, List<Sample> samples, List<Landmark> landmarks) {
    public record Sample(double position, double value) {}

    /** A place worth naming, such as the critical section. */
    public record Landmark(String label, double position, double value) {}

    public Trace {
        samples = List.copyOf(samples);
        landmarks = List.copyOf(landmarks);
    }

    public Trace(String name, List<Sample> samples) {
        this(name, samples, List.of());
    }

    /** A function at equal intervals, both ends exact. */
    public static List<Sample> sample(double from, double to, int intervals, DoubleUnaryOperator function) {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i <= intervals; i++) {
            double position = i == intervals ? to : from + (to - from) * i / intervals;
            samples.add(new Sample(position, function.applyAsDouble(position)));
        }
        return samples;
    }

    public Trace marked(String label, double position, double value) {
        return new Trace(
                name,
                samples,
                Stream.concat(landmarks.stream(), Stream.of(new Landmark(label, position, value)))
                        .toList());
    }
}
