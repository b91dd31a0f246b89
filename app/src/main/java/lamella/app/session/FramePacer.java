package lamella.app.session;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Lets a frame wait for the quick work that will change it. Otherwise one move of a slider is three frames, for the
 * slider, the verdict and the chart, and drawing a frame costs more than computing what it shows.
 */
public final class FramePacer {
    /** Work that took longer the last time is not waited for, so that a slow model never holds up the slider. */
    static final long PATIENCE_NANOS = 50_000_000;

    private final Executor ui;
    private final Queue<Runnable> results = new ArrayDeque<>();
    private final Set<Object> awaited = new HashSet<>();

    FramePacer(Executor ui) {
        this.ui = ui;
    }

    /** Runs a result on the UI thread: within the frame that waits for it, or else in its turn. */
    public void deliver(Runnable result) {
        synchronized (this) {
            results.add(result);
            notifyAll();
        }
        ui.execute(() -> runResults(System.nanoTime()));
    }

    /** To be called on the UI thread, before a frame is laid out. {@code meanwhile} is what it can do before it waits. */
    public void awaitQuickWork(Runnable meanwhile) {
        runResults(System.nanoTime());
        if (isAwaiting()) {
            meanwhile.run();
        }
        runResults(System.nanoTime() + PATIENCE_NANOS);
        synchronized (this) {
            awaited.clear();
        }
    }

    synchronized void expect(Object work) {
        awaited.add(work);
    }

    synchronized void finished(Object work) {
        awaited.remove(work);
        notifyAll();
    }

    private synchronized boolean isAwaiting() {
        return !awaited.isEmpty();
    }

    private void runResults(long deadline) {
        for (Runnable result = next(deadline); result != null; result = next(deadline)) {
            result.run();
        }
    }

    private synchronized @Nullable Runnable next(long deadline) {
        try {
            while (results.isEmpty() && !awaited.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return results.poll();
    }
}
