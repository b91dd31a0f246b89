package lamella.studies.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.studies.sweep.Target;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittedTest {
    /** A sheet of x and some parameters, each "b1 = 500" with any fields of an input after it. */
    private static Design sheet(String formula, String... parameters) {
        return Catalogue.sheet(
                        "case",
                        "input x: x = 1\n"
                                + Stream.of(parameters)
                                        .map(one -> "input " + one.substring(0, 2) + ": " + one + "\n")
                                        .collect(Collectors.joining())
                                + "value y: y = " + formula)
                .defaults();
    }

    private static Fitted fit(Design design, double[] x, double[] y) {
        Model model = design.model();
        return new Fitted(
                design,
                model.parameters().stream().skip(1).map(Quantity.class::cast).toList(),
                new Observations(
                        List.of(model.scalar("x")),
                        Target.parse("y", model),
                        IntStream.range(0, x.length)
                                .mapToObj(i -> new double[] {x[i], y[i]})
                                .toList()),
                new Job(1));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    /** NIST's certified values, each from the harder of its two starts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Misra1a | b1 * (1 - exp(-b2 * x)) | 500 0.0001 | 77.6 114.9 141.1 190.8 239.9 289 332.8 378.4 434.8 477.3 536.8 593.1 689.1 760 | 10.07 14.73 17.94 23.93 29.61 35.18 40.02 44.82 50.76 55.05 61.01 66.4 75.47 81.78 | 238.94213 5.5015643e-4 | 2.7070075 0.12455139
            BoxBOD | b1 * (1 - exp(-b2 * x)) | 1 1 | 1 2 3 5 7 10 | 109 149 149 191 213 224 | 213.80941 0.54723749 | 12.354515 1168.0089
            Rat42 | b1 / (1 + exp(b2 - b3 * x)) | 100 1 0.1 | 9 14 21 28 42 57 63 70 79 | 8.93 10.8 18.59 22.33 39.35 56.11 61.73 64.62 67.08 | 72.462238 2.6180768 0.0673592 | 1.7340283 8.0565229
            MGH09 | b1 * (x^2 + x * b2) / (x^2 + x * b3 + b4) | 25 39 41.5 39 | 4 2 1 0.5 0.25 0.167 0.125 0.1 0.0833 0.0714 0.0625 | 0.1957 0.1947 0.1735 0.16 0.0844 0.0627 0.0456 0.0342 0.0323 0.0235 0.0246 | 0.19280693 0.19128233 0.12305651 0.13606233 | 0.011435312 3.0750560e-4
            MGH10 | b1 * exp(b2 / (x + b3)) | 2 400000 25000 | 50 55 60 65 70 75 80 85 90 95 100 105 110 115 120 125 | 34780 28610 23650 19630 16370 13720 11540 9744 8261 7030 6005 5147 4427 3820 3307 2872 | 5.6096365e-3 6181.3463 345.22363 | 1.5687892e-4 87.945855
            """)
    void meetsNist(
            String name, String formula, String start, String x, String y, String values, String deviationAndSum) {
        String[] starts = start.split(" ", -1);
        Fitted fitted = fit(
                sheet(
                        formula,
                        IntStream.range(0, starts.length)
                                .mapToObj(i -> "b" + (i + 1) + " = " + starts[i])
                                .toArray(String[]::new)),
                numbers(x),
                numbers(y));
        assertThat(fitted.converged()).as(name).isTrue();
        for (int k = 0; k < starts.length; k++) {
            assertThat(fitted.findings().get(k).value()).as(name).isCloseTo(numbers(values)[k], withinPercentage(1e-3));
        }
        assertThat(fitted.findings().get(0).deviation()).isCloseTo(numbers(deviationAndSum)[0], withinPercentage(1e-2));
        assertThat(fitted.sumOfSquares()).isCloseTo(numbers(deviationAndSum)[1], withinPercentage(1e-4));
    }

    @Test
    void intervalsAndTheBandCoverTheTruthAsOftenAsTheySay() {
        Design design = sheet("b1 * (1 - exp(-b2 * x))", "b1 = 8", "b2 = 0.5");
        double[] x = {0.5, 1, 2, 3, 5, 8};
        Random random = new Random(28);
        int values = 0;
        int curves = 0;
        for (int i = 0; i < 400; i++) {
            Fitted fitted = fit(
                    design,
                    x,
                    Arrays.stream(x)
                            .map(at -> 10 * (1 - Math.exp(-0.4 * at)) + 0.2 * random.nextGaussian())
                            .toArray());
            Fitted.Finding rate = fitted.findings().get(1);
            Fitted.Prediction third = fitted.predict(fitted.data()).get(2);
            values += rate.low() < 0.4 && 0.4 < rate.high() ? 1 : 0;
            curves += Math.abs(third.value() - 10 * (1 - Math.exp(-0.8))) < third.margin() ? 1 : 0;
        }
        assertThat(values).isBetween(369, 391);
        assertThat(curves).isBetween(369, 391);
    }

    /** With the intercept held at 0, the slope is Σxy / Σx². */
    @ParameterizedTest
    @ValueSource(strings = {">= 0", "> 0"})
    void slidesAlongALimitAndSaysSo(String limit) {
        Fitted fitted = fit(
                sheet("b1 + b2 * x", "b1 = 3 | Offset | 1:5 | " + limit, "b2 = 1"),
                numbers("1 2 3 4"),
                numbers("1 3.1 4.9 7"));
        assertThat(fitted.converged()).isTrue();
        assertThat(fitted.findings().get(0).isOnLimit()).isTrue();
        assertThat(fitted.findings()
                        .get(0)
                        .parameter()
                        .allows(fitted.findings().get(0).value()))
                .isTrue();
        assertThat(fitted.findings().get(1).value()).isCloseTo(49.9 / 30, within(1e-7));
        assertThat(fitted.warnings()).singleElement().asString().startsWith("Offset sits on its limit");
    }

    @Test
    void saysWhatTheDataCannotTell() {
        Fitted fitted = fit(
                sheet("b1 * b2 * x + b3 + 0 * b4", "b1 = 3", "b2 = 1", "b3 = 1", "b4 = 1"),
                numbers("1 2 3 4 5"),
                numbers("1 3.1 4.9 7 9.2"));
        assertThat(fitted.findings())
                .extracting(found -> Double.isNaN(found.deviation()))
                .containsExactly(true, true, false, true);
        assertThat(fitted.warnings().toString()).contains("cannot tell these apart", "has no effect");
        assertThat(fit(sheet("b1 + b2 * x", "b1 = 3", "b2 = 1"), numbers("1001 1002 1003 1004"), numbers("1 3.1 4.9 7"))
                        .warnings()
                        .toString())
                .contains("hardly tell");
    }

    @Test
    void saysWhenItHasNotConvergedAndRefusesTooFewPoints() {
        Design walled = Catalogue.sheet("case", "input x: x = 1\ninput b1: b = 1\nvalid: b < 2\nvalue y: y = b * x")
                .defaults();
        assertThat(fit(walled, numbers("1 2 3"), numbers("3 6 9.1")).warnings().toString())
                .contains("has not converged");
        assertThat(fit(walled, numbers("1 2 3"), numbers("1.5 3 4.5")).warnings())
                .isEmpty();
        assertThatThrownBy(() -> fit(walled, numbers("1"), numbers("1"))).hasMessageContaining("too few points: 1");
    }
}
