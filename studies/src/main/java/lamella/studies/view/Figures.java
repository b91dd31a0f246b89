package lamella.studies.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.sketch.Element;
import lamella.studies.chart.MapChart;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Text;
import lamella.studies.language.DecimalComma;
import lamella.studies.language.Translator;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.Variation;
import lamella.studies.typeset.WorkingFigure;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Makes the figure of each view of a study. */
public final class Figures {
    /** A figure with the word that tells its file from the others. */
    public record Named(String name, Supplier<Figure> figure) {}

    private static final double SLOW_MICROSECONDS = 1e6;

    private Figures() {}

    /** The view that the study has in front, in full. */
    public static Figure of(Study study, Job job) {
        return of(study, Detail.FULL, job);
    }

    /** Throws an {@link InputException} that says why, where the view cannot be drawn with the study's settings. */
    public static Figure of(Study study, Detail detail, Job job) {
        requireSubject(study);
        return Translation.of(study).during(() -> inFront(study, detail, job));
    }

    private static Figure inFront(Study study, Detail detail, Job job) {
        return switch (study.views().shown()) {
            case CURVES -> new CurvesView(study).figure(detail, job);
            case PROFILES -> new ProfilesView(study).figure(job);
            case MAP -> map(study, detail, job);
            case SENSITIVITY -> new SensitivityView(study).figure(detail, job);
            case OPTIMISE -> OptimiseView.figure(study, study.views().search().run(study.design(), job));
            case DRAWING -> drawing(study);
            case WORKING -> {
                Result result = study.design().explain();
                yield new WorkingFigure(result, result);
            }
        };
    }

    /** The author's caption, and in sentences what the figure itself does not show: its subject, settings and remarks. */
    @Internal
    public static String caption(Study study, Figure figure) {
        String authors = Translation.of(study).authored(Chapter.caption(study));
        if (!(figure instanceof Captioned captioned)) {
            return authors;
        }
        Stream<String> remarks = captioned.style().shows(FigureStyle.Part.REMARKS)
                ? Stream.empty()
                : captioned.remarks().stream().map(Text::toString);
        String generated =
                Stream.concat(Stream.of(captioned.sentences().get()), remarks).collect(Collectors.joining(" "));
        return (authors + " "
                        + (captioned.style().decimalComma()
                                        && !captioned.translator().language().hasDecimalComma()
                                ? DecimalComma.in(generated)
                                : generated))
                .strip();
    }

    /** The levels of detail worth going through for the view in front, coarse to fine. A quick view has one. */
    public static List<Detail> stages(Study study) {
        requireSubject(study);
        Views views = study.views();
        Design design = study.design();
        ToIntFunction<Detail> size = detail -> switch (views.shown()) {
            case CURVES -> views.curves().points(design, detail);
            case MAP -> views.map().side(design, detail);
            case SENSITIVITY -> new SensitivityView(study).size(detail);
            default -> 0;
        };
        List<Detail> stages = new ArrayList<>(List.of(Detail.FULL));
        for (Detail coarser : List.of(Detail.MEDIUM, Detail.DRAFT)) {
            if (size.applyAsInt(coarser) < size.applyAsInt(stages.get(0))) {
                stages.add(0, coarser);
            }
        }
        return stages;
    }

    /** Whether even the coarsest stage takes long, as with many options of a slow model. */
    public static boolean isSlowFromTheStart(Study study) {
        requireSubject(study);
        Views views = study.views();
        Design design = study.design();
        double effort = switch (views.shown()) {
            case CURVES -> views.curves().effort(design) * views.curves().points(design, Detail.DRAFT);
            case MAP -> views.map().grid(design, Detail.DRAFT).totalEffort();
            case SENSITIVITY -> new SensitivityView(study).effort(Detail.DRAFT);
            default -> 0;
        };
        return effort > SLOW_MICROSECONDS;
    }

