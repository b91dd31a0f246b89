package lamella.studies.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.studies.document.Document;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

/** The calculation report for a checker, on A4: as PDF, as a Word document, or as LaTeX. */
public final class Report {
    @Internal
    public static final List<String> ENDINGS = List.of("pdf", "docx", "tex");

    static final Page A4 = new Page(210, 297, 300, 8.5, Palette.LIGHT);
    /** In mm, as are the other margins. */
    static final double LEFT = 22;

    static final double TOP = 18;
    static final double WIDTH = 172;
    static final double HEIGHT = 261;

    private Report() {}

    /** In the format that the file's ending names, and as PDF under any other. */
    public static void write(Study study, Path file, Job job) {
        write(study, file, job, List.of());
    }

    /** Gives the files written, of which none may be one of {@code inputs}: LaTeX has its figures in a folder beside it. */
    @Internal
    public static List<Path> write(Study study, Path file, Job job, List<Path> inputs) {
        Sheets.requireSound(study);
        WholeFile.requireWritable(file);
        return write(ReportParts.of(study, job), file, inputs);
    }

    static List<Path> write(Document document, Path file, List<Path> inputs) {
        switch (ending(file)) {
            case "docx" -> WholeFile.write(file, out -> new DocxWriter(document).write(out));
            case "tex" -> {
                return new TexWriter(document, file).write(inputs);
            }
            default -> WholeFile.write(file, out -> new PdfWriter(document).write(out));
        }
        return List.of(file);
    }

    @Internal
    public static void requireEnding(Path file) {
        if (!ENDINGS.contains(ending(file))) {
            throw InputException.of(
                    "cannot tell the format of {0}; end its name in .pdf, .docx or .tex",
                    InputException.quote(file.toString()));
        }
    }

    /** The page of a figure that is as wide as the text. */
    static Page pageFor(double aspect, double dpi) {
        return new Page(WIDTH, WIDTH * aspect, dpi, A4.type(), A4.palette());
    }

    private static String ending(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    }

    /** For the formats whose own fonts set it, and which may be a little wider than ours. */
    static List<Text> header(Document document) {
        return document.headerWithin(0.9 * WIDTH / A4.unit());
    }
}
