package lamella.app.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/**
 * Where the open study came from.
 *
 * @param file null for a built-in or a new study, which has yet to be given one
 * @param version a digest of what the file held when it was opened or saved
 */
public record Origin(String name, @Nullable Path file, String version) {
    public Origin(String name, @Nullable Path file) {
        this(name, file, file == null ? "" : version(file));
    }

    /** Whether another window or program has written the file since. */
    public boolean isOvertaken() {
        return file != null && Files.exists(file) && !version(file).equals(version);
    }

    Origin asOf(String earlier) {
        return new Origin(name, file, earlier);
    }

    private static String version(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return UUID.nameUUIDFromBytes(in.readNBytes((int) Ceiling.SHEET_BYTES.most()))
                    .toString();
        } catch (IOException goneOrUnreadable) {
            return "";
        }
    }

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