    /** Every figure of a study: each view, with every profile, sensitivity chart and drawing. */
    public static List<Named> all(Study study, Job job) {
        Views views = study.views();
        Design design = study.design();
        Map<String, Views> all = new LinkedHashMap<>();
        all.put("curves", views.showing(View.CURVES));
        study.model().profiles().stream()
                .filter(design::uses)
                .forEach(profile -> all.put(
                        "profile-" + profile.key(),
                        views.withProfile(profile.key(), views.compared()).showing(View.PROFILES)));
        all.put("map", views.showing(View.MAP));
        Sensitivity sensitivity = views.sensitivity();
        for (Sensitivity.Method method : Sensitivity.Method.values()) {
            all.put(
                    method.key(),
                    views.with(new Sensitivity(
                                    sensitivity.inputs(), sensitivity.target(), method, sensitivity.samples()))
                            .showing(View.SENSITIVITY));
        }
        all.put("optimise", views.showing(View.OPTIMISE));
        study.model().drawings().stream()
                .filter(design::uses)
                .forEach(drawing -> all.put(
                        "drawing-" + drawing.key(),
                        views.withDrawing(drawing.key()).showing(View.DRAWING)));
        all.put("working", views.showing(View.WORKING));
        return all.entrySet().stream()
                .map(entry -> new Named(entry.getKey(), () -> of(study.with(entry.getValue()), job)))
                .toList();
    }

    /** Refuses a view for which a small model has nothing. */
    private static void requireSubject(Study study) {
        Views views = study.views();
        if (views.shown() == View.PROFILES && study.model().profiles().isEmpty()) {
            throw new InputException("this model has no profile; a profile line in a sheet adds one");
        } else if (views.shown() == View.DRAWING && study.model().drawings().isEmpty()) {
            throw new InputException("this model has no drawing");
        } else if (views.curves().x().equals(Variation.NOTHING)
                && !Set.of(View.PROFILES, View.DRAWING, View.WORKING).contains(views.shown())) {
            throw new InputException("this model has no parameter to vary");
        }
    }

    private static Figure map(Study study, Detail detail, Job job) {
        if (!Styles.of(study.views()).ratio().isBlank()) {
            throw new InputException("ratio: a map's axes show the parameters themselves; remove the ratio");
        }
        Plane plane = study.views().map();
        Text name = AxisTitles.of(
                List.of(plane.target()),
                study.display().unit(plane.target().unit()).symbol());
        Surface surface = plane.compute(study.design(), detail, job);
        MapChart chart = new MapChart(surface, name, plane.byGoverning(), study.display());
        return Captions.of(
                chart,
                study,
                plane.byGoverning()
                        ? "The governing check, with contours of its utilisation"
                        : "Map of " + Display.inSentence(plane.x().parameter().label()) + " and "
                                + Display.inSentence(plane.y().parameter().label()),
                BrokenRules.on(surface),
                List.of(plane.x(), plane.y()),
                Members.SINGLE);
    }

    private static Figure drawing(Study study) {
        Design design = study.design();
        Drawing drawing = study.drawing()
                .orElseThrow(() -> new InputException(study.model().key() + " has no drawing with these settings"));
        Result result = design.evaluate(Set.of(drawing));
        List<Element> elements = result.drawings().get(drawing);
        List<String> remarks = result.status() == Status.INVALID
                ? List.of(result.notes().get(0).text())
                : BrokenRules.among(List.of(result));
        Figure sketch = elements == null
                ? new Notice("This design cannot be drawn.")
                : new SketchFigure(elements, study.display());
        String label = Translator.current().say(drawing.label());
        return new Captioned(
                sketch,
                Chapter.opened(study) < 0 ? label : Translation.title(study),
                Text.EMPTY,
                remarks.stream().map(Text::prose).toList(),
                () -> Text.EMPTY,
                Styles.of(study.views()),
                () -> label + ".",
                Translator.current());
    }
}
