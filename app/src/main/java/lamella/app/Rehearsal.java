package lamella.app;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import lamella.app.cli.Commands;
import lamella.app.cli.Terminal;
import lamella.app.session.Activity;
import lamella.app.session.Home;
import lamella.app.window.Launch;
import lamella.app.window.Workbench;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
import lamella.studies.study.Sheets;

/** Goes through a start with no display, so that the launcher can archive the classes that it loads. */
public final class Rehearsal {
    private static final long PATIENCE_SECONDS = 30;

    private Rehearsal() {}

    /** The arguments are "commands", "toolkit" or "window", and a folder for its files. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Whatever goes wrong, as on a machine with no fonts, the classes so far are worth having and the launcher must
        // go on.
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> Runtime.getRuntime().halt(0));
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(0));
        run("check", Catalogue.models().get(0).key(), "--json");
        if (arguments[0].equals("toolkit")) {
            Launch.startJavaFx(); // the system's own, which the window's rehearsal does without; it shows nothing
        } else if (arguments[0].equals("window")) {
            window(Path.of(arguments[1]));
        } else {
            for (Model model : Catalogue.models()) {
                run("check", model.key(), "--explain");
                run("sweep", model.key(), "--vary", model.leading().get(0).key(), "--summary");
            }
            sheet(Path.of(arguments[1]));
        }
        Runtime.getRuntime().halt(0);
    }

    /** Ends as a real start does, so that the entry's own classes are archived too. */
    private static void sheet(Path folder) {
        Path file = folder.resolve("rehearsal.calc");
        SheetFile.save(Sheets.start("rehearsal.calc", Sheets.TEMPLATE), file);
        Lamella.main(new String[] {
            "sweep",
            file.toString(),
            "--vary",
            "span=2:8:300",
            "height=100:300:300",
            "width=40:80:9",
            "--summary",
            "--json"
        });
    }

    private static void run(String... command) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Commands.run(List.of(command), new Terminal(nowhere, nowhere, false), study -> {});
    }

    private static void window(Path folder) {
        Map.of("glass.platform", "Monocle", "monocle.platform", "Headless", "prism.order", "sw")
                .forEach(System::setProperty);
        run();
        Home home = new Home(folder.resolve("rehearsal"));
        Workbench workbench = Launch.open(Optional.of(Examples.all().get(0).name()), home, () -> {});
        awaitRest(workbench.context().activity());
        Platform.runLater(workbench::showGallery);
        awaitRest(workbench.context().activity());
    }

    private static void awaitRest(Activity activity) {
        for (int quiet = 0; quiet < 5; quiet = activity.isIdle() ? quiet + 1 : 0) {
            CompletableFuture.runAsync(
                            () -> {}, CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Platform::runLater))
                    .join();
        }
    }
}
