package lamella.studies.work;

import java.io.BufferedOutputStream;
import java.io.File;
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
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

/** Writes a file whole or not at all: the content goes to a neighbour, which then takes the file's place. */
public final class WholeFile {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A reason of our own, where the system gives none that helps. */
    private static final class Unfit extends IOException {
        private final transient Message reason;

        Unfit(Message reason) {
            super(reason.english());
            this.reason = reason;
        }
    }

    private static final int MOST_LINKS = 40;

    private WholeFile() {}

    /** Throws an {@link InputException} that says why if it cannot; any old file is then as it was. */
    public static void write(Path file, Content content) {
        try {
            requireWritable(file);
            if (isDevice(file)) {
                try (OutputStream device = Files.newOutputStream(file)) { // a pipe or a device must not be replaced
                    content.writeTo(device);
                }
            } else {
                replace(behindLinks(file), content);
            }
        } catch (IOException e) {
            throw refusal(file, e);
        } catch (UncheckedIOException e) {
            throw refusal(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Refuses now what {@link #write} would refuse after the work is done. */
    public static void requireWritable(Path file) {
        try {
            if (File.separatorChar == '\\' && isReserved(String.valueOf(file.getFileName()))) {
                throw new Unfit(Message.of("this name stands for a device on Windows; choose another"));
            } else if (Files.isDirectory(file)) {
                throw new Unfit(Message.of("it is a folder"));
            } else if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (!isDevice(file)) {
                requireOpen(Objects.requireNonNull(behindLinks(file).getParent()));
            }
        } catch (IOException e) {
            throw refusal(file, e);
        }
    }

    /** Whether Windows takes a file of this name for a device, whatever its ending. */
    @Internal
    public static boolean isReserved(String name) {
        return name.matches("(?is)(con|prn|aux|nul|(com|lpt)[\\d¹²³]) *(\\..*)?");
    }

    /** Refuses to write over a file that is being read, under whichever of its names. */
    @Internal
    public static void requireApart(Path file, Collection<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.isRegularFile(file) && Files.isRegularFile(input) && Files.isSameFile(file, input)) {
                    throw new Unfit(
                            Message.quoting("it would replace the input {0}; choose another name or folder", input));
                }
            } catch (IOException e) {
                throw refusal(file, e);
            }
        }
    }

    /** Refuses a folder that could be neither written into nor made. */
    public static void requireWritableFolder(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        try {
            requireOpen(existing);
        } catch (IOException e) {
            throw refusal(folder, e);
        }
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of("cannot make the folder {0}: {1}", folder, cause(e));
        }
    }

    /** The cause of a failed file operation, in plain words. */
    @Internal
    public static Message cause(IOException failure) {
        if (failure instanceof Unfit unfit) {
            return unfit.reason;
        } else if (failure instanceof NoSuchFileException) {
            return Message.of("there is no such file or folder");
        } else if (failure instanceof AccessDeniedException) {
            return Message.of("permission is denied, or it is read-only");
        } else if (failure instanceof FileAlreadyExistsException) {
            return Message.of("a file stands where a folder is needed");
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null
                ? Message.of("the system refused")
                : Message.verbatim(reason.lines().findFirst().orElse("").toLowerCase(Locale.ROOT));
    }

    /** The same in English. */
    public static String why(IOException failure) {
        return cause(failure).english();
    }

    private static InputException refusal(Path file, IOException failure) {
        return InputException.of("cannot write {0}: {1}", file, cause(failure));
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void requireOpen(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw Files.exists(folder)
                    ? new FileAlreadyExistsException("")
                    : new Unfit(Message.of("its folder does not exist"));
        } else if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    /** A link stays a link, also where its target has yet to be written. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new Unfit(Message.of("its links run in a circle"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Hooks cannot be changed once the program is ending, and a last save must still go through. */
    private static void unlessEnding(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException ending) {
            // the draft is still removed unless the program is killed
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path draft = file.resolveSibling(
                ".lamella-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        Thread tidier = new Thread(() -> draft.toFile().delete()); // for Ctrl-C in the middle
        unlessEnding(() -> Runtime.getRuntime().addShutdownHook(tidier));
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
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException refused) {
                // The folder took the draft, and the file can be written, so on Windows it is held.
                throw exists && File.separatorChar == '\\'
                        ? new Unfit(Message.of("another program has it open; close it there, or choose another name"))
                        : refused;
            }
        } finally {
            Files.deleteIfExists(draft);
            unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(tidier));
        }
    }
}
