package lamella.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.model.Status;
import lamella.studies.example.Joist;
import lamella.studies.example.LibraryExample;
import lamella.studies.file.StudyFile;
import org.junit.jupiter.api.Test;

/** Keeps the manual true to the code. */
class ManualTest {
    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    @Test
    void theLibraryPageShowsTheExampleAndWhatItPrints() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        LibraryExample.run(new PrintStream(printed, true, StandardCharsets.UTF_8));
        assertThat(page("library.md"))
                .contains(source("LibraryExample"))
                .contains("```text\n" + printed.toString(StandardCharsets.UTF_8).replace("\r", "") + "```");
    }

    @Test
    void theModelPageShowsAModelThatWorks() throws IOException {
        assertThat(page("adding-a-model.md")).contains(source("Joist"));
        assertThat(Joist.MODEL.defaults().explain().check("bending"))
                .isCloseTo(3 * 4000.0 * 4000 / 8 / (80 * 200 * 200 / 6.0) / 14, within(1e-12));
    }

    @Test
    void theStudyOnTheFormatPageOpens() throws IOException {
        String yaml = page("study-files.md").split("```(yaml)?\n", -1)[1];
        assertThat(StudyFile.parse(yaml, "page").design().evaluate().status()).isEqualTo(Status.PASS);
    }

    /** The window's manual takes its contents from these links too. */
    @Test
    void theReadmeLinksEveryPage() throws IOException {
        String readme = page("../README.md");
        try (Stream<Path> files = Files.walk(Path.of("../docs"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.toString().replace('\\', '/').substring("../".length())))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(readme).contains("](" + name + ")"));
        }
    }

    @Test
    void everyLinkAndPictureIsThere() throws IOException {
        Pattern link = Pattern.compile("]\\((?!https?:)([^)#\\s]+)");
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs.filter(Files::isRegularFile))
                    .toList()) {
                assertThat(link.matcher(Files.readString(page))
                                .results()
                                .map(found -> page.resolveSibling(found.group(1))))
                        .as("%s", page)
                        .allMatch(Files::exists);
            }
        }
    }

    private static String source(String name) throws IOException {
        String text = Files.readString(Path.of("src/test/java/lamella/studies/example", name + ".java"));
        return text.substring(text.indexOf("import "));
    }
}
