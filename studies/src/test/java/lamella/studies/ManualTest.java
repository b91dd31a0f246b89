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
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Status;
import lamella.studies.example.LibraryExample;
import lamella.studies.example.PlainBeam;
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
        assertThat(page("adding-a-model.md")).contains(source("PlainBeam"));
        assertThat(PlainBeam.MODEL.defaults().explain().check("bending"))
                .isCloseTo(3 * 4000.0 * 4000 / 8 / (80 * 200 * 200 / 6.0) / 14, within(1e-12));
    }

    /** N / (b h) over k_mod f_t,0,k / γ_M, with C24's 14.5 MPa. */
    @Test
    void theModelPageShowsASheetThatWorksAndRegistersNoKeyThatIsTaken() throws IOException {
        String page = page("adding-a-model.md");
        Design tie = Catalogue.sheet("tie", page.split("```(calc)?\n", -1)[1]).defaults();
        assertThat(tie.evaluate().check("tension"))
                .isCloseTo(80_000.0 / (80 * 160) / (0.8 * 14.5 / 1.3), within(1e-12));
        assertThat(tie.evaluate().warnings()).isEmpty();
        assertThat(page).contains("shipped(\"tie\")", "new Entry(\"" + PlainBeam.MODEL.key() + "\"");
        assertThat(Catalogue.models()).extracting(Model::key).doesNotContain("tie", PlainBeam.MODEL.key());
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
