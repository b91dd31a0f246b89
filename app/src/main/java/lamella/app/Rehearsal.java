package lamella.app;

import lamella.app.session.Activity;
import lamella.engine.Catalogue;
import lamella.app.cli.Commands;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import lamella.studies.file.Examples;
import lamella.app.session.Home;
import java.io.IOException;
import lamella.app.window.Launch;
import java.util.List;
import java.util.Map;
import lamella.engine.model.Model;
import lamella.app.session.Origin;
import java.io.OutputStream;
import java.nio.file.Path;
import javafx.application.Platform;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import lamella.app.cli.Terminal;
import java.util.concurrent.TimeUnit;
import lamella.app.window.Workbench;
/** Goes through a start with no display, so that the launcher can archive the classes that it loads. */
public final class Rehearsal {
    private static final long PATIENCE_SECONDS = 30;

    private Rehearsal() {}

    /** The argument is "commands" or "window". */
    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        run("check", Catalogue.models().get(0).key(), "--json");
        if (arguments[0].equals("window")) {
            window();
        } else {
            for (Model model : Catalogue.models()) {
                run("check", model.key(), "--explain");
                run("sweep", model.key(), "--vary", model.leading().get(0).key(), "--summary");
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private static void run(String... command) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Commands.run(List.of(command), new Terminal(nowhere, nowhere, false), study -> {});
    }

    private static void window() throws InterruptedException {
        Map.of("glass.platform", "Monocle", "monocle.platform", "Headless", "prism.order", "sw").forEach(System::setProperty);
        CountDownLatch done = new CountDownLatch(1);
        Launch.startJavaFx();
        Platform.runLater(() -> {
            try {
                Examples.Example first = Examples.all().get(0);
                Path nowhere = Path.of(System.getProperty("java.class.path")).resolveSibling("rehearsal");
                Workbench workbench = Launch.show(first.open(), new Origin(first.name(), null), new Home(nowhere));
                workbench.complete();
                Activity.daemon(() -> await(workbench.desk().activity(), done), "rehearsal").start();
            } catch (RuntimeException | LinkageError noFontsOrLibraries) {
                done.countDown();
            }
        });
        if (!done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            System.err.println("the window did not come to rest");
        }
    }

    private static void await(Activity activity, CountDownLatch done) {
        for (int quiet = 0; quiet < 5; quiet = activity.isIdle() ? quiet + 1 : 0) {
            CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Platform::runLater)).join();
        }
        done.countDown();
    }
}
