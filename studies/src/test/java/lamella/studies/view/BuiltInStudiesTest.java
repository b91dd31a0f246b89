package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Status;
import lamella.studies.figure.FigureStyle;
import lamella.studies.file.Examples;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Display;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInStudiesTest {
    static Stream<String> names() {
        return Examples.all().stream().map(Examples.Example::name);
    }

    @Test
    void theIndexListsEveryFileUnderItsTitle() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../assets/studies"))) {
            assertThat(files.map(file -> String.valueOf(file.getFileName())).filter(name -> name.endsWith(".yaml")))
                    .containsExactlyInAnyOrderElementsOf(
                            names().map(name -> name + ".yaml").toList());
        }
        assertThat(Examples.all())
                .allSatisfy(example -> assertThat(example.open().title()).isEqualTo(example.title()));
    }

    @Test
    void theManualListsEveryOne() throws IOException {
        assertThat(Files.readString(Path.of("../docs/built-in-studies.md")))
                .contains(names().map(name -> "`" + name + "`").toList());
    }

    @ParameterizedTest
    @MethodSource("names")
    void opensOnAValidDesignAndDrawsEachOfItsSteps(String name) {
        Study study = Examples.open(name);
        assertThat(study.notes()).isNotBlank();
        Stream.concat(
                        Stream.of(study),
                        IntStream.range(0, study.lesson().size()).mapToObj(study::atStep))
                .forEach(shown -> {
                    assertThat(shown.design().evaluate().status()).isNotEqualTo(Status.INVALID);
                    Painting.requireContent(Figures.of(shown, Detail.DRAFT, new Job()));
                });
    }

    @ParameterizedTest
    @MethodSource("names")
    void publishedPointsBelongToItsCurves(String name) {
        Study study = Examples.open(name);
        Curves curves = study.views().curves();
        curves.validate(study.design());
        for (PointSet set : study.points()) {
            assertThat(set.x()).isEqualTo(curves.x().parameter());
            assertThat(curves.y()).contains(set.y());
            double percent = set.name().startsWith("measured") ? 20 : 7;
            for (PointSet.Measured point : set.curve().equals("none") ? List.<PointSet.Measured>of() : set.points()) {
                assertThat(curves.members().about(study.design(), Display.MM))
                        .filteredOn(
                                member -> set.curve().isEmpty() || FigureStyle.isSameName(set.curve(), member.name()))
                        .anySatisfy(member -> assertThat(set.y()
                                        .reading(member.design().with(set.x(), point.x()), 0)
                                        .y())
                                .isCloseTo(point.y(), withinPercentage(percent)));
            }
        }
    }
}
