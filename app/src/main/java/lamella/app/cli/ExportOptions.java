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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options of every command that writes figures. */
final class ExportOptions {
    @CommandLine.Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "thesis (the default), column, page, slide or greyscale.")
    String preset = Page.Preset.THESIS.key();

    @CommandLine.Option(
            names = "--width",
            paramLabel = "SIZE",
            description = "In mm, with another unit of length, or in pixels: 1600px.")
    @Nullable
    String width;

    @CommandLine.Option(names = "--height", paramLabel = "SIZE", description = "As --width.")
    @Nullable
    String height;

    @CommandLine.Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG.")
    @Nullable
    String dpi;

    @CommandLine.Option(names = "--semicolon", description = "Write CSV with semicolons and decimal commas.")
    boolean semicolon;

    @CommandLine.Option(names = "--greyscale", description = "Without colour, at any size.")
    boolean greyscale;

    @CommandLine.Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for the numbers in figures.")
    String decimal = "point";

    @CommandLine.Option(
            names = "--clean",
            description = "Without title, settings and remarks; `run` gives them as a caption.")
    boolean clean;

    Export export() {
        Set<Export.Finish> finishes = EnumSet.noneOf(Export.Finish.class);
        finishes.addAll(greyscale ? Set.of(Export.Finish.GREYSCALE) : Set.of());
        finishes.addAll(
                TableMapping.decimal(decimal) == Notation.DECIMAL_COMMA
                        ? Set.of(Export.Finish.DECIMAL_COMMA)
                        : Set.of());
        finishes.addAll(clean ? Set.of(Export.Finish.CLEAN) : Set.of());
        Page page = Spelling.pick(preset, List.of(Page.Preset.values()), Page.Preset::key, "a preset")
                .page()
                .resized(width, height, dpi);
        return new Export(page, semicolon ? Csv.SEMICOLON : Csv.COMMA, Framing.AUTOMATIC, finishes);
    }
}
