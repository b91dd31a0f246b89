package lamella.studies.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.material.Family;
import lamella.engine.material.MaterialTables;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.work.Ceiling;

/** A user's own strength classes, to and from named fields. */
public final class OwnClasses {
    public static final String NAME = "class";
    public static final String FAMILY = "family";

    /** The numbers of a class, in the order of its record. The upper limits catch a figure in the wrong unit. */
    public static final List<Quantity> PROPERTIES = List.of(
            strength("fm", "f_m,k", "Bending strength"),
            strength("ft0", "f_t,0,k", "Tension strength"),
            strength("ft90", "f_t,90,k", "Tension across the grain"),
            strength("fc0", "f_c,0,k", "Compression strength"),
            strength("fc90", "f_c,90,k", "Compression across the grain"),
            strength("fv", "f_v,k", "Shear strength"),
            modulus("E0mean", "E_0,mean", "Mean modulus", 1000),
            modulus("E005", "E_0,05", "Fifth-percentile modulus", 1000),
            modulus("Gmean", "G_mean", "Shear modulus", 10),
            density("rho_k", "ρ_k", "Characteristic density"),
            density("rho_mean", "ρ_mean", "Mean density"));

    /** Places in {@link #PROPERTIES} whose order no timber reverses; a reversal means swapped columns. */
    private static final int[][] LESSER_AND_GREATER = {{2, 1}, {4, 3}, {5, 0}, {7, 6}, {8, 7}, {9, 10}};

    private static final int LONGEST_NAME = 40;

    private OwnClasses() {}

    public static List<String> fields() {
        return Stream.concat(Stream.of(NAME, FAMILY), PROPERTIES.stream().map(Quantity::key))
                .toList();
    }

    /** Reads a class from its fields by key. Only the mean density may be left out. */
    public static StrengthClass read(Map<String, String> fields, Notation notation) {
        String name = required(fields, NAME).replaceAll("\\h+", " ").strip();
        if (!name.matches("[\\p{L}\\d][\\p{L}\\d .+()-]*") || name.length() > LONGEST_NAME) {
            throw InputException.of(
                    "{0}: {1} is not allowed; use up to {2} letters, digits, spaces and . + - ( )",
                    NAME, InputException.quote(name), LONGEST_NAME);
        }
        Family family = Spelling.pick(
                required(fields, FAMILY), List.of(Family.values()), OwnClasses::key, "a family of timber");
        double[] figures = new double[PROPERTIES.size()];
        for (int i = 0; i < figures.length; i++) {
            Quantity property = PROPERTIES.get(i);
            boolean estimated = i == figures.length - 1
                    && fields.getOrDefault(property.key(), "").isBlank();
            figures[i] = estimated
                    ? Math.min(2000, StrengthClass.MEAN_TO_CHARACTERISTIC_DENSITY * figures[i - 1])
                    : property.read(required(fields, property.key()), notation);
        }
        for (int[] pair : LESSER_AND_GREATER) {
            if (figures[pair[0]] > figures[pair[1]]) {
                Quantity lesser = PROPERTIES.get(pair[0]);
                throw InputException.of(
                        "{0}: {1} is not allowed; it must be at most {2}, {3}",
                        lesser.key(),
                        lesser.said(figures[pair[0]]),
                        PROPERTIES.get(pair[1]).key(),
                        lesser.said(figures[pair[1]]));
            }
        }
        return new StrengthClass(
                name,
                family,
                figures[0],
                figures[1],
                figures[2],
                figures[3],
                figures[4],
                figures[5],
                figures[6],
                figures[7],
                figures[8],
                figures[9],
                figures[10]);
    }

    /** The fields that {@link #read} reads back. */
    public static Map<String, String> describe(StrengthClass timber) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(NAME, timber.name());
        fields.put(FAMILY, key(timber.family()));
        double[] figures = timber.figures();
        for (int i = 0; i < figures.length; i++) {
            fields.put(PROPERTIES.get(i).key(), PROPERTIES.get(i).write(figures[i]));
        }
        return fields;
    }

    /** Refuses a name that a table or another of these classes already has, since a grade is chosen by name. */
    public static void requireDistinct(List<StrengthClass> classes) {
        Ceiling.OWN_CLASSES.require(classes.size());
        Set<String> taken = Stream.concat(MaterialTables.CURRENT.stream(), MaterialTables.LEGACY.stream())
                .map(timber -> Spelling.fold(timber.name()))
                .collect(Collectors.toSet());
        for (StrengthClass own : classes) {
            if (!taken.add(Spelling.fold(own.name()))) {
                throw InputException.of(
                        "{0}: {1} is already the name of a strength class; choose another",
                        NAME, InputException.quote(own.name()));
            }
        }
    }

    public static String key(Family family) {
        return family.name().toLowerCase(Locale.ROOT);
    }

    private static String required(Map<String, String> fields, String key) {
        String text = fields.getOrDefault(key, "");
        if (text.isBlank()) {
            throw InputException.of(
                    "{0} is missing; a strength class needs {1}",
                    key, String.join(", ", fields().subList(0, fields().size() - 1)));
        }
        return text;
    }

    private static Quantity strength(String key, String symbol, String label) {
        return Quantity.of(key, symbol, label, Unit.MPA).atMost(500);
    }

    private static Quantity modulus(String key, String symbol, String label, double least) {
        return Quantity.of(key, symbol, label, Unit.MPA).atLeast(least).atMost(100_000);
    }

    private static Quantity density(String key, String symbol, String label) {
        return Quantity.of(key, symbol, label, Unit.KG_PER_M3).atLeast(50).atMost(2000);
    }
}
