package lamella.studies.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Face;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Look;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A vector PDF with embedded fonts and selectable text. */
final class Pdf implements Closeable {
    private final PDDocument document = new PDDocument();
    private final Map<Face, PDFont> embedded = new EnumMap<>(Face.class);

    /** Text in the shipped faces is text; letters that they lack are drawn as outlines. */
    private final PdfBoxGraphics2DFontTextDrawer typesetter = new PdfBoxGraphics2DFontTextDrawer() {
        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
            return face(text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont())
                    .isPresent();
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv env) {
            return embedded.computeIfAbsent(face(font).orElseThrow(), Pdf.this::embed);
        }
    };

    Pdf(String title) {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Lamella " + Assets.version());
    }

    static void write(List<Figure> pages, String title, Page page, Look look, OutputStream out) throws IOException {
        try (Pdf pdf = new Pdf(title)) {
            for (Figure figure : pages) {
                pdf.addPage(
                        page,
                        look,
                        canvas -> canvas.paint(figure, page.width() / page.unit(), page.height() / page.unit()));
            }
            pdf.save(out);
        }
    }

    void addPage(Page size, Look look, Consumer<Canvas> painting) throws IOException {
        PDRectangle box =
                new PDRectangle((float) (size.width() * Page.POINTS_A_MM), (float) (size.height() * Page.POINTS_A_MM));
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, box);
        graphics.setFontTextDrawer(typesetter);
        graphics.scale(size.unit() * Page.POINTS_A_MM, size.unit() * Page.POINTS_A_MM);
        painting.accept(new Canvas(graphics, look));
        graphics.dispose();
        PDPage page = new PDPage(box);
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.drawForm(graphics.getXFormObject());
        }
    }

    /** An entry of the outline that readers show beside the pages; they count from 0. */
    void bookmark(String title, int page) {
        PDDocumentCatalog catalog = document.getDocumentCatalog();
        if (catalog.getDocumentOutline() == null) {
            catalog.setDocumentOutline(new PDDocumentOutline());
        }
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(document.getPage(page));
        catalog.getDocumentOutline().addLast(item);
    }

    void save(OutputStream out) throws IOException {
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        typesetter.close();
        document.close();
    }

    private static Optional<Face> face(Font font) {
        return Arrays.stream(Face.values())
                .filter(face -> face.font(Canvas.TEXT).getName().equals(font.getName()))
                .findFirst();
    }

    private PDFont embed(Face face) {
        try (InputStream in = face.open()) {
            // Without glyph substitution, the PDF has the very letters that the layout measured.
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            return PDType0Font.load(document, font, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
