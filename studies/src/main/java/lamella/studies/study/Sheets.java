package lamella.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Casual;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Target;

/** Changes the sheet of a study. A study of a built-in model gets one that extends it. */
@Internal
public final class Sheets {
    /** The text in the editor while it has faults. The study's model is then the last sound version. */
    public static final Extra<Optional<String>> DRAFT = new Extra<>("sheet-draft", Optional.empty());

    /** What a new sheet starts from. */
    public static final String TEMPLATE = """
            title: My beam
            unchecked: All but bending: shear, bearing, lateral buckling, deflection and vibration.
            use timber: C24

            ## Geometry
            input span: l = 4 m | Span | 2:8
            input height: h = 220 mm | Height | 100:300 step 20
            input width: b = 80 mm | Width | 40:200 step 20

            ## Loads
            input dead-load: g = 0.6 kN/m | Dead load | 0:5
            input live-load: q = 1.2 kN/m | Live load | 0:5

            ## Bending
            M_d = design(g, q) * l^2 / 8 | Design moment
            sigma_m,d = 6 * M_d / (b * h^2) | Bending stress
            check bending: sigma_m,d / f_m,d | Bending | EN 1995-1-1 (6.11)
            """;

    private Sheets() {}

    /** Whether the model is a user's sheet, whose text a saved study carries. */
    public static boolean isOwn(Model model) {
        return model.script().isPresent() && model.key().endsWith(Calc.ENDING);
    }

    /** A new study of a text, which need not be sound. */
    public static Study start(String key, String text) {
        Calc calc = Calc.read(key, text, Catalogue::model);
        if (calc.faults().isEmpty()) {
            return Study.of(calc.model(key).defaults());
        }
        String standIn =
                "title: " + key.replace('#', ' ') + "\nvalue nothing: y = 0 | No result until the sheet is mended\n";
        return Study.of(Catalogue.sheet(key, standIn).defaults()).with(DRAFT, Optional.of(text));
    }

    /** All of a study that the text of its sheet holds. */
    public static Study alone(Study study) {
        return Study.of(study.model().withOwnClasses(List.of()).defaults()).with(DRAFT, study.get(DRAFT));
    }

    /** What the editor shows. */
    public static String text(Study study) {
        return study.get(DRAFT).orElseGet(() -> soundText(study.model()));
    }

    /** The reading of what the editor shows, or would with this text. */
    public static Calc read(Study study, String text) {
        return Calc.read(key(study.model()), text, Catalogue::model);
    }

    /** The study with another text: as its model if that is sound, and as its draft otherwise. */
    public static Study edit(Study study, String text) {
        Calc calc = read(study, text);
        if (!calc.faults().isEmpty()) {
            return study.with(DRAFT, Optional.of(text));
        }
        // A sheet that adds nothing is no sheet.
        Model model = calc.base().filter(base -> text.equals(extending(base))).orElseGet(() -> calc.model(""));
        return Transfer.onto(study, model.withOwnClasses(study.model().ownClasses()))
                .with(DRAFT, Optional.empty());
    }

    /** Whether the model is one of those that ship as a sheet. */
    public static boolean canCopy(Model model) {
        return model.script().isPresent() && !isOwn(model);
    }

    /** The study with the text of its shipped model as the user's own. */
    public static Study copy(Study study) {
        return edit(study, study.model().script().orElseThrow().text());
    }

    /** Makes a parameter follow a formula as it is typed into a field, in place of any that it followed. */
    public static Study link(Study study, Quantity parameter, String typed) {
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
        String name = label.replaceAll("[|#\\p{Cc}]", " ").strip();
        String stem =
                name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-").replaceAll("^[^\\p{L}]+|-$", "");
        if (stem.isEmpty()) {
            throw new InputException("name: give the output a name with a letter in it");
        } else if (!unit.matches("[^|#=\\[\\]\\p{Cc}]*")) {
            throw new InputException("unit: " + InputException.quote(unit) + " is not a unit; write one such as kN/m2");
        }
        String text = requireSound(study);
        List<String> keys = Target.all(study.model()).stream()
                .map(target -> Spelling.fold(target.fullKey().replace("values.", "")))
                .toList();
        String key =
                free(stem.substring(0, Math.min(stem.length(), 40)), "-", other -> keys.contains(Spelling.fold(other)));
        List<String> symbols = read(study, text).suggestions(Integer.MAX_VALUE).stream()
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

    private static String free(String name, String joint, Predicate<String> taken) {
        String free = name;
        for (int i = 2; taken.test(free); i++) {
            free = name + joint + i;
        }
        return free;
    }

    private static Study append(Study study, String text, String line, String field) {
        String longer = text + (text.endsWith("\n") ? "" : "\n") + line + "\n";
        read(study, longer).faults().stream().findFirst().ifPresent(fault -> {
            throw new InputException(field + ": " + fault.message());
        });
        return edit(study, longer);
    }

    private static String withoutLink(Study study, Quantity parameter) {
        List<String> lines = new ArrayList<>(requireSound(study).lines().toList());
        study.model().link(parameter).ifPresent(link -> lines.remove(link.line() - 1));
        return String.join("\n", lines) + "\n";
    }

    private static String requireSound(Study study) {
        if (study.get(DRAFT).isPresent()) {
            throw new InputException("the sheet has a fault; mend it in the editor first");
        }
        return soundText(study.model());
    }

    private static String soundText(Model model) {
        return isOwn(model) ? model.script().orElseThrow().text() : extending(model);
    }

    private static String extending(Model base) {
        return "extend: " + base.key() + "\n";
    }

    private static String key(Model model) {
        return isOwn(model) ? model.key() : "my-" + model.key() + Calc.ENDING;
    }
}
