package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.studies.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Studies that release 1 saved, each with the figures that release 1 gave for it. Neither is ever rewritten. A result
 * that was wrong and has been corrected is named, with the reason, in {@code corrected.txt}.
 */
class ReleasedStudiesTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1/release-1");

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    /** The words of those lines that start with the study's name. */
    private static List<String[]> lines(String file, String study) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream()
                .map(line -> line.split(" ", -1))
                .filter(words -> words[0].equals(study))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void givesTheFiguresThatItGave(String name) throws IOException {
        Study study = StudyFile.read(FOLDER.resolve(name + ".yaml"));
        Map<String, Result> results = Map.of(
                "design",
                study.design().evaluate(),
                "pin",
                study.pins().get(0).design().evaluate());
        List<String> corrected =
                lines("corrected.txt", name).stream().map(words -> words[1]).toList();
        List<String[]> figures = lines("figures.txt", name);
        assertThat(figures).isNotEmpty();
        List<String> moved = new ArrayList<>();
        for (String[] words : figures) {
            for (String figure : Arrays.copyOfRange(words, 2, words.length)) {
                String[] sides = figure.split("=", 2);
                double was = Double.parseDouble(sides[1]);
                double is = read(results.get(words[1]), sides[0]);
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
    @MethodSource("names")
    void keepsEveryLineWhenItIsSavedAgain(String name) throws IOException {
        String old = Files.readString(FOLDER.resolve(name + ".yaml"));
        Study study = StudyFile.parse(old, name);
        String saved = StudyFile.text(study);
        assertThat(saved.lines()).containsAll(old.lines().skip(1).toList());
        assertThat(StudyFile.parse(saved, name)).isEqualTo(study);
    }

    @Test
    void thereIsOneForEveryModelAndMethodOfThatRelease() throws IOException {
        Set<String> covered = new HashSet<>();
        for (String name : names()) {
            Design design = StudyFile.read(FOLDER.resolve(name + ".yaml")).design();
            covered.add(design.model().key() + " "
                    + design.settings().getOrDefault("method", design.settings().getOrDefault("code", "")));
        }
        assertThat(covered).hasSize(2 + 2 + 3 + 1 + 3 + 1 + 1 + 1);
    }
}
