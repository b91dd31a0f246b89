package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.studies.work.Job;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Known designs, written in random layouts: each table is read right or refused, and none is misread. */
class RandomLayoutsTest {
    private static final Design BASE =
            Catalogue.model("spliced-beam").defaults().with("forces", "given");
    private static final int TABLES = 700;

    /** A unit, and how many of the parameter's own it holds. */
    private record Measure(String text, String factor) {}

    /** Only the last name and the last unit are ones that Lamella cannot know. */
    private record Kind(String key, String caption, List<String> names, List<Measure> units, int least, int most) {}

    private record Column(Kind kind, String name, Measure unit) {}

    /** A number in a cell, and the unit that its format shows. */
    private record Figure(BigDecimal value, String unit) {}

    private enum Place {
        BRACKETS,
        PARENTHESES,
        LINE_BREAK,
        BARE_LINE_BREAK,
        WORDS,
        ROW_BELOW,
        ROW_ABOVE,
        SPANNING,
        TITLE,
        CELL
    }

    private static final List<Measure> FORCES = measures("kN=1 KN=1 N=0.001 MN=1000 daN=0.01 kip=4");
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "axial-force",
                    "Forces",
                    List.of("axial-force", "Axial force", "N", "FX", "P", "N_Ed"),
                    FORCES,
                    -400,
                    400),
            new Kind(
                    "shear-force",
                    "Forces",
                    List.of("shear_force", "Shear at the joint", "V", "Vz", "V2", "Vmax"),
                    FORCES,
                    -200,
                    200),
            new Kind(
                    "moment",
                    "Moments",
                    List.of("MOMENT", "Moment at the joint", "M", "My", "M3", "Bending"),
                    measures("kNm=1 kN-m=1 kN.m=1 KN-m=1 kN·m=1 MNm=1000 Nm=0.001 N-mm=0.000001 kNcm=0.01 tf.m=10"),
                    -900,
                    900),
            new Kind(
                    "height",
                    "Section",
                    List.of("height", "Height", "HEIGHT", "h"),
                    measures("mm=1 cm=10 m=1000 mm=1 ft=250"),
                    600,
                    1800));

    @TempDir
    Path folder;

    private final Random random = new Random(12);
    private boolean foreign;

    private static List<Measure> measures(String list) {
        return List.of(list.split(" ", -1)).stream()
                .map(pair -> pair.split("=", -1))
                .map(pair -> new Measure(pair[0], pair[1]))
                .toList();
    }

    private <T> T pick(List<T> items) {
        boolean last = random.nextInt(25) == 0;
        foreign |= last;
        return items.get(last ? items.size() - 1 : random.nextInt(items.size() - 1));
    }

    @Test
    void noTableIsMisread() throws IOException {
        List<String> needless = new ArrayList<>();
        int read = 0;
        for (int i = 0; i < TABLES; i++) {
            foreign = false;
            List<Design> meant = new ArrayList<>();
            List<List<List<Object>>> blocks = blocks(meant);
            Path file = i % 4 == 0 ? workbook(blocks) : text(blocks);
            List<Batch.Checked> rows = new ArrayList<>();
            try {
                new Batch(BASE, file, null, Set.of(), Notation.UNKNOWN).run(new Job(1), rows::add);
            } catch (InputException refusal) {
                needless.addAll(foreign ? List.of() : List.of(refusal.reason() + " " + blocks));
                continue;
            }
            assertThat(rows).as("%s", blocks).hasSameSizeAs(meant);
            for (int row = 0; row < rows.size(); row++) {
                assertThat(rows.get(row).result().map(result -> result.design()).orElse(meant.get(row)))
                        .as("%s", blocks)
                        .isEqualTo(meant.get(row));
            }
            read += rows.stream().allMatch(row -> row.result().isPresent()) ? 1 : 0;
        }
        assertThat(needless).as("refused although every name and unit is known").isEmpty();
        assertThat(read).isGreaterThan(TABLES / 2);
    }

    private List<List<List<Object>>> blocks(List<Design> meant) {
        Place place = Place.values()[random.nextInt(Place.values().length)];
        List<Kind> kinds =
                new ArrayList<>(KINDS.subList(random.nextInt(3), place == Place.TITLE ? 3 : 3 + random.nextInt(2)));
        Map<Kind, String> names = kinds.stream().collect(Collectors.toMap(kind -> kind, kind -> pick(kind.names)));
        boolean station = random.nextBoolean();
        List<List<List<Object>>> blocks = new ArrayList<>();
        for (int block = random.nextInt(3); block >= 0; block--) {
            Collections.shuffle(place == Place.SPANNING ? new ArrayList<>() : kinds, random);
            Map<String, Measure> shared = new HashMap<>();
            List<Column> columns = kinds.stream()
                    .map(kind -> new Column(
                            kind, names.get(kind), shared.computeIfAbsent(kind.caption, caption -> pick(kind.units))))
                    .toList();
            List<List<Object>> rows = new ArrayList<>();
            if (random.nextBoolean()) {
                rows.add(List.of("Internal forces of hall 2: ULS" + block));
            }
            header(columns, place, station, rows);
            for (int row = random.nextInt(3); row >= 0; row--) {
                Design design = BASE;
                List<Object> cells = new ArrayList<>(List.of("B" + row));
                cells.addAll(station ? List.of(new Figure(new BigDecimal("4.5"), "")) : List.of());
                for (Column column : columns) {
                    Kind kind = column.kind;
                    BigDecimal value =
                            BigDecimal.valueOf(10L * kind.least + random.nextInt(10 * (kind.most - kind.least)), 1);
                    design = design.with(kind.key, value.toPlainString());
                    cells.add(new Figure(
                            value.divide(new BigDecimal(column.unit.factor)),
                            place == Place.CELL ? column.unit.text : ""));
                }
                rows.add(cells);
                meant.add(design);
            }
            blocks.add(rows);
        }
        return blocks;
    }

    private void header(List<Column> columns, Place place, boolean station, List<List<Object>> rows) {
        List<Object> names = new ArrayList<>(station ? List.of("Member", "Station") : List.of("Member"));
        List<Object> units = new ArrayList<>(station ? List.of("", place == Place.SPANNING ? "" : "m") : List.of(""));
        boolean bracketed = random.nextBoolean();
        String caption = "";
        for (Column column : columns) {
            String unit = column.unit.text;
            names.add(column.name
                    + switch (place) {
                        case BRACKETS -> " [" + unit + "]";
                        case PARENTHESES -> "(" + unit + ")";
                        case LINE_BREAK -> "\n[" + unit + "]";
                        case BARE_LINE_BREAK -> "\n" + unit;
                        case WORDS -> " in " + unit;
                        default -> "";
                    });
            units.add(
                    place != Place.SPANNING
                            ? bracketed ? "[" + unit + "]" : unit
                            : caption.equals(column.kind.caption) ? "" : column.kind.caption + " [" + unit + "]");
            caption = column.kind.caption;
        }
        if (place == Place.TITLE) {
            rows.add(List.of("Units: "
                    + columns.stream()
                            .map(column -> column.unit.text)
                            .distinct()
                            .collect(Collectors.joining(" and "))));
        }
        rows.addAll(
                switch (place) {
                    case ROW_BELOW -> List.of(names, units);
                    case ROW_ABOVE, SPANNING -> List.of(units, names);
                    default -> List.of(names);
                });
    }

    private Path text(List<List<List<Object>>> blocks) throws IOException {
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
        StringBuilder text = new StringBuilder();
        for (List<List<Object>> block : blocks) {
            block.forEach(row -> text.append(row.stream()
                    .map(cell -> cell instanceof Figure figure
                            ? (figure.value.toPlainString().replace('.', mark) + " " + figure.unit).strip()
                            : cell.toString().contains("\n") ? "\"" + cell + "\"" : cell.toString())
                    .collect(Collectors.joining(separator, "", "\n"))));
            text.append(random.nextBoolean() ? "\n" : "");
        }
        return Files.writeString(folder.resolve("t.csv"), text);
    }

    private Path workbook(List<List<List<Object>>> blocks) throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Workbook workbook = new Workbook(out, "test", "1.0");
            workbook.newWorksheet("Cover").value(0, 0, "Hall 2");
            for (List<List<Object>> block : blocks) {
                Worksheet sheet = workbook.newWorksheet("CO" + blocks.indexOf(block));
                for (int row = 0; row < block.size(); row++) {
                    List<Object> cells = block.get(row);
                    for (int column = 0; column < cells.size(); column++) {
                        if (cells.get(column) instanceof Figure figure) {
                            sheet.value(row, column, figure.value.doubleValue());
                            sheet.style(row, column)
                                    .format("0.0 &quot;" + figure.unit + "&quot;")
                                    .set();
                        } else if (column > 0
                                && cells.get(column).equals("")
                                && cells.get(column - 1).toString().startsWith("Forces")) {
                            sheet.range(row, column - 1, row, column).merge();
                        } else {
                            sheet.value(row, column, cells.get(column).toString());
                        }
                    }
                }
            }
            workbook.finish();
        }
        return file;
    }
}
