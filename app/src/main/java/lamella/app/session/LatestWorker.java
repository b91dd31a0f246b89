package lamella.app.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * A thread on which the latest request wins. Requests that wait are dropped for a newer one. One that runs is cancelled,
 * unless it is still in its first, quick stage: otherwise a steady drag would never see a result.
 *
 * <p>To the user, long work and the request that replaces it are one piece of work. So it is the worker that the status
 * bar shows and cancels, and a cancel that comes before the quick stage is over takes effect right after it.
 */
public final class LatestWorker {
    /** Work in a worker. It runs {@code pastQuickStage} once it may be cancelled by a newer request. */
    @FunctionalInterface
    public interface Work {
        void run(Job job, Runnable pastQuickStage);
    }

    private enum Pace {
        USUAL,
        AWAITED,
        UNHURRIED
    }

    /** Figures that change more often than this cannot be read. */
    private static final long UNHURRIED_NANOS = 60_000_000;

    private final Executor thread;
    private final Activity activity;
    private @Nullable Work waiting;
    private @Nullable Job cancellable;
    private boolean stopAsked;
    private Pace pace = Pace.USUAL;
    private long started;
    private long lastQuickNanos = Long.MAX_VALUE;

    public LatestWorker(Activity activity) {
        this(activity, Executors.newSingleThreadExecutor(task -> Activity.daemon(task, "lamella-latest")));
    }

    /** A worker whose quick stage a frame waits for. Its results must go through {@link FramePacer#deliver}. */
    public static LatestWorker awaited(Activity activity) {
        LatestWorker worker = new LatestWorker(activity);
        worker.pace = Pace.AWAITED;
        return worker;
    }

    /** A worker for words and figures. In a drag it skips requests, which leaves the time to the chart. */
    public static LatestWorker unhurried(Activity activity) {
        LatestWorker worker = new LatestWorker(activity);
        worker.pace = Pace.UNHURRIED;
        worker.started = System.nanoTime() - UNHURRIED_NANOS;
        return worker;
    }

    LatestWorker(Activity activity, Executor thread) {
        this.activity = activity;
        this.thread = thread;
    }

    /** Work that is quick throughout. */
    public void submit(Runnable quick) {
        submit((job, pastQuickStage) -> quick.run());
    }

    public void submit(Work work) {
        synchronized (this) {
            waiting = work;
            stopAsked = false;
            cancelRunning();
            if (pace == Pace.AWAITED && lastQuickNanos < FramePacer.PATIENCE_NANOS) {
                activity.pacer().expect(this);
            }
        }
        activity.execute(thread, this::runLatest);
    }

    private void runLatest() {
        if (pace == Pace.UNHURRIED) {
            LockSupport.parkNanos(restLeft());
        }
        Work work;
        synchronized (this) {
            work = waiting;
            waiting = null;
            started = work == null ? started : System.nanoTime();
        }
        if (work != null) {
            Job job = new Job();
            try {
                activity.run(job, () -> work.run(job, () -> expose(job)));
            } finally {
                finish();
            }
        }
    }

    private synchronized long restLeft() {
        return waiting == null ? 0 : started + UNHURRIED_NANOS - System.nanoTime();
    }

    private synchronized void expose(Job job) {
        endQuickStage();
        cancellable = job;
        activity.watch(this, this::fraction, this::stop);
        if (stopAsked) {
            job.cancel();
        }
        if (stopAsked || waiting != null) {
            throw new CancellationException();
        }
    }

    private synchronized void endQuickStage() {
        if (cancellable == null) {
            lastQuickNanos = System.nanoTime() - started;
        }
        if (waiting == null) {
            activity.pacer().finished(this);
        }
    }

    private synchronized void finish() {
        endQuickStage();
        cancellable = null;
        if (waiting == null) {
            activity.unwatch(this);
        }
    }

    private synchronized void stop() {
        stopAsked = true;
        cancelRunning();
    }

    private synchronized void cancelRunning() {
        if (cancellable != null) {
            cancellable.cancel();
        }
    }

    private synchronized double fraction() {
        return cancellable == null ? 0 : cancellable.fraction();
    }
}
