package lamella.studies.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Casual;
import lamella.engine.calc.Enclosures;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Target;

/** Changes the sheet of a study. No change deletes anything else; see {@link SetAside}. */
@Internal
public final class SheetEdits {
    private SheetEdits() {}

    /** The study with another text: as its model if that is sound, and as its draft otherwise. */
    public static Study edit(Study study, String text) {
        Calc calc = Sheets.read(study, text);
        if (!calc.faults().isEmpty()) {
            return study.with(Sheets.DRAFT, Optional.of(text));
        }
        // A sheet that adds nothing is no sheet.
        Model model =
                calc.base().filter(base -> text.equals(Sheets.extending(base))).orElseGet(() -> calc.model(""));
        return Transfer.onto(study, model.withOwnClasses(study.model().ownClasses()));
    }

    /** The study with the text of its shipped model as the user's own. */
    public static Study copy(Study study) {
        return edit(study, study.model().script().orElseThrow().text());
    }

    /** Makes a parameter follow a formula as it is typed into a field, in place of any that it followed. */
    public static Study link(Study study, Quantity parameter, String typed) {
        if (study.model().partOf(parameter).isPresent()) {
            return PartEdits.link(study, parameter.key(), typed);
        }
        String line = "set " + parameter.key() + " = " + Casual.formula(typed, study.design());
        Study linked = append(study, withoutLink(study, parameter), line, parameter.key());
        double value = linked.design()
                .get((Quantity) Spelling.pick(parameter.key(), linked.model().inputs(), Parameter::key, "a parameter"));
        parameter.validate(value);
        return linked;
    }

    /** Frees a linked parameter, at the value that it has now. */
    public static Study unlink(Study study, Quantity parameter) {
        return edit(study, withoutLink(study, parameter));
    }

    /** Adds a check, or a value in a unit that may be left empty, and plots it. */
    public static Study addOutput(Study study, boolean check, String label, String typed, String unit) {
        String name = label(label);
        String stem = key(name);
        if (!unit.matches("[^|#=\\[\\]\\p{Cc}]*")) {
            throw InputException.of("unit: {0} is not a unit; write one such as kN/m2", InputException.quote(unit));
        }
        String text = soundText(study);
        List<String> keys = Target.all(study.model()).stream()
                .map(target -> Spelling.fold(target.fullKey().replace("values.", "")))
                .toList();
        String key = free(stem, "-", other -> keys.contains(Spelling.fold(other)));
        List<String> symbols = Sheets.read(study, text).suggestions(Integer.MAX_VALUE).stream()
                .map(Calc.Suggestion::text)
                .toList();
        String symbol = free("y", "_", symbols::contains);
        String start = check
                ? "check " + key + ": "
                : "value " + key + ": " + symbol + (unit.isBlank() ? "" : " [" + unit.strip() + "]") + " = ";
        Study added = append(
                study,
                text,
                start + Casual.formula(typed.replaceFirst("^\\s*=", ""), study.design()) + " | " + name,
                "formula");
        Target target = Target.parse((check ? "checks." : "values.") + key, added.model());
        Curves curves = added.views().curves();
        return check && curves.y().isEmpty() ? added : added.with(added.views().with(curves.withY(List.of(target))));
    }

    /**
     * Puts the lines of a table above all that could read its symbols. Where one of them is taken, the editor shows that
     * as a fault, so that the table can replace the lines which set them.
     */
    public static Study addTable(Study study, String lines) {
        Calc.read("table" + Calc.ENDING, lines + "value any-output: any_output = 0\n", Catalogue::model)
                .faults()
                .stream()
                .findFirst()
                .ifPresent(fault -> {
                    throw InputException.of("table: {0}", fault.said());
                });
        List<String> old = Sheets.text(study).lines().toList();
        int head = (int) old.stream()
                .takeWhile(line -> line.matches("\\s*(?:(?:title|source|unchecked|extend|use)\\b[\\w ]*:.*|#(?!#).*)?"))
                .count();
        return edit(
                study,
                Stream.of(
                                old.subList(0, head).stream(),
                                lines.lines(),
                                old.stream().skip(head))
                        .flatMap(some -> some)
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** A user's words as a line can hold them. */
    static String label(String typed) {
        return typed.replaceAll("[|#\\p{Cc}]", " ").strip();
    }

    static String key(String label) {
        String stem =
                label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-").replaceAll("^[^\\p{L}]+|-$", "");
        if (stem.isEmpty()) {
            throw InputException.of("name: give it a name with a letter in it");
        }
        return stem.substring(0, Math.min(stem.length(), 40)).replaceFirst("-$", "");
    }

    static String free(String name, String joint, Predicate<String> taken) {
        String free = name;
        for (int i = 2; taken.test(free); i++) {
            free = name + joint + i;
        }
        return free;
    }

    static Study append(Study study, String text, String line, String field) {
        Enclosures enclosed = Enclosures.of(text);
        String own = enclosed.own() + (enclosed.own().endsWith("\n") ? "" : "\n") + (line.isEmpty() ? "" : line + "\n");
        String longer = new Enclosures(own, enclosed.sheets()).text();
        Sheets.read(study, longer).faults().stream().findFirst().ifPresent(fault -> {
            throw InputException.of("{0}: {1}", field, fault.said());
        });
        return edit(study, longer);
    }

    private static String withoutLink(Study study, Quantity parameter) {
        List<String> lines = new ArrayList<>(soundText(study).lines().toList());
        study.model().link(parameter).ifPresent(link -> lines.remove(link.line() - 1));
        return String.join("\n", lines) + "\n";
    }

    static String soundText(Study study) {
        if (study.get(Sheets.DRAFT).isPresent()) {
            throw InputException.of("the sheet has a fault; mend it in the editor first");
        }
        return Sheets.soundText(study.model());
    }
}
