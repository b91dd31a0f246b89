package lamella.studies.study;

import java.util.List;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.Scalar;
import lamella.engine.model.Value;
import lamella.engine.quantity.Spelling;
import lamella.studies.optimise.Rates;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;

/**
 * Everything that a study file holds. Immutable, so an earlier one is a step of undo.
 *
 * @param sliders the keys of the parameters that presentation mode shows
 * @param extras all further parts; see {@link Extra}
 */
public record Study(
        String title,
        String notes,
        Design design,
        Display display,
        Views views,
        List<PointSet> points,
        List<Pin> pins,
        List<String> sliders,
        List<LessonStep> lesson,
        @Internal Extras extras) {

    @Internal
    public Study {
        points = List.copyOf(points);
        // The rates are saved once, with the search, and hold for every design of the study.
        Rates rates = views.search().rates();
        design = rates.on(design);
        pins = pins.stream()
                .map(pin -> new Pin(pin.name(), rates.on(pin.design())))
                .toList();
        sliders = List.copyOf(sliders);
        lesson = List.copyOf(lesson);
    }

    /** A study whose extras are all as usual. */
    public Study(
            String title,
            String notes,
            Design design,
            Display display,
            Views views,
            List<PointSet> points,
            List<Pin> pins,
            List<String> sliders,
            List<LessonStep> lesson) {
        this(title, notes, design, display, views, points, pins, sliders, lesson, Extras.NONE);
    }

    /** A new study of a design, with the usual views. */
    public static Study of(Design design) {
        Model model = design.model();
        return new Study(
                model.title(),
                "",
                design,
                Display.MM,
                Views.about(design),
                List.of(),
                List.of(),
                model.leading().stream().map(Scalar::key).toList(),
                List.of());
    }

    /** Whether its lists of results hold a value. A source's own variant shows only where a chart or the lesson takes it up. */
    @Internal
    public boolean lists(Value value) {
        return !model().isVariant(value)
                || views.curves().y().contains(new Target(value))
                || lesson.stream().anyMatch(step -> (step.text() + step.answer()).contains(value.key() + "}"));
    }

    public Model model() {
        return design.model();
    }

    /** The drawing that is chosen, or the first one in use where a switch has turned that off. */
    public Optional<Drawing> drawing() {
        List<Drawing> inUse = model().drawings().stream().filter(design::uses).toList();
        return Spelling.find(views.drawing(), inUse, Drawing::key)
                .or(() -> inUse.stream().findFirst());
    }

    public Study described(String newTitle, String newNotes) {
        return new Study(newTitle, newNotes, design, display, views, points, pins, sliders, lesson, extras);
    }

    public Study with(Design other) {
        return new Study(title, notes, other, display, views, points, pins, sliders, lesson, extras);
    }

    public Study with(Display other) {
        return new Study(title, notes, design, other, views, points, pins, sliders, lesson, extras);
    }

    public Study with(Views others) {
        return new Study(title, notes, design, display, others, points, pins, sliders, lesson, extras);
    }

    public Study withPoints(List<PointSet> others) {
        return new Study(title, notes, design, display, views, others, pins, sliders, lesson, extras);
    }

    public Study withPins(List<Pin> others) {
        return new Study(title, notes, design, display, views, points, others, sliders, lesson, extras);
    }

    public Study withSliders(List<String> keys) {
        return new Study(title, notes, design, display, views, points, pins, keys, lesson, extras);
    }

    public Study withLesson(List<LessonStep> steps) {
        return new Study(title, notes, design, display, views, points, pins, sliders, steps, extras);
    }

    @Internal
    public <T> T get(Extra<T> extra) {
        return extras.get(extra);
    }

    @Internal
    public <T> Study with(Extra<T> extra, T value) {
        return new Study(
                title, notes, design, display, views, points, pins, sliders, lesson, extras.with(extra, value));
    }

    /** With the design and view of one step of the lesson. */
    public Study atStep(int step) {
        return with(lesson.get(step).design()).with(lesson.get(step).views());
    }
}
