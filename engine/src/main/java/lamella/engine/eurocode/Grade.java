package lamella.engine.eurocode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.material.Family;
import lamella.engine.material.MaterialTables;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Listing;
import lamella.engine.model.Option;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A strength class by name, with what each edition of the tables gives for it. */
public record Grade(
        String name,
        @Nullable StrengthClass current,
        @Nullable StrengthClass legacy) implements Option {
    public static final Choice<Edition> TABLES = Choice.of("tables", "Strength tables", Edition.CURRENT)
            .help(
                    "Today's tables, or the withdrawn ones that the source theses used. The same grade has different values in the two.");

    private static final List<Grade> ALL = all();

    /** Reads the grade of any model; each declares its own {@link #choice}. */
    private static final Choice<Grade> GRADE =
            Choice.of("grade", "Grade", ALL, ALL.get(0)).help("The strength class of the timber.");

    private static final Remark NOT_IN_CURRENT =
            Remark.of("This grade is not in the current tables; choose another, or the legacy tables.");
    private static final Remark NOT_IN_LEGACY =
            Remark.of("This grade is not in the legacy tables; choose another, or the current tables.");

    /** The grade parameter of a model that takes these kinds of timber. */
    public static Choice<Grade> choice(String initial, Family... families) {
        Set<Family> kinds = Set.of(families);
        List<Grade> grades = ALL.stream()
                .filter(grade -> kinds.contains(grade.any().family()))
                .toList();
        return GRADE.among(
                grades,
                Spelling.pick(initial, grades, Grade::name, "a grade"),
                own -> kinds.contains(own.family()) ? Optional.of(new Grade(own.name(), own, own)) : Optional.empty());
    }

    /** The chosen timber. Null, with the sheet marked invalid, where the chosen tables lack the grade. */
    public static @Nullable StrengthClass timber(Sheet sheet) {
        return timber(sheet, sheet.get(GRADE), "");
    }

    /** The same for another grade than that of the parameter {@code grade}, listed as that of a part of the member. */
    @Internal
    public static @Nullable StrengthClass timber(Sheet sheet, Grade grade, String part) {
        Edition edition = sheet.get(TABLES);
        StrengthClass timber = grade.in(edition);
        if (timber == null) {
            sheet.invalid(edition == Edition.CURRENT ? NOT_IN_CURRENT : NOT_IN_LEGACY);
            return null;
        } else if (sheet.recording()) {
            list(sheet, timber, part);
        }
        return sheet.actual(timber);
    }

    /** The chosen timber as its table has it, whatever state the sheet supposes. The tables must have it. */
    @Internal
    public static StrengthClass tabulated(Sheet sheet) {
        return Objects.requireNonNull(sheet.get(GRADE).in(sheet.get(TABLES)));
    }

    /** Adds a class to the working's table of the timber's properties. {@code part} says where it applies, or is empty. */
    @Internal
    public static void list(Sheet sheet, StrengthClass timber, String part) {
        Edition edition = sheet.get(TABLES);
        sheet.list(new Listing(
                "Properties of the timber",
                edition.classes().contains(timber)
                        ? Message.of(
                                "Characteristic values of {0}, from transcriptions of those tables.", edition.label())
                        : Message.of("The user's own class, from no standard's table."),
                List.of("Class"),
                Stream.concat(
                                Stream.of(
                                                "f_m,k",
                                                "f_t,0,k",
                                                "f_t,90,k",
                                                "f_c,0,k",
                                                "f_c,90,k",
                                                "f_v,k",
                                                "E_0,mean",
                                                "E_0.05",
                                                "G_mean")
                                        .map(symbol -> new Listing.Column(symbol, Unit.MPA)),
                                Stream.of("ρ_k", "ρ_m").map(symbol -> new Listing.Column(symbol, Unit.KG_PER_M3)))
                        .toList(),
                List.of(Listing.Row.of(
                        List.of(Message.join(", ", List.of(Message.verbatim(timber.name()), part))),
                        "",
                        timber.figures()))));
    }

    @Override
    public String key() {
        return name;
    }

    @Override
    public String label() {
        return name;
    }

    @Internal
    @Override
    public Optional<Message> objection(Design design) {
        Edition edition = design.option(TABLES);
        if (in(edition) != null) {
            return Optional.empty();
        }
        String others = edition.classes().stream()
                .filter(timber -> timber.family() == any().family())
                .map(StrengthClass::name)
                .collect(Collectors.joining(", "));
        return Optional.of(Message.quoting(
                others.isEmpty()
                        ? "{0} is not in the {1} tables ({2}); set {3}"
                        : "{0} is not in the {1} tables ({2}); set {3}, or choose from {4}",
                name,
                edition.key(),
                edition.label(),
                edition == Edition.CURRENT ? "tables=legacy" : "tables=current",
                others));
    }

    private @Nullable StrengthClass in(Edition edition) {
        return edition == Edition.CURRENT ? current : legacy;
    }

    private StrengthClass any() {
        return Objects.requireNonNull(current != null ? current : legacy);
    }

    /** Solid timber, homogeneous glulam, combined glulam and LVL, each from the weakest up. */
    private static List<Grade> all() {
        Map<String, Grade> grades = new HashMap<>();
        for (StrengthClass timber : MaterialTables.CURRENT) {
            grades.put(timber.name(), new Grade(timber.name(), timber, null));
        }
        for (StrengthClass timber : MaterialTables.LEGACY) {
            Grade known = grades.get(timber.name());
            grades.put(timber.name(), new Grade(timber.name(), known == null ? null : known.current, timber));
        }
        return grades.values().stream()
                .sorted((one, other) -> Arrays.compare(one.rank(), other.rank()))
                .toList();
    }

    /** Its place in a list. Java cannot archive the JDK's comparators, and making them would delay every command. */
    private double[] rank() {
        return new double[] {List.of(Family.values()).indexOf(any().family()), name.endsWith("c") ? 1 : 0, any().fm()};
    }
}
