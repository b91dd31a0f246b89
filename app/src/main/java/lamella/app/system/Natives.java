package lamella.app.system;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jar holds JavaFX's native libraries for every system, a folder each. This hands JavaFX those of the one that runs. */
public final class Natives {
    private static final String PATH = "java.library.path";

    private Natives() {}

    /** Outside the jar, as in the tests, JavaFX finds its own. */
    public static void offer() throws IOException {
        String build = Natives.class.getPackage().getSpecificationVersion();
        if (build == null) {
            return;
        }
        String platform = Host.THIS.platform(System.getProperty("os.arch"));
        Path folder = Path.of(
                System.getProperty("javafx.cachedir", System.getProperty("user.home") + "/.openjfx"),
                "lamella-" + build + "-" + platform);
        if (!Files.isDirectory(folder)) {
            try {
                Path draft = Files.createTempDirectory(
                        Files.createDirectories(folder.resolve("..").normalize()), "unpacking");
                unpack(platform, draft);
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException readOnlyOrAnotherStartWasFirst) {
                folder = Files.isDirectory(folder)
                        ? folder
                        : unpack(platform, Files.createTempDirectory("lamella-natives"));
            }
        }
        // JavaFX reads this property itself, each time that it loads a library.
        System.setProperty(PATH, folder + File.pathSeparator + System.getProperty(PATH, ""));
    }

    private static Path unpack(String platform, Path folder) throws IOException {
        String prefix = "natives/" + platform + "/";
        try (ZipFile jar = new ZipFile(new File(Natives.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
                    try (InputStream library = jar.getInputStream(entry)) {
                        Files.copy(library, folder.resolve(entry.getName().substring(prefix.length())));
                    }
                }
            }
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        return folder;
    }
}
