package lamella.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.model.Model;
import lamella.engine.model.Result;

/**
 * A design whose checks were worked out apart from the engine. See docs/validation.md.
 *
 * @param tolerance relative
 */
record Independent(String settings, Map<String, Double> checks, double tolerance) {
    /** The six digits of a sheet's integral. */
    static final double USUAL_TOLERANCE = 2e-6;

    /** Reads independent/MODEL.txt: lines of "settings | check=figure …", and "within 0.001" for those that follow. */
    static List<Independent> of(Model model) {
        Path file = Path.of("src/test/resources/independent", model.key() + ".txt");
        List<Independent> all = new ArrayList<>();
        double tolerance = USUAL_TOLERANCE;
        try {
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                if (line.startsWith("within ")) {
                    tolerance = Double.parseDouble(line.substring("within ".length()));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    String[] sides = line.split("\\|", 2);
                    if (sides.length < 2) {
                        throw new IllegalStateException(file + " has no figures for " + line);
                    }
                    Map<String, Double> checks = new LinkedHashMap<>();
                    for (String figure : sides[1].strip().split(" +", -1)) {
                        checks.put(figure.split("=", 2)[0], Double.valueOf(figure.split("=", 2)[1]));
                    }
                    all.add(new Independent(sides[0].strip(), checks, tolerance));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    /** Each figure that a model misses. */
    List<String> misses(Model model) {
        Map<String, Double> found =
                checks(Designs.with(model.defaults(), settings).evaluate());
        return checks.entrySet().stream()
                .filter(check -> !(Math.abs(found.getOrDefault(check.getKey(), Double.NaN) - check.getValue())
                        <= tolerance * check.getValue() + 1e-12))
                .map(check -> settings + ": " + check + ", and not " + found.get(check.getKey()))
                .toList();
    }

    static Map<String, Double> checks(Result result) {
        Map<String, Double> checks = new LinkedHashMap<>();
        result.checks().forEach((check, figure) -> checks.put(check.key(), figure));
        return checks;
    }
}
