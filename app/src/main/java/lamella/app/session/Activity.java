package lamella.app.session;

import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.work.Job;

/** The long work that is under way, for the status bar to show and cancel. Safe on any thread. */
public final class Activity {
    private record Watch(long since, DoubleSupplier fraction, Runnable cancel) {}

    private final Map<Object, Watch> watched = new ConcurrentHashMap<>();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final Executor ui;
    private final FramePacer pacer;
    private final Consumer<Message> problems;
    private volatile Supplier<String> lastRun = () -> "";

    /** Its own, since a thread that waits on a future may be the one to run what else follows that. */
    private volatile CompletableFuture<Boolean> hold = CompletableFuture.completedFuture(true);

    /** {@code problems} is told, on the UI thread, of any work that fails. */
    public Activity(Executor ui, Consumer<Message> problems) {
        this.ui = ui;
        pacer = new FramePacer(ui);
        this.problems = problems;
    }

    /** Runs work on a thread of its own, and gives its result to the UI thread unless it fails or is cancelled. */
    public <T> void start(Function<Job, T> work, Consumer<T> then) {
        Job job = new Job();
        watch(job, job::fraction, job::cancel);
        execute(task -> daemon(task, "lamella-task").start(), () -> {
            try {
                run(job, () -> {
                    T result = work.apply(job);
                    ui.execute(() -> then.accept(result));
                });
            } finally {
                unwatch(job);
            }
        });
    }

    /** Lets no work begin before this is done. */
    public void holdUntil(CompletableFuture<?> done) {
        CompletableFuture<Boolean> own = new CompletableFuture<>();
        hold = own;
        CompletableFuture<Void> unused = done.thenRun(() -> own.complete(true));
    }

    public FramePacer pacer() {
        return pacer;
    }

    /** How far the oldest work is that has lasted at least this long. */
    public OptionalDouble progress(Duration patience) {
        long since = System.nanoTime() - patience.toNanos();
        return watched.values().stream()
                .filter(watch -> watch.since <= since)
                .sorted(Comparator.comparingLong(Watch::since))
                .mapToDouble(watch -> watch.fraction.getAsDouble())
                .findFirst();
    }

    /** Whether nothing at all is being computed or painted, or waits to be. */
    public boolean isIdle() {
        return unfinished.get() == 0;
    }

    public void cancel() {
        watched.values().forEach(watch -> watch.cancel.run());
    }

    /** The last run belonged to another study or view. */
    public void forgetLastRun() {
        lastRun = () -> "";
    }

    /** The size and speed of the last run: "1 200 designs in 2 ms". */
    public String lastRun() {
        return lastRun.get();
    }

    /** What to tell a user of a fault that is the program's own. The trace goes to the log. */
    public static Message apology(Throwable fault) {
        System.getLogger("lamella").log(System.Logger.Level.ERROR, "unexpected fault", fault);
        return fault instanceof OutOfMemoryError
                ? Message.of("There is not enough memory for this. Ask for less.")
                : Message.of(
                        "Something went wrong inside Lamella ({0}). Your study is unchanged.",
                        Words.own(fault.getClass().getSimpleName()));
    }

    public static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Shows an owner's work as long work until {@link #unwatch}. */
    void watch(Object owner, DoubleSupplier fraction, Runnable cancel) {
        watched.putIfAbsent(owner, new Watch(System.nanoTime(), fraction, cancel));
    }

    void unwatch(Object owner) {
        watched.remove(owner);
    }

    void execute(Executor thread, Runnable task) {
        unfinished.incrementAndGet();
        thread.execute(() -> {
            try {
                hold.join();
                task.run();
            } finally {
                unfinished.decrementAndGet();
            }
        });
    }

    void run(Job job, Runnable work) {
        long start = System.nanoTime();
        try {
            work.run();
            double milliseconds = (System.nanoTime() - start) / 1e6;
            if (job.done() > 0) {
                lastRun = () -> Words.say(Message.of(
                        "{0} designs in {1}",
                        Numbers.count(job.done()),
                        milliseconds < 1000
                                ? Message.of("{0} ms", Numbers.significant(milliseconds, 2))
                                : Message.of("{0} s", Numbers.significant(milliseconds / 1000, 2))));
            }
        } catch (CancellationException e) {
            lastRun = job.isCancelled()
                    ? () -> Words.say(Message.of("Cancelled after {0} designs", Numbers.count(job.done())))
                    : lastRun;
        } catch (RuntimeException | OutOfMemoryError e) {
            Message message = e instanceof InputException refusal ? refusal.message() : apology(e);
            ui.execute(() -> problems.accept(message));
        }
    }
}
