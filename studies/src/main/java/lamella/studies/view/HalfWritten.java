package lamella.studies.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;

/** The structure of a sheet that has faults, from the lines that can be read. It shows no result, since a load may be missing. */
@Internal
public final class HalfWritten {
    private HalfWritten() {}

    /** Empty where the sheet is sound, or what can be read of it is no structure. */
    public static Optional<Figure> of(Study study) {
        return study.get(Sheets.DRAFT)
                .flatMap(draft -> Sheets.read(study, draft).legibleText(Catalogue::model))
                .map(text -> Sheets.read(study, text)
                        .model("")
                        .withOwnClasses(study.model().ownClasses()))
                .flatMap(model -> model.drawings().stream()
                        .filter(drawing -> drawing.key().equals("structure"))
                        .findFirst()
                        .flatMap(drawing -> elements(moved(study.design(), model), drawing)))
                .map(elements -> Captioned.bare(new SketchFigure(elements, study.display()), Translation.of(study)));
    }

    /** With the settings that the user has moved, as far as it takes them. */
    private static Design moved(Design old, Model model) {
        Design design = model.defaults();
        for (Parameter parameter : old.model().parameters()) {
            if (!old.text(parameter).equals(old.model().defaults().text(parameter))) {
                try {
                    design = design.with(parameter.key(), old.text(parameter));
                } catch (InputException gone) {
                    // Its line is one of those left out, or has changed.
                }
            }
        }
        return design;
    }

    private static Optional<List<Element>> elements(Design design, Drawing drawing) {
        return Optional.ofNullable(design.evaluate(Set.of(drawing)).drawings().get(drawing))
                .map(elements -> Stream.concat(
                                Stream.of(new Element.Legend(Message.of("Lines with a fault are left out."), false)),
                                elements.stream()
                                        .filter(element -> !(element instanceof Element.Legend))
                                        .map(HalfWritten::unchecked))
                        .toList());
    }

    private static Element unchecked(Element element) {
        return element instanceof Element.Target target && !target.readout().isEmpty()
                ? new Element.Target(
                        target.line(),
                        target.outline(),
                        List.of(target.readout().get(0)))
                : element;
    }
}
