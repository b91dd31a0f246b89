package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual's tables true. With -Dlamella.updateDocs it writes them instead. */
class DocsTest {
    private static final String START = "<!-- reference -->";
    private static final String END = "<!-- /reference -->";

    static List<Model> models() {
        return Catalogue.models();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelsPageListsWhatItDeclares(Model model) throws IOException {
        Stream<String> parameters = model.parameters().stream()
                .map(parameter -> parameter instanceof Quantity number
                        ? row(
                                key(number),
                                number.label(),
                                number.symbol(),
                                number.unit().symbol(),
                                number.unit().exact(number.initial()),
                                number.allowed(),
                                number.unit().exact(number.sliderFrom()) + " to "
                                        + number.unit().exact(number.sliderTo()),
                                when(number))
                        : row(
                                key(parameter),
                                parameter.label(),
                                parameter.symbol(),
                                "",
                                model.defaults().text(parameter),
                                parameter.allowed(),
                                "",
                                when(parameter)));
        Stream<String> values = model.values().stream()
                .map(value -> row(
                        key(value), value.label(), value.symbol(), value.unit().symbol(), when(value)));
        keep(
                "models/" + model.key() + ".md",
                "## Reference\n\n"
                        + table(
                                "### Parameters",
                                parameters,
                                "Key",
                                "Meaning",
                                "Symbol",
                                "Unit",
                                "Default",
                                "Allowed",
                                "Slider",
                                "In use with")
                        + list("### Checks", model.checks())
                        + table("### Values", values, "Key", "Meaning", "Symbol", "Unit", "In use with")
                        + list("### Profiles", model.profiles())
                        + list("### Drawings", model.drawings()));
    }

    @Test
    void theValidationPageHasEveryPublishedFigure() throws IOException {
        keep(
                "validation.md",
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

    private static void keep(String page, String tables) throws IOException {
        Path file = Path.of("../docs", page);
        String text = Files.readString(file).replace("\r\n", "\n");
        assertThat(text).containsSubsequence(START, END);
        String wanted =
                text.substring(0, text.indexOf(START)) + START + "\n" + tables + text.substring(text.indexOf(END));
        if (System.getProperty("lamella.updateDocs") != null) {
            Files.writeString(file, wanted);
        } else {
            assertThat(text.lines())
                    .as("docs/%s is stale; run mvn -pl engine test -Dtest=DocsTest -Dlamella.updateDocs", page)
                    .containsExactlyElementsOf(wanted.lines().toList());
        }
    }

    private static String list(String heading, List<? extends Declared> all) {
        return table(
                heading,
                all.stream().map(one -> row(key(one), one.label(), when(one))),
                "Key",
                "Meaning",
                "In use with");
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
