package lamella.app.session;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.app.system.Host;
import lamella.engine.quantity.InputException;
import lamella.studies.file.Examples;
import lamella.studies.work.WholeFile;

/** What Lamella remembers between runs: the theme, the window's size, the last study and the recent files. Failing to remember is never an error. */
public final class Home {
    /** The size of the window's inside while it is not maximised. */
    public record Frame(double width, double height, boolean maximised) {}

    private static final int MOST_RECENT = 10;

    private final Path folder;
    private final Properties memory = new Properties();

    public Home(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            memory.load(in);
        } catch (IOException | IllegalArgumentException firstRunOrDamaged) {
            memory.clear();
        }
    }

    /** LAMELLA_HOME if it is set, and otherwise the system's place for such things. */
    public static Home usual() {
        Map<String, String> environment = System.getenv();
        String user = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String system = Host.THIS == Host.MAC
                ? user + "/Library/Application Support"
                : environment.getOrDefault(
                        "APPDATA", environment.getOrDefault("XDG_STATE_HOME", user + "/.local/state"));
        return new Home(Path.of(environment.getOrDefault("LAMELLA_HOME", system + "/lamella")));
    }

    public Path recoveryFolder() {
        return folder.resolve("recovery");
    }

    public boolean isDark() {
        return Boolean.parseBoolean(memory.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        remember("dark", String.valueOf(dark));
    }

    /** The code of the window's language, or empty for the system's. */
    public String language() {
        return memory.getProperty("language", "");
    }

    public void setLanguage(String code) {
        remember("language", code);
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(memory.getProperty("window"))
                .filter(text -> text.matches("\\d{1,5} \\d{1,5} (true|false)"))
                .map(text -> text.split(" ", -1))
                .map(words -> new Frame(
                        Integer.parseInt(words[0]), Integer.parseInt(words[1]), Boolean.parseBoolean(words[2])));
    }

    public void setFrame(Frame frame) {
        remember("window", Math.round(frame.width()) + " " + Math.round(frame.height()) + " " + frame.maximised());
    }

    /** The file, or the name of the built-in study, that was open last. */
    public Optional<String> last() {
        return Optional.ofNullable(memory.getProperty("last"));
    }

    public void setLast(Origin origin) {
        if (origin.file() != null) {
            remember("last", origin.file().toString());
        } else if (Examples.all().stream().anyMatch(example -> example.name().equals(origin.name()))) {
            remember("last", origin.name());
        }
    }

    /** The latest first. */
    public List<Path> recent() {
        return memory.getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public void addRecent(Path file) {
        remember(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private void remember(String key, String value) {
        memory.setProperty(key, value);
        try {
            WholeFile.createFolder(folder);
            WholeFile.write(file(), out -> memory.store(out, "Lamella"));
        } catch (InputException e) {
            System.getLogger("lamella").log(System.Logger.Level.WARNING, e.reason());
        }
    }

    private Path file() {
        return folder.resolve("preferences.properties");
    }
}
