package lamella.studies.importer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.study.TableMapping;
import lamella.studies.study.TableMapping.Sign;
import org.jspecify.annotations.Nullable;

/**
 * A table of designs, and all that its user has said about it.
 *
 * @param base gives the settings that have no column
 * @param given those of its settings that the user has set for this table
 * @param sheet the only sheet to read; empty for all
 */
public record TableRequest(
        Design base,
        Set<Parameter> given,
        Path file,
        @Nullable Charset encoding,
        String sheet,
        TableMapping mapping,
        Front front) {
    /** Who asks, which decides how a refusal says what to do. */
    public enum Front {
        COMMAND_LINE,
        WINDOW
    }

    public TableRequest {
        given = Set.copyOf(given);
    }

    /** Reads {@code HEADING=KEY}, where the key may be {@code -KEY} or {@code |KEY|} and be followed by {@code [unit]}. */
    public static TableMapping.Column column(String text, Model model) {
        TableMapping.Column said = column(text);
        return new TableMapping.Column(
                said.heading(), model.parameter(said.key()).key(), said.unit(), said.sign());
    }

    /** The same, with its key as it is written. */
    @Internal
    public static TableMapping.Column column(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1) {
            throw InputException.of(
                    "column: {0} is not allowed; write HEADING=KEY, or HEADING=-KEY to turn the sign",
                    InputException.quote(text));
        }
        Label target = Label.of(text.substring(equals + 1), name -> false);
        String key = target.name();
        Sign sign = key.matches("[-−].*") ? Sign.TURNED : key.startsWith("|") ? Sign.SIZE : Sign.SAME;
        return new TableMapping.Column(
                Label.tidy(text.substring(0, equals)), key.replaceAll("^[-−+|]|\\|$", ""), target.unit(), sign);
    }

    /** The names of the file's sheets; none for a text file. */
    public List<String> sheets() {
        return Opening.guarded(file, this::sheetNames);
    }

    private List<String> sheetNames() throws IOException {
        return HeaderSearch.sources(file, encoding).stream()
                .map(RowSource::sheet)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    Message advice(String onTheCommandLine, String inTheWindow) {
        return front == Front.WINDOW ? Message.of(inTheWindow) : Message.verbatim(onTheCommandLine);
    }
}
