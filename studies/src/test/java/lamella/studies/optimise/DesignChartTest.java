package lamella.studies.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.quantity.Notation;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class DesignChartTest {
    private static Variation vary(String text, Design design) {
        return Variation.parse(text, design, Notation.UNKNOWN);
    }

    private static List<Optional<DesignChart.Point>> along(
            Design design, String x, String y, Search search, String... forAll) {
        DesignChart chart = new DesignChart(
                vary(x, design),
                Members.SINGLE,
                DesignChart.Answer.parse(y, design, Notation.UNKNOWN),
                Stream.of(forAll).map(text -> vary(text, design)).toList(),
                false);
        return chart.points(chart.axis(design, search, Detail.FULL), List.of(design), search, new Job(), known -> {})
                .get(0);
    }

    @Test
    void eachPointIsWhatLimitOrOptimiseGivesAlone() {
        Random random = new Random(27);
        for (int trial = 0; trial < 5; trial++) {
            Design design = Catalogue.model("joist")
                    .defaults()
                    .with("live-load", String.valueOf(0.5 + 3 * random.nextDouble()));
            Search search = new Search(
                    List.of(vary("height=100:600:stock", design), vary("width=45/75/100", design)),
                    List.of(Objective.parse("cost", design.model())),
                    false,
                    Rates.INDICATIVE);
            List<Optional<DesignChart.Point>> least = along(design, "span=3:6:4", "least height=100:600", search);
            List<Optional<DesignChart.Point>> stock = along(design, "span=3:6:4", "least height=100:600:stock", search);
            List<Optional<DesignChart.Point>> best = along(design, "span=3:6:4", "best cost", search);
            for (int i = 0; i < 4; i++) {
                Design there = design.with("span", String.valueOf(3 + i));
                double limit = Limits.find(there, vary("height=100:600", there), Target.GOVERNING, 1, new Job())
                        .limits()
                        .get(0)
                        .value();
                DesignChart.Point point = least.get(i).orElseThrow();
                assertThat(point.y()).isCloseTo(limit, withinPercentage(1e-8));
                assertThat(point.design().evaluate().governing()).contains(point.governing());
                assertThat(stock.get(i).orElseThrow().y()).isEqualTo(20 * Math.ceil(limit / 20));
                assertThat(best.get(i).orElseThrow().y())
                        .isEqualTo(search.run(there, new Job())
                                .best()
                                .orElseThrow()
                                .objective(0));
            }
        }
    }

    @Test
    void forAllLeavesTheWorstCombinationAndNothingPassesWhereThatFails() {
        Design design = Catalogue.model("joist").defaults();
        Search search = Views.about(design).search();
        assertThat(along(design, "height=200/240", "greatest span=1:8", search, "live-load=1/4", "grade=C30,C16"))
                .extracting(point -> point.orElseThrow().y())
                .isEqualTo(along(
                                design.with("live-load", "4").with("grade", "C16"),
                                "height=200/240",
                                "greatest span=1:8",
                                search)
                        .stream()
                        .map(point -> point.orElseThrow().y())
                        .toList());
        assertThat(along(design, "height=200/240", "greatest span=1:8", search, "live-load=1/400"))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void aSearchOfPartsEqualsThatOfEachAlone() {
        Design whole = Catalogue.sheet(
                        "floors",
                        "part a: joist | times 3\nset a.span = 3 [m]\npart b: joist | times 5\nset b.span = 5 [m]")
                .defaults();
        double apart = 0;
        for (int metres : List.of(3, 5)) {
            Design joist = Catalogue.model("joist").defaults().with("span", metres + " m");
            apart += metres * cheapest(joist, "");
        }
        assertThat(cheapest(whole, "a.", "b.")).isCloseTo(apart, withinPercentage(1e-9));
    }

    private static double cheapest(Design design, String... parts) {
        List<Variation> sizes = Stream.of(parts)
                .flatMap(part ->
                        Stream.of(vary(part + "height=100:400:stock", design), vary(part + "width=45/75", design)))
                .toList();
        return new Search(sizes, List.of(Objective.parse("cost", design.model())), false, Rates.INDICATIVE)
                .run(design, new Job())
                .best()
                .orElseThrow()
                .objective(0);
    }

    @Test
    void aChartIsSavedAndOpensAsItWas() {
        Study study = StudyFile.parse("""
                format: 3
                model: joist
                view: design-chart
                design-chart: {x: span=3:6:4, y: best height, family: 'grade=C16,C24', for-all: [live-load=1/2]}
                """, "chart.yaml");
        assertThat(StudyFile.parse(StudyFile.text(study), "chart.yaml")).isEqualTo(study);
        List<List<Cell>> rows = new ArrayList<>();
        Figures.of(study, new Job()).data().rows().forEach(rows::add);
        assertThat(rows).hasSize(8);
    }
}
