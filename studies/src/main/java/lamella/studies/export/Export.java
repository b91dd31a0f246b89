package lamella.studies.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.table.Cell;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.table.Xlsx;
import lamella.studies.typeset.Pages;
import lamella.studies.typeset.WorkingFigure;
import lamella.studies.view.Figures;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;

/**
 * Writes figures to files. Each is written whole or not at all.
 *
 * @param finishes apply to every figure, on top of its own style
 */
public record Export(
        Page page, Csv csv, Framing framing, @Internal Set<Finish> finishes) {
    public static final Export USUAL =
            new Export(Page.Preset.THESIS.page(), Csv.COMMA, Framing.AUTOMATIC, Set.of(Finish.SAVED_SIZE));

    @Internal
    public enum Finish {
        GREYSCALE,
        DECIMAL_COMMA,
        /** Without title, settings and remarks, which the caption then gives. */
        CLEAN,
        /** A size that is saved with a figure goes before the page's. */
        SAVED_SIZE
    }

    @Internal
    public Export {
        finishes = Set.copyOf(finishes);
    }

    public Export(Page page, Csv csv, Framing framing) {
        this(page, csv, framing, Set.of());
    }

    /** Writes a figure of a study in the format that the file's ending names. Further pages are NAME-2.png and so on. */
    public void write(Figure figure, Study study, Path file) {
        Sheets.requireSound(study);
        Page size = size(figure);
        List<Figure> pages = pages(figure);
        List<Path> files = files(figure, file);
        switch (Format.of(file, List.of(Format.values()))) {
            case PNG ->
                IntStream.range(0, pages.size()).forEach(i -> {
                    BufferedImage image = image(pages.get(i), size);
                    WholeFile.write(files.get(i), out -> Png.write(image, page.dpi(), out));
                });
            case SVG ->
                IntStream.range(0, pages.size())
                        .forEach(i -> WholeFile.write(
                                files.get(i),
                                out -> Svg.write(pages.get(i), Translation.title(study), size, look(), out)));
            case PDF -> WholeFile.write(file, out -> Pdf.write(pages, Translation.title(study), size, look(), out));
            case CSV, XLSX -> write(figure.data(), study, file);
        }
    }

    /** The files that writing a figure to {@code file} makes. */
    @Internal
    public List<Path> files(Figure figure, Path file) {
        Format format = Format.of(file, List.of(Format.values()));
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return IntStream.rangeClosed(
                        1,
                        format == Format.PNG || format == Format.SVG
                                ? pages(figure).size()
                                : 1)
                .mapToObj(number -> number == 1
                        ? file
                        : file.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot)))
                .toList();
    }

    /** Writes a table as CSV, or as a workbook that also holds the study's settings. */
    public void write(Table data, Study study, Path file) {
        Sheets.requireSound(study);
        write(data, study.title(), Table.settings(study.design()), file);
    }

    @Internal
    public void write(Table data, String title, Table settings, Path file) {
        if (Format.of(file, List.of(Format.CSV, Format.XLSX)) == Format.CSV) {
            WholeFile.write(file, out -> csv.write(data, out));
            return;
        }
        Map<String, Table> sheets = new LinkedHashMap<>();
        sheets.put("Data", data);
        sheets.put("Settings", new Table(settings.header(), sink -> {
            sink.accept(List.of(Cell.of("title"), Cell.of(title)));
            sink.accept(List.of(Cell.of("program"), Cell.of("Lamella " + Assets.version())));
            settings.rows().forEach(sink);
        }));
        WholeFile.write(file, out -> Xlsx.write(sheets, out));
    }

    /** Of a working, the first page. */
    public BufferedImage image(Figure figure) {
        return image(pages(figure).get(0), size(figure));
    }

    /** The figure as this export shows it. */
    @Internal
    public Figure finished(Figure figure) {
        return figure instanceof Captioned captioned
                ? captioned.restyled(style -> (finishes.contains(Finish.CLEAN)
                                ? style.showing(FigureStyle.WORDS, false)
                                : style)
                        .printed(style.greyscale(), style.decimalComma() || finishes.contains(Finish.DECIMAL_COMMA)))
                : figure;
    }

    /** Whether the figure leaves its settings to a caption, by choice or because the page is small. */
    @Internal
    public boolean needsCaption(Figure figure) {
        Page size = size(figure);
        return finished(figure) instanceof Captioned captioned
                && captioned.omitsSettings(size.width() / size.unit(), size.height() / size.unit());
    }

    /** With the remarks, wherever the figure may have left out or shortened them. */
    @Internal
    public String caption(Study study, Figure figure) {
        return Figures.caption(
                study,
                needsCaption(figure) && finished(figure) instanceof Captioned captioned
                        ? captioned.restyled(style -> style.showing(FigureStyle.WORDS, false))
                        : finished(figure));
    }

    private List<Figure> pages(Figure figure) {
        Page size = size(figure);
        return figure instanceof WorkingFigure working
                ? Pages.of(working, size.width() / size.unit(), size.height() / size.unit())
                : List.of(finished(figure));
    }

    private Page size(Figure figure) {
        return figure instanceof WorkingFigure
                ? page.forText()
                : (figure instanceof Captioned captioned
                                ? page.in(captioned.style().manner(), finishes.contains(Finish.SAVED_SIZE))
                                : page)
                        .fitting(figure);
    }

    private BufferedImage image(Figure figure, Page size) {
        Ceiling.IMAGE_PIXELS.require((double) size.pixelsWide() * size.pixelsHigh());
        BufferedImage image = new BufferedImage(size.pixelsWide(), size.pixelsHigh(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        double scale = size.pixelsWide() / (size.width() / size.unit());
        graphics.scale(scale, scale);
        new Canvas(graphics, look()).paint(figure, image.getWidth() / scale, image.getHeight() / scale);
        graphics.dispose();
        return image;
    }

    private Look look() {
        return new Look(
                finishes.contains(Finish.GREYSCALE) ? Palette.GREY : page.palette(),
                true,
                framing,
                "",
                finishes.contains(Finish.DECIMAL_COMMA));
    }
}
