package lamella.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Collects a model's declaration. It is spent once {@link #solvedBy} has made the model. */
public final class ModelBuilder {
    final String key;
    final String title;
    final List<Model.Group> groups = new ArrayList<>();
    String source = "";
    List<String> limits = List.of();
    List<Check> checks = List.of();
    List<Value> values = List.of();
    List<Profile> profiles = List.of();
    List<Drawing> drawings = List.of();
    List<Scalar> leading = List.of();
    ToDoubleFunction<Design> effort = design -> 1;
    Consumer<Sheet> solver = sheet -> {};

    ModelBuilder(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public ModelBuilder source(String publications) {
        source = publications;
        return this;
    }

    public ModelBuilder limits(String... sentences) {
        limits = List.of(sentences);
        return this;
    }

    /** Adds parameters under a heading; a heading used before is continued. */
    public ModelBuilder group(String heading, Parameter... parameters) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).title().equals(heading)) {
                List<Parameter> joined = Stream.concat(groups.get(i).parameters().stream(), Stream.of(parameters))
                        .toList();
                groups.set(i, new Model.Group(heading, joined));
                return this;
            }
        }
        groups.add(new Model.Group(heading, List.of(parameters)));
        return this;
    }

    /** Adds parameters that are all in use only while a condition holds. */
    public ModelBuilder group(String heading, Condition condition, Parameter... parameters) {
        return group(
                heading,
                Arrays.stream(parameters)
                        .map(parameter -> parameter.when(condition))
                        .toArray(Parameter[]::new));
    }

    public ModelBuilder checks(Check... declared) {
        checks = fitting(declared);
        return this;
    }

    public ModelBuilder values(Value... declared) {
        values = fitting(declared);
        return this;
    }

    public ModelBuilder profiles(Profile... declared) {
        profiles = List.of(declared);
        return this;
    }

    public ModelBuilder drawings(Drawing... declared) {
        drawings = List.of(declared);
        return this;
    }

    public ModelBuilder leading(Scalar... parameters) {
        leading = List.of(parameters);
        return this;
    }

    public ModelBuilder effort(ToDoubleFunction<Design> microseconds) {
        effort = microseconds;
        return this;
    }

    public Model solvedBy(Consumer<Sheet> calculation) {
        solver = calculation;
        return new Model(this, List.of());
    }

    /** A sheet keeps which outputs it has in the bits of one long. */
    private static <T> List<T> fitting(T[] outputs) {
        if (outputs.length > Long.SIZE) {
            throw new IllegalArgumentException("a model has at most " + Long.SIZE + " checks and as many values");
        }
        return List.of(outputs);
    }
}
