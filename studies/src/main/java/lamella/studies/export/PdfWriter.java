package lamella.studies.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import lamella.engine.text.Message;
import lamella.studies.document.Document;
import lamella.studies.document.Part;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Look;
import lamella.studies.figure.Text;
import lamella.studies.typeset.Block;
import lamella.studies.typeset.Pages;
import lamella.studies.typeset.Typesetter;

/** A document as an A4 PDF, with its sections as bookmarks. */
final class PdfWriter {
    private static final double UNIT = Report.A4.unit();
    private static final double LEFT = Report.LEFT / UNIT;
    private static final double TOP = Report.TOP / UNIT;
    private static final double WIDTH = Report.WIDTH / UNIT;
    private static final double HEIGHT = Report.HEIGHT / UNIT;
    private static final int CONTENTS_ABREAST = 3;

    private final Document document;
    /** The page of each section, known before any page is painted. */
    private final List<Integer> sectionPages = new ArrayList<>();

    PdfWriter(Document document) {
        this.document = document;
    }

    void write(OutputStream out) throws IOException {
        Typesetter typesetter = new Typesetter(WIDTH, document.translator());
        List<Block> blocks = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        for (Part part : document.parts()) {
            if (part instanceof Part.Heading heading && heading.level() == 1) {
                starts.add(blocks.size());
            }
            if (part instanceof Part.Contents contents) {
                blocks.addAll(typesetter.blocks(new Part.Heading(3, contents.title(), Text.EMPTY)));
                blocks.add(contents());
            }
            blocks.addAll(typesetter.blocks(part));
        }
        List<List<Block>> pages = Pages.split(blocks, HEIGHT);
        for (int page = 0, end = 0; page < pages.size(); page++) {
            end += pages.get(page).size();
            while (sectionPages.size() < starts.size() && starts.get(sectionPages.size()) < end) {
                sectionPages.add(page);
            }
        }
        try (Pdf pdf = new Pdf(document.title())) {
            List<Text> header = document.headerWithin(WIDTH);
            for (int i = 0; i < pages.size(); i++) {
                List<Block> page = pages.get(i);
                Text number = Text.prose(Message.of("Page {0} of {1}", i + 1, pages.size()))
                        .in(document.translator());
                boolean first = i == 0;
                pdf.addPage(Report.A4, Look.EXPORT, canvas -> {
                    if (!first) {
                        paintMargin(canvas, TOP - 26, 10, header.get(0), header.get(1));
                    }
                    Pages.paint(page, canvas, LEFT, TOP);
                    paintMargin(canvas, TOP + HEIGHT + 24, -12, Text.plain(document.footer()), number);
                });
            }
            for (int i = 0; i < starts.size(); i++) {
                pdf.bookmark(document.sections().get(i).title().toString(), sectionPages.get(i));
            }
            pdf.save(out);
        }
    }

    private Block contents() {
        List<Part.Heading> sections = document.sections();
        int rows = Math.floorDiv(sections.size() + CONTENTS_ABREAST - 1, CONTENTS_ABREAST);
        double line = Canvas.SMALL * Canvas.LEADING;
        double column = (WIDTH + 28) / CONTENTS_ABREAST;
        return new Block(rows * line + 2, false, (canvas, x, y) -> {
            for (int i = 0; i < sections.size(); i++) {
                double left = x + column * Math.floorDiv(i, rows);
                double middle = y + line * (i % rows + 0.5);
                Text name = Text.plain((i + 1) + "  ")
                        .plus(sections.get(i).title())
                        .wrap(Canvas.SMALL, column - 48, 1)
                        .get(0);
                canvas.text(name, left, middle, Canvas.SMALL, canvas.palette().ink(), Canvas.LEFT);
                canvas.stroke(
                        Canvas.path(left + name.width(Canvas.SMALL) + 4, middle + 4, left + column - 44, middle + 4),
                        canvas.palette().muted(),
                        Canvas.dashed(0.8, 0.8f, 3));
                canvas.text(
                        Text.plain(String.valueOf(sectionPages.get(i) + 1)),
                        left + column - 28,
                        middle,
                        Canvas.SMALL,
                        canvas.palette().ink(),
                        Canvas.RIGHT);
            }
        });
    }

    private static void paintMargin(Canvas canvas, double y, double toRule, Text left, Text right) {
        Text end = right.wrap(Canvas.FINE, WIDTH / 3, 1).get(0);
        canvas.line(LEFT, y + toRule, LEFT + WIDTH, y + toRule, canvas.palette().grid(), 0.8);
        canvas.text(
                left.wrap(Canvas.FINE, WIDTH - end.width(Canvas.FINE) - 20, 1).get(0),
                LEFT,
                y,
                Canvas.FINE,
                canvas.palette().muted(),
                Canvas.LEFT);
        canvas.text(end, LEFT + WIDTH, y, Canvas.FINE, canvas.palette().muted(), Canvas.RIGHT);
    }
}
