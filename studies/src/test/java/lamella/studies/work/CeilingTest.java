package lamella.studies.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lamella.engine.quantity.Numbers;
import org.junit.jupiter.api.Test;

class CeilingTest {
    @Test
    void theLimitsPageListsEveryCeiling() throws IOException {
        assertThat(Files.readString(Path.of("../docs/limits.md"))
                        .lines()
                        .filter(line -> line.matches("\\| [^|]+ \\| [\\d ]+ \\|")))
                .containsExactlyElementsOf(Stream.of(Ceiling.values())
                        .map(ceiling -> "| " + ceiling.what() + " | " + Numbers.count(ceiling.most()) + " |")
                        .toList());
    }
}
