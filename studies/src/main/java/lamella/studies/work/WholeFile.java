package lamella.studies.work;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import lamella.engine.quantity.InputException;

/** Writes a file whole or not at all: the content goes to a neighbour, which then takes the file's place. */
public final class WholeFile {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Throws an {@link InputException} that says why if it cannot; any old file is then as it was. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) { // a pipe or a device must not be replaced
                    content.writeTo(device);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + why(e));
        } catch (UncheckedIOException e) {
            throw new InputException("cannot write " + file + ": " + why(Objects.requireNonNull(e.getCause())));
        }
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("cannot make the folder " + folder + ": " + why(e));
        }
    }

    /** The cause of a failed file operation, in plain words. */
    public static String why(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied, or it is read-only";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null
                ? "the system refused"
                : reason.lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
    }

    private static void replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = file.resolveSibling(
                ".lamella-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        Thread tidier = new Thread(() -> draft.toFile().delete()); // for Ctrl-C in the middle
        Runtime.getRuntime().addShutdownHook(tidier);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush(); // libraries close what they are given, but the channel has yet to be forced
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (exists && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            Runtime.getRuntime().removeShutdownHook(tidier);
        }
    }
}
