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
import lamella.engine.text.Message;
import lamella.studies.chart.AnswerChart;
import lamella.studies.document.Xml;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Face;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Task;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Verdicts;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

/**
 * A lesson, or a figure with its sliders, as one HTML file that needs nothing else. Every frame is drawn beforehand by
 * the figure code, so the page only turns the leaves.
 */
@Internal
public final class StudentPage {
    /** The two layouts of each frame, in units of the canvas: for a desk and for a phone. */
    private static final List<List<Integer>> SIZES = List.of(List.of(720, 390), List.of(340, 310));

    /** On a phone, an answer with two charts takes this height. */
    private static final int TWO_CHARTS = 560;

    /** A space after a number or beside an equals sign. */
    private static final Pattern BINDING = Pattern.compile("(?<=\\d) (?!\\d)|(?<==) | (?==)");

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
            page.addScene(Frames.scene(study, study.sliders(), List.of(), false, job), study.design(), page::verdict);
        } else {
            page.addLesson(start);
        }
        Map<String, String> parts = Map.of(
                "title",
                Xml.escape(bound(Translation.title(study))),
                "notes",
                Xml.escape(bound(translator.authored(study.notes().strip()))),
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
        for (int i = 0; i < start.lesson().size(); i++) {
            LessonStep step = start.lesson().get(i);
            Scene scene = Frames.scene(start, i, job);
            List<String> sliders = Lessons.sliders(start, i);
            Optional<Task> task = Lessons.task(step);
            // A chart of other values is not about passing, and a verdict under it may answer a later question.
            boolean judges = task.isPresent() || !Frames.isOfValues(Frames.figure(scene.study()));
            int own = addScene(
                    scene,
                    Solution.of(start, i).orElse(step.design()),
                    shown -> (judges ? verdict(shown) : "")
                            + task.map(asked -> scene.mark(asked, shown.design(), sliders))
                                    .map(mark -> ",\"task\":%s,\"done\":%b"
                                            .formatted(string(html(Text.prose(mark.sentence()))), mark.done()))
                                    .orElse(""));
            Function<String, String> words = text -> html(Lessons.words(text, step, start.display(), translator));
            steps.append(
                    "<section hidden data-place='%s' data-asks='%s' data-question='%d' data-answer='%d'><p class='text'>%s</p><p class='question'>%s</p><p class='answer'>%s</p></section>"
                            .formatted(
                                    Xml.escape(translator.say(Message.of(
                                            "Step {0} of {1}",
                                            i + 1, start.lesson().size()))),
                                    step.question().isBlank() ? "" : "yes",
                                    Lessons.showsAtOnce(step) ? own : addQuestion(start, i),
                                    own,
                                    words.apply(step.text()),
                                    words.apply(step.question()),
                                    words.apply(step.answer())));
        }
    }

    /** What stands under an open question has no verdict and no controls, and may have no frame. */
    private int addQuestion(Study start, int step) {
        if (Lessons.secret(start, step) == Lessons.Secret.FIGURE) {
            scenes.add("{\"controls\":[],\"frames\":[]}");
            return scenes.size() - 1;
        }
        Study asked = Frames.question(start, step);
        return addScene(new Scene(asked, List.of()), asked.design(), shown -> "");
    }

    /** Draws a scene's frames, each with the further fields that {@code said} gives, and returns its number. */
    private int addScene(Scene scene, Design answer, Function<Study, String> said) {
        Study study = scene.study();
        List<Design> designs = scene.designs();
        List<Figure> figures =
                job.map(designs.size(), Double.MAX_VALUE, i -> Frames.figure(study.with(designs.get(i))));
        Figure opening = figures.get(designs.indexOf(study.design()));
        List<String> frames = new ArrayList<>();
        for (int i = 0; i < designs.size(); i++) {
            job.advance(0);
            frames.add("{" + pictures(figures.get(i), opening) + said.apply(study.with(designs.get(i))) + "}");
        }
        scenes.add("{\"controls\":" + list(scene.controls(), control -> control(control, study, answer))
                + ",\"frames\":" + frames + "}");
        return scenes.size() - 1;
    }

    /** The remarks go into the page as text, which leaves a phone's height to the plot. */
    private String pictures(Figure whole, Figure opening) {
        List<Text> remarks =
                whole instanceof Captioned captioned && captioned.style().shows(FigureStyle.Part.REMARKS)
                        ? captioned.remarks()
                        : List.of();
        Figure figure = whole instanceof Captioned captioned
                ? captioned.restyled(style -> style.showing(FigureStyle.WORDS, false))
                : whole;
        boolean twofold = whole instanceof Captioned captioned && captioned.figure() instanceof AnswerChart;
        Look look = new Look(Palette.LIGHT, whole instanceof Captioned, Frames.framing(whole, opening), "");
        return "\"remarks\":" + string(remarks.stream().map(this::html).collect(Collectors.joining(" ")))
                + ",\"pictures\":"
                + list(SIZES, size -> {
                    double height = Math.ceil(figure.height(size.get(0))
                            .orElse(twofold && size.get(0) < AnswerChart.NARROW ? TWO_CHARTS : size.get(1)));
                    return "[" + (int) height + "," + list(book.add(figure, look, size.get(0), height), String::valueOf)
                            + "]";
                });
    }

    /** The verdict, as fields of a frame. */
    private String verdict(Study shown) {
        Result result = shown.design().evaluate();
        return ",\"verdict\":%s,\"status\":%s"
                .formatted(
                        string(html(Text.prose(Verdicts.line(result, shown.display())))),
                        string(
                                result.status() == Status.PASS && result.breaksRule()
                                        ? "rule"
                                        : result.status().key()));
    }

    private String control(Variation control, Study study, Design answer) {
        Scalar parameter = control.parameter();
        return "{\"key\":%s,\"label\":%s,\"list\":%b,\"start\":%d,\"solution\":%d,\"values\":%s,\"settings\":%s}"
                .formatted(
                        string(parameter.key()),
                        string(html(Text.heading(parameter.label(), parameter.symbol(), ""))),
                        parameter instanceof Choice<?>,
                        control.listed().indexOf(study.design().get(parameter)),
                        control.listed().indexOf(answer.get(parameter)),
                        list(
                                control.listed(),
                                value -> string(
                                        bound(translator.say(study.display().show(parameter, value))))),
                        list(
                                control.listed(),
                                value -> string(study.design()
                                        .with(parameter, value)
                                        .text(parameter)
                                        .replace(" ", ""))));
    }

    /** No line parts a number from its unit or its symbol. */
    private static String bound(String words) {
        return BINDING.matcher(words).replaceAll("\u00A0");
    }

    private String html(Text text) {
        return text.in(translator).runs().stream()
                .map(run -> new Text.Run(bound(run.text()), run.face(), run.subscript()))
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
