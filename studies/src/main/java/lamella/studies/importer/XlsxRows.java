package lamella.studies.importer;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.importer.Workbook.Element;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an XLSX workbook. Formulas give the results that the spreadsheet saved with them. */
final class XlsxRows implements RowSource {
    /** What all the sheets of a workbook refer to. */
    private record Shared(List<String> strings, List<CellFormat> formats, LocalDateTime epoch, Results results) {}

    /** What the results that stand beside a workbook's formulas are worth. */
    private enum Results {
        CALCULATED,
        /** A program that cannot calculate wrote the file, and 0 stands for any result that it was not given. */
        GIVEN,
        STALE;

        static Results of(Element calculation) {
            Predicate<String> off = name -> calculation.get(name, "1").matches("0|false");
            return off.test("calcCompleted")
                            || (off.test("calcOnSave")
                                    && calculation.get("calcMode", "").equals("manual"))
                    ? STALE
                    : calculation.get("fullCalcOnLoad", "0").matches("1|true") ? GIVEN : CALCULATED;
        }
    }

    private record Tab(String name, String relation, boolean hidden) {}

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Workbook workbook;
    private final Shared shared;
    private final Tab tab;
    private final String part;
    private @Nullable List<Merges.Range> merged;

    private XlsxRows(Workbook workbook, Shared shared, Tab tab, String part) {
        this.workbook = workbook;
        this.shared = shared;
        this.tab = tab;
        this.part = part;
    }

    static List<RowSource> sheets(Workbook workbook) throws IOException {
        String book = related(workbook, "").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> parts = related(workbook, book);
        Results[] results = {Results.GIVEN};
        List<Tab> tabs = new ArrayList<>();
        LocalDateTime[] epoch = {LocalDateTime.of(1899, 12, 30, 0, 0)};
        workbook.read(book, element -> {
            if (element.name().equals("sheet")) {
                tabs.add(new Tab(
                        element.get("name", ""),
                        element.get("id", ""),
                        !element.get("state", "visible").equals("visible")));
            } else if (element.name().equals("calcPr")) {
                results[0] = Results.of(element);
            } else if (element.get("date1904", "").matches("1|true")) {
                epoch[0] = LocalDateTime.of(1904, 1, 1, 0, 0);
            }
            return true;
        });
        List<String> strings = new ArrayList<>();
        workbook.read(
                parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
                element -> !element.name().equals("si") || strings.add(richText(element)));
        Shared shared = new Shared(
                strings, formats(workbook, parts.getOrDefault("styles", "xl/styles.xml")), epoch[0], results[0]);
        return tabs.stream()
                .filter(tab -> parts.containsKey(tab.relation))
                .<RowSource>map(tab -> new XlsxRows(workbook, shared, tab, parts.getOrDefault(tab.relation, "")))
                .toList();
    }

