package lamella.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import org.junit.jupiter.api.Test;

class LatestWorkerTest {
    private final Queue<Runnable> thread = new ArrayDeque<>();
    private final List<String> log = new ArrayList<>();
    private final Activity activity = new Activity(Runnable::run, problem -> log.add(problem.english()));
    private final LatestWorker worker = new LatestWorker(activity, thread::add);

    private void drain() {
        while (!thread.isEmpty()) {
            thread.remove().run();
        }
    }

    @Test
    void onlyTheLatestOfTheWaitingRuns() {
        Stream.of("a", "b", "c").forEach(name -> worker.submit(() -> log.add(name)));
        drain();
        assertThat(log).containsExactly("c");
    }

    @Test
    void heldWorkWaitsAndThenRunsTheLatest() throws InterruptedException {
        CompletableFuture<Void> ready = new CompletableFuture<>();
        activity.holdUntil(ready);
        worker.submit(() -> log.add("first"));
        Thread waiting = new Thread(thread.remove());
        waiting.start();
        while (waiting.isAlive() && waiting.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        worker.submit(() -> log.add("second"));
        ready.complete(null);
        waiting.join();
        drain();
        assertThat(log).containsExactly("second");
        assertThat(activity.isIdle()).isTrue();
    }

    @Test
    void aNewRequestLetsTheQuickStageFinishAndStopsTheRest() {
        worker.submit((job, pastQuickStage) -> {
            worker.submit(() -> log.add("newer"));
            job.advance(1);
            log.add("coarse");
            pastQuickStage.run();
            log.add("fine");
        });
        drain();
        assertThat(log).containsExactly("coarse", "newer");
    }

    /** Long work that a newer request replaces, as when a slider moves. */
    private void replaceLongWorkWith(LatestWorker.Work newer, Runnable meanwhile) {
        worker.submit((job, pastQuickStage) -> {
            pastQuickStage.run();
            worker.submit(newer);
            meanwhile.run();
            job.advance(1);
        });
        drain();
    }

    private LatestWorker.Work inTwoStages(Runnable duringTheFirst) {
        return (job, pastQuickStage) -> {
            duringTheFirst.run();
            job.advance(1);
            log.add("coarse");
            pastQuickStage.run();
            log.add("fine");
        };
    }

    @Test
    void cancelReachesARequestThatStillWaits() {
        replaceLongWorkWith(inTwoStages(() -> {}), activity::cancel);
        assertThat(log).containsExactly("coarse");
    }

    @Test
    void cancelReachesARequestInItsQuickStage() {
        replaceLongWorkWith(inTwoStages(activity::cancel), () -> {});
        assertThat(log).containsExactly("coarse");
    }

    @Test
    void aRequestMadeAfterCancelRunsInFull() {
        replaceLongWorkWith(inTwoStages(() -> {}), activity::cancel);
        log.clear();
        worker.submit(inTwoStages(() -> {}));
        drain();
        assertThat(log).containsExactly("coarse", "fine");
    }

    @Test
    void longWorkStaysOnShowUntilItsReplacementEnds() {
        replaceLongWorkWith(
                (job, pastQuickStage) ->
                        log.add("on show: " + activity.progress(Duration.ZERO).isPresent()),
                () -> {});
        assertThat(log).containsExactly("on show: true");
        assertThat(activity.progress(Duration.ZERO)).isEmpty();
    }

    @Test
    void aWaitingRequestIsNotRest() {
        worker.submit(() -> {});
        assertThat(activity.isIdle()).isFalse();
        drain();
        assertThat(activity.isIdle()).isTrue();
    }

    @Test
    void aRefusalIsReported() {
        worker.submit(() -> {
            throw new InputException("no");
        });
        drain();
        assertThat(log).containsExactly("no");
    }
}
