package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamella.engine.Catalogue;
import lamella.engine.Designs;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final String BEAM = """
            input span: l = 4 m
            input load: q = 2 kN/m
            input height: h = 200 mm
            choice ends: pinned, two-span
            """;

    static Model sheet(String text) {
        return Catalogue.sheet("a.calc", text.replace('~', '\n'));
    }

    static Model file(String name) throws IOException {
        return Catalogue.sheet(name, Files.readString(Path.of("src/test/resources/sheets", name + ".calc")));
    }

    private static Result result(String lines, String settings) {
        return Designs.with(sheet(BEAM + lines).defaults(), settings).explain();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            = 2^3^2                                      ; 512
            = -2^2 + 2^-1                                ; -3.5
            = 8 / 4 / 2 - 3 - 1                          ; -3
            = 2 * -3 + 1e-3                              ; -5.999
            = if(not 1 > 2 and 1 > 2 or 3 >= 3, 1, 2)    ; 1
            = min(3, 1, 2) + max(floor(2.5), ceil(2.5))  ; 4
            = if(ends == two-span, sqrt(-1), 7)          ; 7
            = if(l < 0 and 1 / (l - l) * l > 1, 1, 2)    ; 2
            = 9 [deg]                                    ; 0.15707963268
            = sin(30 [deg]) + cos(pi)                    ; -0.5
            [deg] = atan(1)                              ; 45
            [kNm] = q * l^2 / 8                          ; 4e6
            = l / 2 [m]                                  ; 2
            = (h / [mm])^0.5 * 0 + (l^3)^(1/3) / l       ; 1
            = max(0, h - l) + h                          ; 200
            [kg] = 420 [kg/m3] * l * h^2                 ; 67.2
            [kN] = 100 [kg] * 9.81 [m/s2]                ; 981
            [Hz] = sqrt(16 [kNm2] / 10 [kg/m]) / l^2     ; 2.5
            [m/s] = l / 2 [min]                          ; 0.03333333333
            [%] = h / l                                  ; 0.05
            [mm2] = h²                                   ; 40000
            """)
    void aFormulaGivesWhatItDoesByHand(String formula, double engineValue) {
        Result result = result("value y: y " + formula, "");
        assertThat(result.value("y")).isCloseTo(engineValue, withinPercentage(1e-7));
        RandomSheetsTest.requireTrueWorking(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            M_d [kNm] = q * l                     ; 5, column 13 ; M_d is a moment (kNm), but the formula gives a force
            y = l + q                             ; 5, column 9  ; the terms of a sum must be of one kind
            y = h + 30                            ; 5, column 9  ; 30 [mm]
            M_d = 1~y = M_e                       ; 6, column 5  ; did you mean M_d?
            l = 3                                 ; 5, column 1  ; already defined on line 1
            sigma_m = 1~σ_m = 2                   ; 6, column 1  ; σ_m is already defined
            input Span: s = 1 m                   ; 5, column 7  ; already the key of a parameter
            check a: 1~check a: 2                 ; 6, column 7  ; already the key of a check
            y = y + 1                             ; 5, column 5  ; cannot be defined by itself
            y = 2 l                               ; 5, column 7  ; a product needs a *
            y = 2 m                               ; 5, column 7  ; 2 [m]
            y = l (1 + 2)                         ; 5, column 5  ; a product needs a *
            y = 1,5                               ; 5, column 5  ; ambiguous
            y = min(1,5)                          ; 5, column 9  ; ambiguous
            input b: b = 1,5 m                    ; 5, column 14 ; ambiguous
            f_a = 1~f_b = 2~y = min(f_a,f_b)      ; 7, column 9  ; put a space after the comma
            f_a = l~y = min(f_a,h)                ; 6, column 5  ; put a space after the comma
            f_a = l~f_a,h = l~y = min(f_a,h, l)   ; 7, column 9  ; can be read two ways
            y = 10 [mm]^2                         ; 5, column 5  ; 10 [mm2]
            n = 2~y = l^n                         ; 6, column 7  ; must be a literal
            y = floor(l)                          ; 5, column 11 ; floor takes a pure number
            y = if(1 < 2 < 3, 1, 2)               ; 5, column 14 ; do not chain
            y = if(l, 1, 2)                       ; 5, column 8  ; where a condition is needed
            y = if(ends == pined, 1, 2)           ; 5, column 16 ; did you mean pinned?
            y = (1 + 2                            ; 5, column 5  ; never closed
            y = 3 [furlong]                       ; 5, column 7  ; is not a unit
            y = integral(l, l, 0, h)              ; 5, column 17 ; already defined
            input e: e = 4 m | E | | | Help. | L ; 5, column 36 ; only a force or a moment takes headings
            input e: e = 4 kN | E | | | | N ; 5, column 31 ; which sign is positive
            input e: e = 4 kN | E | | | Help. | N [kN] ; 5, column 37 ; is not a heading
            y = solve(largest(integral(a * b * c, c, 0, 1), b, 0, 1), a, 0, 1) ; 5, column 19 ; at most two deep
            check a: q * l                        ; 5, column 10 ; the formula gives a force
            y = design(q, q)                      ; 5, column 5  ; use timber
            use timber: C25                       ; 5, column 13 ; is not a grade
            when l > h~y = 1~end~z = y            ; 8, column 5  ; only within the when
            when l > h                            ; 5, column 1  ; never closed
            set span = 2 * l                      ; 5, column 12 ; would follow itself
            set span = 20 * h~set height = l / 20 ; 6, column 14 ; would follow itself
            value v: v = h~set span = v           ; 6, column 12 ; reads a result
            extend: ../other.calc                 ; 5, column 1  ; move it up
            imput a: a = 1                        ; 5, column 1  ; did you mean input?
            """)
    void aFaultNamesItsPlaceAndWhatWouldDo(String lines, String place, String advice) {
        assertThatThrownBy(() -> sheet(BEAM + lines))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.calc, line " + place + ": ")
                .hasMessageContaining(advice);
    }

    @Test
    void roundingNoiseDecidesNothing() {
        assertThat(result("value y: y = if(3 * 0.1 <= 0.3, floor(0.3 / 0.1), 0)", "")
                        .value("y"))
                .isEqualTo(3);
    }

    @Test
    void oneReadingFindsEveryFaultAndNoneThatOnlyFollows() {
        Calc calc = Calc.read("a.calc", BEAM + "a = l +\nb = 2 * a\nc = q + l\ncheck x: b / c", Catalogue::model);
        assertThat(calc.faults()).extracting(Fault::line).containsExactly(5, 7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y = 1 / (l - l) * l~value z: z = min(y, 1)          ; Line 5 has no result
            check a: 1 - l / h                                  ; Line 5 gives a negative utilisation
            value z: z = solve(x^2 + 1, x, -5, 5)               ; Line 5 has no result: solve finds no root
            valid: l < h | Only {l}, in {} braces.~check a: 1   ; Only 4 m, in { } braces.
            use timber: C24~value z: z = design(q, -q)          ; opposed
            rule: sqrt(-1) > 0~check a: 1                       ; Line 5 has no result
            """)
    void aDesignWithNoResultNamesTheLine(String lines, String reason) {
        Result result = result(lines, "");
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.notes().get(0).text()).contains(reason);
    }

    @Test
    void whenDecidesWhichLinesAndSlidersApply() {
        String lines = """
                check always: 0.5
                when ends == two-span
                  input other-span: l_2 = 3 m
                  when l_2 < l
                    check uplift: l / l_2
                    unchecked: Anchors for {l_2}.
                  end
                end
                """;
        Result one = result(lines, "");
        assertThat(one.checks()).hasSize(1);
        assertThat(one.design().uses(one.design().model().parameter("other-span")))
                .isFalse();
        assertThat(result(lines, "ends=two-span other-span=2").check("uplift")).isEqualTo(2);
        assertThat(result(lines, "ends=two-span other-span=2").unchecked()).containsExactly("Anchors for 2 m.");
        assertThat(result(lines, "ends=two-span other-span=5").status()).isEqualTo(Status.PASS);
    }

    @Test
    void aRangeIsNoLimitAndItsStepGivesTheSizes() {
        Model model = sheet(
                "input b: b = 70 mm | B | 45:150 step 25~input n: n = 2 | N | 1:9 | >= 1, whole~value y: y = n * b");
        Quantity width = (Quantity) model.scalar("b");
        assertThat(width.stock().between(model.defaults(), 40, 130)).containsExactly(45.0, 70.0, 95.0, 120.0);
        assertThat(model.defaults().with("b", "-1 m").evaluate().value("y")).isEqualTo(-2000);
        assertThatThrownBy(() -> model.defaults().with("n", "2.5")).hasMessageContaining("whole");
    }

    /** 1.35 g over k_mod 0.6 against 1.35 g + 1.5 q over 0.8. */
    @Test
    void designTakesTheWorstCombinationAndSaysWhenItsValuesAreEquivalentOnes() throws IOException {
        Result live = file("joist").defaults().explain();
        assertThat(live.value("design-moment"))
                .isCloseTo((1.35 * 0.6 + 1.5 * 1.2) * 4000 * 4000 / 8, withinPercentage(1e-9));
        assertThat(live.notes()).isEmpty();
        Result dead = Designs.with(live.design(), "live-load=0.1").explain();
        assertThat(dead.value("design-moment"))
                .isCloseTo(1.35 * 0.6 * 0.8 / 0.6 * 4000 * 4000 / 8, withinPercentage(1e-9));
        assertThat(dead.notes()).singleElement().asString().contains("equivalent");
        RandomSheetsTest.requireTrueWorking(dead);
    }

    @Test
    void anExtensionIsItsModelWithTheLinksAppliedAndMoreOutputs() throws IOException {
        Design linked = Designs.with(file("roof").defaults(), "span=18 ratio=20");
        Result own =
                Designs.of("tapered-beam", "span=18 length=20 end-height=900").evaluate();
        Result result = linked.explain();
        assertThat(result.checks()).containsAllEntriesOf(own.checks());
        assertThat(result.values()).containsAllEntriesOf(own.values());
        assertThat(result.unchecked()).isEqualTo(own.unchecked());
        assertThat(result.value("price")).isCloseTo(own.value("volume") / 1e9 * 800, withinPercentage(1e-9));
        assertThat(result.check("headroom")).isCloseTo(own.value("depth") / 1600, withinPercentage(1e-9));
        assertThat(linked.model().drawings()).isEqualTo(own.design().model().drawings());
        RandomSheetsTest.requireTrueWorking(result);

        Evaluator sweep = new Evaluator(linked.with("span", "30"), List.of());
        sweep.set(linked.model().scalar("span"), 18_000);
        assertThat(sweep.run()).isEqualTo(result.status());
        assertThat(sweep.utilisation()).isEqualTo(result.utilisation().orElseThrow());
        assertThatThrownBy(() -> linked.with("length", "20")).hasMessageContaining("neither set nor varied");
        assertThat(linked.with("ratio", "-20").evaluate().notes().get(0).text()).contains("Line 4 makes end-height");
        assertThat(linked.with("tables", "legacy")
                        .with("grade", "GL20h")
                        .evaluate()
                        .status())
                .isEqualTo(Status.INVALID);
    }

    @Test
    void linksMayStandInAnyOrderAndReadNoResult() {
        Design chained = sheet("extend: tapered-beam~set length = {span} + 2 [m]~set span = 20 * {end-height}")
                .defaults();
        assertThat(chained.with("end-height", "1 m").evaluate().value("length")).isEqualTo(22_000);
        assertThatThrownBy(() -> sheet("extend: tapered-beam~d = {depth}~set width = d / 8"))
                .hasMessageContaining("reads a result");
        assertThatThrownBy(() -> sheet("extend: a.calc")).hasMessageContaining("is not a model");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            24/2 - 0,4       ; M      ; 11600
            24/2 - 0.4       ; M      ; 11600
            2 m + 40 cm      ; MM     ; 2400
            24 m/2           ; M      ; 12000
            0,6 * 1,5 kN/m   ; KN_PER_M ; 0.9
            atan(1)          ; DEGREE ; 45
            30/2             ; DEGREE ; 15
            2 * sin(30°)     ; M      ; 1000
            """)
    void aFieldTakesArithmetic(String typed, Unit unit, double value) {
        assertThat(Casual.arithmetic(typed, unit)).isEqualTo(value);
    }

    @Test
    void aFieldRefusesWhatCouldBeMisreadAndNamesParametersPlainly() {
        for (String typed : List.of("1,250 + 1", "4 + 20 cm", "2 kN * 2", "sin(30)", "1/0", "span + 1", "2 | 3")) {
            assertThatThrownBy(() -> Casual.arithmetic(typed, Unit.M)).as(typed).isInstanceOf(InputException.class);
        }
        Design beam = Catalogue.model("tapered-beam").defaults();
        assertThat(Casual.formula("span-2,5m + min(end-height, h_0) - w_inst", beam))
                .isEqualTo("{span}-2.5 [m] + min({end-height}, {end-height}) - {values.deflection}");
    }
}
