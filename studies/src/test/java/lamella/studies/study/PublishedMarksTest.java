package lamella.studies.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lamella.engine.quantity.Unit;
import lamella.studies.file.Examples;
import lamella.studies.sweep.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in studies beside their sources. */
class PublishedMarksTest {
    private static final Map<String, Double> PRINTED_UNITS = Map.of("%", 0.01, "cm", 10.0, "m", 1000.0, "kN/cm2", 10.0);

    @Test
    void everyMarkIsAFigureThatItsSourcePrintsAndNoneIsMissing() throws IOException {
        Map<String, Study> studies = new TreeMap<>();
        Examples.all().forEach(example -> studies.put(example.name(), example.open()));
        for (Study chapter : List.copyOf(studies.values())) {
            List<String> names = Chapter.names(chapter);
            names.stream()
                    .map(name -> Map.entry(name, Chapter.open(chapter, names.indexOf(name))))
                    .filter(figure -> figure.getValue().views().shown() == View.CURVES)
                    .forEach(figure -> studies.putIfAbsent(figure.getKey(), figure.getValue()));
        }
        // A chapter opens on a copy of one of its figures.
        studies.values().removeIf(study -> !Chapter.names(study).isEmpty() && Chapter.opened(study) < 0);
        List<String> marks = new ArrayList<>();
        studies.forEach((name, study) -> study.points()
                .forEach(set -> set.points().forEach(point -> marks.add(mark(name, set, point.x(), point.y())))));
        List<String> printed = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/published.txt"))) {
            if (!line.startsWith("#")) {
                String[] cells = line.split(" \\| ", -1);
                Study study = studies.get(cells[0]);
                Target output = Target.parse(cells[1], study.model());
                PointSet set = study.points().stream()
                        .filter(one -> one.y().equals(output))
                        .findFirst()
                        .orElseThrow();
                printed.add(mark(
                        cells[0],
                        set,
                        study.design().with(set.x().key(), cells[2]).get(set.x()),
                        inEngineUnits(cells[3], output.unit())));
            }
        }
        assertThat(marks).containsExactlyInAnyOrderElementsOf(printed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kristof", "medved", "composites", "beam-mechanics", "roof-beam"})
    void aChapterHoldsItsStudiesUnchangedAndCaptioned(String name) {
        Study chapter = Examples.open(name);
        List<String> builtIn =
                Examples.all().stream().map(Examples.Example::name).toList();
        List<String> names = Chapter.names(chapter);
        assertThat(names).hasSizeGreaterThan(5);
        for (String figure : names) {
            Study shown = Chapter.open(chapter, names.indexOf(figure));
            assertThat(Chapter.caption(shown)).as(figure).isNotBlank();
            if (builtIn.contains(figure)) {
                assertThat(shown.design())
                        .as(figure)
                        .isEqualTo(Examples.open(figure).design());
            }
        }
    }

    private static double inEngineUnits(String figure, Unit usual) {
        String[] parts = figure.split(" ", 2);
        double number = Double.parseDouble(parts[0]);
        return parts.length == 2 ? number * PRINTED_UNITS.get(parts[1]) : usual.toEngine(number);
    }

    private static String mark(String study, PointSet set, double x, double y) {
        return String.format(Locale.ROOT, "%s %s %.6g %.6g", study, set.y().fullKey(), x, y);
    }
}
