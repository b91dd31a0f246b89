package lamella.studies.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.study.Views;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** The design to scale. */
final class DrawingKind implements ViewKind {
    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        Design design = study.design();
        Drawing drawing = study.drawing()
                .orElseThrow(() -> InputException.of(
                        "{0} has no drawing with these settings", study.model().key()));
        Result result = design.evaluate(Set.of(drawing));
        List<Element> elements = result.drawings().get(drawing);
        List<Message> remarks = result.status() == Status.INVALID
                ? List.of(result.notes().get(0).message())
                : BrokenRules.among(List.of(result));
        Figure sketch = elements == null
                ? new Notice("This design cannot be drawn.")
                : new SketchFigure(elements, study.display());
        Translator translator = Translation.of(study);
        return new Captioned(
                sketch,
                Chapter.opened(study) < 0 ? translator.say(drawing.label()) : Translation.title(study),
                Text.EMPTY,
                remarks.stream().map(Text::prose).toList(),
                () -> Text.EMPTY,
                Styles.of(study.views()),
                () -> List.of(Message.of("{0}.", drawing.label())),
                translator);
    }

    @Override
    public void require(Study study) {
        if (study.model().drawings().isEmpty()) {
            throw InputException.of("this model has no drawing");
        }
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return model.drawings().stream()
                .filter(drawing -> drawing.key().equals(views.drawing()))
                .map(Declared.class::cast)
                .toList();
    }

    @Override
    public Object setUp(Views views) {
        return views.drawing();
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        return base.withDrawing(
                section.read(key -> keys.figure(key, keys.model().drawings(), "a drawing of {0}")));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        owner.put("drawing", YamlSection.words(views.drawing()));
    }

    @Override
    public Map<String, Views> figures(Study study) {
        Map<String, Views> all = new LinkedHashMap<>();
        study.model().drawings().stream()
                .filter(study.design()::uses)
                .forEach(drawing ->
                        all.put("drawing-" + drawing.key(), study.views().withDrawing(drawing.key())));
        return all;
    }

    @Override
    public boolean isAmongCharts() {
        return false;
    }
}
