package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import lamella.engine.model.Working;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every model, over its whole parameter range. */
@Tag("slow")
class EveryModelTest {
    private static final Set<String> LOADS = Set.of(
            "dead-load",
            "live-load",
            "roof-load",
            "wind-pressure",
            "wind-suction",
            "ground-snow",
            "axial-force",
            "moment",
            "shear-force",
            "column-axial",
            "rafter-axial",
            "column-shear",
            "rafter-shear",
            "column-mean-axial",
            "rafter-mean-axial");

    static List<Model> models() {
        return Catalogue.models();
    }

    /** The defaults, then seeded designs until the model's own estimate of their effort is spent. */
    private static List<Design> designs(Model model, int most) {
        Random random = new Random(20);
        List<Design> designs = new ArrayList<>(List.of(model.defaults()));
        // A structure is slow in all its designs, and the tests try each with every parameter.
        double budget = model.script().isPresent() ? 100_000 : 600_000;
        for (double effort = 0; designs.size() < most && effort < budget; ) {
            Design design = Designs.random(model, random);
            designs.add(design);
            effort += model.effort(design);
        }
        return designs;
    }

    @ParameterizedTest
    @MethodSource("models")
    void defaultsPassAndBreakNoRule(Model model) {
        Result result = model.defaults().evaluate();
        assertThat(result.status()).isEqualTo(model.checks().isEmpty() ? Status.COMPUTED : Status.PASS);
        assertThat(result.breaksRule()).as("%s", result.notes()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("models")
    void declarationIsWhole(Model model) {
        assertThat(Catalogue.model(model.key())).isSameAs(model);
        assertThat(model.source()).isNotBlank();
        assertThat(model.limits()).isNotEmpty();
        assertThat(model.leading()).hasSizeGreaterThanOrEqualTo(2);
        assertThat(model.parameters()).extracting(Parameter::key).doesNotHaveDuplicates();
        assertThat(model.values()).extracting(Value::key).doesNotHaveDuplicates();
        for (Parameter parameter : model.parameters()) {
            assertThat(parameter.help()).as(parameter.key()).isNotBlank();
            assertThat(model.defaults().using(parameter).uses(parameter))
                    .as(parameter.key())
                    .isTrue();
            if (parameter instanceof Quantity quantity) {
                assertThat(quantity.initial())
                        .as(parameter.key())
                        .isBetween(quantity.sliderFrom(), quantity.sliderTo());
                assertThat(quantity.allows(quantity.sliderFrom()) && quantity.allows(quantity.sliderTo()))
                        .as(parameter.key())
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("exhaustive")
    void everyDesignGivesFiniteFiguresOrAReason(Model model) {
        Set<Declared> figures = new HashSet<>(model.profiles());
        figures.addAll(model.drawings());
        for (Design design : designs(model, 400)) {
            Result result = design.evaluate(figures);
            assertThat(result.notes())
                    .as("%s", design)
                    .noneMatch(note -> note.text().contains("finite number"));
            if (result.status() == Status.INVALID) {
                assertThat(result.notes()).isNotEmpty();
                continue;
            }
            assertThat(result.checks().values()).allMatch(utilisation -> utilisation >= 0);
            assertThat(result.profiles().values().stream()
                            .flatMap(List::stream)
                            .flatMap(trace -> trace.samples().stream()))
                    .as("%s", design)
                    .allMatch(sample -> Double.isFinite(sample.position() + sample.value()));
            assertThat(result.drawings().toString()).doesNotContain("NaN", "Infinity");
            assertThat(result.profiles().keySet())
                    .as("%s", design)
                    .containsAll(model.profiles().stream().filter(design::uses).toList());
            assertThat(result.drawings().keySet())
                    .as("%s", design)
                    .containsAll(model.drawings().stream().filter(design::uses).toList());
            assertThat(result.checks().keySet()).as("%s", design).allMatch(design::uses);
            assertThat(result.values().keySet()).as("%s", design).allMatch(design::uses);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void absurdInputsEndInAResult(Model model) {
        for (Parameter parameter : model.parameters()) {
            for (double value : new double[] {0, 1e-9, 1e9, 1e300}) {
                if (parameter instanceof Quantity quantity && quantity.allows(value)) {
                    Result result = model.defaults()
                            .using(quantity)
                            .with(quantity, value)
                            .explain();
                    assertThat(result.values().values()).allMatch(Double::isFinite);
                    assertThat(result.status() == Status.INVALID)
                            .isEqualTo(result.values().isEmpty());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aParameterThatIsSwitchedOffChangesNothing(Model model) {
        Random random = new Random(21);
        for (Design design : designs(model, 150)) {
            Design other = Designs.random(model, random);
            Design changed = design;
            for (Parameter parameter : model.parameters()) {
                changed = design.uses(parameter) ? changed : changed.with(parameter.key(), other.text(parameter));
            }
            Result before = design.evaluate();
            Result after = changed.evaluate();
            assertThat(after.checks()).as("%s against %s", design, changed).isEqualTo(before.checks());
            assertThat(after.values()).as("%s against %s", design, changed).isEqualTo(before.values());
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void moreLoadNeverLowersTheGoverningUtilisation(Model model) {
        for (Design any : designs(model, 300)) {
            // Mass calms a floor.
            Design design = any.settings().containsKey("vibration") ? any.with("vibration", "off") : any;
            // A zone's snow cannot be scaled.
            design = design.settings().containsKey("snow-zone") ? design.with("snow-zone", "given") : design;
            Design heavier = design;
            for (Parameter parameter : model.parameters()) {
                if (parameter instanceof Quantity quantity
                        && (LOADS.contains(quantity.key()) || quantity.key().equals("wind-speed"))) {
                    heavier = heavier.with(
                            quantity, design.get(quantity) * (LOADS.contains(quantity.key()) ? 1.21 : 1.1));
                }
            }
            OptionalDouble before = design.evaluate().utilisation();
            OptionalDouble after = heavier.evaluate().utilisation();
            if (before.isPresent() && after.isPresent()) {
                assertThat(after.getAsDouble())
                        .as("%s", design)
                        .isGreaterThanOrEqualTo(before.getAsDouble() * (1 - 1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void displayedFormulasGiveDisplayedResultsAndThoseOfTheFastPath(Model model) {
        for (Design design : designs(model, 60)) {
            Result explained = design.explain();
            Evaluator fast = new Evaluator(design, model.values());
            Evaluator checksOnly = new Evaluator(design, List.of());
            assertThat(fast.run()).isEqualTo(explained.status()).isEqualTo(checksOnly.run());
            assertThat(checksOnly.breaksRule()).isEqualTo(explained.breaksRule());
            explained
                    .checks()
                    .forEach((check, figure) ->
                            assertThat(checksOnly.get(check) + 0.0).isEqualTo(figure));
            explained
                    .values()
                    .forEach(
                            (value, figure) -> assertThat(fast.get(value) + 0.0).isEqualTo(figure));
            for (Working group : explained.working()) {
                group.lines().forEach(line -> assertReadsTrue(line.step()));
            }
            explained
                    .checks()
                    .forEach((check, figure) -> assertThat(explained.working().stream()
                                    .filter(group -> check.equals(group.check()))
                                    .flatMap(group -> group.lines().stream()))
                            .as("the working of %s in %s", check, design)
                            .anyMatch(line -> line.step().result() == figure));
            explained
                    .governing()
                    .ifPresent(governing ->
                            assertThat(explained.working().get(0).check()).isEqualTo(governing));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void whatASweepKeepsFromTheDesignBeforeIsNeverStale(Model model) {
        Random random = new Random(18);
        for (Design start : designs(model, 4)) {
            Design design = start;
            Design other = Designs.random(model, random);
            Evaluator walking = new Evaluator(design, List.of());
            walking.run();
            for (Parameter parameter : model.parameters()) {
                if (parameter instanceof Scalar scalar) {
                    design = design.with(scalar, other.get(scalar));
                    walking.set(scalar, other.get(scalar));
                    Evaluator fresh = new Evaluator(design, List.of());
                    assertThat(walking.run()).as(scalar.key()).isEqualTo(fresh.run());
                    assertThat(walking.breaksRule()).as(scalar.key()).isEqualTo(fresh.breaksRule());
                    model.checks().stream()
                            .filter(fresh::has)
                            .forEach(check -> assertThat(walking.get(check))
                                    .as(scalar.key())
                                    .isEqualTo(fresh.get(check)));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void leavingOutTheChecksThatCannotGovernChangesNoVerdict(Model model) {
        for (Design design : designs(model, 60)) {
            Evaluator lean = Evaluator.ofLargest(design);
            Evaluator whole = new Evaluator(design, List.of());
            Status status = whole.run();
            assertThat(lean.run()).as("%s", design).isEqualTo(status);
            if (status == Status.PASS || status == Status.FAIL) {
                assertThat(lean.utilisation()).as("%s", design).isEqualTo(whole.utilisation());
                assertThat(lean.governing()).as("%s", design).isEqualTo(whole.governing());
                assertThat(lean.breaksRule()).as("%s", design).isEqualTo(whole.breaksRule());
            }
        }
    }

    private static void assertReadsTrue(Step step) {
        assertThat(step.term().clause()).as(step.text()).isNotBlank();
        if (step.isWorkedOut()
                && step.term().empirical() == null
                && step.term().unit().coherence() == 1) {
            double shown = Double.parseDouble(step.results().get(0).replaceFirst("[ °].*", ""));
            // A bare symbol is followed by its figure only.
            double given = step.formula() instanceof Expression.Variable
                            && step.withNumbers().isEmpty()
                    ? step.operands().get(0)
                    : Expression.parse(step.withNumbers().orElseThrow().text()).evaluate();
            assertThat(given).as(step.text()).isCloseTo(shown, within(Math.abs(shown) * 5.1e-4 + 1e-6));
        }
    }
}
