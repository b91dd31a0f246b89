package lamella.engine.material;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The strength classes that ship with the program. */
public final class MaterialTables {
    /** EN 14080:2013, EN 338:2016 and LVL. */
    public static final List<StrengthClass> CURRENT = join(
            timber("glulam-en14080-2013", Family.GLULAM),
            timber("softwood-en338-2016", Family.SOLID),
            timber("lvl", Family.LVL));

    /** EN 1194:1999 and EN 338:2003. */
    public static final List<StrengthClass> LEGACY =
            join(timber("glulam-en1194-1999", Family.GLULAM), timber("softwood-en338-2003", Family.SOLID), List.of());

    public static final List<ConcreteClass> CONCRETE = rows("concrete-en1992-2004").stream()
            .map(row -> new ConcreteClass(name(row), number(row, "fck"), number(row, "fctk005"), number(row, "Ecm")))
            .toList();

    private MaterialTables() {}

    private static List<StrengthClass> join(
            List<StrengthClass> glulam, List<StrengthClass> solid, List<StrengthClass> lvl) {
        return Stream.of(glulam, solid, lvl).flatMap(List::stream).toList();
    }

    private static List<StrengthClass> timber(String table, Family family) {
        List<StrengthClass> classes = new ArrayList<>();
        for (Map<String, String> row : rows(table)) {
            double rhoK = number(row, "rho_k");
            double rhoMean = row.containsKey("rho_mean")
                    ? number(row, "rho_mean")
                    : StrengthClass.MEAN_TO_CHARACTERISTIC_DENSITY * rhoK;
            classes.add(new StrengthClass(
                    name(row),
                    family,
                    number(row, "fm"),
                    number(row, "ft0"),
                    number(row, "ft90"),
                    number(row, "fc0"),
                    number(row, "fc90"),
                    number(row, "fv"),
                    number(row, "E0mean"),
                    number(row, "E005"),
                    number(row, "Gmean"),
                    rhoK,
                    rhoMean));
        }
        return classes;
    }

    private static String name(Map<String, String> row) {
        return Objects.requireNonNull(row.get("class"));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column), column));
    }

    private static List<Map<String, String>> rows(String table) {
        // Asked for a file, a class would search the JDK first; its module does not.
        try (InputStream in = Objects.requireNonNull(
                MaterialTables.class.getModule().getResourceAsStream("lamella/engine/material/" + table + ".csv"),
                table)) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            String[] header = lines.get(0).split(",", -1);
            List<Map<String, String>> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                Map<String, String> row = new HashMap<>();
                for (int i = 0; i < cells.length; i++) {
                    if (!cells[i].isEmpty()) {
                        row.put(header[i], cells[i]);
                    }
                }
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
