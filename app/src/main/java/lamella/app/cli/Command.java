package lamella.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command with its options. They are declared to picocli by calls, since reading its annotations would take a quarter of a
 * short command's time.
 */
abstract class Command {
    /** What the command line says for one option or place, once it has been read. */
    record Given<T>(ArgSpec spec) {
        @Nullable
        T value() {
            return spec.getValue();
        }

        T or(T usual) {
            return Objects.requireNonNullElse(value(), usual);
        }

        /** The value of one that must be given. */
        T get() {
            return Objects.requireNonNull(value());
        }
    }

    record Flag(Given<Boolean> given) {
        boolean isOn() {
            return given.or(false);
        }
    }

    record Words(Given<List<String>> given) {
        List<String> all() {
            return given.or(List.of());
        }
    }

    final Terminal terminal;
    final CommandSpec syntax = CommandSpec.wrapWithoutInspection(this);

    Command(Terminal terminal, String description) {
        this.terminal = terminal;
        syntax.usageMessage().description(description);
        syntax.addOption(named("-h --help", "", "Show this help.")
                .type(boolean.class)
                .usageHelp(true)
                .build());
    }

    /** Does the work, and returns the exit status. */
    abstract int call();

    /** {@code names} has a blank between an option's names. */
    static OptionSpec.Builder named(String names, String label, String help) {
        return OptionSpec.builder(names.split(" ", -1)).paramLabel(label).description(help);
    }

    final <T> Given<T> add(OptionSpec.Builder option) {
        OptionSpec built = option.build();
        syntax.addOption(built);
        return new Given<>(built);
    }

    final Flag flag(String names, String help) {
        return new Flag(add(named(names, "", help).type(boolean.class)));
    }

    final Given<String> text(String name, String label, String help) {
        return option(name, label, String.class, help);
    }

    final <T> Given<T> option(String name, String label, Class<T> type, String help) {
        return add(named(name, label, help).type(type).arity("1"));
    }

    final <T> Given<T> required(String name, String label, Class<T> type, String help) {
        return add(named(name, label, help).type(type).arity("1").required(true));
    }

    /** An option that may be given many times. */
    final Words repeated(String name, String label, String help) {
        return new Words(add(named(name, label, help).type(List.class).auxiliaryTypes(String.class)));
    }

    /** One that also takes several words with commas between them. */
    final Words listed(String names, String label, String help) {
        return new Words(add(named(names, label, help)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .splitRegex(",")));
    }

    /** One that takes key=value, many times. */
    final Given<Map<String, String>> pairs(String name, String label, String help) {
        return add(named(name, label, help).type(Map.class).auxiliaryTypes(String.class, String.class));
    }

    /** The first word that is no option. */
    final Given<String> first(String label, boolean required, String help) {
        return place(
                label,
                help,
                PositionalParamSpec.builder()
                        .index("0")
                        .type(String.class)
                        .arity(required ? "1" : "0..1")
                        .required(required));
    }

    /** The words after the first, in a list that the command may change. */
    final Words rest(String label, String help) {
        return new Words(place(
                label,
                help,
                PositionalParamSpec.builder()
                        .index("1..*")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .arity("0..1")
                        .required(false)
                        .initialValue(new ArrayList<String>())));
    }

    private <T> Given<T> place(String label, String help, PositionalParamSpec.Builder place) {
        PositionalParamSpec built = place.paramLabel(label).description(help).build();
        syntax.addPositional(built);
        return new Given<>(built);
    }
}
