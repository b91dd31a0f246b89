package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.studies.optimise.Objective;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.sweep.Target;
import org.junit.jupiter.api.Test;

class StartsTest {
    @Test
    void everyNewDesignHasAPictureAndStartsSound() {
        for (Model model : Catalogue.models()) {
            Study study = Starts.of(model);
            Result result = study.design().evaluate();
            assertThat(Starts.picture(model)).as(model.key()).isNotEmpty();
            assertThat(result.status()).as(model.key() + " " + result.checks()).isIn(Status.PASS, Status.COMPUTED);
            assertThat(result.breaksRule())
                    .as(model.key() + " " + result.notes())
                    .isFalse();
            assertThat(StudyFile.parse(StudyFile.text(study), "new").get(Starts.FIRST))
                    .isEqualTo(study.get(Starts.FIRST));
        }
    }

    @Test
    void aRoofBeamFollowsItsSpanAndItsApex() {
        Design beam = Settings.apply(
                Starts.of(Catalogue.model("tapered-beam")).design(),
                List.of("span=18", "top-edge=apex", "ridge-height=1400", "end-height=800", "width=200"));
        assertThat(Target.parse("volume", beam.model()).reading(beam, 0).y())
                .isCloseTo(18_600 * 200 * 1100.0, within(1e3));
    }

    @Test
    void aDoubleJointCostsMoreThanASingleOneExceptInFormatOne() {
        for (int format : List.of(1, 2)) {
            Study study =
                    StudyFile.parse("format: " + format + "\nmodel: frame-joint\nsettings: {insert-width: 0}", "frame");
            Objective cost = Objective.parse("cost", study.model());
            ToDoubleFunction<String> price = joint -> cost.of(
                            study.design().with("joint", joint),
                            study.views().search().rates())
                    .orElseThrow();
            assertThat(price.applyAsDouble("double") - price.applyAsDouble("single"))
                    .isCloseTo(format == 1 ? 0 : 2 * 250, within(1e-6));
        }
    }

    @Test
    void everyStudyIsInAChapter() {
        assertThat(Examples.chapters().values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(Examples.all());
    }
}
