package lamella.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import lamella.engine.quantity.InputException;

/** Feeds seeded mutations of good input to a reader, from which only a one-line {@link InputException} may come. */
public final class Fuzz {
    @FunctionalInterface
    public interface Reading {
        void read(String text) throws IOException;
    }

    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\t",
            ",",
            ";",
            ":",
            ": ",
            "/",
            "=",
            "-",
            "- ",
            ".",
            "\"",
            "'",
            "[",
            "]",
            "{",
            "}",
            "(",
            "&a ",
            "*a",
            "<<: ",
            "!!",
            "? ",
            "|",
            "#",
            "%",
            "\\",
            "\\U",
            "0",
            "9",
            "e308",
            "e-320",
            "99999999999",
            "NaN",
            "cm",
            "±",
            "č",
            "\0",
            "\uFEFF",
            "😀");

    private Fuzz() {}

    public static void texts(int count, List<String> samples, Reading reading) {
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < count; i++) {
            StringBuilder text = new StringBuilder(samples.get(i % samples.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                reading.read(text.toString());
            } catch (InputException e) {
                assertThat(e.reason()).isNotBlank().doesNotContain("\n", "Exception");
                refused++;
            } catch (IOException | RuntimeException e) {
                throw new AssertionError("on this input:\n" + text, e);
            }
        }
        assertThat(refused).as("some are refused, and some get through").isBetween(1, count - 1);
    }
}
