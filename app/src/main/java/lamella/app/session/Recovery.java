package lamella.app.session;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.export.Bundle;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Study;
import lamella.studies.work.WholeFile;

/**
 * Keeps a copy of the open study on disk until the window closes in good order. A copy whose process is gone is the
 * remains of a crash or a kill.
 */
public final class Recovery {
    /** A study left behind. */
    public record Remains(Study study, Origin origin, boolean unsaved, Path copy) {}

    private record State(Study study, Origin origin, boolean unsaved) {}

    private static final long PAUSE_MILLISECONDS = 300;

    private final Path folder;
    private final Path copy;
    private final Consumer<Message> problems;
    private final ScheduledExecutorService writer =
            Executors.newSingleThreadScheduledExecutor(task -> Activity.daemon(task, "lamella-recovery"));
    private final AtomicReference<State> pending = new AtomicReference<>();
    private boolean closed;
    private boolean warned;

    /** {@code problems} is told, on any thread, if no copy can be kept or an old one cannot be opened. */
    public Recovery(Path folder, Consumer<Message> problems) {
        this.folder = folder;
        this.problems = problems;
        copy = folder.resolve(name(ProcessHandle.current()));
    }

    public void follow(Session session) {
        Runnable keep = () -> {
            if (pending.getAndSet(new State(
                            session.study(),
                            session.origin().get(),
                            session.changed().get()))
                    == null) {
                ScheduledFuture<?> unused = writer.schedule(this::write, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        };
        session.follow(study -> keep.run());
        session.changed().addListener((property, was, is) -> keep.run());
    }

    /** The newest study that a dead process left. */
    public Optional<Remains> find() {
        File[] files = Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.matches("\\d{1,18}-\\d+\\.yaml")), new File[0]);
        return Arrays.stream(files)
                .filter(file -> !isAlive(file.getName()))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .flatMap(file -> read(file.toPath()).stream())
                .findFirst();
    }

    /** Opens the remains, and lets go of their copy only once this process has its own. */
    public void adopt(Remains remains, Session session) {
        session.open(remains.study, remains.origin, remains.unsaved);
        pending.set(new State(remains.study, remains.origin, remains.unsaved));
        if (write()) {
            discard(remains);
        }
    }

    public void discard(Remains remains) {
        remains.copy.toFile().delete();
    }

    /** The window has closed with the user's consent, so nothing needs recovering. */
    public synchronized void close() {
        closed = true;
        copy.toFile().delete();
    }

    synchronized boolean write() {
        State state = pending.getAndSet(null);
        if (state == null || closed) {
            return !closed;
        } else if (!state.unsaved && state.origin.file() == null) {
            copy.toFile().delete(); // an untouched built-in study cannot be lost
            return true;
        }
        String head = "# " + (state.unsaved ? "unsaved" : "saved") + "\n# "
                + (state.origin.file() == null
                        ? Bundle.fileName(state.origin.name())
                        : state.origin.file().toUri()) + "\n# " + state.origin.version() + "\n";
        try {
            WholeFile.createFolder(folder);
            WholeFile.write(
                    copy, out -> out.write((head + StudyFile.text(state.study)).getBytes(StandardCharsets.UTF_8)));
            return true;
        } catch (InputException e) {
            if (!warned) {
                problems.accept(Message.of("No copy for recovery after a crash is being kept: {0}", e.message()));
            }
            warned = true;
            return false;
        }
    }

    private Optional<Remains> read(Path file) {
        try {
            List<String> head = Files.readAllLines(file).stream()
                    .limit(3)
                    .map(line -> line.replaceFirst("^# ", ""))
                    .toList();
            Study study = StudyFile.read(file);
            Origin origin = head.get(1).startsWith("file:")
                    ? Origin.of(Path.of(URI.create(head.get(1)))).asOf(head.get(head.size() - 1))
                    : new Origin(head.get(1), null);
            boolean unsaved = head.get(0).equals("unsaved") || origin.file() == null || !holds(origin.file(), study);
            return Optional.of(new Remains(study, origin, unsaved, file));
        } catch (IOException | InputException | IllegalArgumentException unreadable) {
            // It stays, perhaps for a newer release, under a name that is not offered again.
            Path kept = file.resolveSibling("unread-" + file.getFileName());
            problems.accept(Message.of(
                    "Lamella did not close properly last time, and cannot open the copy that it kept, now at {0}. {1}",
                    Words.own(file.toFile().renameTo(kept.toFile()) ? kept : file),
                    unreadable instanceof InputException refusal
                            ? refusal.message()
                            : Words.own(unreadable.getMessage())));
            return Optional.empty();
        }
    }

    private static boolean holds(Path file, Study study) {
        try {
            Study onDisk = StudyFile.read(file);
            return onDisk.equals(study.with(study.views().showing(onDisk.views().shown())));
        } catch (InputException goneOrChanged) {
            return false;
        }
    }

    /** Process numbers are used again, so the time of starting is part of the name. */
    private static String name(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + ".yaml";
    }

    private static boolean isAlive(String fileName) {
        String[] parts = fileName.split("[-.]", -1);
        // Two processes may work out one start time a second apart.
        return ProcessHandle.of(Long.parseLong(parts[0]))
                .filter(process -> process.info().command().isPresent())
                .map(process -> Math.abs(process.info()
                                        .startInstant()
                                        .map(Instant::getEpochSecond)
                                        .orElse(0L)
                                - Double.parseDouble(parts[1]))
                        <= 2)
                .orElse(false);
    }
}
