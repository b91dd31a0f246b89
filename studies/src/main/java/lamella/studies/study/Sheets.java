package lamella.studies.study;

import java.util.List;
import java.util.Optional;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.engine.calc.Calc;
import lamella.engine.model.Model;
import lamella.engine.model.Script;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

/** The sheet of a study. A study of a built-in model gets one that extends it. */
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

    /** Whether the model is one of those that ship as a sheet. */
    public static boolean canCopy(Model model) {
        return model.script().isPresent() && !isOwn(model);
    }

    /** Refuses a study whose figures would be those of an earlier version of its sheet, or of a figure's. */
    public static void requireSound(Study study) {
        study.get(DRAFT).ifPresent(draft -> {
            throw InputException.of(
                    "the sheet has a fault, so its results are out of date: {0}",
                    read(study, draft).faults().stream()
                            .findFirst()
                            .map(fault -> Message.of("line {0}: {1}", fault.line(), fault.said()))
                            .orElse(Message.of("edit it")));
        });
        for (NamedFigure figure : study.get(Chapter.FIGURES)) {
            if (figure.draft().isPresent()) {
                throw InputException.of(
                        "the sheet of the figure {0} has a fault, so its results are out of date",
                        InputException.quote(figure.name()));
            }
        }
    }

    /** Whether two models are one, whatever strength classes they have. Two sheets may share a name. */
    public static boolean isSame(Model one, Model other) {
        return one.key().equals(other.key())
                && one.script().map(Script::text).equals(other.script().map(Script::text));
    }

    /** The text of the version that is running. */
    public static String soundText(Model model) {
        return isOwn(model) ? model.script().orElseThrow().text() : extending(model);
    }

    public static String extending(Model base) {
        return "extend: " + base.key() + "\n";
    }

    private static String key(Model model) {
        return isOwn(model) ? model.key() : "my-" + model.key() + Calc.ENDING;
    }
}
