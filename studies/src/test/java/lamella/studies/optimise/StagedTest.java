package lamella.studies.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.studies.file.SheetEdits;
import lamella.studies.study.Study;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class StagedTest {
    private static final String BUILDING = """
            input span: l = 4 m
            choice floor: joists, slab
            when floor == joists
              part joist: joist | Joists | times 12
              set joist.span = l
              set joist.self-weight = on
            end
            when floor == slab
              part slab: clt-floor | Slab | times 7
              set slab.span = l
            end
            part beam: joist | Beams | times 2
            set beam.span = 0.8 * l
            set beam.self-weight = on
            part post: column | Posts | times 4
            set post.loads = characteristic
            set post.dead-compression = 30 * {beam.dead-reaction}
            value each: c [EUR/m] = {cost} / l
            value squared: s = ({cost} / [EUR])^2
            """;

    private static Search search(Design design, String objectives, String... variables) {
        return new Search(
                Stream.of(variables)
                        .map(text -> Variation.parse(text, design, Notation.UNKNOWN))
                        .toList(),
                Stream.of(objectives.split(","))
                        .map(key -> Objective.parse(key, design.model()))
                        .toList(),
                false,
                Rates.INDICATIVE);
    }

    private static Search sizes(Design design, String objectives) {
        return search(
                design,
                objectives,
                "post.height=160/240/320",
                "floor",
                "joist.height=160/200/280/360",
                "joist.grade=C18,C30",
                "beam.height=160/240/320",
                "beam.width=60/120");
    }

    private static List<List<Double>> inputs(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::inputs).toList();
    }

    @Test
    void stagesGiveTheAnswerOfTheFullSearchInFewerDesigns() {
        SplittableRandom random = new SplittableRandom(27);
        int answered = 0;
        for (String objectives : List.of("cost", "each", "carbon", "cost,mass", "volume", "cost,carbon")) {
            Design design = Catalogue.sheet("building.calc", BUILDING)
                    .defaults()
                    .with("span", Numbers.significant(random.nextDouble(2.5, 5.5), 3));
            Search search = sizes(design, objectives);
            Outcome staged = search.run(design, new Job());
            Space space = search.space(design);
            assertThat(inputs(staged.front()))
                    .isEqualTo(inputs(Search.inEveryCombination(space, new Job())
                            .archive()
                            .front()));
            assertThat(staged.exhaustive()).isTrue();
            assertThat((double) staged.tried()).isLessThan(space.size());
            answered += staged.best().isPresent() ? 1 : 0;
        }
        assertThat(answered).isGreaterThan(3);
    }

    @Test
    void aCheckThatReadsTwoPartsTiesThemTogether() {
        Design design = Catalogue.sheet(
                        "building.calc",
                        BUILDING.replace(
                                        "value each",
                                        "check room: ({beam.height} + 2 * {post.height}) / 1000 [mm]\ncheck flush: {post.height} / {beam.height}\nvalue each")
                                + "check budget: 900 [EUR] / {cost}\n")
                .defaults();
        Search search = sizes(design, "cost");
        assertThat(inputs(search.run(design, new Job()).front()))
                .isNotEmpty()
                .isEqualTo(inputs(Search.inEveryCombination(search.space(design), new Job())
                        .archive()
                        .front()));
    }

    @Test
    void anObjectiveThatIsNoSumIsSearchedInEveryCombination() {
        Design design = Catalogue.sheet("building.calc", BUILDING).defaults();
        assertThat(sizes(design, "squared").run(design, new Job()).tried()).isEqualTo(3 * 2 * 4 * 2 * 3 * 2);
    }

    @Test
    void theShortlistHasTheBestOfEachSchemeAsIfSearchedAlone() {
        Design design = Catalogue.sheet("building.calc", BUILDING).defaults().with("span", "3");
        Search search = sizes(design, "cost");
        Shortlist list = Shortlist.of(search.run(design, new Job()), new Job());
        assertThat(list.options()).hasSize(2);
        for (Shortlist.Option option : list.options()) {
            Design scheme = design.with("floor", option.name().english());
            Search alone = search.varying(Usage.inUse(
                    scheme,
                    search.variables().stream()
                            .filter(one -> !one.parameter().key().equals("floor"))
                            .toList()));
            assertThat(option.figures().get(0).orElseThrow())
                    .isEqualTo(Search.inEveryCombination(alone.space(scheme), new Job())
                            .archive()
                            .front()
                            .get(0)
                            .objective(0));
        }
        assertThat(list.options().get(0).figures().get(0)).isEqualTo(list.best(0));
    }

    @Test
    void theNextBestAreTheNextThatPass() {
        Design design = Catalogue.model("joist").defaults();
        Shortlist list = Shortlist.of(
                search(design, "volume", "height=100:400:stock", "width=45/75/100")
                        .run(design, new Job()),
                new Job());
        List<Double> areas = new ArrayList<>();
        for (int height = 100; height <= 400; height += 20) {
            for (int width : List.of(45, 75, 100)) {
                Result result = design.with("height", "" + height)
                        .with("width", "" + width)
                        .evaluate();
                areas.addAll(
                        result.status() == Status.PASS && !result.breaksRule()
                                ? List.of((double) height * width)
                                : List.of());
            }
        }
        assertThat(list.options().stream()
                        .map(option -> option.result().orElseThrow().design())
                        .map(one -> one.get(one.model().scalar("height"))
                                * one.get(one.model().scalar("width"))))
                .containsExactlyElementsOf(areas.stream().sorted().limit(4).toList());
    }

    @Test
    void costAndCarbonAreValuesAtTheStudysRates() {
        Study study = Study.of(Catalogue.model("column")
                .defaults()
                .with(Map.of("height", "200", "width", "100", "length", "5", "grade", "GL28h")));
        study = study.with(study.views()
                .with(study.views().search().priced(Rates.INDICATIVE.with("timber-cost", "1000", Notation.UNKNOWN))));
        // 0.1 m³, and 2 % more for each of 4 MPa above 24
        assertThat(Target.parse("cost", study.model())
                        .reading(study.design().with("moment", "1"), 0)
                        .y())
                .isCloseTo(108, within(1e-9));
        assertThat(Target.parse("carbon", study.model())
                        .reading(study.design(), 0)
                        .y())
                .isCloseTo(13, within(1e-9));
        Study extended = SheetEdits.addOutput(study, false, "Twice", "2 * cost", "EUR");
        assertThat(Target.parse("twice", extended.model())
                        .reading(extended.design(), 0)
                        .y())
                .isCloseTo(216, within(1e-9));
    }
}
