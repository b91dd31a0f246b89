package lamella.studies.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Casual;
import lamella.engine.calc.Enclosures;
import lamella.engine.calc.Fault;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Views;

/** Adds a part to a study's sheet, and links its parameters, by writing the lines that the editor would. */
@Internal
public final class PartEdits {
    private PartEdits() {}

    /** {@code count} is a formula as it is typed into a field. A built-in model, or a sheet that extends one, becomes the first part. */
    public static Study add(Study study, Model model, String label, String count) {
        Study whole = Sheets.isOwn(study.model())
                        && Sheets.read(study, SheetEdits.soundText(study))
                                .base()
                                .isEmpty()
                ? study
                : asPart(study);
        String name = SheetEdits.label(label.isBlank() ? model.title() : label);
        String key = SheetEdits.free(
                SheetEdits.key(label.isBlank() ? model.key() : name),
                "-",
                taken -> whole.model().script().orElseThrow().parts().stream()
                        .anyMatch(part -> part.name().equals(taken)));
        String times =
                count.isBlank() || count.strip().equals("1") ? "" : " | times " + Casual.formula(count, whole.design());
        return insert(
                whole, SheetEdits.soundText(whole), "part " + key + ": " + model.key() + " | " + name + times, "count");
    }

    private static Study asPart(Study study) {
        Model model = study.model();
        String key = SheetEdits.key(model.key().replace(Calc.ENDING, ""));
        String source = Sheets.isOwn(model) ? key + "-part" + Calc.ENDING : model.key();
        String text = "title: " + SheetEdits.label(study.title()) + "\npart " + key + ": " + source + " | "
                + SheetEdits.label(model.title()) + "\n";
        Study whole = SheetEdits.edit(
                study,
                new Enclosures(text, Sheets.isOwn(model) ? Map.of(source, Sheets.soundText(model)) : Map.of()).text());
        Sheets.requireSound(whole);
        Design design = whole.design();
        for (Map.Entry<String, String> setting : study.design().settings().entrySet()) {
            // What all parts share has no name before it.
            boolean own = Spelling.find(
                            key + "." + setting.getKey(), design.model().parameters(), Parameter::key)
                    .isPresent();
            design = design.with((own ? key + "." : "") + setting.getKey(), setting.getValue());
        }
        return whole.with(design)
                .with(Views.about(design)
                        .with(Views.about(design)
                                .search()
                                .priced(study.views().search().rates())))
                .with(design.with(study.views().search().rates().given().entrySet().stream()
                        .collect(Collectors.toMap(
                                rate -> rate.getKey().key(), rate -> Unit.NONE.exact(rate.getValue())))));
    }

    /** The formula that a part's parameter follows; empty if it is free. */
    public static String formula(Study study, String key) {
        return study.model()
                .script()
                .flatMap(script -> script.lineThatSets(key))
                .map(line -> Sheets.soundText(study.model())
                        .lines()
                        .toList()
                        .get(line - 1)
                        .replaceFirst("^[^=]*=", "")
                        .replaceFirst("[|#].*", "")
                        .strip())
                .orElse("");
    }

    /** Makes a part's parameter follow a formula, an option or another choice, in place of any that it followed. A blank frees it. */
    public static Study link(Study study, String key, String typed) {
        if (typed.strip().equals(formula(study, key))) {
            return study;
        }
        List<String> lines = new ArrayList<>(SheetEdits.soundText(study).lines().toList());
        study.model().script().flatMap(script -> script.lineThatSets(key)).ifPresent(line -> lines.remove(line - 1));
        String text = String.join("\n", lines) + "\n";
        if (typed.isBlank()) {
            return SheetEdits.append(study, text, "", key);
        }
        return insert(
                study,
                text,
                "set " + key + " = " + Casual.formula(typed.replaceFirst("^\\s*=", ""), study.design()),
                key);
    }

    /** Puts the line as low as it can stand, which is above all that reads what it changes. */
    private static Study insert(Study study, String text, String line, String field) {
        Enclosures enclosed = Enclosures.of(text);
        List<String> lines = enclosed.own().lines().toList();
        Message reason = Message.EMPTY;
        for (int place = lines.size(); place >= 0; place--) {
            List<String> longer = new ArrayList<>(lines);
            longer.add(place, line);
            String tried = new Enclosures(String.join("\n", longer) + "\n", enclosed.sheets()).text();
            List<Fault> faults = Sheets.read(study, tried).faults();
            // A new part within a when would count for one scheme alone.
            if (faults.isEmpty() && (line.startsWith("set ") || depth(lines.subList(0, place)) == 0)) {
                return SheetEdits.edit(study, tried);
            }
            reason = reason.isEmpty() && !faults.isEmpty() ? faults.get(0).said() : reason;
        }
        throw InputException.of("{0}: {1}", field, reason);
    }

    private static long depth(List<String> lines) {
        return lines.stream()
                        .filter(line -> line.matches("\\s*(when|for|table)\\s.*"))
                        .count()
                - lines.stream()
                        .filter(line -> line.matches("\\s*end\\s*(#.*)?"))
                        .count();
    }
}
