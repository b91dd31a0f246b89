package lamella.studies.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.studies.sweep.Display;

/**
 * One figure of a study's chapter. Whatever it leaves empty is the study's.
 *
 * @param name also that of its files
 * @param settings over the study's, or over the defaults of a model of its own
 * @param draft the text of its own sheet while that has faults
 */
@Internal
public record NamedFigure(
        String name,
        String title,
        String caption,
        Optional<Model> model,
        Map<String, String> settings,
        Optional<Display> display,
        Views views,
        Optional<List<PointSet>> points,
        Optional<String> draft) {
    private static final int LONGEST_NAME = 60;

    public NamedFigure {
        name = name.strip();
        if (!name.matches("[\\p{L}\\d]([\\p{L}\\d ._+-]*[\\p{L}\\d])?") || name.length() > LONGEST_NAME) {
            throw InputException.of(
                    "name: {0} is not allowed; it names the figure's files, so use up to {1} letters and digits, with spaces and . _ + - between them",
                    InputException.quote(name), LONGEST_NAME);
        }
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** The figure that a study shows, as one of {@code base}'s. */
    public static NamedFigure of(String name, String caption, Study shown, Study base) {
        boolean same = Sheets.isSame(shown.model(), base.model());
        return new NamedFigure(
                name,
                shown.title().equals(base.title()) ? "" : shown.title(),
                caption,
                same ? Optional.empty() : Optional.of(shown.model()),
                same
                        ? Settings.differences(shown.design(), base.design())
                        : shown.design().settings(),
                Optional.of(shown.display()).filter(own -> own != base.display()),
                shown.views(),
                Optional.of(shown.points()).filter(own -> !own.equals(same ? base.points() : List.of())),
                shown.get(Sheets.DRAFT).filter(text -> !same));
    }

    public NamedFigure described(String newName, String newTitle, String newCaption) {
        return new NamedFigure(newName, newTitle, newCaption, model, settings, display, views, points, draft);
    }

    NamedFigure with(Views others) {
        return new NamedFigure(name, title, caption, model, settings, display, others, points, draft);
    }

    public NamedFigure withSettings(Map<String, String> others) {
        return new NamedFigure(name, title, caption, model, others, display, views, points, draft);
    }

    /** The study that shows this figure alone. */
    public Study in(Study base) {
        Design design = model.map(Model::defaults).orElse(base.design()).with(settings);
        Study start = model.isPresent()
                ? Study.of(design).with(Sheets.DRAFT, draft)
                : base.with(design).withLesson(List.of());
        return start.described(title.isEmpty() ? base.title() : title, base.notes())
                .with(display.orElse(base.display()))
                .with(views)
                .withPoints(points.orElse(start.points()))
                .with(Translation.LANGUAGE, base.get(Translation.LANGUAGE))
                .with(Chapter.FIGURES, List.of());
    }
}
