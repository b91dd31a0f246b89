package lamella.app;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lamella.app.cli.Commands;
import lamella.app.cli.Terminal;
import lamella.app.system.Host;
import lamella.app.system.WindowsConsole;
import lamella.app.window.Launch;
import lamella.engine.calc.Calc;

/** The program's entry. It is no JavaFX application itself, so that commands run with no display and from a plain jar. */
public final class Lamella {
    private Lamella() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && arguments[0].equals("sweep") && arguments[1].endsWith(Calc.ENDING)) {
            // While this thread reads the command line, which takes as long as millions of designs do.
            // No method reference: Java would have to make a class to link one to a class not yet initialised.
            Thread ahead = new Thread(() -> Calc.rehearse(), "lamella-ahead");
            ahead.setDaemon(true);
            ahead.start();
        }
        PrintStream out = new PrintStream(
                new BufferedOutputStream(stream(FileDescriptor.out, WindowsConsole.OUT), 1 << 16),
                false,
                StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(stream(FileDescriptor.err, WindowsConsole.ERR), true, StandardCharsets.UTF_8);
        // No option is a date, a database or a Groovy closure, and looking for those takes picocli a while.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        // Java 2D only ever paints into images and files here.
        System.setProperty("java.awt.headless", "true");
        List<String> typed =
                Host.THIS == Host.WINDOWS ? WindowsConsole.arguments(List.of(arguments)) : List.of(arguments);
        System.exit(Commands.run(typed, new Terminal(out, err, isWatched()), study -> Launch.open(study)));
    }

    private static OutputStream stream(FileDescriptor standard, int onWindows) {
        OutputStream plain = new FileOutputStream(standard);
        return Host.THIS == Host.WINDOWS ? WindowsConsole.stream(onWindows).orElse(plain) : plain;
    }

    /** The launcher knows whether standard error is a terminal; without it, Java's console is the best guess. */
    @SuppressWarnings("SystemConsoleNull") // from Java 22 to 24 there is always one, and progress then always shows
    private static boolean isWatched() {
        String told = System.getProperty("lamella.progress");
        return told != null
                ? Boolean.parseBoolean(told)
                : Host.THIS == Host.WINDOWS
                        ? WindowsConsole.stream(WindowsConsole.ERR).isPresent()
                        : System.console() != null;
    }
}
