package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.Catalogue;
import lamella.engine.formula.Step;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Note;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user wrote is used, refused or warned of. */
class WarningsTest {
    private static final String START =
            "use timber: C24~input pitch: α = 30 deg~input dead: g = 0.7 kN/m~input wind: w = 1.9 kN/m~"
                    + "input span: l = 3 m~input height: h = 100 mm~value all: y_0 = α * g / w * l / h~";

    private static Result fault(String name) throws IOException {
        return LanguageTest.file("faults/" + name).defaults().explain();
    }

    private static List<String> steps(Result result) {
        return result.working().stream()
                .flatMap(group -> group.lines().stream())
                .map(line -> line.step().text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            angle            ; Line 2: The plain number 10 is taken as an angle in radians
            degrees          ; Line 10: The plain number 30 is taken as an angle in radians
            uplift           ; Line 10: design gives the greatest load
            vibration-unused ; Line 9: The vibration rules are offered
            """)
    void aDoubtfulSheetRunsAndSaysWhere(String name, String warning) throws IOException {
        assertThat(fault(name).status()).isNotEqualTo(Status.INVALID);
        assertThat(fault(name).warnings()).anyMatch(note -> note.text().startsWith(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y = (60 - α) / 30                             ; number 60
            y = min(α, 45)                                ; number 45
            y = sin(α * π / 180)                          ; no factor
            y = cos(α / [deg])                            ; number 30
            β = 45~y = tan(β / 2)                         ; number 22.5
            y [deg] = atan(1) * 180 / π                   ; number 45
            y = snow(15)                                  ; number 15
            y = 1.5 * w - design(g, 0)                    ; opposed(g, w)
            a = design(-g, 0)~y = design(0, w) + a        ; opposed(g, w)
            λ = l / h~y = buckling(λ)                     ; buckling(l, h)
            input snow: s = 1 kN/m                        ; “Snow”
            choice ends: free, held                       ; “Ends”
            f(x) = 2 * x                                  ; function f
            y = sin(2 * α) + cos(π / 4 - α) + tan(0.2)    ;
            y = if(α <= 10 [deg] and α > 0, 1 + α, 2)     ;
            q = design(g, w)~y = q * l / 2 - q * h        ;
            y = buckling(l * sqrt(12) / h) * buckling(l, h) ;
            input turn: t = 30~y = sin(t * π / 180)       ;
            """)
    void theirRelativesAreFoundAndSoundLinesPass(String lines, String warning) {
        List<Note> warnings =
                LanguageTest.sheet(START + lines).defaults().evaluate().warnings();
        assertThat(warnings)
                .hasSize(warning == null ? 0 : 1)
                .allMatch(note -> note.text().contains(warning));
    }

    @Test
    void noShippedSheetHasOne() {
        assertThat(Catalogue.models())
                .allSatisfy(model ->
                        assertThat(model.defaults().evaluate().warnings()).isEmpty());
    }

    /** (1.5 · 1.9 − 0.7) · 4.5² / 8 on 256 cm³, against 0.9 · 24 / 1.3, whatever the duration of the other loads. */
    @ParameterizedTest
    @ValueSource(strings = {"short", "medium"})
    void opposedLoadsTakeTheLeastDeadLoadAndTheWindsDuration(String duration) {
        Design design = LanguageTest.sheet(
                        START + "check up: bending(opposed(g, w) * (4.5 [m])^2 / 8, 60 [mm], 160 [mm])")
                .defaults();
        assertThat(design.with("load-duration", duration).explain().check("up")).isCloseTo(1.27945, within(1e-5));
    }

    @Test
    void aGradeUnderAnExtendedModelIsUsedOrRefused() {
        assertThatThrownBy(() -> fault("extend-grade")).hasMessageContaining("line 2, column 13: C24 is not an option");
        Result result = LanguageTest.sheet("extend: tapered-beam~use timber: GL24h~value fk: f = f_m,k")
                .defaults()
                .evaluate();
        assertThat(List.of(result.value("fk"), result.value("bending-strength")))
                .containsOnly(24.0);
        assertThat(Calc.read("a", "extend: tapered-beam\nuse timber: C24\nvalue fk: f = f_m,k", Catalogue::model)
                        .withoutIgnoredGrade())
                .isEqualTo("extend: tapered-beam\nuse timber\nvalue fk: f = f_m,k");
    }

    @Test
    void roundingNoiseDecidesNothing() throws IOException {
        assertThat(List.of(fault("exactly-one").status(), fault("noise-invalid").status()))
                .containsOnly(Status.PASS);
        Design design = LanguageTest.sheet(
                        "input a: a = 0.1~d = 0.3 - (a + 0.2)~valid: d >= 0~check c: sqrt(d) + acos((a + 0.2) / 0.3) + 1.1 * 11 * a / 1.21")
                .defaults();
        assertThat(design.evaluate().status()).isEqualTo(Status.PASS);
        assertThat(design.with("a", "0.1000001").evaluate().status()).isEqualTo(Status.INVALID);
    }

    @Test
    void unitsAndPowersAreReadAsWritten() throws IOException {
        assertThat(fault("misread").values().values())
                .satisfiesExactly(
                        y -> assertThat(y).isCloseTo(1e24, withinPercentage(1e-10)),
                        k -> assertThat(k).isEqualTo(1000),
                        p -> assertThat(p).isEqualTo(0.005));
        Design design = LanguageTest.sheet(
                        "input steel: a = 5 cm2/m~input joint: k = 40 N/mm/mm~input knee: c = 3 kNm/rad~"
                                + "value area: A [mm2] = a * 2 [m]~value soft: f [mm/kN] = 1 / (k * 5 [mm])~value turn: t [mrad] = 6 [Nm] / c~value spin: n = 4 [rad/s] * 2 [s] * 10⁻¹")
                .defaults();
        assertThat(design.evaluate().values().values())
                .zipSatisfy(
                        List.of(1000.0, 5.0, 2.0, 0.8),
                        (got, wanted) -> assertThat(got).isCloseTo(wanted, within(1e-9)));
        assertThat(design.with("steel", "250 mm2/m").evaluate().value("area")).isCloseTo(500, within(1e-9));
        assertThatThrownBy(() -> design.with("steel", "2 kN")).hasMessageContaining("use cm2/m");
        assertThatThrownBy(() -> Catalogue.model("column").defaults().with("compression", "5 mN"))
                .hasMessageContaining("wrong unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            just-failing     ; η = M_d / M_R = 100.04 kNm / 100 kNm = 1.0004
            flexibility      ; u = c * F = 0.0005 mm/N * 3 kN = 1.5 mm
            seventeen-digits ; S = R^2 / 1 kN = (12.5 kN)^2 / 1 kN = 156.3 kN
            omega-in-hertz   ; f = ω / (2 * π) = 63.25 rad/s / (2 * π) = 10.07 Hz
            """)
    void eachLineAddsUpAsPrinted(String name, String line) throws IOException {
        assertThat(steps(fault(name))).contains(line);
    }

    @Test
    void theWorkingShowsNoProgramText() {
        Result result = LanguageTest.sheet(
                        "choice edge: slope, apex | Top edge~input h: h = 2 m~value y: y = if(edge == slope and not h >= 3 [m], 1, 2)")
                .defaults()
                .explain();
        Step step = result.working().get(0).lines().get(0).step();
        assertThat(step.term().clause()).isEmpty();
        assertThat(step.remark().english()).isEqualTo("Top edge: slope. The condition “h < 3 m” holds.");
    }

    @Test
    void aLongChainOfLinksIsFollowedInOrder() {
        Model model = LanguageTest.sheet(IntStream.range(0, 1990)
                        .mapToObj(i -> "input k%d: a_%d = 1~".formatted(i, i))
                        .collect(Collectors.joining())
                + IntStream.range(1, 1990)
                        .mapToObj(i -> "set k%d = a_%d + 1~".formatted(i - 1, i))
                        .collect(Collectors.joining())
                + "check c: a_0");
        assertThat(model.defaults().evaluate().check("c")).isEqualTo(1990);
    }
}
