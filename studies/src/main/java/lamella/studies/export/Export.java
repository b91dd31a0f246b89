package lamella.studies.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.study.Study;
import lamella.studies.table.Cell;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.table.Xlsx;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;

/** Writes figures to files. Each is written whole or not at all. */
public record Export(Page page, Csv csv, Framing framing) {
    public static final Export USUAL = new Export(Page.Preset.THESIS.page(), Csv.COMMA, Framing.AUTOMATIC);

    /** Writes a figure of a study in the format that the file's ending names. */
    public void write(Figure figure, Study study, Path file) {
        switch (Format.of(file, List.of(Format.values()))) {
            case PNG -> {
                BufferedImage image = image(figure);
                WholeFile.write(file, out -> Png.write(image, page.dpi(), out));
            }
            case SVG ->
                WholeFile.write(file, out -> Svg.write(figure, study.title(), page.fitting(figure), look(), out));
            case PDF ->
                WholeFile.write(file, out -> Pdf.write(figure, study.title(), page.fitting(figure), look(), out));
            case CSV, XLSX -> write(figure.data(), study, file);
        }
    }

    /** Writes a table as CSV, or as a workbook that also holds the study's settings. */
    public void write(Table data, Study study, Path file) {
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

    public BufferedImage image(Figure figure) {
        Page fitted = page.fitting(figure);
        Ceiling.IMAGE_PIXELS.require((double) fitted.pixelsWide() * fitted.pixelsHigh());
        BufferedImage image = new BufferedImage(fitted.pixelsWide(), fitted.pixelsHigh(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        double scale = fitted.pixelsWide() / (fitted.width() / fitted.unit());
        graphics.scale(scale, scale);
        new Canvas(graphics, look()).paint(figure, image.getWidth() / scale, image.getHeight() / scale);
        graphics.dispose();
        return image;
    }

    private Look look() {
        return new Look(page.palette(), true, framing, "");
    }
}
