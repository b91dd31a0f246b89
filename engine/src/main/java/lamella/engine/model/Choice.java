package lamella.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;

/** A parameter with a list of options. As a {@link Scalar}, its value is the option's place in that list. */
public final class Choice<T extends Option> extends Scalar {
    /** YAML tools and spreadsheets turn on and yes into true. */
    private static final List<Set<String>> SYNONYMS =
            List.of(Set.of("on", "yes", "true"), Set.of("off", "no", "false"));

    private final List<T> options;
    private final T initial;
    private final Function<StrengthClass, Optional<T>> ownOption;

    private Choice(Naming naming, List<T> options, T initial, Function<StrengthClass, Optional<T>> ownOption) {
        super(naming);
        if (place(options, initial) < 0) {
            throw new IllegalArgumentException(initial.key() + " is no option of " + naming.key());
        }
        this.options = List.copyOf(options);
        this.initial = initial;
        this.ownOption = ownOption;
    }

    /** A choice among all the constants of an enum. */
    public static <E extends Enum<E> & Option> Choice<E> of(String key, String label, E initial) {
        return of(key, label, List.of(initial.getDeclaringClass().getEnumConstants()), initial);
    }

    public static <T extends Option> Choice<T> of(String key, String label, List<T> options, T initial) {
        return new Choice<>(Naming.of(key, "", label), options, initial, timber -> Optional.empty());
    }

    public Choice<T> byDefault(T option) {
        return new Choice<>(naming, options, option, ownOption);
    }

    /** A copy with other options, which also takes those of a user's own strength classes that suit it. */
    public Choice<T> among(List<T> others, T option, Function<StrengthClass, Optional<T>> own) {
        return new Choice<>(naming, others, option, own);
    }

    public Choice<T> help(String text) {
        return new Choice<>(naming.withHelp(text), options, initial, ownOption);
    }

    @Override
    public Choice<T> when(Condition condition) {
        return new Choice<>(naming.when(condition), options, initial, ownOption);
    }

    /** The condition that this choice is set to one of these. */
    @SafeVarargs
    public final Condition is(T... settings) {
        List<String> keys = new ArrayList<>();
        for (T setting : settings) {
            keys.add(setting.key());
        }
        return new Condition(key(), List.copyOf(keys));
    }

    public List<T> options() {
        return options;
    }

    public T option(double index) {
        return options.get((int) index);
    }

    @Override
    public double initial() {
        return place(options, initial);
    }

    @Internal
    @Override
    public Message limits() {
        return Message.verbatim(options.stream().map(Option::key).collect(Collectors.joining(", ")));
    }

    @Override
    public double read(String text, Notation notation) {
        // A spreadsheet may have turned service class 2 into 2.0.
        String name = text.strip().replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
        Optional<T> found = Spelling.find(name, options, Option::key)
                .or(() -> synonym(Spelling.fold(name)))
                .or(() -> Spelling.find(name, options, Option::label));
        return place(
                options,
                found.orElseThrow(() -> Spelling.unknown(
                                name, options.stream().map(Option::key).toList(), "an option")
                        .at(key())));
    }

    @Override
    public String write(double value) {
        return option(value).key();
    }

    @Override
    public double validate(double value) {
        if (value != Math.rint(value) || value < 0 || value >= options.size()) {
            throw InputException.of("{0}: there is no option number {1}; choose from {2}", key(), value, limits());
        }
        return value;
    }

    /** The same choice for a model that does not have its switches. */
    @Internal
    public Choice<T> always() {
        return named(new Naming(naming.identity(), key(), symbol(), label(), help(), List.of(), null));
    }

    Choice<T> named(Naming other) {
        return new Choice<>(other, options, initial, ownOption);
    }

    Choice<T> extendedBy(List<StrengthClass> classes) {
        List<T> all = new ArrayList<>(options);
        for (StrengthClass timber : classes) {
            ownOption.apply(timber).ifPresent(all::add);
        }
        return new Choice<>(naming, all, initial, ownOption);
    }

    /** By key, since the first comparison of two records links method handles, which delays a command. */
    private static int place(List<? extends Option> options, Option option) {
        return options.stream().map(Option::key).toList().indexOf(option.key());
    }

    private Optional<T> synonym(String word) {
        return options.stream()
                .filter(option ->
                        SYNONYMS.stream().anyMatch(same -> same.contains(word) && same.contains(option.key())))
                .findFirst();
    }
}
