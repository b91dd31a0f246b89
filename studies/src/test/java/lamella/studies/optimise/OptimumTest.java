package lamella.studies.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import lamella.engine.Catalogue;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;
import lamella.studies.Toys;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bar whose utilisation is 50 / a by its own method and 60 / a by the second opinion. */
class OptimumTest {
    private enum Method implements Option {
        ROUGH,
        EXACT
    }

    private static final Quantity AREA =
            Quantity.of("area", "a", "Area", Unit.NONE).slider(10, 100, 80);
    private static final Quantity LENGTH =
            Quantity.of("length", "l", "Length", Unit.NONE).slider(1, 5, 1);
    private static final Choice<Method> METHOD = Choice.of("method", "Method", Method.ROUGH);
    private static final Check STRESS = Check.of("stress", "Stress");
    private static final Value WEIGHT = Value.of("weight", "W", "Weight", Unit.NONE);
    private static final Value REACH = Value.of("reach", "r", "Reach", Unit.NONE);

    private static Design bar(boolean doubted) {
        return Model.named("bar", "Bar")
                .group("Bar", AREA, LENGTH, METHOD)
                .checks(STRESS)
                .values(WEIGHT, REACH)
                .effort(design -> design.option(METHOD) == Method.EXACT ? 1000 : 1)
                .secondOpinion(design -> doubted
                        ? Optional.of(new SecondOpinion(
                                Method.EXACT, design.with("method", "exact").evaluate()))
                        : Optional.empty())
                .solvedBy(sheet -> {
                    sheet.check(
                            STRESS,
                            (sheet.get(METHOD) == Method.EXACT ? 60 : 50) * sheet.get(LENGTH) / sheet.get(AREA));
                    sheet.value(WEIGHT, sheet.get(AREA) * sheet.get(LENGTH));
                    sheet.value(REACH, sheet.get(LENGTH));
                })
                .defaults();
    }

    private static Search lightest(Design design, String... variables) {
        return new Search(
                Toys.vary(design, variables),
                List.of(Objective.parse("weight", design.model())),
                false,
                Rates.INDICATIVE);
    }

    @Test
    void aTargetLeavesItsReserve() {
        Design bar = bar(false);
        Outcome outcome = lightest(bar, "area=10:100:91").aimingAt(0.8).run(bar, new Job());
        assertThat(outcome.best().orElseThrow().input(0)).isEqualTo(63);
        assertThat(outcome.candidates())
                .filteredOn(one -> one.input(0) == 62)
                .singleElement()
                .extracting(Candidate::verdict)
                .isEqualTo("over the target");
        assertThat(lightest(bar, "area=10:100")
                        .aimingAt(0.8)
                        .run(bar, new Job())
                        .best()
                        .orElseThrow()
                        .input(0))
                .isCloseTo(62.5, within(0.01));
        assertThat(lightest(bar, "area=10:100:91")
                        .aimingAt(0.4)
                        .run(bar, new Job())
                        .verdict())
                .contains("target", "0.500");
        assertThatThrownBy(() -> lightest(bar, "area").aimingAt(1.2))
                .hasMessageContaining("target: 1.2 is not allowed");
    }

    @Test
    void anObjectiveCanBeMaximisedAloneOrOnAFront() {
        Design bar = bar(false);
        Objective reach = Objective.parse("reach", bar.model()).maximising(true);
        Search search = lightest(bar, "area=50/100/150", "length=1:5:5");
        assertThat(search.seeking(List.of(reach))
                        .run(bar, new Job())
                        .best()
                        .orElseThrow()
                        .objective(0))
                .isEqualTo(3);
        assertThat(search.seeking(List.of(search.objectives().get(0), reach))
                        .run(bar, new Job())
                        .front())
                .extracting(one -> List.of(one.objective(0), one.objective(1)))
                .containsExactly(List.of(50.0, 1.0), List.of(200.0, 2.0), List.of(450.0, 3.0));
    }

    @Test
    void theTestCornerIsMadeStrongerNotWeaker() {
        Design corner = Catalogue.model("corner-capacity").defaults();
        Outcome outcome = Views.about(corner).search().run(corner, new Job());
        assertThat(outcome.best().orElseThrow().objective(0))
                .isGreaterThan(corner.evaluate().value("closing-capacity"));
    }

    /** A small grid, one with more designs than are kept, one with too many to confirm in turn, and a range. */
    @ParameterizedTest
    @CsvSource({
        "area=10:100:91, 1/2, true",
        "area=10:100:901, 1:5:401, true",
        "area=10:100:900001, 1/2, false",
        "area=10:100, 1/2, false"
    })
    void theAnswerIsTheBestThatTheSecondOpinionConfirms(String area, String lengths, boolean proven) {
        Design bar = bar(true);
        Outcome outcome = lightest(bar, area, "length=" + lengths).run(bar, new Job());
        Candidate best = outcome.best().orElseThrow();
        assertThat(best.objective(0)).isBetween(60.0, proven ? 60 : 60.05);
        assertThat(outcome.candidates().get(0)).isSameAs(best);
        assertThat(outcome.exhaustive()).isEqualTo(proven);
        assertThat(outcome.verdict()).contains("second opinion");
    }

    @Test
    void whereTheSecondOpinionRefusesAllThereIsNoAnswer() {
        Design bar = bar(true);
        Outcome outcome = lightest(bar, "area=50:58:9").run(bar, new Job());
        assertThat(outcome.best()).isEmpty();
        assertThat(outcome.nearestMiss().orElseThrow().input(0)).isEqualTo(58);
    }

    @Test
    void theAnswerSaysWhatItSavesAndWhatStopsIt() {
        Design bar = bar(false);
        Outcome outcome = lightest(bar, "area=10:100:10", "length=1:5:5").run(bar, new Job());
        Optimum optimum = Optimum.of(outcome, outcome.best().orElseThrow(), Display.MM);
        assertThat(optimum.against(bar, Display.MM).english())
                .isEqualTo("That is 38 % less than the current design's 80.");
        assertThat(optimum.obstacles())
                .map(Object::toString)
                .containsExactly("With a = 40, η would be 1.250 (stress).", "l = 1 is the end of its range.");
    }

    @Test
    void aFreedVariableMovesInRoundSteps() {
        Design beam = Catalogue.model("tapered-beam").defaults();
        assertThat(Views.usualVariable(beam.model().scalar("slope"), beam).values())
                .hasSizeBetween(10, 60)
                .allMatch(slope -> slope == Math.rint(slope * 10) / 10);
    }
}
