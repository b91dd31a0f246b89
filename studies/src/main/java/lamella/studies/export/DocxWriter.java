package lamella.studies.export;

import static lamella.studies.document.Xml.element;
import static lamella.studies.export.WordText.field;
import static lamella.studies.export.WordText.paragraph;
import static lamella.studies.export.WordText.runs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lamella.studies.document.Document;
import lamella.studies.document.Part;
import lamella.studies.document.WordMath;
import lamella.studies.document.Xml;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Text;
import lamella.studies.table.Csv;

/**
 * A document for Word (ECMA-376), with its own equations, tables, styles and fields. The libraries for it are large, and
 * would leave the equations and the SVG figures to be written as XML all the same.
 */
final class DocxWriter {
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
    private static final String NAMESPACES =
            " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:m=\"" + OFFICE
                    + "math\" xmlns:r=\"" + OFFICE + "relationships\"";
    private static final List<String> FIXED_PARTS = List.of("styles", "numbering", "settings");
    private static final double EMU_A_MM = 36_000;
    /** Of the picture that programs without SVG show. */
    private static final double FALLBACK_DPI = 200;

    private final Document document;
    private int sections;
    private int figures;

    DocxWriter(Document document) {
        this.document = document;
    }

    void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        put(zip, "[Content_Types].xml", Assets.text("report/content-types.xml"));
        put(
                zip,
                "_rels/.rels",
                relationships(relationship("document", OFFICE + "relationships/officeDocument", "word/document.xml")
                        + relationship(
                                "core", PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml")));
        put(
                zip,
                "docProps/core.xml",
                "<cp:coreProperties xmlns:cp=\"" + PACKAGE
                        + "metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">"
                        + element("dc:title", Xml.escape(document.title()))
                        + element("dc:creator", Xml.escape(document.author())) + "</cp:coreProperties>");
        put(
                zip,
                "word/document.xml",
                root(
                        "w:document",
                        element(
                                "w:body",
                                document.parts().stream().map(this::xml).collect(Collectors.joining("\n")),
                                pageSetup())));
        put(
                zip,
                "word/header.xml",
                root(
                        "w:hdr",
                        paragraph(
                                "Header",
                                runs(Report.header(document).get(0)),
                                WordText.TAB,
                                runs(Report.header(document).get(1)))));
        put(
                zip,
                "word/footer.xml",
                root(
                        "w:ftr",
                        paragraph(
                                "Footer",
                                words(document.footer()),
                                WordText.TAB,
                                field("PAGE", "1"),
                                words(" / "),
                                field("NUMPAGES", "1"))));
        StringBuilder links = new StringBuilder();
        for (String part : FIXED_PARTS) {
            put(
                    zip,
                    "word/" + part + ".xml",
                    Assets.text("report/" + part + ".xml")
                            .replace(
                                    "{language}",
                                    document.translator().language().tag()));
        }
        Stream.concat(FIXED_PARTS.stream(), Stream.of("header", "footer"))
                .forEach(part -> links.append(relationship(part, OFFICE + "relationships/" + part, part + ".xml")));
        int number = 0;
        for (Part.Picture picture : document.pictures()) {
            Page page = Report.pageFor(picture.aspect(), FALLBACK_DPI);
            String name = "media/figure-" + ++number;
            zip.putNextEntry(new ZipEntry("word/" + name + ".svg"));
            Svg.write(picture.figure(), picture.caption().toString(), page, Look.EXPORT, zip);
            zip.putNextEntry(new ZipEntry("word/" + name + ".png"));
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            Png.write(new Export(page, Csv.COMMA, Framing.AUTOMATIC).image(picture.figure()), FALLBACK_DPI, png);
            png.writeTo(zip);
            for (String ending : List.of("svg", "png")) {
                links.append(relationship(ending + number, OFFICE + "relationships/image", name + "." + ending));
            }
        }
        put(zip, "word/_rels/document.xml.rels", relationships(links.toString()));
        zip.finish();
    }

    private String xml(Part part) {
        if (part instanceof Part.Heading heading) {
            String title = runs(heading.title());
            if (heading.level() == 1) {
                sections++;
                title = "<w:bookmarkStart w:id=\"%s\" w:name=\"%s\"/>%s<w:bookmarkEnd w:id=\"%s\"/>"
                        .formatted(sections, bookmark(sections), title, sections);
            }
            return paragraph(
                    "Heading" + heading.level(),
                    title,
                    heading.aside().isEmpty() ? "" : WordText.TAB + runs(heading.aside()));
        } else if (part instanceof Part.Paragraph paragraph) {
            return paragraph(
                    switch (paragraph.emphasis()) {
                        case TITLE -> "Title";
                        case LEAD -> "Verdict";
                        case BODY -> "BodyText";
                        case FINE -> "Fine";
                    },
                    runs(paragraph.text()));
        } else if (part instanceof Part.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> paragraph("ListBullet", runs(item)))
                    .collect(Collectors.joining());
        } else if (part instanceof Part.Grid grid) {
            return WordText.table(grid);
        } else if (part instanceof Part.Checks checks) {
            return WordText.table(checks.grid(document.translator()));
        } else if (part instanceof Part.Picture picture) {
            return picture(picture);
        } else if (part instanceof Part.Equation equation) {
            return paragraph("Step", runs(equation.label()), WordText.TAB, runs(equation.clause()))
                    + WordMath.lines(equation.step(), document.translator()).stream()
                            .map(line -> paragraph("Equation", line))
                            .collect(Collectors.joining())
                    + (equation.remark().isEmpty() ? "" : paragraph("Fine", runs(equation.remark())));
        }
        return part instanceof Part.Restated restated
                ? paragraph("Fine", runs(restated.label().plus(": ").plus(restated.figures())))
                : contents((Part.Contents) part);
    }

    /** Links, with page numbers that the word processor fills in. Within a TOC field, LibreOffice would leave them empty. */
    private String contents(Part.Contents contents) {
        List<Part.Heading> all = document.sections();
        return paragraph("TOCHeading", runs(contents.title()))
                + IntStream.rangeClosed(1, all.size())
                        .mapToObj(number -> paragraph(
                                "TOC1",
                                "<w:hyperlink w:anchor=\"" + bookmark(number) + "\">" + words(number + "  ")
                                        + runs(all.get(number - 1).title()) + WordText.TAB
                                        + field("PAGEREF " + bookmark(number) + " \\h", "?") + "</w:hyperlink>"))
                        .collect(Collectors.joining());
    }

    private String picture(Part.Picture picture) {
        figures++;
        String drawing = Assets.text("report/picture.xml")
                .replace("{number}", String.valueOf(figures))
                .replace("{width}", String.valueOf(Math.round(Report.WIDTH * EMU_A_MM)))
                .replace("{height}", String.valueOf(Math.round(Report.WIDTH * picture.aspect() * EMU_A_MM)))
                .replace("{description}", Xml.escape(picture.caption().toString()));
        return paragraph("Figure", element("w:r", drawing))
                + paragraph(
                        "Caption",
                        runs(Text.prose("Figure ").in(document.translator())),
                        field("SEQ Figure \\* ARABIC", String.valueOf(figures)),
                        words(". "),
                        runs(picture.caption()));
    }

    private static String pageSetup() {
        return "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/><w:footerReference w:type=\"default\" r:id=\"footer\"/>"
                + "<w:pgSz w:w=\"11906\" w:h=\"16838\"/>"
                + "<w:pgMar w:top=\"1247\" w:right=\"907\" w:bottom=\"1134\" w:left=\"1247\" w:header=\"624\" w:footer=\"567\" w:gutter=\"0\"/></w:sectPr>";
    }

    private static String bookmark(int section) {
        return "_Toc" + (1000 + section);
    }

    private static String words(String text) {
        return runs(Text.plain(text));
    }

    private static String root(String name, String content) {
        return "<" + name + NAMESPACES + ">" + content + "</" + name + ">";
    }

    private static String relationships(String links) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + links + "</Relationships>";
    }

    private static String relationship(String id, String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s\" Target=\"%s\"/>".formatted(id, type, target);
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml)
                .getBytes(StandardCharsets.UTF_8));
    }
}
