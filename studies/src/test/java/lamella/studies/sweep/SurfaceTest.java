package lamella.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.studies.Toys;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceTest {
    /** The model is quickest along the spacing, so one of each pair is worked up its columns and turned. */
    @ParameterizedTest
    @CsvSource({
        "simple, top-height=60:220:23, fastener-spacing=10:300:250",
        "simple, fastener-spacing=10:300:250, top-height=60:220:23",
        "two-span, nail-length=60:260:9, fastener-spacing=300/20/45",
        "cantilever, fastener-spacing=10:300:7, nail-length=60:260:9"
    })
    void everyCellIsWhatItsDesignGivesAlone(String supports, String across, String up) {
        Design design = Catalogue.model("layered-beam")
                .defaults()
                .with("supports", supports)
                .with("span", supports.equals("cantilever") ? "1.6" : "3");
        List<Variation> axes = Toys.vary(design, across, up);
        Surface map =
                new Plane(axes.get(0), axes.get(1), Target.GOVERNING, false).compute(design, Detail.FULL, new Job(3));
        Set<Status> met = EnumSet.noneOf(Status.class);
        for (int row = 0; row < map.y().count(); row++) {
            for (int column = 0; column < map.x().count(); column++) {
                Result alone = design.with(map.x().parameter(), map.x().at(column))
                        .with(map.y().parameter(), map.y().at(row))
                        .evaluate();
                int cell = map.cell(column, row);
                met.add(alone.status());
                assertThat(map.exists(cell)).isEqualTo(alone.status() != Status.INVALID);
                assertThat(map.governing(cell)).isEqualTo(alone.governing().orElse(null));
                if (map.exists(cell)) {
                    assertThat(map.figure(cell))
                            .isEqualTo(alone.utilisation().orElseThrow())
                            .isEqualTo(map.utilisation(cell));
                    assertThat(map.breaksRule(cell)).isEqualTo(alone.breaksRule());
                }
            }
        }
        assertThat(met).containsExactlyInAnyOrder(Status.PASS, Status.FAIL, Status.INVALID);
    }
}
