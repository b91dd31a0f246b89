package lamella.app.session;

import java.nio.file.Path;
import lamella.studies.file.Examples;
import org.jspecify.annotations.Nullable;

/**
 * Where the open study came from.
 *
 * @param file null for a built-in or a new study, which has yet to be given one
 */
public record Origin(String name, @Nullable Path file) {
    public static Origin of(Path file) {
        return new Origin(Examples.stem(file.toString()), file.toAbsolutePath());
    }

    /** Of whatever {@link Examples#open} makes of this text. */
    public static Origin of(String fileOrName) {
        return Examples.isFile(fileOrName) ? of(Path.of(fileOrName)) : new Origin(fileOrName, null);
    }
}
