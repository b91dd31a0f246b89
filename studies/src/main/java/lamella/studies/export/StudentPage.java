package lamella.studies.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.chart.LineChart;
import lamella.studies.document.Xml;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Face;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Task;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Verdicts;
import lamella.studies.sweep.Wording;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * A lesson, or a figure with its sliders, as one HTML file that needs nothing else. Every frame is drawn beforehand by
 * the figure code, so the page only turns the leaves.
 */
@Internal
public final class StudentPage {
    /** The two layouts of each frame, in units of the canvas: for a desk and for a phone. */
    private static final List<List<Integer>> SIZES = List.of(List.of(820, 440), List.of(400, 400));

    /** Axes hold still, unless that would leave the opening figure less than this share of them. */
    private static final double LEAST_FILL = 0.3;

    private final Flipbook book = new Flipbook();
    private final List<String> scenes = new ArrayList<>();
    private final StringBuilder steps = new StringBuilder();
    private final Job job;
    private final Translator translator;

    private StudentPage(Job job, Translator translator) {
        this.translator = translator;
        this.job = job;
    }

    public static void write(Study study, Path file, Job job) {
        Sheets.requireSound(study);
        WholeFile.requireWritable(file);
        String html = html(study, job);
        WholeFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
    }

    private static String html(Study study, Job job) {
        Translator translator = Translation.of(study);
        StudentPage page = new StudentPage(job, translator);
        Study start = Lessons.start(study);
        if (study.lesson().isEmpty()) {
            Figures.of(study, Detail.DRAFT, job); // refuses a view that cannot be drawn at all
            page.addScene(study, study.sliders(), null);
        } else {
            page.addLesson(start);
        }
        Map<String, String> parts = Map.of(
                "title",
                Xml.escape(Translation.title(study)),
                "notes",
                Xml.escape(translator.authored(study.notes().strip())),
                "language",
                translator.language().tag(),
                "steps",
                page.steps.toString(),
                "definitions",
                page.book.definitions(),
                "unchecked",
                start.design().evaluate().assumptions().stream()
                        .map(sentence -> "<li>" + page.html(Text.prose(sentence)))
                        .collect(Collectors.joining()),
                "version",
                Assets.version(),
                "data",
                "{\"sizes\":" + SIZES + ",\"fineness\":" + Flipbook.FINENESS + ",\"scenes\":" + page.scenes
                        + ",\"marks\":" + list(page.book.marks(), StudentPage::string) + "}");
        // A blank holds the name of a part, or English to translate.
        return Pattern.compile("\\{\\{([\\w ,.]+)}}")
                .matcher(Assets.text("page/page.html"))
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNullElseGet(
                        parts.get(blank.group(1)), () -> Xml.escape(translator.say(blank.group(1))))));
    }

    private void addLesson(Study start) {
        int before = Lessons.showsAtOnce(start.lesson().get(0)) ? 0 : addScene(start, Lessons.sliders(start, 0), null);
        for (int i = 0; i < start.lesson().size(); i++) {
            LessonStep step = start.lesson().get(i);
            int own = addScene(
                    start.atStep(i),
                    Lessons.sliders(start, i),
                    Lessons.task(step).orElse(null));
            Function<String, String> words = text -> html(Lessons.words(text, step, start.display(), translator));
            steps.append(
                    "<section hidden data-place='%s' data-question='%d' data-answer='%d'><p class='text'>%s</p><p class='question'>%s</p><p class='answer'>%s</p></section>"
                            .formatted(
                                    Xml.escape(translator.say(Message.of(
                                            "Step {0} of {1}",
                                            i + 1, start.lesson().size()))),
                                    Lessons.showsAtOnce(step) ? own : before,
                                    own,
                                    words.apply(step.text()),
                                    words.apply(step.question()),
                                    words.apply(step.answer())));
            before = own;
        }
    }

    /** Draws a scene's frames, and gives its number. */
    private int addScene(Study study, List<String> sliders, @Nullable Task task) {
        Scene scene = Scene.of(study, sliders, List.of(), task != null);
        Display display = study.display();
        List<Design> designs = scene.designs();
        List<Figure> figures = job.map(designs.size(), Double.MAX_VALUE, i -> figure(study.with(designs.get(i))));
        Look look = new Look(Palette.LIGHT, false, held(figures, figures.get(designs.indexOf(study.design()))), "");
        List<String> frames = new ArrayList<>();
        for (int i = 0; i < designs.size(); i++) {
            job.advance(0);
            Figure figure = figures.get(i);
            Result result = designs.get(i).evaluate();
            Task.Mark mark =
                    task == null ? new Task.Mark(false, Message.EMPTY) : scene.mark(task, designs.get(i), sliders);
            frames.add("{\"verdict\":%s,\"status\":%s,\"task\":%s,\"done\":%b,\"pictures\":%s}"
                    .formatted(
                            string(html(Text.prose(Verdicts.line(result, display)))),
                            string(
                                    result.status() == Status.PASS && result.breaksRule()
                                            ? "rule"
                                            : result.status().key()),
                            string(html(Text.prose(mark.sentence()))),
                            mark.done(),
                            list(SIZES, size -> {
                                double height =
                                        Math.ceil(figure.height(size.get(0)).orElse(size.get(1)));
                                return "[" + (int) height + ","
                                        + list(book.add(figure, look, size.get(0), height), String::valueOf) + "]";
                            })));
        }
        scenes.add("{\"controls\":" + list(scene.controls(), control -> control(control, study)) + ",\"frames\":"
                + frames + "}");
        return scenes.size() - 1;
    }

    private static Figure figure(Study study) {
        try {
            return Figures.of(study, Detail.MEDIUM, new Job(1));
        } catch (InputException e) {
            return new Notice(Message.of(
                    "This cannot be drawn: {0}", Message.verbatim(Wording.plain(e.reason(), study.model()))));
        }
    }

    /** A vertical range that holds every frame's curves. */
    private static Framing held(List<Figure> figures, Figure opening) {
        Function<Figure, Optional<Span>> range =
                figure -> figure instanceof Captioned captioned && captioned.figure() instanceof LineChart chart
                        ? Optional.of(chart.y().span())
                        : Optional.empty();
        return range.apply(opening)
                .flatMap(own -> figures.stream()
                        .flatMap(figure -> range.apply(figure).stream())
                        .reduce((a, b) -> new Span(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                        .filter(all -> own.length() >= LEAST_FILL * all.length()))
                .map(all -> new Framing(null, all))
                .orElse(Framing.AUTOMATIC);
    }

    private String control(Variation control, Study study) {
        Scalar parameter = control.parameter();
        return "{\"label\":%s,\"list\":%b,\"start\":%d,\"values\":%s}"
                .formatted(
                        string(html(Text.heading(parameter.label(), parameter.symbol(), ""))),
                        parameter instanceof Choice<?>,
                        control.listed().indexOf(study.design().get(parameter)),
                        list(
                                control.listed(),
                                value -> string(translator.say(study.display().show(parameter, value)))));
    }

    private String html(Text text) {
        return text.in(translator).runs().stream()
                .map(run -> run.subscript()
                        ? Xml.element("sub", Xml.escape(run.text()))
                        : run.face() == Face.ITALIC ? Xml.element("i", Xml.escape(run.text())) : Xml.escape(run.text()))
                .collect(Collectors.joining());
    }

    private static <T> String list(List<T> items, Function<T, String> json) {
        return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
    }

    /** A JSON string that cannot end the script element that it stands in. */
    private static String string(String text) {
        return "\""
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replaceAll("\\p{Cc}", " ")
                        .replace("</", "<\\/")
                        .replace("<!", "\\u003c!")
                + "\"";
    }
}
