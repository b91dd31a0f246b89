package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.Designs;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Listing;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.engine.quantity.Numbers;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of a structure, against the models of single members and against every pattern tried alone. */
class VerifyTest {
    private static Result model(String key, String settings) {
        return Designs.with(Catalogue.model(key).defaults(), settings).evaluate();
    }

    @Test
    void aSimpleBeamIsAJoist() {
        Result joist =
                model("joist", "width=140 height=400 span=7 dead-load=2 live-load=3 buckling-length=7 fire-time=30");
        Result beam = LanguageTest.sheet(
                        "use timber: C24~node A: 0, 0~node B: 7 [m], 0~support A: pin~support B: roller~member m: A, B | rectangle(140 [mm], 400 [mm])~"
                                + "case g: permanent~case q: imposed~load g: m | 2 [kN/m]~load q: m | 3 [kN/m]~verify m~value w: w = deflection(m, final)")
                .defaults()
                .with("fire-time", "30")
                .explain();
        Map.of("m.strength", "bending", "m.shear", "shear", "m.lateral-buckling", "lateral-buckling", "m.fire", "fire")
                .forEach((own, other) ->
                        assertThat(beam.check(own)).as(own).isCloseTo(joist.check(other), within(1e-7)));
        assertThat(beam.value("w")).isCloseTo(joist.value("final-deflection"), within(1e-6));
        assertThat(beam.checks()).hasSize(4);
        assertThat(beam.unchecked())
                .contains("Deflection is not checked.", "Bearing is not checked.")
                .doesNotContain("Fire is not checked.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"code", "de", "no"})
    void aPostIsAColumn(String factors) {
        double gamma = 1.35;
        Result column = model(
                "column",
                "compression=%s moment=%s buckling-length=5 weak-buckling-length=2.5 load-duration=permanent factors=%s"
                        .formatted(100 * gamma, 5 * gamma, factors));
        String post =
                "use timber: GL24h~node A: 0, 0~node B: 0, 5 [m]~support A: pin~support B: held, free, free~member m: A, B | rectangle(160 [mm], 280 [mm]) | held 2.5 [m]%s~"
                        + "case g: permanent~load g: B | 100 [kN]~load g: m | 1.6 [kN/m] | right~verify m";
        double wanted = Math.max(column.check("buckling"), column.check("weak-buckling"));
        Result bar = LanguageTest.sheet(post.formatted(", bar"))
                .defaults()
                .with("factors", factors)
                .explain();
        assertThat(bar.check("m.buckling")).isCloseTo(wanted, within(1e-7));
        assertThat(bar.check("m.lateral-buckling")).isCloseTo(column.check("lateral-buckling"), within(1e-7));
        // The critical factor also counts shear deformation, which takes 5 % from it here.
        assertThat(LanguageTest.sheet(post.formatted(""))
                        .defaults()
                        .with("factors", factors)
                        .explain()
                        .check("m.buckling"))
                .isBetween(wanted, 1.05 * wanted);
    }

    /** A frame whose imposed loads stand as given: each patterned, or as one plain case of the same factors that holds only some of them. */
    private static Result frame(long seed, int pattern) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("use timber: GL24h~case g: permanent | weight~case s: snow~case q: "
                + (pattern < 0 ? "imposed~" : "wind | medium, psi(0.7, 0.3)~"));
        for (int i = 0; i < 4; i++) {
            int x = 5000 * i + random.nextInt(2000);
            text.append(
                    "node F(%1$d): %2$d [mm], 0~node T(%1$d): %2$d [mm], %3$d [mm]~support F(%1$d): pin~member post(%1$d): F(%1$d), T(%1$d) | rectangle(200 [mm], %4$d [mm])~"
                            .formatted(i, x, 4000 + random.nextInt(1500), 140 + random.nextInt(120)));
        }
        text.append(
                "member beam: T(0:3) | rectangle(140 [mm], 440 [mm]) | held 3 [m]~load g: beam | 2 [kN/m]~load s: beam | 1 [kN/m] | plan~node Z: 0, 9 [m]~");
        for (int i = 0; i < 5; i++) {
            String load = i < 3
                    ? "load q: beam at %d [mm] | %d [kN]~".formatted(2500 + 5000 * i, 10 + random.nextInt(50))
                    : "load q: T(%d) | %d [kN] | %s~"
                            .formatted(
                                    random.nextInt(4),
                                    i == 3 ? random.nextInt(9) - 4 : random.nextInt(90) - 30,
                                    i == 3 ? "right" : "down");
            text.append(pattern < 0 || (pattern >> i & 1) == 1 ? load : "");
        }
        return LanguageTest.sheet(
                        text
                                + "verify post, beam~value most: a = moment(beam, 4 [m], greatest)~value least: b = -reaction(F(1), right, scaled(least))~value sag: c = abs(deflection(beam, 8 [m], final))")
                .defaults()
                .evaluate();
    }

    @Test
    void envelopesEqualEveryPatternTriedAlone() {
        for (int seed = 0; seed < 8; seed++) {
            long own = seed;
            Result envelope = frame(seed, -1);
            List<Result> patterns = IntStream.range(0, 32)
                    .mapToObj(pattern -> frame(own, pattern))
                    .toList();
            for (String key : List.of("most", "least", "sag")) {
                assertThat(envelope.value(key))
                        .isCloseTo(
                                patterns.stream()
                                        .mapToDouble(one -> one.value(key))
                                        .max()
                                        .orElseThrow(),
                                withinPercentage(1e-7));
            }
            assertThat(envelope.checks()).hasSize(9).allSatisfy((check, figure) -> {
                double worst = patterns.stream()
                        .flatMap(one -> one.checks().entrySet().stream())
                        .filter(one -> one.getKey().key().equals(check.key()))
                        .mapToDouble(Map.Entry::getValue)
                        .max()
                        .orElseThrow();
                boolean bounded =
                        check.key().endsWith(".buckling") || check.key().equals("stability");
                assertThat(figure / worst)
                        .as("%s of seed %d", check, own)
                        .isBetween(1 - 1e-5, bounded ? 1.02 : 1 + 1e-5);
            });
        }
    }

    @Test
    void twentySpansAreAsManyPatternsAsCannotBeTried() {
        Result result = StaticsTest.solve(
                "use timber: C24~for i = 0:20~node S(i): i * 4 [m], 0~end~support S(0): pin~support S(1:20): roller~member m: S(0:20) | section(1e6 [kN], 900 [kNm2])~"
                        + "case q: imposed~load q: m | 1 [kN/m]~value hogging: M = moment(m, 40 [m], least)~value sagging: M_2 = moment(m, 38 [m], greatest)");
        // The endless beam has q l² / 12 in a span, and (1 + √3) q l² / 24 over a support.
        assertThat(result.value("sagging")).isCloseTo(1.5 * 16e6 / 12, withinPercentage(0.01));
        assertThat(result.value("hogging")).isCloseTo(-1.5 * 16e6 * (1 + Math.sqrt(3)) / 24, withinPercentage(0.01));
    }

    /** A cantilever that leans by φ and is bowed as it buckles has the moment N (φ l tan(u) / u + e / (1 − N / N_cr)) at its foot. */
    @Test
    void aSlenderStructureGetsASecondOpinion() {
        String post =
                "use timber: GL24h~input load: P = 60 kN~node A: 0, 0~node B: 0, 4 [m]~support A: fixed~member m: A, B | rectangle(200 [mm], 200 [mm]) | held 0~case g: permanent~load g: B | P~verify m";
        Design design = LanguageTest.sheet(post).defaults();
        double force = 81000;
        double euler = Math.PI * Math.PI * 11500 / 1.25 * Math.pow(200, 4) / 12 / (8000.0 * 8000);
        double critical = 1 / (1 / euler + 1.25 * 1.2 / (650 * 40000.0));
        double u = Math.PI / 2 * Math.sqrt(force / critical);
        double moment = force * (0.005 * 4000 * Math.tan(u) / u + 0.0025 * 8000 / (1 - force / critical));
        double strength = 0.6 * 24 / 1.25;
        assertThat(design.secondOpinion().orElseThrow().result().check("m.strength"))
                .isCloseTo(Math.pow(force / 40000 / strength, 2) + moment / (8e6 / 6) / strength, withinPercentage(1));
        assertThat(design.with("load", "10").secondOpinion()).isEmpty();
        assertThat(design.with("load", "150")
                        .secondOpinion()
                        .orElseThrow()
                        .result()
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aCheckerIsToldTheSectionTheCombinationAndTheStretches() throws IOException {
        Result result = LanguageTest.file("structures/floor-beam").defaults().explain();
        assertThat(result.working().get(0).lines())
                .extracting(Working.Line::topic)
                .contains(
                        "In beam, 6 m from A. Under 1.35 dead + 1.5 live + 0.75 snow, with imposed load on A–B, B–C.");
        assertThat(result.listings())
                .extracting(Listing::title)
                .contains(
                        "Nodes",
                        "Timber members",
                        "Line loads",
                        "Point loads",
                        "Reactions",
                        "Equilibrium",
                        "Design combinations");
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R = reaction(A, up, greatest)~check c: R / (0.01 [m2] * f_c,90,d)",
                "check c: bearing(reaction(A, up, greatest), 0.1 [m], 0.1 [m], 4 [m], 0.2 [m])"
            })
    void aPlainEnvelopeAgainstAStrengthIsWarnedOf(String lines) {
        String beam =
                "use timber: C24~node A: 0, 0~node B: 4 [m], 0~support A, B: pin~member m: A, B | rectangle(0.1 [m], 0.2 [m])~case g: permanent | weight~";
        assertThat(StaticsTest.solve(beam + lines).warnings())
                .singleElement()
                .matches(note -> note.text().contains("scaled(greatest)"));
        assertThat(StaticsTest.solve(beam + lines.replace("greatest", "scaled(greatest)"))
                        .warnings())
                .isEmpty();
    }

    private static final String POSTS =
            "use timber: GL24h~for i = 1:2~node A(i): i * 3 [m], 0~node B(i): i * 3 [m], 4 [m]~support A(i): fixed~end~"
                    + "member post(1): A(1), B(1) | rectangle(160 [mm], 280 [mm])~member %s: A(2), B(2) | rectangle(160 [mm], 320 [mm])~"
                    + "case g: permanent | weight~case s: snow~case w: wind~load s: B(1), B(2) | 60 [kN]~load w: B(1), B(2) | 3 [kN] | right~verify %s";

    @Test
    void aMemberInADrawingShowsItsOwnChecks() {
        Design together = LanguageTest.sheet(POSTS.formatted("post(2)", "post"))
                .defaults()
                .with("fire-time", "30");
        Result apart = LanguageTest.sheet(POSTS.formatted("other", "post, other"))
                .defaults()
                .with("fire-time", "30")
                .evaluate();
        Drawing drawing = together.model().drawings().get(0);
        List<List<String>> readouts = together.evaluate(Set.of(drawing)).drawings().get(drawing).stream()
                .flatMap(element -> element instanceof Element.Target target
                                && !target.readout().isEmpty()
                        ? Stream.of(target.readout().stream()
                                .skip(1)
                                .map(Message::english)
                                .toList())
                        : Stream.empty())
                .toList();
        for (String name : List.of("post", "other")) {
            assertThat(readouts)
                    .contains(apart.checks().entrySet().stream()
                            .filter(check -> check.getKey().key().startsWith(name))
                            .map(check -> check.getKey().label().replace("Other", "Post") + " "
                                    + Numbers.utilisation(check.getValue(), 3))
                            .toList());
        }
        assertThat(apart.check("other.strength")).isLessThan(0.9 * apart.check("post.strength"));
    }

    /** Durations of their own leave families of combinations in which not every snow meets every wind. */
    @Test
    void manyCasesOfSnowAndWindGiveTheWorstOfEachPairAlone() {
        Random random = new Random(25);
        String frame =
                "use timber: GL24h~node A: 0, 0~node B: 0, 4 [m]~node C: 5 [m], 5 [m]~node D: 9 [m], 4 [m]~node E: 9 [m], 0~support A, E: pin~"
                        + "member m: A, B, C, D, E | rectangle(160 [mm], 400 [mm], 560 [mm]) | held 3 [m]~case g: permanent | weight~";
        String checks = "verify m~value top: M = moment(m, scaled(greatest))~value sag: w = abs(deflection(m, final))";
        for (int design = 0; design < 10; design++) {
            List<String> cases = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                cases.add("case c%d: %s | %s~load c%d: m | %d [kN/m] | normal | %d [m]:%d [m]~"
                        .formatted(
                                i,
                                i < 3 ? "snow" : "wind",
                                List.of("medium", "short", "instantaneous").get(random.nextInt(3)),
                                i,
                                random.nextInt(-4, 9),
                                random.nextInt(8),
                                random.nextInt(9, 17)));
            }
            Result all = LanguageTest.sheet(frame + String.join("", cases) + checks)
                    .defaults()
                    .evaluate();
            List<Result> pairs = IntStream.range(0, 9)
                    .mapToObj(i -> LanguageTest.sheet(frame + cases.get(i / 3) + cases.get(3 + i % 3) + checks)
                            .defaults()
                            .evaluate())
                    .toList();
            all.checks()
                    .forEach((check, figure) -> assertThat(figure)
                            .as(check.key())
                            .isCloseTo(
                                    pairs.stream()
                                            .mapToDouble(pair -> pair.check(check.key()))
                                            .max()
                                            .orElseThrow(),
                                    within(1e-4 * figure)));
            for (String key : List.of("top", "sag")) {
                assertThat(all.value(key))
                        .as(key)
                        .isCloseTo(
                                pairs.stream()
                                        .mapToDouble(pair -> pair.value(key))
                                        .max()
                                        .orElseThrow(),
                                within(1e-4 * all.value(key)));
            }
        }
    }
}
