package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import lamella.engine.Catalogue;
import lamella.engine.Designs;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.ForAll;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import lamella.engine.model.Takeoff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
    private static final String HALL = """
            input span: l = 20 m
            input frames: n = 7 | Frames | 2:12 | whole
            part roof: tapered-beam | Roof beam | times n
            set roof.span = l
            set roof.length = l + 0.4 [m]
            set roof.load-duration = short
            part post: column | Column | times 2 * n
            set post.compression = {roof.reaction}
            set post.load-duration = {roof.load-duration}
            part floor: joist | times 30
            value rate: c [EUR/m2] = {cost} / (l * 30 [m])
            """;

    private static Design of(String text, String settings) {
        return Designs.with(Catalogue.sheet("whole", text).defaults(), settings);
    }

    @Test
    void aPartsResultsAreThoseOfItsModelAlone() {
        Random random = new Random(27);
        for (Model model : Catalogue.models()) {
            Model whole = Catalogue.sheet("whole", "part it: " + model.key());
            for (int i = 0; i < 4; i++) {
                Design alone = Designs.random(model, random);
                if (model.effort(alone) > 20_000) {
                    continue;
                }
                Design within = whole.defaults();
                for (Map.Entry<String, String> setting : alone.settings().entrySet()) {
                    boolean shared =
                            List.of("tables", "factors", "service-class").contains(setting.getKey());
                    within = within.with((shared ? "" : "it.") + setting.getKey(), setting.getValue());
                }
                Result expected = model.defaults().with(alone.settings()).evaluate();
                Result found = within.explain();
                assertThat(found.status()).as("%s", alone).isEqualTo(expected.status());
                assertThat(found.breaksRule()).isEqualTo(expected.breaksRule());
                expected.checks()
                        .forEach((check, figure) ->
                                assertThat(found.check("it." + check.key())).isEqualTo(figure));
                expected.values()
                        .forEach((value, figure) ->
                                assertThat(found.value("it." + value.key())).isEqualTo(figure));
                Evaluator swept = new Evaluator(within, List.of());
                assertThat(swept.run()).isEqualTo(expected.status());
                for (Parameter parameter : model.parameters()) {
                    if (!List.of("tables", "factors", "service-class").contains(parameter.key())) {
                        assertThat(within.uses(whole.parameter("it." + parameter.key())))
                                .isEqualTo(alone.uses(parameter));
                    }
                }
            }
        }
    }

    @Test
    void aReactionPassesDownAndThePartsAddUp() {
        Result hall = of(HALL, "span=18 factors=de roof.grade=GL30h").evaluate();
        Result roof = Designs.of("tapered-beam", "span=18 length=18.4 factors=de load-duration=short grade=GL30h")
                .evaluate();
        Result post = Designs.of("column", "factors=de load-duration=short compression=" + roof.value("reaction") + "N")
                .evaluate();
        assertThat(hall.check("post.buckling")).isCloseTo(post.check("buckling"), withinPercentage(1e-9));
        double plain = (30 * 75 * 220 * 4100 + 14 * post.values().getOrDefault(Takeoff.VOLUME, 0.0)) / 1e9;
        double strong = 7 * roof.value("volume") / 1e9;
        assertThat(hall.value("volume") / 1e9).isCloseTo(plain + strong, withinPercentage(1e-9));
        assertThat(hall.value("cost")).isCloseTo(800 * (plain + 1.12 * strong), withinPercentage(1e-9));
        assertThat(hall.value("carbon")).isCloseTo(130 * (plain + strong), withinPercentage(1e-9));
        assertThat(hall.value("rate")).isCloseTo(hall.value("cost") / 540, withinPercentage(1e-9));
    }

    @Test
    void aPartWithinAWhenCountsOnlyWhileThatHolds() {
        String text = """
                choice scheme: beams, slab
                when scheme == beams
                  part beam: joist | times 10
                  set beam.span = 3 [m]
                end
                when scheme == slab
                  part slab: clt-floor | times 6
                end
                """;
        Design slab = of(text, "scheme=slab");
        assertThat(slab.evaluate().value("volume")).isCloseTo(6 * 160 * 1000 * 4500.0, withinPercentage(1e-9));
        assertThat(slab.evaluate().checks().keySet())
                .allMatch(check -> check.key().startsWith("slab."));
        assertThat(slab.uses(slab.model().parameter("beam.height"))).isFalse();
        assertThat(of(text, "slab.span=0.1").evaluate().status()).isEqualTo(Status.PASS);
        assertThat(of(text, "scheme=slab slab.span=0.1")
                        .evaluate()
                        .notes()
                        .get(0)
                        .text())
                .startsWith("Slab: The γ method");
    }

    @Test
    void aSheetCarriesTheSheetsThatAreItsParts() {
        String text = """
                part bay: bay.calc | times 3
                set bay.count = 4
                === bay.calc
                input count: n = 2
                part beam: beam.calc | times n
                === beam.calc
                use timber: C24
                value volume: V [m3] = 0.5 [m3]
                value cost: C [EUR] = 10 [EUR]
                """;
        assertThat(of(text, "timber-cost=100").evaluate().value("cost")).isCloseTo(12 * 60, withinPercentage(1e-9));
        assertThat(Enclosures.of(text).text()).isEqualTo(text);
    }

    @Test
    void theWholeHasItsPartsSecondOpinion() {
        Design alone = Designs.of("layered-beam", "method=gamma");
        assertThat(of("part it: layered-beam", "it.method=gamma")
                        .secondOpinion()
                        .orElseThrow()
                        .result()
                        .utilisation())
                .isEqualTo(alone.secondOpinion().orElseThrow().result().utilisation());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "part a: joist;part b: joist;set b.span = {a.deflection} * 1 [m];set a.span = 3 [m] ¦ read on line 3",
                "part a: joist;set a.span = {a.deflection} * 1 [m] ¦ read on line 2",
                "part a: joist;set a.span = 3 [m];set a.span = 4 [m] ¦ set twice",
                "part a: joist;set a.span = 3 ¦ a length",
                "part a: joist;set a.loads = some ¦ line, area",
                "part a: joist;value v: v = {volume};part b: joist ¦ totals are read on line 2",
                "part a: ../other.calc ¦ is not here",
                "part a: a.calc;=== a.calc;part b: b.calc;=== b.calc;part a: a.calc ¦ circle"
            })
    void aFaultSaysWhatIsWrong(String lines, String advice) {
        assertThatThrownBy(() -> Catalogue.sheet("whole", lines.replace(';', '\n')))
                .hasMessageContaining(advice);
    }

    @Test
    void forAllTakesTheWorstOfEachCheck() {
        Design joist = Designs.of("joist", "vibration=off");
        Scalar span = joist.model().scalar("span");
        Scalar load = joist.model().scalar("live-load");
        Result all = ForAll.of(joist, List.of(Map.of(span, 5000.0, load, 0.5), Map.of(span, 2000.0, load, 9.0)))
                .evaluate();
        assertThat(all.check("deflection"))
                .isEqualTo(
                        Designs.with(joist, "span=5 live-load=0.5").evaluate().check("deflection"));
        assertThat(all.check("shear"))
                .isEqualTo(Designs.with(joist, "span=2 live-load=9").evaluate().check("shear"));
        assertThat(ForAll.of(joist, List.of(Map.of(span, 3000.0), Map.of(span, 100.0)))
                        .evaluate()
                        .status())
                .isEqualTo(Status.INVALID);
    }
}
