package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.Designs;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Structures against published figures, closed forms and the laws of statics. */
class StaticsTest {
    private static final String POST = "input end: P = 1 kN~node A: 0, 0~node B: 0, 4 [m]~case c: permanent~";
    private static final String BEAM = "node A: 0, 0~node B: 6 [m], 0~case c: permanent~";
    private static final String STEEL = " | section(1e9 [kN], 1000 [kNm2])";

    static Result solve(String text) {
        Result result = LanguageTest.sheet(text).defaults().explain();
        assertThat(result.status()).as("%s", result.notes()).isNotEqualTo(Status.INVALID);
        return result;
    }

    /** Limtreboka's examples 3 and 11, AFNOR's SSLL03 and SSLL14, and benchmark 2 of the commentary to AISC 360. In N and mm. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            two-spans, span-moment, 16.22e6, 0.5
            two-spans, support-moment, -27.06e6, 0.5
            two-spans, uneven-reaction, 2400, 0.5
            two-spans, uneven-sag, 1.25, 0.5
            gable, roof-sway, 11.0476, 0.1
            gable, roof-moment, 18.673e6, 0.1
            gable, push-thrust, 5976.3, 0.1
            gable, couple-sway, 27.3532, 0.1
            spring-support, sag, 10, 0.1
            spring-support, spring-force, 21000, 0.1
            leaning-post, second-moment, -95.81e6, 0.5
            leaning-post, sway, 65.02, 0.5
            truss, lower-force, 1868e3, 0.3
            truss, strut-force, -976e3, 0.3
            truss, sagging, 89e6, 1
            truss, buckling-factor, 13.0, 2
            """)
    void aPublishedFigureIsMet(String sheet, String key, double figure, double percent) throws IOException {
        assertThat(LanguageTest.file("structures/" + sheet).defaults().explain().value(key))
                .isCloseTo(figure, withinPercentage(percent));
    }

    static Stream<Object[]> closedForms() {
        double euler = Math.PI * Math.PI * 1000 / 16;
        double u = Math.sqrt(0.1) * 3;
        return Stream.of(new Object[][] {
            {
                POST + "support A: pin~support B: held, free, free~member m: A, B" + STEEL + "~load c: B | P",
                "critical(c)",
                euler,
                0.05
            },
            {
                POST + "support A: fixed~support B: held, free, held~member m: A, B" + STEEL + "~load c: B | P",
                "critical(c)",
                4 * euler,
                0.2
            },
            {
                POST + "support A: fixed~member m: A, B" + STEEL + "~load c: m at 1.5 [m] | P",
                "critical(c)",
                euler * 16 / 9,
                0.5
            },
            // Greenhill's column under its own weight, and Engesser's with shear.
            {
                POST + "support A: fixed~member m: A, B" + STEEL + "~load c: m | P / 4 [m]",
                "critical(c)",
                7.837 * 1000 / 16,
                0.05
            },
            {
                POST + "support A: fixed~member m: A, B | section(1e9 [kN], 1000 [kNm2], 900 [kN])~load c: B | P",
                "critical(c)",
                1 / (4 / euler + 1 / 900.0),
                0.1
            },
            {
                POST
                        + "support A: pin~support B: 3 [kN/m], free, free~member m: A, B | section(1e9 [kN])~load c: B | P",
                "critical(c)",
                12.0,
                1e-3
            },
            // Timoshenko and Gere: a two-hinged half circle under a pressure that keeps its direction buckles at 3.27
            // EI / r³.
            {
                BEAM + "support A, B: pin~member m: A, B" + STEEL + " | arc 3 [m]~load c: m | 1 [kN/m] | normal",
                "critical(c)",
                3.271 * 1000 / 27,
                0.5
            },
            {
                BEAM + "support A, B: pin~member m: A, B" + STEEL + " | arc 3 [m]~load c: m at 1.5 [m] * π | 1 [kN]",
                "reaction(A, right, c)",
                1000 / Math.PI,
                0.01
            },
            {
                BEAM + "support A, B: pin~member m: A, B" + STEEL + " | parabola 2 [m]~load c: m | 1 [kN/m] | plan",
                "reaction(A, right, c) + abs(moment(m, c)) / 1 [m]",
                2250.0,
                0.01
            },
            {
                BEAM + "support A, B: fixed~member m: A, B" + STEEL + "~load c: m | 0, 1 [kN/m]",
                "moment(m, 6 [m], c)",
                -36e6 / 20,
                1e-6
            },
            {
                BEAM + "support A, B: fixed~member m: A, B" + STEEL + "~load c: B | 6 [mm] | sink",
                "moment(m, 0, c)",
                -1e6,
                1e-6
            },
            {
                BEAM + "support A, B: fixed~member m: A, B" + STEEL
                        + " | spring A: 500 [kNm], hinge B~load c: m | 1 [kN/m]",
                "moment(m, 0, c)",
                -4.5e6 / 2,
                1e-6
            },
            {
                BEAM + "support A: pin~support B: roller~member m: A, B" + STEEL
                        + " | slip 1 [kN/mm]~load c: B | 2 [kN] | right",
                "movement(B, right, c)",
                4.000012,
                1e-6
            },
            {
                BEAM + "support A: pin~support B: roller~member m: A, B" + STEEL + "~load c: m at 2 [m] | 1 [kN]",
                "shear(m, 2 [m], c)",
                2000 / 3.0,
                1e-6
            },
            {
                BEAM + "support A: pin~support B: roller~member m: A, B" + STEEL + "~load c: m at 2 [m] | 1 [kN]",
                "deflection(m, c)",
                2 * Math.pow(32, 1.5) / (9 * Math.sqrt(3) * 6),
                1e-4
            },
            {
                BEAM + "support A: pin~support B: roller~member m: A, B" + STEEL
                        + "~load c: m | 1 [kN/m]~load c: B | -100 [kN] | right",
                "moment(m, second(c))",
                1e7 * (1 / Math.cos(u) - 1),
                0.05
            },
            {
                "use timber: C24~" + BEAM
                        + "support A: pin~support B: roller~member m: A, B | rectangle(100 [mm], 200 [mm]) | tilt 30 [deg]~load c: m | 1 [kN/m]",
                "weak_moment(m, c) + moment(m, 3 [m], c)",
                4.5e6 * (0.5 + Math.sqrt(0.75)),
                1e-6
            },
        });
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void aClosedFormIsMet(String structure, String formula, double figure, double percent) {
        assertThat(solve(structure + "~value y: y = " + formula).value("y"))
                .isCloseTo(figure, withinPercentage(percent));
    }

    @Test
    void tapersAndBowsAgreeWithTheModelsOfThem() {
        Result tapered = Designs.with(
                        Catalogue.model("tapered-beam").defaults(),
                        "grade=GL28h span=20 length=20 end-height=800 slope=3 width=180 roof-load=1 spacing=4 self-weight=off")
                .evaluate();
        Result taper = solve(
                "use timber: GL28h~node A: 0, 0~node C: 10 [m], 0~node B: 20 [m], 0~support A: pin~support B: roller~h = 800 [mm] + 10 [m] * tan(3 [deg])~"
                        + "member m(1): A, C | rectangle(180 [mm], 800 [mm], h)~member m(2): C, B | rectangle(180 [mm], h, 800 [mm])~case c: permanent~load c: m | 1 [kN/m]~value w: w = deflection(m, c)");
        assertThat(taper.value("w") * (4 + tapered.value("snow-load")))
                .isCloseTo(tapered.value("deflection"), withinPercentage(1e-3));

        Result curved = Catalogue.model("curved-beam").defaults().evaluate();
        Result bow = solve(
                "use timber: GL28h~r = 24.72 [m]~β = 8 [deg]~a = 9 [m] - r * sin(β)~node A: 0, 0~node C: a, a * tan(β)~node D: 18 [m] - a, a * tan(β)~node B: 18 [m], 0~"
                        + "support A: pin~support B: roller~member leg(1): A, C | rectangle(200 [mm], 1440 [mm])~member leg(2): D, B | rectangle(200 [mm], 1440 [mm])~"
                        + "member bow: C, D | rectangle(200 [mm], 1440 [mm]) | arc r * (1 - cos(β))~case g: permanent~case q: imposed | whole~load g: leg, bow | 4 [kN/m] | plan~load q: leg, bow | 6 [kN/m] | plan~"
                        + "verify leg, bow~value w: w = deflection(bow, instant)");
        assertThat(bow.check("bow.strength")).isCloseTo(curved.check("apex-bending"), withinPercentage(0.05));
        assertThat(bow.check("bow.cross-grain")).isCloseTo(curved.check("apex-shear"), withinPercentage(0.05));
        assertThat(bow.check("leg.shear")).isCloseTo(curved.check("shear"), withinPercentage(1e-6));
        // The model leaves out the axial strain of the legs.
        assertThat(bow.value("w")).isCloseTo(curved.value("deflection"), withinPercentage(0.05));
        assertThat(bow.value("volume")).isCloseTo(curved.value("volume"), withinPercentage(1e-6));
    }

    @Test
    void randomFramesAreInEquilibrium() {
        for (int seed = 0; seed < 40; seed++) {
            RandomFrame frame = RandomFrame.of(seed, true);
            List<Double> sums = solve(frame.text() + frame.movements()).listings().stream()
                    .filter(listing -> listing.title().equals("Equilibrium"))
                    .findFirst()
                    .orElseThrow()
                    .rows()
                    .get(0)
                    .figures();
            for (int way = 0; way < 6; way += 2) {
                assertThat(sums.get(way + 1))
                        .as("seed %d", seed)
                        .isCloseTo(-sums.get(way), within(way < 4 ? 1e-3 : 10));
            }
        }
    }

    @Test
    void randomFramesObeyMaxwellsReciprocity() {
        for (int seed = 0; seed < 40; seed++) {
            RandomFrame frame = RandomFrame.of(seed, true);
            int last = frame.members().size() - 1;
            Result result = solve(
                    frame.unloaded() + "load a: m(0) at 1.1 [m] | 1 [kN]~load b: m(" + last + ") at 2.3 [m] | 1 [kN]~"
                            + "value ab: u = deflection(m(0), 1.1 [m], b)~value ba: v = deflection(m(" + last
                            + "), 2.3 [m], a)");
            assertThat(result.value("ab")).as("seed %d", seed).isCloseTo(result.value("ba"), within(1e-6));
        }
    }

    @Test
    void namesOrderDirectionAndSplittingChangeNothing() {
        for (int seed = 0; seed < 25; seed++) {
            RandomFrame frame = RandomFrame.of(seed, false);
            String readings = frame.movements() + "value critical: α = critical(a)";
            List<Double> wanted =
                    List.copyOf(solve(frame.text() + readings).values().values());

            Collections.shuffle(frame.nodes(), new Random(seed));
            same(wanted, solve((frame.text() + readings).replace("N1", "Q7").replace("N0", "Z3")), 1e-6);

            String text = frame.text();
            RandomFrame.Bar first = frame.members().get(0);
            String ends = first.from() + ", " + first.to();
            int[] from = place(frame, first.from());
            int[] to = place(frame, first.to());
            same(
                    wanted,
                    solve("node S: %d [mm] / 5, %d [mm] / 5~"
                                    .formatted(3 * from[0] + 2 * to[0], 3 * from[1] + 2 * to[1])
                            + text.replace("m(0): " + ends, "m(0): " + first.from() + ", S, " + first.to())
                            + readings),
                    2e-3);

            String reversed = text.replaceFirst(
                            "m\\(0\\): " + ends + " \\| rectangle\\(160 \\[mm], (\\d+) \\[mm], 400 \\[mm]",
                            "m(0): " + ends + " | rectangle(160 [mm], 400 [mm], $1 [mm]")
                    .replace("m(0): " + ends, "m(0): " + first.to() + ", " + first.from())
                    .replace(
                            "m(0) at 1.3 [m]",
                            "m(0) at " + (Math.hypot(to[0] - from[0], to[1] - from[1]) - 1300) + " [mm]")
                    .replaceFirst(
                            "m\\(0\\) \\| (\\d) \\[kN/m], (\\d) \\[kN/m] \\| (?!normal)",
                            "m(0) | $2 [kN/m], $1 [kN/m] | ")
                    .replaceFirst(
                            "m\\(0\\) \\| (\\d) \\[kN/m], (\\d) \\[kN/m] \\| normal",
                            "m(0) | -$2 [kN/m], -$1 [kN/m] | normal");
            same(wanted, solve(reversed + readings), 1e-6);
        }
    }

    /** The critical factor, and the volume that follows it, may differ by the mesh. */
    private static void same(List<Double> wanted, Result other, double ofCritical) {
        List<Double> got = List.copyOf(other.values().values());
        int critical = List.copyOf(other.values().keySet()).stream()
                .map(Value::key)
                .toList()
                .indexOf("critical");
        for (int i = 0; i < wanted.size(); i++) {
            assertThat(got.get(i))
                    .isCloseTo(
                            wanted.get(i),
                            within(1e-6 + Math.abs(wanted.get(i)) * (i == critical ? ofCritical : 1e-6)));
        }
    }

