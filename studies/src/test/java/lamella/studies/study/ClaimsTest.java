package lamella.studies.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.quantity.Notation;
import lamella.studies.file.Examples;
import lamella.studies.optimise.Outcome;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** What the built-in studies and lessons say in words, held against the engine. */
class ClaimsTest {
    private static Design design(String study, String settings) {
        Design design = Examples.open(study).design();
        return settings.isEmpty() ? design : Settings.apply(design, List.of(settings.split(" ", -1)));
    }

    /** "OUTPUT", "OUTPUT with SETTINGS" or "limit PARAMETER CHECK with SETTINGS" in N and mm, or one over another. */
    private static double figure(String study, String text) {
        String[] sides = text.split(" / ", 2);
        if (sides.length == 2) {
            return figure(study, sides[0]) / figure(study, sides[1]);
        }
        String[] parts = text.split(" with ", 2);
        Design design = design(study, parts.length == 2 ? parts[1] : "");
        String[] words = parts[0].split(" ", -1);
        Target target = Target.parse(words[words.length - 1], design.model());
        if (words.length == 3) {
            return Limits.find(design, Variation.parse(words[1], design, Notation.UNKNOWN), target, 1, new Job())
                    .limits()
                    .get(0)
                    .value();
        }
        Reading reading = target.reading(design, 0);
        assertThat(reading.gap()).isNull();
        return reading.y();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/claims.txt", delimiter = '|')
    void aFigureLiesWhereTheTextSays(String study, String figure, double least, double most) {
        assertThat(figure(study, figure)).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({
        "kristof-64, '', column",
        "kristof-65, '', column",
        "eurocode-vs-din, '', column",
        "lesson-insert, joint=double insert-width=1200, column",
        "lesson-load-cases, forces=given, column",
        "medved-nail-spacing, fastener-spacing=80, fastener",
        "medved-effective-length, effective-length=2.84, deflection",
        "roof-beam-end-height, '', deflection",
        "lesson-tapered-beam, '', deflection"
    })
    void theNamedCheckGoverns(String study, String settings, String check) {
        assertThat(design(study, settings).evaluate().governing())
                .map(Check::key)
                .hasValue(check);
    }

    @Test
    void theLightestRoofBeamIsOfTheLowestGrade() {
        Study study = Examples.open("roof-beam-lightest");
        Outcome outcome = study.views().search().run(study.design(), new Job());
        assertThat(outcome.design(outcome.best().orElseThrow())
                        .text(study.model().parameter("grade")))
                .isEqualTo("GL24h");
    }

    @ParameterizedTest
    @CsvSource({"lesson-what-matters, 3, height width grade insert-width", "roof-beam-sensitivity, -1, span end-height"
    })
    void theInputsMatterInTheStatedOrder(String name, int step, String order) {
        Study study = step < 0 ? Examples.open(name) : Examples.open(name).atStep(step);
        assertThat(study.views().sensitivity().swings(study.design(), 11, new Job()))
                .extracting(swing -> swing.input().parameter().key())
                .startsWith(order.split(" ", -1));
    }

    @Test
    void everyQuoteOfEveryLessonIsFilled() {
        List<Study> lessons = Examples.all().stream()
                .map(Examples.Example::open)
                .filter(study -> !study.lesson().isEmpty())
                .toList();
        assertThat(lessons).hasSizeGreaterThanOrEqualTo(6);
        for (Study study : lessons) {
            for (LessonStep step : study.lesson()) {
                assertThat(Stream.of(step.text(), step.question(), step.answer())
                                .map(text -> Quotes.fill(text, step.design(), study.display())))
                        .allSatisfy(text ->
                                assertThat(text).doesNotContain("{", "}").hasSizeBetween(10, 260));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{height} | 145 cm",
                "{rafter} | 0.85",
                "{governing} | joint, column side",
                "{limit height rafter} | 132.8 cm",
                "{change rafter with width=560} | 50 %",
                "{no such thing} | {no such thing}"
            })
    void aQuoteIsComputedOrLeftAlone(String quote, String filled) {
        assertThat(Quotes.fill(quote, design("kristof-64", ""), Display.CM)).isEqualTo(filled);
    }
}
