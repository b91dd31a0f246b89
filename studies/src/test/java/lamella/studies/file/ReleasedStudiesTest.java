package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.studies.study.Chapter;
import lamella.studies.study.Migration;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Studies that each release saved, with the figures that it gave for it. Neither is ever rewritten. A result
 * that was wrong and has been corrected is named, with the reason, in {@code corrected.txt}.
 */
class ReleasedStudiesTest {
    private static Path folder(int release) {
        return Path.of("src/test/resources/format-" + release + "/release-" + release);
    }

    private static List<Path> saved(int release) throws IOException {
        try (Stream<Path> files = Files.list(folder(release))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Path> files() throws IOException {
        return Stream.concat(saved(1).stream(), saved(2).stream());
    }

    /** The words of those lines that start with the study's name. */
    private static List<String[]> lines(String list, Path study) throws IOException {
        return Files.readAllLines(study.resolveSibling(list)).stream()
                .map(line -> line.split(" ", -1))
                .filter(words -> study.endsWith(words[0] + ".yaml"))
                .toList();
    }

    private static Map<String, Design> designs(Study study) {
        Map<String, Design> designs = new HashMap<>(Map.of("design", study.design()));
        study.pins().stream().limit(1).forEach(pin -> designs.put("pin", pin.design()));
        for (int i = 0; i < study.lesson().size(); i++) {
            designs.put("step-" + (i + 1), study.lesson().get(i).design());
        }
        study.get(Chapter.FIGURES)
                .forEach(figure ->
                        designs.put("figure-" + figure.name(), figure.in(study).design()));
        return designs;
    }

    @ParameterizedTest
    @MethodSource("files")
    void givesTheFiguresThatItGave(Path file) throws IOException {
        Map<String, Design> designs = designs(StudyFile.read(file));
        List<String> corrected =
                lines("corrected.txt", file).stream().map(words -> words[1]).toList();
        List<String[]> figures = lines("figures.txt", file);
        assertThat(figures).hasSameSizeAs(designs.keySet());
        List<String> moved = new ArrayList<>();
        for (String[] words : figures) {
            Result result = designs.get(words[1]).evaluate();
            for (String figure : Arrays.copyOfRange(words, 2, words.length)) {
                String[] sides = figure.split("=", 2);
                double was = Double.parseDouble(sides[1]);
                double is = read(result, sides[0]);
                if (Math.abs(is - was) > 1e-8 * Math.abs(was) + 1e-12
                        && corrected.stream().noneMatch(sides[0]::matches)) {
                    moved.add(words[1] + " " + figure + " is now " + is);
                }
            }
        }
        assertThat(moved).isEmpty();
    }

    private static double read(Result result, String key) {
        if (key.equals("utilisation")) {
            return result.utilisation().orElseThrow();
        }
        return key.startsWith("values.") ? result.value(key.substring("values.".length())) : result.check(key);
    }

    @ParameterizedTest
    @MethodSource("files")
    void keepsEveryLineWhenItIsSavedAgain(Path file) throws IOException {
        String name = file.toString();
        String old = Files.readString(file);
        Study study = StudyFile.parse(old, name);
        String saved = StudyFile.text(study);
        assertThat(saved.lines()).containsAll(old.lines().skip(1).toList());
        assertThat(StudyFile.parse(saved, name)).isEqualTo(study);
    }

    @Test
    void thereIsOneForEveryModelAndMethodOfReleaseOne() throws IOException {
        Set<String> covered = new HashSet<>();
        for (Path file : saved(1)) {
            Design design = StudyFile.read(file).design();
            covered.add(design.model().key() + " "
                    + design.settings().getOrDefault("method", design.settings().getOrDefault("code", "")));
        }
        assertThat(covered).hasSize(2 + 2 + 3 + 1 + 3 + 1 + 1 + 1);
    }

    @Test
    void thereIsOneForEveryModelOfReleaseTwo() throws IOException {
        assertThat(saved(2).stream()
                        .map(file -> StudyFile.read(file).model())
                        .filter(model -> !Sheets.isOwn(model))
                        .distinct())
                .hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"curved", "own-extends-curved", "own-bearing-of-curved", "chapter"})
    void aCheckThatNeedsANewInputIsSaidToBeOffUntilItIsTurnedOn(String name) {
        Study study = StudyFile.parse(StudyFile.text(StudyFile.read(folder(2).resolve(name + ".yaml"))), name);
        assertThat(Migration.note(study).orElseThrow().english())
                .contains("Lamella 2", "Lateral buckling is not checked", "Bearing is not checked");
        assertThat(lateralChecks(study)).isZero();
        assertThat(Migration.note(Migration.completed(study))).isEmpty();
        assertThat(lateralChecks(Migration.completed(study))).isPositive();
    }

    private static long lateralChecks(Study study) {
        return designs(study).values().stream()
                .filter(design -> design.model().parameters().toString().contains("inner-radius"))
                .flatMap(design -> design.evaluate().checks().keySet().stream())
                .filter(check -> check.key().equals("lateral-buckling"))
                .count();
    }
}
