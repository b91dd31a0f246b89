package lamella.app.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * A thread on which the latest request wins. Requests that wait are dropped for a newer one. One that runs is cancelled,
 * unless it is still in its first, quick stage: otherwise a steady drag would never see a result.
 */
public final class Lane {
    /** Work in a lane. It runs {@code pastQuickStage} once it may be cancelled by a newer request. */
    @FunctionalInterface
    public interface Work {
        void run(Job job, Runnable pastQuickStage);
    }

    private final Executor thread;
    private final Activity activity;
    private @Nullable Work waiting;
    private @Nullable Job cancellable;

    public Lane(Activity activity) {
        this(activity, Executors.newSingleThreadExecutor(task -> Activity.daemon(task, "lamella-lane")));
    }

    Lane(Activity activity, Executor thread) {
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
            if (cancellable != null) {
                cancellable.cancel();
            }
        }
        thread.execute(this::runLatest);
    }

    private void runLatest() {
        Work work;
        synchronized (this) {
            work = waiting;
            waiting = null;
            cancellable = null;
        }
        if (work != null) {
            Job job = new Job();
            activity.run(job, () -> work.run(job, () -> expose(job)));
        }
    }

    private synchronized void expose(Job job) {
        cancellable = job;
        if (waiting != null) {
            throw new CancellationException();
        }
        activity.watch(job);
    }
}
