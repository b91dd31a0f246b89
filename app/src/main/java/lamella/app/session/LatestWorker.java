package lamella.app.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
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

    private final Executor thread;
    private final Activity activity;
    private @Nullable Work waiting;
    private @Nullable Job cancellable;
    private boolean stopAsked;

    public LatestWorker(Activity activity) {
        this(activity, Executors.newSingleThreadExecutor(task -> Activity.daemon(task, "lamella-latest")));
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
        }
        activity.execute(thread, this::runLatest);
    }

    private void runLatest() {
        Work work;
        synchronized (this) {
            work = waiting;
            waiting = null;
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

    private synchronized void expose(Job job) {
        cancellable = job;
        activity.watch(this, this::fraction, this::stop);
        if (stopAsked) {
            job.cancel();
        }
        if (stopAsked || waiting != null) {
            throw new CancellationException();
        }
    }

    private synchronized void finish() {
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