    private static int[] place(RandomFrame frame, String node) {
        return Pattern.compile("(\\d+) \\[mm]")
                .matcher(frame.nodes().get(frame.names().indexOf(node)))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            support A, B: roller~member m: A, B | S                                 ; node A can move sideways
            support A: pin~member m: A, B | S                                       ; node B can move up and down
            node C: 3 [m], 0~support A, B: pin~member m: A, C, B | S | hinge C      ; node C can move up and down
            support A, B: pin~member m: A, B | S | bar~load c: B | 1 [kNm] | turn   ; node B can turn
            node C: 0, 0~support A, B: pin~member m: A, C, B | S                    ; no length between A and C
            support A, B: pin~member m: A, Z | S                                    ; node Z, which does not exist
            support A, B: pin~member m: A, B | S~load c: m at 6.01 [m] | 1 [kN]     ; beyond the member m, which is 6 m long
            node C: 3 [m], 0~support A, B: pin~member m: A, C, B | S | arc 1 [m]    ; C does not lie on the bow
            support A, B: pin~member m: A, B | S~value w: w = moment(m, 7 [m], c)   ; beyond its ends
            support A: fixed~member m: A, B | S~load c: B | -99 [kN] | right~value w: w = moment(m, 0, second(c)) ; critical factor is 0.692
            input n: n = 1e6~for i = 1:n~node T(i): i * 1 [m], 0~end                ; too large
            """)
    void aStructureThatCannotStandSaysWhy(String lines, String reason) {
        Result result = LanguageTest.sheet(BEAM + lines.replace(" | S", STEEL) + "~check one: 1")
                .defaults()
                .evaluate();
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.notes().get(0).text()).contains(reason);
    }

    @Test
    void aSoftSpringBesideAStiffMemberIsNoMechanism() {
        assertThat(solve(BEAM + "support A: 1 [N/m], held, free~support B: roller~member m: A, B" + STEEL
                                + "~load c: B | 1 [N] | right~value u: u = movement(B, right, c)")
                        .value("u"))
                .isCloseTo(1000, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            member m: A, B | S~y = moment(m, 0, c)~node C: 0, 0 ! move this line above
            member A: A, B | S                                  ! is the name of a node
            member m: A, B | rectangle(1 [m], 1 [m])            ! use timber
            member m: A, B | S | hinged B                       ! did you mean hinge?
            member m: A, B | S~load c: m | 2 [kN]               ! MEMBER at x
            member m: A, B | S~load d: m | 2 [kN/m]             ! is not a case above
            member m: A, B | S~y = moment(m, 0, greatest)       ! use timber
            c = 2                                               ! c is already the case
            for i = 1:3~check d: 1~end                          ! within a for
            for i = 1:3~a = i~end~y = a                         ! a is not defined above
            """)
    void aFaultSaysWhatWouldDo(String lines, String message) {
        assertThatThrownBy(() -> LanguageTest.sheet(BEAM + lines.replace(" | S", STEEL) + "~check one: 1"))
                .hasMessageContaining(message);
    }

    @Test
    void noneOfTheWordsIsReserved() {
        assertThat(solve(
                                "load = 2~node [mm] = 3 [mm]~for = load~case = 1~verify = 1~moment(a) = a * for~value y: y = moment(load) * case * verify * node")
                        .value("y"))
                .isEqualTo(12);
    }
}
