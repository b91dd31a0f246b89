package lamella.app.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.export.Export;
import lamella.studies.export.Page;
import lamella.studies.figure.Framing;
import lamella.studies.study.TableMapping;
import lamella.studies.table.Csv;

/** The options of every command that writes figures. */
final class ExportOptions {
    private final Command.Given<String> preset;
    private final Command.Given<String> width;
    private final Command.Given<String> height;
    private final Command.Given<String> dpi;
    private final Command.Flag semicolon;
    private final Command.Flag greyscale;
    private final Command.Given<String> decimal;
    private final Command.Flag clean;

    ExportOptions(Command command) {
        preset = command.text("--preset", "NAME", "thesis (the default), column, page, slide or greyscale.");
        width = command.text("--width", "SIZE", "In mm, with another unit of length, or in pixels: 1600px.");
        height = command.text("--height", "SIZE", "As --width.");
        dpi = command.text("--dpi", "N", "The resolution of a PNG.");
        semicolon = command.flag("--semicolon", "Write CSV with semicolons and decimal commas.");
        greyscale = command.flag("--greyscale", "Without colour, at any size.");
        decimal = command.text("--decimal", "MARK", "point or comma, for the numbers in figures.");
        clean = command.flag("--clean", "Without title, settings and remarks; `run` gives them as a caption.");
    }

    Export export() {
        Set<Export.Finish> finishes = EnumSet.noneOf(Export.Finish.class);
        finishes.addAll(greyscale.isOn() ? Set.of(Export.Finish.GREYSCALE) : Set.of());
        finishes.addAll(
                TableMapping.decimal(decimal.or("point")) == Notation.DECIMAL_COMMA
                        ? Set.of(Export.Finish.DECIMAL_COMMA)
                        : Set.of());
        finishes.addAll(clean.isOn() ? Set.of(Export.Finish.CLEAN) : Set.of());
        finishes.addAll(
                preset.value() == null && width.value() == null && height.value() == null
                        ? Set.of(Export.Finish.SAVED_SIZE)
                        : Set.of());
        Page page = Spelling.pick(
                        preset.or(Page.Preset.THESIS.key()),
                        List.of(Page.Preset.values()),
                        Page.Preset::key,
                        "a preset")
                .page()
                .resized(width.value(), height.value(), dpi.value());
        return new Export(page, semicolon.isOn() ? Csv.SEMICOLON : Csv.COMMA, Framing.AUTOMATIC, finishes);
    }
}
