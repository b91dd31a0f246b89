package lamella.app;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import lamella.app.cli.Commands;
import lamella.app.cli.Terminal;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import lamella.studies.export.Export;
import lamella.studies.file.Examples;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;

/** Loads the classes that a start needs, with no display, for the launcher to put in a class-data archive. */
public final class Rehearsal {
    private static final Pattern WINDOW_CLASSES = Pattern.compile(
            "(lamella|javafx|com/sun/(javafx|glass|prism|scenario|marlin|pisces))/(?!.*/(chart|print|d3d|mac|win|ios|android)/.*).*\\.class");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(nowhere, nowhere, false);
        for (Model model : Catalogue.models()) {
            Commands.run(List.of("check", model.key(), "--json"), terminal, study -> {});
            Commands.run(List.of("check", model.key(), "--explain"), terminal, study -> {});
            Commands.run(
                    List.of(
                            "sweep",
                            model.key(),
                            "--vary",
                            model.leading().get(0).key(),
                            "--summary"),
                    terminal,
                    study -> {});
        }
        Export.USUAL.image(Figures.of(Examples.all().get(0).open(), new Job()));
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> WINDOW_CLASSES.matcher(name).matches())
                    .forEach(Rehearsal::load);
        }
    }

    private static void load(String file) {
        try {
            Class.forName(
                    file.replace('/', '.').replaceFirst("\\.class$", ""), false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            System.err.println("not archived: " + file);
        }
    }
}
