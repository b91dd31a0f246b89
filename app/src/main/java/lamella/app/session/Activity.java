package lamella.app.session;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.studies.work.Job;

/** The long work that is under way, for the status bar to show and cancel. Safe on any thread. */
public final class Activity {
    private final Map<Job, Long> watched = new ConcurrentHashMap<>();
    private final AtomicInteger running = new AtomicInteger();
    private final Executor ui;
    private final Consumer<String> problems;
    private volatile String lastRun = "";

    /** {@code problems} is told, on the UI thread, of any work that fails. */
    public Activity(Executor ui, Consumer<String> problems) {
        this.ui = ui;
        this.problems = problems;
    }

    /** Runs work on a thread of its own, and gives its result to the UI thread unless it fails or is cancelled. */
    public <T> void start(Function<Job, T> work, Consumer<T> then) {
        Job job = new Job();
        watch(job);
        daemon(
                        () -> run(job, () -> {
                            T result = work.apply(job);
                            ui.execute(() -> then.accept(result));
                        }),
                        "lamella-task")
                .start();
    }

    /** How far the oldest work is that has lasted at least this long. */
    public OptionalDouble progress(Duration patience) {
        long since = System.nanoTime() - patience.toNanos();
        return watched.entrySet().stream()
                .filter(job -> job.getValue() <= since)
                .sorted(Map.Entry.comparingByValue())
                .mapToDouble(job -> job.getKey().fraction())
                .findFirst();
    }

    /** Whether nothing at all is being computed or painted. */
    public boolean isIdle() {
        return running.get() == 0;
    }

    public void cancel() {
        watched.keySet().forEach(Job::cancel);
    }

    /** The last run belonged to another study or view. */
    public void forgetLastRun() {
        lastRun = "";
    }

    /** The size and speed of the last run: "1 200 designs in 2 ms". */
    public String lastRun() {
        return lastRun;
    }

    /** What to tell a user of a fault that is the program's own. The trace goes to the log. */
    public static String apology(Throwable fault) {
        System.getLogger("lamella").log(System.Logger.Level.ERROR, "unexpected fault", fault);
        return fault instanceof OutOfMemoryError
                ? "There is not enough memory for this. Ask for less."
                : "Something went wrong inside Lamella (" + fault.getClass().getSimpleName()
                        + "). Your study is unchanged.";
    }

    public static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    void watch(Job job) {
        watched.putIfAbsent(job, System.nanoTime());
    }

    void run(Job job, Runnable work) {
        long start = System.nanoTime();
        running.incrementAndGet();
        try {
            work.run();
            double milliseconds = (System.nanoTime() - start) / 1e6;
            if (job.done() > 0) {
                lastRun = Numbers.count(job.done()) + " designs in "
                        + (milliseconds < 1000
                                ? Numbers.significant(milliseconds, 2) + " ms"
                                : Numbers.significant(milliseconds / 1000, 2) + " s");
            }
        } catch (CancellationException e) {
            lastRun = job.isCancelled() ? "Cancelled after " + Numbers.count(job.done()) + " designs" : lastRun;
        } catch (RuntimeException | OutOfMemoryError e) {
            String message = e instanceof InputException refusal ? refusal.reason() : apology(e);
            ui.execute(() -> problems.accept(message));
        } finally {
            watched.remove(job);
            running.decrementAndGet();
        }
    }
}
