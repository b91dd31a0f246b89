package lamella.studies.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import org.jspecify.annotations.Nullable;

/** A piece of long work: it spreads over the cores, reports how far it is, and can be cancelled from another thread. */
public final class Job {
    /** Does the items from one index up to another, with state that belongs to its thread. */
    @FunctionalInterface
    public interface Share<S> {
        void run(S state, long from, long to);
    }

    private static final double MICROSECONDS_A_SHARE = 1000;

    /** Asked for once: on Linux the answer comes from files, and every move of a slider makes several jobs. */
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "lamella-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;
    private final AtomicLong done = new AtomicLong();
    private volatile long expected;

    /** The share that is done of work in {@link #each pieces}, whose designs cannot be counted beforehand; else NaN. */
    private volatile double pieces = Double.NaN;

    private volatile boolean cancelled;
    private final @Nullable Job owner;

    /** A job on every core. */
    public Job() {
        this(CORES);
    }

    public Job(int threads) {
        this(threads, null);
    }

    private Job(int threads, @Nullable Job owner) {
        requireThreads(threads);
        this.owner = owner;
        this.threads = threads;
    }

    public static void requireThreads(int threads) {
        if (threads < 1 || threads > 1024) {
            throw InputException.of("threads: {0} is not allowed; it must be from 1 to 1024", threads);
        }
    }

    /** The work then ends in a {@link CancellationException}. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled || (owner != null && owner.isCancelled());
    }

    /** Announces how many designs the next stage will take. */
    public void expect(long designs) {
        expected = done.get() + designs;
        pieces = Double.NaN;
    }

    /** Counts finished designs, and stops the work if it was cancelled. */
    public void advance(long designs) {
        done.addAndGet(designs);
        if (owner != null) {
            owner.advance(designs);
        }
        if (cancelled) {
            throw new CancellationException();
        }
    }

    public long done() {
        return done.get();
    }

    public double fraction() {
        return !Double.isNaN(pieces) ? pieces : expected == 0 ? 0 : Math.min(1, (double) done.get() / expected);
    }

    /**
     * Runs {@code count} items of about {@code effort} microseconds each, and returns each thread's state. Which thread
     * gets which items varies, so callers combine the states in a way that does not depend on it.
     */
    public <S> List<S> split(long count, double effort, Supplier<S> newState, Share<S> share) {
        long size = (long) Math.max(1, MICROSECONDS_A_SHARE / effort);
        AtomicLong next = new AtomicLong();
        Supplier<S> worker = () -> {
            S state = newState.get();
            try {
                for (long from = next.getAndAdd(size); from < count; from = next.getAndAdd(size)) {
                    advance(0);
                    share.run(state, from, Math.min(count, from + size));
                }
                return state;
            } finally {
                next.set(count); // after a failure, the other threads stop too
            }
        };
        List<CompletableFuture<S>> others = new ArrayList<>();
        for (int i = 1; i < threads && i * size < count; i++) {
            others.add(CompletableFuture.supplyAsync(worker, WORKERS));
        }
        List<S> states = new ArrayList<>(List.of(worker.get()));
        try {
            others.forEach(other -> states.add(other.join()));
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return states;
    }

    /** So many long pieces of work, in order. Each has a job of its own, which stops with this one. */
    @Internal
    public <T> List<T> each(int count, BiFunction<Integer, Job, T> work) {
        pieces = 0;
        AtomicLong finished = new AtomicLong();
        return map(count, Double.MAX_VALUE, i -> {
            T result = work.apply(i, new Job(Math.max(1, threads / count), this));
            pieces = (double) finished.incrementAndGet() / count;
            return result;
        });
    }

    /** A function of each index below {@code count}, in order. */
    public <T> List<T> map(int count, double effort, IntFunction<T> function) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        split(count, effort, () -> results, (into, from, to) -> {
            for (int i = (int) from; i < to; i++) {
                into.set(i, function.apply(i));
            }
        });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
