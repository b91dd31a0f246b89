package lamella.studies.importer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lamella.engine.quantity.InputException;

/**
 * A spreadsheet's file: zipped XML, read as a stream. The small libraries for XLSX pass over merged cells, ISO dates and
 * strict OOXML, each of which changes what a table says.
 */
record Workbook(Path file) {
    /** Reads one part, and says whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(Element element) throws XMLStreamException;
    }

    /** The start of an element. Names are taken without their namespace, in which strict OOXML differs. */
    record Element(XMLStreamReader xml) {
        String name() {
            return xml.getLocalName();
        }

        String get(String attribute, String otherwise) {
            return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise);
        }

        int count(String attribute, int otherwise) {
            return Integer.parseInt(get(attribute, String.valueOf(otherwise)));
        }

        /** Moves to the next child, once the one before has been read to its end. */
        boolean nextChild() throws XMLStreamException {
            int event = xml.next();
            while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
                event = xml.next();
            }
            return event == XMLStreamConstants.START_ELEMENT;
        }

        void skip() throws XMLStreamException {
            for (int depth = 1; depth > 0; ) {
                depth += nextChild() ? 1 : -1;
            }
        }
    }

    /** All parts but the sheets are held in memory. */
    private static final long MOST_HELD_BYTES = 24_000_000;

    private static final long MOST_SHEET_BYTES = 600_000_000;
    private static final int MOST_SHEETS = 1000;
    private static final Pattern XML = Pattern.compile("(?i).*\\.(xml|rels)");

    /** The sheets of an XLSX or ODS file. */
    static List<RowSource> sheets(Path file) throws IOException {
        Workbook workbook = new Workbook(file);
        boolean open;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireModest(zip, Files.size(file));
            open = entry(zip, OdsRows.CONTENT).isPresent();
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged();
        }
        List<RowSource> sheets = open ? OdsRows.sheets(workbook) : XlsxRows.sheets(workbook);
        if (sheets.isEmpty()) {
            throw damaged();
        } else if (sheets.size() > MOST_SHEETS) {
            throw InputException.of("the workbook has over {0} sheets; split it", MOST_SHEETS);
        }
        return sheets;
    }

    /** Visits each element of a part in order, and says whether there is such a part. */
    boolean read(String part, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // From Java 24 these count each &lt; and stop at 100 000. With no DTD, no entity is longer than its name.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = entry(zip, part).orElse(null);
            if (entry == null) {
                return false;
            }
            XMLStreamReader xml = factory.createXMLStreamReader(zip.getInputStream(entry));
            Element element = new Element(xml);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(element);
            }
            return true;
        } catch (XMLStreamException | ZipException | NumberFormatException e) {
            throw damaged();
        }
    }

    /** Names of parts are the same in any case (ECMA-376 part 2). Only those that have been measured are read. */
    private static Optional<? extends ZipEntry> entry(ZipFile zip, String part) {
        return zip.stream()
                .filter(Workbook::isXml)
                .filter(entry -> entry.getName()
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                        .equalsIgnoreCase(part))
                .findFirst();
    }

    private static boolean isXml(ZipEntry entry) {
        return XML.matcher(entry.getName()).matches();
    }

    /** A small file can unpack to gigabytes, and can lie about it, so the parts are measured by unpacking them. */
    private static void requireModest(ZipFile zip, long size) throws IOException {
        long[] left = {MOST_HELD_BYTES, Math.min(MOST_SHEET_BYTES, MOST_HELD_BYTES + 100 * size)};
        for (ZipEntry part : zip.stream().filter(Workbook::isXml).toList()) {
            int kind = part.getName().matches("(?i).*worksheets[/\\\\].*|content\\.xml") ? 1 : 0;
            try (InputStream in = zip.getInputStream(part)) {
                left[kind] -= part.getSize() > left[kind] ? part.getSize() : in.skip(left[kind] + 1);
            }
            if (left[kind] < 0) {
                throw InputException.of(
                        "the workbook unpacks to too much: the limits are {0} MB of text and styles, and {1} MB or 100 times its size of sheets; save the sheet as CSV",
                        MOST_HELD_BYTES / 1_000_000, MOST_SHEET_BYTES / 1_000_000);
            }
        }
    }

    static InputException damaged() {
        return InputException.of("this is not a readable XLSX or ODS workbook; save it again as .xlsx or .csv");
    }
}
