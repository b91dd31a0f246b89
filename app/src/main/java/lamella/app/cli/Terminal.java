package lamella.app.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.work.Job;

/**
 * Where a command prints.
 *
 * @param interactive whether someone is watching, so that long work shows its progress
 */
public record Terminal(PrintStream out, PrintStream err, boolean interactive) {
    private static final int BAR = 30;

    /** Runs long work, with a progress bar once it has taken half a second. Ctrl-C cancels. */
    <T> T watch(Job job, Supplier<T> work) {
        if (!interactive) {
            return work.get();
        }
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        AtomicBoolean shown = new AtomicBoolean();
        ScheduledFuture<?> ticking = clock.scheduleAtFixedRate(
                () -> {
                    int filled = (int) (job.fraction() * BAR);
                    shown.set(true);
                    err.print("\r[" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] "
                            + (int) (job.fraction() * 100) + " %  ");
                },
                500,
                200,
                TimeUnit.MILLISECONDS);
        try {
            return work.get();
        } finally {
            ticking.cancel(false);
            CompletableFuture.runAsync(() -> err.print(shown.get() ? "\r" + " ".repeat(BAR + 12) + "\r" : ""), clock)
                    .join();
            clock.shutdown();
        }
    }

    /** Prints rows with their columns lined up. */
    void columns(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            IntStream.range(0, row.size())
                    .forEach(i -> line.append(row.get(i))
                            .append(" ".repeat(widths[i] - row.get(i).length() + 2)));
            out.println(line.toString().stripTrailing());
        }
    }

    /** Whether output to a file was cut short. A pipe that closes early, as after `| head`, loses nothing wanted. */
    boolean lostOutput() {
        return out.checkError() && new File("/dev/stdout").isFile();
    }

    /** Stops a stream of rows whose reader has gone, as after `| head`. */
    Table stoppable(Table table) {
        return new Table(table.header(), sink -> {
            AtomicLong rows = new AtomicLong();
            table.rows().forEach(row -> {
                sink.accept(row);
                if (rows.incrementAndGet() % 4096 == 0 && out.checkError()) {
                    throw new CancellationException();
                }
            });
        });
    }

    void print(Table table, Csv csv) {
        try {
            csv.write(stoppable(table), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void print(Json json) {
        json.writeTo(out);
    }
}
