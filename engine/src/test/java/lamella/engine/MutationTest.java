package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plants slips in the shipped sheets, and names in target/mutants each that the independent figures do not notice. None
 * of those may lower a check of a seeded design.
 */
@Tag("slow")
class MutationTest {
    private static final int DESIGNS = 1000;

    /** A structure takes milliseconds for a design. */
    private static final int SLOW_DESIGNS = 12;

    private static final String LOWERS = " LOWERS ";

    private record Trial(Map<String, String> settings, Map<String, Double> checks) {}

    static Stream<Model> sheets() {
        return Catalogue.models().stream().filter(model -> model.script().isPresent());
    }

    @ParameterizedTest
    @MethodSource("sheets")
    @Tag("exhaustive")
    void noSlipThatLowersACheckGoesUnnoticed(Model model) throws IOException {
        List<String> report = survivors(model, Independent.of(model));
        Files.write(Files.createDirectories(Path.of("target/mutants")).resolve(model.key() + ".txt"), report);
        assertThat(report.stream().filter(line -> line.contains(LOWERS)))
                .as("add these designs to src/test/resources/independent/%s.txt, and work out their figures", model)
                .isEmpty();
    }

    @Test
    void aSlipIsFoundInABranchThatNoFigureCovers() {
        Model model = Catalogue.sheet("toy", "input a: a = 1 | A | 0:9\ncheck c: if(a < 5, a / 10, a / 7)");
        assertThat(survivors(model, List.of(new Independent("a=2", Map.of("c", 0.2), 1e-9))))
                .anyMatch(line -> line.contains("7.7 for 7" + LOWERS + "c with a="))
                .anyMatch(line -> line.endsWith("6.3 for 7 lowers no check"))
                .noneMatch(line -> line.contains("for 10"));
    }

    private static List<String> survivors(Model model, List<Independent> figures) {
        // A slip must lower a check by more than the figures can tell apart.
        double margin = Math.max(
                50 * Independent.USUAL_TOLERANCE,
                3 * figures.stream().mapToDouble(Independent::tolerance).max().orElse(0));
        List<Trial> trials = trials(model);
        List<Mutant> mutants = Mutant.of(model.script().orElseThrow().text());
        List<String> report = new ArrayList<>();
        int refused = 0;
        for (Mutant mutant : mutants) {
            try {
                Model slipped = Catalogue.sheet(model.key(), mutant.text());
                if (figures.stream().allMatch(design -> design.misses(slipped).isEmpty())) {
                    report.add(
                            "line " + mutant.line() + ", " + mutant.change() + verdict(model, slipped, trials, margin));
                }
            } catch (InputException fault) {
                refused++;
            }
        }
        assertThat(refused).isLessThan(mutants.size() / 2);
        report.add(
                0,
                "%d mutants: %d are refused as faulty, and %d survive"
                        .formatted(mutants.size(), refused, report.size()));
        return report;
    }

    private static String verdict(Model model, Model slipped, List<Trial> trials, double margin) {
        for (Trial trial : trials) {
            Optional<String> check = lowered(slipped, trial, margin);
            if (check.isPresent()) {
                return LOWERS + check.get() + " with " + plainest(model, slipped, trial, margin);
            }
        }
        return " lowers no check";
    }

    /** A check that is gone counts as lowered, unless the whole design has become invalid. */
    private static Optional<String> lowered(Model slipped, Trial trial, double margin) {
        Result result = slipped.defaults().with(trial.settings).evaluate();
        Map<String, Double> found = Independent.checks(result);
        return trial.checks.keySet().stream()
                .filter(key -> result.status() != Status.INVALID
                        && found.getOrDefault(key, 0.0) < trial.checks.get(key) * (1 - margin))
                .findFirst();
    }

    /** Without the settings that it does not take. */
    private static String plainest(Model model, Model slipped, Trial trial, double margin) {
        Map<String, String> needed = new LinkedHashMap<>(trial.settings);
        for (String key : trial.settings.keySet()) {
            Map<String, String> fewer = new LinkedHashMap<>(needed);
            fewer.remove(key);
            if (lowered(slipped, trial(model, fewer), margin).isPresent()) {
                needed = fewer;
            }
        }
        return needed.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    private static List<Trial> trials(Model model) {
        Random random = new Random(23);
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < (model.effort(model.defaults()) > 100 ? SLOW_DESIGNS : DESIGNS)) {
            Design design = stretched(Designs.random(model, random), random);
            Map<String, String> settings = new LinkedHashMap<>();
            for (Parameter parameter : model.parameters()) {
                String text = parameter instanceof Quantity number
                        ? Numbers.significant(number.unit().fromEngine(design.get(number)), 3)
                        : design.text(parameter);
                if (!design.text(parameter).equals(model.defaults().text(parameter))) {
                    settings.put(parameter.key(), text);
                }
            }
            Optional.of(trial(model, settings))
                    .filter(one -> !one.checks.isEmpty())
                    .ifPresent(trials::add);
        }
        return trials;
    }

    /** A threshold may lie beyond a slider's end. */
    private static Design stretched(Design design, Random random) {
        Design changed = design;
        for (Parameter parameter : design.model().parameters()) {
            if (parameter instanceof Quantity number && random.nextInt(6) == 0) {
                double value = design.get(number) * Math.pow(10, random.nextDouble(-1, 0.5));
                changed = number.allows(value) ? changed.with(number, value) : changed;
            }
        }
        return changed;
    }

    private static Trial trial(Model model, Map<String, String> settings) {
        return new Trial(
                settings, Independent.checks(model.defaults().with(settings).evaluate()));
    }
}
