package lamella.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Collects a model's declaration. */
public final class ModelBuilder {
    record Limit(String sentence, Predicate<Design> applies) {}

    final String key;
    final String title;
    final List<Model.Group> groups = new ArrayList<>();
    Message source = Message.EMPTY;
    final List<Limit> limits = new ArrayList<>();
    final List<Former> formers = new ArrayList<>();
    final Map<Parameter, Function<Design, Message>> automatic = new HashMap<>();
    List<Value> variants = List.of();
    List<Check> checks = List.of();
    List<Value> values = List.of();
    List<Profile> profiles = List.of();
    List<Drawing> drawings = List.of();
    List<Scalar> leading = List.of();
    ToDoubleFunction<Design> effort = design -> 1;
    Function<Design, Optional<SecondOpinion>> secondOpinion = design -> Optional.empty();
    Consumer<Sheet> solver = sheet -> {};

    @Nullable
    Script script;

    @Nullable
    Pricing pricing;

    ModelBuilder(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public ModelBuilder source(String publications) {
        return source(Message.of(publications));
    }

    @Internal
    public ModelBuilder source(Message publications) {
        source = publications;
        return this;
    }

    /** What the method assumes or leaves unchecked in every design. */
    public ModelBuilder limits(String... sentences) {
        return limits(design -> true, sentences);
    }

    /** What it assumes or leaves unchecked in some designs. */
    @Internal
    public ModelBuilder limits(Predicate<Design> applies, String... sentences) {
        Stream.of(sentences).forEach(sentence -> limits.add(new Limit(sentence, applies)));
        return this;
    }

    /** See {@link Former}. */
    @Internal
    public ModelBuilder formerly(int format, Parameter parameter, String setting, String omission) {
        formers.add(new Former(format, parameter, setting, omission));
        return this;
    }

    /** Says what the model takes in place of a parameter that is set to 0. */
    @Internal
    public ModelBuilder whenZero(Quantity parameter, Function<Design, Message> taken) {
        automatic.put(parameter, taken);
        return this;
    }

    /** Names the values that repeat a source's own way to a figure, which the model does not follow. */
    @Internal
    public ModelBuilder variants(Value... ofTheSource) {
        variants = List.of(ofTheSource);
        return this;
    }

    /** Names a more exact method, for the designs that have one. */
    @Internal
    public ModelBuilder secondOpinion(Function<Design, Optional<SecondOpinion>> opinion) {
        secondOpinion = opinion;
        return this;
    }

    /** Marks the groups so far under these headings as ones that few users change. */
    @Internal
    public ModelBuilder rare(String... headings) {
        groups.replaceAll(group -> List.of(headings).contains(group.title())
                ? new Model.Group(group.title(), group.parameters(), true)
                : group);
        return this;
    }

    /** Adds parameters under a heading; a heading used before is continued. */
    public ModelBuilder group(String heading, Parameter... parameters) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).title().equals(heading)) {
                List<Parameter> joined = Stream.concat(groups.get(i).parameters().stream(), Stream.of(parameters))
                        .toList();
                groups.set(i, new Model.Group(heading, joined, groups.get(i).isRare()));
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

    /** Puts another copy of a parameter in its place, as for another default. */
    @Internal
    public ModelBuilder redeclare(Parameter parameter) {
        groups.replaceAll(group -> new Model.Group(
                group.title(),
                group.parameters().stream()
                        .map(known -> known.equals(parameter) ? parameter : known)
                        .toList(),
                group.isRare()));
        return this;
    }

    public ModelBuilder checks(Check... declared) {
        checks = List.of(declared);
        return this;
    }

    public ModelBuilder values(Value... declared) {
        values = List.of(declared);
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

    /** Adds a cost and a carbon to the values so far, unless a key of theirs is taken. */
    @Internal
    public ModelBuilder priced(Pricing of) {
        boolean taken = Stream.<Declared>concat(
                        groups.stream().flatMap(group -> group.parameters().stream()),
                        Stream.concat(checks.stream(), values.stream()))
                .anyMatch(
                        one -> Spelling.find(one.key(), of.values(), Value::key).isPresent());
        if (!taken) {
            pricing = of;
            values = Stream.concat(values.stream(), of.values().stream()).toList();
        }
        return this;
    }

    /** Names the text that the model is made from. */
    @Internal
    public ModelBuilder scripted(Script text) {
        script = text;
        return this;
    }

    /** Makes the model from a copy, so that nothing done to this builder later can change it. */
    public Model solvedBy(Consumer<Sheet> calculation) {
        ModelBuilder copy = copy(key, title);
        copy.script = script;
        copy.solver = calculation;
        return new Model(copy, List.of());
    }

    /** All that is declared, but not how it is solved. */
    ModelBuilder copy(String otherKey, String otherTitle) {
        ModelBuilder copy = new ModelBuilder(otherKey, otherTitle);
        copy.groups.addAll(groups);
        copy.limits.addAll(limits);
        copy.formers.addAll(formers);
        copy.automatic.putAll(automatic);
        copy.variants = variants;
        copy.source = source;
        copy.checks = checks;
        copy.values = values;
        copy.profiles = profiles;
        copy.drawings = drawings;
        copy.leading = leading;
        copy.effort = effort;
        copy.pricing = pricing;
        copy.secondOpinion = secondOpinion;
        return copy;
    }
}
