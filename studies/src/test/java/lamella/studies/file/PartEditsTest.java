package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.sweep.Target;
import org.junit.jupiter.api.Test;

class PartEditsTest {
    private static double figure(Study study, String key) {
        return Target.parse(key, study.model()).reading(study.design(), 0).y();
    }

    @Test
    void aModelBecomesABuildingAndPassesItsReactionDown() {
        Study beam = Study.of(
                Catalogue.model("tapered-beam").defaults().with("span", "20").with("service-class", "1"));
        Study hall = PartEdits.add(beam, Catalogue.model("column"), "Posts", "2");
        assertThat(figure(hall, "tapered-beam.support-shear")).isEqualTo(figure(beam, "support-shear"));
        Study linked = PartEdits.link(hall, "posts.compression", "{tapered-beam.reaction}");
        Design column = Catalogue.model("column").defaults().with("service-class", "1");
        Study alone = Study.of(column.with(column.model().scalar("compression"), figure(beam, "reaction")));
        assertThat(figure(linked, "posts.buckling")).isCloseTo(figure(alone, "buckling"), within(1e-9));
        assertThat(figure(linked, "cost")).isCloseTo(figure(beam, "cost") + 2 * figure(alone, "cost"), within(1e-6));
        assertThat(PartEdits.formula(linked, "posts.compression")).isEqualTo("{tapered-beam.reaction}");
        assertThat(Sheets.text(PartEdits.link(linked, "posts.compression", ""))).isEqualTo(Sheets.text(hall));
        assertThatThrownBy(() -> PartEdits.link(hall, "posts.compression", "3 m"))
                .hasMessageContaining("posts.compression");
    }

    @Test
    void aNewPartStandsAboveTheTotalsAndOutsideEveryScheme() {
        Study hall = Examples.open("hall");
        Study more = PartEdits.add(hall, Catalogue.model("joist"), "Gallery", "10");
        double each = figure(
                Study.of(Catalogue.model("joist")
                        .defaults()
                        .with("service-class", hall.design().settings().get("service-class"))),
                "cost");
        assertThat(figure(more, "cost")).isCloseTo(figure(hall, "cost") + 10 * each, within(1e-6));
        assertThat(more.views().search().variables())
                .hasSameSizeAs(hall.views().search().variables());
    }
}
