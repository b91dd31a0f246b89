package lamella.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lamella.engine.quantity.Spelling;
import lamella.studies.figure.Assets;
import lamella.studies.file.Examples;

/** What Lamella does with no command. */
final class WindowCommand extends Command {
    private final Given<String> study = first("STUDY", false, "A study file or a built-in study to open.");
    private final Flag version = flag("-V --version", "Show the version.");
    private final Consumer<Optional<String>> window;
    private final Set<String> commands;

    WindowCommand(Terminal terminal, Consumer<Optional<String>> window, Set<String> commands) {
        super(terminal, "Parametric studies of timber structures. With no command, opens the window.");
        syntax.usageMessage().footer("%nResults need the review of a qualified engineer.");
        this.window = window;
        this.commands = commands;
    }

    @Override
    int call() {
        if (version.isOn()) {
            terminal.out().println("Lamella " + Assets.version());
            return 0;
        } else if (study.value() != null
                && !Examples.isFile(study.value())
                && Spelling.nearest(study.value(), commands).isPresent()
                && Spelling.find(study.value(), Examples.all(), Examples.Example::name)
                        .isEmpty()) {
            throw Spelling.unknown(study.value(), List.copyOf(commands), "a command");
        }
        window.accept(Optional.ofNullable(study.value()));
        return 0;
    }
}
