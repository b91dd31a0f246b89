package lamella.studies.figure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import lamella.engine.api.Internal;

/** The files that ship inside the program. */
public final class Assets {
    private Assets() {}

    /** Opens one by its path under {@code assets/}. */
    public static InputStream open(String path) {
        return Objects.requireNonNull(Assets.class.getResourceAsStream("/lamella/assets/" + path), path);
    }

    @Internal
    public static boolean exists(String path) {
        return Assets.class.getResource("/lamella/assets/" + path) != null;
    }

    public static String text(String path) {
        try (InputStream in = open(path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String version() {
        return text("version.txt").strip();
    }
}
