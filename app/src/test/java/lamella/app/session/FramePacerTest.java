package lamella.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class FramePacerTest {
    private final Queue<Runnable> ui = new ArrayDeque<>();
    private final List<String> log = new ArrayList<>();
    private final FramePacer pacer = new FramePacer(ui::add);

    @Test
    void aResultRunsOnceWhetherAFrameOrItsTurnComesFirst() {
        pacer.expect(this);
        pacer.awaitQuickWork(() -> {
            pacer.deliver(() -> log.add("chart"));
            pacer.finished(this);
        });
        assertThat(log).containsExactly("chart");
        pacer.deliver(() -> log.add("verdict"));
        ui.forEach(Runnable::run);
        assertThat(log).containsExactly("chart", "verdict");
    }

    @Test
    void workThatNeverEndsHoldsUpOneFrameOnly() {
        pacer.expect(this);
        pacer.awaitQuickWork(() -> log.add("waits"));
        pacer.awaitQuickWork(() -> log.add("waits again"));
        assertThat(log).containsExactly("waits");
    }
}
