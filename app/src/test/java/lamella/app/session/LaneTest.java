package lamella.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import org.junit.jupiter.api.Test;

class LaneTest {
    private final Queue<Runnable> thread = new ArrayDeque<>();
    private final List<String> log = new ArrayList<>();
    private final Lane lane = new Lane(new Activity(Runnable::run, log::add), thread::add);

    private void drain() {
        while (!thread.isEmpty()) {
            thread.remove().run();
        }
    }

    @Test
    void onlyTheLatestOfTheWaitingRuns() {
        Stream.of("a", "b", "c").forEach(name -> lane.submit(() -> log.add(name)));
        drain();
        assertThat(log).containsExactly("c");
    }

    @Test
    void aNewRequestLetsTheQuickStageFinishAndStopsTheRest() {
        lane.submit((job, pastQuickStage) -> {
            lane.submit(() -> log.add("newer"));
            job.advance(1);
            log.add("coarse");
            pastQuickStage.run();
            log.add("fine");
        });
        drain();
        assertThat(log).containsExactly("coarse", "newer");
    }

    @Test
    void aRefusalIsReported() {
        lane.submit(() -> {
            throw new InputException("no");
        });
        drain();
        assertThat(log).containsExactly("no");
    }
}
