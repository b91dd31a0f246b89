package lamella.app.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** For lamella.cmd, since a batch file cannot compare times: exits with 1 where anything in some folders is newer than a file. */
public final class Stale {
    private Stale() {}

    /** The arguments are the file and then the folders, within the working folder. */
    public static void main(String[] arguments) throws IOException {
        long built = new File(arguments[0]).lastModified();
        for (String source : List.of(arguments).subList(1, arguments.length)) {
            try (Stream<Path> files = Files.walk(Path.of(source))) {
                if (files.anyMatch(file -> file.toFile().lastModified() > built)) {
                    System.exit(1);
                }
            }
        }
    }
}
