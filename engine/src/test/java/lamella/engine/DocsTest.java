package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual's tables true. With -Dlamella.updateDocs it writes them instead. */
class DocsTest {
    static List<Model> models() {
        return Catalogue.models();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelsPageListsWhatItDeclares(Model model) throws IOException {
        Map<Boolean, List<Model.Group>> rare =
                model.groups().stream().collect(Collectors.partitioningBy(Model.Group::isRare));
        Stream<String> parameters = rare.get(false).stream()
                .flatMap(group -> group.parameters().stream())
                .map(parameter -> row(
                        key(parameter),
                        (parameter.label() + " " + parameter.symbol()).strip(),
                        model.defaults().text(parameter),
                        when(parameter)));
        keep(
                "models/" + model.key() + ".md",
                "reference",
                "## Reference\n\n`lamella models " + model.key() + "` gives all of it, with units, limits and help.\n\n"
                        + table("### Parameters", parameters, "Key", "Meaning", "Default", "In use with")
                        + rare.get(true).stream()
                                .map(group -> keys(group.title(), group.parameters()))
                                .collect(Collectors.joining())
                        + table(
                                "### Outputs",
                                model.checks().stream().map(one -> row(key(one), one.label(), when(one))),
                                "Check",
                                "Meaning",
                                "In use with")
                        + keys("Values", model.values())
                        + keys("Profiles", model.profiles())
                        + keys("Drawings", model.drawings()));
    }

    @Test
    void theValidationPageHasEveryPublishedFigure() throws IOException {
        keep(
                "validation.md",
                "reference",
                models().stream()
                        .map(model -> table(
                                "## " + model.title(),
                                Published.of(model).stream().map(DocsTest::comparison),
                                "Source",
                                "Output",
                                "Published",
                                "Lamella",
                                "Difference",
                                "Allowed"))
                        .collect(Collectors.joining()));
    }

    /** The spread of the γ method's utilisation over the exact one, for seeded beams that pass by the latter. */
    @Test
    void theNailedBeamsPageShowsHowFarTheGammaMethodIsOff() throws IOException {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String check : List.of("bending", "tension-bending", "shear", "top-shear", "fastener", "deflection")) {
            rows.put(check, new ArrayList<>(List.of("`" + check + "`")));
        }
        for (String supports : List.of("simple", "two-span", "cantilever")) {
            List<Result> exact = passingByTheExactMethod(supports);
            rows.forEach((check, cells) -> {
                DoubleSummaryStatistics ratios = exact.stream()
                        .mapToDouble(result -> result.design()
                                        .with("method", "gamma")
                                        .evaluate()
                                        .check(check)
                                / result.check(check))
                        .summaryStatistics();
                cells.add(Numbers.fixed(ratios.getMin(), 2) + " to " + Numbers.fixed(ratios.getMax(), 2));
            });
        }
        keep(
                "models/layered-beam.md",
                "gamma",
                table(
                        "### The γ method against `exact`",
                        rows.values().stream().map(cells -> row(cells.toArray(String[]::new))),
                        "Check",
                        "Simple",
                        "Two spans",
                        "Cantilever"));
    }

    private static List<Result> passingByTheExactMethod(String supports) {
        Random random = new Random(1);
        return Stream.generate(() -> Designs.with(
                                Designs.random(Catalogue.model("layered-beam"), random),
                                "method=exact effective-length-rule=split supports=" + supports)
                        .evaluate())
                .filter(result -> result.status() == Status.PASS && result.value("deflection") > 0)
                .limit(200)
                .toList();
    }

    private static String comparison(Published figure) {
        double percent = 100 * (figure.ours() / figure.theirs() - 1);
        String size = Numbers.fixed(Math.abs(percent), 1);
        return row(
                figure.source(),
                "`" + figure.output() + "`",
                figure.unit().attach(figure.printed().split(" ", 2)[0]),
                figure.unit().show(figure.ours(), 4),
                (size.equals("0.0") ? "" : percent < 0 ? "−" : "+") + size + " %",
                Numbers.significant(figure.tolerance(), 2) + " %");
    }

    private static void keep(String page, String block, String tables) throws IOException {
        String start = "<!-- " + block + " -->";
        String end = "<!-- /" + block + " -->";
        Path file = Path.of("../docs", page);
        String text = Files.readString(file).replace("\r\n", "\n");
        assertThat(text).containsSubsequence(start, end);
        String wanted =
                text.substring(0, text.indexOf(start)) + start + "\n" + tables + text.substring(text.indexOf(end));
        if (System.getProperty("lamella.updateDocs") != null) {
            Files.writeString(file, wanted);
        } else {
            assertThat(text.lines())
                    .as("docs/%s is stale; run mvn -pl engine test -Dtest=DocsTest -Dlamella.updateDocs", page)
                    .containsExactlyElementsOf(wanted.lines().toList());
        }
    }

    private static String keys(String name, List<? extends Declared> all) {
        return all.isEmpty()
                ? ""
                : "**" + name + ":** " + all.stream().map(DocsTest::key).collect(Collectors.joining(", ")) + ".\n\n";
    }

    /** Nothing where there are no rows. */
    private static String table(String heading, Stream<String> rows, String... columns) {
        String body = rows.collect(Collectors.joining());
        return body.isEmpty()
                ? ""
                : heading + "\n\n" + row(columns) + "|---".repeat(columns.length) + "|\n" + body + "\n";
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("*", "\\*"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String key(Declared declared) {
        return "`" + declared.key() + "`";
    }

    private static String when(Declared declared) {
        return declared.conditions().stream()
                .map(condition -> "`" + condition.text() + "`")
                .collect(Collectors.joining(" and "));
    }
}
