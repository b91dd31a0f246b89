package lamella.studies.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import lamella.engine.Catalogue;
import lamella.engine.model.Actual;
import lamella.engine.model.Actual.Load;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.quantity.Notation;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.probability.Notional;
import lamella.studies.study.Settings;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotionalIndexTest {
    private static Design design(String text) {
        List<String> words = List.of(text.split(" ", -1));
        return Settings.apply(Catalogue.model(words.get(0)).defaults(), words.subList(1, words.size()));
    }

    private static Notional notional(Design design) {
        return Notional.of(new Evaluator(design, List.of()));
    }

    private static Assessment assess(Design design) {
        return Reliability.NOTIONAL.assess(design, Detail.MEDIUM, new Job());
    }

    /** A state whose multiples are the code's factors must give the code's utilisations, so no factor is left in, or taken twice. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            joist notch-depth=40 hole-height=30 buckling-length=4, 1.3
            joist factors=de, 1.3
            column loads=characteristic moment=0, 1.25
            spliced-beam, 1.25
            frame-joint, 1.25
            tapered-beam, 1.25
            layered-beam, 1.3
            layered-beam method=exact supports=two-span, 1.3
            curved-beam, 1.25
            continuous-beam, 1.25
            portal-frame, 1.25
            """)
    void theCodesFactorsAreOneStateAmongOthers(String text, double material) {
        Design design = design(text);
        Evaluator member = new Evaluator(design, List.of());
        Notional notional = Notional.of(member);
        member.suppose(new Actual(1 / material, 1.35, 1.5, 1.5, 1.5, 1.3));
        member.run();
        Map<Check, Double> byTheCode = design.evaluate().checks();
        assertThat(notional.counted()).isNotEmpty();
        notional.counted().stream()
                .filter(byTheCode::containsKey)
                .forEach(check ->
                        assertThat(member.get(check)).as(check.key()).isCloseTo(byTheCode.get(check), within(1e-4)));
    }

    @Test
    void leavesOutWhatItCannotDescribe() {
        Notional joist = notional(design("joist fire-time=30 notch-depth=40 notch-distance=55 notch-screws=1"));
        assertThat(joist.counted()).extracting(Check::key).contains("bending", "shear", "bearing");
        assertThat(joist.leftOut().entrySet())
                .extracting(one -> one.getKey().key() + " " + one.getValue())
                .contains("deflection NO_STRENGTH", "fire GIVEN_FORCES", "notch FASTENERS");
        assertThat(joist.hasSolidTimber()).isTrue();
        assertThat(notional(design("purlin")).loads()).containsExactly(Load.PERMANENT, Load.SNOW, Load.WIND);
        assertThatThrownBy(() -> assess(design("column"))).hasMessageContaining("leaves out buckling (");
        assertThat(Target.INDEX.reading(design("dowel-joint"), 0).exists()).isFalse();
    }

    @Test
    void aPartScattersWithinItsWhole() {
        Design whole = Catalogue.sheet("floor", "part beam: joist").defaults();
        assertThat(Target.INDEX.reading(whole, 0).y())
                .isCloseTo(Target.INDEX.reading(design("joist"), 0).y(), within(1e-9));
    }

    /** The FORM indices are OpenTURNS's, by scripts/independent/notional_index.py. */
    @ParameterizedTest
    @CsvSource({"live, 0.2, 3.798", "live, 0.8, 3.565", "wind, 0.5, 3.441", "snow, 0.3, 3.420", "snow, 0.8, 2.659"})
    void meetsAnIndependentForm(String load, double share, double index) {
        Design design = Catalogue.sheet("beam", """
                use timber: GL24h
                input dead: g = %s kN/m
                input %s: q = %s kN/m
                check bending: design(g, q) / (1.35 * g + 1.5 * q) * 0.6 * 24 [MPa] / 1.25 / f_m,d
                """.formatted(1 - share, load, share))
                .defaults()
                .with("load-duration", "permanent");
        assertThat(design.evaluate().check("bending")).isCloseTo(1, within(1e-12));
        assertThat(assess(design).ways().get(0).index()).isCloseTo(index, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "joist",
                "joist hole-height=30",
                "joist live-load=0 height=100",
                "tapered-beam",
                "column loads=characteristic moment=0 buckling-length=0 weak-buckling-length=0 width=45 height=140"
            })
    void quadratureAndSamplingAgree(String text) {
        Design design = design(text);
        assertThat(Target.INDEX.reading(design, 0).y())
                .isCloseTo(assess(design).estimate().index(), within(0.02));
    }

    @Test
    void aFloorBindsTheOptimiser() {
        Design design = design("joist vibration=off deflection-limit=50 final-deflection-limit=50");
        Search search = new Search(
                List.of(Variation.parse("height=100:300:21", design, Notation.UNKNOWN)),
                List.of(Objective.parse("volume", design.model())),
                true,
                Rates.INDICATIVE);
        Outcome free = search.run(design, new Job());
        Outcome bound = search.reaching(5).run(design, new Job());
        Design best = bound.design(bound.best().orElseThrow());
        assertThat(bound.best().orElseThrow().input(0))
                .isGreaterThan(free.best().orElseThrow().input(0));
        assertThat(Target.INDEX.reading(best, 0).y()).isGreaterThanOrEqualTo(5);
        assertThat(Target.INDEX
                        .reading(
                                best.with(
                                        best.model().scalar("height"),
                                        bound.best().orElseThrow().input(0) - 10),
                                0)
                        .y())
                .isLessThan(5);
        assertThat(bound.verdict()).contains("at least 5", "leaves out: deflection");
        assertThat(search.reaching(8).run(design, new Job()).verdict()).contains("reaches a notional index of 8");
    }
}
