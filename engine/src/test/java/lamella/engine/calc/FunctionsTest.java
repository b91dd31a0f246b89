package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions, lists, tables and the calls of rules. */
class FunctionsTest {
    private static final String START =
            "use timber: C24~input span: l = 4 m~input height: h = 200 mm~input count: n = 3~";

    @Test
    void theStripOfCltHasItsFigures() throws IOException {
        Design panel = LanguageTest.file("panel").defaults();
        Result thin = panel.explain();
        assertThat(List.of(
                        thin.value("inertia") / 1e4,
                        thin.value("price"),
                        thin.value("factor"),
                        thin.check("deflection")))
                .zipSatisfy(
                        List.of(6385.1, 305.0, 0.8, 2.4332),
                        (got, wanted) -> assertThat(got).isCloseTo(wanted, withinPercentage(0.002)));
        assertThat(panel.with("layup", "thick").with("span", "6.5").evaluate().check("deflection"))
                .isCloseTo(0.88605, within(1e-5));
        assertThat(panel.with("span", "8.1").evaluate().notes().get(0).text()).contains("outside its list");
        assertThat(thin.working().get(0).lines())
                .extracting(line -> line.step().text())
                .containsSubsequence(
                        "a_1 = t_l + t_c = 20 mm + 20 mm = 40 mm",
                        "I = Σ_1 + Σ_2 + Σ_3 = 3.159e7 mm⁴ + 666667 mm⁴ + 3.159e7 mm⁴ = 6385 cm⁴");
    }

