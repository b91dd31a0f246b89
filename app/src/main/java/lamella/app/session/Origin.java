package lamella.app.session;

import java.nio.file.Path;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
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

    /** Whether it is a sheet on its own, which holds no settings and no views. */
    public boolean isSheet() {
        return SheetFile.isSheet(file == null ? name : file.toString());
    }

    /** Of whatever {@link Examples#open} makes of this text. */
    public static Origin of(String fileOrName) {
        return Examples.isFile(fileOrName) ? of(Path.of(fileOrName)) : new Origin(fileOrName, null);
    }
}
