package lamella.app.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.app.system.Host;
import lamella.studies.export.Bundle;
import org.jspecify.annotations.Nullable;

/** Asks for files with the system's own dialogs, each starting where the last one ended. */
final class SystemChooser implements WindowContext.Chooser {
    private final Stage stage;
    private File folder = new File("").getAbsoluteFile();

    SystemChooser(Stage stage) {
        this.stage = stage;
    }

    @Override
    public Optional<Path> open(String title, String kind, List<String> endings) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                kind,
                                endings.stream()
                                        .flatMap(ending ->
                                                Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                                        .toList()),
                        new FileChooser.ExtensionFilter(Words.say("All files"), "*"));
        return remembered(chooser.showOpenDialog(owner()));
    }

    @Override
    public Optional<Path> save(String title, String name, List<String> endings) {
        FileChooser chooser = chooser(title);
        endings.forEach(ending -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending)));
        chooser.setInitialFileName(Bundle.fileName(name) + "." + endings.get(0));
        return remembered(chooser.showSaveDialog(owner())).map(file -> withEnding(file, endings));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return remembered(chooser.showDialog(owner()));
    }

    /** The system asked about replacing only the name as it was typed, so the completed one must be new. */
    private static Path withEnding(Path file, List<String> endings) {
        if (endings.stream()
                .anyMatch(ending -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending))) {
            return file;
        }
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> Path.of(file + (copy == 1 ? "" : "-" + copy) + "." + endings.get(0)))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    /** On GTK a dialog with an owner fixes that window's size, which undoes a maximised one. */
    private @Nullable Stage owner() {
        return (stage.isMaximized() || stage.isFullScreen()) && Host.THIS == Host.LINUX ? null : stage;
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File file) {
        folder = file == null || file.getParentFile() == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }
}