    /** The rules' figures are worked by hand for C24, service class 2 and a medium load. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f(l, x) = l * x + h~value y: y = f(2 [mm], 3)                      ; 206
            f(x) = x^2~g(x) = f(x) + f(2 * x)~value y: y = g(h) / f(h)          ; 5
            f(x) = integral(z, z, 0, x)~value y: y = integral(f(z), z, 0, 3)    ; 4.5
            t = list(1, 2, n)~m(v) = sum(v(i), i, 1, count(v))~value y: y = m(t) ; 6
            t = list(5, 7, 9)~value y: y = t(n) + sum(t(i), i, 1, n - 1)        ; 21
            value y: y = sum(i, i, 1, 1000) + sum(i, i, 2, 1)                   ; 500500
            value y: y = interpolate(l, list(0, 2 [m], 6 [m]), list(0, 1, 5))   ; 3
            sum(a) = 2 * a~list = 3~table = 4~value y: y = sum(list) + table    ; 10
            l* = 0.8 * l~E' = 2~(EI)_ef = 3~value y: y = l* / l * E' * (EI)_ef + l*n / l ; 7.8
            table s: b [mm], p [EUR/m]~a b\t1,5\t2~c: 3, 4~end~value y: y = b * p * 1e3 ; 3
            value y: y = buckling(l, h)                                         ; 0.561938
            a, λ = buckling(l, h)~value y: λ                                    ; 69.2820
            value y: y = lateral(l, 50 [mm], h) + lateral(0, h, h)              ; 1.694875
            value y: y = compressed(50 [kN], -2 [kNm], h / 2, h, l)             ; 0.547384
            value y: y = stretched(50 [kN], 2 [kNm], h / 2, h, l)               ; 0.483297
            value y: y = bearing(20 [kN], h / 2, h / 2, l, h, 1 [m])            ; 0.541667
            value y: y [kN/m2] = snow(45 [deg])                                 ; 0.000605029
            value y: y [kN/m2] = wind(10 [m])                                   ; 0.000667652
            value y: y = slip(12 [mm])                                          ; 4490.84
            value y: y = taper_tension(5 [deg], h)                              ; 0.766787
            value y: y = largest_sag(l, h / 2, h, h)                            ; 4.719368
            value y: y = sag(l, h / 2, h, h)                                    ; 4.719368
            a, b = apex(50 [kNm], h, 3 * h, 5 [deg], 0.2 [m3])~value y: b       ; 0.385161
            """)
    void aLineGivesItsFigure(String lines, double figure) {
        Design design = LanguageTest.sheet(START + lines.replace("\\t", "\t")).defaults();
        assertThat(design.explain().value("y"))
                .isCloseTo(figure, withinPercentage(0.001))
                .isEqualTo(design.evaluate().value("y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            f(x) = f(x - 1)                          ! line 5, column 8: f cannot call itself
            f(x) = x + z~z = 1                       ! line 5, column 12: z is not defined above
            f(x) = x + h~y = f(2)                    ! line 6, column 5: in f, on line 5: "h" is a length
            f(x) = x~y = f(1, 2)                     ! f takes 1 argument, as in f(x), but has 2
            t = list(1, 2)~y = t[1]                  ! takes round brackets, as in t(1)
            t = list(1, 2)~y = t(3)                  ! t has the items 1 to 2
            t = list(1, 2)~y = 2 * t                 ! is a list, where a number is needed
            t = list(1, h)                           ! the items of a list must be of one kind
            y = interpolate(1, list(2, 1), list(1, 2)) ! must rise
            y = sum(i, i, 1, 9e8)                    ! too many operations
            table s: b [mm]~a: 1, 2~end              ! has a name, a colon and 1 number
            table s: b [mm]~a: 1                     ! never closed
            y = lateral(l, 50, h)                    ! as b, lateral(l_ef, b, h) takes a length
            a, b = size(h)                           ! names 2 symbols, but its formula gives 1
            l* = 2 [m]~y = l*-1 [m]                  ! put spaces around the operator
            set height = buckling(l, h) * l          ! reads a result
            """)
    void aFaultSaysWhatWouldDo(String lines, String message) {
        assertThatThrownBy(() -> LanguageTest.sheet(START + lines + "~value z: z_0 = 1"))
                .hasMessageContaining(message);
    }

    @Test
    void everyShippedSheetRunsInBlocksToTheLastBit() {
        Random random = new Random(3);
        for (Model model : Catalogue.models()) {
            if (Calc.of(model)
                    .filter(calc -> !calc.text().contains("\nverify "))
                    .isEmpty()) {
                continue; // a structure has no blocks
            }
            Scalar size = model.leading().get(0);
            Scalar grade = model.scalar("grade");
            Evaluator evaluator = new Evaluator(model.defaults(), List.of());
            Evaluator alone = new Evaluator(model.defaults(), List.of());
            DesignBlock block = evaluator.block(List.of(size, grade)).orElseThrow();
            double[] sizes = random.doubles(40, 0.7 * size.initial(), 1.3 * size.initial())
                    .toArray();
            block.set(size, sizes);
            for (double option : new double[] {grade.initial(), 1, 2}) {
                evaluator.set(grade, option);
                alone.set(grade, option);
                block.run(sizes.length);
                for (int i = 0; i < sizes.length; i++) {
                    alone.set(size, sizes[i]);
                    assertThat(Double.valueOf(block.utilisations()[i]))
                            .as(model.key())
                            .isEqualTo(
                                    Double.valueOf(alone.run() == Status.INVALID ? Double.NaN : alone.utilisation()));
                }
            }
        }
    }

    @Test
    void theManualListsEveryRuleAsTheEditorDoes() throws IOException {
        Path page = Path.of("../docs/rules.md");
        String table = Rule.all().stream()
                .map(rule -> "| `%s` | %s | %s | %s |\n"
                        .formatted(
                                rule.form(),
                                rule.results().isEmpty() ? "Its own checks" : Rule.described(rule.results()),
                                Rule.described(rule.arguments()),
                                rule.clause()))
                .collect(Collectors.joining("", "|---|---|---|---|\n", ""));
        if (Boolean.getBoolean("lamella.updateDocs")) {
            Files.writeString(
                    page,
                    Files.readString(page)
                            .replaceFirst("\\|---\\|---\\|---\\|---\\|\n(\\|.*\n)*", Matcher.quoteReplacement(table)));
        }
        assertThat(Files.readString(page)).contains(table);
        assertThat(Calc.read("a", START, Catalogue::model).hints(5, "y = 2 * lateral(l, (h + "))
                .extracting(Calc.Suggestion::meaning)
                .anyMatch(hint -> hint.contains("l_ef [m], effective length") && hint.contains("6.3.3"));
    }
}
