package lamella.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this process, with a folder of their own. */
abstract class CommandCase {
    record Run(int status, String out, String err) {
        /** Every value of the JSON printed, by its path. */
        Map<String, String> json() throws IOException {
            Map<String, String> values = new HashMap<>();
            try (JsonParser parser = new JsonFactory().createParser(out)) {
                while (parser.nextToken() != null) {
                    if (parser.currentToken().isScalarValue()) {
                        values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                    }
                }
            }
            return values;
        }

        String text(String path) throws IOException {
            return Objects.requireNonNull(json().get(path), path);
        }

        double number(String path) throws IOException {
            return Double.parseDouble(text(path));
        }
    }

    @TempDir
    Path folder;

    /** In the line, @ stands for the test's folder. */
    Run run(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Commands.run(
                Stream.of(line.split(" +", -1))
                        .map(word -> word.replace("@", folder.toString()))
                        .toList(),
                new Terminal(
                        new PrintStream(out, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8),
                        false),
                study -> {
                    throw new AssertionError("the window was opened");
                });
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
