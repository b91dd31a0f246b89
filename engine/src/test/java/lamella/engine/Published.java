package lamella.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Value;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/**
 * A figure printed in a source, with the design that it belongs to. The same table drives the validation test and the
 * validation page.
 *
 * @param output a check, or a value after "values."
 * @param tolerance the allowed difference in percent
 */
public record Published(String model, String source, String settings, String output, String printed, double tolerance) {
    /** Reads validation/MODEL.txt: "case: source", "set: settings" (or "base:" for all that follow), then "output | printed | %". */
    public static List<Published> of(Model model) {
        try (InputStream in = Published.class.getResourceAsStream("/validation/" + model.key() + ".txt")) {
            List<Published> figures = new ArrayList<>();
            Map<String, String> state = new HashMap<>(Map.of("base", "", "set", ""));
            for (String line : in == null
                    ? List.<String>of()
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList()) {
                if (line.contains("|")) {
                    String[] cells = line.strip().split("\\s*\\|\\s*", -1);
                    figures.add(new Published(
                            model.key(),
                            state.get("case"),
                            state.get("base") + " " + state.get("set"),
                            cells[0],
                            cells[1],
                            Double.parseDouble(cells[2])));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    String[] parts = line.split(":", 2);
                    state.put("set", "");
                    state.put(parts[0], parts[1].strip());
                }
            }
            return figures;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Unit unit() {
        Unit own = output.startsWith("values.")
                ? Spelling.pick(output.substring(7), Catalogue.model(model).values(), Value::key, "a value")
                        .unit()
                : Unit.NONE;
        return printed.contains(" ")
                ? own.alike(printed.substring(printed.indexOf(' '))).orElseThrow()
                : own;
    }

    public double theirs() {
        return Notation.UNKNOWN.read(printed, unit());
    }

    public double ours() {
        Result result = Designs.of(model, settings).evaluate();
        return output.startsWith("values.") ? result.value(output.substring(7)) : result.check(output);
    }

    @Override
    public String toString() {
        return source + ": " + output;
    }
}
