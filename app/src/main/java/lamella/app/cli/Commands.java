package lamella.app.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.file.Examples;
import lamella.studies.work.WholeFile;
import picocli.CommandLine;

/** The command line. It exits with 0 when done, 1 for a design that does not pass, and 2 for bad input. */
public final class Commands {
    private static final int BAD_INPUT = 2;
    private static final int FAULT = 3;

    private final Terminal terminal;
    private final Consumer<Optional<String>> window;
    private final Map<String, Supplier<Command>> commands = new LinkedHashMap<>();

    private Commands(Terminal terminal, Consumer<Optional<String>> window) {
        this.terminal = terminal;
        this.window = window;
        commands.put("models", () -> new ModelsCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("sweep", () -> new SweepCommand(terminal));
        commands.put("limit", () -> new LimitCommand(terminal));
        commands.put("optimise", () -> new OptimiseCommand(terminal));
        commands.put("sensitivity", () -> new SensitivityCommand(terminal));
        commands.put("fit", () -> new FitCommand(terminal));
        commands.put("reliability", () -> new ReliabilityCommand(terminal));
        commands.put("batch", () -> new BatchCommand(terminal));
        commands.put("draw", () -> new DrawCommand(terminal));
        commands.put("examples", () -> new ExamplesCommand(terminal));
        commands.put("run", () -> new RunCommand(terminal));
        commands.put("report", () -> new ReportCommand(terminal));
    }

    /** Runs one command line and returns its exit status. {@code window} opens the window and returns when it closes. */
    public static int run(List<String> arguments, Terminal terminal, Consumer<Optional<String>> window) {
        try {
            Commands commands = new Commands(terminal, window);
            int status = commands.guarded(() -> commands.execute(arguments));
            return terminal.lostOutput()
                    ? commands.refuse("cannot write all of the output; the disk may be full", BAD_INPUT)
                    : status;
        } finally {
            terminal.out().flush();
        }
    }

    private int execute(List<String> arguments) {
        if (arguments.isEmpty()) {
            window.accept(Optional.empty());
            return 0;
        }
        // Declaring a command's options takes a while, so only the one asked for is set up.
        String first = arguments.get(0);
        Supplier<Command> named = commands.get(first);
        Command asked = named == null ? new WindowCommand(terminal, window, commands.keySet()) : named.get();
        CommandLine line = new CommandLine(asked.syntax.name(named == null ? "lamella" : "lamella " + first));
        if (first.startsWith("-")) {
            commands.forEach((name, command) -> line.addSubcommand(name, command.get().syntax));
        } else if (named == null && arguments.size() > 1 && !Examples.isFile(first)) {
            throw Spelling.unknown(first, List.copyOf(commands.keySet()), "a command");
        }
        CommandLine.ParseResult parsed = line.setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .parseArgs(arguments
                        .subList(named == null ? 0 : 1, arguments.size())
                        .toArray(String[]::new));
        CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        requireInputsSafe(last);
        Command command = (Command) last.commandSpec().userObject();
        int status = CommandLine.printHelpIfRequested(parsed) ? 0 : command.call();
        if (command instanceof DesignCommand done) {
            terminal.out().flush();
            done.warnings.forEach(warning -> terminal.err().println("Without effect: " + warning + "."));
        }
        return status;
    }

    /** No command writes over a file that another of its arguments names. */
    private static void requireInputsSafe(CommandLine.ParseResult parsed) {
        CommandLine.Model.OptionSpec out = parsed.matchedOption("--out");
        if (out != null) {
            List<Path> inputs = parsed.matchedArgs().stream()
                    .filter(argument -> !argument.equals(out))
                    .flatMap(argument -> argument.stringValues().stream())
                    .map(File::new)
                    .filter(File::isFile)
                    .map(File::toPath)
                    .toList();
            out.stringValues().forEach(name -> WholeFile.requireApart(Path.of(name), inputs));
        }
    }

    private int guarded(Callable<Integer> command) {
        try {
            return command.call();
        } catch (InputException | InvalidPathException e) {
            return refuse(String.valueOf(e.getMessage()), BAD_INPUT);
        } catch (CommandLine.ParameterException e) {
            if (e.getCause() instanceof InputException fault) {
                return refuse(fault.reason(), BAD_INPUT);
            }
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getSuggestions()
                    : List.of();
            return refuse(
                    e.getMessage()
                            + (near.isEmpty() ? "; --help lists the options" : "; did you mean " + near.get(0) + "?"),
                    BAD_INPUT);
        } catch (CancellationException readerHasGone) {
            return 0;
        } catch (OutOfMemoryError e) {
            return refuse("there is not enough memory for this; ask for less, or give Java more with -Xmx", BAD_INPUT);
        } catch (Exception e) {
            e.printStackTrace(terminal.err());
            return refuse("this is a fault in Lamella, not in your input; please report the lines above", FAULT);
        }
    }

    private int refuse(String reason, int status) {
        terminal.err().println("lamella: " + reason.replaceAll("\\p{Cc}", " "));
        return status;
    }
}
