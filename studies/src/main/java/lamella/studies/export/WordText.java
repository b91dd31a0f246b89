package lamella.studies.export;

import static lamella.studies.document.Xml.element;

import java.util.List;
import java.util.stream.Collectors;
import lamella.studies.document.ColumnWidths;
import lamella.studies.document.Part;
import lamella.studies.document.Xml;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Face;
import lamella.studies.figure.Text;

/** Paragraphs, fields and tables in Word's XML. */
final class WordText {
    static final String TAB = "<w:r><w:tab/></w:r>";

    private static final double TWIPS_A_MM = 1440 / Page.MM_AN_INCH;

    private WordText() {}

    static String paragraph(String style, String... content) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/></w:pPr>" + String.join("", content) + "</w:p>";
    }

    static String runs(Text text) {
        return text.runs().stream()
                .map(run -> {
                    String look = (run.face() == Face.BOLD ? "<w:b/>" : run.face() == Face.ITALIC ? "<w:i/>" : "")
                            + (run.subscript() ? "<w:vertAlign w:val=\"subscript\"/>" : "");
                    return element(
                            "w:r",
                            look.isEmpty() ? "" : element("w:rPr", look),
                            "<w:t xml:space=\"preserve\">" + Xml.escape(run.text()) + "</w:t>");
                })
                .collect(Collectors.joining());
    }

    static String field(String instruction, String shown) {
        return "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText xml:space=\"preserve\"> "
                + Xml.escape(instruction) + " </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>"
                + runs(Text.plain(shown)) + "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";
    }

    static String table(Part.Grid grid) {
        double width = Report.WIDTH / Report.A4.unit();
        List<Double> widths = ColumnWidths.widths(grid, Canvas.SMALL, width);
        double scale = TWIPS_A_MM * Report.WIDTH / Math.max(width, ColumnWidths.sum(widths));
        String style = ColumnWidths.sum(widths) > width + 1 ? "TableFine" : "TableText";
        StringBuilder table = new StringBuilder(
                "<w:tbl><w:tblPr><w:tblStyle w:val=\"ReportTable\"/><w:tblW w:w=\"%s\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>"
                        .formatted(Math.round(scale * ColumnWidths.sum(widths))));
        widths.forEach(own -> table.append("<w:gridCol w:w=\"%s\"/>".formatted(Math.round(scale * own))));
        table.append("</w:tblGrid>");
        for (int row = 0; row < grid.rows().size(); row++) {
            boolean head = row < grid.head();
            table.append("<w:tr><w:trPr><w:cantSplit/>")
                    .append(
                            head
                                    ? "<w:tblHeader/>"
                                    : grid.kind() == Part.Grid.Kind.FORM ? "<w:trHeight w:val=\"510\"/>" : "")
                    .append("</w:trPr>");
            for (int column = 0; column < widths.size(); column++) {
                table.append(
                        "<w:tc><w:tcPr><w:tcW w:w=\"%s\" w:type=\"dxa\"/><w:vAlign w:val=\"bottom\"/></w:tcPr><w:p><w:pPr><w:pStyle w:val=\"%s\"/>%s%s</w:pPr>%s</w:p></w:tc>"
                                .formatted(
                                        Math.round(scale * widths.get(column)),
                                        style,
                                        head ? "<w:keepNext/>" : "",
                                        column < grid.words() ? "" : "<w:jc w:val=\"right\"/>",
                                        runs(grid.rows().get(row).get(column))));
            }
            table.append("</w:tr>");
        }
        // Two tables with no paragraph between them would become one.
        return table.append("</w:tbl>").append(paragraph("AfterTable")).toString();
    }
}
