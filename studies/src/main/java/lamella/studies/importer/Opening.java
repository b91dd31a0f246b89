package lamella.studies.importer;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import lamella.engine.quantity.InputException;
import lamella.studies.work.WholeFile;

/** The reading of a user's file, whose failure becomes one line that names the file. */
@FunctionalInterface
public interface Opening<T> {
    T open() throws IOException;

    static <T> T guarded(Path file, Opening<T> opening) {
        try {
            return opening.open();
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** A file's name without its folder and its ending. */
    static String stem(String file) {
        return new File(file).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    static InputException unreadable(Path file, IOException failure) {
        return InputException.of("cannot read {0}: {1}", file, WholeFile.cause(failure));
    }
}