    /** The parts that a part, or for "" the package, refers to: sheets by their relationship, and others by their kind. */
    private static Map<String, String> related(Workbook workbook, String source) throws IOException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        Map<String, String> parts = new HashMap<>();
        workbook.read(folder + "_rels/" + source.substring(folder.length()) + ".rels", link -> {
            String target = link.get("Target", "").replace('\\', '/').replace("%20", " ");
            Deque<String> steps = new ArrayDeque<>();
            for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
                if (step.equals("..")) {
                    steps.pollLast();
                } else if (!step.matches("\\.?")) {
                    steps.add(step);
                }
            }
            String type = link.get("Type", "").replaceFirst(".*/", "");
            parts.put(type.equals("worksheet") ? link.get("Id", "") : type, String.join("/", steps));
            return true;
        });
        return parts;
    }

    private static List<CellFormat> formats(Workbook workbook, String part) throws IOException {
        Map<Integer, CellFormat> byId = new HashMap<>();
        List<CellFormat> byStyle = new ArrayList<>();
        workbook.read(part, element -> {
            if (element.name().equals("numFmt")) {
                byId.put(element.count("numFmtId", 0), CellFormat.of(element.get("formatCode", "")));
            } else if (element.name().equals("cellXfs")) {
                while (element.nextChild()) {
                    byStyle.add(byId.computeIfAbsent(element.count("numFmtId", 0), CellFormat::builtIn));
                    element.skip();
                }
            }
            return true;
        });
        return byStyle;
    }

    @Override
    public String sheet() {
        return tab.name;
    }

    @Override
    public boolean isHidden() {
        return tab.hidden;
    }

    @Override
    public Message place(long row) {
        return Message.quoting("sheet {0}, row {1}", InputException.quote(tab.name), row);
    }

    @Override
    public void read(Predicate<TableRow> sink) throws IOException {
        Merges merges = new Merges();
        merged().forEach(merges::add);
        int[] number = {0};
        boolean present = workbook.read(part, element -> {
            if (!element.name().equals("row")) {
                return true;
            }
            number[0] = element.count("r", number[0] + 1);
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; element.nextChild(); column++) {
                String address = element.get("r", "");
                column = address.isEmpty() ? column : column(address);
                Merges.put(cells, column, cell(element));
            }
            return merges.row(number[0], cells).map(sink::test).orElse(true);
        });
        if (!present) {
            throw Workbook.damaged();
        }
    }

    /** A sheet lists its merged cells after its rows, so they take a reading of their own. */
    private List<Merges.Range> merged() throws IOException {
        if (merged == null) {
            List<Merges.Range> ranges = new ArrayList<>();
            workbook.read(part, element -> {
                if (element.name().equals("mergeCell")) {
                    String[] ends = element.get("ref", "").split(":", 2);
                    String last = ends[ends.length - 1];
                    ranges.add(new Merges.Range(row(ends[0]), column(ends[0]), row(last), column(last)));
                    Ceiling.TABLE_ROWS.require(ranges.size());
                }
                return true;
            });
            merged = ranges;
        }
        return merged;
    }

    private Cell cell(Element element) throws XMLStreamException {
        String type = element.get("t", "n");
        int style = element.count("s", 0);
        String value = "";
        boolean formula = false;
        while (element.nextChild()) {
            formula |= element.name().equals("f");
            switch (element.name()) {
                case "v" -> value = element.xml().getElementText();
                case "is" -> value = richText(element);
                default -> element.skip();
            }
        }
        if (formula && isUncalculated(value, type)) {
            return CellNumbers.UNCALCULATED;
        } else if (value.isBlank()) {
            return Cell.EMPTY;
        }
        return switch (type) {
            case "n" ->
                (style >= 0 && style < shared.formats.size() ? shared.formats.get(style) : CellFormat.GENERAL)
                        .show(Double.parseDouble(value), shared.epoch);
            case "s" -> words(string(Integer.parseInt(value.strip())));
            case "b" -> Cell.of(String.valueOf(value.matches("1|true")));
            case "d" -> NumberFormat.date(value);
            default -> words(value);
        };
    }

    private boolean isUncalculated(String result, String type) {
        return shared.results == Results.STALE
                || (result.isBlank() && !type.equals("str"))
                || (shared.results == Results.GIVEN && result.strip().matches("0(\\.0*)?"));
    }

    private String string(int index) {
        if (index < 0 || index >= shared.strings.size()) {
            throw Workbook.damaged();
        }
        return shared.strings.get(index);
    }

    private static Cell words(String text) {
        Ceiling.CELL_CHARACTERS.require(text.length());
        return Cell.of(Label.tidy(ESCAPE.matcher(text)
                .replaceAll(
                        code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))));
    }

    /** The text of a string, be it in runs of different type, without its phonetic aids. */
    private static String richText(Element element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            if (!element.nextChild()) {
                depth--;
            } else if (element.name().equals("t")) {
                text.append(element.xml().getElementText());
            } else if (element.name().equals("r")) {
                depth++;
            } else {
                element.skip();
            }
        }
        return text.toString();
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0;
                i < Math.min(4, address.length()) && address.charAt(i) >= 'A' && address.charAt(i) <= 'Z';
                i++) {
            column = 26 * column + address.charAt(i) - 'A' + 1;
        }
        if (column == 0) {
            throw Workbook.damaged();
        }
        return column - 1;
    }

    private static long row(String address) {
        return Long.parseLong(address.replaceFirst("^[A-Z]+", ""));
    }
}
