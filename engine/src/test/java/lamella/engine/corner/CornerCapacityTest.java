package lamella.engine.corner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import lamella.engine.Designs;
import lamella.engine.model.Profile;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CornerCapacityTest {
    @ParameterizedTest
    @ValueSource(strings = {"single", "double"})
    void theStressesHaveNoResultantAndCarryTheCapacity(String joint) {
        Profile profile = CornerCapacity.MODEL.profiles().get(0);
        Result result = Designs.of("corner-capacity", "width=120 height=450 joint=" + joint)
                .evaluate(Set.of(profile));
        List<Trace.Sample> line = result.profiles().get(profile).get(0).samples();
        double force = 0;
        double moment = 0;
        for (int i = 1; i < line.size(); i++) {
            Trace.Sample from = line.get(i - 1);
            Trace.Sample to = line.get(i);
            double strip = 120 * (to.position() - from.position());
            force += strip * (from.value() + to.value()) / 2;
            moment += strip
                    * (from.value() * (2 * from.position() + to.position())
                            + to.value() * (from.position() + 2 * to.position()))
                    / 6;
        }
        assertThat(force).isCloseTo(0, within(1e-6));
        assertThat(moment).isCloseTo(result.value("closing-capacity"), withinPercentage(1e-9));
    }

    @Test
    void swappedStrengthsAreInvalid() {
        assertThat(Designs.of("corner-capacity", "cross-grain-strength=30")
                        .evaluate()
                        .status())
                .isEqualTo(Status.INVALID);
    }
}
