package lamella.studies.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import lamella.engine.model.Option;
import lamella.engine.quantity.InputException;

/** The kinds of file that a figure is exported to. */
public enum Format implements Option {
    PNG,
    SVG,
    PDF,
    CSV,
    XLSX;

    /** The format that a file's ending names. */
    public static Format of(Path file, List<Format> allowed) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return allowed.stream()
                .filter(format -> name.endsWith("." + format.key()))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "cannot tell the format of {0}; end its name in {1}",
                        InputException.quote(file.toString()),
                        allowed.stream().map(format -> "." + format.key()).collect(Collectors.joining(", "))));
    }

    public boolean isPicture() {
        return this != CSV && this != XLSX;
    }
}
